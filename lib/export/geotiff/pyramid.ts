import { isFloat, type NumericDType, type TypedStorage } from '../../array/dtype.js';
import { allocate } from '../../array/storage.js';
import { pause, type Steps } from '../../steps.js';

const TILE_SIDE = 256;

/** The size of one image: the full one, or an overview. */
export interface Level {
  readonly width: number;
  readonly height: number;
}

/** The side of a square tile, which TIFF wants in multiples of 16. A small raster gets small tiles. */
export function tileSideFor({ width, height }: Level): number {
  return Math.min(TILE_SIDE, 16 * Math.ceil(Math.max(width, height) / 16));
}

/** The full image, and overviews of half the size each, down to one that fits a tile. */
export function levelsOf({ width, height }: Level): Level[] {
  const half = { width: Math.ceil(width / 2), height: Math.ceil(height / 2) };
  return [{ width, height }, ...(Math.max(width, height) > TILE_SIDE ? levelsOf(half) : [])];
}

/** Is given each finished tile, which it may keep, in the order of its image. */
export type OnTile = (level: number, tile: TypedStorage) => void;

/** Takes the rows of one band after another, and cuts them into the tiles of an image and of those below it. */
export class Pyramid {
  readonly #size: Level;
  readonly #side: number;
  readonly #dtype: NumericDType;
  readonly #onTile: (tile: TypedStorage) => void;
  readonly #halver: Halver | undefined;
  #tiles: TypedStorage[] = [];
  #row = 0;

  constructor(levels: readonly Level[], dtype: NumericDType, onTile: OnTile, level = 0) {
    this.#size = levels[level];
    this.#side = tileSideFor(levels[0]);
    this.#dtype = dtype;
    this.#onTile = (tile) => onTile(level, tile);
    if (level + 1 < levels.length)
      this.#halver = new Halver(this.#size, levels[level + 1], dtype, new Pyramid(levels, dtype, onTile, level + 1));
  }

  /**
   * Takes whole rows.
   * @param afterRow - lets the caller work off the tiles that it has been given
   */
  *adding(rows: TypedStorage, afterRow: () => Steps): Steps {
    const { width } = this.#size;
    for (let start = 0; start < rows.length; start += width) {
      this.add(rows.subarray(start, start + width));
      yield* afterRow();
      yield* pause();
    }
  }

  /** Takes one row. */
  add(values: TypedStorage): void {
    const [side, { width, height }] = [this.#side, this.#size];
    const inTile = this.#row % side;
    for (let start = 0, n = 0; start < width; start += side, n++) {
      if (inTile === 0) this.#tiles[n] = (allocate(this.#dtype, side * side) as Uint8Array).fill(zeroOf(values));
      (this.#tiles[n] as Float64Array).set(values.subarray(start, start + side) as Float64Array, inTile * side);
    }
    if (inTile === side - 1 || this.#row === height - 1) for (const tile of this.#tiles.splice(0)) this.#onTile(tile);
    this.#halver?.add(values, this.#row);
    this.#row = (this.#row + 1) % height;
  }
}

function zeroOf(values: TypedStorage): number {
  return (typeof values[0] === 'bigint' ? 0n : 0) as number;
}

/**
 * Makes the rows of an overview. Floats are averaged without the missing ones. Integers may be classes or flags, which
 * have no mean, so one of them stands for the rest.
 */
class Halver {
  readonly #heights: readonly [number, number];
  readonly #next: Pyramid;
  /** The overview's column for each of the image's. The two cover the same ground, also where a size is odd. */
  readonly #columns: Int32Array;
  readonly #row: TypedStorage;
  readonly #totals: { readonly sums: Float64Array; readonly counts: Uint8Array } | undefined;

  constructor(from: Level, to: Level, dtype: NumericDType, next: Pyramid) {
    this.#heights = [from.height, to.height];
    this.#next = next;
    this.#columns = Int32Array.from({ length: from.width }, (_, n) => shrunk(n, from.width, to.width));
    this.#row = allocate(dtype, to.width) as TypedStorage;
    if (isFloat(dtype)) this.#totals = { sums: new Float64Array(to.width), counts: new Uint8Array(to.width) };
  }

  add(values: TypedStorage, row: number): void {
    if (this.#totals) addUp(values as Float64Array, this.#columns, this.#totals.sums, this.#totals.counts);
    if (shrunk(row + 1, ...this.#heights) === shrunk(row, ...this.#heights)) return;
    const into = this.#row;
    if (this.#totals) {
      const { sums, counts } = this.#totals;
      for (let n = 0; n < into.length; n++) into[n] = sums[n] / counts[n];
      sums.fill(0);
      counts.fill(0);
    } else for (let n = 0; n < values.length; n++) into[this.#columns[n]] = values[n];
    this.#next.add(into);
  }
}

/** The pixel of a smaller image that holds the centre of one of a larger. */
function shrunk(pixel: number, from: number, to: number): number {
  return Math.floor(((pixel + 0.5) * to) / from);
}

function addUp(values: Float64Array, columns: Int32Array, sums: Float64Array, counts: Uint8Array): void {
  for (let n = 0; n < values.length; n++) {
    if (Number.isNaN(values[n])) continue;
    sums[columns[n]] += values[n];
    counts[columns[n]]++;
  }
}
