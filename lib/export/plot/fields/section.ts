import { numbersFrom, placeAmong } from '../../../array/indexing/number-lists.js';
import { numbersOf } from '../../../array/read-steps.js';
import { type Coordinate, viewOf } from '../../../labelled/labelled-array.js';
import { pause, type Steps } from '../../../steps.js';
import { coordinateAxis, edgeOf, positionAxis } from '../data/axes.js';
import { isVertical } from '../data/roles.js';
import { type Reader, rangeOf } from '../data/values.js';
import { valueOfPixel } from '../page/axis.js';
import type { Field, Point } from './field.js';
import { type Plane, paintWarped } from './plane.js';

/** More levels than this are drawn by their indexes. */
const MAX_LEVELS = 3000;

/** The known levels of one column, in rising order of height, depth or pressure. */
interface Column {
  readonly levels: Float64Array;
  /** Those between the levels, and the two outer ones. */
  readonly edges: Float64Array;
}

/**
 * A section whose columns each have heights, depths or pressures of their own, as those of a float's profiles or of a
 * terrain-following model have. Nothing if the plane has no such coordinate.
 */
export function* sectionField(given: Plane, reader: Reader): Steps<Field | undefined> {
  const { subset, x, isTransposed } = given;
  const [across, up] = isTransposed ? subset.dimensions : subset.dimensions.toReversed();
  const vertical = subset.coordinates.find((each) => each.dimensions.length === 2 && isVertical(each));
  const isLevel = given.y.coordinate
    ? isVertical(given.y.coordinate)
    : !subset.coordinates.some(({ axis, dimensions }) => axis === 'latitude' && dimensions.includes(up.name));
  const range = vertical && isLevel && up.length <= MAX_LEVELS ? yield* rangeOf(subset, vertical) : undefined;
  if (!vertical || !range) return undefined;
  const y = coordinateAxis(vertical, range, true);
  const levels = yield* positionAxis(up.length, { toEdges: true });
  return {
    x,
    y,
    *paint(raster) {
      const { width, height } = raster;
      const cells = yield* numbersFrom(width, (column) => nearestCell(x.centres, valueOfPixel(x, column, width)));
      const distinct = [...new Set(cells)];
      const columns = yield* columnsAt(vertical, across.name, distinct);
      const placeOf = new Map(distinct.map((cell, n) => [cell, n]));
      const locate = (column: number, row: number, onPlane: Point) => {
        onPlane.x = placeOf.get(cells[column]) as number;
        const { levels: known, edges } = columns[onPlane.x];
        onPlane.y = known[placeAmong(edges, valueOfPixel(y, height - 1 - row, height), true) - 1] ?? Number.NaN;
      };
      // Columns that differ in their levels must not be averaged, so only those that are shown are read.
      const shown = {
        subset: subset.take(across.name, distinct),
        x: yield* positionAxis(distinct.length, { toEdges: true }),
        y: levels,
        isTransposed,
      };
      return yield* paintWarped(shown, { size: { width: distinct.length, height: up.length }, locate }, raster, reader);
    },
  };
}

function nearestCell(centres: Float64Array, value: number): number {
  const direction = Math.sign(centres[centres.length - 1] - centres[0]);
  let [low, high] = [0, centres.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((value - edgeOf(centres, middle)) * direction >= 0) low = middle;
    else high = middle - 1;
  }
  return low;
}

function* columnsAt({ values, dimensions }: Coordinate, across: string, cells: readonly number[]): Steps<Column[]> {
  const byColumn = dimensions[0] === across ? values : values.transpose(0, 1);
  const all = yield* numbersOf(viewOf(byColumn, 0, cells));
  const [, length] = byColumn.shape;
  const columns: Column[] = [];
  for (let n = 0; n < cells.length; n++) {
    columns.push(columnOf(all.subarray(n * length, (n + 1) * length)));
    yield* pause();
  }
  return columns;
}

function columnOf(heights: Float64Array): Column {
  const levels = Float64Array.from(heights.keys())
    .filter((level) => Number.isFinite(heights[level]))
    .sort((a, b) => heights[a] - heights[b]);
  const centres = levels.map((level) => heights[level]);
  return { levels, edges: Float64Array.from({ length: levels.length + 1 }, (_, n) => edgeOf(centres, n)) };
}
