import { addon } from '../addon.js';

/** A batch this large repays waking the pool, however small its chunks are. */
const BATCH_BYTES = 4 * 2 ** 20;
const MAX_BATCH_CHUNKS = 256;
/** Chunks differ in how long they take, so each thread needs a few for all to end together. */
const CHUNKS_PER_THREAD = 4;

/** How many chunks of a size to decode or encode together, to keep every thread busy. */
export function batchLength(chunkSize: number): number {
  const threads = addon().threadCount();
  const forThreads = threads > 1 ? threads * CHUNKS_PER_THREAD : 1;
  return Math.max(forThreads, Math.min(MAX_BATCH_CHUNKS, Math.floor(BATCH_BYTES / chunkSize)));
}
