import { normalLongitude, RADIANS } from '../../geo/longitude.js';
import type { Corners } from '../cells/grid.js';
import { type Ring, signedArea } from './rings.js';
import { closedAt, unwrapped } from './unwrap.js';

/** Beyond this latitude, an edge that spans so many degrees of longitude is far from straight in degrees. */
const POLAR = 75;
const CURVED = 5;
const AT_POLE = 90 - 1e-7;

/**
 * The outline of a cell in degrees, near the longitudes from -180 to 180; nothing if it is not known or is flat.
 * @param isBoxed - whether its edges are parallels and meridians, and not great circles
 */
export function cellRingOf({ lats, lons, perCell }: Corners, cell: number, isBoxed: boolean): Ring | undefined {
  const first = cell * perCell;
  const ring: number[] = [];
  let lon = normalLongitude(lons[first]);
  let isPlain = true;
  for (let n = 0; n < perCell; n++) {
    const lat = lats[first + n];
    const written = lons[first + ((n + 1) % perCell)] - lons[first + n];
    const step = isBoxed ? written : normalLongitude(written);
    if (!Number.isFinite(lat + step)) return undefined;
    isPlain &&= Math.abs(lat) < POLAR || (Math.abs(step) <= CURVED && Math.abs(lat) < AT_POLE);
    ring.push(lon, lat);
    lon += step;
  }
  const outline = isBoxed || (isPlain && Math.abs(lon - ring[0]) < 180) ? ring : nearPole(ring);
  return signedArea(outline) === 0 ? undefined : outline;
}

/** Follows the edges as they are on a map round the pole. A corner at the pole becomes an edge along it. */
function nearPole(corners: readonly number[]): Ring {
  const curved: number[] = [];
  for (let n = 0; n < corners.length; n += 2) {
    const next = (n + 2) % corners.length;
    addEdge(curved, [corners[n], corners[n + 1]], [corners[next], corners[next + 1]]);
  }
  return closedAt(unwrapped(curved, 0));
}

function addEdge(ring: number[], [lon, lat]: readonly number[], [toLon, toLat]: readonly number[]): void {
  if (Math.abs(lat) >= AT_POLE || Math.abs(toLat) >= AT_POLE) {
    const meridian = Math.abs(lat) >= AT_POLE ? toLon : lon;
    if (Math.min(Math.abs(lat), Math.abs(toLat)) < AT_POLE) ring.push(meridian, lat, meridian, toLat);
    return;
  }
  ring.push(lon, lat);
  const turn = normalLongitude(toLon - lon);
  const parts = Math.min(Math.abs(lat), Math.abs(toLat)) < POLAR ? 1 : Math.ceil(Math.abs(turn) / CURVED);
  const [radius, toRadius] = [90 - Math.abs(lat), 90 - Math.abs(toLat)];
  for (let part = 1; part < parts; part++) {
    const share = part / parts;
    const x = radius * (1 - share) + toRadius * share * Math.cos(turn * RADIANS);
    const y = toRadius * share * Math.sin(turn * RADIANS);
    ring.push(lon + Math.atan2(y, x) / RADIANS, Math.sign(lat) * (90 - Math.hypot(x, y)));
  }
}
