import { computedOnce } from '../array/computed/computed-array.js';
import type { MultiArray } from '../array/index.js';
import { inSlices, positionsWhere } from '../array/indexing/number-lists.js';
import { sizeOf } from '../array/indexing/shape.js';
import { numbersAt, numbersOf } from '../array/read-steps.js';
import { featureTypeOf } from '../cf/feature-type.js';
import { advice, NetcdfError } from '../errors.js';
import { normalLongitude } from '../geo/longitude.js';
import { degreesBetween } from '../geo/place-index.js';
import type { Coordinate, LabelledArray } from '../labelled/labelled-array.js';
import type { Spanning } from '../labelled/masked-array.js';
import { maskedTo, withMask } from '../labelled/masks.js';
import { pause, type Steps } from '../steps.js';
import { endsOf } from './along.js';
import { type PlaceSearch, placeSearchOf, type Span } from './grids.js';
import { checkFixed, isMoving, planeOf } from './movement.js';
import { Ruler } from './ruler.js';
import { numberFor, textOf, valuesIn, type Wanted } from './selector.js';
import { KM_PER_DEGREE, type PlaceLimits, type Tolerances } from './tolerance.js';

/** How far `float32` or a projection may have moved a degree off its round value, as a part of that. */
const ROUNDING = 2 ** -23;

/** Stations have no cells that reach to their neighbours, so one that is further off than this brings a warning. */
const FAR_STATION: PlaceLimits = { arc: 500 / KM_PER_DEGREE };

/** A place in degrees. */
interface Place {
  readonly lat: number;
  readonly lon: number;
}

/** The latitude and the longitude that vary along a subset. */
export function degreesOf(subset: LabelledArray): [Coordinate, Coordinate] {
  const [lat, lon] = ['latitude', 'longitude'].map((axis) =>
    subset.coordinates.find((each) => each.axis === axis && each.dimensions.length > 0),
  );
  if (lat && lon) return [lat, lon];
  throw new NetcdfError('NOT_FOUND', 'it has no latitude and longitude to search, nor a grid_mapping with x and y');
}

/** Selects where latitude and longitude can only be searched together. */
export function* onGrid(subset: LabelledArray, lat: Wanted, lon: Wanted, tolerances: Tolerances): Steps<LabelledArray> {
  const [north, east] = [lat, lon].map((wanted) => valuesIn(wanted).map(textOf).join('..') || 'any');
  const nothing = (reason: string) =>
    new NetcdfError('INVALID_RANGE', `there is no cell at latitude ${north}, longitude ${east}: ${reason}`);
  if (!('each' in lat) && !('each' in lon))
    return yield* inBox(subset, endsOf('latitude', lat), endsOf('longitude', lon), nothing);

  const degrees = degreesOf(subset);
  const grid = yield* placeSearchOf(subset, ...degrees);
  if (!('each' in lat && 'each' in lon && lat.each.length === 1 && lon.each.length === 1)) {
    const reason = `latitude and longitude are searched together along ${grid.dimensions.join(' and ')}`;
    const remedy = advice('for several places, use {points}');
    throw new NetcdfError('INVALID_ARGUMENT', `${reason}, so give one value for each, or ranges${remedy}`);
  }
  const place = { lat: numberFor('latitude', lat.each[0]), lon: numberFor('longitude', lon.each[0]) };
  const limits = tolerances.ofPlace(...degrees, false);
  const [cell] = yield* cellsAt(subset, grid, [place], limits, (_, reason) => nothing(reason ?? grid.extent()));
  return taken(
    subset,
    grid,
    cell.length === 1 ? yield* atSamePlaces(degrees, cell) : cell.map((position) => [position]),
  );
}

function taken(
  subset: LabelledArray,
  { dimensions }: PlaceSearch,
  positions: readonly ArrayLike<number>[],
): LabelledArray {
  return positions.reduce((part, list, n) => part.take(dimensions[n], list), subset);
}

/** The rectangle that holds the cells of a box, with a mask of which those are. */
function* inBox(
  subset: LabelledArray,
  lat: Span,
  lon: Span,
  nothing: (reason: string) => NetcdfError,
): Steps<LabelledArray> {
  const degrees = degreesOf(subset);
  const grid = yield* placeSearchOf(subset, ...degrees);
  const positions = yield* grid.cover(lat, lon);
  const isEmpty = positions.some((list) => list.length === 0);
  if (yield* isMoving(degrees, isEmpty ? undefined : positions)) {
    const isInside = yield* boxTest(degrees[0].values, degrees[1].values, lat, lon);
    const inside = yield* positionsWhere(degrees[0].values.size, isInside);
    if (inside.length === 0) throw nothing('the grid moves, and never gets there');
    return yield* maskedTo(subset, degrees[0], inside);
  }
  if (isEmpty) throw nothing(grid.extent());
  const rectangle = taken(subset, grid, positions);
  return grid.dimensions.length < 2 ? rectangle : withMask(rectangle, boxMask(rectangle, grid.dimensions, lat, lon));
}

/** Reads latitudes and longitudes, to tell by its position whether each place is in a box. */
function* boxTest(north: MultiArray, east: MultiArray, lat: Span, lon: Span): Steps<(n: number) => boolean> {
  const lats = yield* numbersOf(north);
  const hasLat = new Ruler(lats).rangeTest(lat[0], lat[1]);
  const lons = yield* numbersOf(east);
  const hasLon = new Ruler(lons, true).rangeTest(lon[0], lon[1]);
  return (n) => hasLat(lats[n]) && hasLon(lons[n]);
}

/** For each of some positions, all that have its place, as a station's observations do in a plain list. */
export function* atSamePlaces(degrees: readonly Coordinate[], positions: readonly number[]): Steps<number[][]> {
  const [lats, lons] = [yield* numbersOf(degrees[0].values), yield* numbersOf(degrees[1].values)];
  const keyOf = (n: number) => `${lats[n]} ${lons[n]}`;
  const wantedLats = new Set(positions.map((n) => lats[n]));
  const lists = new Map(positions.map((n) => [keyOf(n), [] as number[]]));
  yield* inSlices(lats.length, (start, end) => {
    for (let n = start; n < end; n++) if (wantedLats.has(lats[n])) lists.get(keyOf(n))?.push(n);
  });
  return positions.map((n) => lists.get(keyOf(n)) ?? []);
}

/**
 * The nearest cell to each place, as its position along each dimension of the grid.
 * @param refusal - the error for a place that has none: one that is far outside, or else too far for the reason given
 */
export function* cellsAt(
  subset: LabelledArray,
  grid: PlaceSearch,
  places: readonly Place[],
  limits: PlaceLimits,
  refusal: (n: number, reason?: string) => NetcdfError,
): Steps<number[][]> {
  const isBounded = limits.arc !== undefined || (limits.lat !== undefined && limits.lon !== undefined);
  if (grid.prepare) yield* grid.prepare();
  const cells: number[][] = [];
  for (const { lat, lon } of places) {
    const cell = grid.locate(lat, lon, isBounded);
    if (!cell) {
      yield* checkFixed(degreesOf(subset));
      throw refusal(cells.length);
    }
    cells.push(cell);
    yield* pause();
  }
  yield* checkFixed(degreesOf(subset), cells);
  const isLimited = Object.values(limits).some((limit) => limit !== undefined);
  if (!isLimited && !featureTypeOf(subset.parts.variable)) return cells;
  const [lats, lons] = yield* centresOf(subset, grid, cells);
  const found = places.map((_, n) => ({ lat: lats[n], lon: lons[n] }));
  const far = places.findIndex((place, n) => !isWithin(place, found[n], isLimited ? limits : FAR_STATION));
  if (far < 0) return cells;
  const { lat, lon } = places[far];
  const nearest = describeFound(places[far], found[far]);
  if (isLimited) throw refusal(far, `the nearest is ${nearest}${advice('widen {tolerance}')}`);
  subset.warn(`the nearest to ${lat}, ${lon} is ${nearest}${advice('say how far to look with {tolerance}')}`);
  return cells;
}

function describeFound(asked: Place, { lat, lon }: Place): string {
  const km = degreesBetween(asked.lat, asked.lon, lat, lon) * KM_PER_DEGREE;
  return `at ${+lat.toPrecision(7)}, ${+lon.toPrecision(7)}, ${+km.toPrecision(4)} km away`;
}

function* centresOf(subset: LabelledArray, grid: PlaceSearch, cells: readonly number[][]): Steps<Float64Array[]> {
  const centres: Float64Array[] = [];
  for (const { dimensions, values } of degreesOf(subset)) {
    const indexes = cells.flatMap((cell) => dimensions.map((name) => cell[grid.dimensions.indexOf(name)] ?? 0));
    centres.push(yield* numbersAt(values, indexes));
  }
  return centres;
}

function isWithin(asked: Place, found: Place, { lat, lon, arc }: PlaceLimits): boolean {
  const slack = ROUNDING * Math.max(1, Math.abs(found.lat), Math.abs(found.lon));
  const fits = (distance: number, limit = Number.POSITIVE_INFINITY) => Math.abs(distance) <= limit + slack;
  return (
    fits(found.lat - asked.lat, lat) &&
    fits(normalLongitude(found.lon - asked.lon), lon) &&
    fits(degreesBetween(asked.lat, asked.lon, found.lat, found.lon), arc)
  );
}

/** Which cells of a rectangle lie in a box. It is worked out only if it is read, since a projection takes its time. */
function boxMask(rectangle: LabelledArray, dimensions: readonly string[], lat: Span, lon: Span): Spanning {
  const degrees = degreesOf(rectangle);
  const planes = degrees.map(({ values }) => planeOf(values));
  const [rows, width] = planes[0].shape;
  const rowsAtOnce = Math.ceil((degrees[0].mapping ? 2 ** 11 : 2 ** 19) / width);
  function* work(): Steps<Uint8Array> {
    const inside = new Uint8Array(sizeOf(planes[0].shape));
    for (let row = 0; row < rows; row += rowsAtOnce) {
      const [north, east] = planes.map((plane) => plane.clip(0, row, Math.min(rowsAtOnce, rows - row)));
      const isInside = yield* boxTest(north, east, lat, lon);
      yield* inSlices(north.size, (start, end) => {
        for (let n = start; n < end; n++) if (isInside(n)) inside[row * width + n] = 1;
      });
    }
    return inside;
  }
  return { dimensions, values: computedOnce('uint8', [rows, width], work) };
}
