import { type Box, rowMajorBoxes, tiledBoxes } from '../array/boxes.js';
import { type DType, elementSize, isTyped, type Storage, storageClass } from '../array/dtype.js';
import { boxSelection, wholeSelection } from '../array/selection.js';
import { sizeOf } from '../array/shape.js';
import { allocate } from '../array/storage.js';
import { inContext, throwIfAborted } from '../errors.js';
import { sizeOfType } from '../model/types.js';
import type { VariablePair } from './copy-definitions.js';

const BLOCK_BYTES = 4 * 2 ** 20;

/** How a copy of values is followed and stopped. */
export interface ValueChoices {
  /** Is told after each block how many bytes of values have been copied, of how many. */
  readonly onProgress?: (done: number, total: number) => void;
  readonly signal?: AbortSignal;
}

interface Step extends VariablePair, Box {}

/** Copies the values of each pair, writing one block while the next is read. */
export async function copyValues(pairs: readonly VariablePair[], { onProgress, signal }: ValueChoices): Promise<void> {
  const total = pairs.reduce((bytes, { from }) => bytes + from.size * sizeOfType(from.type), 0);
  const buffers = [allocate('uint8', BLOCK_BYTES).buffer, allocate('uint8', BLOCK_BYTES).buffer];
  let done = 0;
  let writing = Promise.resolve();
  for (const { from, to, origin, shape } of stepsOf(pairs.filter((pair) => pair.from.size > 0))) {
    const selection = boxSelection(origin, shape);
    const values = storageIn(buffers.reverse()[0], from.dtype, sizeOf(shape));
    await settle(
      writing,
      naming(from, async () => {
        throwIfAborted(signal);
        await from.gather({ selection, into: values }, signal);
      }),
    );
    writing = naming(to, async () => {
      await to.scatter({ selection, from: values }, signal);
      done += values.length * sizeOfType(from.type);
      onProgress?.(done, total);
    });
  }
  await writing;
}

/** Waits for both, so that neither is still at work when the failure of the other is dealt with. */
async function settle(...calls: Promise<void>[]): Promise<void> {
  for (const result of await Promise.allSettled(calls)) if (result.status === 'rejected') throw result.reason;
}

function naming(variable: VariablePair['from'], call: () => Promise<void>): Promise<void> {
  return call().catch((error) => Promise.reject(inContext(error, variable.errorContext)));
}

function storageIn(buffer: ArrayBufferLike, dtype: DType, length: number): Storage {
  return isTyped(dtype) ? new (storageClass(dtype))(buffer, 0, length) : allocate(dtype, length);
}

function blockLength({ from }: VariablePair): number {
  return Math.max(1, Math.floor(BLOCK_BYTES / Math.max(sizeOfType(from.type), elementSize(from.dtype))));
}

/** Variables that are interleaved by record go together, a few records at a time, so that each file is passed once. */
function* stepsOf(pairs: readonly VariablePair[]): Generator<Step> {
  const isInterleaved = ({ from, to }: VariablePair) =>
    !from.storageInfo?.chunks &&
    !to.storageInfo?.chunks &&
    [from, to].some(({ storageInfo }) => storageInfo?.layout === 'records');
  for (const pair of pairs.filter((each) => !isInterleaved(each))) {
    const { shape } = pair.from;
    for (const box of tiledBoxes(shape, blockLength(pair), pair.from.tilesOf(wholeSelection(shape))))
      yield { ...pair, ...box };
  }
  yield* recordSteps(pairs.filter(isInterleaved));
}

function* recordSteps(pairs: readonly VariablePair[]): Generator<Step> {
  const records = pairs[0]?.from.shape[0] ?? 0;
  const recordBytes = pairs.reduce((bytes, { from }) => bytes + (from.size / records) * sizeOfType(from.type), 0);
  const batch = Math.max(1, Math.floor((4 * BLOCK_BYTES) / recordBytes));
  for (let first = 0; first < records; first += batch) {
    for (const pair of pairs) {
      for (const { origin, shape } of rowMajorBoxes(
        pair.from.shape.with(0, Math.min(batch, records - first)),
        blockLength(pair),
      )) {
        yield { ...pair, origin: origin.with(0, first + origin[0]), shape };
      }
    }
  }
}
