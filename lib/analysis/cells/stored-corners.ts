import type { MultiArray } from '../../array/index.js';
import { inSlices } from '../../array/indexing/number-lists.js';
import { boundsOf } from '../../array/indexing/selection.js';
import { numbersAt, numbersOf } from '../../array/read-steps.js';
import { degreesBetween } from '../../geo/place-index.js';
import type { Steps } from '../../steps.js';
import { emptyCorners } from './geometry.js';
import type { CellNumbers, Corners, Places } from './grid.js';
import { polygonAreas } from './sphere-areas.js';

/** How many cells tell whether bounds can be trusted. */
const SAMPLES = 32;

/** The orders in which writers list four corners: round the cell as CF asks, row by row, and one more. */
const ORDERS = [
  [0, 1, 2, 3],
  [0, 1, 3, 2],
  [0, 2, 1, 3],
];

/** Gives the corners of some cells. */
export type CornerReader = (cells: CellNumbers) => Steps<Corners>;

/** The corners in the bounds of a latitude and a longitude; nothing if they do not lie around the centres. */
export function* storedCorners(bounds: readonly MultiArray[], centres: Places): Steps<CornerReader | undefined> {
  const count = Math.min(SAMPLES, centres.lats.length);
  const cells = Array.from({ length: count }, (_, n) => Math.floor(((n + 0.37) * centres.lats.length) / count));
  const perCell = bounds[0].shape[bounds[0].rank - 1];
  const indexes = cells.flatMap((cell) =>
    Array.from({ length: perCell }, (_, k) => indexOf(cell * perCell + k, bounds[0].shape)).flat(),
  );
  const stored = { lats: yield* numbersAt(bounds[0], indexes), lons: yield* numbersAt(bounds[1], indexes), perCell };
  let best = { order: Array.from({ length: perCell }, (_, k) => k), area: 0 };
  for (const order of perCell === 4 ? ORDERS : [best.order]) {
    const sample = yield* cornersFrom(stored, [...cells.keys()], 0, order);
    const area = (yield* polygonAreas(sample)).reduce((sum, each) => sum + (each || 0), 0);
    if (area > 1.5 * best.area) best = { order, area };
  }
  const astray = cells.filter((cell, n) => isAstray(stored, n, centres.lats[cell], centres.lons[cell]));
  return best.area > 0 && astray.length <= count / 2 ? (wanted) => read(bounds, wanted, best.order) : undefined;
}

function indexOf(position: number, shape: readonly number[]): number[] {
  let rest = position;
  const last = (length: number) => {
    const index = rest % length;
    rest = Math.floor(rest / length);
    return index;
  };
  return shape.toReversed().map(last).reverse();
}

function isAstray({ lats, lons, perCell }: Corners, n: number, lat: number, lon: number): boolean {
  const at = n * perCell;
  const across = Math.max(...[1, 2].map((k) => degreesBetween(lats[at], lons[at], lats[at + k], lons[at + k])));
  return degreesBetween(lat, lon, lats[at], lons[at]) > 2 * across;
}

function* read(bounds: readonly MultiArray[], cells: CellNumbers, order: readonly number[]): Steps<Corners> {
  if (cells.length === 0) return emptyCorners(0, order.length);
  const perRow = bounds[0].size / bounds[0].shape[0] / order.length;
  const [first, last] = boundsOf(cells).map((cell) => Math.floor(cell / perRow));
  const [lats, lons] = bounds.map((each) => each.clip(0, first, last - first + 1));
  const stored = { lats: yield* numbersOf(lats), lons: yield* numbersOf(lons) };
  return yield* cornersFrom(stored, cells, first * perRow, order);
}

/** A missing corner after the third is one that the cell does not have. */
function* cornersFrom(stored: Places, cells: CellNumbers, firstCell: number, order: readonly number[]): Steps<Corners> {
  const perCell = order.length;
  const { lats, lons } = emptyCorners(cells.length, perCell);
  yield* inSlices(cells.length, (start, end) => {
    for (let n = start; n < end; n++) {
      for (let k = 0, to = n * perCell; k < perCell; k++, to++) {
        const from = (cells[n] - firstCell) * perCell + order[k];
        const isKnown = Math.abs(stored.lats[from]) <= 91 && Math.abs(stored.lons[from]) <= 720;
        lats[to] = isKnown ? Math.max(-90, Math.min(90, stored.lats[from])) : k > 2 ? lats[to - 1] : Number.NaN;
        lons[to] = isKnown ? stored.lons[from] : k > 2 ? lons[to - 1] : Number.NaN;
      }
    }
  });
  return { lats, lons, perCell };
}
