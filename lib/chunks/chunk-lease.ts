import { onAbort } from '../concurrency.js';
import { type Steps, step } from '../steps.js';
import type { ArrayCache, CachedChunk, PendingDecode } from './chunk-cache.js';

/** One read's hold on the cached chunks of a batch: those that it finds there, and those that it will put there. */
export class ChunkLease implements PendingDecode {
  /** For each chunk of the batch, the cache's buffer, if it has one. */
  readonly buffers: (Uint8Array | undefined)[];
  finishNow: (() => void) | undefined;
  readonly #cache: ArrayCache;
  readonly #found = new Map<number, CachedChunk>();
  readonly #claimed: CachedChunk[] = [];
  readonly #waiting: (() => void)[] = [];

  /** The cache knows the chunks of the batch by `ids`. */
  constructor(
    cache: ArrayCache,
    readonly ids: readonly number[],
  ) {
    this.#cache = cache;
    this.buffers = ids.map(() => undefined);
  }

  /** How many bytes of the cache it has claimed. */
  get claimedBytes(): number {
    return this.#claimed.length * this.#cache.chunkSize;
  }

  /** Whether it holds a chunk that needs no decoding. */
  hasDecoded(chunk: number): boolean {
    return this.#found.get(chunk)?.ready === true;
  }

  /**
   * Holds the chunks that are in the cache, so that they are not evicted. A blocking read cannot wait for a chunk that
   * awaited work is decoding, so it drops that chunk from the cache, to decode and keep it anew.
   */
  holdCached(blocking: boolean): void {
    this.ids.forEach((id, chunk) => {
      const cached = this.buffers[chunk] ? undefined : this.#cache.find(id);
      if (!cached) return;
      if (blocking && !cached.ready && !cached.pending?.finishNow) this.#cache.drop(cached);
      else this.#hold(chunk, cached);
    });
  }

  #hold(chunk: number, cached: CachedChunk): void {
    cached.users++;
    cached.used = true;
    this.#found.set(chunk, cached);
    this.buffers[chunk] = cached.bytes;
  }

  /**
   * Claims space in the cache for the chunks that it is to `keep`, as far as there is any.
   * @param needed - how many of the array's newest chunks must stay, even in a single pass
   */
  claim(keep: (chunk: number) => boolean, needed = 0): void {
    for (const [chunk, id] of this.ids.entries()) {
      if (this.buffers[chunk] || !keep(chunk) || this.#cache.find(id)) continue;
      const cached = this.#cache.claim(id, needed);
      if (!cached) return;
      cached.pending = this;
      this.#claimed.push(cached);
      this.buffers[chunk] = cached.bytes;
    }
  }

  /** Waits for the held chunks that others are decoding, and lets go of those on which they fail. */
  *waitForOthers(): Steps {
    for (const [chunk, cached] of this.#found) {
      cached.pending?.finishNow?.();
      const { pending } = cached;
      if (pending)
        yield* step(
          () => {},
          (signal) => untilEnded(pending, signal),
        );
      if (cached.ready) continue;
      this.#found.delete(chunk);
      this.buffers[chunk] = undefined;
      this.#cache.release(cached);
    }
  }

  whenEnded(listener: () => void): void {
    this.#waiting.push(listener);
  }

  /** Lets everything go. The claimed chunks stay in the cache if they were decoded. */
  end(isDecoded: boolean): void {
    for (const cached of this.#claimed) {
      cached.ready = isDecoded;
      cached.pending = undefined;
      this.#cache.release(cached);
    }
    for (const cached of this.#found.values()) this.#cache.release(cached);
    for (const listener of this.#waiting) listener();
  }
}

/** Stops waiting when the signal fires; the read's next step then reports the abort. */
function untilEnded(pending: PendingDecode, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const finish = () => {
      stopListening();
      resolve();
    };
    const stopListening = onAbort(signal, finish);
    pending.whenEnded(finish);
  });
}
