import { sizeOf } from '../array/indexing/shape.js';
import { rowMajorStrides } from '../array/layout.js';

/** Numbers the chunks of an array in row-major order. */
export class ChunkGrid {
  /** How many chunks there are along each dimension. */
  private readonly shape: readonly number[];
  /** What a step along each dimension adds to a chunk's number. */
  readonly strides: readonly number[];
  readonly count: number;
  /** Whether a number tells the chunks apart; a sparse array may have too many. */
  readonly isNumbered: boolean;

  constructor(arrayShape: readonly number[], chunkShape: readonly number[]) {
    this.shape = arrayShape.map((length, dim) => Math.ceil(length / chunkShape[dim]));
    this.strides = rowMajorStrides(this.shape, 1);
    this.count = sizeOf(this.shape);
    this.isNumbered = this.count <= Number.MAX_SAFE_INTEGER;
  }

  /** The number of one chunk of a flat list of coordinates. */
  idAt(coordinates: Float64Array, chunk: number): number {
    const { strides } = this;
    let id = 0;
    for (let dim = 0; dim < strides.length; dim++) id += coordinates[chunk * strides.length + dim] * strides[dim];
    return id;
  }

  /** The coordinates of chunks, one after the other. */
  coordinatesOf(ids: readonly number[]): number[] {
    const { shape, strides } = this;
    const coordinates: number[] = [];
    for (const id of ids) {
      for (let dim = 0; dim < shape.length; dim++) coordinates.push(Math.floor(id / strides[dim]) % shape[dim]);
    }
    return coordinates;
  }
}
