import { numbersFrom } from '../../array/indexing/number-lists.js';
import type { Steps } from '../../steps.js';
import { axisFromCentres } from '../cells/axis-edges.js';
import { placesAt } from '../cells/geometry.js';
import type { HorizontalGrid, Places } from '../cells/grid.js';
import { rowStartsOf } from '../cells/reduced.js';
import { AxisSearch } from './axis-search.js';
import { termsAlong } from './from-axes.js';
import { type Links, linksFrom } from './links.js';
import { locate } from './native.js';
import { CELLS_PER_SEARCH, noResults } from './nearest.js';
import { quadrilateralsOf } from './quadrilaterals.js';

/** A place that is within this part of a side from a centre's line is on it, so that rounding brings in no neighbour. */
const ON_LINE = 1e-6;

/** Links each place to the four centres of a curvilinear grid that lie around it. */
export function* curvilinearLinks(source: HorizontalGrid, places: Places): Steps<Links> {
  const [rows, columns] = source.shape;
  const lattice = { ...(yield* source.centres()), rows, columns };
  const { count, cornerOf } = yield* quadrilateralsOf(lattice);
  const results = { ...noResults(places.lats.length), fractions: new Float64Array(2 * places.lats.length) };
  for (let firstCell = 0; firstCell < count; firstCell += CELLS_PER_SEARCH) {
    const length = 4 * Math.min(CELLS_PER_SEARCH, count - firstCell);
    const corners = yield* placesAt(lattice, yield* numbersFrom(length, (n) => cornerOf(firstCell + (n >> 2), n & 3)));
    yield* locate({ ...results, search: 'quadrilateral', cells: { ...corners, perCell: 4 }, firstCell, places });
  }
  const { found, fractions } = results;
  const snapped = (part: number) => (part < ON_LINE ? 0 : part > 1 - ON_LINE ? 1 : part);
  return yield* linksFrom(found.length, (n, add) => {
    if (found[n] < 0) return;
    const [s, t] = [snapped(fractions[2 * n]), snapped(fractions[2 * n + 1])];
    add(cornerOf(found[n], 0), (1 - s) * (1 - t));
    add(cornerOf(found[n], 1), s * (1 - t));
    add(cornerOf(found[n], 2), s * t);
    add(cornerOf(found[n], 3), (1 - s) * t);
  });
}

/** Interpolates along the rows of a reduced grid on either side of each place, and then between the two. */
export function* reducedLinks(source: HorizontalGrid, places: Places, isComponent: boolean): Steps<Links> {
  const { lats, lons } = yield* source.centres();
  const starts = yield* rowStartsOf(lats);
  const searches: AxisSearch[] = [];
  for (const [row, start] of starts.entries())
    searches.push(yield* AxisSearch.of(lons.subarray(start, starts[row + 1]), 'longitude'));
  const y = yield* axisFromCentres(
    starts.map((start) => lats[start]),
    'latitude',
  );
  const terms = termsAlong(yield* AxisSearch.of(y.centres, 'latitude'), y, isComponent);
  const found: [number, number][] = [];
  return yield* linksFrom(places.lats.length, (n, add) => {
    let isOutside = !Number.isFinite(places.lats[n] + places.lons[n]);
    found.length = 0;
    for (const { rows, turn } of isOutside ? [] : terms)
      rows(places.lats[n], (row, weight) => {
        const before = found.length;
        if (Math.abs(y.centres[row]) === 90 && !searches[row].isClosed) found.push([starts[row], weight]);
        else
          searches[row].between(places.lons[n] + turn, (at, other) => found.push([starts[row] + at, weight * other]));
        isOutside ||= found.length === before;
      });
    if (!isOutside) for (const [cell, weight] of found) add(cell, weight);
  });
}
