import type { MultiArray } from '../../array/index.js';
import { sizeOf } from '../../array/shape.js';
import { advice, NetcdfError } from '../../errors.js';
import { normalLongitude } from '../../geo/longitude.js';
import { degreesBetween } from '../../geo/place-index.js';
import { pause, type Steps } from '../../steps.js';
import { LazyArray } from '../lazy-array.js';
import type { Spanning } from '../masked-array.js';
import { inSlices, positionsWhere } from '../passes.js';
import { numbersAt, numbersOf } from '../reading.js';
import type { Coordinate, Subset } from '../subset.js';
import { endsOf } from './along.js';
import { type Grid, gridOf, isMoving, planeOf, type Span } from './grids.js';
import { maskedTo, withMask } from './masks.js';
import { Ruler } from './ruler.js';
import { numberFor, textOf, valuesIn, type Wanted } from './selector.js';
import { KM_PER_DEGREE, type PlaceLimits, type Tolerances } from './tolerance.js';

/** How far `float32` or a projection may have moved a degree off its round value, as a part of that. */
const ROUNDING = 2 ** -23;

/** A place in degrees. */
interface Place {
  readonly lat: number;
  readonly lon: number;
}

/** The latitude and the longitude that vary along a subset. */
export function degreesOf(subset: Subset): [Coordinate, Coordinate] {
  const [lat, lon] = ['latitude', 'longitude'].map((axis) =>
    subset.coordinates.find((each) => each.axis === axis && each.dimensions.length > 0),
  );
  if (lat && lon) return [lat, lon];
  throw new NetcdfError('NOT_FOUND', 'it has no latitude and longitude to search, nor a grid_mapping with x and y');
}

/** Selects where latitude and longitude can only be searched together. */
export function* onGrid(subset: Subset, lat: Wanted, lon: Wanted, tolerances: Tolerances): Steps<Subset> {
  const [north, east] = [lat, lon].map((wanted) => valuesIn(wanted).map(textOf).join('..') || 'any');
  const nothing = (reason: string) =>
    new NetcdfError('INVALID_RANGE', `there is no cell at latitude ${north}, longitude ${east}: ${reason}`);
  if (!('each' in lat) && !('each' in lon))
    return yield* inBox(subset, endsOf('latitude', lat), endsOf('longitude', lon), nothing);

  const degrees = degreesOf(subset);
  const grid = yield* gridOf(subset, ...degrees);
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
    cell.length === 1 ? [yield* atSamePlace(degrees, cell[0])] : cell.map((position) => [position]),
  );
}

function taken(subset: Subset, { dimensions }: Grid, positions: readonly ArrayLike<number>[]): Subset {
  return positions.reduce((part, list, n) => part.take(dimensions[n], list), subset);
}

/** The rectangle that holds the cells of a box, with a mask of which those are. */
function* inBox(subset: Subset, lat: Span, lon: Span, nothing: (reason: string) => NetcdfError): Steps<Subset> {
  const degrees = degreesOf(subset);
  if (`${degrees[0].dimensions}` === `${degrees[1].dimensions}` && (yield* isMoving(degrees))) {
    const isInside = yield* boxTest(degrees[0].values, degrees[1].values, lat, lon);
    const positions = yield* positionsWhere(degrees[0].values.size, isInside);
    if (positions.length === 0) throw nothing('the grid moves, and never gets there');
    return yield* maskedTo(subset, degrees[0], positions);
  }
  const grid = yield* gridOf(subset, ...degrees);
  const positions = yield* grid.cover(lat, lon);
  if (positions.some((list) => list.length === 0)) throw nothing(grid.extent());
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

/** In a plain list of observations, all those of a station have its place. */
function* atSamePlace(degrees: readonly Coordinate[], position: number): Steps<Float64Array> {
  const [lats, lons] = [yield* numbersOf(degrees[0].values), yield* numbersOf(degrees[1].values)];
  return yield* positionsWhere(lats.length, (n) => lats[n] === lats[position] && lons[n] === lons[position]);
}

/**
 * The nearest cell to each place, as its position along each dimension of the grid.
 * @param refusal - the error for a place that has none: one that is far outside, or else too far for the reason given
 */
export function* cellsAt(
  subset: Subset,
  grid: Grid,
  places: readonly Place[],
  limits: PlaceLimits,
  refusal: (n: number, reason?: string) => NetcdfError,
): Steps<number[][]> {
  const isBounded = limits.arc !== undefined || (limits.lat !== undefined && limits.lon !== undefined);
  if (grid.prepare) yield* grid.prepare();
  const cells: number[][] = [];
  for (const { lat, lon } of places) {
    const cell = grid.locate(lat, lon, isBounded);
    if (!cell) throw refusal(cells.length);
    cells.push(cell);
    yield* pause();
  }
  if (Object.values(limits).every((limit) => limit === undefined)) return cells;
  const [lats, lons] = yield* centresOf(subset, grid, cells);
  places.forEach((place, n) => {
    const found = { lat: lats[n], lon: lons[n] };
    if (isWithin(place, found, limits)) return;
    const km = degreesBetween(place.lat, place.lon, found.lat, found.lon) * KM_PER_DEGREE;
    const [lat, lon, away] = [found.lat, found.lon, km].map((value, k) => +value.toPrecision(k < 2 ? 7 : 4));
    throw refusal(n, `the nearest is at ${lat}, ${lon}, ${away} km away${advice('widen {tolerance}')}`);
  });
  return cells;
}

function* centresOf(subset: Subset, grid: Grid, cells: readonly number[][]): Steps<Float64Array[]> {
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
function boxMask(rectangle: Subset, dimensions: readonly string[], lat: Span, lon: Span): Spanning {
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
  return { dimensions, values: new LazyArray('uint8', [rows, width], work) };
}
