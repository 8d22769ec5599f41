import { copyFileSync, readFileSync, truncateSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { addon } from '../../lib/addon.js';
import { reducedArray } from '../../lib/analysis/reduce/reduced-array.js';
import { MultiArrayImpl } from '../../lib/array/index.js';
import { NetcdfDataset } from '../../lib/dataset/netcdf-dataset.js';
import { extract } from '../../lib/export/extract.js';
import { netcdfError } from '../support/errors.js';
import { python } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';

const STATISTICS = ['count', 'sum', 'mean', 'min', 'max', 'std'];
const NAMES = ['single', 'double', 'packed', 'unsigned'];

// The doubles fill more than one block, and the others many tiles.
const [path, contiguous] = [scratchPath(), scratchPath()];
const expected = JSON.parse(
  python(
    `
import json, sys, netCDF4, numpy as np
random = np.random.default_rng(2)
shape = (23, 3, 101, 163)
values = np.ma.masked_array(random.normal(280, 9, shape), random.random(shape) < 0.2)
values[:, :, 1, 5] = np.ma.masked
for path, format in zip(sys.argv[1:], ['NETCDF3_64BIT_OFFSET', 'NETCDF4']):
    with netCDF4.Dataset(path, 'w', format=format) as file:
        names = ('time', 'lev', 'lat', 'lon')
        for name, length in zip(names, shape): file.createDimension(name, None if name == 'time' and format != 'NETCDF4' else length)
        for name, kind in dict(single='f4', double='f8', packed='i2').items():
            v = file.createVariable(name, kind, names, fill_value=-999)
            if name == 'packed': v.scale_factor, v.add_offset = 1 / 64, 250.0
            v[:] = values
        v = file.createVariable('unsigned', 'i1', names, fill_value=-1)
        v.set_auto_maskandscale(False)
        v._Unsigned, v[:] = 'true', (values - 130).filled(255).astype('u1').view('i1')
cases = []
for name, v in netCDF4.Dataset(sys.argv[1]).variables.items():
    for axes in [(0,), (2, 3), (0, 1, 2)]:
        means = v[:].astype('f8').mean(axes).filled(np.nan).ravel()[:200]
        cases.append([name, [names[axis] for axis in axes], [None if np.isnan(mean) else mean for mean in means]])
print(json.dumps(cases))`,
    path,
    contiguous,
  ),
);
const dataset = NetcdfDataset.openSync(path);

afterEach(() => {
  vi.restoreAllMocks();
  addon().setThreadCount(0);
});

/** Whether each job of some work took its values from the file itself. */
async function jobsFromFile(work, method = 'accumulateSync') {
  const spy = vi.spyOn(addon(), method);
  await work();
  const found = spy.mock.calls.map(([job]) => !ArrayBuffer.isView(job.values));
  spy.mockRestore();
  return found;
}

it.each([
  ['a classic file', path],
  ['a contiguous netCDF-4 file', contiguous],
])('gives the means that NumPy does, straight from %s', async (_, location) => {
  const opened = await NetcdfDataset.open(location);
  const jobs = await jobsFromFile(async () => {
    for (const [name, over, means] of expected) {
      const { storage } = await opened.select(name).reduce('mean', { over }).read();
      const wanted = means.map((mean) => (mean === null ? Number.NaN : expect.closeTo(mean, 9)));
      expect([...storage.subarray(0, 200)], `${name} over ${over}`).toEqual(wanted);
    }
  }, 'accumulate');
  expect(new Set(jobs)).toEqual(new Set([true]));
  opened.close();
});

it('agrees to the bit with blocks in memory, for any view, roles and number of threads', () => {
  const axis = fc.record({
    view: fc.constantFrom('all', 'all', 'all', 'flip', 'stride', 'uneven', 'one'),
    role: fc.constantFrom('kept', 'kept', 'reduced', 'reduced', 'runs', 'mixed'),
  });
  const views = {
    all: (array) => array,
    flip: (array, dim) => array.flip(dim),
    stride: (array, dim) => array.decimate(dim, 2),
    uneven: (array, dim) => array.decimate(dim, [true, true, false, true, false]),
    one: (array, dim) => array.clip(dim, 1, 1),
  };
  const groups = { runs: (_, n) => Math.floor(n / 5), mixed: (_, n) => n % 3 };
  const axes = fc.array(axis, { minLength: 4, maxLength: 4 });
  const [names, statistics] = [NAMES, STATISTICS].map((list) => fc.constantFrom(...list));
  fc.assert(
    fc.property(axes, names, statistics, fc.constantFrom(1, 2, 5), (list, name, statistic, threads) => {
      const source = list.reduce((array, { view }, dim) => views[view](array, dim), dataset.variable(name));
      const roles = list.map(({ role }, dim) =>
        groups[role] ? Float64Array.from({ length: source.shape[dim] }, groups[role]) : role,
      );
      const inMemory = source.readSync(undefined, { dtype: source.dtype === 'float32' ? 'float32' : 'float64' });
      const wanted = reducedArray(inMemory, statistic, roles).toArray();
      addon().setThreadCount(threads);
      const found = reducedArray(source, statistic, roles).toArray();
      expect(found.findIndex((value, n) => !Object.is(value, wanted[n]))).toBe(-1);
    }),
    { numRuns: 80, seed: 7 },
  );
});

it('reads blocks instead where tiles would be slow', async () => {
  const roles = ['reduced', 'kept', 'kept', 'kept'];
  const jobsOf = (source) => jobsFromFile(() => reducedArray(source, 'sum', roles).toArray());
  const direct = NetcdfDataset.openSync(path, { io: 'direct' });
  expect(await jobsOf(dataset.variable('single'))).toEqual([true]);
  expect(await jobsOf(dataset.variable('single').transpose(1, 3))).toEqual([false]);
  expect(await jobsOf(direct.variable('single'))).toEqual([false]);
  direct.close();
});

it('says why when the file is closed, cut short or the work aborted', async () => {
  const copy = scratchPath();
  copyFileSync(path, copy);
  const opened = NetcdfDataset.openSync(copy);
  const mean = () => opened.select('double').reduce('mean', { over: 'time' });
  const controller = new AbortController();
  const aborted = mean().read(undefined, { signal: controller.signal });
  controller.abort();
  await expect(aborted).rejects.toThrow(netcdfError('ABORTED'));

  truncateSync(copy, 2 ** 22);
  await expect(mean().read()).rejects.toMatchObject({ code: 'TRUNCATED', message: expect.stringContaining(copy) });
  const closed = mean().read();
  opened.close();
  await expect(closed).rejects.toThrow(netcdfError('CLOSED'));
});

it('runs a large reduction once for an extract, and ends it if the output fails', async () => {
  const large = scratchPath();
  const make = `
import sys, netCDF4, numpy as np
with netCDF4.Dataset(sys.argv[1], 'w', format='NETCDF3_CLASSIC') as file:
    file.createDimension('time', 2 ** 21), file.createDimension('x', 2)
    file.createVariable('v', 'i1', ('time', 'x'))[:] = np.tile([[1, 5], [2, 7]], (2 ** 20, 1))`;
  python(make, large);
  const query = { variables: ['v'], reduce: { statistic: 'mean', over: ['time'] } };
  const output = scratchPath();
  const jobs = vi.spyOn(addon(), 'accumulate');
  await extract(large, query, output, { format: 'csv' });
  expect(jobs.mock.calls.reduce((rows, [job]) => rows + job.axes[0].length, 0)).toBe(2 ** 21);
  expect(readFileSync(output, 'utf8')).toBe('x,v\n0,1.5\n1,6\n');
  await expect(extract(large, query, output, { format: 'nc' })).rejects.toThrow(/exists/);
});

it.each([
  ['a shape that is not that of the axes', { shape: [3] }, 'INVALID_ARGUMENT'],
  ['a table that is too short', { strides: [Float64Array.of(0)] }, 'INVALID_ARGUMENT'],
  ['too few strides', { strides: [] }, 'INVALID_ARGUMENT'],
  ['values past the end of the file', { offset: 2 ** 40 }, 'TRUNCATED'],
])('refuses a job with %s', (_, { shape = [2], ...changes }, code) => {
  const { data } = dataset.variable('single').placedValues({ origin: [0, 0, 0, 0], axes: [] }).placed;
  const from = { data, type: 'float32', bigEndian: true, offset: 0, strides: [4], ...changes };
  const values = { shape, inputs: [{ from, type: 'float32' }] };
  const job = { statistic: 'sum', type: 'float32', values, offset: 0, totals: new Float64Array(4) };
  for (const stride of [0, 1])
    expect(() => addon().accumulateSync({ ...job, axes: [{ length: 2, stride }] })).toThrow(netcdfError(code));
});

it('keeps two reads of chunks under way, and has none left when one fails', async () => {
  const source = new MultiArrayImpl(
    [5, 2 ** 20],
    Float64Array.from({ length: 5 * 2 ** 20 }, (_, n) => n >> 20),
  );
  source.tilesOf = () => [1, 1024].map((length) => ({ length, lead: 0 }));
  let [underWay, most, failsAt] = [0, 0, -1];
  source.gather = async (request) => {
    most = Math.max(most, ++underWay);
    await new Promise((resolve) => setTimeout(resolve, 5));
    underWay--;
    if (request.selection.origin[0] === failsAt) throw new Error('lost');
    source.gatherSync(request);
  };
  const sums = () => reducedArray(source, 'sum', ['kept', 'reduced']).read();
  expect([...(await sums()).storage]).toEqual([0, 1, 2, 3, 4].map((n) => n * 2 ** 20));
  expect(most).toBe(2);
  failsAt = 2;
  await expect(sums()).rejects.toThrow('lost');
  expect(underWay).toBe(0);
});
