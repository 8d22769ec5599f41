import { numbersAt } from '../../array/read-steps.js';
import { followsFromMapping } from '../../cf/axes.js';
import { type GridMapping, gridMappingOf } from '../../cf/grid-mapping.js';
import { NetcdfError } from '../../errors.js';
import { degreesBetween } from '../../geo/place-index.js';
import type { Coordinate, LabelledArray } from '../../labelled/labelled-array.js';
import { areSeparate } from '../../select/grids.js';
import { planesDiffer } from '../../select/movement.js';
import { coordinateOn, degreesIn, samplesOf } from '../../select/true-degrees.js';
import type { Steps } from '../../steps.js';
import { gridCellsOf } from './geometry.js';
import type { HorizontalGrid, ProjectedGrid, RegularGrid } from './grid.js';
import { type PlacedCells, placedCellsOf } from './placed-cells.js';
import { axisKindsOf, gridAxisOf, projectedGrid, regularGrid } from './rectilinear.js';
import { cutBy, type Trace, traceOf, wholeOf } from './trace.js';

/** The horizontal grid of a subset. It throws `NOT_FOUND` if nothing says where the values lie. */
export function* horizontalGridOf(subset: LabelledArray): Steps<HorizontalGrid> {
  const grid = yield* findHorizontalGrid(subset);
  if (grid) return grid;
  const reason = 'it has no latitude and longitude, nor a grid_mapping with x and y';
  throw new NetcdfError('NOT_FOUND', reason, subset.errorContext);
}

/** The horizontal grid of a subset, if it has one. */
export function* findHorizontalGrid(subset: LabelledArray): Steps<HorizontalGrid | undefined> {
  const [lat, lon] = yield* degreesIn(subset);
  const isRegular = lat && lon && areSeparate(lat, lon);
  if (isRegular && lat.values.rank + lon.values.rank === 2) return yield* regularGridOf(subset, lat, lon);
  const onPlane = yield* gridOnPlane(subset);
  if (onPlane && (lat?.values.rank !== 2 || !lat.bounds)) return onPlane;
  const placed = (yield* cutOfWhole(subset)) ?? (yield* ownPlaces(subset));
  if (!onPlane) return placed ?? (isRegular ? yield* regularGridOf(subset, lat, lon) : undefined);
  if (`${placed?.dimensions}` !== `${onPlane.dimensions}` || placed?.kind !== 'curvilinear') return onPlane;
  return { ...onPlane, corners: placed.corners, areas: placed.areas };
}

function* regularGridOf(subset: LabelledArray, lat: Coordinate, lon: Coordinate): Steps<RegularGrid> {
  const [y, x] = [yield* gridAxisOf(subset, lat, 'latitude'), yield* gridAxisOf(subset, lon, 'longitude')];
  if (y.centres.some((value) => Math.abs(value) > 90.001))
    throw new NetcdfError('CORRUPT', `${lat.name} has values beyond the poles`, subset.errorContext);
  return regularGrid(y, x, [lat.dimensions[0], lon.dimensions[0]]);
}

/** The grid that x, y and a mapping describe, unless the file has degrees that say something else. */
function* gridOnPlane(subset: LabelledArray): Steps<RegularGrid | ProjectedGrid | undefined> {
  const [y, x] = [coordinateOn(subset, 'y'), coordinateOn(subset, 'x')];
  if (!y || !x || !areSeparate(y, x)) return undefined;
  const [lat, lon] = yield* degreesIn(subset);
  const areStored = lat && lon && lat.values.rank > 1 && !lat.mapping && !followsFromMapping(lat);
  const mapping = lat?.mapping ?? mappingOf(subset, Boolean(areStored));
  if (!mapping) return undefined;
  if (mapping.projection.isLatLon && mapping.unit === 1 && !areStored) return yield* regularGridOf(subset, y, x);
  const kinds = axisKindsOf(mapping);
  const [ys, xs] = [yield* gridAxisOf(subset, y, kinds[0]), yield* gridAxisOf(subset, x, kinds[1])];
  const grid = projectedGrid(ys, xs, mapping, [y.dimensions[0], x.dimensions[0]]);
  return !areStored || (yield* agrees(grid, lat, lon)) ? grid : undefined;
}

function mappingOf({ parts: { variable } }: LabelledArray, isOptional: boolean): GridMapping | undefined {
  try {
    return variable && gridMappingOf(variable);
  } catch (error) {
    if (isOptional && error instanceof NetcdfError) return undefined;
    throw error;
  }
}

/** Whether stored degrees are within a tenth of a cell of where the mapping puts the corners of the grid. */
function* agrees(grid: ProjectedGrid, lat: Coordinate, lon: Coordinate): Steps<boolean> {
  const [rows, columns] = grid.shape;
  if (grid.shape.length < 2 || rows * columns === 0) return false;
  const samples = samplesOf(grid.shape);
  const cells = samples.map(([row, column]) => row * columns + column);
  const storedAt = ({ values, dimensions }: Coordinate) =>
    numbersAt(
      values,
      samples.flatMap((index) => dimensions.map((name) => index[grid.dimensions.indexOf(name)] ?? 0)),
    );
  const [lats, lons] = [yield* storedAt(lat), yield* storedAt(lon)];
  const [centres, corners] = [yield* grid.centres(cells), yield* grid.corners(cells)];
  return cells.every((_, n) => {
    const from = (otherLat: number, otherLon: number) =>
      degreesBetween(centres.lats[n], centres.lons[n], otherLat, otherLon);
    return !(from(lats[n], lons[n]) > from(corners.lats[4 * n], corners.lons[4 * n]) / 7);
  });
}

/** The cells that a subset has of those of its whole variable. */
function* cutOfWhole(subset: LabelledArray): Steps<HorizontalGrid | undefined> {
  const whole = wholeOf(subset);
  if (!whole || subset.parts.ragged) return undefined;
  const trace = (name: string) => traceOf(subset, whole.dimensions[whole.dimOf(name)]);
  const [lat, lon] = yield* degreesIn(whole);
  if (lat && lon && lat.values.rank > 0 && !areSeparate(lat, lon)) return yield* placedGridOf(whole, lat, lon, trace);
  // Stations have cells of a grid with two axes along their one dimension.
  const isVisited = subset.dimensions.some(({ cells }) => cells);
  const uncut = isVisited ? yield* findHorizontalGrid(whole) : undefined;
  const traces = uncut?.dimensions.flatMap((name) => trace(name) ?? []) ?? [];
  if (!uncut || traces.length < uncut.dimensions.length) return undefined;
  const { dimensions, shape, picks } = yield* cutBy(traces, uncut.shape);
  return { ...gridCellsOf(uncut, dimensions, shape, picks), kind: 'mesh' };
}

/** The cells of a subset that was not cut from any that are known. */
function* ownPlaces(subset: LabelledArray): Steps<HorizontalGrid | undefined> {
  const [lat, lon] = yield* degreesIn(subset);
  if (!lat || !lon || areSeparate(lat, lon)) return undefined;
  return yield* placedGridOf(subset, lat, lon, (name) => ({ along: subset.findDimension(name), indexAt: Number }));
}

function* placedGridOf(
  array: LabelledArray,
  allLats: Coordinate,
  allLons: Coordinate,
  trace: (name: string) => Trace | undefined,
): Steps<HorizontalGrid | undefined> {
  if (`${allLats.dimensions}` !== `${allLons.dimensions}`) {
    const [one, other] = [allLats, allLons].map(({ name, dimensions }) => `${name}(${dimensions})`);
    throw new NetcdfError('UNSUPPORTED', `${one} and ${other} do not make a grid`, array.errorContext);
  }
  if (!allLats.dimensions.slice(-2).every(trace)) return undefined;
  const [lat, lon] = yield* withoutSteps(array, [allLats, allLons], trace);
  const traces = lat.dimensions.flatMap((name) => trace(name) ?? []);
  const { kind, geometry } = yield* placedCellsOf(array, lat, lon);
  const { dimensions, shape, picks } = yield* cutBy(traces, lat.values.shape);
  return { ...gridCellsOf(geometry, dimensions, shape, picks), kind: kindOfCut(kind, shape.length) };
}

function kindOfCut(kind: PlacedCells['kind'], rank: number): PlacedCells['kind'] {
  return kind === 'curvilinear' && rank < 2 ? 'mesh' : kind;
}

/** WRF repeats its grid at every time, and a nest may move. Planes that differ and are no times are faces of a cube. */
function* withoutSteps(
  array: LabelledArray,
  degrees: readonly Coordinate[],
  trace: (name: string) => Trace | undefined,
): Steps<readonly Coordinate[]> {
  const [{ name, dimensions }] = degrees;
  if (dimensions.length <= 2) return degrees;
  const [outer, ...inner] = dimensions;
  const own = trace(outer);
  const steps =
    own &&
    array.take(
      outer,
      Array.from({ length: own.along?.length ?? 1 }, (_, n) => own.indexAt(n)),
    );
  const taken = steps ? degrees.map((each) => steps.findCoordinate(each.name) as Coordinate) : degrees;
  const cut = degrees.map((each, n) => (dimensions.length === taken[n].dimensions.length ? taken[n] : each));
  if ((yield* planesDiffer(cut[0].values, inner.length)) || (yield* planesDiffer(cut[1].values, inner.length))) {
    const isTime = /time/i.test(outer) || array.coordinateOf(outer)?.axis === 'time';
    if (own && !isTime) return degrees;
    const reason = `${name} changes along ${outer}; select one step of that first`;
    throw new NetcdfError('UNSUPPORTED', reason, array.errorContext);
  }
  const planes = cut.map((each) => ({
    ...each,
    dimensions: inner,
    values: each.values.slice(0, 0),
    bounds: each.bounds?.slice(0, 0),
  }));
  return yield* withoutSteps(array, planes, trace);
}
