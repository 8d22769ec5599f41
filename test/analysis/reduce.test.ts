import fc from 'fast-check';
import { afterEach, expect, it } from 'vitest';
import { addon } from '../../lib/addon.js';
import { reducedArray } from '../../lib/analysis/reduce/reduced-array.js';
import { MultiArrayImpl } from '../../lib/array/index.js';
import { NetcdfDataset } from '../../lib/dataset/netcdf-dataset.js';
import { netcdfError } from '../support/errors.js';
import { python } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';

const STATISTICS = ['count', 'sum', 'mean', 'min', 'max', 'std'];
const OVER = [['time'], ['lat', 'lon'], ['time', 'lon'], ['lat'], ['time', 'lat', 'lon']];
const RULES = { day: 'D', month: 'MS', year: 'AS' };

const path = scratchPath();
const expected = JSON.parse(
  python(
    `
import json, sys, warnings, netCDF4, numpy as np, xarray
warnings.simplefilter('ignore')
path, (statistics, overs, rules) = sys.argv[1], json.loads(sys.argv[2])
random = np.random.default_rng(1)
with netCDF4.Dataset(path, 'w') as file:
    for name, length in dict(time=90, lat=3, lon=70).items(): file.createDimension(name, length)
    time = file.createVariable('time', 'f8', 'time')
    time.units, time.calendar, time[:] = 'hours since 1999-11-28', 'noleap', np.arange(90) * 11
    values = np.ma.masked_array(random.normal(280, 9, (90, 3, 70)), random.random((90, 3, 70)) < 0.2)
    values[:, 1, 5] = np.ma.masked
    for name, kind in dict(single='f4', double='f8', whole='i4', packed='i2').items():
        v = file.createVariable(name, kind, ('time', 'lat', 'lon'), fill_value=-999, zlib=True, chunksizes=(7, 2, 30))
        if name == 'packed': v.scale_factor, v.add_offset = 1 / 64, 250.0
        v[:] = values
cases = []
def add(name, statistic, options, result):
    starts = [t.isoformat() + 'Z' for t in result.time.values] if 'by' in options else None
    cases.append([name, statistic, options, result.shape, [None if np.isnan(v) else float(v) for v in result.values.flat], starts])
for name, v in xarray.open_dataset(path).load().astype('f8').items():
    for statistic in statistics:
        for over in overs: add(name, statistic, dict(over=over), getattr(v, statistic)(over))
        for by, rule in rules.items() if name == 'single' else []:
            add(name, statistic, dict(by=by), getattr(v.resample(time=rule), statistic)())
            add(name, statistic, dict(by=by, over='lon'), getattr(v.resample(time=rule), statistic)(['time', 'lon']))
print(json.dumps(cases))`,
    path,
    JSON.stringify([STATISTICS, OVER, RULES]),
  ),
);
const dataset = NetcdfDataset.openSync(path);

function expectClose(found, wanted, label) {
  const differs = (value, n) =>
    !(Object.is(value, wanted[n] ?? Number.NaN) || Math.abs(value - wanted[n]) <= 1e-11 * (1 + Math.abs(value)));
  const at = found.findIndex(differs);
  expect([found.length, found[at]], `${label} at ${at}`).toEqual([wanted.length, wanted[at]]);
}

afterEach(() => {
  addon().setInstructionSet(addon().instructionSets().at(-1));
  addon().setThreadCount(0);
});

it.each(STATISTICS)('%s is what xarray gives', async (statistic) => {
  for (const [name, , options, shape, values, starts] of expected.filter((each) => each[1] === statistic)) {
    const label = `${name} ${JSON.stringify(options)}`;
    const result = dataset.select(name).reduce(statistic, options);
    expect(result.shape, label).toEqual(shape);
    expectClose(result.toArray(), values, label);
    if (!starts) continue;
    const { values: times, time } = result.coordinateOf('time');
    expect([...times.toArray()].map((value) => time.format(value))).toEqual(starts);
    const awaited = await (await dataset.selectAsync(name)).reduceAsync(statistic, options);
    expectClose((await awaited.read()).storage, values, label);
  }
});

function naive(statistic, values) {
  const present = values.filter((value) => !Number.isNaN(value));
  const sum = present.reduce((total, value) => total + value, 0);
  const mean = sum / present.length;
  const std = Math.sqrt(present.reduce((total, value) => total + (value - mean) ** 2, 0) / present.length);
  const [min, max] = [Math.min, Math.max].map((pick) => (present.length > 0 ? pick(...present) : Number.NaN));
  return { count: present.length, sum, mean, min, max, std }[statistic];
}

it('agrees with a plain loop for any shape and roles, in every instruction set', () => {
  const axis = fc.record({
    length: fc.constantFrom(0, 1, 2, 3, 5, 67),
    role: fc.constantFrom('kept', 'reduced', 2, 40),
  });
  const axes = fc
    .array(axis, { maxLength: 4 })
    .filter((list) => list.reduce((size, { length }) => size * (length || 1), 1) < 5000);
  fc.assert(
    fc.property(
      axes,
      fc.constantFrom(...STATISTICS),
      fc.constantFrom(Float32Array, Float64Array),
      (list, statistic, Storage) => {
        const shape = list.map(({ length }) => length);
        const roles = list.map(({ length, role }) =>
          typeof role === 'string' ? role : Float64Array.from({ length }, (_, n) => Math.floor(n / role)),
        );
        const values = Storage.from({ length: shape.reduce((a, b) => a * b, 1) }, (_, n) =>
          n % 7 === 0 ? Number.NaN : Math.sin(n) * 50,
        );
        const source = new MultiArrayImpl(shape, values);
        const results = addon()
          .instructionSets()
          .map((name) => {
            addon().setInstructionSet(name);
            return reducedArray(source, statistic, roles).readSync();
          });
        const cells = Array.from(results[0].storage, () => []);
        values.forEach((value, n) => {
          const index = shape.map(
            (length, dim) => Math.floor(n / shape.slice(dim + 1).reduce((a, b) => a * b, 1)) % length,
          );
          const cell = index.flatMap((at, dim) =>
            roles[dim] === 'reduced' ? [] : roles[dim] === 'kept' ? at : roles[dim][at],
          );
          cells[results[0].indexMap(cell)].push(value);
        });
        expectClose(
          results[0].storage,
          cells.map((cell) => naive(statistic, cell)),
          statistic,
        );
        for (const { storage } of results) expect(storage).toEqual(results[0].storage);
      },
    ),
    { numRuns: 120 },
  );
});

it('keeps its digits over many blocks, on any number of threads', () => {
  const source = new MultiArrayImpl(
    [1500, 1500],
    new Float64Array(1500 ** 2).map((_, n) => 1e9 + ((n + Math.floor(n / 1500)) % 2)),
  );
  const results = [1, 3].map((threads) => {
    addon().setThreadCount(threads);
    return ['reduced', 'kept'].map((role) => reducedArray(source, 'std', ['reduced', role]).toArray());
  });
  expect(results[0]).toEqual(results[1]);
  for (const std of results[0]) expect(Math.max(...std.map((value) => Math.abs(value - 0.5)))).toBeLessThan(1e-6);
});

it('works out only the part of a large result that is read', () => {
  const source = new MultiArrayImpl(
    [5, 1500, 1000],
    new Uint8Array(7.5e6).map((_, n) => n % 251),
  );
  const sums = reducedArray(source, 'sum', [Float64Array.of(0, 0, 1, 2, 2), 'kept', 'kept']);
  const at = (step, row, column) => source.get([step, row, column]);
  expect([...sums.readSync('1:2,1499,7:9:2').storage]).toEqual([
    at(2, 1499, 7),
    at(2, 1499, 9),
    at(3, 1499, 7) + at(4, 1499, 7),
    at(3, 1499, 9) + at(4, 1499, 9),
  ]);
  expect(sums.get([0, 3, 4])).toBe(at(0, 3, 4) + at(1, 3, 4));
});

it('groups steps that are out of order, and describes its result', () => {
  const steps = dataset.select('single', {}, { isel: { time: [89, 0, 88, 1], lat: 0, lon: 0 } });
  const result = steps.reduce('max', { by: 'year' });
  const values = [...steps.toArray()];
  expect(result.toArray()).toEqual(
    Float32Array.of(naive('max', [values[1], values[3]]), naive('max', [values[0], values[2]])),
  );
  expect([...result.coordinateOf('time').bounds.toArray()].map((hours) => hours / 24)).toEqual([-331, 34, 34, 399]);
  expect(result.attributes.map(({ name, text }) => [name, text])).toEqual([['cell_methods', 'time: maximum']]);
});

it('refuses what it cannot do', async () => {
  const single = dataset.select('single');
  expect(() => single.reduce('mode')).toThrow(netcdfError('INVALID_ARGUMENT', 'count, sum, mean'));
  expect(() => single.reduce('sum', { over: 'level' })).toThrow(netcdfError('NOT_FOUND', 'it has time, lat, lon'));
  expect(() => single.reduce('sum', { by: 'week' })).toThrow(netcdfError('INVALID_ARGUMENT', 'day, month, year'));
  expect(() => single.reduce('sum', { over: 'time' }).reduce('sum', { by: 'day' })).toThrow(
    netcdfError('NOT_FOUND', 'by day'),
  );
  await expect(single.reduce('sum').read(undefined, { signal: AbortSignal.abort() })).rejects.toEqual(
    netcdfError('ABORTED'),
  );
});

it.each([
  [[{ length: 5, stride: 0 }], 0],
  [[{ length: 4, stride: 1 }], 0],
  [[{ length: 2, stride: 1 }], 2],
  [[{ length: 2, stride: 1, groups: Float64Array.of(0, 3) }], 0],
  [[{ length: 2, stride: 1, groups: Float64Array.of(-1, 0) }], 0],
  [[{ length: 2, stride: 1, groups: Float64Array.of(0) }], 0],
])('the addon refuses a block that leaves its buffers: %j from %d', (axes, offset) => {
  const job = {
    statistic: 'sum',
    type: 'float32',
    values: new Float32Array(4),
    totals: new Float64Array(6),
    axes,
    offset,
  };
  expect(() => addon().accumulateSync(job)).toThrow(netcdfError('INVALID_ARGUMENT'));
});
