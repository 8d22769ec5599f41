import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ComputedArray, computedOnce } from '../../lib/array/computed/computed-array.js';
import { byElements, bySections } from '../../lib/array/computed/fill.js';
import { KeptBox, wholeBox } from '../../lib/array/computed/kept-box.js';
import { MultiArrayImpl } from '../../lib/array/index.js';
import { forEachIndex } from '../../lib/array/indexing/selection.js';
import { sectionOf, valuesOf } from '../../lib/array/read-steps.js';
import { atOnce, step } from '../../lib/steps.js';
import { netcdfError } from '../support/errors.js';

const SHAPE = [5, 7, 6];
const valueAt = ([a, b, c]) => 100 * a + 10 * b + c;
const stored = new MultiArrayImpl(
  SHAPE,
  Int32Array.from({ length: 210 }, (_, n) => valueAt([Math.floor(n / 42), Math.floor(n / 6) % 7, n % 6])),
);

function elementsAt(selection) {
  const values = [];
  forEachIndex(selection, (index) => values.push(valueAt(index)));
  return Int32Array.from(values);
}

const computed = (fill, shape = SHAPE) => new ComputedArray({ dtype: 'int32', shape, fill });

it.each([
  ['by elements', () => computed(byElements('int32', elementsAt, 11))],
  ['by sections', () => computed(bySections((section) => sectionOf(stored, section)))],
  ['once', () => computedOnce('int32', SHAPE, () => valuesOf(stored))],
])('gives any view what an array in memory does, worked out %s', async (_, make) => {
  const change = fc.record({ kind: fc.constantFrom('flip', 'stride', 'uneven', 'swap'), dim: fc.nat(2) });
  const changed = (array, { kind, dim }) => {
    if (kind === 'flip') return array.flip(dim);
    if (kind === 'swap') return array.transpose(dim, (dim + 1) % 3);
    return array.decimate(dim, kind === 'stride' ? 2 : [true, true, false]);
  };
  await fc.assert(
    fc.asyncProperty(fc.array(change, { maxLength: 3 }), async (changes) => {
      const [found, wanted] = [make(), stored].map((array) => changes.reduce(changed, array));
      const last = wanted.shape.map((length) => length - 1);
      expect(found.get(last)).toBe(wanted.get(last));
      expect(found.toArray()).toEqual(wanted.toArray());
      expect([...(await found.read(undefined, { dtype: 'float64' })).storage]).toEqual([...wanted.toArray()]);
      expect([...found.readPointsSync([...last, 0, 0, 0]).storage]).toEqual([wanted.get(last), wanted.get([0, 0, 0])]);
    }),
    { numRuns: 15, seed: 3 },
  );
  expect(() => make().get([5, 0, 0])).toThrow(netcdfError('INVALID_RANGE'));
  expect(() => make().set([0, 0, 0], 1)).toThrow(netcdfError('READ_ONLY'));
});

it('works out only what is near scattered points of a vast array', () => {
  const sizes = [];
  const fill = bySections(function* (section) {
    sizes.push(section.size);
    return yield* sectionOf(
      new MultiArrayImpl(section.shape, new Int32Array(section.size).fill(section.origin[0])),
      {},
    );
  });
  expect([...computed(fill, [1e6, 1e6]).readPointsSync([3, 3, 999_999, 999_999]).storage]).toEqual([3, 999_999]);
  expect(sizes).toEqual([1, 1]);
});

/** An array whose awaited work ends only when the test lets it. */
function held() {
  const runs = [];
  const array = computedOnce('int32', [2], () =>
    step(
      () => Int32Array.of(1, 2),
      () => new Promise((resolve, reject) => runs.push({ resolve: () => resolve(Int32Array.of(1, 2)), reject })),
    ),
  );
  return { array, runs };
}

it('shares the work among awaited reads, each of which can be aborted', async () => {
  const { array, runs } = held();
  const controller = new AbortController();
  const [first, second] = [array.read(), array.read()];
  const aborted = array.read(undefined, { signal: controller.signal });
  controller.abort();
  await expect(aborted).rejects.toThrow(netcdfError('ABORTED'));
  expect(array.get([1])).toBe(2);
  runs[0].resolve();
  expect([...(await first).storage, ...(await second).storage]).toEqual([1, 2, 1, 2]);
  expect(runs).toHaveLength(1);
});

it('starts again for a read that waited on one that failed', async () => {
  const { array, runs } = held();
  const [first, second] = [array.read(), array.read()];
  runs[0].reject(new Error('lost'));
  await expect(first).rejects.toThrow('lost');
  await expect.poll(() => runs.length).toBe(2);
  runs[1].resolve();
  expect([...(await second).storage]).toEqual([1, 2]);
});

it('drops the parts that a result was worked out from, and keeps the result', () => {
  const shape = [2 ** 17];
  let computed = 0;
  const ones = () => atOnce(() => new Float32Array(shape[0]).fill(++computed));
  const { fill } = new KeptBox('float32', () => wholeBox(shape), ones);
  const part = new ComputedArray({ dtype: 'float32', shape, fill });
  const result = computedOnce('float32', shape, () => valuesOf(part));
  const further = computedOnce('float32', shape, () => valuesOf(result));
  expect([further.get([0]), result.get([0]), computed]).toEqual([1, 1, 1]);
  expect([part.get([0]), part.get([1])]).toEqual([2, 2]);
});
