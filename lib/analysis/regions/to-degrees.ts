import { describeValue, NetcdfError } from '../../errors.js';
import { type Crs, isAngular } from '../../geo/crs/crs.js';
import { crsOfWkt } from '../../geo/crs/from-wkt.js';
import { normalLongitude } from '../../geo/longitude.js';
import { Proj4Projection } from '../../geo/projections/proj4-projection.js';
import { pause, type Steps } from '../../steps.js';
import type { Ring } from './rings.js';
import type { ToDegrees } from './shapes.js';

/** An edge is halved until its middle lies within so many degrees of the straight way, or so many times. */
const TOLERANCE = 1e-5;
const MAX_HALVINGS = 14;
const CORNERS_PER_TURN = 256;

type Corner = Readonly<Record<'x' | 'y' | 'lat' | 'lon', number>>;

/** What turns the rings of a coordinate system, given as WKT, into degrees; nothing if they are degrees already. */
export function toDegreesFrom(wkt: string, warn: (message: string) => void): ToDegrees | undefined {
  const crs = crsOfWkt(wkt);
  for (const doubt of crs.doubts) warn(doubt);
  if (crs.terms.proj === 'longlat' && crs.primeMeridian === 0 && crs.unit === 1) return undefined;
  const cornerAt = cornersOf(crs);
  return function* (ring: Ring): Steps<Ring> {
    const points: number[] = [];
    let last = cornerAt(ring[ring.length - 2], ring[ring.length - 1]);
    for (let n = 0; n < ring.length; n += 2) {
      const next = cornerAt(ring[n], ring[n + 1]);
      const before = points.length;
      addEdge(points, last, next, cornerAt, MAX_HALVINGS);
      last = next;
      if (n % CORNERS_PER_TURN === 0 || points.length > before + CORNERS_PER_TURN) yield* pause();
    }
    return new Float64Array(points);
  };
}

function cornersOf(crs: Crs): (x: number, y: number) => Corner {
  const projection = new Proj4Projection(crs, {});
  return (x, y) => {
    const { lat, lon } = projection.projToLatLon({ x: x * crs.unit, y: y * crs.unit });
    if (Number.isFinite(lat + lon)) return { x, y, lat, lon };
    const system = isAngular(crs.terms) ? 'its coordinate system' : `its projection, ${describeValue(crs.terms.proj)}`;
    throw new NetcdfError('INVALID_RANGE', `(${x}, ${y}) is not on the earth in ${system}`);
  };
}

/** An edge that is straight on the map is curved in degrees. This adds its corners, but for the first. */
function addEdge(
  points: number[],
  from: Corner,
  to: Corner,
  cornerAt: (x: number, y: number) => Corner,
  halvings: number,
): void {
  const across = normalLongitude(to.lon - from.lon);
  const isMoved = from.x !== to.x || from.y !== to.y;
  // The two sides of a map of the whole earth are the same meridian.
  const isLong = Math.hypot(across, to.lat - from.lat) > 0.01 || Math.abs(to.lon - from.lon) > 180;
  const middle = isMoved && isLong && halvings > 0 && cornerAt((from.x + to.x) / 2, (from.y + to.y) / 2);
  const error =
    middle && Math.hypot(normalLongitude(middle.lon - from.lon) - across / 2, middle.lat - (from.lat + to.lat) / 2);
  if (middle && (Number(error) > TOLERANCE || Math.abs(across) > 5)) {
    addEdge(points, from, middle, cornerAt, halvings - 1);
    addEdge(points, middle, to, cornerAt, halvings - 1);
  } else {
    points.push(to.lon, to.lat);
  }
}
