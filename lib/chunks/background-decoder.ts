import { addon, type ChunkJob, type UnawaitedTask } from '../addon.js';
import { NetcdfError } from '../errors.js';
import { getChunkCacheSize } from './chunk-cache.js';
import type { ChunkLease } from './chunk-lease.js';

/** Chunks that are being decoded into the cache. */
interface Batch {
  readonly ids: readonly number[];
  readonly lease: ChunkLease;
  readonly task: UnawaitedTask;
}

/** The decoders that have batches, the one that started a batch last at the end. */
const busy = new Set<BackgroundDecoder>();

/**
 * Decodes the chunks ahead of a blocking pass on the addon's threads, while the caller works on what it has.
 * Such a caller may never let the event loop turn, so each batch is taken in by the read that first needs it.
 */
export class BackgroundDecoder {
  #batches: Batch[] = [];

  /** Starts a job that fills the buffers of a lease, and takes the lease over. */
  start(ids: readonly number[], lease: ChunkLease, job: ChunkJob): void {
    this.#batches.push({ ids, lease, task: addon().chunksUnawaited([job]) });
    busy.delete(this);
    busy.add(this);
    // A pass that was left unfinished would hold its chunks in the cache for good, so together they get only half of it.
    let held = [...busy].reduce((bytes, decoder) => bytes + decoder.#heldBytes, 0);
    for (const decoder of busy) {
      if (decoder === this || held <= getChunkCacheSize() / 2) return;
      held -= decoder.#heldBytes;
      decoder.abandon();
    }
  }

  /**
   * Waits for the batches that have any of these chunks, and for those that were started before them.
   * False if one has failed, whose chunks are then not cached.
   */
  finish(ids: readonly number[]): boolean {
    const last = this.#batches.findLastIndex((batch) => batch.ids.some((id) => ids.includes(id)));
    return last < 0 || this.#takeIn(last + 1);
  }

  /** Gives up what has not been decoded yet. */
  abandon(): void {
    for (const { task } of this.#batches) task.abort();
    this.#takeIn(this.#batches.length);
  }

  #takeIn(count: number): boolean {
    const outcomes = this.#batches.splice(0, count).map(takeIn);
    if (this.#batches.length === 0) busy.delete(this);
    return !outcomes.includes(false);
  }

  get #heldBytes(): number {
    return this.#batches.flatMap(({ lease }) => lease.buffers).reduce((sum, buffer) => sum + (buffer?.length ?? 0), 0);
  }
}

function takeIn({ lease, task }: Batch): boolean {
  let isDecoded = false;
  try {
    task.wait();
    isDecoded = true;
  } catch (error) {
    if (!(error instanceof NetcdfError)) throw error;
  } finally {
    lease.end(isDecoded);
  }
  return isDecoded;
}
