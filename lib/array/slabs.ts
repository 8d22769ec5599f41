import type { Steps } from '../steps.js';
import type { BulkArray } from './bulk.js';
import { type DType, elementSize, isTyped, type Storage } from './dtype.js';
import { type DenseArray, gatherDense } from './gather.js';
import type { Box, Tile } from './indexing/boxes.js';
import { boxSelection, wholeSelection } from './indexing/selection.js';
import { sizeOf } from './indexing/shape.js';
import { gatherFrom } from './read-steps.js';
import { allocate, partOf } from './storage.js';

// A pass in row-major order has a whole band of chunks under way: all those that share its place along the outermost
// axis on which chunks have any depth. If the chunk cache does not keep the band, each block decodes all of it again.
// So a large band is read at once, as a slab, and the blocks are copied from that.

/** The most memory that the slabs of one pass take. */
export const MAX_SLAB_BYTES = 48 * 2 ** 20;
/** The chunk cache keeps a band up to this size. */
const CACHED_BAND_BYTES = 8 * 2 ** 20;

/** Slabs are one element thick before `axis`, at most `depth` along it, and whole after it. None crosses an edge. */
interface SlabGrid {
  readonly axis: number;
  readonly depth: number;
  readonly edges: Tile;
}

/** Reads boxes of an array. If they come in row-major order, it decodes chunks as seldom as its memory allows. */
export class BoxReader {
  /** The memory that a slab takes; 0 for an array that needs none. */
  readonly slabBytes: number;
  readonly #array: BulkArray;
  readonly #shape: readonly number[];
  readonly #dtype: DType;
  readonly #grid: SlabGrid | undefined;
  #buffer: Storage | undefined;
  #slab: (DenseArray & Box) | undefined;

  /** @param dtype - the type of the storage that will be given to `read` */
  constructor(array: BulkArray, shape: readonly number[], dtype: DType, maxSlabBytes: number) {
    this.#array = array;
    this.#shape = shape;
    this.#dtype = dtype;
    this.#grid = isTyped(dtype) ? slabGrid(array, shape, elementSize(dtype), maxSlabBytes) : undefined;
    const { axis = 0, depth = 0 } = this.#grid ?? {};
    this.slabBytes = depth * sizeOf(shape.slice(axis + 1)) * elementSize(dtype);
  }

  /** Fills `into` with a box. One read must end before the next starts. */
  *read(box: Box, into: Storage): Steps {
    const grid = this.#grid;
    const isInSlabs = grid && sizeOf(box.shape.slice(0, grid.axis)) === 1 && box.shape[grid.axis] < grid.depth;
    if (!isInSlabs) return yield* this.#gather(box, into);
    const { axis } = grid;
    const [first, end] = [box.origin[axis], box.origin[axis] + box.shape[axis]];
    const layer = sizeOf(box.shape.slice(axis + 1));
    for (let at = first; at < end; ) {
      const origin = box.origin.with(axis, at);
      const slab = yield* this.#slabAt(origin, grid);
      const depth = Math.min(end, slab.origin[axis] + slab.shape[axis]) - at;
      const inSlab = origin.map((start, dim) => start - slab.origin[dim]);
      const selection = boxSelection(inSlab, box.shape.with(axis, depth));
      gatherDense(slab, { selection, into: partOf(into, (at - first) * layer, depth * layer) });
      at += depth;
    }
  }

  *#slabAt(index: readonly number[], grid: SlabGrid): Steps<DenseArray & Box> {
    const box = slabAround(index, this.#shape, grid);
    if (this.#slab?.origin.every((start, dim) => start === box.origin[dim])) return this.#slab;
    this.#slab = undefined;
    this.#buffer ??= allocate(this.#dtype, this.slabBytes / elementSize(this.#dtype));
    const storage = partOf(this.#buffer, 0, sizeOf(box.shape));
    yield* this.#gather(box, storage);
    this.#slab = { ...box, dtype: this.#dtype, storage };
    return this.#slab;
  }

  #gather({ origin, shape }: Box, into: Storage): Steps {
    return gatherFrom(this.#array, { selection: boxSelection(origin, shape), into });
  }
}

/** How to cut an array into slabs, unless the chunk cache serves it as well. */
function slabGrid(
  array: BulkArray,
  shape: readonly number[],
  elementBytes: number,
  maxBytes: number,
): SlabGrid | undefined {
  const cachedLength = Math.min(CACHED_BAND_BYTES, maxBytes) / elementBytes;
  const limit = Math.floor(maxBytes / elementBytes);
  const tiles = limit > 0 && sizeOf(shape) > cachedLength ? array.tilesOf(wholeSelection(shape)) : undefined;
  if (!tiles) return undefined;
  const chunk = tiles.map(({ length }, dim) => Math.min(length, shape[dim]));
  const layerOf = (axis: number) => sizeOf(shape.slice(axis + 1));
  let axis = chunk.findIndex((length) => length > 1);
  const band = axis < 0 ? 0 : chunk[axis] * layerOf(axis);
  // The cache also keeps a single chunk of any size, and has other threads decode the next ones.
  const isOneLargeChunk = band === sizeOf(chunk) && band * elementBytes > CACHED_BAND_BYTES;
  if (band <= cachedLength || isOneLargeChunk) return undefined;
  while (layerOf(axis) > limit) axis++;
  const depth = Math.min(shape[axis], Math.floor(Math.min(band, limit) / layerOf(axis)));
  const { length, lead } = tiles[axis];
  return { axis, depth, edges: { length: Math.max(length, depth - (depth % length)), lead } };
}

function slabAround(index: readonly number[], shape: readonly number[], { axis, depth, edges }: SlabGrid): Box {
  const edge = index[axis] - ((index[axis] + edges.lead) % edges.length);
  const first = index[axis] - ((index[axis] - Math.max(0, edge)) % depth);
  const end = Math.min(first + depth, edge + edges.length, shape[axis]);
  return {
    origin: index.map((at, dim) => (dim < axis ? at : dim === axis ? first : 0)),
    shape: shape.map((length, dim) => (dim < axis ? 1 : dim === axis ? end - first : length)),
  };
}
