import { type MultiArray, MultiArrayProxy } from '../../array/index.js';
import { inSlices, placeAmong, positionsWhere } from '../../array/indexing/number-lists.js';
import { wholeSelection } from '../../array/indexing/selection.js';
import { ConcreteIndexMap } from '../../array/maps/index-map.js';
import { viewOf } from '../../labelled/labelled-array.js';
import { placesLink } from '../../select/stations.js';
import type { Steps } from '../../steps.js';
import { type AxisLinks, type Links, linksOfTargets, sourcesOf, type Weights } from './links.js';
import type { Planes } from './planes.js';

/** Cells are read one by one if the box around them has this many times more, and they are no more than `most`. */
const SCATTERED = { ratio: 32, most: 2 ** 16 };
/** Columns that are nearer to each other than this are read with those between, which costs less than picking them. */
const COLUMN_GAP = 64;

/** The part of a source's planes that some targets take from. */
export interface Window {
  /** The source's other dimensions, and then the part's rows and columns, or its cells as one row. */
  readonly values: MultiArray;
  /** The weights of those targets, in which the part's first cell is at `firstRow` and `firstColumn`. */
  readonly weights: Weights;
  readonly firstRow: number;
  readonly firstColumn: number;
}

/** What a run of a target's rows needs of a source; nothing if they all lie outside it. */
export function* windowFor(
  planes: Planes,
  weights: Weights,
  rows: { first: number; count: number; width: number },
): Steps<Window | undefined> {
  if ('products' in weights) {
    const products = weights.products.map((each) => ({
      ...each,
      rows: linksOfTargets(each.rows, rows.first, rows.count),
    }));
    return yield* windowOfProducts(planes.values, products);
  }
  const cells = linksOfTargets(weights.cells, rows.first * rows.width, rows.count * rows.width);
  return sourcesOf(cells).length > 0 ? yield* windowOfCells(planes, cells, weights.sourceWidth) : undefined;
}

function* windowOfProducts(source: MultiArray, products: readonly AxisLinks[]): Steps<Window | undefined> {
  const [down, across] = [source.rank - 2, source.rank - 1];
  const tiles = source.tilesOf(wholeSelection(source.shape));
  const rows = yield* usedBy(
    products.map((each) => each.rows),
    source.shape[down],
    tiles ? Math.max(COLUMN_GAP, tiles[down].length) : 1,
  );
  const columns = yield* usedBy(
    products.map((each) => each.columns),
    source.shape[across],
    Math.max(COLUMN_GAP, tiles?.[across].length ?? 0),
  );
  if (rows.length === 0 || columns.length === 0) return undefined;
  const renumbered: AxisLinks[] = [];
  for (const each of products)
    renumbered.push({ rows: yield* among(rows, each.rows), columns: yield* among(columns, each.columns) });
  return {
    values: picked(picked(source, down, rows), across, columns),
    weights: { products: renumbered },
    firstRow: 0,
    firstColumn: 0,
  };
}

function picked(array: MultiArray, dim: number, rising: Float64Array): MultiArray {
  const isRun = rising[rising.length - 1] - rising[0] < rising.length;
  return isRun ? array.clip(dim, rising[0], rising.length) : viewOf(array, dim, rising);
}

/** The positions that links lead to, and those between two of them that are at most `gap` apart. */
function* usedBy(lists: readonly Links[], length: number, gap: number): Steps<Float64Array> {
  const marks = new Uint8Array(length);
  for (const links of lists) for (const position of sourcesOf(links)) marks[position] = 1;
  const used = yield* positionsWhere(length, (n) => marks[n] === 1);
  for (let n = 1; n < used.length; n++) if (used[n] - used[n - 1] <= gap) marks.fill(1, used[n - 1], used[n]);
  return yield* positionsWhere(length, (n) => marks[n] === 1);
}

/** The same links, with each source counted by its place in a rising list. */
function* among(list: ArrayLike<number>, links: Links): Steps<Links> {
  const [first] = links.starts;
  const sources = sourcesOf(links).slice();
  yield* inSlices(sources.length, (start, end) => {
    for (let n = start; n < end; n++) sources[n] = placeAmong(list, sources[n]);
  });
  return { starts: links.starts.map((start) => start - first), sources, weights: links.weights.subarray(first) };
}

function* windowOfCells(planes: Planes, cells: Links, sourceWidth: number): Steps<Window> {
  const sources = sourcesOf(cells);
  let [low, high, firstColumn, lastColumn] = [sources[0], sources[0], sourceWidth, 0];
  yield* inSlices(sources.length, (start, end) => {
    for (let n = start; n < end; n++) {
      low = Math.min(low, sources[n]);
      high = Math.max(high, sources[n]);
      firstColumn = Math.min(firstColumn, sources[n] % sourceWidth);
      lastColumn = Math.max(lastColumn, sources[n] % sourceWidth);
    }
  });
  const firstRow = Math.floor(low / sourceWidth);
  const [rows, columns] = [Math.floor(high / sourceWidth) - firstRow + 1, lastColumn - firstColumn + 1];
  if (sources.length <= SCATTERED.most && sources.length * SCATTERED.ratio < rows * columns)
    return yield* scatteredWindow(planes, cells, sourceWidth);
  const { values, outerRank } = planes;
  const band = values.rank - outerRank === 2 ? values.clip(outerRank, firstRow, rows) : values;
  return {
    values: band.clip(values.rank - 1, firstColumn, columns),
    weights: { cells, sourceWidth },
    firstRow,
    firstColumn,
  };
}

/** Lists the few cells that are wanted, as one row. */
function* scatteredWindow({ values, outerRank }: Planes, cells: Links, sourceWidth: number): Steps<Window> {
  const wanted = [...new Set(sourcesOf(cells).toSorted())];
  const places = [wanted.map((cell) => Math.floor(cell / sourceWidth)), wanted.map((cell) => cell % sourceWidth)];
  const dims = [...values.shape.keys()].slice(outerRank);
  const listed = new ConcreteIndexMap(undefined, placesLink(dims, places.slice(-dims.length)));
  return {
    values: new MultiArrayProxy(values, listed),
    weights: { cells: yield* among(wanted, cells), sourceWidth: wanted.length },
    firstRow: 0,
    firstColumn: 0,
  };
}
