// Rings in the plane of longitude and latitude. An area is a list of rings, in which holes run the other way round.

/** The x and the y of each corner in turn. The last is joined to the first. */
export type Ring = ArrayLike<number>;

/** A rectangle. */
export interface Bounds {
  west: number;
  east: number;
  south: number;
  north: number;
}

/** Bounds that hold nothing yet. */
export function noBounds(): Bounds {
  return { west: Infinity, east: -Infinity, south: Infinity, north: -Infinity };
}

/** The bounds that hold a ring, and any that are given. */
export function boundsOfRing(ring: Ring, bounds = noBounds()): Bounds {
  let { west, east, south, north } = bounds;
  for (let n = 0; n < ring.length; n += 2) {
    if (ring[n] < west) west = ring[n];
    if (ring[n] > east) east = ring[n];
    if (ring[n + 1] < south) south = ring[n + 1];
    if (ring[n + 1] > north) north = ring[n + 1];
  }
  return { west, east, south, north };
}

/** Positive for a ring that runs anticlockwise. It counts from the first corner, so a small ring keeps its digits. */
export function signedArea(ring: Ring): number {
  let twice = 0;
  for (let n = 2; n + 2 < ring.length; n += 2)
    twice += (ring[n] - ring[0]) * (ring[n + 3] - ring[1]) - (ring[n + 2] - ring[0]) * (ring[n + 1] - ring[1]);
  return twice / 2;
}

/** The sum of the signed areas of some rings. */
export function areaOf(rings: readonly Ring[]): number {
  let area = 0;
  for (const ring of rings) area += signedArea(ring);
  return area;
}

/** The same ring the other way round. */
export function reversed(ring: Ring): Float64Array {
  const turned = new Float64Array(ring.length);
  for (let n = 0; n < ring.length; n++) turned[n] = ring[ring.length - 2 - (n & ~1) + (n & 1)];
  return turned;
}

/** The part of a ring where `a x + b y + c` is not negative. Its pieces stay joined along the line, which adds no area. */
function cutByLine(ring: Ring, a: number, b: number, c: number): Ring {
  const kept: number[] = [];
  let lastX = ring[ring.length - 2];
  let lastY = ring[ring.length - 1];
  let lastSide = a * lastX + b * lastY + c;
  for (let n = 0; n < ring.length; n += 2) {
    const x = ring[n];
    const y = ring[n + 1];
    const side = a * x + b * y + c;
    if (side > 0 !== lastSide > 0) {
      const share = lastSide / (lastSide - side);
      // A corner on the side of a rectangle must lie exactly on it.
      kept.push(b === 0 ? -c / a : lastX + (x - lastX) * share, a === 0 ? -c / b : lastY + (y - lastY) * share);
    }
    if (side > 0) kept.push(x, y);
    lastX = x;
    lastY = y;
    lastSide = side;
  }
  return kept;
}

/** The part of an area that lies within a rectangle. */
export function within(rings: readonly Ring[], { west, east, south, north }: Bounds): Ring[] {
  const inside: Ring[] = [];
  for (let ring of rings) {
    const own = boundsOfRing(ring);
    if (!(own.west < east && own.east > west && own.south < north && own.north > south)) continue;
    if (own.south < south) ring = cutByLine(ring, 0, 1, -south);
    if (own.north > north) ring = cutByLine(ring, 0, -1, north);
    if (own.west < west && ring.length > 0) ring = cutByLine(ring, 1, 0, -west);
    if (own.east > east && ring.length > 0) ring = cutByLine(ring, -1, 0, east);
    if (ring.length >= 6) inside.push(ring);
  }
  return inside;
}

/** Whether an area that lies within a rectangle has edges only along its sides, and so covers all of it or nothing. */
export function isUniformIn(rings: readonly Ring[], { west, east, south, north }: Bounds): boolean {
  for (const ring of rings) {
    for (let n = 0, last = ring.length - 2; n < ring.length; last = n, n += 2) {
      const isUpright = ring[n] === ring[last] && (ring[n] === west || ring[n] === east);
      const isLevel = ring[n + 1] === ring[last + 1] && (ring[n + 1] === south || ring[n + 1] === north);
      if (!isUpright && !isLevel) return false;
    }
  }
  return true;
}

/** How much of a rectangle an area covers that lies within it. */
export function shareOfBox(rings: readonly Ring[], { west, east, south, north }: Bounds): number {
  return shareFrom(areaOf(rings), (east - west) * (north - south));
}

/** How much of a cell an area covers. The cell is taken as a fan of triangles, so it need not be convex. */
export function shareOfCell(rings: readonly Ring[], cell: Ring): number {
  let shared = 0;
  for (let n = 2; n + 2 < cell.length; n += 2) {
    const triangle = [cell[0], cell[1], cell[n], cell[n + 1], cell[n + 2], cell[n + 3]];
    const turn = Math.sign(signedArea(triangle));
    if (turn !== 0) for (const ring of rings) shared += turn * signedArea(inTriangle(ring, triangle, turn));
  }
  return shareFrom(shared, signedArea(cell));
}

/** The side of the square that stands for a point, in degrees: a tenth of a millimetre. */
export const POINT_SIZE = 2 ** -30;

/** Whether an area holds a point. One on an edge belongs to the area that lies to the north or the east of it. */
export function holds(rings: readonly Ring[], x: number, y: number): boolean {
  const square = { west: x, east: x + POINT_SIZE, south: y, north: y + POINT_SIZE };
  return shareOfBox(within(rings, square), square) >= 0.5;
}

function inTriangle(ring: Ring, triangle: readonly number[], turn: number): Ring {
  let part = ring;
  for (let n = 0, last = 4; n < 6 && part.length > 0; last = n, n += 2) {
    const [a, b] = [turn * (triangle[last + 1] - triangle[n + 1]), turn * (triangle[n] - triangle[last])];
    part = cutByLine(part, a, b, -(a * triangle[n] + b * triangle[n + 1]));
  }
  return part;
}

/** Parts of a region may overlap, and an edge that crosses itself turns some area negative. */
function shareFrom(covered: number, whole: number): number {
  const share = Math.abs(covered / whole);
  return share > 1 - 1e-10 ? 1 : share;
}
