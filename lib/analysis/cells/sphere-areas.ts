import { inSlices, numbersFrom } from '../../array/indexing/number-lists.js';
import type { Earth } from '../../geo/crs/crs.js';
import { RADIANS } from '../../geo/longitude.js';
import type { Steps } from '../../steps.js';
import { type Corners, EARTH_RADIUS } from './grid.js';

/** The earth of a grid that states none. */
export const SPHERE: Earth = { a: EARTH_RADIUS, b: EARTH_RADIUS };

/** Writes the unit vector of a place at a position of a list. */
export function putVector(vectors: Float64Array, at: number, lat: number, lon: number): void {
  const radius = Math.cos(lat * RADIANS);
  vectors[at] = radius * Math.cos(lon * RADIANS);
  vectors[at + 1] = radius * Math.sin(lon * RADIANS);
  vectors[at + 2] = Math.sin(lat * RADIANS);
}

/** The area between two parallels on the unit sphere, for each radian of longitude. */
export function bandArea(south: number, north: number): number {
  // The difference of the sines would lose its digits near a pole.
  return 2 * Math.cos(((north + south) / 2) * RADIANS) * Math.sin(((north - south) / 2) * RADIANS);
}

/** The areas in square metres of cells whose sides are great circles. */
export function polygonAreas(corners: Corners, earth = SPHERE): Steps<Float64Array> {
  const areaOf = signedAreas(corners, earth);
  return numbersFrom(corners.lats.length / corners.perCell, (cell) => Math.abs(areaOf(cell)));
}

/** Makes the corners of each cell run anticlockwise, as CF has them. */
export function* anticlockwise(corners: Corners): Steps<Corners> {
  const { lats, lons, perCell } = corners;
  const areaOf = signedAreas(corners, SPHERE);
  yield* inSlices(lats.length / perCell, (start, end) => {
    for (let n = start; n < end; n++)
      if (areaOf(n) < 0) for (const list of [lats, lons]) list.subarray(n * perCell, (n + 1) * perCell).reverse();
  });
  return corners;
}

function signedAreas({ lats, lons, perCell }: Corners, earth: Earth): (cell: number) => number {
  const { latitudeOf, squaredRadius } = equalAreaSphere(earth);
  const vectors = new Float64Array(3 * perCell);
  return (cell) => {
    for (let k = 0; k < perCell; k++)
      putVector(vectors, 3 * k, latitudeOf(lats[cell * perCell + k]), lons[cell * perCell + k]);
    let sum = 0;
    for (let k = 2; k < perCell; k++) sum += triangleArea(vectors, 3 * k - 3, 3 * k);
    return sum * squaredRadius;
  };
}

/** The signed area between the first vector and two others. Differences keep the digits of a small triangle. */
function triangleArea(v: Float64Array, b: number, c: number): number {
  const x = v[0];
  const y = v[1];
  const z = v[2];
  const volume =
    x * ((v[b + 1] - y) * (v[c + 2] - z) - (v[b + 2] - z) * (v[c + 1] - y)) +
    y * ((v[b + 2] - z) * (v[c] - x) - (v[b] - x) * (v[c + 2] - z)) +
    z * ((v[b] - x) * (v[c + 1] - y) - (v[b + 1] - y) * (v[c] - x));
  return 2 * Math.atan2(volume, 1 + dot(v, 0, b) + dot(v, 0, c) + dot(v, b, c));
}

function dot(v: Float64Array, a: number, b: number): number {
  return v[a] * v[b] + v[a + 1] * v[b + 1] + v[a + 2] * v[b + 2];
}

/** The sphere onto which an ellipsoid maps with every area kept, and the latitudes on it. */
function equalAreaSphere({ a, b }: Earth): { latitudeOf(lat: number): number; squaredRadius: number } {
  if (a === b) return { latitudeOf: (lat) => lat, squaredRadius: a * a };
  const e2 = 1 - (b / a) ** 2;
  const second = e2 / 3 + (31 * e2 ** 2) / 180 + (59 * e2 ** 3) / 560;
  const fourth = (17 * e2 ** 2) / 360 + (61 * e2 ** 3) / 1260;
  return {
    latitudeOf: (lat) => lat + (fourth * Math.sin(4 * lat * RADIANS) - second * Math.sin(2 * lat * RADIANS)) / RADIANS,
    squaredRadius: (a * a + (b * b * Math.atanh(Math.sqrt(e2))) / Math.sqrt(e2)) / 2,
  };
}
