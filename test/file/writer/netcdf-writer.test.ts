import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { addon } from '../../../lib/addon.js';
import { arrayStore, MultiArrayImpl, NetcdfDataset, NetcdfFile, NetcdfWriter } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { product } from '../../support/naive.js';
import { ncdump, ncgen, python } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';

function start(options = {}, dimensions = { x: 3 }) {
  const path = scratchPath();
  const out = NetcdfWriter.create(path, options);
  for (const [name, length] of Object.entries(dimensions)) out.addDimension(name, length);
  return { path, out };
}

const expectCdl = (path, body, kind) => expect(ncdump(path)).toBe(ncdump(ncgen(`netcdf test { ${body} }`, kind)));

describe('values', () => {
  it('are converted, and a write with one out of range changes nothing', async () => {
    const { path, out } = start({}, { t: 'unlimited', x: 3 });
    const v = out.addVariable('v', 'int8', ['t', 'x']);
    await v.write({ origin: [0, 0] }, new MultiArrayImpl([1, 3], Float64Array.of(1.9, -2, 3)));
    const tooLarge = netcdfError('VALUE_OUT_OF_RANGE', `${path}: variable "v"`);
    expect(() => v.writeSync('0:1,0', [7, 128])).toThrow(tooLarge);
    await expect(v.write('0:1,0', [7, 128])).rejects.toThrow(tooLarge);
    expect(() => v.setInt([5, 0], 300)).toThrow(tooLarge);
    expect(() => v.set([0, 3], 1)).toThrow(netcdfError('INVALID_RANGE'));
    out.close();
    expectCdl(path, 'dimensions: t = unlimited; x = 3; variables: byte v(t, x); data: v = 1, -2, 3;');
  });

  it('can be written by many calls at once, which close will not cut short', async () => {
    const { path, out } = start({}, { t: 'unlimited', x: 100_000 });
    const v = out.addVariable('v', 'float32', ['t', 'x']);
    const writes = [5, 1, 3, 0, 4].map((t) => v.write(`${t},:`, new Float32Array(100_000).fill(t)));
    expect(() => out.close()).toThrow(netcdfError('INVALID_ARGUMENT', 'await'));
    await Promise.all(writes);
    out.close();
    expect(python('import netCDF4, sys; print(netCDF4.Dataset(sys.argv[1])["v"][:].mean(1))', path).trim()).toBe(
      '[0.0 1.0 -- 3.0 4.0 5.0]',
    );
    expect(() => v.set([0, 0], 1)).toThrow(netcdfError('CLOSED'));
  });

  it.each([
    ['a variable', (v) => v],
    ['a view', (v) => v.flip(0)],
  ])('from a long list into %s are taken at once, and close waits for their conversion', async (_, viewOf) => {
    const { path, out } = start({}, { x: 200_000 });
    const list = new Array(200_000).fill(7);
    const writing = viewOf(out.addVariable('v', 'float32', ['x'])).write(undefined, list);
    list.fill(0);
    expect(() => out.close()).toThrow(netcdfError('INVALID_ARGUMENT', 'await'));
    await writing;
    out.close();
    expect(python('import netCDF4, sys; print(netCDF4.Dataset(sys.argv[1])["v"][:].min())', path).trim()).toBe('7.0');
  });

  it.each([
    ['whole', (v, values) => v.copyin([0, 0], values)],
    ['backwards by rows', (v, values) => [3, 2, 1, 0].map((y) => v.copyin([y, 0], values.clip(0, y, 1)))],
    ['by columns', (v, values) => [0, 2500].map((x) => v.copyin([0, x], values.clip(1, x, 2500)))],
    ['transposed', (v, values) => v.transpose(0, 1).copyin([0, 0], values.transpose(0, 1))],
  ])('written %s are never filled first', (_, write) => {
    const { out } = start({}, { y: 4, x: 5000 });
    const v = out.addVariable('v', 'float32', ['y', 'x']);
    const spy = vi.spyOn(addon(), 'gatherSync');
    write(v, new MultiArrayImpl('float32', [4, 5000]));
    out.close();
    const toFile = spy.mock.calls.map(([job]) => job).filter((job) => !ArrayBuffer.isView(job.to.data));
    spy.mockRestore();
    expect(toFile.reduce((sum, job) => sum + product(job.shape), 0)).toBe(20_000);
  });

  it('that are left out are fill, or zero without it', () => {
    const { path, out } = start({ fill: false });
    out.addVariable('a', 'int16', ['x']).set([1], 1);
    out.addVariable('b', 'int16', ['x'], { fill: true }).set([1], 1);
    out.close();
    expectCdl(path, 'dimensions: x = 3; variables: short a(x), b(x); data: a = 0, 1, 0; b = _, 1, _;');
  });

  it('are packed to a scale and an offset', () => {
    const { path, out } = start();
    const v = out.addVariable('v', 'int16', ['x'], {
      pack: { scale: 0.5, offset: 100 },
      attributes: { _FillValue: -1 },
    });
    v.writeSync(':', [101.2, Number.NaN, 90]);
    for (const value of [99.5, 1e6]) expect(() => v.set([0], value)).toThrow(netcdfError('VALUE_OUT_OF_RANGE'));
    out.close();
    const update = NetcdfWriter.open(path);
    update.unpacked('v').set([2], 110.5);
    update.close();
    expectCdl(
      path,
      `dimensions: x = 3; variables: short v(x); v:_FillValue = -1s; v:scale_factor = 0.5f; v:add_offset = 100.f; data: v = 2, _, 21;`,
    );
    expect([...NetcdfDataset.openSync(path).variable('v').toArray()]).toEqual([101, Number.NaN, 110.5]);
  });
});

describe('definitions', () => {
  it('give attributes the type that their value or the conventions imply', () => {
    const { path, out } = start({ format: 'cdf5' });
    const attributes = {
      valid_range: [0, 9],
      missing_value: 0.5,
      n: 3,
      big: 2n ** 60n,
      typed: Uint8Array.of(1),
      e: { value: 1, type: 'int16' },
    };
    out.addVariable('e\u0301', 'int32', [], { attributes });
    out.close();
    const header = [
      'é:valid_range = 0, 9',
      'é:missing_value = 0.5',
      'é:n = 3.',
      'é:big = 1152921504606846976LL',
      'é:typed = 1UB',
      'é:e = 1s',
    ];
    for (const line of header) expect(ncdump('-h', path)).toContain(`${line} ;`);
  });

  it('that the format cannot hold are refused, naming one that can', () => {
    const { out } = start({}, { t: 'unlimited', x: 40_000 });
    const refusals = [
      [() => out.addVariable('v', 'int64'), 'UNSUPPORTED', 'cdf5 or netcdf4'],
      [() => out.addVariable('v', 'int8', 'x t'), 'UNSUPPORTED', 'not its first'],
      [() => out.addVariable('v', 'int8', 'x', { deflate: 4 }), 'UNSUPPORTED', 'deflate'],
      [() => out.addVariable('v', 'int8', 'x', { deflat: 4 }), 'INVALID_ARGUMENT', 'deflat'],
      [() => out.addVariable('v', 'int8', 'y'), 'NOT_FOUND', '"y"'],
      [() => out.addVariable('v', 'int8', [], { attributes: { _FillValue: 0.5 } }), 'VALUE_OUT_OF_RANGE', '_FillValue'],
      [() => out.addDimension('u', 'unlimited'), 'UNSUPPORTED', 'second unlimited'],
      [() => out.addDimension('x', 1), 'ALREADY_EXISTS', '"x"'],
      [() => out.addDimension('n', 2 ** 31), 'TOO_LARGE', '64bit-offset or cdf5'],
      [() => out.addGroup('g'), 'UNSUPPORTED', 'netcdf4'],
      ...['', '-a', 'a ', 'a\n', 'x'.repeat(257)].map((name) => [
        () => out.addDimension(name, 1),
        'INVALID_ARGUMENT',
        'not a netCDF name',
      ]),
    ];
    for (const [define, code, text] of refusals) expect(define).toThrow(netcdfError(code, text));
    // The format lets the last variable be of any size.
    out.addVariable('large', 'float32', 'x x');
    expect(() => out.addVariable('next', 'int8')).toThrow(
      netcdfError('TOO_LARGE', /"large" takes 6400000000 bytes.*2147483644; use cdf5 or netcdf4/),
    );
    out.abort();
  });

  it('may pass 4 GiB where the format allows', () => {
    const { path, out } = start({ format: '64bit-offset', fill: false }, { x: 50_000 });
    const variables = [out.addVariable('a', 'int8', 'x x'), out.addVariable('b', 'int32', 'x x')];
    for (const variable of variables) variable.set([49_999, 49_999], 7);
    out.close();
    expect(
      python('import netCDF4, sys; f = netCDF4.Dataset(sys.argv[1]); print(f["a"][-1, -1], f["b"][-1, -1])', path),
    ).toBe('7 7\n');
  });
});

describe('an update', () => {
  const original = () =>
    ncgen(String.raw`netcdf x { dimensions: t = unlimited; x = 2; unused = 1; variables: short a(t, x); a:units = "\260C\000"; a:old = 1; int gone(t);
      :title = "one"; data: a = 1, 2; gone = 9; }`);

  it('adds, renames and removes, and keeps the bytes of the rest', () => {
    const path = original();
    const out = NetcdfWriter.open(path);
    out.renameVariable('a', 'b');
    out.renameDimension('x', 'y');
    out.renameAttribute('units', 'unit', { owner: 'b' });
    out.removeAttribute('old', { owner: 'b' });
    const gone = out.variable('gone');
    out.removeVariable(gone);
    expect(() => gone.get([0])).toThrow(netcdfError('NOT_FOUND', 'removed'));
    expect(() => out.removeDimension('y')).toThrow(netcdfError('INVALID_ARGUMENT', '"b"'));
    out.removeDimension('unused');
    out.addDimension('z', 1);
    out.addVariable('c', 'float32', 'z').set([0], 0.5);
    out.variable('b').writeSync('1,:', [3, 4]);
    out.close();
    expectCdl(
      path,
      String.raw`dimensions: t = unlimited; y = 2; z = 1; variables: short b(t, y); b:unit = "\260C"; float c(z); :title = "one"; data: b = 1, 2, 3, 4; c = 0.5;`,
    );
    expect([...NetcdfFile.openSync(path).findAttribute('b@unit').values]).toEqual([0xb0, 0x43, 0]);
  });

  it('stays in the same file while the header fits, and keeps the mode and links when it does not', () => {
    const path = original();
    const link = join(dirname(path), 'link.nc');
    symlinkSync(path, link);
    chmodSync(path, 0o640);
    const retitle = (title, options) => {
      const out = NetcdfWriter.open(link, options);
      const { ino } = statSync(path);
      out.addAttribute('title', title);
      out.close();
      return statSync(path).ino === ino;
    };
    expect([retitle('two'), retitle('much longer', { headerPadding: 100 }), retitle('longer than that, too')]).toEqual([
      true,
      false,
      true,
    ]);
    expect([statSync(path).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([0o640, true]);
    expect(ncdump(path)).toMatch(/longer than that, too.*1, 2 ;.*gone = 9/s);
  });

  it('of an incomplete file is refused', () => {
    const path = original();
    truncateSync(path, statSync(path).size - 2);
    expect(() => NetcdfWriter.open(path)).toThrow(netcdfError('TRUNCATED', path));
  });
});

describe('a new file', () => {
  it('takes its name when it is closed, and leaves nothing if it is aborted', () => {
    const [kept, dropped] = [start(), start()];
    expect(existsSync(kept.path)).toBe(false);
    kept.out.close();
    dropped.out.abort();
    expect([kept, dropped].map(({ path }) => readdirSync(dirname(path)))).toEqual([['test.nc'], []]);
    expect(() => kept.out.addDimension('y', 1)).toThrow(netcdfError('CLOSED'));
  });

  it('replaces another only when asked, even one that appears meanwhile', () => {
    const { path, out } = start();
    writeFileSync(path, 'precious');
    expect(() => NetcdfWriter.create(path)).toThrow(netcdfError('ALREADY_EXISTS', 'overwrite'));
    expect(() => out.close()).toThrow(netcdfError('ALREADY_EXISTS', path));
    expect(readFileSync(path, 'utf8')).toBe('precious');
    NetcdfWriter.create(path, { overwrite: true }).close();
    expectCdl(path, '');
    expect(() => NetcdfWriter.create(join(path, '..', 'absent', 'x.nc'))).toThrow(netcdfError('NOT_FOUND', 'x.nc'));
  });
});

it("writes a user's own format through IOServiceProviderWriter", () => {
  class JsonWriter {
    arrays = {};
    create(path) {
      this.path = path;
    }
    storeFor({ name, dtype, shape }) {
      const array = new MultiArrayImpl(dtype, shape);
      this.arrays[name] = array;
      return arrayStore(array, { writable: true });
    }
    flush() {
      writeFileSync(
        this.path,
        JSON.stringify(Object.entries(this.arrays).map(([name, array]) => [name, [...array.storage]])),
      );
    }
    close() {
      this.flush();
    }
    abort() {}
  }
  const { path, out } = start({ provider: JsonWriter });
  out.addVariable('v', 'int8', 'x').flip(0).writeSync('0:1', [1, 2]);
  out.close();
  expect(readFileSync(path, 'utf8')).toBe('[["v",[0,2,1]]]');
});
