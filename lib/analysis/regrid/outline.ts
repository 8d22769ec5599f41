import { numbersFrom, positionsWhere } from '../../array/indexing/number-lists.js';
import type { Steps } from '../../steps.js';
import type { ProjectedGrid } from '../cells/grid.js';

/** A line whose ends are both off the earth is tried at this many places between them. */
const SAMPLES = 16;

/** The cell at a position along a row or a column. */
type CellAt = (line: number, position: number) => number;

/**
 * The first and the last cell that is on the earth, in each row and each column of a projected grid: its rim, or the
 * limb of a satellite's disc. It has no cells if too few are on the earth to be found.
 */
export function* outlineOf(grid: ProjectedGrid): Steps<Float64Array> {
  const [rows, columns] = [grid.y.centres.length, grid.x.centres.length];
  const ofRows = yield* endsOfLines(grid, rows, columns, (row, column) => row * columns + column);
  const ofColumns = yield* endsOfLines(grid, columns, rows, (column, row) => row * columns + column);
  return yield* numbersFrom(ofRows.length + ofColumns.length, (n) => ofRows[n] ?? ofColumns[n - ofRows.length]);
}

/** Finds both ends of all lines at once, by halving the way from a cell on the earth to one that is not. */
function* endsOfLines(grid: ProjectedGrid, lines: number, length: number, cellAt: CellAt): Steps<Float64Array> {
  const inside = new Float64Array(2 * lines).fill(Number.NaN);
  const outside = yield* numbersFrom(2 * lines, (end) => (end & 1 ? length : -1));
  function* probe(isOpen: (end: number) => boolean, positionOf: (end: number) => number): Steps<boolean> {
    const ends = yield* positionsWhere(2 * lines, isOpen);
    const { lats } = yield* grid.corners(
      yield* numbersFrom(ends.length, (n) => cellAt(ends[n] >> 1, positionOf(ends[n]))),
    );
    ends.forEach((end, n) => {
      const isOnEarth = !Number.isNaN(lats[4 * n] + lats[4 * n + 1] + lats[4 * n + 2] + lats[4 * n + 3]);
      (isOnEarth ? inside : outside)[end] = positionOf(end);
    });
    return ends.length > 0;
  }
  for (let sample = 0; sample <= SAMPLES; sample++) {
    const depth = Math.round((sample * (length - 1)) / SAMPLES);
    yield* probe(
      (end) => Number.isNaN(inside[end]),
      (end) => (end & 1 ? length - 1 - depth : depth),
    );
  }
  const hasGap = (end: number) => Math.abs(inside[end] - outside[end]) > 1;
  while (yield* probe(hasGap, (end) => Math.floor((inside[end] + outside[end]) / 2)));
  const found = yield* positionsWhere(2 * lines, (end) => !Number.isNaN(inside[end]));
  return yield* numbersFrom(found.length, (n) => cellAt(found[n] >> 1, inside[found[n]]));
}
