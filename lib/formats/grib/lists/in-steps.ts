// Work on lists that may be as long as a file has fields, and so has to let the event loop turn.
import { inSlices, numbersFrom, positionsWhere, sorted } from '../../../array/indexing/number-lists.js';
import { pause, type Steps } from '../../../steps.js';

const ITEMS_PER_PAUSE = 128;

/** Like `Array.prototype.map`. */
export function* mapped<T, Result>(items: readonly T[], map: (item: T, n: number) => Result): Steps<Result[]> {
  const results: Result[] = [];
  for (let n = 0; n < items.length; n++) {
    results.push(map(items[n], n));
    if (n % ITEMS_PER_PAUSE === 0) yield* pause();
  }
  return results;
}

/** Items by key, in the order in which the keys first occur. */
export function* grouped<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Steps<Map<Key, T[]>> {
  const groups = new Map<Key, T[]>();
  yield* inSlices(items.length, (start, end) => {
    for (let n = start; n < end; n++) {
      const key = keyOf(items[n]);
      const group = groups.get(key);
      if (group) group.push(items[n]);
      else groups.set(key, [items[n]]);
    }
  });
  return groups;
}

/** The numbers that occur, in rising order. None may be NaN. */
export function* distinct(values: Float64Array): Steps<Float64Array> {
  if (values.length === 1) return values;
  const { keys } = yield* sorted(values);
  const firsts = yield* positionsWhere(keys.length, (n) => n === 0 || keys[n] !== keys[n - 1]);
  return yield* numbersFrom(firsts.length, (n) => keys[firsts[n]]);
}
