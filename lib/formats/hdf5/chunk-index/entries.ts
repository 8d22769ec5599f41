import type { ChunkPlaces } from '../../../chunks/index.js';
import { unsignedAt } from '../../../io/byte-cursor.js';
import type { AddressSpace } from '../address-space.js';
import { UNDEFINED } from '../constants.js';
import { addressAt, type Cursor } from '../cursor.js';

/** What every index knows of the dataset whose chunks it finds. */
export interface ChunkGrid {
  readonly space: AddressSpace;
  /** Of the index. */
  readonly address: number;
  readonly chunkShape: readonly number[];
  /** The most chunks that there can be along each dimension; `Infinity` along an unlimited one. */
  readonly maxCounts: readonly number[];
  /** The dataset's length along its first dimension. */
  readonly rows: number;
  /** Of a chunk without filters. */
  readonly chunkBytes: number;
  readonly isFiltered: boolean;
}

/** Records where the `slot`th chunk of a batch lies, unless it was never written. */
export function place(
  grid: ChunkGrid,
  places: ChunkPlaces,
  slot: number,
  address: number,
  length: number,
  skipped: number,
): void {
  if (address === UNDEFINED) return;
  const { space } = grid;
  if (length === 0 || space.base + address + length > space.source.size) throw space.outside('chunk', address, length);
  places.positions[slot] = space.base + address;
  places.lengths[slot] = length;
  places.skipped[slot] = skipped;
}

/** Checks the size of the entries in a newer index: an address and, with filters, a length and a filter mask. */
export function checkEntrySize({ space, isFiltered }: ChunkGrid, entrySize: number, structure: Cursor): void {
  const extra = entrySize - space.addressSize;
  if (isFiltered ? extra < 5 || extra > 12 : extra !== 0) throw structure.corrupt(`has entries of ${entrySize} bytes`);
}

/** Records a chunk from such an entry, which starts at `bytes[at]`. */
export function placeEntry(
  grid: ChunkGrid,
  places: ChunkPlaces,
  slot: number,
  bytes: Uint8Array,
  at: number,
  entrySize: number,
): void {
  const { addressSize } = grid.space;
  const maskAt = at + entrySize - 4;
  const length = grid.isFiltered ? unsignedAt(bytes, at + addressSize, entrySize - addressSize - 4) : grid.chunkBytes;
  const skipped = grid.isFiltered ? unsignedAt(bytes, maskAt, 4) : 0;
  place(grid, places, slot, addressAt(bytes, at, addressSize), length, skipped);
}

/** Calls `visit` with the number of each chunk: row-major, but with an unlimited dimension moved to the front. */
export function forEachChunkNumber(
  { maxCounts }: ChunkGrid,
  coordinates: Float64Array,
  visit: (slot: number, number: number) => void,
): void {
  const rank = maxCounts.length;
  const weights = new Array<number>(rank);
  let weight = 1;
  for (let dim = rank - 1; dim >= 0; dim--) {
    weights[dim] = weight;
    if (maxCounts[dim] !== Infinity) weight *= maxCounts[dim];
  }
  if (maxCounts.includes(Infinity)) weights[maxCounts.indexOf(Infinity)] = weight;
  for (let slot = 0; slot * rank < coordinates.length; slot++) {
    let number = 0;
    for (let dim = 0; dim < rank; dim++) number += coordinates[slot * rank + dim] * weights[dim];
    visit(slot, number);
  }
}

/** Whether a bit is set in a map of written pages, which starts at `bytes[at]` and counts from the high bit. */
export function isPageWritten(bytes: Uint8Array, at: number, page: number): boolean {
  return (bytes[at + Math.floor(page / 8)] & (0x80 >> (page % 8))) !== 0;
}

/** Compares `rank` coordinates of two chunks in row-major order. */
export function compareChunks(
  left: ArrayLike<number>,
  leftAt: number,
  right: ArrayLike<number>,
  rightAt: number,
  rank: number,
): number {
  for (let dim = 0; dim < rank; dim++) {
    const difference = left[leftAt + dim] - right[rightAt + dim];
    if (difference !== 0) return difference;
  }
  return 0;
}
