import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PlaceIndex } from '../../lib/geo/place-index.js';

const place = fc
  .tuple(fc.integer({ min: -900, max: 900 }), fc.integer({ min: -1800, max: 3600 }))
  .map((pair) => pair.map((n) => n / 10));

function chord(...places) {
  const [a, b] = places.map((degrees) => {
    const [lat, lon] = degrees.map((angle) => (angle * Math.PI) / 180);
    return [Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)];
  });
  return Math.hypot(...a.map((value, axis) => value - b[axis]));
}

it('finds what a search of every place finds', () => {
  fc.assert(
    fc.property(fc.array(place, { minLength: 1, maxLength: 400, size: 'max' }), place, (places, point) => {
      const all = [[Number.NaN, 0], [-999, -999], ...places];
      const index = new PlaceIndex(
        Float64Array.from(all, ([lat]) => lat),
        Float64Array.from(all, ([, lon]) => lon),
      );
      expect(chord(all[index.nearest(...point).index], point)).toBeCloseTo(
        Math.min(...places.map((each) => chord(each, point))),
        12,
      );
    }),
    { numRuns: 300 },
  );
});

it('finds nothing among no places', () => {
  expect(new PlaceIndex(Float64Array.of(Number.NaN), Float64Array.of(0)).nearest(0, 0)).toBeUndefined();
});
