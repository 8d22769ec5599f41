import { inSlices, numbersFrom, positionsWhere } from '../../array/indexing/number-lists.js';
import { normalLongitude, RADIANS } from '../../geo/longitude.js';
import { cornersBetween, type Lattice, typicalOf } from './curvilinear.js';
import type { Corners, Places } from './grid.js';
import type { CornerReader } from './stored-corners.js';

/** A corner is astray if it is this many times further from its centre than any neighbour of the cell is. */
const ASTRAY = 4;

/**
 * Stated corners, but those between the centres for a cell that has one astray. Model output has such cells where its
 * writer averaged longitudes across 180 degrees, or places with the zeros that stand for land.
 */
export function withoutStrays(stated: CornerReader, lattice: Lattice, onStray: () => void): CornerReader {
  const usual = typicalOf(lattice.lats.length, (cell) => stepAt(lattice, cell));
  return function* (cells) {
    const corners = yield* stated(cells);
    const strays = yield* positionsWhere(cells.length, (n) => hasStray(lattice, cells[n], usual, corners, n));
    if (strays.length === 0) return corners;
    const between = yield* cornersBetween(lattice, yield* numbersFrom(strays.length, (n) => cells[strays[n]]));
    const { perCell } = corners;
    yield* inSlices(strays.length, (start, end) => {
      for (let n = start; n < end; n++)
        for (let k = 0; k < perCell; k++) {
          corners.lats[strays[n] * perCell + k] = between.lats[4 * n + Math.min(k, 3)];
          corners.lons[strays[n] * perCell + k] = between.lons[4 * n + Math.min(k, 3)];
        }
    });
    if (strays.some((n) => !Number.isNaN(lattice.lats[cells[n]]))) onStray();
    return corners;
  };
}

/** A cell without a centre or without neighbours is held to the usual step. No corner within that step is astray. */
function hasStray(lattice: Lattice, cell: number, usual: number, corners: Corners, n: number): boolean {
  const first = n * corners.perCell;
  const hasCentre = !Number.isNaN(lattice.lats[cell]);
  const distanceTo = hasCentre ? distancesFrom(lattice, cell) : distancesFrom(corners, first);
  const limit = Math.max(usual, ASTRAY * (stepAt(lattice, cell) || usual));
  for (let at = first; at < first + corners.perCell; at++) if (distanceTo(corners, at) > limit) return true;
  return false;
}

/** The distance to the furthest neighbour; NaN without one in the cell's row and one in its column. */
function stepAt(lattice: Lattice, cell: number): number {
  const { rows, columns } = lattice;
  const distanceTo = distancesFrom(lattice, cell);
  const along = (index: number, length: number, stride: number) =>
    Math.max(
      (index > 0 && distanceTo(lattice, cell - stride)) || 0,
      (index < length - 1 && distanceTo(lattice, cell + stride)) || 0,
    ) || Number.NaN;
  return Math.max(along(Math.floor(cell / columns), rows, columns), along(cell % columns, columns, 1));
}

/** Rough distances in degrees from one place, which cost far less than true ones. */
function distancesFrom({ lats, lons }: Places, origin: number): (others: Places, n: number) => number {
  const narrowing = Math.cos(lats[origin] * RADIANS);
  return (others, n) =>
    Math.sqrt((others.lats[n] - lats[origin]) ** 2 + (normalLongitude(others.lons[n] - lons[origin]) * narrowing) ** 2);
}
