import type { NativeChunkAxis } from '../addon.js';
import { inSlices } from '../array/indexing/number-lists.js';
import type { ListedAxis, StridedAxis } from '../array/indexing/selection.js';
import type { Steps } from '../steps.js';
import { newTable } from './tables.js';

/** How much of a chunk a selection visits. An overlap has the least coverage of its segments. */
export const Coverage = {
  /** The places lie past the stored extent, in no chunk. */
  outside: 0,
  part: 1,
  /** Every element of the chunk that lies inside the extent, once. */
  whole: 2,
} as const;

/** An array's extent and its chunks. */
export interface Grid {
  readonly shape: readonly number[];
  readonly chunkShape: readonly number[];
  /** Bytes between neighbours within a chunk. */
  readonly strides: readonly number[];
}

/** One loop of a selection, cut into segments that each stay within one chunk along the loop's dimensions. */
export interface SplitAxis {
  readonly dims: readonly number[];
  /** `dims.length` chunk coordinates for each segment. */
  readonly coordinates: ArrayLike<number>;
  readonly coverage: ArrayLike<number>;
  readonly native: NativeChunkAxis;
}

/** How many places of chunk `coordinate` lie inside the extent along a dimension. */
export function clippedLength({ shape, chunkShape }: Omit<Grid, 'strides'>, dim: number, coordinate: number): number {
  return Math.min(chunkShape[dim], shape[dim] - coordinate * chunkShape[dim]);
}

/** Cuts an even walk at chunk edges, in time proportional to the chunks that it meets. */
export function splitStrided(axis: StridedAxis, origin: readonly number[], grid: Grid, arrayStride: number): SplitAxis {
  const { length, dim, step } = axis;
  const extent = grid.shape[dim];
  const chunkLength = grid.chunkShape[dim];
  const inside = Math.min(extent, Math.abs(step) * length);
  const most = Math.min(length, Math.ceil(inside / chunkLength) + 2);
  const starts = newTable(Float64Array, most + 1);
  const chunkOffsets = newTable(Float64Array, most);
  const coordinates = newTable(Float64Array, most);
  const coverage = newTable(Uint8Array, most);
  let count = 0;
  for (let done = 0; done < length; count++) {
    const place = origin[dim] + done * step;
    const outside = place >= extent;
    coordinates[count] = Math.floor(place / chunkLength);
    const low = outside ? extent : coordinates[count] * chunkLength;
    const high = outside ? Number.POSITIVE_INFINITY : Math.min(low + chunkLength, extent);
    const reach = step > 0 ? high - 1 - place : place - low;
    const places = step === 0 ? length : Math.min(length - done, Math.floor(reach / Math.abs(step)) + 1);
    done += places;
    starts[count + 1] = done;
    if (outside) continue;
    chunkOffsets[count] = (place - low) * grid.strides[dim];
    coverage[count] = places === high - low && step !== 0 ? Coverage.whole : Coverage.part;
  }
  const native = { count, starts, chunkOffsets, chunkStride: step * grid.strides[dim], arrayStride };
  return { dims: [dim], coordinates, coverage, native };
}

/** Groups listed places by chunk, keeping their order within each. */
export function* splitListed(
  axis: ListedAxis,
  origin: readonly number[],
  grid: Grid,
  arrayStride: number,
): Steps<SplitAxis> {
  const { segmentOf, offsets, coordinates, coverage } = yield* assignSegments(axis, origin, grid);
  const starts = newTable(Float64Array, coverage.length + 1);
  yield* inSlices(axis.length, (start, end) => {
    for (let i = start; i < end; i++) starts[segmentOf[i] + 1]++;
  });
  for (let segment = 0; segment < coverage.length; segment++) starts[segment + 1] += starts[segment];

  const next = starts.slice();
  const chunkOffsets = newTable(Float64Array, axis.length);
  const arrayOffsets = newTable(Float64Array, axis.length);
  yield* inSlices(axis.length, (start, end) => {
    for (let i = start; i < end; i++) {
      const slot = next[segmentOf[i]]++;
      chunkOffsets[slot] = offsets[i];
      arrayOffsets[slot] = i * arrayStride;
    }
  });
  const native = { count: coverage.length, starts, chunkOffsets, arrayOffsets, chunkStride: 0, arrayStride: 0 };
  return { dims: axis.dims, coordinates, coverage, native };
}

const OUTSIDE_KEY = -1;

/** Numbers the chunks that listed places fall in, and finds each place's offset within its chunk. */
function* assignSegments({ length, dims, moves }: ListedAxis, origin: readonly number[], grid: Grid) {
  const segmentOf = newTable(Uint32Array, length);
  const offsets = newTable(Float64Array, length);
  const coordinates: number[] = [];
  const coverage: number[] = [];
  const segments = new Map<number | string, number>();
  // Chunks are told apart by a number where one can hold all their coordinates, and else by text.
  const radix = Math.floor(2 ** (30 / dims.length));
  const current = dims.map(() => 0);
  yield* inSlices(length, (start, end) => {
    for (let i = start; i < end; i++) {
      let number = 0;
      let outside = false;
      let fits = true;
      for (let column = 0; column < dims.length; column++) {
        const dim = dims[column];
        const place = origin[dim] + moves[i * dims.length + column];
        const coordinate = Math.floor(place / grid.chunkShape[dim]);
        current[column] = coordinate;
        offsets[i] += (place - coordinate * grid.chunkShape[dim]) * grid.strides[dim];
        number = number * radix + coordinate;
        outside ||= place >= grid.shape[dim];
        fits &&= coordinate < radix;
      }
      const key = outside ? OUTSIDE_KEY : fits ? number : current.join();
      let segment = segments.get(key);
      if (segment === undefined) {
        segment = coverage.push(outside ? Coverage.outside : Coverage.part) - 1;
        segments.set(key, segment);
        coordinates.push(...current);
      }
      segmentOf[i] = segment;
    }
  });
  return { segmentOf, offsets, coordinates, coverage };
}
