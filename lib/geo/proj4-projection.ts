import { createRequire } from 'node:module';
import type Proj4 from 'proj4';
import { describeValue, NetcdfError } from '../errors.js';
import { normalLongitude } from './longitude.js';
import { degreesBetween } from './place-index.js';
import { type LatLonPoint, Projection, type ProjectionParameters, type ProjectionPoint } from './projection.js';

type Convert = (point: [number, number]) => number[];

/** The gap on the ground, in degrees, that a point may show after going there and back. */
const ROUND_TRIP = 1e-3;

/** The projections whose earth fills only a part of the plane, with nothing beyond. */
const HAS_EDGE = /\+proj=(ortho|sinu|tpers)\b/;

/** Any projection that proj4 knows, by its PROJ string or WKT. Where its plane is in degrees, so are x and y. */
export class Proj4Projection extends Projection {
  readonly className = 'Proj4Projection';
  readonly #forward: Convert;
  readonly #inverse: Convert;
  /** Kilometres in the unit that proj4 works in. */
  readonly #unit: number;
  readonly #isLatLon: boolean;

  /** @param falseOrigin - is added here, since proj4 leaves it out of some projections */
  constructor(
    private readonly definition: string,
    readonly projectionParameters: ProjectionParameters,
    private readonly falseOrigin: Readonly<ProjectionPoint> = { x: 0, y: 0 },
  ) {
    super();
    const proj4 = createRequire(import.meta.url)('proj4') as typeof Proj4;
    try {
      const converter = proj4(definition);
      const { names, to_meter = 1 } = new proj4.Proj(definition) as { names?: string[]; to_meter?: number };
      this.#forward = (point) => converter.forward(point);
      const inverse: Convert = (point) => converter.inverse(point);
      this.#inverse = HAS_EDGE.test(definition) ? insideEdge(inverse, this.#forward) : inverse;
      this.#isLatLon = names?.includes('longlat') ?? false;
      this.#unit = this.#isLatLon || definition.includes('+o_proj=longlat') ? 1 : to_meter / 1000;
    } catch (cause) {
      throw new NetcdfError('UNSUPPORTED', `proj4 does not know the projection ${describeValue(definition)}`, {
        cause,
      });
    }
  }

  get projectionTypeLabel(): string {
    return `${this.projectionParameters[Projection.ATTR_NAME] ?? 'proj4'}`.replaceAll('_', ' ');
  }

  override get isLatLon(): boolean {
    return this.#isLatLon;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Proj4Projection &&
      other.definition === this.definition &&
      other.falseOrigin.x === this.falseOrigin.x &&
      other.falseOrigin.y === this.falseOrigin.y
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
    return new Proj4Projection(this.definition, this.projectionParameters, this.falseOrigin);
  }

  protected forward(lat: number, lon: number, result: ProjectionPoint): void {
    const [x, y] = attempt(this.#forward, normalLongitude(lon), lat);
    // Some formulas give the hidden side of the earth an image too, on top of the side that is seen.
    const [backLon, backLat] = attempt(this.#inverse, x, y);
    const isSeen = degreesBetween(lat, lon, backLat, backLon) < ROUND_TRIP;
    const none = Number.isNaN(lat + lon) ? Number.NaN : Number.POSITIVE_INFINITY;
    result.x = isSeen ? x * this.#unit + this.falseOrigin.x : none;
    result.y = isSeen ? y * this.#unit + this.falseOrigin.y : none;
  }

  protected inverse(x: number, y: number, result: LatLonPoint): void {
    const [lon, lat] = attempt(
      this.#inverse,
      (x - this.falseOrigin.x) / this.#unit,
      (y - this.falseOrigin.y) / this.#unit,
    );
    result.lat = lat;
    result.lon = normalLongitude(lon);
  }
}

/** proj4 finds a place for points beyond the edge too, and for the very centre of a perspective a wrong one. */
function insideEdge(inverse: Convert, forward: Convert): Convert {
  return ([x, y]) => {
    const [lon, lat] = inverse(Math.hypot(x, y) < 1e-3 ? [1e-3, 0] : [x, y]);
    const [againX, againY] = forward([lon, lat]);
    return Math.hypot(againX - x, againY - y) < 1 ? [lon, lat] : [];
  };
}

/** proj4 has several ways to say that a point has no image: it throws, or gives null, NaN or Infinity. */
function attempt(convert: Convert, first: number, second: number): number[] {
  try {
    const point = Number.isFinite(first + second) ? convert([first, second]) : [];
    if (Number.isFinite(point[0]) && Number.isFinite(point[1])) return point;
  } catch {}
  return [Number.NaN, Number.NaN];
}
