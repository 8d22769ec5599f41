import { giveTurn, isTurnDue } from '../concurrency.js';
import { throwIfAborted } from '../errors.js';
import { splitSelection } from './indexing/boxes.js';
import { type Selection, selectionSize } from './indexing/selection.js';

/** How many elements move in about a millisecond. */
const SLICE_LENGTHS = { native: 2 ** 20, javaScript: 2 ** 14 };

/** Awaited work goes through a list of more items than this in slices. A shorter one is dealt with within the call. */
export const LONG_LIST = SLICE_LENGTHS.javaScript;

/** Whether a selection lists so many places that a pass over them should pause. */
export function hasLongList({ axes }: Selection): boolean {
  return axes.some((axis) => axis.length > LONG_LIST && !('step' in axis));
}

/**
 * Moves the elements of a selection on this thread, slice by slice, and lets the event loop turn in between.
 * @param isNative - whether the addon moves them
 * @param move - is given a slice, where its elements start among those of the whole, and how many they are
 */
export async function moveInSlices(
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
