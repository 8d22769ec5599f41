import { inSlices } from '../../array/indexing/number-lists.js';
import { sizeOf } from '../../array/indexing/shape.js';
import type { Steps } from '../../steps.js';
import { cellRange } from '../cells/geometry.js';
import type { Corners, HorizontalGrid, RegularGrid } from '../cells/grid.js';
import { repeatedColumns } from '../cells/rectilinear.js';
import { addColumns, addRows, columnRanges, rowRanges, type SortedRanges } from './axis-overlaps.js';
import { LinkCollector } from './link-collector.js';
import { linksFrom, type Weights } from './links.js';
import { type Overlaps, overlapsOf } from './native.js';
import { CELLS_PER_SEARCH } from './nearest.js';

/** The addon hands back about this many overlaps at a time, which it copies while the event loop waits. */
const OVERLAPS_AT_ONCE = 2 ** 19;

/** Takes overlaps, by the numbers of the cells in their whole grids. */
type Take = (overlaps: Overlaps) => Steps;

/** The area that each cell of a target shares with each of a source. A cell that repeats another shares none. */
export function* conservativeWeights(source: HorizontalGrid, target: HorizontalGrid): Steps<Weights> {
  if (source.kind === 'regular' && target.kind === 'regular') return yield* betweenRegular(source, target);
  const links = new LinkCollector(sizeOf(target.shape));
  const repeats = source.kind === 'regular' ? undefined : yield* source.repeats();
  const take: Take = function* ({ polygons, others, areas: weights }) {
    const [sources, targets] = target.kind === 'regular' ? [polygons, others] : [others, polygons];
    if (repeats) yield* renumber(sources, (cell) => (repeats[cell] ? -1 : cell));
    yield* links.add({ sources, targets, weights });
  };
  if (target.kind === 'regular') yield* withRegular(source, target, take);
  else if (source.kind === 'regular') yield* withRegular(target, source, take, yield* repeatedColumns(source.x));
  else yield* withPolygons(target, source, take);
  const sourceWidth = 'x' in source ? source.x.centres.length : (source.shape.at(-1) ?? 1);
  return { cells: yield* links.finish(), sourceWidth };
}

function* betweenRegular(source: RegularGrid, { y, x }: RegularGrid): Steps<Weights> {
  const sourceRows = yield* rowRanges(source.y);
  const sourceColumns = yield* columnRanges(source.x, yield* repeatedColumns(source.x));
  const rows = yield* linksFrom(y.starts.length, (n, add) => addRows(sourceRows, y.starts[n], y.ends[n], add));
  const columns = yield* linksFrom(x.starts.length, (n, add) => addColumns(sourceColumns, x.starts[n], x.ends[n], add));
  return { products: [{ rows, columns }] };
}

function* withRegular(grid: HorizontalGrid, regular: RegularGrid, take: Take, leftOut?: Uint8Array): Steps {
  const [rows, columns] = [yield* rowRanges(regular.y), yield* columnRanges(regular.x, leftOut)];
  const [width, pieces] = [regular.x.starts.length, columns.starts.length];
  const cellAt = (n: number) => rows.positions[Math.floor(n / pieces)] * width + columns.positions[n % pieces];
  const finer = Math.max(1, sizeOf(regular.shape) / sizeOf(grid.shape));
  yield* forEachPart(grid, Math.ceil(OVERLAPS_AT_ONCE / 8 / finer), function* (polygons, first) {
    const isOfBoxes = grid.kind === 'reduced';
    const found = yield* isOfBoxes
      ? boxOverlaps(polygons, rows, columns, width)
      : overlapsOf({ polygons, others: { rows, columns } });
    if (!isOfBoxes) yield* renumber(found.others, cellAt);
    yield* renumber(found.polygons, (cell) => first + cell);
    yield* take(found);
  });
}

/** The cells of a reduced grid have parallels for sides too. */
function* boxOverlaps(
  { lats, lons }: Corners,
  rows: SortedRanges,
  columns: SortedRanges,
  width: number,
): Steps<Overlaps> {
  const { starts, sources, weights } = yield* linksFrom(lats.length / 4, (n, add) =>
    addRows(rows, lats[4 * n], lats[4 * n + 2], (row, band) =>
      addColumns(columns, lons[4 * n], lons[4 * n + 2], (column, angle) => add(row * width + column, band * angle)),
    ),
  );
  const polygons = new Int32Array(sources.length);
  yield* inSlices(starts.length - 1, (start, end) => {
    for (let n = start; n < end; n++) polygons.fill(n, starts[n], starts[n + 1]);
  });
  return { polygons, others: sources, areas: weights };
}

function withPolygons(grid: HorizontalGrid, other: HorizontalGrid, take: Take): Steps {
  return forEachPart(other, CELLS_PER_SEARCH, (others, firstOther) =>
    forEachPart(grid, CELLS_PER_SEARCH, function* (polygons, first) {
      const found = yield* overlapsOf({ polygons, others });
      yield* renumber(found.others, (cell) => firstOther + cell);
      yield* renumber(found.polygons, (cell) => first + cell);
      yield* take(found);
    }),
  );
}

function* forEachPart(grid: HorizontalGrid, length: number, work: (corners: Corners, first: number) => Steps): Steps {
  const size = sizeOf(grid.shape);
  for (let first = 0; first < size; first += length)
    yield* work(yield* grid.corners(yield* cellRange(first, Math.min(size, first + length))), first);
}

function renumber(cells: Int32Array, numberOf: (cell: number) => number): Steps {
  return inSlices(cells.length, (start, end) => {
    for (let n = start; n < end; n++) cells[n] = numberOf(cells[n]);
  });
}
