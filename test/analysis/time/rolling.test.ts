import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addon } from '../../../lib/addon.js';
import { rolledArray } from '../../../lib/analysis/time/rolled-array.js';
import { MultiArrayImpl } from '../../../lib/array/index.js';
import { netcdfError } from '../../support/errors.js';
import { python } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';
import { counted, expectClose, open, seriesFile, stationFile } from './series.js';

const NONE = Number.NaN;
const path = scratchPath();
const answers = JSON.parse(
  python(
    `
import json, sys, warnings, netCDF4, numpy as np, xarray
warnings.simplefilter('ignore')
random = np.random.default_rng(2)
with netCDF4.Dataset(sys.argv[1], 'w') as file:
    for name, length in dict(time=40, lat=6, lon=7).items(): file.createDimension(name, length)
    time = file.createVariable('time', 'f8', 'time')
    time.units, time[:] = 'days since 2000-01-01', np.arange(40)
    values = np.ma.masked_array(random.normal(280, 9, (40, 6, 7)), random.random((40, 6, 7)) < 0.02)
    for name, kind in dict(single='f4', whole='i2').items():
        file.createVariable(name, kind, ('time', 'lat', 'lon'), fill_value=-9, zlib=True, chunksizes=(7, 4, 3))[:] = values
answers = []
for name, v in xarray.open_dataset(sys.argv[1]).load().astype('f8').items():
    for over, length in [('time', 1), ('time', 4), ('time', 31), ('lat', 3), ('lon', 2), ('lon', 7)]:
        windows = v.rolling({over: length}, center=True)
        results = {each: getattr(windows, each)() for each in ['mean', 'sum', 'min', 'max', 'std', 'var', 'median']}
        results['p90'] = np.percentile(windows.construct('window'), 90, axis=-1)
        for statistic, result in results.items():
            answers.append([name, '%s:%s=%d' % (statistic, over, length), [None if np.isnan(x) else x for x in np.asarray(result).flat]])
print(json.dumps(answers))`,
    path,
  ),
);

it('is what xarray gives', async () => {
  const dataset = open(path);
  for (const [name, rolling, values] of answers) {
    const tolerance = name === 'single' ? 1e-6 : 1e-9;
    expectClose(dataset.select(name).rolling(rolling).toArray(), values, `${name} ${rolling}`, tolerance);
    const awaited = await dataset.select(name).rollingAsync(rolling);
    expectClose((await awaited.read()).storage, values, `${name} ${rolling}`, tolerance);
  }
  expect(dataset.warnings).toEqual([]);
});

const PLAIN = {
  sum: (window) => window.reduce((a, b) => a + b),
  max: (window) => Math.max(...window),
  count: (window) => window.filter((value) => !Number.isNaN(value)).length,
  p0: (window) => Math.min(...window),
};

it('agrees with a plain loop for any shape, view and size of band', () => {
  const cases = fc.record({
    shape: fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 3 }),
    dim: fc.nat(),
    length: fc.integer({ min: 1, max: 6 }),
    statistic: fc.constantFrom(...Object.keys(PLAIN)),
    bandBytes: fc.constantFrom(8, 200, 1000, 1e6),
    maxBytes: fc.constantFrom(8, 40, 400),
    pool: fc.array(fc.oneof({ weight: 9, arbitrary: fc.nat(99) }, fc.constantFrom(NONE, Infinity, -Infinity)), {
      minLength: 23,
      maxLength: 23,
    }),
  });
  fc.assert(
    fc.property(cases, ({ shape, dim: any, length, statistic, bandBytes, maxBytes, pool }) => {
      const dim = any % shape.length;
      const values = new Float64Array(shape.reduce((a, b) => a * b)).map((_, n) => pool[n % pool.length]);
      const stride = shape.slice(dim + 1).reduce((a, b) => a * b, 1);
      const wanted = new MultiArrayImpl(
        shape,
        values.map((_, n) => {
          const first = (Math.floor(n / stride) % shape[dim]) - (length >> 1);
          if (first < 0 || first + length > shape[dim]) return NONE;
          return PLAIN[statistic](Array.from({ length }, (_, k) => values[n + (k - (length >> 1)) * stride]));
        }),
      );
      const rolled = rolledArray(new MultiArrayImpl(shape, values), dim, statistic, length, bandBytes);
      const last = shape.map((each) => each - 1);
      expect(rolled.get(last)).toBe(wanted.get(last));
      for (const { origin, array } of rolled.blocksSync({ maxBytes }))
        expect(array.storage).toEqual(wanted.copyout(origin, array.shape).storage);
      const turned = (array) =>
        array
          .flip(dim)
          .decimate(0, 2)
          .transpose(0, shape.length - 1)
          .toArray();
      expect(turned(rolled)).toEqual(turned(wanted));
    }),
  );
});

it('keeps no trace of a huge value once it has left the window', () => {
  const values = [1, 2, 1e300, 4, 1e9 + 5, 1e9 + 6, 1e9 + 7, 'Infinity', 0.25, 0.5, 0.75];
  const v = seriesFile({ times: values.map((_, n) => n), values }).select('v');
  expect([...v.rolling('mean:time=3').toArray().slice(5)]).toEqual([1e9 + 6, Infinity, Infinity, Infinity, 0.5, NONE]);
  expect(v.rolling('var:time=3').get([5])).toBeCloseTo(2 / 3, 12);
});

it.each([
  ['whole rows', 2 ** 20, { maxBytes: 2000 }],
  ['parts of rows', 2 ** 20, { maxBytes: 300, rowMajor: true }],
  ['strips, where rows do not fit', 20_000, { maxBytes: 2000 }],
])('reads each value once for blocks of %s', async (_, bandBytes, options) => {
  const source = counted([200, 10, 12], [4, 5, 6]);
  let size = 0;
  for await (const { array } of rolledArray(source, 0, 'mean', 31, bandBytes).blocks(options)) size += array.size;
  expect([size, source.reads.values]).toEqual([source.size, source.size]);
});

it('reads each value once where a window of whole rows all but fills the band', () => {
  const source = counted([100, 10, 12], [1, 1, 12]);
  for (const _ of rolledArray(source, 0, 'mean', 31, 32 * 120 * 8).blocksSync({ maxBytes: 4000 }));
  expect(source.reads.values).toBe(source.size);
});

it('moves along times in their order, and warns if they are uneven', () => {
  const dataset = seriesFile({ times: [2, 0, 3, 1, 5], values: [4, 1, 8, 2, 16] });
  const sums = dataset.select('v').rolling({ statistic: 'sum', over: 'time', length: 2 });
  expect([...sums.toArray()]).toEqual([6, NONE, 12, 3, 24]);
  expect(sums.findAttribute('cell_methods').text).toBe('time: sum (moving window of 2 steps)');
  expect(dataset.warnings.join()).toContain('the steps of time are uneven');
});

it.each([
  ['indexed', [NONE, NONE, 9, 90, 14, NONE, 21, NONE]],
  ['contiguous', [NONE, 9, 14, 21, NONE, NONE, 90, NONE]],
  ['padded', [NONE, 9, 14, 21, NONE, NONE, 90, NONE, NONE, NONE]],
])('keeps a window within one of some %s stations', (layout, sums) => {
  expect([...stationFile(layout).select('v').rolling('sum:time=3').toArray()]).toEqual(sums);
});

it('refuses what it cannot do', () => {
  const v = open(path).select('single');
  for (const rolling of [
    'mean',
    'mean:time',
    'mean:time=0',
    'mean:time=2.5',
    'mode:time=3',
    'mean:=3',
    { statistic: 'mean' },
  ])
    expect(() => v.rolling(rolling)).toThrow(netcdfError('INVALID_ARGUMENT'));
  expect(() => v.rolling('mean:level=3')).toThrow(netcdfError('NOT_FOUND', 'level'));
  expect(() => stationFile('indexed').select('v').rolling('mean:station=2')).toThrow(netcdfError('UNSUPPORTED'));
});

it.each([{ capacity: 5 }, { capacity: 2 }, { count: 3 }, { resultStride: 3 }, { length: 0 }, { percent: 101 }])(
  'the addon refuses a job with %j',
  (change) => {
    const buffers = { values: new Float64Array(8), results: new Float64Array(4), type: 'float64' };
    const job = {
      ...buffers,
      statistic: 'sum',
      percent: 0,
      length: 2,
      columns: 2,
      capacity: 4,
      first: 0,
      count: 2,
      resultStride: 2,
    };
    addon().rollSync(job);
    expect(() => addon().rollSync({ ...job, ...change })).toThrow(netcdfError('INVALID_ARGUMENT'));
  },
);
