import type { ReadRequest, WriteRequest } from '../array/transfer.js';
import type { StorageInfo, VariableStore } from '../stores/store.js';
import { coordinatesAt, JobStep, joinChunks, nativeFormat, type StoredChunks } from './chunk-job.js';
import { ChunkPlan, type PieceBatch } from './chunk-plan.js';
import type { RawChunk, WritableChunkedArray } from './chunked-array.js';
import { batchLength } from './read-ahead.js';
import { chargeFor } from './spare-buffers.js';
import { Coverage, clippedLength } from './split-axis.js';
import { readTransfer, type Transfer, writeTransfer } from './transfer.js';
import type { JobWork } from './work-queue.js';
import type { BufferedArray, BufferedChunk, WriteBuffer } from './write-buffer.js';

/** For each piece of a batch, its chunk in the write buffer, if it is there. */
type Held = (BufferedChunk | undefined)[];

/** Writes a chunked array in any order, and reads back what was written. Calls take effect in the order made. */
export class ChunkWriter implements VariableStore {
  private readonly buffered: BufferedArray;

  constructor(
    readonly array: WritableChunkedArray,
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
  putRaw(chunks: readonly RawChunk[]): void {
    this.buffer.queue.drain();
    this.array.sink.put(chunks);
    if (this.buffered.chunks.size === 0) return;
    for (const { coordinates } of chunks) {
      const replaced = this.buffered.chunks.get(coordinates.join());
      if (replaced) this.buffer.remove(replaced);
    }
  }

  private *reading(request: ReadRequest): JobWork {
    const { sink } = this.buffered;
    for (const { plan, batch, held } of this.batches(readTransfer(this.array, request))) {
      const stored = held.map((chunk, piece) => (chunk ? undefined : sink.get(this.coordinatesOf(batch, piece))));
      // A chunk that is read in part is likely to be read again.
      const kept = this.lacking(held, (piece) => !!stored[piece] && batch.coverage[piece] === Coverage.part);
      yield* this.adding(batch, held, kept, this.gather(plan, batch, held, joinChunks(stored)));
      for (const chunk of held) if (chunk) this.buffer.touch(chunk, 0);
    }
  }

  private *gather(
    plan: ChunkPlan,
    { coordinates, first, count }: PieceBatch,
    held: Held,
    stored: StoredChunks,
  ): JobWork {
    const { format } = this.buffered;
    const buffers = held.map((chunk) => chunk?.bytes);
    yield new JobStep([{ mode: 'decode', format, coordinates, ...stored, buffers, pieces: plan.pieces(first, count) }]);
  }

  private *writing(request: WriteRequest): JobWork {
    for (const { plan, batch, held } of this.batches(writeTransfer(this.array, request))) {
      const added = this.toBuffer(batch, held);
      yield* this.adding(batch, held, added, this.scatter(plan, batch, held, added));
      held.forEach((chunk, piece) => {
        if (chunk) this.buffer.touch(chunk, batch.sizes[piece]);
      });
      yield* this.buffer.storeComplete();
    }
  }

  /** The pieces whose chunks must join the buffer. Whole chunks skip it, unless they are too few for the threads. */
  private toBuffer(batch: PieceBatch, held: Held): number[] {
    const { chunkSize, filters } = this.buffered.format;
    const isWhole = (piece: number) => batch.coverage[piece] === Coverage.whole;
    const enough = Math.min(batchLength(chunkSize), this.buffer.batchLimit(chunkSize));
    const direct = filters.length === 0 || this.lacking(held, isWhole).length >= enough;
    return this.lacking(held, (piece) => !direct || !isWhole(piece));
  }

  private *scatter(plan: ChunkPlan, batch: PieceBatch, held: Held, added: readonly number[]): JobWork {
    const { format, sink } = this.buffered;
    yield* this.load(batch, held, added);
    const buffers = held.map((chunk) => chunk?.bytes);
    const pieces = plan.pieces(batch.first, batch.count);
    yield* this.buffer.encoder.encode([{ format, sink, coordinates: batch.coordinates, buffers, pieces }]);
  }

  /** Gives the chunks that were just added what they held before: what the sink has, or else fill. */
  private *load(batch: PieceBatch, held: Held, added: readonly number[]): JobWork {
    const { format, sink } = this.buffered;
    const isCovered = (piece: number) =>
      batch.coverage[piece] === Coverage.whole && batch.sizes[piece] * format.fill.length === format.chunkSize;
    const pieces = added.filter((piece) => !isCovered(piece));
    if (pieces.length === 0) return;
    const places = pieces.map((piece) => this.coordinatesOf(batch, piece));
    const stored = places.map((place, i) =>
      batch.coverage[pieces[i]] === Coverage.whole ? undefined : sink.get(place),
    );
    const buffers = pieces.map((piece) => held[piece]?.bytes);
    const coordinates = new Float64Array(places.flat());
    yield new JobStep([{ mode: 'load', format, coordinates, ...joinChunks(stored), buffers }]);
  }

  /** Adds the chunks of some pieces to the buffer and does the work that sets their bytes. If that fails, they go. */
  private *adding(batch: PieceBatch, held: Held, pieces: readonly number[], work: JobWork): JobWork {
    const { buffer, buffered } = this;
    yield* buffer.makeRoom(pieces.length * chargeFor(buffered.format.chunkSize), held);
    try {
      for (const piece of pieces) {
        const coordinates = this.coordinatesOf(batch, piece);
        held[piece] = buffer.add(buffered, coordinates, this.capacityOf(coordinates));
      }
      yield* work;
    } catch (error) {
      // These may now differ from what the sink has, and hold nothing that it lacks.
      for (const chunk of held) if (chunk && !chunk.dirty) buffer.remove(chunk);
      throw error;
    }
  }

  private *batches(transfer: Transfer): Generator<{ plan: ChunkPlan; batch: PieceBatch; held: Held }> {
    const { chunks, format } = this.buffered;
    const plan = new ChunkPlan(transfer, this.array, this.array.maxShape);
    const limit = this.buffer.batchLimit(format.chunkSize);
    this.buffered.calls++;
    for (let first = 0; first < plan.count; first += limit) {
      const batch = plan.batch(first, limit);
      const held: Held = [];
      for (let piece = 0; piece < batch.count; piece++) {
        held.push(chunks.size > 0 ? chunks.get(this.coordinatesOf(batch, piece).join()) : undefined);
      }
      yield { plan, batch, held };
    }
  }

  /** The pieces whose chunks are not in the buffer, and that pass a test. */
  private lacking(held: Held, test: (piece: number) => boolean): number[] {
    const pieces: number[] = [];
    for (let piece = 0; piece < held.length; piece++) if (!held[piece] && test(piece)) pieces.push(piece);
    return pieces;
  }

  private coordinatesOf(batch: PieceBatch, piece: number): number[] {
    return coordinatesAt(batch.coordinates, this.buffered.format.rank, piece);
  }

  /** How many of a chunk's elements can ever be written. */
  private capacityOf(coordinates: readonly number[]): number {
    const grid = { shape: this.array.maxShape, chunkShape: this.array.chunkShape };
    return coordinates.reduce((count, coordinate, dim) => count * clippedLength(grid, dim, coordinate), 1);
  }
}
