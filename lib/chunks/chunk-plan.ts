import type { NativeChunkAxis, NativeOverlaps } from '../addon.js';
import { selectionShape } from '../array/indexing/selection.js';
import { type Layout, rowMajorStrides } from '../array/layout.js';
import type { Steps } from '../steps.js';
import { type ChunkFormat, elementBytes } from './chunked-array.js';
import { Coverage, clippedLength, type Grid, type SplitAxis, splitListed, splitStrided } from './split-axis.js';
import { newTable } from './tables.js';
import type { ChunkTransfer } from './transfer.js';

/** A run of a plan's overlaps. */
export interface OverlapBatch {
  readonly first: number;
  readonly count: number;
  /** The chunk of each overlap, one after the other. */
  readonly coordinates: Float64Array;
  readonly coverage: Uint8Array;
  /** How many elements each overlap has. */
  readonly sizes: Float64Array;
}

/**
 * A selection cut into overlaps, one for each chunk that it meets. The overlaps are the product of the segments of its
 * axes, the last axis fastest, so a plan stays small however many there are; the addon numbers them the same way.
 */
export class ChunkPlan {
  readonly count: number;
  private readonly axes: readonly NativeChunkAxis[];
  /** Where within each chunk the dimensions that belong to no axis put the overlap. */
  private readonly chunkOffset: number = 0;
  private readonly splits: SplitAxis[];
  private readonly originChunk: number[];
  private readonly originCoverage: number = Coverage.whole;

  /** Plans a transfer between an array of `shape` and its chunks, pausing in long lists of places. */
  static *of(transfer: ChunkTransfer, format: ChunkFormat, shape: readonly number[]): Steps<ChunkPlan> {
    const { origin, axes } = transfer.selection;
    const { chunkShape } = format;
    const grid: Grid = { shape, chunkShape, strides: rowMajorStrides(chunkShape, elementBytes(format)) };
    const arrayStrides = rowMajorStrides(selectionShape(transfer.selection), transfer.arrayUnit);
    const splits: SplitAxis[] = [];
    for (let i = 0; i < axes.length; i++) {
      const axis = axes[i];
      if ('step' in axis) splits.push(splitStrided(axis, origin, grid, arrayStrides[i]));
      else splits.push(yield* splitListed(axis, origin, grid, arrayStrides[i]));
    }
    return new ChunkPlan(transfer, grid, splits);
  }

  private constructor(
    private readonly transfer: ChunkTransfer,
    grid: Grid,
    splits: SplitAxis[],
  ) {
    const { origin } = transfer.selection;
    const { shape, chunkShape } = grid;
    // Chunks are then met in the order in which files and their indexes hold them.
    this.splits = splits.sort((a, b) => (a.dims[0] ?? 0) - (b.dims[0] ?? 0));
    this.axes = this.splits.map((split) => split.native);
    this.count = this.splits.reduce((count, split) => count * split.native.count, 1);

    this.originChunk = origin.map((place, dim) => Math.floor(place / chunkShape[dim]));
    for (let dim = 0; dim < origin.length; dim++) {
      if (this.splits.some((split) => split.dims.includes(dim))) continue;
      this.chunkOffset += (origin[dim] % chunkShape[dim]) * grid.strides[dim];
      const inside = clippedLength(grid, dim, this.originChunk[dim]) === 1 ? Coverage.whole : Coverage.part;
      this.originCoverage = Math.min(this.originCoverage, origin[dim] < shape[dim] ? inside : Coverage.outside);
    }
  }

  /** Describes the overlaps from `first` on, at most `limit` of them. */
  batch(first: number, limit: number): OverlapBatch {
    const { splits, originChunk } = this;
    const rank = originChunk.length;
    const count = Math.min(limit, this.count - first);
    const coordinates = newTable(Float64Array, count * rank);
    const coverage = newTable(Uint8Array, count);
    const sizes = newTable(Float64Array, count);
    const segments = this.segmentsOf(first);
    for (let overlap = 0; overlap < count; overlap++) {
      for (let dim = 0; dim < rank; dim++) coordinates[overlap * rank + dim] = originChunk[dim];
      let least = this.originCoverage;
      let size = 1;
      for (let axis = 0; axis < splits.length; axis++) {
        const split = splits[axis];
        const segment = segments[axis];
        for (let column = 0; column < split.dims.length; column++) {
          coordinates[overlap * rank + split.dims[column]] = split.coordinates[segment * split.dims.length + column];
        }
        least = Math.min(least, split.coverage[segment]);
        size *= split.native.starts[segment + 1] - split.native.starts[segment];
      }
      coverage[overlap] = least;
      sizes[overlap] = size;
      for (let axis = splits.length - 1; axis >= 0 && ++segments[axis] === splits[axis].native.count; axis--) {
        segments[axis] = 0;
      }
    }
    return { first, count, coordinates, coverage, sizes };
  }

  /** A run of overlaps, for the addon. */
  overlaps(first: number, count: number): NativeOverlaps {
    return { elements: this.transfer.elements, axes: this.axes, chunkOffset: this.chunkOffset, first, count };
  }

  /** Where an overlap's elements lie within its chunk, in bytes. */
  layoutInChunk(overlap: number): Layout {
    let offset = this.chunkOffset;
    const shape: number[] = [];
    const strides = this.segmentsOf(overlap).map((segment, axis) => {
      const { starts, chunkOffsets, chunkStride, arrayOffsets } = this.axes[axis];
      shape.push(starts[segment + 1] - starts[segment]);
      if (arrayOffsets) return chunkOffsets.subarray(starts[segment], starts[segment + 1]);
      offset += chunkOffsets[segment];
      return chunkStride;
    });
    return { offset, shape, strides };
  }

  private segmentsOf(overlap: number): number[] {
    const segments = this.splits.map(() => 0);
    for (let axis = segments.length - 1, rest = overlap; axis >= 0; axis--) {
      const length = this.axes[axis].count;
      segments[axis] = rest % length;
      rest = Math.floor(rest / length);
    }
    return segments;
  }
}
