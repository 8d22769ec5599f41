import { elementSize, type Storage } from '../../array/dtype.js';
import type { MultiArray } from '../../array/index.js';
import type { Box } from '../../array/indexing/boxes.js';
import { wholeSelection } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';

/** The memory that the slabs of one output share. */
export const SLAB_BYTES = 48 * 2 ** 20;

/**
 * Whether a pass in row-major order has more chunks under way than `bytes` hold. The chunk cache may then lose each
 * before the next read, so fewer and larger reads mean less decoding.
 */
export function hasDeepChunks(array: MultiArray, bytes: number): boolean {
  const { dtype, shape, size } = array;
  if (shape.length === 0 || size * elementSize(dtype) <= bytes) return false;
  const tiles = array.tilesOf(wholeSelection(shape));
  const axis = leadingAxis(shape);
  return Boolean(tiles && tiles[axis].length * sizeOf(shape.slice(axis + 1)) * elementSize(dtype) > bytes);
}

/** Reads boxes that come in row-major order. If the array has deep chunks, it reads up to `bytes` at once. */
export function slabReader(array: MultiArray, bytes: number): (box: Box, signal?: AbortSignal) => Promise<Storage> {
  const { dtype, shape } = array;
  const axis = leadingAxis(shape);
  const depth = hasDeepChunks(array, bytes)
    ? Math.floor(bytes / sizeOf(shape.slice(axis + 1)) / elementSize(dtype))
    : 0;
  let slab: { first: number; values: MultiArray } | undefined;
  return async (box, signal) => {
    const [first, length] = [box.origin[axis], box.shape[axis]];
    if (!(length <= depth)) return (await array.read(box, { signal })).storage;
    if (!slab || first < slab.first || first + length > slab.first + slab.values.shape[axis]) {
      slab = undefined;
      const part = array.clip(axis, first, Math.min(depth - (depth % length), shape[axis] - first));
      slab = { first, values: await part.read(undefined, { signal }) };
    }
    return slab.values.readSync({ origin: box.origin.with(axis, first - slab.first), shape: box.shape }).storage;
  };
}

/** The outermost axis that a pass moves along. */
function leadingAxis(shape: readonly number[]): number {
  return Math.max(
    0,
    shape.findIndex((length) => length > 1),
  );
}
