import { IndexIterator } from '../../../array/indexing/index-iterator.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import { newPlaces } from '../../../chunks/chunk-job.js';
import type { ChunkIndex } from '../../../chunks/index.js';
import { NetcdfError } from '../../../errors.js';
import { pause, type Steps } from '../../../steps.js';
import type { AddressSpace } from '../address-space.js';
import { openChunkIndex } from '../chunk-index/index.js';
import { UNDEFINED } from '../constants.js';
import type { Dataspace } from '../dataspace.js';
import type { ChunkedLayout } from '../layout-message.js';
import type { ChunkEntry } from './chunk-table.js';
import { STORED } from './output-file.js';

const LISTED_AT_ONCE = 2048;
/** Every place in the grid is looked up, written or not. */
const MAX_LISTED = 2 ** 32;

/** The chunks that a dataset had at a commit, under an index of any kind. Only what is asked for is read. */
export class StoredChunks {
  /** How many places there are along each dimension. */
  readonly counts: readonly number[];
  readonly #index: ChunkIndex;

  constructor(
    private readonly space: AddressSpace,
    readonly layout: ChunkedLayout,
    readonly dataspace: Dataspace,
    isFiltered: boolean,
  ) {
    this.counts = dataspace.shape.map((length, dim) => Math.ceil(length / layout.chunkShape[dim]));
    this.#index = openChunkIndex(space, layout, dataspace, isFiltered);
  }

  get isEmpty(): boolean {
    return this.layout.address === UNDEFINED;
  }

  find(coordinates: readonly number[]): ChunkEntry | undefined {
    const isInside = coordinates.every((coordinate, dim) => coordinate < this.counts[dim]);
    return isInside ? this.#locate([coordinates])[0] : undefined;
  }

  /** Calls `visit` with each chunk, in row-major order. */
  *listing(visit: (chunk: ChunkEntry) => void): Steps {
    if (this.isEmpty) return;
    if (sizeOf(this.counts) > MAX_LISTED)
      throw new NetcdfError('TOO_LARGE', `an index of more than ${MAX_LISTED} places for chunks cannot be changed`);
    const batch: number[][] = [];
    for (const index of new IndexIterator(this.counts)) {
      if (batch.push([...index]) < LISTED_AT_ONCE) continue;
      this.#locate(batch.splice(0)).forEach(visit);
      yield* pause();
    }
    this.#locate(batch).forEach(visit);
  }

  #locate(places: readonly (readonly number[])[]): ChunkEntry[] {
    const found = newPlaces(places.length);
    this.#index.locate(Float64Array.from(places.flat()), found);
    return places.flatMap((coordinates, n) => {
      const address = found.positions[n] - this.space.base;
      const length = found.lengths[n];
      return length > 0 ? { coordinates, address, length, skipped: found.skipped[n], generation: STORED } : [];
    });
  }
}
