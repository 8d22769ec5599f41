import type { NativeChunkFormat } from '../addon.js';
import { allocateBytes, chargeFor, SpareBuffers } from '../array/spare-buffers.js';
import { invalidArgument } from '../errors.js';
import type { Steps } from '../steps.js';
import { batchLength } from './batch-length.js';
import { ChunkEncoder, type EncodeBatch } from './chunk-encoder.js';
import type { AnySink, EncodedChunk } from './chunk-sink.js';
import type { RawChunk } from './chunked-array.js';
import { WorkQueue } from './work-queue.js';

/** One array's chunks in a write buffer. */
export interface BufferedArray {
  readonly format: NativeChunkFormat;
  readonly sink: AnySink;
  /** By their coordinates, joined with commas. */
  readonly chunks: Map<string, BufferedChunk>;
  /** How many reads and writes the array has had. */
  calls: number;
}

/** A decoded chunk that is being written, or was read back. */
export interface BufferedChunk {
  readonly array: BufferedArray;
  readonly coordinates: readonly number[];
  readonly bytes: Uint8Array;
  /** Whether it differs from what the sink has. */
  dirty: boolean;
  /** How many elements are still to come. One that is written twice counts twice, which at worst encodes early. */
  unwritten: number;
  /** The array's `calls` when it was last used. */
  lastCall: number;
  base?: EncodedChunk['base'];
}

const DEFAULT_BYTES = 256 * 2 ** 20;
/** The most decoded bytes to encode at once, unless the threads need more to stay busy. */
const ENCODE_BYTES = 32 * 2 ** 20;
/** The chunks of a batch are stored in one turn of the event loop. */
const MAX_BATCH_CHUNKS = 2048;
/** Fewer, for those in the buffer, since each may be of another array and so make a job of its own. */
const MAX_STORED_CHUNKS = 256;
const SLACK_PER_CHUNK = 64;

/**
 * Where the chunks of one file wait, within a byte budget: partly written ones for the rest of their values, and
 * complete ones for enough others to keep every thread busy.
 */
export class WriteBuffer {
  readonly queue = new WorkQueue();
  readonly encoder = new ChunkEncoder();
  /** Least recently used first. */
  private readonly chunks = new Set<BufferedChunk>();
  private readonly complete = new Set<BufferedChunk>();
  private readonly spares = new SpareBuffers();
  private charged = 0;
  private completeBytes = 0;

  constructor(readonly maxBytes = DEFAULT_BYTES) {
    if (!(maxBytes >= 0)) throw invalidArgument('the size of the write buffer', 'a number of bytes', maxBytes);
  }

  /** Encodes every waiting chunk and hands it to its sink. */
  flushSync(): void {
    this.queue.runSync(this.storeAll());
  }

  /** The same off the event loop. */
  flush(signal?: AbortSignal): Promise<void> {
    return this.queue.run(this.storeAll(), signal);
  }

  /** Drops every waiting chunk, for a file that is given up. */
  discard(): void {
    this.queue.drain();
    for (const chunk of this.chunks) this.remove(chunk);
    this.releaseMemory();
  }

  /** How many chunks of a size to work on at once. */
  batchLimit(chunkSize: number): number {
    const fitting = Math.floor(Math.min(ENCODE_BYTES, this.maxBytes / 2) / chargeFor(chunkSize));
    return Math.min(MAX_BATCH_CHUNKS, Math.max(fitting, batchLength(Number.POSITIVE_INFINITY)));
  }

  /** Takes in a chunk, whose bytes are left for the caller to set. */
  add(array: BufferedArray, coordinates: readonly number[], unwritten: number): BufferedChunk {
    const bytes = this.spares.take(array.format.chunkSize);
    const chunk = { array, coordinates, bytes, dirty: false, unwritten, lastCall: array.calls };
    array.chunks.set(coordinates.join(), chunk);
    this.chunks.add(chunk);
    this.charged += chargeFor(bytes.length);
    this.spares.trim(Math.max(0, this.maxBytes - this.charged));
    return chunk;
  }

  /**
   * Memory for chunks that are read back. Buffers of a whole chunk's size are used again after `end`, since the garbage
   * of a long read would pile up far past the budget before it is collected.
   */
  lend(chunkSize: number): { allocate(length: number): Uint8Array; end(): void } {
    const lent: Uint8Array[] = [];
    return {
      allocate: (length) => {
        if (length !== chunkSize) return allocateBytes(length);
        const bytes = this.spares.take(length);
        lent.push(bytes);
        return bytes;
      },
      end: () => {
        for (const bytes of lent) this.spares.give(bytes);
        this.spares.trim(Math.max(this.maxBytes - this.charged, lent.length * chargeFor(chunkSize)));
      },
    };
  }

  /** Takes note of what a chunk was loaded from, if its sink needs to know. */
  noteBase(chunk: BufferedChunk | undefined, stored: RawChunk | undefined): void {
    if (!chunk || !('isShared' in chunk.array.sink && chunk.array.sink.isShared)) return;
    chunk.base = stored?.bytes ?? null;
    this.charged += chunk.base?.length ?? 0;
  }

  /** Takes note that a chunk was used, and that `written` elements went into it. */
  touch(chunk: BufferedChunk, written: number): void {
    chunk.lastCall = chunk.array.calls;
    this.chunks.delete(chunk);
    this.chunks.add(chunk);
    if (written === 0) return;
    chunk.dirty = true;
    chunk.unwritten -= written;
    if (chunk.unwritten > 0 || this.complete.has(chunk)) return;
    this.complete.add(chunk);
    this.completeBytes += chunk.bytes.length;
  }

  /** Drops a chunk without storing it. */
  remove(chunk: BufferedChunk): void {
    chunk.array.chunks.delete(chunk.coordinates.join());
    this.chunks.delete(chunk);
    if (this.complete.delete(chunk)) this.completeBytes -= chunk.bytes.length;
    this.charged -= chargeFor(chunk.bytes.length) + (chunk.base?.length ?? 0);
    this.spares.give(chunk.bytes);
  }

  /** Stores the complete chunks, once there are enough of them. */
  *storeComplete(): Steps {
    const count = this.complete.size;
    if (count > 0 && count >= batchLength(this.completeBytes / count)) yield* this.store([...this.complete]);
  }

  /** Evicts chunks, other than those `inUse`, until `bytes` more fit in the budget or none is left. */
  *evictFor(bytes: number, inUse: readonly (BufferedChunk | undefined)[]): Steps {
    if (bytes === 0 || this.charged + bytes <= this.maxBytes) return;
    const kept = new Set(inUse);
    const idle = [...this.chunks].filter((chunk) => !kept.has(chunk));
    const isFinished = (chunk: BufferedChunk) => !chunk.dirty || chunk.unwritten <= 0;
    const isStale = (chunk: BufferedChunk) => chunk.lastCall < chunk.array.calls - 1;
    // Of the chunks that every write touches, the oldest are wanted soonest, so the newest go.
    const unfinished = idle.filter((chunk) => !isFinished(chunk));
    const order = [...unfinished.filter(isStale), ...unfinished.filter((chunk) => !isStale(chunk)).reverse()];

    const victims = idle.filter(isFinished);
    let excess = this.charged + bytes - this.maxBytes;
    for (const chunk of victims) excess -= chargeFor(chunk.bytes.length);
    // Going further lets several threads share the work, and among many small chunks makes this search rare.
    excess += excess > 0 ? this.maxBytes / 16 : idle.length * SLACK_PER_CHUNK;
    for (let i = 0; i < order.length && excess > 0; i++) {
      victims.push(order[i]);
      excess -= chargeFor(order[i].bytes.length);
    }
    yield* this.store(victims);
  }

  /** The work of `flush`, for a caller that runs it in the queue itself. */
  *storeAll(): Steps {
    yield* this.store([...this.chunks]);
    this.releaseMemory();
  }

  /** Encodes those of the chunks that are dirty, and drops them all. After a failure, the unstored ones remain. */
  private *store(chunks: readonly BufferedChunk[]): Steps {
    for (const chunk of chunks) if (!chunk.dirty) this.remove(chunk);
    const dirty = chunks.filter((chunk) => chunk.dirty);
    for (let start = 0, end = 0; start < dirty.length; start = end) {
      for (let share = 0; end < dirty.length && share < 1; end++)
        share += 1 / Math.min(MAX_STORED_CHUNKS, this.batchLimit(dirty[end].bytes.length));
      const group = dirty.slice(start, end);
      yield* this.encoder.encode(batchesOf(group));
      for (const chunk of group) this.remove(chunk);
    }
  }

  private releaseMemory(): void {
    this.spares.trim(0);
    this.encoder.release();
  }
}

function batchesOf(chunks: readonly BufferedChunk[]): EncodeBatch[] {
  const byArray = new Map<BufferedArray, BufferedChunk[]>();
  for (const chunk of chunks) {
    const group = byArray.get(chunk.array);
    if (group) group.push(chunk);
    else byArray.set(chunk.array, [chunk]);
  }
  return [...byArray].map(([{ format, sink }, group]) => ({
    format,
    sink,
    coordinates: new Float64Array(group.flatMap((chunk) => chunk.coordinates)),
    buffers: group.map((chunk) => chunk.bytes),
    bases: group.map((chunk) => chunk.base),
  }));
}
