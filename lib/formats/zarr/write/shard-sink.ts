import { IndexIterator } from '../../../array/indexing/index-iterator.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import type { EncodedChunk } from '../../../chunks/chunk-sink.js';
import { decodeBytes, encodeBytes } from '../../../chunks/decode-bytes.js';
import type { RawChunk } from '../../../chunks/index.js';
import { NetcdfError } from '../../../errors.js';
import type { Spool, Spooled } from '../../../io/output/spool.js';
import type { ObjectContent, ObjectInMemory } from '../../../io/output/writable-storage.js';
import { pause, type Steps } from '../../../steps.js';
import { getThreadCount } from '../../../threads.js';
import type { ShardLevel } from '../layout.js';
import { ShardIndexFormat } from '../shard-index.js';
import { type ArraySink, checkEncoded, reconciled, type SinkSettings } from './object-sink.js';
import { forEachKey, puttingAll } from './objects.js';

const ENTRY_BYTES = 16;

/** A chunk that waits for the rest of its shard. */
interface WaitingChunk extends Spooled {
  readonly base?: EncodedChunk['base'];
}

/** The chunks of a shard, by their places in its index. */
type Slots<Chunk> = Map<number, Chunk>;

interface OpenShard {
  readonly key: string;
  /** How many of its chunks can ever be written. */
  readonly capacity: number;
  readonly chunks: Slots<WaitingChunk>;
}

/** The chunks of an array with shards. A shard is written soon after it has all its chunks, or at a flush. */
export class ShardSink implements ArraySink {
  readonly isShared: boolean;
  readonly written = new Set<string>();
  readonly #settings: SinkSettings;
  readonly #spool: Spool;
  readonly #maxShape: readonly number[];
  readonly #level: ShardLevel;
  readonly #index: ShardIndexFormat;
  /** How many chunks a shard has along each dimension. */
  readonly #counts: readonly number[];
  readonly #open = new Map<string, OpenShard>();
  readonly #complete = new Set<OpenShard>();
  /** The shard that was read last, since its chunks are mostly wanted together. */
  #lastRead: { readonly key: string; readonly chunks: Slots<Uint8Array> } | undefined;

  constructor(settings: SinkSettings, spool: Spool, maxShape: readonly number[]) {
    const [level, ...inner] = settings.format.shards;
    if (inner.length > 0 || level.filters.length > 0 || level.index.order.some((dim, n) => dim !== n))
      throw new NetcdfError('UNSUPPORTED', 'shards that are nested, transposed or compressed whole cannot be written');
    this.isShared = settings.isShared;
    this.#settings = settings;
    this.#spool = spool;
    this.#maxShape = maxShape;
    this.#level = level;
    this.#index = new ShardIndexFormat(level);
    this.#counts = level.shape.map((length, dim) => length / level.partShape[dim]);
  }

  *putting(chunks: readonly EncodedChunk[]): Steps {
    chunks.forEach(checkEncoded);
    const added = chunks.map((chunk) => this.#add(chunk));
    for (const { shard } of added) if (shard.chunks.size >= shard.capacity) this.#complete.add(shard);
    try {
      // One thread writes one file, so a shard waits for others while there is memory.
      const lent = chunks.reduce((bytes, chunk) => bytes + chunk.bytes.length, 0);
      if (this.#complete.size >= getThreadCount() || !this.#spool.hasRoomFor(lent))
        yield* this.#storing([...this.#complete]);
    } finally {
      for (const { shard, chunk } of added) if (this.#open.has(shard.key)) this.#spool.keep(chunk);
    }
    yield* this.#spool.spilling();
  }

  *getting(places: readonly (readonly number[] | undefined)[]): Steps<(RawChunk | undefined)[]> {
    const chunks: (RawChunk | undefined)[] = [];
    for (const coordinates of places) {
      const bytes = coordinates && (yield* this.#bytesAt(coordinates));
      chunks.push(coordinates && bytes && { coordinates, bytes, skipped: 0 });
    }
    return chunks;
  }

  *flushing(): Steps {
    yield* this.#storing([...this.#open.values()]);
    this.#lastRead = undefined;
  }

  #placeOf(coordinates: readonly number[]): { key: string; slot: number; shard: number[] } {
    const counts = this.#counts;
    const shard = coordinates.map((coordinate, dim) => Math.floor(coordinate / counts[dim]));
    const slot = coordinates.reduce((sum, coordinate, dim) => sum * counts[dim] + (coordinate % counts[dim]), 0);
    return { key: this.#settings.format.keyOf(shard), slot, shard };
  }

  #add({ coordinates, bytes, base }: EncodedChunk): { shard: OpenShard; chunk: WaitingChunk } {
    const { key, slot, shard: place } = this.#placeOf(coordinates);
    const shard = this.#open.get(key) ?? { key, capacity: this.#capacityOf(place), chunks: new Map() };
    this.#open.set(key, shard);
    const earlier = shard.chunks.get(slot);
    if (earlier) this.#spool.release(earlier);
    // A chunk that was begun from one that still waits goes back to what that one was begun from.
    const chunk = { length: bytes.length, bytes, base: earlier && base !== undefined ? earlier.base : base };
    shard.chunks.set(slot, chunk);
    return { shard, chunk };
  }

  #capacityOf(shard: readonly number[]): number {
    const chunksLeft = (dim: number) =>
      Math.ceil(this.#maxShape[dim] / this.#level.partShape[dim]) - shard[dim] * this.#counts[dim];
    return sizeOf(this.#counts.map((count, dim) => Math.min(count, chunksLeft(dim))));
  }

  #mayExist(key: string): boolean {
    return this.isShared || this.written.has(key);
  }

  *#bytesAt(coordinates: readonly number[]): Steps<Uint8Array | undefined> {
    const { key, slot } = this.#placeOf(coordinates);
    const waiting = this.#open.get(key)?.chunks.get(slot);
    if (waiting) return this.#spool.copyOf(waiting);
    if (!this.#mayExist(key)) return undefined;
    if (this.#lastRead?.key !== key)
      this.#lastRead = { key, chunks: yield* this.#chunksIn(key, yield* this.#settings.storage.read(key)) };
    const bytes = this.#lastRead.chunks.get(slot);
    return bytes && Buffer.from(bytes);
  }

  *#storing(shards: readonly OpenShard[]): Steps {
    const { storage } = this.#settings;
    const inMemory: ObjectInMemory[] = [];
    const others: (() => Steps)[] = [];
    for (const shard of shards) {
      const { key, chunks, capacity } = shard;
      const isPartial = chunks.size < capacity || [...chunks.values()].some(({ base }) => base !== undefined);
      if (isPartial && this.#mayExist(key)) {
        others.push(() => storage.update(key, (present) => this.#merged(shard, present)));
        continue;
      }
      const parts = yield* this.#partsOf(chunks);
      if (parts.every(({ bytes }) => bytes))
        inMemory.push({ key, parts: parts.map(({ bytes }) => bytes as Uint8Array) });
      else others.push(() => storage.put(key, this.#contentOf(parts)));
    }
    yield* puttingAll(storage, inMemory);
    yield* forEachKey(storage, others, (work) => work());
    for (const shard of shards) {
      const { key, chunks } = shard;
      this.#complete.delete(shard);
      for (const chunk of chunks.values()) this.#spool.release(chunk);
      this.#open.delete(key);
      if (!this.isShared) this.written.add(key);
      if (this.#lastRead?.key === key) this.#lastRead = undefined;
    }
  }

  /** A stored shard with our chunks in it. */
  *#merged({ key, chunks }: OpenShard, present: Uint8Array | undefined): Steps<ObjectContent> {
    const stored = yield* this.#chunksIn(key, present);
    const all: Slots<Spooled> = new Map();
    for (const [slot, bytes] of stored) all.set(slot, { length: bytes.length, bytes });
    for (const [slot, chunk] of chunks) {
      const { base } = chunk;
      const bytes =
        base === undefined
          ? undefined
          : yield* reconciled(base, this.#spool.copyOf(chunk), stored.get(slot), this.#settings.merge);
      all.set(slot, bytes ? { length: bytes.length, bytes } : chunk);
    }
    return this.#contentOf(yield* this.#partsOf(all));
  }

  #contentOf(parts: readonly Spooled[]): ObjectContent {
    const length = parts.reduce((bytes, part) => bytes + part.length, 0);
    return { length, pieces: () => this.#spool.piecesOf(parts) };
  }

  /** All that a shard is made of: its chunks in the order of their places, and its index before or after them. */
  *#partsOf(chunks: Slots<Spooled>): Steps<Spooled[]> {
    const { isAtEnd, bigEndian, filters } = this.#level.index;
    const table = new Uint8Array(this.#index.length).fill(0xff);
    const view = new DataView(table.buffer);
    const parts: Spooled[] = [];
    let position = isAtEnd ? 0 : this.#index.storedLength;
    for (const slot of Uint32Array.from(chunks.keys()).sort()) {
      const chunk = chunks.get(slot) as Spooled;
      view.setBigUint64(slot * ENTRY_BYTES, BigInt(position), !bigEndian);
      view.setBigUint64(slot * ENTRY_BYTES + ENTRY_BYTES / 2, BigInt(chunk.length), !bigEndian);
      position += chunk.length;
      parts.push(chunk);
    }
    const [bytes] = yield* encodeBytes(filters, [table]);
    const index = { length: bytes.length, bytes };
    return isAtEnd ? [...parts, index] : [index, ...parts];
  }

  *#chunksIn(key: string, shard: Uint8Array | undefined): Steps<Slots<Uint8Array>> {
    const chunks: Slots<Uint8Array> = new Map();
    if (!shard) return chunks;
    const { storedLength } = this.#index;
    const { isAtEnd, filters } = this.#level.index;
    const cutShort = () => new NetcdfError('CORRUPT', `the shard ${key} is cut short`);
    if (shard.length < storedLength) throw cutShort();
    const [table] = yield* decodeBytes(filters, [
      isAtEnd ? shard.subarray(-storedLength) : shard.subarray(0, storedLength),
    ]);
    const view = new DataView(table.buffer, table.byteOffset, table.length);
    let slot = 0;
    for (const place of new IndexIterator(this.#counts)) {
      const range = this.#index.rangeOf(view, place);
      if (range && range.position + range.length > shard.length) throw cutShort();
      if (range) chunks.set(slot, shard.subarray(range.position, range.position + range.length));
      if (++slot % 4096 === 0) yield* pause();
    }
    return chunks;
  }
}
