import { invalidArgument } from '../../errors.js';
import { checkOptions } from '../../options.js';
import { normalLongitude, RADIANS } from '../longitude.js';
import { type LatLonPoint, Projection, type ProjectionParameters, type ProjectionPoint } from '../projection.js';

/** What defines a `TransverseMercator`. Angles are in degrees and lengths in km. */
export interface TransverseMercatorOptions {
  /** The latitude of the origin; 40 by default. */
  readonly originLat?: number;
  /** The central meridian, where the cylinder touches the earth; -105 by default. */
  readonly tangentLon?: number;
  /** The scale along the central meridian; 0.9996 by default. */
  readonly scale?: number;
  /** Added to every x. */
  readonly falseEasting?: number;
  /** Added to every y. */
  readonly falseNorthing?: number;
  /** `Projection.EARTH_RADIUS` by default. */
  readonly earthRadius?: number;
}

type Settings = { -readonly [Key in keyof TransverseMercatorOptions]-?: number };

const DEFAULTS: Settings = {
  originLat: 40,
  tangentLon: -105,
  scale: 0.9996,
  falseEasting: 0,
  falseNorthing: 0,
  earthRadius: Projection.EARTH_RADIUS,
};

/** How near the sine of the distance from the central meridian may come to 1. */
const SINGULAR = 1e-6;

/** The transverse Mercator projection of a sphere, from Snyder's "Map Projections Used by the U.S. Geological Survey". */
export class TransverseMercator extends Projection {
  readonly className = 'TransverseMercator';
  readonly projectionTypeLabel = 'Transverse mercator';
  readonly #settings = { ...DEFAULTS };

  constructor(options: TransverseMercatorOptions = {}) {
    super();
    checkOptions(options, Object.keys(DEFAULTS));
    for (const key of Object.keys(DEFAULTS) as (keyof Settings)[]) this.#set(key, options[key] ?? DEFAULTS[key]);
  }

  get originLat(): number {
    return this.#settings.originLat;
  }
  get tangentLon(): number {
    return this.#settings.tangentLon;
  }
  get scale(): number {
    return this.#settings.scale;
  }
  get falseEasting(): number {
    return this.#settings.falseEasting;
  }
  get falseNorthing(): number {
    return this.#settings.falseNorthing;
  }
  get earthRadius(): number {
    return this.#settings.earthRadius;
  }

  setOriginLat(lat: number): void {
    this.#set('originLat', lat);
  }
  setTangentLon(lon: number): void {
    this.#set('tangentLon', lon);
  }
  setScale(scale: number): void {
    this.#set('scale', scale);
  }
  setFalseEasting(km: number): void {
    this.#set('falseEasting', km);
  }
  setFalseNorthing(km: number): void {
    this.#set('falseNorthing', km);
  }

  get projectionParameters(): ProjectionParameters {
    const { originLat, tangentLon, scale, falseEasting, falseNorthing, earthRadius } = this.#settings;
    const isShifted = falseEasting !== 0 || falseNorthing !== 0;
    return {
      [Projection.ATTR_NAME]: 'transverse_mercator',
      longitude_of_central_meridian: tangentLon,
      latitude_of_projection_origin: originLat,
      scale_factor_at_central_meridian: scale,
      earth_radius: earthRadius * 1000,
      ...(isShifted && { false_easting: falseEasting, false_northing: falseNorthing, units: 'km' }),
    };
  }

  /** The seam is the far half of the equator, where y jumps from one end of the plane to the other. */
  crossSeam(a: ProjectionPoint, b: ProjectionPoint): boolean {
    if ([a.x, a.y, b.x, b.y].some((value) => Math.abs(value) === Number.POSITIVE_INFINITY)) return true;
    const [first, second] = [a.y - this.falseNorthing, b.y - this.falseNorthing];
    return first * second < 0 && Math.abs(first - second) > 2 * this.earthRadius;
  }

  constructCopy(): TransverseMercator {
    return new TransverseMercator(this.#settings);
  }

  /** Plain data for JSON or `postMessage`, which the constructor takes back. */
  toJSON(): Required<TransverseMercatorOptions> {
    return { ...this.#settings };
  }

  protected forward(lat: number, lon: number, result: ProjectionPoint): void {
    const { originLat, tangentLon, scale, falseEasting, falseNorthing, earthRadius } = this.#settings;
    const fromMeridian = (lon - tangentLon) * RADIANS;
    const cosLat = Math.cos(lat * RADIANS);
    const sine = cosLat * Math.sin(fromMeridian);
    if (1 - Math.abs(sine) < SINGULAR) {
      result.x = result.y = Number.POSITIVE_INFINITY;
      return;
    }
    const along = Math.atan2(Math.sin(lat * RADIANS), cosLat * Math.cos(fromMeridian));
    result.x = scale * earthRadius * Math.atanh(sine) + falseEasting;
    result.y = scale * earthRadius * (along - originLat * RADIANS) + falseNorthing;
  }

  protected inverse(x: number, y: number, result: LatLonPoint): void {
    const { originLat, tangentLon, scale, falseEasting, falseNorthing, earthRadius } = this.#settings;
    const across = Math.sinh((x - falseEasting) / (scale * earthRadius));
    const along = (y - falseNorthing) / (scale * earthRadius) + originLat * RADIANS;
    const cosAlong = Math.cos(along);
    // Snyder's arcsine would lose half its digits near a pole.
    result.lat = Math.atan2(Math.sin(along), Math.sqrt(across * across + cosAlong * cosAlong)) / RADIANS;
    result.lon = normalLongitude(tangentLon + Math.atan2(across, cosAlong) / RADIANS);
  }

  #set(key: keyof Settings, given: number): void {
    const value = key.startsWith('false') && Number.isNaN(given) ? 0 : given;
    if (!Number.isFinite(value)) throw invalidArgument(key, 'a finite number', given);
    if ((key === 'scale' || key === 'earthRadius') && value <= 0) throw invalidArgument(key, 'more than 0', given);
    if (key === 'originLat' && Math.abs(value) > 90) throw invalidArgument(key, 'from -90 to 90', given);
    this.#settings[key] = value;
  }
}
