// Reductions whose memory is made so small that they take the routes of very large ones.
import fc from 'fast-check';
import { afterEach, expect, it } from 'vitest';
import { addon } from '../../lib/addon.js';
import { Factor } from '../../lib/analysis/reduce/factor.js';
import { reducedArray } from '../../lib/analysis/reduce/reduced-array.js';
import { MultiArrayImpl } from '../../lib/array/index.js';
import { tilesAlong } from '../../lib/array/indexing/boxes.js';
import { forEachIndex, wholeSelection } from '../../lib/array/indexing/selection.js';
import { netcdfError } from '../support/errors.js';

const sizeOf = (shape) => shape.reduce((a, b) => a * b, 1);
const sum = (list) => list.reduce((a, b) => a + b, 0);

function randomFrom(seed) {
  let state = seed >>> 0;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

const SPREADS = {
  even: (random) => 250 + 50 * random(),
  'around zero': (random) => (random() - 0.5) ** 3,
  'mostly zero': (random) => (random() < 0.7 ? 0 * Math.sign(random() - 0.5) : random()),
  'few values': (random) => Math.floor(3 * random()),
  'two clusters': (random, n) => (n % 2) * 1e6 + random(),
  'all magnitudes': (random) => Math.sign(random() - 0.3) * 10 ** (60 * random() - 30),
  'with gaps and outliers': (random) => [Number.NaN, Number.NaN, 1e36, -1e30][Math.floor(30 * random())] ?? random(),
};

/** The definition that xarray gives for weights, which is NumPy's when they are equal. */
function percentile(pairs, fraction) {
  const total = sum(pairs.map(([, weight]) => weight));
  const span = sum(pairs.map(([, weight]) => weight ** 2)) / total;
  const from = fraction * (total - span);
  let passed = 0;
  const shares = pairs
    .toSorted(([a], [b]) => a - b)
    .map(([value, weight]) => {
      passed += weight;
      const share = (Math.min(passed, from + span) - Math.max(passed - weight, from)) / span;
      return share > 1e-10 ? value * share : 0;
    });
  return pairs.length > 0 ? sum(shares) : Number.NaN;
}

function naive(statistic, all) {
  const pairs = all.filter(([value, weight]) => !Number.isNaN(value) && weight > 0);
  if (statistic[0] === 'p') return percentile(pairs, statistic.slice(1) / 100);
  const values = pairs.map(([value]) => value);
  const total = (of) => sum(pairs.map(([value, weight]) => of(value) * weight));
  const mean = total(Number) / total(() => 1);
  const [min, max] = [Math.min, Math.max].map((pick) => (values.length > 0 ? pick(...values) : Number.NaN));
  const variance = total((value) => (value - mean) ** 2) / total(() => 1);
  return { count: pairs.length, sum: total(Number), mean, min, max, var: variance }[statistic];
}

function expectClose(found, wanted) {
  const isClose = (value, n) =>
    Object.is(value, wanted[n]) || Math.abs(value - wanted[n]) <= 1e-9 * Math.abs(wanted[n]) + 1e-40;
  const at = found.findIndex((value, n) => !isClose(value, n));
  expect([found.length, at, found[at]]).toEqual([wanted.length, -1, wanted[at]]);
}

/** Counts how often each chunk of an array is touched by a read. */
function chunked(array, chunks) {
  const reads = new Map();
  const gather = array.gatherSync.bind(array);
  array.tilesOf = (selection) => tilesAlong(selection, chunks);
  array.gatherSync = (request) => {
    const touched = new Set();
    forEachIndex(request.selection, (index) => touched.add(`${index.map((at, dim) => Math.floor(at / chunks[dim]))}`));
    for (const chunk of touched) reads.set(chunk, (reads.get(chunk) ?? 0) + 1);
    gather(request);
  };
  return () => Math.max(...reads.values());
}

afterEach(() => addon().setThreadCount(0));

it.each(Object.keys(SPREADS))('finds the exact percentile of values that do not fit, %s', (spread) => {
  const random = randomFrom(1);
  for (const Storage of [Float32Array, Float64Array]) {
    const values = Storage.from({ length: 2000 }, (_, n) => SPREADS[spread](random, n));
    const source = new MultiArrayImpl([values.length], values);
    const uneven = Float64Array.from(values, () => (random() < 0.01 ? 50 : random()));
    for (const weights of [undefined, uneven.map(() => 0.25), uneven])
      for (const percent of [0, 3.7, 50, 99.9, 100])
        for (const bytes of [320, 3000, undefined]) {
          const factors = weights && [new Factor('w', new MultiArrayImpl(source.shape, weights), [0])];
          const found = reducedArray(source, `p${percent}`, ['reduced'], { weights: factors, limits: { bytes } });
          const pairs = Array.from(values, (value, n) => [value, weights?.[n] ?? 1]);
          expectClose(found.toArray(), [naive(`p${percent}`, pairs)]);
        }
  }
});

it('takes infinities for the least and the greatest values', () => {
  const source = new MultiArrayImpl(
    [203],
    Float64Array.from({ length: 203 }, (_, n) => [-Infinity, Infinity, Infinity][n] ?? n),
  );
  for (const bytes of [320, undefined]) {
    const at = (statistic) => reducedArray(source, statistic, ['reduced'], { limits: { bytes } }).get([]);
    expect(['p0', 'p0.1', 'median', 'p99.4', 'p100'].map(at)).toEqual([-Infinity, -Infinity, 103, Infinity, Infinity]);
  }
});

it('agrees with a plain loop for any roles, weights, regions, chunks and limits', () => {
  const axis = fc.record({
    length: fc.constantFrom(0, 1, 2, 3, 7, 19, 19, 300),
    role: fc.constantFrom('kept', 'reduced', 'rising', 'mixed'),
    chunk: fc.constantFrom(1, 2, 5, 1000),
  });
  const cases = fc.record({
    axes: fc.array(axis, { maxLength: 4 }).filter((list) => sizeOf(list.map(({ length }) => length || 1)) < 6000),
    statistic: fc.constantFrom('count', 'sum', 'mean', 'min', 'max', 'var', 'p50', 'p50', 'p87.5', 'p87.5'),
    factors: fc.constantFrom(0, 0, 1, 2),
    placeCount: fc.constantFrom(0, 0, 1, 2),
    cells: fc.constantFrom(undefined, 7, 100),
    bytes: fc.constantFrom(undefined, 4000),
    isChunked: fc.boolean(),
    seed: fc.nat(),
  });
  fc.assert(
    fc.property(cases, ({ axes, statistic, factors, placeCount, cells, bytes, isChunked, seed }) => {
      const random = randomFrom(seed);
      const shuffled = () =>
        axes
          .map((_, dim) => [random(), dim])
          .sort()
          .map(([, dim]) => dim);
      const shape = axes.map(({ length }) => length);
      const dims = shuffled().slice(0, placeCount);
      const roles = axes.map(({ length, role }, dim) => {
        if (dims.includes(dim) && (role === 'kept' || dim !== dims[0])) return 'reduced';
        const groupOf = { rising: (n) => Math.floor(n / 4), mixed: (n) => Math.floor(n / 2) % 5 }[role];
        return groupOf ? Float64Array.from({ length }, (_, n) => groupOf(n)) : role;
      });
      const filled = (lengths, Storage, value) =>
        new MultiArrayImpl(
          lengths,
          Storage.from({ length: sizeOf(lengths) }, () => (random() < 0.1 ? Number.NaN : value())),
        );
      const source = filled(shape, seed % 2 ? Float32Array : Float64Array, () => 1 + Math.floor(400 * random()) / 8);
      const weights = Array.from({ length: factors }, () => {
        const own = shuffled().filter(() => random() < 0.6);
        return {
          own,
          values: filled(
            own.map((dim) => shape[dim]),
            Float64Array,
            () => Math.floor(8 * random()) / 4,
          ),
        };
      });
      const [width, height = 1] = dims.map((dim) => shape[dim]).reverse();
      const runsAlong = (row) => {
        const own = [];
        for (let column = 0, length = 0; column < width; column += length) {
          length = Math.ceil((width - column) * random());
          if (random() < 0.5) own.push([row, column, length, random() < 0.5 ? 1 : 0.25]);
        }
        return own;
      };
      const runs = [0, 1, 2].map(() => Array.from({ length: height }, (_, row) => runsAlong(row)).flat());
      const firstRuns = Float64Array.from([0, 1, 2, 3], (region) => runs.slice(0, region).flat().length);
      const regions =
        dims.length > 0 ? { dims, coverage: { firstRuns, runs: Float64Array.from(runs.flat(2)) } } : undefined;
      const extras = {
        regions,
        limits: { cells, bytes },
        weights: weights.map(({ own, values }) => new Factor('w', values, own)),
      };
      const input = new MultiArrayImpl(shape, source.storage);
      if (isChunked)
        input.tilesOf = (selection) =>
          tilesAlong(
            selection,
            axes.map(({ chunk }) => chunk),
          );
      const result = reducedArray(input, statistic, roles, extras).readSync();

      const members = Array.from(result.storage, () => []);
      forEachIndex(wholeSelection(shape), (index) => {
        const placeAlong = (dim) =>
          roles[dim] === 'reduced' ? [] : roles[dim] === 'kept' ? index[dim] : roles[dim][index[dim]];
        const weight = sizeOf(weights.map(({ own, values }) => values.get(own.map((dim) => index[dim]))));
        const add = (region, fraction) => {
          const cell = index.flatMap((_, dim) =>
            dim === Math.min(...dims)
              ? [...dims.flatMap(placeAlong), region]
              : dims.includes(dim)
                ? []
                : placeAlong(dim),
          );
          members[result.indexMap(cell)].push([source.get(index), weight * fraction]);
        };
        if (!regions) return add(0, 1);
        const [column, row = 0] = dims.map((dim) => index[dim]).reverse();
        for (const [region, own] of runs.entries())
          for (const run of own)
            if (run[0] === row && column >= run[1] && column < run[1] + run[2]) add(region, run[3]);
      });
      const floor = statistic === 'var' ? 1 : 0;
      expectClose(
        result.storage.map((value) => value + floor),
        members.map((each) => naive(statistic, each) + floor),
      );
    }),
    { numRuns: Number(process.env.RUNS ?? 300) },
  );
});

it('gives the same bits on any number of threads and in every instruction set', () => {
  const random = randomFrom(2);
  const [values, weights] = [3e5, 1e5].map((length) => Float64Array.from({ length }, random));
  const source = new MultiArrayImpl([3, 1e5], values);
  const extras = { weights: [new Factor('w', new MultiArrayImpl([1e5], weights), [1])], limits: { bytes: 2 ** 16 } };
  const results = addon()
    .instructionSets()
    .map((name, n) => {
      addon().setInstructionSet(name);
      addon().setThreadCount(n + 1);
      const weighted = ['mean', 'var', 'p30'].map((statistic) =>
        reducedArray(source, statistic, ['kept', 'reduced'], extras).toArray(),
      );
      return [...weighted, reducedArray(source, 'p25', ['reduced', 'reduced'], { limits: extras.limits }).toArray()];
    });
  for (const result of results) expect(result).toEqual(results[0]);
  const sorted = values.toSorted();
  expect(results[0][3][0]).toBeCloseTo(0.25 * sorted[74_999] + 0.75 * sorted[75_000], 15);
});

it.each([
  ['columns of chunks that fit', [10, 4, 5], 'p90', 'reduced', { bytes: 2 ** 16 }, 1],
  ['whole maps that do not fit', [1, 8, 10], 'p90', 'reduced', { bytes: 2 ** 15 }, 4],
  ['long chunks and a large result', [600, 2, 2], 'mean', 'rising', { cells: 300 }, 1],
  ['maps and a large climatology', [1, 8, 10], 'mean', 'mixed', { cells: 100 }, 1],
  ['long chunks and a large climatology', [120, 2, 5], 'median', 'mixed', { cells: 300 }, 1],
])('reads chunks seldom for %s', (_, chunks, statistic, role, limits, most) => {
  const source = new MultiArrayImpl([600, 8, 10], Float32Array.from({ length: 48_000 }, randomFrom(3)));
  const groups = Float64Array.from({ length: 600 }, (_, n) => (role === 'mixed' ? n % 12 : Math.floor(n / 10)));
  const roles = [role === 'reduced' ? role : groups, 'kept', 'kept'];
  const wanted = reducedArray(source, statistic, roles).readSync();
  const mostReads = chunked(source, chunks);
  for (const { origin, array } of reducedArray(source, statistic, roles, { limits }).blocksSync({ maxBytes: 800 }))
    expect(array.storage).toEqual(wanted.toArray(undefined, origin, array.shape));
  expect(mostReads()).toBeLessThanOrEqual(most);
});

it('refuses values that change between two passes', () => {
  const source = new MultiArrayImpl(
    [5000],
    Float32Array.from({ length: 5000 }, (_, n) => n),
  );
  const gather = source.gatherSync.bind(source);
  source.gatherSync = (request) => {
    gather(request);
    source.storage.set(source.storage.map((value) => value + 5000));
  };
  const median = reducedArray(source, 'median', ['reduced'], { limits: { bytes: 2000 } });
  expect(() => median.get([])).toThrow(netcdfError('CORRUPT', 'changed'));
});
