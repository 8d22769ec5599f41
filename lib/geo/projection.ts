import { invalidArgument } from '../errors.js';
import { checkOptions } from '../options.js';
import { type LatLonRect, latLonBounds, type ProjectionRect, projectedBounds } from './bounding-boxes.js';

/** A place on the earth, in degrees. */
export interface LatLonPoint {
  lat: number;
  lon: number;
}

/** A place on a projection's plane, in km. */
export interface ProjectionPoint {
  x: number;
  y: number;
}

/** Many points, as two lists of the same length: latitudes and longitudes, or x and y. */
export type PointLists<List = Float32Array | Float64Array | number[]> = readonly [List, List];

/** Which of two lists holds the latitudes and which the longitudes; 0 and 1 by default. */
export interface ListOrder {
  readonly latIndex?: number;
  readonly lonIndex?: number;
}

/** The attributes of a CF grid mapping, by name. */
export type ProjectionParameters = Readonly<Record<string, string | number | readonly number[]>>;

/**
 * A map projection. A subclass gives its parameters, `forward`, `inverse`, `crossSeam` and `constructCopy`, and has
 * all the rest. A point that has no image gives Infinity.
 */
export abstract class Projection {
  /** The radius of the spherical earth, in km. */
  static readonly EARTH_RADIUS = 6371.229;
  /** The parameter that names the kind of projection. */
  static readonly ATTR_NAME = 'grid_mapping_name';
  static readonly INDEX_LAT = 0;
  static readonly INDEX_LON = 1;
  static readonly INDEX_X = 0;
  static readonly INDEX_Y = 1;
  static readonly PI = Math.PI;
  static readonly PI_OVER_2 = Math.PI / 2;
  static readonly PI_OVER_4 = Math.PI / 4;
  /** The heading of a table whose rows are `toString()`. */
  static readonly header = row('Name', 'Class', 'Parameters');

  #name: string | undefined;
  #mapArea: ProjectionRect | undefined;

  /** The name of the class, which a bundler cannot change. */
  abstract readonly className: string;
  /** The kind of projection, for a person. */
  abstract readonly projectionTypeLabel: string;
  abstract readonly projectionParameters: ProjectionParameters;

  /** Whether the line between two points crosses the cut in the plane. */
  abstract crossSeam(a: ProjectionPoint, b: ProjectionPoint): boolean;
  /** A new projection with the same parameters. */
  abstract constructCopy(): Projection;
  protected abstract forward(lat: number, lon: number, result: ProjectionPoint): void;
  protected abstract inverse(x: number, y: number, result: LatLonPoint): void;

  get name(): string {
    return this.#name ?? this.className;
  }

  setName(name: string): void {
    if (typeof name !== 'string') throw invalidArgument('name', 'a string', name);
    this.#name = name;
  }

  /** Whether x and y are longitude and latitude themselves. */
  get isLatLon(): boolean {
    return false;
  }

  /** The area that a map shows at first: until one is set, 3000 km each way from x = y = 0. */
  get defaultMapArea(): ProjectionRect {
    return { ...(this.#mapArea ?? { minX: -3000, minY: -3000, maxX: 3000, maxY: 3000 }) };
  }

  setDefaultMapArea(area: ProjectionRect): void {
    const [minX, minY, maxX, maxY] = numbersIn('area', area, ['minX', 'minY', 'maxX', 'maxY']);
    this.#mapArea = { minX, minY, maxX, maxY };
  }

  /** The default area, in degrees. */
  get defaultMapAreaLL(): LatLonRect | undefined {
    return this.projToLatLonBB(this.defaultMapArea);
  }

  /** Projects a point, into `result` if that is given. */
  latLonToProj(point: Readonly<LatLonPoint>, result?: ProjectionPoint): ProjectionPoint;
  /** Projects many points into `to`, which may be `from`, or else into new lists of doubles. */
  latLonToProj(from: PointLists, to?: undefined, order?: ListOrder): PointLists<Float64Array>;
  latLonToProj<To extends PointLists>(from: PointLists, to: To, order?: ListOrder): To;
  latLonToProj(from: Readonly<LatLonPoint> | PointLists, to?: ProjectionPoint | PointLists, order: ListOrder = {}) {
    if (!isLists(from)) {
      const result = (to as ProjectionPoint | undefined) ?? { x: 0, y: 0 };
      const [lat, lon] = numbersIn('the point', from, ['lat', 'lon']);
      this.forward(lat, lon, result);
      return result;
    }
    const [xs, ys] = destinationFor(from, to);
    const [lats, lons] = inOrder(from, order);
    const point = { x: 0, y: 0 };
    for (let n = 0; n < lats.length; n++) {
      this.forward(lats[n], lons[n], point);
      xs[n] = point.x;
      ys[n] = point.y;
    }
    return to ?? [xs, ys];
  }

  /** Finds a point of the plane on the earth, into `result` if that is given. Longitudes lie in [-180, 180]. */
  projToLatLon(point: Readonly<ProjectionPoint>, result?: LatLonPoint): LatLonPoint;
  /** Does so for many points, into `to`, which may be `from`, or else into new lists of doubles. */
  projToLatLon(from: PointLists): PointLists<Float64Array>;
  projToLatLon<To extends PointLists>(from: PointLists, to: To): To;
  projToLatLon(from: Readonly<ProjectionPoint> | PointLists, to?: LatLonPoint | PointLists) {
    if (!isLists(from)) {
      const result = (to as LatLonPoint | undefined) ?? { lat: 0, lon: 0 };
      const [x, y] = numbersIn('the point', from, ['x', 'y']);
      this.inverse(x, y, result);
      return result;
    }
    const [lats, lons] = destinationFor(from, to);
    const [xs, ys] = from;
    const point = { lat: 0, lon: 0 };
    for (let n = 0; n < xs.length; n++) {
      this.inverse(xs[n], ys[n], point);
      lats[n] = point.lat;
      lons[n] = point.lon;
    }
    return to ?? [lats, lons];
  }

  /** @internal `projToLatLon` without its checks, for the millions of points of a grid that lies on the map. */
  placeInGrid(x: number, y: number, result: LatLonPoint): void {
    this.inverse(x, y, result);
  }

  /** The rectangle that holds the image of a box, curved edges and all; none if no part of it has an image. */
  latLonToProjBB(box: LatLonRect): ProjectionRect | undefined {
    numbersIn('the box', box, ['south', 'west', 'north', 'east']);
    return projectedBounds(this, box);
  }

  /** The box that holds a rectangle of the plane; one with a pole inside goes all the way round. */
  projToLatLonBB(rect: ProjectionRect): LatLonRect | undefined {
    numbersIn('the rectangle', rect, ['minX', 'minY', 'maxX', 'maxY']);
    return latLonBounds(this, rect);
  }

  /** netCDF-Java's older name for `projToLatLonBB`. */
  getLatLonBoundingBox(rect: ProjectionRect): LatLonRect | undefined {
    return this.projToLatLonBB(rect);
  }

  paramsToString(): string {
    return Object.entries(this.projectionParameters)
      .map(([name, value]) => `${name}=${value}`)
      .join(' ');
  }

  /** Whether the other is of the same class, with the same parameters. Names and map areas do not count. */
  equals(other: unknown): boolean {
    return (
      other instanceof Projection &&
      other.className === this.className &&
      other.paramsToString() === this.paramsToString()
    );
  }

  /** A copy that also has this one's name and default map area. */
  clone(): this {
    const copy = this.constructCopy();
    copy.#name = this.#name;
    copy.#mapArea = this.#mapArea;
    return copy as this;
  }

  toString(): string {
    return row(this.name, this.className, this.paramsToString());
  }
}

function row(name: string, className: string, parameters: string): string {
  return `${name.padEnd(20)} ${className.padEnd(20)} ${parameters}`;
}

function isLists(value: unknown): value is PointLists {
  return Array.isArray(value);
}

function numbersIn<Key extends string>(
  name: string,
  given: Readonly<Record<Key, number>>,
  keys: readonly Key[],
): number[] {
  const numbers = keys.map((key) => given?.[key]);
  if (numbers.every((value) => typeof value === 'number')) return numbers;
  throw invalidArgument(name, `an object with the numbers ${keys.join(', ')}`, given);
}

function destinationFor(from: PointLists, to: unknown): PointLists {
  const isList = (list: unknown) => Array.isArray(list) || list instanceof Float64Array || list instanceof Float32Array;
  const length = from[0]?.length;
  const check = (name: string, lists: unknown) => {
    if (isLists(lists) && lists.length === 2 && lists.every((list) => isList(list) && list.length === length))
      return lists;
    throw invalidArgument(name, 'two arrays of floats, each with a number for every point', lists);
  };
  check('from', from);
  return to === undefined ? [new Float64Array(length), new Float64Array(length)] : check('to', to);
}

function inOrder(lists: PointLists, order: ListOrder): PointLists {
  checkOptions(order, ['latIndex', 'lonIndex']);
  const { latIndex = order.lonIndex === 0 ? 1 : 0, lonIndex = 1 - latIndex } = order;
  if (lists[latIndex] && lists[lonIndex] && latIndex !== lonIndex) return [lists[latIndex], lists[lonIndex]];
  throw invalidArgument('latIndex and lonIndex', '0 and 1, in either order', [latIndex, lonIndex]);
}
