import { invalidArgument } from '../errors.js';
import { chargeFor, SpareBuffers } from './spare-buffers.js';

/** A decoded chunk, or the room for one that a read is decoding. */
export class CachedChunk {
  readonly view: DataView;
  /** Whether `bytes` holds the chunk: false before it is decoded and after it is evicted. */
  ready = false;
  /** Settles when the read that claimed this chunk has ended. */
  decoding?: Promise<void>;
  /** How many running reads hold `bytes`. */
  users = 1;
  /** Set by each use, and cleared as the eviction clock passes. */
  used = true;

  constructor(
    readonly shelf: CacheShelf,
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
class ChunkCache {
  maxBytes = 256 * MIB;
  private charged = 0;
  private readonly chunks = new Set<CachedChunk>();
  private readonly spares = new SpareBuffers();
  private hand?: Iterator<CachedChunk, undefined>;

  /** Makes room for a chunk, unless running reads hold all there is. One chunk alone may exceed the budget. */
  add(shelf: CacheShelf, id: number, size: number): CachedChunk | undefined {
    if (this.maxBytes === 0) return undefined;
    const charge = chargeFor(size);
    if (!this.shrinkTo(this.maxBytes - charge) && this.chunks.size > 0) return undefined;
    const chunk = new CachedChunk(shelf, id, this.spares.take(size));
    this.chunks.add(chunk);
    this.charged += charge;
    this.spares.trim(this.maxBytes - this.charged);
    return chunk;
  }

  /** Drops a chunk. Its buffer is reused only if no read holds it. */
  remove(chunk: CachedChunk): void {
    if (!this.chunks.delete(chunk)) return;
    chunk.ready = false;
    chunk.shelf.forget(chunk);
    this.charged -= chargeFor(chunk.bytes.length);
    if (chunk.users === 0) this.spares.give(chunk.bytes);
  }

  resize(maxBytes: number): void {
    this.maxBytes = maxBytes;
    this.shrinkTo(maxBytes);
    this.trimSpares();
  }

  trimSpares(): void {
    this.spares.trim(Math.min(IDLE_BYTES, this.maxBytes - this.charged));
    this.hand = undefined;
  }

  private shrinkTo(bytes: number): boolean {
    // A resting iterator would keep the set's old tables, and the chunks in them, alive.
    if (this.charged <= bytes) this.hand = undefined;
    for (let looks = 2 * this.chunks.size + 2; this.charged > bytes && looks > 0; looks--) {
      this.hand ??= this.chunks.values();
      const chunk = this.hand.next().value;
      if (!chunk) this.hand = undefined;
      else if (chunk.used) chunk.used = false;
      else if (chunk.users === 0) this.remove(chunk);
    }
    return this.charged <= bytes;
  }
}

const cache = new ChunkCache();

/** The most bytes of decoded chunks that this thread keeps, for all open files together. */
export function getChunkCacheSize(): number {
  return cache.maxBytes;
}

/** Sets the chunk cache's budget in bytes; 0 turns the cache off. */
export function setChunkCacheSize(bytes: number): void {
  if (!Number.isSafeInteger(bytes) || bytes < 0) {
    throw invalidArgument('the chunk cache size', 'a whole number of bytes, 0 or more', bytes);
  }
  cache.resize(bytes);
}

/**
 * One array's part of the cache. Most jobs pass over an array once, and for them new memory costs more than
 * decoding. So a shelf reuses a few buffers, and takes more of the budget only once a chunk is missed a second time.
 */
export class CacheShelf {
  private readonly chunks = new Map<number, CachedChunk>();
  /** The chunks that were decoded and let go; dropped once one of them is wanted again. */
  private passed: Set<number> | undefined = new Set();

  constructor(private readonly chunkSize: number) {}

  find(id: number): CachedChunk | undefined {
    return this.chunks.get(id);
  }

  /** Takes note of the chunks that a read lacks and uses only in part, and tells whether to keep them. */
  admits(ids: readonly number[]): boolean {
    if (ids.some((id) => this.passed?.has(id))) this.passed = undefined;
    if (!this.passed || ids.length === 1 || ids.length * this.chunkSize <= cache.maxBytes / 8) return true;
    for (const id of ids) this.remember(id);
    return false;
  }

  /** Room for a chunk that the caller will decode and then `letGo`, if there is any. */
  claim(id: number): CachedChunk | undefined {
    if (this.passed && (this.chunks.size + 1) * chargeFor(this.chunkSize) > ONE_PASS_BYTES) this.removeOldest();
    const chunk = cache.add(this, id, this.chunkSize);
    if (chunk) this.chunks.set(id, chunk);
    return chunk;
  }

  /** Ends a read's hold on a chunk. One that was never decoded leaves with its last holder. */
  letGo(chunk: CachedChunk): void {
    if (--chunk.users === 0 && !chunk.ready) cache.remove(chunk);
  }

  /** Called by the cache when a chunk leaves it. */
  forget(chunk: CachedChunk): void {
    this.chunks.delete(chunk.id);
    this.remember(chunk.id);
  }

  clear(): void {
    for (const chunk of this.chunks.values()) cache.remove(chunk);
    this.passed = new Set();
    cache.trimSpares();
  }

  private remember(id: number): void {
    if (this.passed?.size === MAX_REMEMBERED) this.passed.clear();
    this.passed?.add(id);
  }

  private removeOldest(): void {
    const oldest = this.chunks.values().next().value;
    if (oldest?.users === 0) cache.remove(oldest);
  }
}
