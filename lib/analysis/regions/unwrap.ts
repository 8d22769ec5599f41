// Lays rings on the earth out in the plane of longitude and latitude, with no jump at the antimeridian.
import { normalLongitude } from '../../geo/longitude.js';
import { type Ring, signedArea } from './rings.js';

/** An edge whose short way round the earth is under this many degrees is taken to go that way. */
const SHORT_WAY = 90;
/** The numbers in a ring of four corners that repeats its first. */
const BOX_LENGTH = 10;
/** Files round the seam and the poles to about so many degrees. */
const NEAR = 1e-5;

/** A ring whose longitudes run on past the seam. */
export interface Unwrapped {
  readonly points: Ring;
  /** 360 or -360 for one that goes round a pole, and so does not end where it starts; otherwise 0. */
  readonly travel: number;
  /** Set if an edge could have been meant the other way round the earth. */
  readonly doubt?: string;
}

/**
 * Decides for a ring whether its edges of more than 180 degrees cross the seam.
 * @param turn - 1 if its format wants it to run anticlockwise, -1 if clockwise; 0 if each edge goes the short way
 */
export function unwrapped(ring: Ring, turn: number): Unwrapped {
  const jumps = jumpsOf(ring, turn === 0);
  if (jumps.size === 0) return { points: ring, travel: 0 };
  const points = new Float64Array(ring);
  let shift = 0;
  for (let n = 2; n < ring.length; n += 2) {
    shift += jumps.get(n) ?? 0;
    points[n] += shift;
  }
  const crossing = { points, travel: shift + (jumps.get(0) ?? 0) };
  const long = [...jumps.keys()].map((n) => [ring[(n || ring.length) - 2], ring[n]]);
  const area = signedArea(ring);
  if (turn === 0 || area === 0 || long.some(([from, to]) => isWholeTurn(to - from))) return crossing;
  const mayBeBox = crossing.travel === 0 && ring.length <= BOX_LENGTH;
  if (!mayBeBox && hasOnlyShortEdges(ring)) return crossing;
  const isShort = long.some(([from, to]) => Math.abs(normalLongitude(to - from)) < SHORT_WAY && !onSeam(from, to));
  const isAsWritten = turn * area > 0;
  if (isShort && (crossing.travel !== 0 || !isAsWritten)) return crossing;
  if (!isShort && isAsWritten) return { points: ring, travel: 0 };
  const [from, to] = long[0];
  return {
    ...crossing,
    doubt: `its edge from longitude ${from} to ${to} is taken to go the short way round the earth`,
  };
}

/** The corners that lie more than 180 degrees from the one before, with what must be added to their longitudes. */
function jumpsOf(ring: Ring, areAllShort: boolean): Map<number, number> {
  const jumps = new Map<number, number>();
  for (let n = 0, last = ring.length - 2; n < ring.length; last = n, n += 2) {
    const step = ring[n] - ring[last];
    if (Math.abs(step) <= 180 + NEAR || (!areAllShort && spansTheEarth(ring, last, n))) continue;
    jumps.set(n, -360 * Math.round(step / 360));
  }
  return jumps;
}

/** Whether an edge runs along a pole, or is the whole side of a band that was cut open at the seam. */
function spansTheEarth(ring: Ring, from: number, to: number): boolean {
  if (Math.abs(ring[from + 1] + ring[to + 1]) > 180 - NEAR) return true;
  if (Math.abs(ring[to] - ring[from]) < 360 - NEAR) return false;
  return wayAlongMeridian(ring, from, -2) * wayAlongMeridian(ring, to, 2) > 0;
}

/** 1 if a ring leaves a corner due north, -1 if due south, and otherwise 0. */
function wayAlongMeridian(ring: Ring, corner: number, step: number): number {
  for (let n = corner, seen = 0; seen < ring.length; seen += 2) {
    n = (n + step + ring.length) % ring.length;
    if (Math.abs(ring[n] - ring[corner]) > NEAR) return 0;
    if (ring[n + 1] !== ring[corner + 1]) return Math.sign(ring[n + 1] - ring[corner + 1]);
  }
  return 0;
}

function hasOnlyShortEdges(ring: Ring): boolean {
  for (let n = 0, last = ring.length - 2; n < ring.length; last = n, n += 2)
    if (Math.abs(normalLongitude(ring[n] - ring[last])) >= SHORT_WAY) return false;
  return true;
}

function isWholeTurn(degrees: number): boolean {
  return Math.abs(Math.abs(degrees) - 360) < NEAR;
}

/** A polygon that was cut at the seam has corners on it, and then has no need to cross it. */
function onSeam(...longitudes: number[]): boolean {
  return longitudes.some((lon) => Math.abs(lon - 180 * Math.round(lon / 180)) < NEAR);
}

/** The mean latitude of a ring that goes round a pole. */
export function meanLatitudeOf({ points, travel }: Unwrapped): number {
  return -signedArea(closedAt({ points, travel }, 0)) / travel;
}

/** A ring that has an area. One that goes round a pole is closed along a latitude, by default that of the nearer pole. */
export function closedAt(ring: Unwrapped, latitude?: number): Ring {
  const { points, travel } = ring;
  if (travel === 0) return points;
  const edge = latitude ?? (meanLatitudeOf(ring) < 0 ? -90 : 90);
  const closed = new Float64Array(points.length + 6);
  closed.set(points);
  closed.set([points[0] + travel, points[1], points[0] + travel, edge, points[0], edge], points.length);
  return closed;
}
