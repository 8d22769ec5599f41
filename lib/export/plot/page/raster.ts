import { inSlices } from '../../../array/indexing/number-lists.js';
import type { Steps } from '../../../steps.js';
import type { RangeFinder } from './axis.js';
import type { Size } from './svg.js';

/** The count of a pixel that only missing values have fallen on. */
const ONLY_MISSING = -1;

/** Values at the resolution of a picture. Pixels are numbered row by row, from the top left. */
export class Raster {
  readonly width: number;
  readonly height: number;
  readonly #sums: Float64Array;
  readonly #counts: Int32Array;
  readonly #crossings: number[] = [];

  /** @param isAveraged - whether the values that share a pixel are averaged; otherwise the last is kept */
  constructor(
    { width, height }: Size,
    readonly isAveraged: boolean,
  ) {
    [this.width, this.height] = [width, height];
    this.#sums = new Float64Array(width * height);
    this.#counts = new Int32Array(width * height);
  }

  add(pixel: number, value: number): void {
    const count = this.#counts[pixel];
    if (!Number.isFinite(value)) {
      if (count === 0) this.#counts[pixel] = ONLY_MISSING;
    } else if (count > 0 && this.isAveraged) {
      this.#sums[pixel] += value;
      this.#counts[pixel] = count + 1;
    } else {
      this.#sums[pixel] = value;
      this.#counts[pixel] = 1;
    }
  }

  /** Adds a value to the pixel that holds a point, if one does. */
  addAt(x: number, y: number, value: number): void {
    if (x >= 0 && x <= this.width && y >= 0 && y <= this.height)
      this.add(Math.min(this.height - 1, Math.floor(y)) * this.width + Math.min(this.width - 1, Math.floor(x)), value);
  }

  /** Adds a value to each pixel whose middle is in a disc. */
  addDisc(x: number, y: number, radius: number, value: number): void {
    for (let row = Math.max(0, Math.ceil(y - radius - 0.5)); row < this.height && row + 0.5 <= y + radius; row++) {
      const reach = Math.sqrt(radius ** 2 - (row + 0.5 - y) ** 2);
      this.#addSpan(row, x - reach, x + reach, value);
    }
  }

  /** Adds a value to each pixel whose middle is in a polygon, and says whether there was any. */
  addPolygon(xs: ArrayLike<number>, ys: ArrayLike<number>, corners: number, value: number): boolean {
    let top = Infinity;
    let bottom = -Infinity;
    for (let n = 0; n < corners; n++) {
      top = Math.min(top, ys[n]);
      bottom = Math.max(bottom, ys[n]);
    }
    let isAny = false;
    for (let row = Math.max(0, Math.ceil(top - 0.5)); row < this.height && row + 0.5 < bottom; row++) {
      const count = this.#findCrossings(xs, ys, corners, row + 0.5);
      for (let n = 1; n < count; n += 2)
        isAny = this.#addSpan(row, this.#crossings[n - 1], this.#crossings[n], value) || isAny;
    }
    return isAny;
  }

  /** Notes, from left to right, where the edges of a polygon cross a level line, and gives their number. */
  #findCrossings(xs: ArrayLike<number>, ys: ArrayLike<number>, corners: number, y: number): number {
    const crossings = this.#crossings;
    let count = 0;
    for (let n = 0, before = corners - 1; n < corners; before = n++) {
      if (ys[n] <= y === ys[before] <= y) continue;
      const x = xs[n] + ((y - ys[n]) / (ys[before] - ys[n])) * (xs[before] - xs[n]);
      let at = count++;
      for (; at > 0 && crossings[at - 1] > x; at--) crossings[at] = crossings[at - 1];
      crossings[at] = x;
    }
    return count;
  }

  #addSpan(row: number, from: number, to: number, value: number): boolean {
    const first = Math.max(0, Math.ceil(from - 0.5));
    const end = Math.min(this.width, Math.ceil(to - 0.5));
    for (let column = first; column < end; column++) this.add(row * this.width + column, value);
    return first < end;
  }

  /** Gives a pixel what one of another raster, or of this one, holds. */
  copy(pixel: number, source: Raster, from: number): void {
    this.#sums[pixel] = source.#sums[from];
    this.#counts[pixel] = source.#counts[from];
  }

  /** Closes cracks of one pixel, which open where the rounded edges of two cells pass either side of its middle. */
  closeCracks(): Steps {
    const { width } = this;
    const counts = this.#counts;
    return inSlices(counts.length, (start, end) => {
      for (let pixel = start; pixel < end; pixel++) {
        if (counts[pixel] !== 0) continue;
        const column = pixel % width;
        if (column > 0 && column < width - 1 && counts[pixel - 1] && counts[pixel + 1])
          this.copy(pixel, this, pixel - 1);
        else if (pixel >= width && counts[pixel - width] && counts[pixel + width])
          this.copy(pixel, this, pixel - width);
      }
    });
  }

  /** Whether any cell, missing or not, lies on a pixel. */
  isCovered(pixel: number): boolean {
    return this.#counts[pixel] !== 0;
  }

  /** NaN if it has no value. */
  valueAt(pixel: number): number {
    return this.#counts[pixel] > 0 ? this.#sums[pixel] / this.#counts[pixel] : Number.NaN;
  }

  /** Tells a finder of every pixel's value. */
  addTo(finder: RangeFinder): Steps {
    return inSlices(this.#sums.length, (start, end) => {
      for (let pixel = start; pixel < end; pixel++) finder.add(this.valueAt(pixel));
    });
  }
}

/** Goes through lines of `length` elements each, a slice's worth at a time. */
export function inLines(count: number, length: number, work: (first: number, end: number) => void): Steps {
  return inSlices(count * length, (start, end) => work(Math.ceil(start / length), Math.ceil(end / length)));
}
