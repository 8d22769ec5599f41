import { addon, type NativeChunkFormat, type NativePieces } from '../addon.js';
import type { ReadRequest } from '../array/transfer.js';
import { NetcdfError } from '../errors.js';
import type { ByteSource } from '../io/byte-source.js';
import { perform, type Steps } from '../steps.js';
import { BackgroundDecoder } from './background-decoder.js';
import { CacheShelf } from './chunk-cache.js';
import { ChunkGrid } from './chunk-grid.js';
import { BriefJobStep, JobStep, nativeFormat, newPlaces, placesBetween } from './chunk-job.js';
import { ChunkLease } from './chunk-lease.js';
import { ChunkPlan, type PieceBatch } from './chunk-plan.js';
import type { ChunkedArray, ChunkPlaces } from './chunked-array.js';
import { fetchableEnd, fetchChunks, rangesOfPiece } from './fetch-chunks.js';
import { LOCATE_BATCH, locate } from './locate.js';
import { batchLength, ReadAhead } from './read-ahead.js';
import { Coverage } from './split-axis.js';
import { readTransfer } from './transfer.js';

/** Copying this much out of the cache takes about as long as a trip through the pool and the event loop. */
const BRIEF_COPY_BYTES = 2 ** 20;

/** A step of a pass that has this much to decode is worth a task of its own. */
const BACKGROUND_BYTES = 2 ** 18;

/** The number of no chunk. */
const NO_CHUNK = -1;

/** One batch of one request. */
interface BatchRead {
  readonly plan: ChunkPlan;
  readonly batch: PieceBatch;
  readonly blocking: boolean;
  /** Whether it only copies a little out of the cache. */
  readonly isBrief: boolean;
}

/** The chunks that a batch needs, followed by any that are read ahead. */
interface Chunks {
  readonly coordinates: Float64Array;
  readonly places: ChunkPlaces;
  readonly buffers?: readonly (Uint8Array | undefined)[];
}

/** The steps of a bulk read of a chunked array: plan, consult the cache, locate, fetch, decode and gather. */
export class ChunkReader {
  readonly format: NativeChunkFormat;
  readonly grid: ChunkGrid;
  readonly shelf: CacheShelf;
  readonly readAhead: ReadAhead;
  private readonly background = new BackgroundDecoder();

  constructor(
    private readonly source: ByteSource,
    private readonly array: ChunkedArray,
  ) {
    this.format = nativeFormat(array);
    this.grid = new ChunkGrid(array.shape, array.chunkShape);
    this.shelf = new CacheShelf(this.format.chunkSize);
    this.readAhead = new ReadAhead(this.grid.count, this.format.chunkSize);
  }

  /** `blocking` tells that the work will be run synchronously. */
  *read(request: ReadRequest, blocking: boolean): Steps {
    const plan = new ChunkPlan(readTransfer(this.array, request), this.array, this.array.shape);
    // Unfiltered chunks are read in place, which no cache can beat.
    const cached = this.array.filters.length > 0 && this.grid.isNumbered && plan.count <= LOCATE_BATCH;
    for (let first = 0; first < plan.count; first += LOCATE_BATCH) {
      const read = { plan, batch: plan.batch(first, LOCATE_BATCH), blocking, isBrief: false };
      if (cached) yield* this.readCached(read);
      else yield* this.gather(read, yield* this.locate(read.batch, []));
    }
  }

  private *readCached(read: BatchRead): Steps {
    const { shelf, readAhead } = this;
    const { coordinates, coverage } = read.batch;
    const ids: number[] = [];
    for (let chunk = 0; chunk < coverage.length; chunk++) {
      ids.push(coverage[chunk] === Coverage.outside ? NO_CHUNK : this.grid.idAt(coordinates, chunk));
    }
    const inside = ids.filter((id) => id !== NO_CHUNK);
    if (inside.length > 0) readAhead.visit(inside[0], inside[inside.length - 1]);
    if (!this.background.finish(inside)) readAhead.stop();
    const missed = inside.filter((id) => !shelf.find(id)?.ready);
    if (missed.length === 0) {
      const chunks = { coordinates, places: newPlaces(ids.length) };
      const bytes = read.batch.sizes.reduce((sum, size) => sum + size, 0) * this.format.fill.length;
      const copy = { plan: read.plan, batch: read.batch, blocking: read.blocking, isBrief: bytes <= BRIEF_COPY_BYTES };
      const lease = new ChunkLease(shelf, ids, () => false);
      if (read.blocking) this.decodeAhead(inside);
      return yield* this.gatherLeased(copy, chunks, lease);
    }
    // The pass has ended or changed its course.
    this.background.abandon();
    // Enough whole chunks keep every thread busy, and go straight to the result; reading ahead would only add a copy.
    const isBusy = missed.length >= batchLength(this.format.chunkSize) && !coverage.includes(Coverage.part);
    const following = isBusy && !this.source.isRemote ? [] : readAhead.following(missed);
    const ahead = following.filter((id) => !shelf.find(id) && !ids.includes(id));
    try {
      yield* this.decode(read, ids, ahead);
    } catch (error) {
      if (ahead.length === 0 || (error instanceof NetcdfError && error.code === 'ABORTED')) throw error;
      // A fault in a chunk that nobody asked for must not fail the read.
      yield* this.decode(read, ids, []);
      readAhead.stop();
    }
  }

  /** Starts on the chunks that follow those of a read, which must hold its own so that they are not evicted. */
  private decodeAhead(current: readonly number[]): void {
    const { shelf, readAhead, source, format } = this;
    const isWorthIt = current.length * format.chunkSize >= BACKGROUND_BYTES && addon().threadCount() > 1;
    if (!isWorthIt || !readAhead.takeMove()) return;
    const ids = readAhead.following(current).filter((id) => !shelf.find(id));
    if (ids.length === 0) return;
    const coordinates = new Float64Array(this.grid.coordinatesOf(ids));
    let lease: ChunkLease | undefined;
    try {
      const { native } = source;
      if (!native || native instanceof Uint8Array) return;
      const places = locate(source, this.array, coordinates, ids.length).runSync();
      lease = new ChunkLease(shelf, ids, (chunk) => places.lengths[chunk] > 0);
      const { buffers } = lease;
      skipUnbuffered(places, buffers, 0);
      this.background.start(ids, lease, { mode: 'decode', format, coordinates, stored: native, ...places, buffers });
    } catch {
      // A fault in a chunk that nobody asked for must not fail the read.
      lease?.end(false);
      readAhead.stop();
    }
  }

  /** Drops the cached chunks. */
  release(): void {
    this.background.abandon();
    this.shelf.clear();
  }

  private *decode(read: BatchRead, ids: readonly number[], ahead: readonly number[]): Steps {
    const { shelf } = this;
    const { coverage, count } = read.batch;
    const chunks = yield* this.locate(read.batch, ahead);
    // A blocking read may have started on some of them meanwhile, and will not come back for them while this one waits.
    this.background.finish([...ids, ...ahead]);
    const { lengths } = chunks.places;
    const isPart = (chunk: number) => coverage[chunk] === Coverage.part;
    const admitted = shelf.admits(ids.filter((id, chunk) => isPart(chunk) && lengths[chunk] > 0 && !shelf.find(id)));
    const keep = (chunk: number) => lengths[chunk] > 0 && (chunk >= count || (admitted && isPart(chunk)));
    yield* this.gatherLeased(read, chunks, new ChunkLease(shelf, [...ids, ...ahead], keep));
  }

  private *gatherLeased(read: BatchRead, chunks: Chunks, lease: ChunkLease): Steps {
    let decoded = false;
    try {
      yield* lease.resolve(chunks.places);
      const { buffers } = lease;
      skipUnbuffered(chunks.places, buffers, read.batch.count);
      yield* this.gather(read, { ...chunks, buffers });
      decoded = true;
    } finally {
      lease.end(decoded);
    }
  }

  private *locate(batch: PieceBatch, ahead: readonly number[]): Steps<Chunks> {
    const { count, coverage } = batch;
    const coordinates =
      ahead.length === 0
        ? batch.coordinates
        : new Float64Array([...batch.coordinates, ...this.grid.coordinatesOf(ahead)]);
    const wanted = (chunk: number) => chunk >= count || coverage[chunk] !== Coverage.outside;
    const places = yield* perform(locate(this.source, this.array, coordinates, count + ahead.length, wanted));
    return { coordinates, places };
  }

  private *gather(read: BatchRead, { coordinates, places, buffers }: Chunks): Steps {
    const { source, format } = this;
    const { native } = source;
    const Step = read.isBrief ? BriefJobStep : JobStep;
    // A caller's buffer can be transferred at any time, so other threads get copies of its bytes.
    if (native && (read.blocking || !(native instanceof Uint8Array))) {
      const pieces = this.piecesOf(read, 0, read.batch.count);
      yield new Step([{ mode: 'decode', format, coordinates, stored: native, ...places, buffers, pieces }]);
      return;
    }
    for (let start = 0, end = 0; start < places.lengths.length; start = end) {
      end = fetchableEnd(places.lengths, start);
      const part = placesBetween(places, start, end);
      const fetched = yield* perform(fetchChunks(source, part, (chunk) => this.partsOf(read, start + chunk)));
      yield new Step([
        {
          mode: 'decode',
          format,
          coordinates: coordinates.subarray(start * format.rank, end * format.rank),
          ...part,
          ...fetched,
          buffers: buffers?.slice(start, end),
          pieces: this.piecesOf(read, start, end),
        },
      ]);
    }
  }

  private partsOf({ plan, batch }: BatchRead, chunk: number) {
    if (this.array.filters.length > 0 || batch.coverage[chunk] !== Coverage.part) return undefined;
    return rangesOfPiece(plan.layoutInChunk(batch.first + chunk), this.format.fill.length);
  }

  private piecesOf({ plan, batch }: BatchRead, start: number, end: number): NativePieces | undefined {
    if (start >= batch.count) return undefined;
    const pieces = plan.pieces(batch.first + start, Math.min(end, batch.count) - start);
    const value = this.array.padding;
    if (!value || !batch.coverage.includes(Coverage.outside)) return pieces;
    return { ...pieces, padding: { value, coverage: batch.coverage.subarray(start, end) } };
  }
}

/** A chunk that is read ahead, from `first` on, is not decoded unless the cache has room for it. */
function skipUnbuffered(places: ChunkPlaces, buffers: readonly (Uint8Array | undefined)[], first: number): void {
  for (let chunk = first; chunk < buffers.length; chunk++) if (!buffers[chunk]) places.lengths[chunk] = 0;
}
