import { workingBytes } from '../array/memory-budget.js';
import { chargeFor, SpareBuffers } from '../array/spare-buffers.js';
import { invalidArgument } from '../errors.js';

/** The work that is decoding a chunk into the cache. */
export interface PendingDecode {
  /** Ends the work, blocking. It is absent if only the event loop can bring the work to its end. */
  readonly finishNow: (() => void) | undefined;
  whenEnded(listener: () => void): void;
}

/** A decoded chunk, or the buffer that a read is decoding it into. */
export class CachedChunk {
  readonly view: DataView;
  /** Whether `bytes` holds the chunk: false before it is decoded and after it is evicted. */
  ready = false;
  pending: PendingDecode | undefined;
  /** How many running reads hold `bytes`. */
  users = 1;
  /** Set by each use, and cleared as the eviction clock passes. */
  used = true;

  constructor(
    readonly cache: ArrayCache,
    readonly id: number,
    readonly bytes: Uint8Array,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }
}

const MIB = 2 ** 20;
/** What an array keeps, beyond the current read's chunks, until it shows that it comes back to them. */
const ONE_PASS_BYTES = 8 * MIB;
/** What stays allocated after files close, for the next ones. */
const IDLE_BYTES = 32 * MIB;
const MAX_REMEMBERED = 65_536;

/** The budget that all open files of this thread share. It evicts by the clock algorithm. */
class CacheBudget {
  maxBytes = 256 * MIB;
  /** How many jobs have asked for a small cache. */
  smallCacheJobs = 0;
  #charged = 0;
  readonly #chunks = new Set<CachedChunk>();
  readonly #spares = new SpareBuffers();
  #hand?: Iterator<CachedChunk, undefined>;

  /** Makes space for a chunk, unless running reads hold all there is. One chunk alone may exceed the budget. */
  add(cache: ArrayCache, id: number, size: number): CachedChunk | undefined {
    if (this.maxBytes === 0) return undefined;
    const charge = chargeFor(size);
    // Steps of analysis that hold much also have much on its way, and seldom come back to a chunk soon.
    const room = Math.max(this.maxBytes / 8, this.smallCacheJobs > 0 ? 0 : this.maxBytes - 2 * workingBytes());
    if (!this.#shrinkTo(room - charge) && this.#chunks.size > 0) return undefined;
    const chunk = new CachedChunk(cache, id, this.#spares.take(size));
    this.#chunks.add(chunk);
    this.#charged += charge;
    this.#spares.trim(room - this.#charged);
    return chunk;
  }

  /** Drops a chunk. Its buffer is reused only if no read holds it. */
  remove(chunk: CachedChunk): void {
    if (!this.#chunks.delete(chunk)) return;
    chunk.ready = false;
    chunk.cache.forget(chunk);
    this.#charged -= chargeFor(chunk.bytes.length);
    if (chunk.users === 0) this.#spares.give(chunk.bytes);
  }

  resize(maxBytes: number): void {
    this.maxBytes = maxBytes;
    this.#shrinkTo(maxBytes);
    this.trimSpares();
  }

  trimSpares(): void {
    this.#spares.trim(Math.min(IDLE_BYTES, this.maxBytes - this.#charged));
    this.#hand = undefined;
  }

  #shrinkTo(bytes: number): boolean {
    // A resting iterator would keep the set's old tables, and the chunks in them, alive.
    if (this.#charged <= bytes) this.#hand = undefined;
    for (let looks = 2 * this.#chunks.size + 2; this.#charged > bytes && looks > 0; looks--) {
      this.#hand ??= this.#chunks.values();
      const chunk = this.#hand.next().value;
      if (!chunk) this.#hand = undefined;
      else if (chunk.used) chunk.used = false;
      else if (chunk.users === 0) this.remove(chunk);
    }
    return this.#charged <= bytes;
  }
}

const budget = new CacheBudget();

/** Does a job that goes through its input chunk by chunk and needs its memory for other things. */
export async function withSmallChunkCache(job: () => Promise<void>): Promise<void> {
  budget.smallCacheJobs++;
  try {
    await job();
  } finally {
    budget.smallCacheJobs--;
  }
}

/** The most bytes of decoded chunks that this thread keeps, for all open files together. */
export function getChunkCacheSize(): number {
  return budget.maxBytes;
}

/** Sets the chunk cache's budget in bytes; 0 turns the cache off. */
export function setChunkCacheSize(bytes: number): void {
  if (!Number.isSafeInteger(bytes) || bytes < 0) {
    throw invalidArgument('the chunk cache size', 'a whole number of bytes, 0 or more', bytes);
  }
  budget.resize(bytes);
}

/**
 * One array's part of the cache. Most jobs pass over an array once, and for them new memory costs more than decoding.
 * So an array reuses a few buffers, and takes more of the budget only once it comes back to a chunk that it dropped.
 */
export class ArrayCache {
  /** Oldest first. */
  readonly #chunks = new Map<number, CachedChunk>();
  /** The chunks that were decoded and not kept. Absent once one of them has been wanted again. */
  #dropped: Set<number> | undefined = new Set();

  constructor(readonly chunkSize: number) {}

  find(id: number): CachedChunk | undefined {
    return this.#chunks.get(id);
  }

  /** Takes note of the chunks that a read must decode and uses only in part, and tells whether to keep them. */
  shouldKeep(ids: readonly number[]): boolean {
    if (ids.some((id) => this.#dropped?.has(id))) this.#dropped = undefined;
    if (!this.#dropped || ids.length === 1 || ids.length * this.chunkSize <= budget.maxBytes / 8) return true;
    for (const id of ids) this.#rememberDropped(id);
    return false;
  }

  /**
   * A buffer for a chunk that the caller will decode and then `release`, if the budget has space for one.
   * @param needed - how many of the newest chunks must stay, even in a single pass
   */
  claim(id: number, needed: number): CachedChunk | undefined {
    if (this.#dropped) this.#dropOldest(Math.max(needed, ONE_PASS_BYTES / chargeFor(this.chunkSize)) - 1);
    const chunk = budget.add(this, id, this.chunkSize);
    if (chunk) this.#chunks.set(id, chunk);
    return chunk;
  }

  /** Ends a read's hold on a chunk. One that was never decoded leaves with its last holder. */
  release(chunk: CachedChunk): void {
    if (--chunk.users === 0 && !chunk.ready) budget.remove(chunk);
  }

  /** Takes a chunk out of the cache. Those that hold it go on with it. */
  drop(chunk: CachedChunk): void {
    budget.remove(chunk);
  }

  /** Called by the budget when a chunk leaves it. */
  forget(chunk: CachedChunk): void {
    this.#chunks.delete(chunk.id);
    this.#rememberDropped(chunk.id);
  }

  clear(): void {
    for (const chunk of this.#chunks.values()) budget.remove(chunk);
    this.#dropped = new Set();
    budget.trimSpares();
  }

  #rememberDropped(id: number): void {
    if (this.#dropped?.size === MAX_REMEMBERED) this.#dropped.clear();
    this.#dropped?.add(id);
  }

  /** It stops at a chunk that a read holds. */
  #dropOldest(keptCount: number): void {
    for (const oldest of this.#chunks.values()) {
      if (this.#chunks.size <= keptCount || oldest.users > 0) return;
      budget.remove(oldest);
    }
  }
}
