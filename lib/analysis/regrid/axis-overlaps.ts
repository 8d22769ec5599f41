import { inSlices, numbersFrom, placeAmong, sorted } from '../../array/indexing/number-lists.js';
import { eastward, RADIANS } from '../../geo/longitude.js';
import type { Steps } from '../../steps.js';
import type { GridAxis } from '../cells/grid.js';
import { bandArea } from '../cells/sphere-areas.js';
import { ROUNDING } from './axis-search.js';
import type { AddLink } from './links.js';
import type { Ranges } from './native.js';

/** The addon cuts a column out with two planes, which cannot be half a turn apart. */
const WIDEST_COLUMN = 90;

/** The rows or the columns of a regular grid in the order of their starts. */
export interface SortedRanges extends Ranges {
  /** Where each lies along the axis. */
  readonly positions: Float64Array;
  readonly widest: number;
}

/** The rows of a regular grid. */
export function rowRanges({ starts, ends }: GridAxis): Steps<SortedRanges> {
  return sortedRanges(starts, ends, Number);
}

/** Its columns, but for those that are marked. They start from 0 to 360, and wide ones come in pieces. */
export function* columnRanges({ starts, ends }: GridAxis, leftOut?: Uint8Array): Steps<SortedRanges> {
  const pieces = { starts: [] as number[], ends: [] as number[], columns: [] as number[] };
  yield* inSlices(starts.length, (start, end) => {
    for (let n = start; n < end; n++) {
      for (let west = starts[n]; west < ends[n] && !leftOut?.[n]; west += WIDEST_COLUMN) {
        pieces.starts.push(eastward(west));
        pieces.ends.push(eastward(west) + Math.min(WIDEST_COLUMN, ends[n] - west));
        pieces.columns.push(n);
      }
    }
  });
  return yield* sortedRanges(Float64Array.from(pieces.starts), pieces.ends, (n) => pieces.columns[n]);
}

function* sortedRanges(
  from: Float64Array,
  to: ArrayLike<number>,
  positionOf: (n: number) => number,
): Steps<SortedRanges> {
  const { keys: starts, positions } = yield* sorted(from);
  const ends = yield* numbersFrom(starts.length, (n) => to[positions[n]]);
  const widest = starts.reduce((most, start, n) => Math.max(most, ends[n] - start), 0);
  return { starts, ends, widest, positions: yield* numbersFrom(starts.length, (n) => positionOf(positions[n])) };
}

/** Links to the rows that a band overlaps, by the area that they share for each radian of longitude. */
export function addRows(rows: SortedRanges, south: number, north: number, add: AddLink): void {
  forEachOverlap(rows, south, north, 90, (row, low, high) => add(row, bandArea(low, high)));
}

/** Links to the columns that a sector overlaps, by the radians that they share. */
export function addColumns(columns: SortedRanges, west: number, east: number, add: AddLink): void {
  const visit = (column: number, low: number, high: number) => add(column, (high - low) * RADIANS);
  for (let start = eastward(west) - 360; start < 720; start += 360)
    forEachOverlap(columns, start, start + (east - west), 360, visit);
}

/** Edges that differ only by the rounding of numbers up to `scale` are one, and make no overlap. */
function forEachOverlap(
  { starts, ends, positions, widest }: SortedRanges,
  from: number,
  to: number,
  scale: number,
  visit: (position: number, low: number, high: number) => void,
): void {
  for (let n = placeAmong(starts, from - widest); starts[n] < to; n++) {
    const [low, high] = [Math.max(from, starts[n]), Math.min(to, ends[n])];
    const sliver = Math.min(ROUNDING.ofValue * scale, ROUNDING.ofStep * Math.min(to - from, ends[n] - starts[n]));
    if (high - low > sliver) visit(positions[n], low, high);
  }
}
