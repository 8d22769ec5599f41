import { NetcdfError } from '../errors.js';
import type { ByteSource } from '../io/byte-source.js';
import { pause, type Steps } from '../steps.js';
import type { ChunkGrid } from './chunk-grid.js';
import { coordinatesAt, newPlaces, placesBetween } from './chunk-job.js';
import type { ChunkedArray, RawChunk } from './chunked-array.js';
import { fetchChunks, groupEnd } from './fetch-chunks.js';
import { locate } from './locate.js';

/** Every place in the grid is looked up, written or not. */
const MAX_CHUNKS = 2 ** 32;
/** Whoever takes a batch stores it without a pause, so it is small, unless one chunk is larger. */
const BATCH_CHUNKS = 2048;
const BATCH_BYTES = 4 * 2 ** 20;

/** Walks through an array's chunks without decoding them. */
export class RawChunkCursor {
  private located = 0;
  private coordinates = new Float64Array(0);
  private places = newPlaces(0);
  /** How many of `places` have been handed out. */
  private taken = 0;

  constructor(
    private readonly source: ByteSource,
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
    this.taken = groupEnd(this.places.lengths, start, BATCH_BYTES);
    const places = placesBetween(this.places, start, this.taken);
    const { stored, positions } = yield* fetchChunks(this.source, places);
    const chunks: RawChunk[] = [];
    places.lengths.forEach((length, i) => {
      if (length === 0) return;
      const coordinates = coordinatesAt(this.coordinates, this.array.shape.length, start + i);
      const bytes = stored.subarray(positions[i], positions[i] + length);
      chunks.push({ coordinates, bytes, skipped: places.skipped[i] });
    });
    return chunks;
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
