import { EARTHS } from './earth.js';
import type { Grid } from './grid.js';
import { gridOf, SCANS } from './layout.js';
import { reducedPlaces } from './reduced.js';

/** A hemisphere or half of one, which runs east and then north. */
type Exchange = readonly [columns: number, rows: number, south: 0 | -90, west: number, east: number];

/** The WMO's grids for international exchange, by their numbers. */
const GRIDS: Readonly<Record<number, Exchange | undefined>> = {
  21: [37, 37, 0, 0, 180],
  22: [37, 37, 0, -180, 0],
  23: [37, 37, -90, 0, 180],
  24: [37, 37, -90, -180, 0],
  25: [72, 19, 0, 0, 355],
  26: [72, 19, -90, 0, 355],
  61: [91, 46, 0, 0, 180],
  62: [91, 46, 0, -180, 0],
  63: [91, 46, -90, 0, 180],
  64: [91, 46, -90, -180, 0],
};

/** Padding can make the data seem so many values longer than they are. */
const MOST_PADDING = 16;

/**
 * The grid that a message of edition 1 names instead of describing it, if that is known. The pole is stored once, so
 * these are thinned grids.
 * @param pointCount - how many points the data sections imply; 0 if they do not tell
 */
export function exchangeGrid(number: number, pointCount: number): Grid | undefined {
  const known = GRIDS[number];
  if (!known) return undefined;
  const [columns, rows, south, west, east] = known;
  const total = columns * (rows - 1) + 1;
  if (pointCount !== 0 && (pointCount < total || pointCount > total + MOST_PADDING)) return undefined;
  const lengths = new Uint32Array(rows).fill(columns);
  lengths[south === 0 ? rows - 1 : 0] = 1;
  const layout = { type: 'reduced_ll', columns, rows, scanning: SCANS.northward, flags: 0, earth: EARTHS[0] };
  const extents = { latitudes: { first: south, last: south + 90 }, longitudes: { first: west, last: east } };
  return gridOf(layout, reducedPlaces({ ...layout, ...extents, unitsPerDegree: 1 }, lengths, total));
}
