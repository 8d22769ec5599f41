import { chargeFor } from '../array/spare-buffers.js';
import type { ReadRequest, WriteRequest } from '../array/transfer.js';
import type { Steps } from '../steps.js';
import type { StorageInfo, VariableStore } from '../stores/store.js';
import { batchLength } from './batch-length.js';
import { chunksInMemory, coordinatesAt, JobStep, nativeFormat, type StoredChunks } from './chunk-job.js';
import { ChunkPlan, type OverlapBatch } from './chunk-plan.js';
import { type AnySink, type ArrayWithSink, chunksAt } from './chunk-sink.js';
import type { ChunkSink, RawChunk } from './chunked-array.js';
import { Coverage, clippedLength } from './split-axis.js';
import { readTransfer, writeTransfer } from './transfer.js';
import type { BufferedArray, BufferedChunk, WriteBuffer } from './write-buffer.js';

/** For each overlap of a batch, its chunk in the write buffer, if it is there. */
type Held = (BufferedChunk | undefined)[];

/** Writes a chunked array in any order, and reads back what was written. Calls take effect in the order made. */
export class ChunkWriter<Sink extends AnySink = ChunkSink> implements VariableStore {
  readonly unpacks = true;
  private readonly buffered: BufferedArray;

  constructor(
    readonly array: ArrayWithSink<Sink>,
    private readonly buffer: WriteBuffer,
    readonly info?: StorageInfo,
  ) {
    const format = { ...nativeFormat(array), significantBits: array.significantBits };
    this.buffered = { format, sink: array.sink, chunks: new Map(), calls: 0 };
  }

  readSync(request: ReadRequest): void {
    this.buffer.queue.runSync(this.reading(request));
  }

  read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    return this.buffer.queue.run(this.reading(request), signal);
  }

  writeSync(request: WriteRequest): void {
    this.buffer.queue.runSync(this.writing(request));
  }

  write(request: WriteRequest, signal?: AbortSignal): Promise<void> {
    return this.buffer.queue.run(this.writing(request), signal);
  }

  /** Stores chunks that are already encoded in this array's format. */
  putRaw(this: ChunkWriter, chunks: readonly RawChunk[]): void {
    this.buffer.queue.drain();
    this.array.sink.put(chunks);
    if (this.buffered.chunks.size === 0) return;
    for (const { coordinates } of chunks) {
      const replaced = this.buffered.chunks.get(coordinates.join());
      if (replaced) this.buffer.remove(replaced);
    }
  }

  /** The work of a read, for a caller that runs it in the buffer's queue itself. */
  *reading(request: ReadRequest): Steps {
    const { sink, format } = this.buffered;
    const plan = yield* ChunkPlan.of(readTransfer(this.array, request), this.array, this.array.maxShape);
    for (const { batch, held } of this.batches(plan)) {
      const places = held.map((chunk, overlap) => (chunk ? undefined : this.coordinatesOf(batch, overlap)));
      const loan = this.buffer.lend(format.chunkSize);
      const stored = yield* chunksAt(sink, places, loan.allocate);
      // A chunk that is read in part is likely to be read again.
      const kept = this.unbuffered(held, (overlap) => !!stored[overlap] && batch.coverage[overlap] === Coverage.part);
      yield* this.withBuffered(batch, held, kept, this.gather(plan, batch, held, chunksInMemory(stored)));
      for (const overlap of kept) this.buffer.noteBase(held[overlap], stored[overlap]);
      for (const chunk of held) if (chunk) this.buffer.touch(chunk, 0);
      loan.end();
    }
  }

  private *gather(
    plan: ChunkPlan,
    { coordinates, first, count }: OverlapBatch,
    held: Held,
    stored: StoredChunks,
  ): Steps {
    const { format } = this.buffered;
    const buffers = held.map((chunk) => chunk?.bytes);
    yield new JobStep([
      { mode: 'decode', format, coordinates, ...stored, buffers, overlaps: plan.overlaps(first, count) },
    ]);
  }

  /** The work of a write, for a caller that runs it in the buffer's queue itself. */
  *writing(request: WriteRequest): Steps {
    const plan = yield* ChunkPlan.of(writeTransfer(this.array, request), this.array, this.array.maxShape);
    for (const { batch, held } of this.batches(plan)) {
      const added = this.toBuffer(batch, held);
      yield* this.withBuffered(batch, held, added, this.scatter(plan, batch, held, added));
      held.forEach((chunk, overlap) => {
        if (chunk) this.buffer.touch(chunk, batch.sizes[overlap]);
      });
      yield* this.buffer.storeComplete();
    }
  }

  /** The overlaps whose chunks must join the buffer. Whole chunks skip it, unless they are too few for the threads. */
  private toBuffer(batch: OverlapBatch, held: Held): number[] {
    const { chunkSize, filters } = this.buffered.format;
    const isWhole = (overlap: number) => batch.coverage[overlap] === Coverage.whole;
    const enough = Math.min(batchLength(chunkSize), this.buffer.batchLimit(chunkSize));
    const direct = filters.length === 0 || this.unbuffered(held, isWhole).length >= enough;
    return this.unbuffered(held, (overlap) => !direct || !isWhole(overlap));
  }

  private *scatter(plan: ChunkPlan, batch: OverlapBatch, held: Held, added: readonly number[]): Steps {
    const { format, sink } = this.buffered;
    yield* this.load(batch, held, added);
    const buffers = held.map((chunk) => chunk?.bytes);
    const overlaps = plan.overlaps(batch.first, batch.count);
    yield* this.buffer.encoder.encode([{ format, sink, coordinates: batch.coordinates, buffers, overlaps }]);
  }

  /** Gives the chunks that were just added what they held before: what the sink has, or else fill. */
  private *load(batch: OverlapBatch, held: Held, added: readonly number[]): Steps {
    const { format, sink } = this.buffered;
    const isCovered = (overlap: number) =>
      batch.coverage[overlap] === Coverage.whole && batch.sizes[overlap] * format.fill.length === format.chunkSize;
    const overlaps = added.filter((overlap) => !isCovered(overlap));
    if (overlaps.length === 0) return;
    const places = overlaps.map((overlap) => this.coordinatesOf(batch, overlap));
    const partial = places.map((place, i) => (batch.coverage[overlaps[i]] === Coverage.whole ? undefined : place));
    const stored = yield* chunksAt(sink, partial);
    for (const [i, overlap] of overlaps.entries()) if (partial[i]) this.buffer.noteBase(held[overlap], stored[i]);
    const buffers = overlaps.map((overlap) => held[overlap]?.bytes);
    const coordinates = new Float64Array(places.flat());
    yield new JobStep([{ mode: 'load', format, coordinates, ...chunksInMemory(stored), buffers }]);
  }

  /** Adds the chunks of some overlaps to the buffer and does the work that sets their bytes. If that fails, they go. */
  private *withBuffered(batch: OverlapBatch, held: Held, overlaps: readonly number[], work: Steps): Steps {
    const { buffer, buffered } = this;
    yield* buffer.evictFor(overlaps.length * chargeFor(buffered.format.chunkSize), held);
    try {
      for (const overlap of overlaps) {
        const coordinates = this.coordinatesOf(batch, overlap);
        held[overlap] = buffer.add(buffered, coordinates, this.capacityOf(coordinates));
      }
      yield* work;
    } catch (error) {
      // These may now differ from what the sink has, and hold nothing that is not there.
      for (const chunk of held) if (chunk && !chunk.dirty) buffer.remove(chunk);
      throw error;
    }
  }

  private *batches(plan: ChunkPlan): Generator<{ batch: OverlapBatch; held: Held }> {
    const { chunks, format } = this.buffered;
    const limit = this.buffer.batchLimit(format.chunkSize);
    this.buffered.calls++;
    for (let first = 0; first < plan.count; first += limit) {
      const batch = plan.batch(first, limit);
      const held: Held = [];
      for (let overlap = 0; overlap < batch.count; overlap++) {
        held.push(chunks.size > 0 ? chunks.get(this.coordinatesOf(batch, overlap).join()) : undefined);
      }
      yield { batch, held };
    }
  }

  /** The overlaps whose chunks are not in the buffer, and that pass a test. */
  private unbuffered(held: Held, test: (overlap: number) => boolean): number[] {
    const overlaps: number[] = [];
    for (let overlap = 0; overlap < held.length; overlap++) if (!held[overlap] && test(overlap)) overlaps.push(overlap);
    return overlaps;
  }

  private coordinatesOf(batch: OverlapBatch, overlap: number): number[] {
    return coordinatesAt(batch.coordinates, this.buffered.format.rank, overlap);
  }

  /** How many of a chunk's elements can ever be written. */
  private capacityOf(coordinates: readonly number[]): number {
    const grid = { shape: this.array.maxShape, chunkShape: this.array.chunkShape };
    return coordinates.reduce((count, coordinate, dim) => count * clippedLength(grid, dim, coordinate), 1);
  }
}
