import { inSlices, numbersFrom, positionsWhere, sorted } from '../../array/indexing/number-lists.js';
import { boundsOf } from '../../array/indexing/selection.js';
import type { Steps } from '../../steps.js';

/** What becomes of a dimension: it stays, it goes, or each index falls into a group, counted from 0. */
export type Role = 'kept' | 'reduced' | Float64Array;

/** How the elements along a dimension fall into groups. */
export interface Groups {
  /** The elements that have every key. */
  readonly positions: Float64Array;
  /** The group of each of those, counted from 0. */
  readonly numbers: Float64Array;
  /** The position of one element of each group. */
  readonly firsts: Float64Array;
}

/** Groups elements that agree in all their keys, and puts both in rising order of the first key, then of the next. */
export function* groupsBy(keys: readonly Float64Array[]): Steps<Groups> {
  let positions = yield* numbersFrom(keys[0].length, Number);
  for (const key of keys.toReversed()) {
    const before = positions;
    const order = (yield* sorted(yield* numbersFrom(before.length, (n) => key[before[n]]))).positions;
    positions = yield* numbersFrom(order.length, (n) => before[order[n]]);
  }
  const [numbers, firsts] = [new Float64Array(positions.length), new Float64Array(positions.length)];
  let count = 0;
  yield* inSlices(positions.length, (start, end) => {
    for (let n = start; n < end; n++) {
      if (n === 0 || differ(keys, positions[n], positions[n - 1])) firsts[count++] = positions[n];
      numbers[n] = count - 1;
    }
  });
  return { positions, numbers, firsts: firsts.slice(0, count) };
}

/** The same groups with their elements as they are stored, so that a file that mixes them is read once, in order. */
export function* inStoredOrder({ positions, numbers, firsts }: Groups, length: number): Steps<Groups> {
  const all = new Float64Array(length).fill(-1);
  yield* inSlices(positions.length, (start, end) => {
    for (let n = start; n < end; n++) all[positions[n]] = numbers[n];
  });
  const kept = yield* positionsWhere(length, (n) => all[n] >= 0);
  return { positions: kept, numbers: yield* numbersFrom(kept.length, (n) => all[kept[n]]), firsts };
}

/** How many groups there are, given the group of each element. */
export function groupCountOf(numbers: Float64Array): number {
  return numbers.length === 0 ? 0 : boundsOf(numbers)[1] + 1;
}

function differ(keys: readonly Float64Array[], a: number, b: number): boolean {
  for (const key of keys) if (key[a] !== key[b]) return true;
  return false;
}
