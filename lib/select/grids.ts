import { inSlices, numbersFrom, positionsWhere } from '../array/indexing/number-lists.js';
import { numbersOf } from '../array/read-steps.js';
import type { GridMapping } from '../cf/grid-mapping.js';
import { NetcdfError } from '../errors.js';
import { normalLongitude, RADIANS } from '../geo/longitude.js';
import { degreesBetween, PlaceIndex } from '../geo/place-index.js';
import { Proj4Projection } from '../geo/projections/proj4-projection.js';
import type { Coordinate, LabelledArray } from '../labelled/labelled-array.js';
import { atOnce, pause, type Steps } from '../steps.js';
import { planeOf } from './movement.js';
import { reachAlong } from './numbers.js';
import { Ruler } from './ruler.js';

/** How far the way to degrees and back may move a grid's edge, in a projection's kilometres or degrees. */
const ROUND_TRIP = 1e-4;

/** A range of degrees; an end that is `undefined` is open. */
export type Span = readonly (number | undefined)[];

/** The horizontal dimensions of a subset, searched by latitude and longitude. */
export interface PlaceSearch {
  readonly dimensions: readonly string[];
  /** What the grid covers, for a message. */
  extent(): string;
  /** Does beforehand, in steps, whatever `locate` would take long over. */
  prepare?(): Steps;
  /** The position of the nearest cell along each dimension; none for a point far outside, unless that is allowed. */
  locate(lat: number, lon: number, atAnyDistance: boolean): number[] | undefined;
  /** For each dimension, the positions that hold the cells of a box. */
  cover(lat: Span, lon: Span): Steps<ArrayLike<number>[]>;
}

/** Whether latitude and longitude each have a dimension to themselves. */
export function areSeparate(lat: Coordinate | undefined, lon: Coordinate | undefined): boolean {
  const dimensions = [lat, lon].flatMap((coordinate) => coordinate?.dimensions ?? []);
  return (
    [lat, lon].every((coordinate) => (coordinate?.dimensions.length ?? 0) <= 1) &&
    new Set(dimensions).size === dimensions.length
  );
}

/** Reads what is needed to search a subset by latitude and longitude. A grid with steps is that of the first. */
export function* placeSearchOf(subset: LabelledArray, lat: Coordinate, lon: Coordinate): Steps<PlaceSearch> {
  const { mapping } = lat;
  const [y, x] = lat.dimensions.map((name) => subset.coordinateOf(name));
  if (mapping && y && x) {
    return projectedSearch(mapping, [y, x], [yield* rulerOf(y), yield* rulerOf(x)]);
  }
  if (areSeparate(lat, lon) && lat.dimensions.length === 1 && lon.dimensions.length === 1) {
    return regularSearch([lat, lon], [yield* rulerOf(lat), yield* rulerOf(lon)]);
  }
  if (lat.dimensions.length === 0 || `${lat.dimensions}` !== `${lon.dimensions}`) {
    throw new NetcdfError(
      'UNSUPPORTED',
      `${lat.name}(${lat.dimensions}) and ${lon.name}(${lon.dimensions}) do not make a grid`,
    );
  }
  const [lats, lons] = [yield* numbersOf(planeOf(lat.values)), yield* numbersOf(planeOf(lon.values))];
  return new CurvilinearSearch(
    lat.dimensions.slice(-2),
    lat.values.shape.slice(-2),
    new Ruler(lats),
    new Ruler(lons, true),
  );
}

function* rulerOf({ values, axis }: Coordinate): Steps<Ruler> {
  return new Ruler(yield* numbersOf(values), axis === 'longitude');
}

function extentOf(lat: Ruler, lon: Ruler): string {
  return `latitude ${lat.extent} and longitude ${lon.extent}`;
}

function nearestCell(
  axes: readonly Coordinate[],
  rulers: readonly Ruler[],
  point: readonly number[],
  atAnyDistance: boolean,
): number[] | undefined {
  const tolerance = atAnyDistance ? Number.POSITIVE_INFINITY : undefined;
  const cell = axes.map((axis, n) => rulers[n].nearest(point[n], reachAlong(axis, point[n], tolerance)));
  return cell.every((position) => position !== undefined) ? cell : undefined;
}

function regularSearch(axes: readonly Coordinate[], rulers: readonly Ruler[]): PlaceSearch {
  return {
    dimensions: axes.map((axis) => axis.dimensions[0]),
    extent: () => extentOf(rulers[0], rulers[1]),
    locate: (lat, lon, atAnyDistance) => nearestCell(axes, rulers, [lat, lon], atAnyDistance),
    cover: (...spans) => atOnce(() => spans.map(([low, high], n) => rulers[n].between(low, high))),
  };
}

function projectedSearch(
  { projection, unit }: GridMapping,
  axes: readonly Coordinate[],
  rulers: readonly Ruler[],
): PlaceSearch {
  const [[minY, maxY], [minX, maxX]] = rulers.map((ruler) => (ruler.ends ?? [0, 0]).map((end) => end * unit));
  const area = () => projection.projToLatLonBB({ minX, minY, maxX, maxY });
  // A rotated grid's x is an angle, and may be counted from either side.
  const isAngular = projection instanceof Proj4Projection && projection.isAngular;
  const [ys, xs] = [rulers[0], isAngular ? new Ruler(rulers[1].values, true) : rulers[1]];
  const cover = ([low, high]: Span, [west, east]: Span) => {
    const whole = area();
    if (!whole) return [[], []];
    const [south, north] = [low ?? -90, high ?? 90].sort((a, b) => a - b);
    const box = {
      south: Math.max(south, whole.south),
      north: Math.min(north, whole.north),
      west: west ?? whole.west,
      east: east ?? whole.east,
    };
    const rect = box.south <= box.north ? projection.latLonToProjBB(box) : undefined;
    if (!rect) return [[], []];
    const between = (ruler: Ruler, min: number, max: number) =>
      ruler.between((min - ROUND_TRIP) / unit, (max + ROUND_TRIP) / unit);
    return [between(ys, rect.minY, rect.maxY), between(xs, rect.minX, rect.maxX)];
  };
  return {
    dimensions: axes.map((axis) => axis.dimensions[0]),
    extent() {
      const { south, north, west, east } = area() ?? {};
      const [s, n, w, e] = [south, north, west, east].map((degrees) => degrees?.toFixed(2));
      return `latitude runs from ${s} to ${n} and longitude from ${w} to ${e}`;
    },
    locate(lat, lon, atAnyDistance) {
      const { x, y } = projection.latLonToProj({ lat, lon });
      return nearestCell(axes, [ys, xs], [y / unit, x / unit], atAnyDistance);
    },
    cover: (lat, lon) => atOnce(() => cover(lat, lon)),
  };
}

/** Cells that each have a latitude and a longitude of their own, along two dimensions or, like stations, along one. */
class CurvilinearSearch implements PlaceSearch {
  readonly #index: PlaceIndex;
  #scatteredReach = 1;

  constructor(
    readonly dimensions: readonly string[],
    private readonly shape: readonly number[],
    private readonly lats: Ruler,
    private readonly lons: Ruler,
  ) {
    this.#index = new PlaceIndex(lats.values, lons.values);
  }

  *prepare(): Steps {
    yield* this.#index.build();
    if (this.shape.length === 1)
      this.#scatteredReach = Math.max(1, (2 * (yield* this.#diagonal())) / Math.sqrt(this.shape[0]));
  }

  extent(): string {
    return extentOf(this.lats, this.lons);
  }

  locate(lat: number, lon: number, atAnyDistance: boolean): number[] | undefined {
    const nearest = this.#index.nearest(lat, lon);
    return nearest && (atAnyDistance || nearest.degrees <= this.#reachOf(nearest.index))
      ? this.#cellAt(nearest.index)
      : undefined;
  }

  *cover([south, north]: Span, [west, east]: Span): Steps<ArrayLike<number>[]> {
    const hasLat = this.lats.rangeTest(south, north);
    yield* pause();
    const hasLon = this.lons.rangeTest(west, east);
    const [lats, lons] = [this.lats.values, this.lons.values];
    const width = this.shape[this.shape.length - 1];
    const [rows, columns] = [new Uint8Array(lats.length / (width || 1)), new Uint8Array(width)];
    yield* inSlices(lats.length, (start, end) => {
      for (let n = start; n < end; n++) {
        if (hasLat(lats[n]) && hasLon(lons[n])) rows[Math.floor(n / width)] = columns[n % width] = 1;
      }
    });
    const positions: ArrayLike<number>[] = [];
    for (const marks of [rows, columns].slice(-this.shape.length))
      positions.push(yield* positionsWhere(marks.length, (n) => marks[n] === 1));
    return positions;
  }

  #cellAt(index: number): number[] {
    return this.shape.length === 1 ? [index] : [Math.floor(index / this.shape[1]), index % this.shape[1]];
  }

  /** How far from a cell still counts as near it: as far as its furthest neighbour. */
  #reachOf(index: number): number {
    const [lats, lons] = [this.lats.values, this.lons.values];
    if (this.shape.length === 1) return this.#scatteredReach;
    const width = this.shape[1];
    const column = index % width;
    const neighbours = [index - width, index + width, column > 0 ? index - 1 : -1, column < width - 1 ? index + 1 : -1];
    const distances = neighbours.map((other) => degreesBetween(lats[index], lons[index], lats[other], lons[other]));
    return Math.max(0, ...distances.filter(Number.isFinite)) || 1;
  }

  /** Roughly how many degrees the places are spread over. */
  *#diagonal(): Steps<number> {
    const [south, north] = this.lats.ends ?? [0, 0];
    const first = this.lons.values.find(Number.isFinite) ?? 0;
    const lons = this.lons.values;
    const [west, east] = new Ruler(yield* numbersFrom(lons.length, (n) => normalLongitude(lons[n] - first))).ends ?? [
      0, 0,
    ];
    return Math.hypot(north - south, (east - west) * Math.cos(((south + north) / 2) * RADIANS));
  }
}
