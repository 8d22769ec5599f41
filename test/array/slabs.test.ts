import fc from 'fast-check';
import { expect, it } from 'vitest';
import { rowMajorBoxes, tilesAlong } from '../../lib/array/indexing/boxes.js';
import { forEachIndex, selectionBounds } from '../../lib/array/indexing/selection.js';
import { BoxReader } from '../../lib/array/slabs.js';
import { MultiArrayImpl } from '../../lib/index.js';
import { runSync } from '../../lib/steps.js';

const product = (lengths) => lengths.reduce((size, length) => size * length, 1);

/** Holds 0, 1, 2 and so on in chunks that no cache keeps, and counts how often each chunk is read. */
class Chunked extends MultiArrayImpl {
  reads = new Map();

  constructor(shape, chunks) {
    const values = new Int32Array(product(shape));
    for (let n = 0; n < values.length; n++) values[n] = n;
    super(shape, values);
    this.chunks = chunks;
  }

  tilesOf(selection) {
    return tilesAlong(selection, this.chunks);
  }

  gatherSync(request) {
    const { low, high } = selectionBounds(request.selection);
    const [origin, last] = [low, high].map((index) => index.map((at, dim) => Math.floor(at / this.chunks[dim])));
    const axes = origin.map((first, dim) => ({ dim, step: 1, length: last[dim] - first + 1 }));
    forEachIndex({ origin, axes }, (chunk) => this.reads.set(`${chunk}`, (this.reads.get(`${chunk}`) ?? 0) + 1));
    super.gatherSync(request);
  }

  async gather(request) {
    this.gatherSync(request);
  }
}

it('gives the right values for any chunks, section, box size and memory', () => {
  const axis = fc.record({
    length: fc.integer({ min: 1, max: 9 }),
    chunk: fc.integer({ min: 1, max: 9 }),
    skipped: fc.nat(3),
  });
  const cases = [fc.array(axis, { minLength: 1, maxLength: 4 }), fc.integer({ min: 1, max: 60 }), fc.nat(1200)];
  fc.assert(
    fc.property(...cases, (axes, limit, maxBytes) => {
      const [shape, chunks, origin] = ['length', 'chunk', 'skipped'].map((key) => axes.map((each) => each[key]));
      const whole = shape.map((length, dim) => length + origin[dim]);
      const view = new Chunked(whole, chunks).view({ origin, shape });
      const reader = new BoxReader(view, shape, 'float64', maxBytes);
      const found = [];
      for (const box of rowMajorBoxes(shape, limit)) {
        const into = new Float64Array(product(box.shape));
        runSync(reader.read(box, into));
        found.push(...into);
      }
      const expected = axes.reduce(
        (offsets, { length, skipped }, dim) =>
          offsets.flatMap((offset) => Array.from({ length }, (_, n) => offset * whole[dim] + skipped + n)),
        [0],
      );
      expect(found.join()).toBe(expected.join());
      expect(reader.slabBytes).toBeLessThanOrEqual(maxBytes);
    }),
    { seed: 14, numRuns: 300 },
  );
});

it.each([
  ['along the first axis', [25, 500, 500], [11, 100, 100], 1],
  ['along the second axis', [2, 12, 500, 500], [1, 10, 100, 100], 1],
  ['and over 48 MiB together', [56, 500, 500], [56, 100, 100], 2],
])('reads chunks that are deep %s as seldom as it can', async (_, shape, chunks, times) => {
  const array = new Chunked(shape, chunks);
  const view = array.clip(shape.length - 3, 1, shape.at(-3) - 1);
  const expected = Buffer.from(view.toArray().buffer);
  for (const method of ['blocks', 'blocksSync']) {
    array.reads.clear();
    let at = 0;
    for await (const block of view[method]({ maxBytes: 3e6, rowMajor: true, reuse: true })) {
      const { buffer, byteLength } = block.array.storage;
      expect(byteLength).toBeLessThanOrEqual(3e6);
      expect(Buffer.from(buffer, 0, byteLength).equals(expected.subarray(at, at + byteLength))).toBe(true);
      at += byteLength;
    }
    expect([at, ...new Set(array.reads.values())]).toEqual([expected.length, times]);
  }
});
