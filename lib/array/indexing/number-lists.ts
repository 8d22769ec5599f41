import { pause, type Steps } from '../../steps.js';

/** Few enough items that even slow work on each is over in a few milliseconds. */
const SLICE = 2 ** 10;

/** Works through `length` items a slice at a time, so that awaited work lets the event loop turn. */
export function* inSlices(length: number, work: (start: number, end: number) => void): Steps {
  for (let start = 0; start < length; start += SLICE) {
    work(start, Math.min(length, start + SLICE));
    yield* pause();
  }
}

/** A number for each of `length` items. */
export function* numbersFrom(length: number, numberAt: (n: number) => number): Steps<Float64Array> {
  const numbers = new Float64Array(length);
  yield* inSlices(length, (start, end) => {
    for (let n = start; n < end; n++) numbers[n] = numberAt(n);
  });
  return numbers;
}

/** The positions below `length` that pass a test, in rising order. */
export function* positionsWhere(length: number, passes: (n: number) => boolean): Steps<Float64Array> {
  const positions = new Float64Array(length);
  let count = 0;
  yield* inSlices(length, (start, end) => {
    for (let n = start; n < end; n++) if (passes(n)) positions[count++] = n;
  });
  return count === length ? positions : positions.slice(0, count);
}

/** Several lists of positions as one. */
export function* concatenated(lists: readonly ArrayLike<number>[]): Steps<Float64Array> {
  const all = new Float64Array(lists.reduce((length, list) => length + list.length, 0));
  let next = 0;
  yield* inSlices(lists.length, (start, end) => {
    for (let n = start; n < end; next += lists[n++].length) all.set(lists[n], next);
  });
  return all;
}

/** Keys in rising order, and where each came from. */
export interface Sorted {
  readonly keys: Float64Array;
  readonly positions: Float64Array;
}

/** Sorts keys, leaving out NaN and keeping equal ones in order. The built-in sort could not pause. */
export function* sorted(unsorted: Float64Array): Steps<Sorted> {
  const positions = yield* positionsWhere(unsorted.length, (n) => !Number.isNaN(unsorted[n]));
  const { length } = positions;
  let from = { positions, keys: yield* numbersFrom(length, (n) => unsorted[positions[n]]) };
  if (rises(from.keys)) return from;
  let to = { positions: new Float64Array(length), keys: new Float64Array(length) };
  for (let width = 1; width < length; width *= 2) {
    yield* mergeRuns(from, to, width);
    [from, to] = [to, from] as [typeof from, typeof to];
  }
  return from;
}

/** Whether no value is less than the one before it. */
export function rises(values: ArrayLike<number>): boolean {
  for (let n = 1; n < values.length; n++) if (!(values[n] >= values[n - 1])) return false;
  return true;
}

/** Merges each pair of sorted runs of one width. */
function mergeRuns({ keys, positions }: Sorted, to: Sorted, width: number): Steps {
  let [left, middle, right, last] = [0, 0, 0, 0];
  return inSlices(keys.length, (start, end) => {
    for (let n = start; n < end; n++) {
      if (n === last) {
        left = n;
        middle = right = Math.min(keys.length, n + width);
        last = Math.min(keys.length, middle + width);
      }
      const next = right === last || (left < middle && keys[left] <= keys[right]) ? left++ : right++;
      to.keys[n] = keys[next];
      to.positions[n] = positions[next];
    }
  });
}

/** Where a key would go among sorted ones: before its equals, or with `after`, behind them. */
export function placeAmong(keys: ArrayLike<number>, key: number, after = false): number {
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keys[middle] < key || (after && keys[middle] === key)) low = middle + 1;
    else high = middle;
  }
  return low;
}
