import type { ChunkDecoder } from './chunk-decoder.js';
import type { OverlapBatch } from './chunk-plan.js';
import type { ChunkPlaces } from './chunked-array.js';

/** The addon decodes all of a chunk of which a larger share is wanted. */
const MAX_SHARE = 1 / 4;
/** What a part costs beyond its own bytes, counted in bytes decoded: the call, and a read from a disk or a server. */
const CALL_BYTES = 2 ** 17;
const LOCAL_READ_BYTES = 2 ** 13;
const REQUEST_BYTES = 2 ** 18;
const MAX_REMEMBERED = 65_536;

/**
 * Chooses between decoding a small part of a chunk, where its codec allows that, and keeping all of it in the cache.
 * A chunk is read in part until that has cost as much as decoding all of it would.
 */
export class PartialReads {
  readonly #decoder: ChunkDecoder;
  readonly #spent = new Map<number, number>();

  constructor(decoder: ChunkDecoder) {
    this.#decoder = decoder;
  }

  /** Whether a read should take just its part of a chunk. If so, the cost is counted. */
  takesPart(id: number, { count, sizes }: OverlapBatch, places: ChunkPlaces, chunk: number): boolean {
    const { format, isRemote } = this.#decoder;
    const bytes = sizes[chunk] * format.fill.length;
    if (bytes > MAX_SHARE * format.chunkSize) return false;
    const spent =
      (this.#spent.get(id) ?? 0) + bytes + CALL_BYTES / count + (isRemote ? REQUEST_BYTES : LOCAL_READ_BYTES);
    if (spent > format.chunkSize || !this.#decoder.canReadPart(places, chunk)) return false;
    if (this.#spent.size === MAX_REMEMBERED) this.#spent.clear();
    this.#spent.set(id, spent);
    return true;
  }
}
