import { addon, type NativeInput } from '../addon.js';
import { elementSize } from './dtype.js';
import { gatherJob } from './gather.js';
import type { MultiArray } from './index.js';
import type { Selection } from './indexing/selection.js';
import type { Stride } from './layout.js';

/** The narrowest float that holds an array's values. */
export function floatFor({ dtype }: MultiArray): 'float32' | 'float64' {
  return dtype === 'float32' || elementSize(dtype) <= 2 ? 'float32' : 'float64';
}

/** Where some values lie, if the addon can read them in tiles. From a disk, whole blocks come faster. */
export function placedInput(array: MultiArray, selection: Selection): NativeInput | undefined {
  const found = array.placedValues(selection);
  if (!found) return undefined;
  const { shape, from, unpack } = gatherJob(found.placed, new Float64Array(), found.unpacking);
  const input = { from, unpack, type: floatFor(array) };
  if (ArrayBuffer.isView(from.data)) return input;
  return isInFileOrder(shape, from.strides) && addon().isFormulaCached({ shape, inputs: [input] }) ? input : undefined;
}

/** Whether the last axis is also the file's fastest. The small tiles of a transposed view would need many short reads. */
function isInFileOrder(shape: readonly number[], strides: readonly Stride[]): boolean {
  const pitches = strides
    .filter((_, axis) => shape[axis] > 1)
    .map((stride) => (typeof stride === 'number' ? Math.abs(stride) : pitchOf(stride)));
  return pitches.every((pitch) => pitch >= pitches[pitches.length - 1]);
}

/** A table may repeat its first place many times, as that of a climatology does. */
function pitchOf(table: Float64Array): number {
  return Math.abs((table.find((offset) => offset !== table[0]) ?? Number.POSITIVE_INFINITY) - table[0]);
}
