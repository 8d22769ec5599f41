import { describeValue, NetcdfError } from '../../errors.js';
import { type Crs, isAngular, loadProj4, type Terms } from '../crs/crs.js';
import { normalLongitude, RADIANS } from '../longitude.js';
import { degreesBetween } from '../place-index.js';
import { type LatLonPoint, Projection, type ProjectionParameters, type ProjectionPoint } from '../projection.js';
import { type Convert, checkedInverse } from './checked-inverse.js';

/** The gap on the ground, in degrees, that a point may show after going there and back. */
const ROUND_TRIP = 1e-3;

/** The projections whose x goes on round the earth, as from 0 to 360 degrees, so that a place has many images. */
const REPEATS = /^(merc|cea|eqc|mill)$/;

/** proj4 takes a standard parallel of 0 for one that is not given. This is 0.1 mm from it. */
const NEARLY_ZERO = 1e-9;

/** Any projection that proj4 knows. Where its plane is in degrees, so are x and y. */
export class Proj4Projection extends Projection {
  readonly className = 'Proj4Projection';
  readonly #definition: string;
  readonly #forward: Convert;
  readonly #inverse: Convert;
  /** Kilometres in the unit that proj4 works in. */
  readonly #unit: number;
  #formulas?: InstanceType<ReturnType<typeof loadProj4>['Proj']>;

  /** The false origin and the axes are applied here, since proj4 leaves them out of some projections. */
  constructor(
    readonly crs: Crs,
    readonly projectionParameters: ProjectionParameters,
  ) {
    super();
    checkTerms(crs);
    this.#definition = definitionOf(crs);
    this.#unit = isAngular(crs.terms) ? 1 : 1e-3;
    try {
      const converter = loadProj4()(this.#definition);
      this.#forward = orNowhere((point) => converter.forward(point));
      const inverse = orNowhere((point) => converter.inverse(point));
      const repeats = isAngular(crs.terms) || REPEATS.test(`${crs.terms.proj}`);
      this.#inverse = repeats ? inverse : checkedInverse(inverse, this.#forward, startsOf(crs));
    } catch (cause) {
      const reason = `proj4 does not know the projection ${describeValue(this.#definition)}`;
      throw new NetcdfError('UNSUPPORTED', reason, { cause });
    }
  }

  /** Whether x and y are degrees, true or rotated. */
  get isAngular(): boolean {
    return isAngular(this.crs.terms);
  }

  get projectionTypeLabel(): string {
    return `${this.projectionParameters[Projection.ATTR_NAME] ?? 'proj4'}`.replaceAll('_', ' ');
  }

  override get isLatLon(): boolean {
    return this.crs.terms.proj === 'longlat' && this.crs.primeMeridian === 0;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Proj4Projection &&
      other.#definition === this.#definition &&
      other.crs.axes === this.crs.axes &&
      other.crs.falseOrigin.x === this.crs.falseOrigin.x &&
      other.crs.falseOrigin.y === this.crs.falseOrigin.y
    );
  }

  /** Halves the way over the earth again and again: across a seam, the ends' images never come together. */
  crossSeam(a: ProjectionPoint, b: ProjectionPoint): boolean {
    const gap = (p: ProjectionPoint, q: ProjectionPoint) => Math.hypot(p.x - q.x, p.y - q.y);
    let ends = [a, b].map((point) => ({ ...this.projToLatLon(point), x: point.x, y: point.y }));
    for (let round = 0; round < 24; round++) {
      const [from, to] = ends;
      const place = { lat: (from.lat + to.lat) / 2, lon: from.lon + normalLongitude(to.lon - from.lon) / 2 };
      const middle = { ...place, ...this.latLonToProj(place) };
      ends = gap(from, middle) > gap(middle, to) ? [from, middle] : [middle, to];
    }
    return !(gap(ends[0], ends[1]) <= gap(a, b) / 100 + 1e-6);
  }

  constructCopy(): Proj4Projection {
    return new Proj4Projection(this.crs, this.projectionParameters);
  }

  /** @internal For a projection or a rotation whose axes point east and north, with no datum shift. */
  override placeInGrid(x: number, y: number, result: LatLonPoint): void {
    this.#formulas ??= new (loadProj4().Proj)(this.#definition);
    const { falseOrigin } = this.crs;
    const unit = 1 / this.#unit;
    const place = this.#formulas.inverse({ x: (x - falseOrigin.x) * unit, y: (y - falseOrigin.y) * unit });
    result.lat = place ? place.y / RADIANS : Number.NaN;
    result.lon = place ? normalLongitude(place.x / RADIANS) : Number.NaN;
  }

  protected forward(lat: number, lon: number, result: ProjectionPoint): void {
    const [x, y] = this.#forward(normalLongitude(lon), lat);
    // Some formulas give the hidden side of the earth an image too, on top of the side that is seen.
    const [backLon, backLat] = this.#inverse(x, y);
    const isSeen = degreesBetween(lat, lon, backLat, backLon) < ROUND_TRIP;
    const none = Number.isNaN(lat + lon) ? Number.NaN : Number.POSITIVE_INFINITY;
    const { falseOrigin, axes } = this.crs;
    const [east, north] = [x * this.#unit + falseOrigin.x, y * this.#unit + falseOrigin.y];
    result.x = isSeen ? along(axes[0], east, north) : none;
    result.y = isSeen ? along(axes[1], east, north) : none;
  }

  protected inverse(x: number, y: number, result: LatLonPoint): void {
    const { falseOrigin, axes } = this.crs;
    const east = along(axes[0], x, 0) + along(axes[1], y, 0);
    const north = along(axes[0], 0, x) + along(axes[1], 0, y);
    const [lon, lat] = this.#inverse((east - falseOrigin.x) / this.#unit, (north - falseOrigin.y) / this.#unit);
    result.lat = lat;
    result.lon = normalLongitude(lon);
  }
}

/** The part of a vector that lies along an axis, which is one of the letters e, w, n and s. */
function along(axis: string, east: number, north: number): number {
  return axis === 'e' ? east : axis === 'w' ? -east : axis === 'n' ? north : -north;
}

/** proj4 answers NaN, or a wrong place, for what is refused here. */
function checkTerms({ terms, earth }: Crs): void {
  const fail = (reason: string) => new NetcdfError('CORRUPT', `the grid mapping ${reason}`);
  if (!(earth.b > 0 && earth.b <= earth.a)) throw fail(`has an earth with semi-axes of ${earth.a} and ${earth.b} m`);
  for (const [key, value] of Object.entries(terms)) {
    const isWrong = key.includes('lat_') ? Math.abs(Number(value)) > 90 : /^(k_0|h)$/.test(key) && Number(value) <= 0;
    if (isWrong || Number.isNaN(value)) throw fail(`has an impossible ${key} of ${value}`);
  }
  if (terms.proj === 'cea' && terms.lat_ts === undefined) throw fail('lacks lat_ts, the parallel of true scale');
  if (/^(lcc|aea|eqdc)$/.test(`${terms.proj}`) && Number(terms.lat_1) + Number(terms.lat_2) === 0)
    throw fail(`has no cone: its standard parallels are ${terms.lat_1} and ${terms.lat_2}`);
}

function definitionOf({ terms, earth, primeMeridian, toWgs84 }: Crs): string {
  const meridian = 'lonc' in terms ? 'lonc' : 'lon_0';
  const all: Terms = {
    ...terms,
    ...(terms.proj === 'longlat'
      ? { pm: primeMeridian }
      : { [meridian]: Number(terms[meridian] ?? 0) + primeMeridian }),
    ...(terms.lat_1 === 0 && { lat_1: NEARLY_ZERO }),
    ...(terms.lat_2 === 0 && { lat_2: NEARLY_ZERO }),
    ...(toWgs84 && { towgs84: toWgs84 }),
    ...(terms.proj === 'somerc' && { rf: earth.a / (earth.a - earth.b) }),
    a: earth.a,
    b: earth.b,
    ...(terms.proj === 'eqc' && { b: earth.a }),
    // proj4's polyconic for a sphere is wrong more than 90 degrees south of its origin; that for an ellipsoid is not.
    ...(terms.proj === 'poly' && { b: Math.min(earth.b, earth.a - 1e-3) }),
  };
  return Object.entries(all)
    .map(([key, value]) => (value === true ? `+${key}` : `+${key}=${value}`))
    .join(' ');
}

/** Far from its meridian, proj4's polyconic gives a place on the wrong side of a parallel's circle, or none. */
function startsOf({ terms, primeMeridian }: Crs): (x: number) => number[][] {
  if (terms.proj !== 'poly') return () => [];
  const meridian = Number(terms.lon_0 ?? 0) + primeMeridian;
  return (x) => [0, 60, -60, 80, -80].map((lat) => [meridian + 120 * Math.sign(x), lat]);
}

/** proj4 has several ways to say that a point has no image: it throws, or gives null, NaN or Infinity. */
function orNowhere(convert: (point: [number, number]) => number[]): Convert {
  return (first, second) => {
    try {
      const point = Number.isFinite(first + second) ? convert([first, second]) : [];
      if (Number.isFinite(point[0]) && Number.isFinite(point[1])) return point;
    } catch {}
    return [Number.NaN, Number.NaN];
  };
}
