import { coveringRange, normalLongitude, widthEastward } from './longitude.js';
import type { Projection } from './projection.js';

/** A box in degrees. It runs east from `west`, so `east` is the smaller where it crosses the date line. */
export interface LatLonRect {
  readonly south: number;
  readonly west: number;
  readonly north: number;
  readonly east: number;
}

/** A rectangle of a projection's plane, in km. */
export interface ProjectionRect {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

/** A function over the unit square; not finite where the projection is undefined. */
type Surface = (u: number, v: number) => number;

/** The cells along each side of the mesh that is searched first. */
const MESH = 32;
/** Each round of the search halves its step. */
const ROUNDS = 30;
const NEIGHBOURS = [-1, 0, 1].flatMap((du) => [-1, 0, 1].map((dv) => [du, dv]));
const MESH_POINTS = Array.from({ length: (MESH + 1) ** 2 }, (_, n) => [
  (n % (MESH + 1)) / MESH,
  Math.floor(n / (MESH + 1)) / MESH,
]);

/** Straight edges become curves, so an extreme may lie anywhere: the best point of a mesh is found, then refined. */
function greatest(surface: Surface): number {
  let best = { u: 0, v: 0, value: Number.NEGATIVE_INFINITY };
  const consider = (u: number, v: number) => {
    const value = u >= 0 && u <= 1 && v >= 0 && v <= 1 ? surface(u, v) : Number.NaN;
    if (Number.isFinite(value) && value > best.value) best = { u, v, value };
  };
  for (const [u, v] of MESH_POINTS) consider(u, v);
  for (let round = 1; round <= ROUNDS; round++) {
    const { u, v } = best;
    const step = 1 / MESH / 2 ** round;
    for (const [du, dv] of NEIGHBOURS) consider(u + du * step, v + dv * step);
  }
  return best.value;
}

function least(surface: Surface): number {
  return -greatest((u, v) => -surface(u, v));
}

/** See `Projection.latLonToProjBB`. */
export function projectedBounds(
  projection: Projection,
  { south, west, north, east }: LatLonRect,
): ProjectionRect | undefined {
  const width = widthEastward(west, east);
  const at = (u: number, v: number) =>
    projection.latLonToProj({ lat: south + v * (north - south), lon: west + u * width });
  const x: Surface = (u, v) => at(u, v).x;
  const y: Surface = (u, v) => at(u, v).y;
  const rect = { minX: least(x), minY: least(y), maxX: greatest(x), maxY: greatest(y) };
  return rect.minX <= rect.maxX ? rect : undefined;
}

/** See `Projection.projToLatLonBB`. */
export function latLonBounds(
  projection: Projection,
  { minX, minY, maxX, maxY }: ProjectionRect,
): LatLonRect | undefined {
  const at = (u: number, v: number) =>
    projection.projToLatLon({ x: minX + u * (maxX - minX), y: minY + v * (maxY - minY) });
  const longitudes = MESH_POINTS.map(([u, v]) => at(u, v).lon).filter(Number.isFinite);
  if (longitudes.length === 0) return undefined;
  const holdsPole = (lat: number) => {
    const { x, y } = projection.latLonToProj({ lat, lon: longitudes[0] });
    return x > minX && x < maxX && y > minY && y < maxY;
  };
  const south = holdsPole(-90) ? -90 : least((u, v) => at(u, v).lat);
  const north = holdsPole(90) ? 90 : greatest((u, v) => at(u, v).lat);
  const rough = coveringRange(longitudes);
  const width = widthEastward(rough.west, rough.east);
  // A gap no wider than the mesh's own is no gap.
  if (holdsPole(-90) || holdsPole(90) || width >= 360 - 360 / MESH - 1e-9)
    return { south, west: -180, north, east: 180 };
  const middle = rough.west + width / 2;
  const fromMiddle: Surface = (u, v) => normalLongitude(at(u, v).lon - middle);
  return {
    south,
    west: normalLongitude(middle + least(fromMiddle)),
    north,
    east: normalLongitude(middle + greatest(fromMiddle)),
  };
}
