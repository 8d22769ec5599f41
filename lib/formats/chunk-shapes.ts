import { sizeOf } from '../array/indexing/shape.js';
import type { Dimension } from '../model/dimension.js';

/** The C library's aim for a chunk. */
const CHUNK_BYTES = 16 * 2 ** 20;
/** Below this, a chunk's entry in the index and its read cost more than its values. */
const MIN_CHUNK_BYTES = 4096;

/** How far a variable can grow. HDF5 and the C library take a length of 0 as unlimited. */
export function maxShapeOf({
  dimensions,
}: {
  dimensions: readonly Pick<Dimension, 'isUnlimited' | 'length'>[];
}): number[] {
  return dimensions.map(({ isUnlimited, length }) => (isUnlimited || length === 0 ? Infinity : length));
}

/**
 * The chunk shape for a variable that was given none. Fixed dimensions are cut as the C library cuts them. Unlimited
 * ones have a length of 1 there, and here as much more as it takes to keep a chunk from being tiny.
 */
export function defaultChunks(maxShape: readonly number[], elementSize: number, chunkBytes = CHUNK_BYTES): number[] {
  const fixed = maxShape.filter(Number.isFinite);
  const share = (chunkBytes / (sizeOf(fixed) * elementSize)) ** (1 / fixed.length);
  const cut = (length: number) => {
    const wanted = Math.min(length, Math.max(1, Math.floor(share * length - 0.5)));
    // Even out the last chunk.
    return Math.ceil(length / Math.ceil(length / wanted));
  };
  const room = MIN_CHUNK_BYTES / (sizeOf(fixed.map(cut)) * elementSize);
  const records = Math.max(1, Math.floor(room ** (1 / (maxShape.length - fixed.length)) + 1e-9));
  return maxShape.map((length) => (Number.isFinite(length) ? cut(length) : records));
}
