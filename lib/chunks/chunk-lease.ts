import { onAbort } from '../concurrency.js';
import { perform, type Steps } from '../steps.js';
import type { CachedChunk, CacheShelf } from './chunk-cache.js';
import type { ChunkPlaces } from './chunked-array.js';

/** One read's hold on the cached chunks of a batch: those that it finds there, and those that it will put there. */
export class ChunkLease {
  /** For each chunk of the batch, the cache's buffer, if it has one. */
  readonly buffers: (Uint8Array | undefined)[];
  private readonly found = new Map<number, CachedChunk>();
  private readonly claimed: CachedChunk[] = [];
  private settle?: () => void;

  /** Chunks are known to the shelf by `ids`. One for which `keep` is true gets room in the cache, if there is any. */
  constructor(
    private readonly shelf: CacheShelf,
    ids: readonly number[],
    keep: (chunk: number) => boolean,
  ) {
    // All that is there is held first, so that making room for the rest never evicts what this read needs.
    this.buffers = ids.map((id, chunk) => {
      const cached = shelf.find(id);
      if (!cached) return undefined;
      cached.users++;
      cached.used = true;
      this.found.set(chunk, cached);
      return cached.bytes;
    });
    let decoding: Promise<void> | undefined;
    for (let chunk = 0; chunk < ids.length; chunk++) {
      if (this.buffers[chunk] || !keep(chunk)) continue;
      const cached = shelf.claim(ids[chunk]);
      if (!cached) break;
      decoding ??= new Promise((resolve) => {
        this.settle = resolve;
      });
      cached.decoding = decoding;
      this.claimed.push(cached);
      this.buffers[chunk] = cached.bytes;
    }
  }

  /** Waits for the chunks that other reads are decoding, where it can, and marks those at hand as needing no bytes. */
  *resolve(places: ChunkPlaces): Steps {
    const pending = [...this.found.values()].filter((cached) => !cached.ready);
    if (pending.length > 0) {
      const all = () => Promise.all(pending.map((cached) => cached.decoding));
      yield* perform({ runSync: () => undefined, run: (signal) => untilAborted(all(), signal) });
    }
    for (const [chunk, cached] of this.found) {
      if (cached.ready) places.lengths[chunk] = 0;
      else this.buffers[chunk] = undefined;
    }
  }

  /** Lets everything go. The claimed chunks stay in the cache if they were `decoded`. */
  end(decoded: boolean): void {
    for (const cached of this.claimed) {
      cached.ready = decoded;
      cached.decoding = undefined;
    }
    for (const cached of [...this.found.values(), ...this.claimed]) this.shelf.letGo(cached);
    this.settle?.();
  }
}

/** Stops waiting when the signal fires; the read's next step then reports the abort. */
function untilAborted(promise: Promise<unknown>, signal: AbortSignal | undefined): Promise<undefined> {
  return new Promise((resolve) => {
    const finish = () => {
      stopListening();
      resolve(undefined);
    };
    const stopListening = onAbort(signal, finish);
    promise.then(finish);
  });
}
