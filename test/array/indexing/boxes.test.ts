import fc from 'fast-check';
import { expect, it } from 'vitest';
import { rowMajorBoxes, tiledBoxes } from '../../../lib/array/indexing/boxes.js';
import { indexesOf, offsetOf, product } from '../../support/naive.js';

const axis = fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 5 }), fc.nat(4));
const cases = fc.tuple(fc.array(axis, { maxLength: 3 }), fc.integer({ min: 1, max: 200 })).map(([axes, limit]) => ({
  shape: axes.map(([length]) => length),
  tiles: axes.map(([, length, lead]) => ({ length, lead: lead % length })),
  limit,
}));
const indexesIn = ({ origin, shape }) => indexesOf(shape).map((index) => index.map((at, dim) => at + origin[dim]));

it('cuts a shape into consecutive boxes within the limit', () => {
  fc.assert(
    fc.property(cases, ({ shape, tiles, limit }) => {
      const boxes = [...rowMajorBoxes(shape, limit, tiles)];
      expect(boxes.flatMap(indexesIn)).toEqual(indexesOf(shape));
      expect(Math.max(...boxes.map((box) => product(box.shape)))).toBeLessThanOrEqual(limit);
    }),
  );
});

it('covers each element once, and never cuts a tile that fits the limit', () => {
  fc.assert(
    fc.property(cases, ({ shape, tiles, limit }) => {
      const boxes = [...tiledBoxes(shape, limit, tiles)];
      const offsets = boxes.flatMap(indexesIn).map((index) => offsetOf(shape, index));
      expect(offsets.toSorted((a, b) => a - b)).toEqual(offsets.map((_, n) => n));
      expect(offsets.length).toBe(product(shape));
      expect(Math.max(...boxes.map((box) => product(box.shape)))).toBeLessThanOrEqual(limit);
      if (product(tiles.map(({ length }) => length)) > limit) return;
      const tileOf = (index) => `${index.map((at, dim) => Math.floor((at + tiles[dim].lead) / tiles[dim].length))}`;
      const touched = boxes.flatMap((box) => [...new Set(indexesIn(box).map(tileOf))]);
      expect(new Set(touched).size).toBe(touched.length);
    }),
    { numRuns: 300 },
  );
});
