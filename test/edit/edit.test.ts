import { appendFileSync, copyFileSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { batch, edit } from '../../lib/index.js';
import { cdlOf, digestOf, expectedCdl, FORMATS, fileOf } from '../append/files.js';
import { netcdfError } from '../support/errors.js';
import { runTool } from '../support/oracles.js';
import { netcdf } from '../support/processes.js';
import { scratchFolder } from '../support/scratch.js';

const SIMPLE = `dimensions: time = UNLIMITED ; x = 2 ; variables: int time(time) ; float x(x) ; x:axis = "X" ;
  short t(time, x) ; t:units = "K" ; t:accuracy = 0.5f ; t:level = 2 ; t:label = "a" ; t:_FillValue = -1s ;
  byte u(x) ; u:_Unsigned = "true" ; :title = "old" ; data: time = 1 ; x = 1, 2 ; t = 3, 4 ; u = 1, 2 ;`;

const sortedLines = (text) => text.split('\n').sort();

describe.each(FORMATS)('in %s', (format) => {
  it('does what ncatted and ncrename do', async () => {
    const [ours, theirs] = [await fileOf(SIMPLE, format), await fileOf(SIMPLE)];
    const changes = ['units,t,o,c,degC', 'valid_range,t,o,s,0,9', 'title,global,d,,', 'run,global,o,i,7'];
    runTool('ncatted', ['-h', ...changes.flatMap((change) => ['-a', change]), theirs]);
    runTool('ncrename', ['-h', '-a', 'x@axis,way', theirs]);
    runTool('ncrename', ['-h', '-v', 't,air', '-v', 'x,lon', '-d', 'x,lon', theirs]);
    const set = ['t:units=degC', 'air:valid_range=0,9', ':run=7'];
    await edit(ours, { set, delete: [':title'], rename: { t: 'air', x: 'lon', 'x:axis': 'way' } });
    expect(sortedLines(await cdlOf(ours))).toEqual(sortedLines(await cdlOf(theirs)));
  });

  it('changes no byte if one change fails', async () => {
    const path = await fileOf(SIMPLE, format);
    const before = digestOf(path);
    await expect(edit(path, { rename: ['t=air'], set: [':a=1', 't:level=high'] })).rejects.toThrow(/text air:level/);
    await expect(edit(path, { set: [':a=1'], rename: ['u=v', 't=x'] })).rejects.toThrow(netcdfError('ALREADY_EXISTS'));
    expect(digestOf(path)).toBe(before);
  });
});

const TYPED = {
  't:units=1': 't:units = "1"',
  't:label=12': 't:label = "12"',
  't:accuracy=2': 't:accuracy = 2.f',
  ' t : level = \u22123 ': 't:level = -3',
  't:_FillValue=-1.0': 't:_FillValue = -1s',
  't:actual_range=1 2': 't:actual_range = 1.f, 2.f',
  'float t:add_offset=1': 't:add_offset = 1.f',
  't:scale_factor=0.5': 't:scale_factor = 0.5f',
  'u:valid_range=[0, 250]': 'u:valid_range = 0b, -6b',
  'x:missing_value=nan': 'x:missing_value = NaNf',
  ':list=1,2.5': ':list = 1., 2.5',
  ':single=1.5f': ':single = 1.5f',
  ':big=9007199254740993': ':big = 9007199254740993LL',
  ':code=007': ':code = "007"',
  ':step=1d': ':step = "1d"',
  ':product_version=1.10': ':product_version = "1.10"',
  ':quoted="42"': ':quoted = "42"',
  ':lines=" a\\nb"': ':lines = " a\\nb"',
  ':url=http://x/?a=b': ':url = "http://x/?a=b"',
  ':a\\=b=c': ':a\\=b = "c"',
  ':empty=': ':empty = ""',
  ':names="a", "b"': 'string :names = "a", "b"',
  'ubyte :small=200': ':small = 200UB',
};

it('gives each value the type that the file, CF or its spelling calls for', async () => {
  const path = await fileOf(SIMPLE, 'netcdf4');
  await edit(path, { set: Object.keys(TYPED) });
  const lines = (await cdlOf(path, '-h')).split('\n').map((line) => line.trim().replace(/ ;$/, ''));
  expect(Object.values(TYPED).filter((line) => !lines.includes(line))).toEqual([]);
});

it('takes typed values, in which a string is always text', async () => {
  const path = await fileOf(SIMPLE);
  await edit(path, { set: { 't:level': '5', 't:valid_max': 9, ':a': [1, 2.5], ':b': { value: 1, type: 'int8' } } });
  expect(await cdlOf(path, '-h')).toMatch(/t:level = "5" ;.*t:valid_max = 9s ;.*:a = 1., 2.5 ;.*:b = 1b ;/s);
});

it.each([
  [{ set: ['t:level=1.5'] }, 'VALUE_OUT_OF_RANGE', /int32 cannot hold 1.5.*"double t:level"/],
  [{ set: ['t:_FillValue=1e20'] }, 'VALUE_OUT_OF_RANGE', /t:_FillValue/],
  [{ set: ['float t:_FillValue=1'] }, 'TYPE_MISMATCH', /int16/],
  [{ set: ['t:accuracy=1,5'] }, 'INVALID_ARGUMENT', /write 1.5 for one number/],
  [{ set: ['t:scale_factor=0,01'] }, 'SYNTAX', /0,01/],
  [{ set: ['t:valid_range=1'] }, 'INVALID_ARGUMENT', /two values/],
  [{ set: ['units=K'] }, 'INVALID_ARGUMENT', /:title for a global one/],
  [{ set: ['tt:units=K'] }, 'NOT_FOUND', /"tt"/],
  [{ delete: ['t:unit'] }, 'NOT_FOUND', /"units"/],
  [{ rename: ['t:units=label'] }, 'ALREADY_EXISTS', /t:label/],
  [{ rename: ['t:units=x:units'] }, 'INVALID_ARGUMENT', /cannot move/],
  [{ rename: [`${'a'.repeat(5000)}=b`] }, 'INVALID_ARGUMENT', /4096/],
  [{}, 'INVALID_ARGUMENT', /nothing/],
])('refuses the changes numbered %#', async (changes, code, message) => {
  await expect(edit(await fileOf(SIMPLE), changes)).rejects.toThrow(netcdfError(code, message));
});

it('renames all that names a variable or a dimension, in every group, and nothing else', async () => {
  const file = (x, b, h, crs, area) => `dimensions: ${x} = 1 ; nv = 2 ;
    variables: float ${x}(${x}) ; ${x}:bounds = "${b}" ; float ${b}(${x}, nv) ; int ${h} ; int ${crs} ; float ${area}(${x}) ;
      float v(${x}) ; v:coordinates = "${h}  ${x}" ; v:grid_mapping = "${crs}: ${x}" ; v:cell_measures = "area: ${area}" ;
      v:cell_methods = "${x}: mean (comment: x: h) ${h}: point area: sum" ; v:comment = "x" ; v:compress = "${x} nv" ;
      :coordinates = "${h}" ;
    group: g { variables: int h ; float w(${x}) ; w:coordinates = "h ../${h}" ; w:formula_terms = "b: ${b}" ; }`;
  const path = await fileOf(file('x', 'b', 'h', 'crs', 'area'), 'netcdf4');
  await edit(path, { rename: ['x=lon', 'b=edges', 'h=crs', 'crs=h', 'area=size'] });
  expect(await cdlOf(path, '-h')).toBe(await expectedCdl(file('lon', 'edges', 'crs', 'h', 'size'), '-h'));
});

it('reaches groups, enums and every variable, and passes over what is absent if told to', async () => {
  const file = (name, history, more) => `types: byte enum e { no = 0, yes = 1 } ; variables: int a ; ${history}
    group: g { variables: e ${name} ; ${more} }`;
  const path = await fileOf(file('v', 'a:history = "x" ;', 'v:history = "y" ;'), 'netcdf4');
  const changes = { set: ['g:n=1', '/g/v:_FillValue=no', 'absent:n=1'], delete: ['*:history', ':absent'] };
  await edit(path, { ...changes, rename: ['g/v=w', 'absent=b'], ifPresent: true });
  expect(await cdlOf(path, '-h')).toBe(await expectedCdl(file('w', '', 'e w:_FillValue = no ; :n = 1 ;'), '-h'));
});

it('warns that values stay when their fill value changes, and leaves room in a header that has to grow', async () => {
  const path = await fileOf(SIMPLE);
  expect(netcdf(['edit', path, '--set', 't:_FillValue=-9', '--set', ':source=a']).stderr).toMatch(/-1 no longer count/);
  const { ino } = statSync(path);
  await edit(path, { set: [':history=a line that is somewhat longer'] });
  expect(statSync(path).ino).toBe(ino);
  expect([[], ['--set', 'title']].map((flags) => netcdf(['edit', path, ...flags]).status)).toEqual([2, 2]);
});

describe('in a batch', () => {
  async function archive() {
    const [folder, original] = [scratchFolder(), await fileOf(SIMPLE)];
    for (const name of ['a.nc', 'b.nc']) copyFileSync(original, join(folder, name));
    return folder;
  }

  it('changes each file once, and again only those that have changed or failed', async () => {
    const cwd = await archive();
    symlinkSync('a.nc', join(cwd, 'link.nc'));
    appendFileSync(join(cwd, 'c.nc'), 'not netCDF');
    const run = () =>
      netcdf(['batch', 'edit', '*.nc', '--rename', 't=air', '--set', 't:units=C', '--delete', ':title'], { cwd });
    expect(run()).toMatchObject({ status: 1, stdout: expect.stringContaining('2 written, 0 up to date, 1 failed') });
    copyFileSync(join(cwd, 'a.nc'), join(cwd, 'c.nc'));
    const again = run();
    expect([again.status, again.stdout]).toEqual([0, expect.stringContaining('1 written, 2 up to date, 0 failed')]);
    expect(again.stderr).toContain('made already');
    for (const name of ['a.nc', 'b.nc', 'c.nc']) expect(await cdlOf(join(cwd, name))).toContain('air:units = "C"');
  });

  it('changes stores in place, or copies if it is given an output', async () => {
    const [folder, store] = [await archive(), await fileOf(SIMPLE, 'zarr3')];
    const task = { edit: { set: { ':title': 'new' } } };
    const state = join(dirname(store), 'state');
    for (const skipped of [0, 1]) expect(await batch(store, task, { state })).toMatchObject({ skipped, failed: [] });
    const before = readFileSync(join(folder, 'a.nc'));
    expect(await batch(join(folder, '*.nc'), join(folder, 'out/{base}'), task)).toMatchObject({ written: 2 });
    expect(readFileSync(join(folder, 'a.nc'))).toEqual(before);
    for (const path of [store, join(folder, 'out/a.nc')]) expect(await cdlOf(path)).toContain(':title = "new"');
  });
});
