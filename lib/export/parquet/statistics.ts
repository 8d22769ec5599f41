import type { Cells } from '../tables/cells.js';

type Bound = number | bigint;

/** The lowest and the highest of some numbers: NaN if one of them is, and nothing if there are none. */
export type Range = readonly [Bound, Bound] | undefined;

/** A range that also holds these values. Strings have none. */
export function widened(range: Range, values: Cells['values']): Range {
  if (Array.isArray(values) || values.length === 0 || Number.isNaN(range?.[0])) return range;
  const [low, high] =
    typeof values[0] === 'bigint'
      ? bigintExtremesOf(values as BigInt64Array)
      : extremesOf(asDoubles(values as Float32Array));
  if (!range || Number.isNaN(low)) return [low, high];
  // Math.min takes no bigints.
  const [isLower, isHigher] = [low < range[0], high > range[1]];
  return [isLower ? low : range[0], isHigher ? high : range[1]];
}

/** What lets a reader skip a row group. Readers disagree on where NaN sorts, so a chunk that has one gives no range. */
export function statisticsOf(range: Range): { min_value?: Bound; max_value?: Bound } {
  if (!range || Number.isNaN(range[0])) return {};
  const [low, high] = range;
  return { min_value: low === 0 ? -0 : low, max_value: high === 0 ? 0 : high };
}

let doubles = new Float64Array(0);

/** A copy that is valid until the next is made. */
function asDoubles(values: ArrayLike<number>): Float64Array {
  if (doubles.length < values.length) doubles = new Float64Array(values.length);
  doubles.set(values);
  return doubles.subarray(0, values.length);
}

function bigintExtremesOf(values: BigInt64Array): [bigint, bigint] {
  let [low, high] = [values[0], values[0]];
  for (const value of values) {
    if (value < low) low = value;
    else if (value > high) high = value;
  }
  return [low, high];
}

/** It takes doubles alone, since a loop that sees one type of array is several times as fast. */
function extremesOf(values: Float64Array): [number, number] {
  let low = values[0];
  let high = low;
  for (let n = 0; n < values.length; n++) {
    const value = values[n];
    if (value < low) low = value;
    else if (value > high) high = value;
    else if (Number.isNaN(value)) return [value, value];
  }
  return [low, high];
}
