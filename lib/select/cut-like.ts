import { inSlices, numbersFrom } from '../array/indexing/number-lists.js';
import type { LabelledArray, SubsetDimension } from '../labelled/labelled-array.js';
import type { Steps } from '../steps.js';

/**
 * Cuts a subset along each dimension that it shares with others, as a selector that only those have has cut them.
 * The heights of stations then leave out those that have no observations at the time asked for.
 */
export function* cutLike(subset: LabelledArray, others: readonly LabelledArray[]): Steps<LabelledArray> {
  let result = subset;
  for (const own of subset.dimensions) {
    const isShared = ({ name, origin }: SubsetDimension) =>
      origin !== undefined && origin === own.origin && name === own.name;
    const shared = others.find(({ dimensions }) => dimensions.some(isShared))?.dimensions.find(isShared);
    if (!shared || !own.origin || shared.length > own.length) continue;
    const places = new Float64Array(own.origin.length).fill(-1);
    yield* inSlices(own.length, (start, end) => {
      for (let n = start; n < end; n++) places[own.indexAt(n)] = n;
    });
    const positions = yield* numbersFrom(shared.length, (n) => places[shared.indexAt(n)]);
    if (!positions.includes(-1)) result = result.take(own.name, positions);
  }
  return result;
}
