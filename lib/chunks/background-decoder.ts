import { addon, type ChunkJob, type UnawaitedTask } from '../addon.js';
import { NetcdfError } from '../errors.js';
import type { ChunkLease } from './chunk-lease.js';

/** Chunks that are being decoded into the cache. */
interface Batch {
  readonly ids: readonly number[];
  readonly lease: ChunkLease;
  readonly task: UnawaitedTask;
}

/**
 * Decodes the chunks ahead of a blocking pass on the addon's threads, while the caller works on what it has.
 * Such a caller may never let the event loop turn, so each batch is taken in by the read that first needs it.
 */
export class BackgroundDecoder {
  #batches: Batch[] = [];

  /** Starts a job that fills the buffers of a lease, and takes the lease over. */
  start(ids: readonly number[], lease: ChunkLease, job: ChunkJob): void {
    this.#batches.push({ ids, lease, task: addon().chunksUnawaited([job]) });
  }

  /**
   * Waits for the batches that have any of these chunks, and for those that were started before them.
   * False if one has failed, whose chunks are then not cached.
   */
  finish(ids: readonly number[]): boolean {
    const last = this.#batches.findLastIndex((batch) => batch.ids.some((id) => ids.includes(id)));
    return (
      last < 0 ||
      !this.#batches
        .splice(0, last + 1)
        .map(takeIn)
        .includes(false)
    );
  }

  /** Gives up what has not been decoded yet. */
  abandon(): void {
    for (const { task } of this.#batches) task.abort();
    for (const batch of this.#batches.splice(0)) takeIn(batch);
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
