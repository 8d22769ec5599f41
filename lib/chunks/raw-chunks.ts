import { type Chain, chainOf } from '../codecs/chain.js';
import { NetcdfError } from '../errors.js';
import type { ByteSource } from '../io/byte-source.js';
import { pause, type Steps } from '../steps.js';
import type { ChunkGrid } from './chunk-grid.js';
import { coordinatesAt, nativeFormat, newPlaces, placesBetween } from './chunk-job.js';
import type { ChunkedArray, ChunkPlaces, RawChunk } from './chunked-array.js';
import { fetchChunks, groupEnd } from './fetch-chunks.js';
import { fetchObjects } from './fetch-objects.js';
import { locate } from './locate.js';

/** Every place in the grid is looked up, written or not. */
const MAX_CHUNKS = 2 ** 32;
/** Whoever takes a batch stores it without a pause, so it is small, unless one chunk is larger. */
const BATCH_CHUNKS = 2048;
const BATCH_BYTES = 4 * 2 ** 20;
/** Objects are fetched side by side, and each counts with its decoded size. */
const OBJECT_BATCH_BYTES = 32 * 2 ** 20;

/** Walks through an array's chunks without decoding them. */
export class RawChunkCursor {
  private located = 0;
  private coordinates = new Float64Array(0);
  private places = newPlaces(0);
  /** How many of `places` have been handed out. */
  private taken = 0;

  constructor(
    private readonly source: ByteSource | undefined,
    private readonly array: ChunkedArray,
    private readonly grid: ChunkGrid,
  ) {
    if (grid.count > MAX_CHUNKS) {
      throw new NetcdfError('TOO_LARGE', `at most ${MAX_CHUNKS} chunks can be copied, but there are ${grid.count}`);
    }
  }

  get done(): boolean {
    return this.located === this.grid.count && this.taken === this.places.lengths.length;
  }

  /** The written ones among the next chunks. */
  *next(): Steps<RawChunk[]> {
    yield* pause();
    if (this.taken === this.places.lengths.length) yield* this.locateMore();
    const start = this.taken;
    this.taken = groupEnd(this.places.lengths, start, this.source ? BATCH_BYTES : OBJECT_BATCH_BYTES);
    const places = placesBetween(this.places, start, this.taken);
    const rank = this.array.shape.length;
    const found = yield* this.fetch(places, this.coordinates.subarray(start * rank, this.taken * rank));
    return found.flatMap((bytes, i) =>
      bytes?.length
        ? { coordinates: coordinatesAt(this.coordinates, rank, start + i), bytes, skipped: places.skipped[i] }
        : [],
    );
  }

  private *fetch(places: ChunkPlaces, coordinates: Float64Array): Steps<(Uint8Array | undefined)[]> {
    const { source, array } = this;
    if (source) {
      const { stored, positions } = yield* fetchChunks(source, places);
      return Array.from(places.lengths, (length, i) => stored.subarray(positions[i], positions[i] + length));
    }
    const chains = new Array<Chain>(places.lengths.length).fill(chainOf(array.filters));
    return array.storage
      ? yield* fetchObjects(array.storage, { format: nativeFormat(array), coordinates, places, chains })
      : [];
  }

  private *locateMore(): Steps {
    const count = Math.min(BATCH_CHUNKS, this.grid.count - this.located);
    const ids = Array.from({ length: count }, (_, i) => this.located + i);
    this.coordinates = new Float64Array(this.grid.coordinatesOf(ids));
    this.places = yield* locate(this.source, this.array, this.coordinates, count);
    this.located += count;
    this.taken = 0;
  }
}
