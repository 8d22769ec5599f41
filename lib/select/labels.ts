import { concatenated, inSlices, numbersFrom } from '../array/indexing/number-lists.js';
import { describeValue, NetcdfError } from '../errors.js';
import type { Steps } from '../steps.js';
import { textOf, type Wanted } from './selector.js';

/** How many labels an error lists. */
const LABELS_SHOWN = 8;

/** Labels match exactly, but for padding. A range runs from one to the other, in stored order. */
export function* labelPositions(name: string, stored: ArrayLike<unknown>, wanted: Wanted): Steps<ArrayLike<number>> {
  const asked = ('each' in wanted ? wanted.each : [wanted.low, wanted.high]).map((value) => plain(textOf(value)));
  const found = new Map(asked.map((label) => [label, [] as number[]]));
  // The command splits a list at its commas, and a label may hold one.
  const unsplit = { label: asked.join(','), positions: [] as number[] };
  const shown = new Set<string>();
  yield* inSlices(stored.length, (start, end) => {
    for (let n = start; n < end; n++) {
      const label = plain(`${stored[n]}`);
      found.get(label)?.push(n);
      if (label.includes(',') && label.replace(/\s*,\s*/g, ',') === unsplit.label) unsplit.positions.push(n);
      if (shown.size <= LABELS_SHOWN) shown.add(label);
    }
  });
  const find = (label: string) => {
    const positions = found.get(label) ?? [];
    if (positions.length > 0) return positions;
    const listing = [...shown].map((each, n) => (n < LABELS_SHOWN ? describeValue(each) : '…')).join(', ');
    throw new NetcdfError(
      'INVALID_RANGE',
      `there is no ${name} ${describeValue(label)}: it has ${listing || 'no values'}`,
    );
  };
  if ('each' in wanted) return unsplit.positions.length > 0 ? unsplit.positions : yield* concatenated(asked.map(find));
  const first = wanted.low === undefined ? 0 : find(asked[0])[0];
  const last = wanted.high === undefined ? stored.length - 1 : (find(asked[1]).at(-1) as number);
  const length = stored.length === 0 ? 0 : Math.abs(last - first) + 1;
  return yield* numbersFrom(length, (n) => Math.min(first, last) + n);
}

function plain(label: string): string {
  return label.trim().normalize();
}
