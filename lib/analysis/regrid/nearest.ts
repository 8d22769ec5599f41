import { numbersFrom } from '../../array/indexing/number-lists.js';
import { sizeOf } from '../../array/indexing/shape.js';
import type { Steps } from '../../steps.js';
import { cellRange, placesAt } from '../cells/geometry.js';
import type { CellNumbers, HorizontalGrid, Places } from '../cells/grid.js';
import { type Links, linksFrom } from './links.js';
import { type LocateJob, locate } from './native.js';

/** A grid is searched in parts of this many cells, so that its corners need not all be in memory. */
export const CELLS_PER_SEARCH = 2 ** 19;

/** A place without a cell reaches this part of the way to its fourth neighbour: past the corners of a square. */
const REACH = 0.75;

/** Results that any cell improves on. */
export function noResults(count: number): Pick<LocateJob, 'found' | 'scores'> {
  return { found: new Int32Array(count).fill(-1), scores: new Float64Array(count).fill(Number.POSITIVE_INFINITY) };
}

/** Links each place that lies in some cell of a grid to the nearest centre. */
export function* nearestLinks(source: HorizontalGrid, places: Places): Steps<Links> {
  const count = places.lats.length;
  const nearest = noResults(count);
  if (source.kind !== 'points') {
    const holders = noResults(count);
    yield* searchParts(source, (cells) => source.corners(cells), { ...holders, places, search: 'holder' });
    nearest.scores.set(yield* numbersFrom(count, (n) => (holders.found[n] < 0 ? 0 : Number.POSITIVE_INFINITY)));
  }
  const repeats = yield* source.repeats();
  function* centresOf(cells: CellNumbers): Steps<Places> {
    const { lats, lons } = yield* source.centres(cells);
    return {
      lons,
      lats: repeats ? yield* numbersFrom(lats.length, (n) => (repeats[cells[n]] ? Number.NaN : lats[n])) : lats,
    };
  }
  yield* searchParts(source, centresOf, { ...nearest, places, search: 'nearest' });
  const reaches = source.kind === 'points' ? yield* squaredReaches(yield* source.centres(), nearest.found) : undefined;
  return yield* linksFrom(count, (n, add) => {
    if (nearest.found[n] >= 0 && !(reaches && nearest.scores[n] > reaches[n])) add(nearest.found[n], 1);
  });
}

function* searchParts(
  { shape }: HorizontalGrid,
  cellsOf: (cells: CellNumbers) => Steps<LocateJob['cells']>,
  job: Omit<LocateJob, 'cells' | 'firstCell'>,
): Steps {
  for (let firstCell = 0; firstCell < sizeOf(shape); firstCell += CELLS_PER_SEARCH) {
    const numbers = yield* cellRange(firstCell, Math.min(sizeOf(shape), firstCell + CELLS_PER_SEARCH));
    yield* locate({ ...job, cells: yield* cellsOf(numbers), firstCell });
  }
}

/** How far some of the centres reach: by their own spacing, or by the usual one where they lie in lines. */
function* squaredReaches(centres: Places, wanted: Int32Array): Steps<Float64Array> {
  const sample = Array.from({ length: 101 }, (_, n) => Math.floor((n * centres.lats.length) / 101));
  const cells = yield* numbersFrom(sample.length + wanted.length, (n) => sample[n] ?? wanted[n - sample.length]);
  const results = noResults(cells.length);
  const rank = Math.min(5, centres.lats.length);
  yield* locate({
    ...results,
    search: 'nearest',
    rank,
    cells: centres,
    firstCell: 0,
    places: yield* placesAt(centres, cells),
  });
  const known = results.scores.slice(0, sample.length).filter(Number.isFinite).sort();
  const usual = known[known.length >> 1] ?? 0;
  const spacings = results.scores.subarray(sample.length);
  return yield* numbersFrom(
    wanted.length,
    (n) => REACH ** 2 * Math.max(usual, Number.isFinite(spacings[n]) ? spacings[n] : 0),
  );
}
