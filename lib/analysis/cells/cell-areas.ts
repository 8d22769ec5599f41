import { computedOnce } from '../../array/computed/computed-array.js';
import { isNumeric } from '../../array/dtype.js';
import { MultiArrayImpl } from '../../array/index.js';
import { inSlices, numbersFrom } from '../../array/indexing/number-lists.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { numbersOf } from '../../array/read-steps.js';
import { resolveReference } from '../../cf/axes.js';
import { wordOf } from '../../cf/axis-type.js';
import { DatasetVariable } from '../../cf/dataset-variable.js';
import { NetcdfError } from '../../errors.js';
import { RADIANS } from '../../geo/longitude.js';
import { labelledArrayOf } from '../../labelled/from-variable.js';
import type { LabelledArray } from '../../labelled/labelled-array.js';
import type { Spanning } from '../../labelled/masked-array.js';
import { coordinateOn } from '../../select/true-degrees.js';
import type { Steps } from '../../steps.js';
import { EARTH_RADIUS, type GridAxis, type HorizontalGrid, type RegularGrid } from './grid.js';
import { GridCache } from './grid-cache.js';
import { findHorizontalGrid, horizontalGridOf } from './horizontal-grid.js';
import { gridAxisOf, regularGrid, repeatedColumns } from './rectilinear.js';
import { bandArea } from './sphere-areas.js';
import { cutBy, traceOf } from './trace.js';

/** Square metres in the units that measures have. */
const SQUARE_METRES = new Map(
  Object.entries({
    m: 1,
    meter: 1,
    metre: 1,
    km: 1e6,
    kilometer: 1e6,
    cm: 1e-4,
    centimeter: 1e-4,
    rad: EARTH_RADIUS ** 2,
    radian: EARTH_RADIUS ** 2,
    sr: EARTH_RADIUS ** 2,
    steradian: EARTH_RADIUS ** 2,
  }),
);

const kept = new GridCache<Float64Array>(64 * 2 ** 20);

/**
 * The area of each cell of a subset in square metres: that of its `cell_measures`, or else that of its geometry, which
 * is 0 for a cell that only repeats another. It is NaN where it is not known. It is the product of the factors that
 * this gives, since a regular grid has one for its rows and one for its columns.
 */
export function* cellAreasOf(subset: LabelledArray): Steps<Spanning[]> {
  const measured = yield* measuredAreas(subset);
  if (measured) return [measured];
  const grid = (yield* findHorizontalGrid(subset)) ?? (yield* bandsOf(subset)) ?? (yield* horizontalGridOf(subset));
  if (grid.kind === 'regular') return yield* regularAreas(subset, grid);
  const repeats = yield* grid.repeats();
  if (repeats) warnOfRepeats(subset);
  const areas = yield* kept.get(
    yield* grid.signature(),
    () => areasOnce(grid, repeats),
    ({ byteLength }) => byteLength,
  );
  if (areas.length > 0 && areas.every(Number.isNaN))
    throw new NetcdfError('UNSUPPORTED', 'the corners of its cells are not known', subset.errorContext);
  return [{ dimensions: grid.dimensions, values: new MultiArrayImpl(grid.shape, areas) }];
}

function* areasOnce(grid: HorizontalGrid, repeats: Uint8Array | undefined): Steps<Float64Array> {
  const areas = yield* grid.areas();
  yield* inSlices(repeats?.length ?? 0, (start, end) => {
    for (let n = start; n < end; n++) if (repeats?.[n]) areas[n] = 0;
  });
  return areas;
}

function warnOfRepeats(subset: LabelledArray): void {
  subset.warn('some cells repeat others, at a seam or in a halo; their area is counted once');
}

/** The variable that `cell_measures` names, cut like the subset. One that is in another file is not there. */
function* measuredAreas(subset: LabelledArray): Steps<Spanning | undefined> {
  const { variable } = subset.parts;
  const name = /\barea:\s*(\S+)/.exec(subset.findAttribute('cell_measures')?.text ?? '')?.[1];
  const measure = name && variable ? resolveReference(variable, name) : undefined;
  if (!(measure instanceof DatasetVariable) || !isNumeric(measure.dtype)) return undefined;
  const whole = labelledArrayOf(measure);
  const traces = whole.dimensions.flatMap((dimension) => traceOf(subset, dimension) ?? []);
  if (traces.length < whole.rank || whole.rank === 0) return undefined;
  const units = wordOf(measure, 'units');
  const factor = SQUARE_METRES.get(
    units.replace(/^square[ _]|s?\s*(\^|\*\*)?\s*[2²]$|s$/g, '').replace('metre', 'meter'),
  );
  if (!factor)
    subset.warn(`the areas in "${measure.name}" are taken as square metres, though their units are "${units}"`);
  const { dimensions, shape, picks } = yield* cutBy(traces, whole.shape);
  function* compute(): Steps<Float64Array> {
    const all = yield* numbersOf(whole);
    return yield* numbersFrom(sizeOf(shape), (n) => all[picks ? picks[n] : n] * (factor ?? 1));
  }
  return { dimensions, values: computedOnce('float64', shape, compute, whole) };
}

/** A zonal mean has whole bands of latitude for its cells, and a meridional one has sectors from pole to pole. */
function* bandsOf(subset: LabelledArray): Steps<RegularGrid | undefined> {
  const [lat, lon] = [coordinateOn(subset, 'latitude'), coordinateOn(subset, 'longitude')];
  if ((lat ?? lon)?.dimensions.length !== 1) return undefined;
  const allOf = (half: number): GridAxis => ({
    centres: Float64Array.of(0),
    starts: Float64Array.of(-half),
    ends: Float64Array.of(half),
  });
  const y = lat ? yield* gridAxisOf(subset, lat, 'latitude') : allOf(90);
  const x = lon ? yield* gridAxisOf(subset, lon, 'longitude') : allOf(180);
  return regularGrid(y, x, [lat?.dimensions[0], lon?.dimensions[0]]);
}

function* regularAreas(subset: LabelledArray, { y, x, dimensions, shape }: RegularGrid): Steps<Spanning[]> {
  const repeats = yield* repeatedColumns(x);
  if (repeats.includes(1)) warnOfRepeats(subset);
  const bands = y.starts.map((south, row) => bandArea(south, y.ends[row]) * EARTH_RADIUS ** 2);
  const widths = x.starts.map((west, column) => (repeats[column] ? 0 : (x.ends[column] - west) * RADIANS));
  const along = (n: number, values: Float64Array) => ({
    dimensions: [dimensions[n]],
    values: new MultiArrayImpl([shape[n]], values),
  });
  if (shape.length === 2) {
    const isEven = widths.every((width) => Math.abs(width - widths[0]) <= 1e-12 * width);
    return isEven
      ? [
          along(
            0,
            bands.map((band) => band * widths[0]),
          ),
        ]
      : [along(0, bands), along(1, widths)];
  }
  const areaAt = (cell: number) => bands[Math.floor(cell / widths.length)] * widths[cell % widths.length];
  return [{ dimensions, values: new MultiArrayImpl(shape, yield* numbersFrom(sizeOf(shape), areaAt)) }];
}
