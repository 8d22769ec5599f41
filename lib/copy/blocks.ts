import { rowMajorBoxes, tiledBoxes } from '../array/indexing/boxes.js';
import { sizeOf } from '../array/indexing/shape.js';

type Shape = readonly number[];

/** One variable's way from its chunks to those of its copy. A side that is stored flat has none. */
export interface Rechunking {
  readonly shape: Shape;
  readonly from?: Shape;
  readonly to?: Shape;
}

/** In elements: how large a block should be, and how large it may be. */
export interface BlockSizes {
  readonly wanted: number;
  readonly limit: number;
}

/** A flat side is read or written at full speed in runs of this many elements. */
const RUN_LENGTH = 2 ** 14;

/**
 * The shape of the blocks to copy a variable in. Each holds whole chunks of the copy, so that these are encoded once,
 * and as far as the limit allows whole chunks of the input too.
 */
export function blockShape({ shape, from, to }: Rechunking, { wanted, limit }: BlockSizes): number[] {
  const [read, write] = [from, to].map((chunks) =>
    clipped(chunks ?? rowsOf(shape, Math.min(limit, RUN_LENGTH)), shape),
  );
  const covering = (unit: Shape, other: Shape) =>
    clipped(
      unit.map((n, dim) => n * Math.ceil(other[dim] / n)),
      shape,
    );
  const aligned = clipped(
    write.map((n, dim) => leastCommonMultiple(n, read[dim])),
    shape,
  );
  const candidates = !to ? [covering(read, write)] : from ? [aligned, covering(write, read)] : [covering(write, read)];
  const unit = candidates.find((candidate) => sizeOf(candidate) <= limit);
  if (unit) return grown(unit, shape, Math.min(wanted, limit));
  return grown(write, covering(write, read), limit);
}

/** How many times, on average, blocks of a shape make each chunk be read. */
export function readsPerChunk(shape: Shape, chunks: Shape, block: Shape): number {
  return shape.reduce((reads, length, dim) => {
    const edges = (step: number) => Math.ceil(length / step) - 1;
    const pieces = 1 + edges(chunks[dim]) + edges(block[dim]) - edges(leastCommonMultiple(chunks[dim], block[dim]));
    return (reads * pieces) / (1 + edges(chunks[dim]));
  }, 1);
}

/** The largest multiple of a unit, inside a shape, that has at most `limit` elements; at least the unit. */
export function grown(unit: Shape, shape: Shape, limit: number): number[] {
  const tiles = unit.map((length) => ({ length, lead: 0 }));
  const [first] = tiledBoxes(shape, Math.max(limit, sizeOf(clipped(unit, shape))), tiles);
  return first.shape;
}

/** Chunks of at most `limit` elements that blocks of both shapes read and write in large pieces. */
export function chunksBetween(a: Shape, b: Shape, limit: number): number[] {
  const chunks = clipped(a, b);
  for (const [dim, whole] of chunks.entries()) {
    chunks[dim] = Math.min(whole, Math.max(1, Math.floor((limit * whole) / sizeOf(chunks))));
    while (whole % chunks[dim] !== 0) chunks[dim]--;
  }
  return chunks;
}

function rowsOf(shape: Shape, limit: number): number[] {
  const [first] = rowMajorBoxes(shape, limit);
  return first.shape;
}

function clipped(lengths: Shape, shape: Shape): number[] {
  return lengths.map((length, dim) => Math.min(length, shape[dim]));
}

function leastCommonMultiple(a: number, b: number): number {
  let [divisor, rest] = [a, b];
  while (rest > 0) [divisor, rest] = [rest, divisor % rest];
  return (a / divisor) * b;
}
