import { addon } from '../addon.js';
import { NetcdfError } from '../errors.js';
import type { Steps } from '../steps.js';
import { BackgroundWork } from './background-work.js';
import { batchLength } from './batch-length.js';
import { type ArrayCache, getChunkCacheSize } from './chunk-cache.js';
import type { ChunkDecoder } from './chunk-decoder.js';
import type { ChunkGrid } from './chunk-grid.js';
import { ChunkLease } from './chunk-lease.js';
import { StrideForecast } from './stride-forecast.js';

/** A blocking pass decodes a smaller batch at once, which takes less time than handing it to another thread. */
const BACKGROUND_BYTES = 2 ** 18;
/** A round trip is shared by twice as many chunks as keep the threads busy. */
const REMOTE_BATCHES = 2;

/** A batch of chunks on its way into the cache. */
interface Load {
  readonly lease: ChunkLease;
  abandon(): void;
}

/** The loads of blocking passes, oldest first. Each holds its chunks until a read comes for one of them. */
const unfinished = new Set<Load>();

/** Decodes the chunks ahead of a pass into the cache, while the caller works on those that it has. */
export class ReadAhead {
  readonly forecast: StrideForecast;
  readonly #grid: ChunkGrid;
  readonly #cache: ArrayCache;
  readonly #decoder: ChunkDecoder;
  readonly #loads = new Set<Load>();
  #hasFailed = false;

  constructor(grid: ChunkGrid, cache: ArrayCache, decoder: ChunkDecoder) {
    this.forecast = new StrideForecast(grid.count);
    this.#grid = grid;
    this.#cache = cache;
    this.#decoder = decoder;
  }

  /** Starts on the chunks that follow those of a read, if a batch is due. The read must hold its own chunks. */
  follow(current: readonly number[], blocking: boolean): void {
    if (this.#hasFailed || this.#decoder.array.skipsReadAhead || !this.forecast.isSteady) return;
    const batch = this.forecast.nextBatch(current, this.#maxBatch(current.length));
    const ids = batch?.ids.filter((id) => !this.#cache.find(id));
    if (!batch || !ids?.length) return;
    const lease = new ChunkLease(this.#cache, ids);
    const controller = blocking ? undefined : new AbortController();
    const load: Load = { lease, abandon: () => (controller ? controller.abort() : work.abandon()) };
    const work = new BackgroundWork(this.#load(load, batch.earlier + ids.length));
    this.#loads.add(load);
    if (controller) void work.run(controller.signal);
    else startBlocking(load, work, ids.length * this.#cache.chunkSize);
  }

  /** Gives up what has not been decoded yet. */
  abandon(): void {
    for (const load of this.#loads) load.abandon();
  }

  /** The read's chunks, the rest of one batch and the whole of the next may take half of the cache. */
  #maxBatch(currentLength: number): number {
    const { chunkSize } = this.#cache;
    const fitting = (getChunkCacheSize() / 2 / chunkSize - currentLength) / 1.5;
    return Math.max(0, Math.min(fitting, batchLength(chunkSize) * (this.#decoder.isRemote ? REMOTE_BATCHES : 1)));
  }

  *#load(load: Load, needed: number): Steps {
    const { lease } = load;
    let isDecoded = false;
    try {
      const coordinates = new Float64Array(this.#grid.coordinatesOf(lease.ids));
      const places = yield* this.#decoder.locate(coordinates, lease.ids.length);
      lease.claim((chunk) => places.lengths[chunk] > 0, needed);
      for (const [chunk, buffer] of lease.buffers.entries()) if (!buffer) places.lengths[chunk] = 0;
      if (lease.claimedBytes > 0) yield* this.#decoder.decode({ coordinates, places, buffers: lease.buffers });
      isDecoded = true;
    } catch (error) {
      // A fault in a chunk that nobody has asked for must not fail a read. One that needs the chunk meets it again.
      if (!(error instanceof NetcdfError && error.code === 'ABORTED')) this.#hasFailed = true;
    } finally {
      lease.end(isDecoded);
      this.#loads.delete(load);
      unfinished.delete(load);
    }
  }
}

/** A blocking caller may never let the event loop turn, so the read that first needs one of the chunks ends the load. */
function startBlocking(load: Load, work: BackgroundWork, bytes: number): void {
  load.lease.finishNow = () => work.finish();
  unfinished.add(load);
  if (bytes >= BACKGROUND_BYTES && addon().threadCount() > 1) work.start();
  else work.finish();
  // Passes that were left unfinished would hold their chunks for good, so together they get only half of the cache.
  let held = [...unfinished].reduce((bytes, { lease }) => bytes + lease.claimedBytes, 0);
  for (const other of unfinished) {
    if (other === load || held <= getChunkCacheSize() / 2) return;
    held -= other.lease.claimedBytes;
    other.abandon();
  }
}
