import { copyFileSync, truncateSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { addon } from '../../../lib/addon.js';
import { NetcdfDataset } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { python } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';

// More than one block, and many tiles. Each chunk of the second file spans all times.
const SHAPE = [45, 181, 263];
const [flat, chunked] = [scratchPath(), scratchPath()];
python(
  `
import sys, netCDF4, numpy as np
random = np.random.default_rng(3)
shape = ${JSON.stringify(SHAPE)}
fields = [np.ma.masked_array(random.normal(0, 9, shape), random.random(shape) < 0.1) for _ in 'uv']
for path, format, storage in zip(sys.argv[1:], ['NETCDF3_CLASSIC', 'NETCDF4'], [{}, dict(chunksizes=(45, 50, 70))]):
    with netCDF4.Dataset(path, 'w', format=format) as file:
        names = ('time', 'lat', 'lon')
        for name, length in zip(names, shape): file.createDimension(name, None if name == 'time' else length)
        file.createVariable('lat', 'f8', ('lat',))[:] = np.linspace(-90, 90, shape[1])
        u, v = (file.createVariable(name, kind, names, fill_value=-999, **storage) for name, kind in (('u', 'f4'), ('v', 'i2')))
        u.units = v.units = 'm/s'
        v.scale_factor = np.float32(0.25)
        u[:], v[:] = fields`,
  flat,
  chunked,
);

afterEach(() => {
  vi.restoreAllMocks();
  addon().setThreadCount(0);
});

const chainOn = (dataset) => dataset.select('u', {}).expr('x=u+v').where('v > lat / 30 && u < 9').units('km/h');

function byLoop(dataset) {
  const [u, v, lat] = ['u', 'v', 'lat'].map((name) => dataset.variable(name).toArray());
  const isKept = (n) => v[n] > lat[Math.floor(n / SHAPE[2]) % SHAPE[1]] / 30 && u[n] < 9;
  return u.map((_, n) => (isKept(n) ? Math.fround(u[n] + v[n]) * (1 / (1000 / 3600)) : NaN));
}

const firstDifference = (ours, theirs) => theirs.findIndex((value, n) => !Object.is(value, ours[n]));

it.each([
  ['a flat file', flat, true],
  ['chunks', chunked, false],
])('works a chain on %s out in one pass over each input', async (_, path, isPlaced) => {
  const dataset = NetcdfDataset.openSync(path);
  const expected = byLoop(dataset);
  const jobs = vi.spyOn(addon(), 'evaluate');
  expect(firstDifference((await chainOn(dataset).read()).storage, expected)).toBe(-1);
  const whole = jobs.mock.calls.map(([formula]) => formula).filter(({ shape }) => shape.length === 3);
  const large = whole.filter(({ inputs }) => inputs.length > 1);
  expect(large.length).toBeGreaterThan(1);
  expect(large.reduce((sum, { shape }) => sum + shape[0] * shape[1] * shape[2], 0)).toBe(expected.length);
  expect(large.map(({ inputs }) => inputs.length)).toEqual(large.map(() => 3));
  expect(large[0].inputs.filter(({ from }) => !ArrayBuffer.isView(from.data))).toHaveLength(isPlaced ? 2 : 0);
  // No block cuts through a chunk.
  if (!isPlaced) expect(large.every(({ shape }) => shape[0] === SHAPE[0])).toBe(true);
  dataset.close();
});

it('gives any view the values of the whole, on any number of threads', () => {
  const datasets = [flat, chunked].map((path) => NetcdfDataset.openSync(path));
  const chains = datasets.map(chainOn);
  const whole = chains[0].readSync();
  const views = [
    (array) => array,
    (array, dim) => array.flip(dim),
    (array, dim) => array.decimate(dim, 3),
    (array, dim) => array.clip(dim, 1, array.shape[dim] >> 1),
    (array, dim) => array.transpose(dim, (dim + 1) % 3),
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...views), fc.nat(2)), { minLength: 2, maxLength: 4 });
  fc.assert(
    fc.property(steps, fc.nat(1), fc.constantFrom(1, 2, 5), (list, file, threads) => {
      const viewOf = (array) => list.reduce((result, [view, dim]) => view(result, dim), array);
      addon().setThreadCount(threads);
      expect(firstDifference(viewOf(chains[file]).toArray(), viewOf(whole).toArray())).toBe(-1);
    }),
    { numRuns: 25 },
  );
  for (const dataset of datasets) dataset.close();
});

it.each([[['time']], [['lat', 'lon']]])(
  'hands a reduction over %s the formula itself, with no block between',
  (over) => {
    const [direct, inBlocks] = [flat, chunked].map((path) => NetcdfDataset.openSync(path));
    const jobs = vi.spyOn(addon(), 'accumulateSync');
    const largest = chainOn(direct).reduce('max', { over }).toArray();
    expect(new Set(jobs.mock.calls.map(([job]) => job.values.inputs?.length))).toEqual(new Set([3]));
    expect(firstDifference(largest, chainOn(inBlocks).reduce('max', { over }).toArray())).toBe(-1);
    for (const dataset of [direct, inBlocks]) dataset.close();
  },
);

it('reads from more files than one job can be tied to', async () => {
  const datasets = [0, 1, 2].map(() => NetcdfDataset.openSync(flat));
  const [u, b, c] = datasets.map((dataset) => dataset.select('u', {}));
  expect(firstDifference((await u.expr('u + b - c', { b, c }).read()).storage, u.toArray())).toBe(-1);
  for (const dataset of datasets) dataset.close();
});

it('says why when the file is closed, cut short or the work aborted', async () => {
  const copy = scratchPath();
  copyFileSync(flat, copy);
  const dataset = NetcdfDataset.openSync(copy);
  const chain = chainOn(dataset);
  const controller = new AbortController();
  const aborted = chain.read(undefined, { signal: controller.signal });
  controller.abort();
  await expect(aborted).rejects.toThrow(netcdfError('ABORTED'));

  truncateSync(copy, 2 ** 23);
  await expect(chain.read()).rejects.toThrow(netcdfError('TRUNCATED', copy));
  const closed = chain.read('0:9,:,:');
  dataset.close();
  await expect(closed).rejects.toThrow(netcdfError('CLOSED'));
});

it.each([
  ['an unknown operation', { instructions: [{ operation: 'exit', to: 1, from: [0] }] }],
  ['too few operands', { instructions: [{ operation: 'add', to: 1, from: [0] }] }],
  ['a register that has no value', { instructions: [{ operation: 'abs', to: 1, from: [2] }] }],
  ['a write to an input', { instructions: [{ operation: 'abs', to: 0, from: [0] }] }],
  ['a register far away', { instructions: [{ operation: 'abs', to: 2 ** 40, from: [0] }] }],
  ['an input that is too short', { offset: 4 }],
  ['too few strides', { strides: [] }],
  ['no room for the result', { into: new Float64Array(1) }],
])('refuses a job with %s', (_, { instructions = [], into = new Float64Array(2), ...changes }) => {
  const from = { data: new Float32Array(2), type: 'float32', bigEndian: false, offset: 0, strides: [4], ...changes };
  const formula = { shape: [2], inputs: [{ from, type: 'float32' }], program: { constants: [], instructions } };
  expect(() => addon().evaluateSync(formula, 'float64', into)).toThrow(
    expect.objectContaining({ name: 'NetcdfError' }),
  );
});
