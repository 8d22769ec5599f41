import { isDeepStrictEqual } from 'node:util';
import type { Storage } from '../../array/dtype.js';

/** Values, and how they are arranged. */
export interface Gridded {
  readonly shape: readonly number[];
  readonly values: Storage;
  /** Whether they are a dimension's own coordinate, so that neighbours are a cell apart. */
  readonly isAxis: boolean;
}

/** Two to four units in the last place of a float32: programs that compute one grid differ by this much. */
const ROUNDING = 2 ** -22;
/** Far from its origin, a fine grid can be moved by whole cells within that. */
const SHARE_OF_CELL = 0.1;

/**
 * The first place at which two arrays of one shape differ by more than the tolerance, or -1.
 * @param tolerance - by default the rounding of float32
 */
export function firstDifference(a: Gridded, b: Gridded, tolerance: number | undefined): number {
  if (ArrayBuffer.isView(a.values) && isDeepStrictEqual(a.values, b.values)) return -1;
  let isRounding: ReturnType<typeof roundingTest> | undefined;
  for (let at = 0; at < a.values.length; at++) {
    const [x, y] = [a.values[at], b.values[at]];
    if (x === y || Object.is(x, y)) continue;
    if (typeof x === 'string' || typeof y === 'string' || typeof x === 'object') return at;
    const distance = typeof x === 'bigint' && typeof y === 'bigint' ? Number(x - y) : Number(x) - Number(y);
    if (Math.abs(distance) <= (tolerance ?? 0)) continue;
    if (tolerance !== undefined) return at;
    isRounding ??= roundingTest(a, b);
    if (!isRounding(Number(x), Number(y), at)) return at;
  }
  return -1;
}

/** The error of a computed grid goes by its largest value, also around zero. */
function roundingTest(a: Gridded, b: Gridded): (x: number, y: number, at: number) => boolean {
  const hasSingles = a.values instanceof Float32Array || b.values instanceof Float32Array;
  const { low, high } = rangeOf(a.values);
  const slack = Math.max(Math.abs(low), Math.abs(high)) * ROUNDING;
  const usualCell = a.shape.length > 1 && high > low ? (high - low) / Math.max(...a.shape) : Number.POSITIVE_INFINITY;
  return (x, y, at) => {
    // Whole numbers may be labels, which nothing rounds unless one file keeps them as float32.
    if (!hasSingles && Number.isInteger(x) && Number.isInteger(y)) return false;
    if (Math.fround(x) === y || Math.fround(y) === x) return true;
    const cell = a.isAxis ? cellAround(a.values, at) : usualCell;
    return Math.abs(x - y) <= Math.min(slack, cell * SHARE_OF_CELL);
  };
}

function rangeOf(values: Storage): { low: number; high: number } {
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (let at = 0; at < values.length; at++) {
    const value = Number(values[at]);
    if (!Number.isFinite(value)) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return low <= high ? { low, high } : { low: 0, high: 0 };
}

/** The distance to the nearer neighbour. */
function cellAround(values: Storage, at: number): number {
  const distanceTo = (other: number) =>
    Math.abs(Number(values[other]) - Number(values[at])) || Number.POSITIVE_INFINITY;
  return Math.min(distanceTo(at - 1), distanceTo(at + 1));
}
