import { addon } from '../addon.js';
import { getChunkCacheSize } from './chunk-cache.js';

/** A batch this large repays waking the pool, however small its chunks are. */
const BATCH_BYTES = 4 * 2 ** 20;
const MAX_BATCH_CHUNKS = 256;
/** Chunks differ in how long they take, so each thread needs a few for all to end together. */
const CHUNKS_PER_THREAD = 4;
/** Decoding is quick, so the wait for a batch's last chunk weighs more than in a write. */
const BATCHES_AHEAD = 2;

/** How many chunks of a size to decode or encode together, to keep every thread busy. */
export function batchLength(chunkSize: number): number {
  const threads = addon().threadCount();
  const forThreads = threads > 1 ? threads * CHUNKS_PER_THREAD : 1;
  return Math.max(forThreads, Math.min(MAX_BATCH_CHUNKS, Math.floor(BATCH_BYTES / chunkSize)));
}

/** Notices reads that move through an array's chunks in even steps, and names the chunks that come next. */
export class ReadAhead {
  private first = Number.NaN;
  private last = Number.NaN;
  private step = 0;
  private streak = 0;
  private hasMoved = false;
  private stopped = false;

  /** Chunks are numbered in row-major order, from 0 to below `chunkCount`. */
  constructor(
    private readonly chunkCount: number,
    private readonly chunkSize: number,
  ) {}

  /** Takes note of a read, by the numbers of its first and last chunks. */
  visit(first: number, last: number): void {
    if (first === this.first && last === this.last) return;
    const step = first - this.first;
    if (step !== last - this.last) this.streak = 0;
    else this.streak = step === this.step ? this.streak + 1 : 1;
    this.first = first;
    this.last = last;
    this.step = step;
    this.hasMoved = true;
  }

  /** Whether reads have gone on to other chunks since this was last asked. */
  takeMove(): boolean {
    const { hasMoved } = this;
    this.hasMoved = false;
    return hasMoved;
  }

  /** The chunks to decode along with those that the latest read lacks. The longer the pass, the more of them. */
  following(missed: readonly number[]): number[] {
    if (this.streak < 2 || this.stopped || missed.length === 0) return [];
    const room = Math.min(BATCHES_AHEAD * batchLength(this.chunkSize), getChunkCacheSize() / 2 / this.chunkSize);
    const steps = Math.min(this.streak + 1, Math.floor(room / missed.length) - 1);
    const ids = new Set<number>();
    for (let ahead = 1; ahead <= steps; ahead++) {
      for (const id of missed) ids.add(id + ahead * this.step);
    }
    for (const id of missed) ids.delete(id);
    return [...ids].filter((id) => id >= 0 && id < this.chunkCount);
  }

  /** Gives up for good, as a chunk ahead may be the one that cannot be read. */
  stop(): void {
    this.stopped = true;
  }
}
