// Uncompressed values as chunks: any run of bytes in the file can be one.
import { elementSize } from '../../../array/dtype.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import { pause } from '../../../steps.js';
import type { ChunkPlacement, FlatPlacement } from '../../../stores/placement.js';

/** Other readers fetch a chunk whole, so a long run is cut into the shortest chunks that have this many bytes. */
const CHUNK_BYTES = 2 ** 20;

/** Where a variable is joined, and the number of steps that the length of every file is a multiple of. */
export interface Cut {
  readonly dim: number;
  readonly steps: number;
}

/** The greatest common divisor. */
export function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}

/** A placement as chunks. Uncompressed ones are cut so that those of all files line up. */
export function asChunks(
  placement: FlatPlacement | ChunkPlacement,
  shape: readonly number[],
  cut: Cut | undefined,
): ChunkPlacement {
  if ('strides' in placement)
    return isUnwritten(placement) ? unwritten(placement, shape, cut) : flat(placement, shape, cut);
  const isPlain = placement.filters.length === 0;
  return isPlain && cut?.dim === 0 ? recut(placement, commonDivisor(placement.chunkShape[0], cut.steps)) : placement;
}

/** A variable that was never written has one element for all its values, which lies in no file. */
export function isUnwritten(placement: FlatPlacement | ChunkPlacement): boolean {
  if (!('strides' in placement)) return false;
  return placement.source.size === elementSize(placement.dtype) && placement.strides.every((stride) => stride === 0);
}

function flat(placement: FlatPlacement, shape: readonly number[], cut: Cut | undefined): ChunkPlacement {
  const { source, dtype, bigEndian, offset, strides } = placement;
  const chunkShape = runShape(shape, elementSize(dtype), cut, strides);
  const length = sizeOf(chunkShape) * elementSize(dtype);
  function* locate(coordinates: Float64Array, count: number) {
    const positions = new Float64Array(count).fill(offset);
    for (let at = 0; at < coordinates.length; at++) {
      const dim = at % shape.length;
      positions[(at - dim) / shape.length] += coordinates[at] * chunkShape[dim] * strides[dim];
    }
    yield* pause();
    return { positions, lengths: new Float64Array(count).fill(length) };
  }
  return { source, dtype, bigEndian, shape, chunkShape, filters: [], locate };
}

function unwritten(placement: FlatPlacement, shape: readonly number[], cut: Cut | undefined): ChunkPlacement {
  const { source, dtype } = placement;
  const chunkShape = runShape(shape, elementSize(dtype), cut);
  const fill = source.bytes(0, source.size).slice();
  return { ...flat(placement, shape, cut), shape: shape.map(() => 0), chunkShape, fill };
}

/** The shape of chunks that each lie in one piece. They divide the array, since those at its edges must be whole too. */
function runShape(
  shape: readonly number[],
  width: number,
  cut: Cut | undefined,
  strides?: readonly number[],
): number[] {
  const chunkShape = shape.map(() => 1);
  let bytes = width;
  for (let dim = shape.length - 1; dim >= 0 && (strides?.[dim] ?? bytes) === bytes; dim--) {
    const isCut = dim === cut?.dim;
    chunkShape[dim] = leastDivisor(isCut ? cut.steps : shape[dim], CHUNK_BYTES / bytes);
    if (isCut || chunkShape[dim] < shape[dim]) break;
    bytes *= shape[dim];
  }
  return chunkShape;
}

/** The least divisor of a length that is at least `wanted`, or else the length. */
function leastDivisor(length: number, wanted: number): number {
  if (wanted <= 1) return 1;
  for (let parts = Math.floor(length / wanted); parts > 1; parts--) if (length % parts === 0) return length / parts;
  return length;
}

/** Cuts unfiltered chunks along their first dimension, into parts of a length that divides theirs. */
function recut(placement: ChunkPlacement, steps: number): ChunkPlacement {
  const { chunkShape } = placement;
  const [parts, rank] = [chunkShape[0] / steps, chunkShape.length];
  if (parts === 1) return placement;
  function* locate(coordinates: Float64Array, count: number) {
    const outer = coordinates.map((coordinate, at) => (at % rank === 0 ? Math.floor(coordinate / parts) : coordinate));
    const whole = yield* placement.locate(outer, count);
    const lengths = whole.lengths.map((length) => length / parts);
    return { lengths, positions: whole.positions.map((at, n) => at + (coordinates[n * rank] % parts) * lengths[n]) };
  }
  return { ...placement, chunkShape: chunkShape.with(0, steps), locate };
}
