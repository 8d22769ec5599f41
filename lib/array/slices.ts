import { giveTurn, isTurnDue } from '../concurrency.js';
import { throwIfAborted } from '../errors.js';
import { splitSelection } from './indexing/boxes.js';
import { type Selection, selectionSize } from './indexing/selection.js';

/** How many elements move in about a millisecond. */
const SLICE_LENGTHS = { native: 2 ** 20, javaScript: 2 ** 14 };

/**
 * Moves the elements of a selection on this thread, slice by slice, and lets the event loop turn in between.
 * @param isNative - whether the addon moves them
 * @param move - is given a slice, where its elements start among those of the whole, and how many they are
 */
export async function inSlices(
  whole: Selection,
  isNative: boolean,
  signal: AbortSignal | undefined,
  move: (slice: Selection, start: number, size: number) => void,
): Promise<void> {
  let start = 0;
  for (const slice of splitSelection(whole, isNative ? SLICE_LENGTHS.native : SLICE_LENGTHS.javaScript)) {
    if (start > 0 && (isNative || isTurnDue())) await giveTurn();
    throwIfAborted(signal);
    const size = selectionSize(slice);
    move(slice, start, size);
    start += size;
  }
}
