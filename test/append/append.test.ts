import { existsSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ChunkDecoder } from '../../lib/chunks/chunk-decoder.js';
import { append, copy, NetcdfDataset, NetcdfFile, NetcdfWriter, serve, Variable } from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';
import { python, runTool } from '../support/oracles.js';
import { netcdf } from '../support/processes.js';
import { scratchFolder, scratchPath } from '../support/scratch.js';
import { cdlOf, digestOf, expectedCdl, FORMATS, fileOf } from './files.js';

const USUAL = {
  length: 'UNLIMITED',
  timeType: 'int',
  epoch: 'hours since 2020-01-01',
  time: '0, 24',
  x: '10, 20',
  type: 'short',
  units: 'K',
  packing: 't:scale_factor = 0.5 ; t:add_offset = 100. ; t:_FillValue = -99s ;',
  t: '1, 2, 3, 4',
  more: '',
};

function cdl(changes = {}) {
  const { length, timeType, epoch, time, x, type, units, packing, t, more } = { ...USUAL, ...changes };
  return `dimensions: time = ${length} ; x = ${x.split(',').length} ;
    variables: ${timeType} time(time) ; time:units = "${epoch}" ; float x(x) ;
      ${type} t(time, x) ; t:units = "${units}" ; ${packing} ${more}
    data: time = ${time} ; x = ${x} ; t = ${t} ;`;
}

const NEXT = { time: '48', t: '5, 6' };
const PLAIN = { ...NEXT, type: 'float', packing: '' };

function valuesOf(path, name) {
  const file = NetcdfFile.openSync(path);
  onTestFinished(() => file.close());
  return [...file.variable(name).toArray()];
}

describe.each(FORMATS)('an archive in %s', (format) => {
  it('gets new times, bounds and values in its own epoch, type, packing and fill', async () => {
    const bounded = (text, bounds) =>
      `${text.replace('x = 2 ;', 'x = 2 ; nv = 2 ;').replace('float x', 'time:bounds = "b" ; int b(time, nv) ; float x')} b = ${bounds} ;`;
    const all = await fileOf(bounded(cdl(), '0, 24, 24, 48'), format);
    const floats = { type: 'float', packing: 't:_FillValue = 1e20f ;', units: 'kelvin', time: '1', t: '110.2, _' };
    const repacked = { packing: 't:scale_factor = 2.f ;', time: '0', t: '60, 61', epoch: 'days since 2020-01-04' };
    const inputs = [
      await fileOf(bounded(cdl(repacked), '0, 1').replaceAll('nv', 'bnds'), 'zarr3'),
      await fileOf(bounded(cdl({ ...floats, timeType: 'double', epoch: 'days since 2020-01-02' }), '1, 2')),
    ];
    expect(await append(all, inputs)).toEqual({ appended: 2, skipped: 0, length: 4 });
    const wanted = cdl({ time: '0, 24, 48, 72', t: '1, 2, 3, 4, 20, _, 40, 44' });
    expect(await cdlOf(all)).toBe(await expectedCdl(bounded(wanted, '0, 24, 24, 48, 48, 72, 72, 96')));
  });

  it('keeps every byte if the last of several inputs is refused', async () => {
    const all = await fileOf(cdl(), format);
    const before = digestOf(all);
    const inputs = [await fileOf(cdl(NEXT)), await fileOf(cdl({ ...PLAIN, time: '72', t: '100, 1e6' }))];
    await expect(append(all, inputs)).rejects.toThrow(netcdfError('VALUE_OUT_OF_RANGE', `${inputs[1]}: variable "t"`));
    expect(digestOf(all)).toBe(before);
  });

  it('keeps its ranges and its time coverage true, each in its own form', async () => {
    const more = (range, end, duration) => `t:actual_range = ${range} ; time:actual_range = 0, ${end[0]} ;
      :time_coverage_start = "2020-01-01T00:00:00Z" ; :time_coverage_end = "${end[1]}" ;
      :time_coverage_duration = "${duration}" ; :stop_date = "${end[2]}" ;`;
    const all = await fileOf(cdl({ more: more('100.5, 102.', [24, '20200102T000000Z', '2020-01-02'], 'P1D') }), format);
    await append(all, await fileOf(cdl({ time: '54', t: '_, -3' })));
    const wanted = more('98.5, 102.', [54, '20200103T060000Z', '2020-01-03'], 'P2DT6H');
    expect(await cdlOf(all, '-h')).toBe(await expectedCdl(cdl({ time: '0, 24, 54', more: wanted }), '-h'));
  });

  it('takes two jobs at once', async () => {
    const more = 't:actual_range = 100.5, 102. ;';
    const [all, next] = [await fileOf(cdl({ more }), format), await fileOf(cdl(NEXT))];
    const summaries = await Promise.all([0, 1].map(() => append(all, next, { skipExisting: true })));
    expect(summaries.map(({ appended }) => appended).sort()).toEqual([0, 1]);
    expect(valuesOf(all, 'time')).toEqual([0, 24, 48]);
  });
});

it.each([
  ['an overlap', { time: '24, 48' }, 'INVALID_RANGE', /start at 2020-01-02T00:00:00Z.*skipExisting/],
  ['earlier times', { ...NEXT, time: '-24' }, 'INVALID_RANGE', /go back/],
  ['disorder', { time: '48, 96, 72' }, 'INVALID_RANGE', /record 2 has 2020-01-04/],
  ['falling times', { time: '96, 72' }, 'TYPE_MISMATCH', /both directions/],
  ['a missing time', { time: '48, _' }, 'INVALID_RANGE', /missing in record 1/],
  ['other coordinates', { ...NEXT, x: '10, 21' }, 'TYPE_MISMATCH', /"x"\[1\] is 20 .* is 21/],
  ['another shape', { ...NEXT, x: '10, 20, 30' }, 'TYPE_MISMATCH', /\(time, x=2\).*\(time, x=3\)/],
  ['other units', { ...NEXT, units: 'degC' }, 'TYPE_MISMATCH', /units of "t"/],
  ['another calendar', { ...NEXT, more: 'time:calendar = "360_day" ;' }, 'TYPE_MISMATCH', /calendars/],
  ['one variable more', { ...NEXT, more: 'int u(time) ;' }, 'NOT_FOUND', /"u".*dropExtra/],
  ['a value on the fill', { ...PLAIN, t: '50.5, 100' }, 'VALUE_OUT_OF_RANGE', /scale_factor 0.5/],
  ['a fraction of an hour', { ...NEXT, timeType: 'double', time: '48.5' }, 'VALUE_OUT_OF_RANGE', /00:30:00Z would/],
  ['a time too far', { ...NEXT, epoch: 'days since 2020-01-01', time: '99999999' }, 'VALUE_OUT_OF_RANGE', /int32/],
])('refuses %s', async (_, changes, code, message) => {
  const all = await fileOf(cdl());
  const before = digestOf(all);
  await expect(append(all, await fileOf(cdl(changes)))).rejects.toThrow(netcdfError(code, message));
  expect(digestOf(all)).toBe(before);
});

it.each([
  ['a variable that the input lacks', { more: 'int u(time) ;' }, NEXT, /lacks "u"/],
  ['no unlimited dimension', { length: '2' }, NEXT, /"time" is not unlimited.*option unlimited of copy/],
  ['a fraction for an integer', { packing: '' }, { ...PLAIN, t: '1, 2.5' }, /2.5 would become/],
  ['a count that a float rounds', { ...PLAIN, time: '0' }, { ...PLAIN, type: 'int', t: '1, 16777217' }, /16777216/],
  ['a value outside the valid range', { packing: 't:valid_max = 5s ;' }, PLAIN, /6 would be read as missing/],
  ['a missing value without a fill', { type: 'byte', packing: '' }, { ...PLAIN, t: '1, _' }, /no _FillValue/],
  [
    'a time that a float rounds',
    { timeType: 'float', epoch: 'seconds since 1970-01-01' },
    { ...NEXT, time: '49' },
    /2020-01-03T01:00:00Z would become/,
  ],
  [
    'other meanings of flags',
    { more: 't:flag_meanings = "a b" ;' },
    { ...NEXT, more: 't:flag_meanings = "b a" ;' },
    /flag_m/,
  ],
])('refuses %s', async (_, archive, input, message) => {
  await expect(append(await fileOf(cdl(archive)), await fileOf(cdl(input)))).rejects.toThrow(message);
});

it('refuses an input that is cut short, and the archive itself, which a glob leaves out', async () => {
  const [all, next] = [await fileOf(cdl()), await fileOf(cdl(NEXT))];
  writeFileSync(join(dirname(all), 'next.nc'), readFileSync(next));
  truncateSync(next, statSync(next).size - 3);
  await expect(append(all, next, { onWarning() {} })).rejects.toThrow(netcdfError('TRUNCATED'));
  await expect(append(all, all)).rejects.toThrow(/itself/);
  expect((await append(all, join(dirname(all), '*.nc'))).length).toBe(3);
});

it('skips just the records that are there, in any order of overlapping inputs', async () => {
  const write = (times) => {
    const path = scratchPath();
    const out = NetcdfWriter.create(path);
    out.addDimension('time', 'unlimited');
    out.addVariable('time', 'float64', ['time'], { attributes: { units: 'days since 2000-01-01' } });
    out.variable('time').writeSync({ origin: [0], shape: [times.length] }, times);
    out.close();
    return path;
  };
  const run = fc.uniqueArray(fc.nat(12), { minLength: 1, maxLength: 8 }).map((times) => times.sort((a, b) => a - b));
  const property = fc.asyncProperty(
    run,
    fc.array(run, { minLength: 1, maxLength: 3 }),
    fc.boolean(),
    async (old, added, falls) => {
      const signed = (times) => times.map((time) => (falls && old.length > 1 ? 0 - time : time));
      const wanted = [...old];
      let isRefused = false;
      for (const time of added.toSorted((a, b) => a[0] - b[0]).flat()) {
        if (time > wanted[wanted.length - 1]) wanted.push(time);
        else isRefused ||= !wanted.includes(time);
      }
      const all = write(signed(old));
      const outcome = await append(all, added.map(signed).map(write), { skipExisting: true }).catch(({ code }) => code);
      expect(outcome).toEqual(isRefused ? 'INVALID_RANGE' : expect.objectContaining({ length: wanted.length }));
      expect(valuesOf(all, 'time')).toEqual(signed(isRefused ? old : wanted));
    },
  );
  await fc.assert(property, { numRuns: 60 });
});

it('takes more inputs than it keeps open, and reads only the end of the archive', async () => {
  const folder = scratchFolder();
  const write = (name, first, count) => {
    const out = NetcdfWriter.create(join(folder, name));
    out.addDimension('n', 'unlimited');
    const values = Array.from({ length: count }, (_, i) => first + i);
    out.addVariable('n', 'int32', ['n']).writeSync({ origin: [0], shape: [count] }, values);
    out.close();
  };
  write('all', 0, 100_000);
  for (let n = 0; n < 40; n++) write(`${n}.nc`, 99_999 + n, 1);
  const gather = vi.spyOn(Variable.prototype, 'gather');
  onTestFinished(() => gather.mockRestore());
  await append(join(folder, 'all'), join(folder, '*.nc'), { skipExisting: true });
  expect(gather.mock.calls.reduce((sum, [{ into }]) => sum + into.length, 0)).toBeLessThan(500);
  expect(valuesOf(join(folder, 'all'), 'n').slice(99_998)).toEqual(Array.from({ length: 41 }, (_, n) => 99_998 + n));
});

it('keeps 64-bit integers and nanoseconds exact, and converts text, unsigned bytes and user types', async () => {
  const file = (epoch, dimensions, variables, data) => `types: compound pair { int a ; float b ; } ;
    dimensions: time = UNLIMITED ; ${dimensions} variables: int64 time(time) ; time:units = "${epoch}" ;
    pair p(time) ; ${variables} data: ${data}`;
  const own =
    'int64 n(time) ; n:_FillValue = -1 ; char s(time, w) ; byte u(time) ; u:_Unsigned = "true" ; string k(time) ;';
  const archive = (data) => file('nanoseconds since 1970-01-01', 'w = 4 ;', own, data);
  const all = await fileOf(archive('time = 1 ; n = 1 ; s = "a" ; u = 1 ; p = {1, 2} ; k = "x" ;'), 'netcdf4');
  const others = 'uint64 n(time) ; string s(time) ; short u(time) ; char k(v) ;';
  const data = 'time = 1, 3 ; n = 9007199254740993, _ ; s = "bc", "" ; u = 200, 2 ; p = {3, 4}, {5, 6} ; k = "yz" ;';
  await append(all, await fileOf(file('milliseconds since 2020-01-01', 'v = 3 ;', others, data), 'netcdf4'));
  const wanted = `time = 1, 1577836800001000000, 1577836800003000000 ; n = 1, 9007199254740993, _ ;
    s = "a", "bc", "" ; u = 1, -56, 2 ; p = {1, 2}, {3, 4}, {5, 6} ; k = "x", "yz", "yz" ;`;
  expect(await cdlOf(all)).toBe(await expectedCdl(archive(wanted)));
});

it('appends observations in any order, once, and widens their extent', async () => {
  const points = (times, lats, most) => `dimensions: obs = UNLIMITED ; variables: double time(obs) ;
    time:units = "days since 2020-01-01" ; float lat(obs) ; lat:units = "degrees_north" ;
    :featureType = "point" ; :geospatial_lat_max = ${most} ; data: time = ${times} ; lat = ${lats} ;`;
  const [all, next] = [
    await fileOf(points('2, 1, 2', '1, 2, 3', '3.')),
    await fileOf(points('4, 3, 4', '4, 50.1, 6', '0.')),
  ];
  for (const skipped of [0, 3]) expect(await append(all, next, { skipExisting: true })).toMatchObject({ skipped });
  const late = await fileOf(points('4, 5', '7, 8', '0.'));
  await expect(append(all, late, { skipExisting: true })).rejects.toThrow(/not there already/);
  expect(await cdlOf(all)).toBe(await expectedCdl(points('2, 1, 2, 4, 3, 4', '1, 2, 3, 4, 50.1, 6', '50.1')));
});

it('asks which dimension is meant where several groups have times', async () => {
  const groups = (a, b) =>
    Object.entries({ a, b })
      .map(
        ([name, times]) =>
          `group: ${name} { dimensions: time = UNLIMITED ; variables: int time(time) ; data: time = ${times} ; }`,
      )
      .join(' ');
  const [all, next] = [await fileOf(groups(1, 1), 'netcdf4'), await fileOf(groups(1, 2), 'netcdf4')];
  await expect(append(all, next)).rejects.toThrow(/"a\/time", "b\/time"/);
  await append(all, next, { dimension: 'b/time' });
  expect(await cdlOf(all)).toBe(await expectedCdl(groups(1, '1, 2')));
});

it('changes a long classic header in place', async () => {
  const more = `time:actual_range = 0, 24 ; x:comment = "${'.'.repeat(5000)}" ; t:actual_range = 100.5, 102. ;`;
  const all = await fileOf(cdl({ more }));
  const { ino } = statSync(all);
  await append(all, await fileOf(cdl(NEXT)));
  expect(await cdlOf(all, '-h')).toMatch(/time:actual_range = 0, 48 ;.*t:actual_range = 100.5, 103. ;/s);
  expect(statSync(all).ino).toBe(ino);
});

it.each(['netcdf4', 'zarr2', 'zarr3'] as const)(
  'passes the chunks of %s undecoded where they line up',
  async (format) => {
    const stored = async (changes) => {
      const path = scratchPath(format === 'netcdf4' ? 'test.nc' : 'test.zarr');
      await copy(await fileOf(cdl(changes)), path, { format, chunks: { time: 2, x: 1 }, deflate: 1 });
      return path;
    };
    const all = await stored({});
    const decode = vi.spyOn(ChunkDecoder.prototype, 'decode');
    onTestFinished(() => decode.mockRestore());
    await append(all, await stored({ time: '0, 24, 48, 72, 96', t: '0, 0, 0, 0, 5, 6, 7, 8, 9, 10' }), {
      skipExisting: true,
    });
    expect((decode.mock.contexts as ChunkDecoder[]).filter(({ array }) => array.shape.length === 2)).toEqual([]);
    await append(all, await stored({ time: '120, 144', t: '11, 12, 13, 14' }));
    expect(valuesOf(all, 't')).toEqual(Array.from({ length: 14 }, (_, n) => n + 1));
  },
);

it("adds to xarray's store along a time that is not first, from a URL, and xarray reads the result", async () => {
  const folder = scratchFolder();
  const common = `import sys, numpy as np, pandas as pd, xarray as xr
whole = xr.Dataset({'t': (('x', 'time'), np.arange(10.).reshape(2, 5))}, {'x': [1, 2], 'time': pd.date_range('2020-01-01', periods=5)})
whole.t[1, 4] = np.nan
`;
  python(
    `${common}whole.isel(time=slice(3)).to_zarr(sys.argv[1] + '/all.zarr', encoding={'t': {'dtype': 'i2', 'scale_factor': .5, '_FillValue': -1}})
whole.isel(time=slice(3, 5)).to_netcdf(sys.argv[1] + '/new.nc')`,
    folder,
  );
  const server = await serve(folder, { port: 0 });
  await append(join(folder, 'all.zarr'), `${server.url.replace(/\/$/, '')}/new.nc`).finally(() => server.close());
  python(`${common}xr.testing.assert_equal(xr.open_zarr(sys.argv[1] + '/all.zarr', chunks=None), whole)`, folder);
});

it('starts an archive from one GRIB message, and adds others to it', async () => {
  const folder = scratchFolder();
  const days = [1, 2, 3, 4].map((day) => join(folder, `${day}.grib`));
  for (const [n, path] of days.entries())
    runTool('cdo', [
      '-s',
      '-f',
      'grb2',
      `settaxis,2020-01-0${n + 1},00:00:00`,
      '-setname,t',
      `-const,${280 + n},r4x2`,
      path,
    ]);
  const all = join(folder, 'all.nc');
  await expect(append(all, days[0])).rejects.toThrow(netcdfError('NOT_FOUND', /option create/));
  expect(existsSync(all)).toBe(false);
  for (const inputs of [days[0], days[1], days]) await append(all, inputs, { create: true, skipExisting: true });
  const dataset = await NetcdfDataset.open(all);
  onTestFinished(() => dataset.close());
  const time = dataset.variable('time');
  expect([...time.toArray()].map((value) => time.time?.decode(value as number)?.day)).toEqual([1, 2, 3, 4]);
  expect([...dataset.variable('t').toArray()]).toEqual([280, 281, 282, 283].flatMap((value) => Array(8).fill(value)));
});

it('runs every night as a command, from the first on', async () => {
  const coverage = (day) => `:time_coverage_end = "2020-01-0${day}" ;`;
  const first = await fileOf(cdl({ length: '2', more: coverage(2) }));
  const second = await fileOf(
    cdl({ ...NEXT, length: '1', epoch: 'days since 2020-01-03', time: '0', more: coverage(3) }),
  );
  const all = scratchPath('all.nc');
  const night = () => netcdf(['append', all, second, first, '--create', '--skip-existing']);
  expect(night()).toMatchObject({ status: 0, stdout: `${all}: 3 records appended, 3 in all\n`, stderr: '' });
  expect(night().stdout).toBe(`${all}: 0 records appended, 3 there already, 3 in all\n`);
  expect(await cdlOf(all, '-t')).toMatch(
    /UNLIMITED.*end = "2020-01-03".*time = "2020-01-01", "2020-01-02", "2020-01-03"/s,
  );
  expect(netcdf(['append', first, second]).stderr).toContain('netcdf copy --unlimited');
});

it.each(['all.nc', 'all.zarr'])('starts %s from files that overlap, and beside another job', async (name) => {
  const [first, second] = [await fileOf(cdl()), await fileOf(cdl({ time: '24, 48', t: '3, 4, 5, 6' }))];
  const [all, options] = [scratchPath(name), { create: true, skipExisting: true }];
  await expect(append(all, [second, first], { create: true })).rejects.toThrow(`those of ${all} reach 2020-01-02`);
  expect(readdirSync(dirname(all)).filter((each) => each.includes(name))).toEqual([]);
  expect(await append(all, [second, first], options)).toEqual({ appended: 3, skipped: 1, length: 3 });
  expect(valuesOf(all, 't')).toEqual([1, 2, 3, 4, 5, 6]);

  const shared = scratchPath(name);
  await Promise.all([[first], [first, second], [first]].map((inputs) => append(shared, inputs, options)));
  expect(valuesOf(shared, 't')).toEqual([1, 2, 3, 4, 5, 6]);
});

it('starts an archive from records without times, in the order given', async () => {
  const file = (values) => fileOf(`dimensions: n = UNLIMITED ; variables: int v(n) ; data: v = ${values} ;`);
  const all = scratchPath('all.nc');
  await append(all, [await file('3, 2'), await file('1')], { create: true });
  expect(valuesOf(all, 'v')).toEqual([3, 2, 1]);
});

it('widens the valid range of a time, which only tells the span of its file', async () => {
  const span = (low, high) => `time:valid_min = ${low} ; time:valid_max = ${high} ;`;
  const all = await fileOf(cdl({ more: span(0, 24) }));
  await append(all, await fileOf(cdl({ ...NEXT, more: span(48, 48) })));
  expect(await cdlOf(all)).toBe(
    await expectedCdl(cdl({ time: '0, 24, 48', t: '1, 2, 3, 4, 5, 6', more: span(0, 48) })),
  );
});

it.each(['classic', 'zarr2'])('keeps every byte of an archive in %s if a chunk cannot be read', async (format) => {
  const all = await fileOf(cdl(), format);
  const inputs = [await fileOf(cdl(NEXT)), scratchPath('new.zarr')];
  await copy(await fileOf(cdl({ ...NEXT, time: '72' })), inputs[1], { format: 'zarr2', deflate: 1, chunks: { x: 1 } });
  writeFileSync(join(inputs[1], 't', '0.1'), 'damaged');
  const [before, onProgress] = [digestOf(all), vi.fn()];
  await expect(append(all, inputs, { onProgress })).rejects.toThrow(/new.zarr.*variable "t"/);
  expect([digestOf(all), onProgress.mock.calls]).toEqual([before, []]);
});
