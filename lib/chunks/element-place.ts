import type { ChunkGrid } from './chunk-grid.js';
import type { ChunkedArray } from './chunked-array.js';

/** Where one element of a chunked array lies. It is set anew for each element, so that `get` allocates nothing. */
export class ElementPlace {
  /** The number of its chunk. */
  id = 0;
  /** Its byte in the decoded chunk. */
  offset = 0;

  /** `strides` are those of a decoded chunk, in bytes. */
  constructor(
    readonly array: ChunkedArray,
    readonly strides: readonly number[],
  ) {}

  /** Moves to an index. False if that lies in no numbered chunk. */
  seek(grid: ChunkGrid, index: readonly number[]): boolean {
    const { shape, chunkShape } = this.array;
    const { strides } = this;
    if (!grid.isNumbered) return false;
    let id = 0;
    let offset = 0;
    for (let dim = 0; dim < strides.length; dim++) {
      if (index[dim] >= shape[dim]) return false;
      const coordinate = Math.floor(index[dim] / chunkShape[dim]);
      id += coordinate * grid.strides[dim];
      offset += (index[dim] - coordinate * chunkShape[dim]) * strides[dim];
    }
    this.id = id;
    this.offset = offset;
    return true;
  }
}
