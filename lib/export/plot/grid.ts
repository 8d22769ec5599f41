import type { Subset } from '../../dataset/subset.js';
import { asNumbers, type CellAxis, edgeOf, fractionAlong, pixelsOfCells } from './axis.js';
import type { Frame } from './svg.js';

/** A plane at the resolution of a picture. */
export interface Grid {
  /** The value of a pixel, counted from the bottom left; NaN if it is missing. */
  valueAt(column: number, row: number): number;
  /** The lowest and highest of them, unless all are missing. */
  readonly range: readonly [number, number] | undefined;
}

/**
 * Reads a plane of any size in bounded memory. Cells whose centres share a pixel are averaged.
 * @param isTransposed - whether its first dimension runs across the page
 */
export async function gridOf(
  plane: Subset,
  isTransposed: boolean,
  x: CellAxis,
  y: CellAxis,
  { width, height }: Frame,
  signal?: AbortSignal,
): Promise<Grid> {
  const [columns, rows] = [pixelsOfCells(x, width), pixelsOfCells(y, height)];
  const [outer, inner] = isTransposed ? [columns, rows] : [rows, columns];
  const [outerStep, innerStep] = isTransposed ? [1, width] : [width, 1];
  const sums = new Float64Array(width * height);
  const counts = new Float64Array(width * height);
  for await (const { origin, array } of plane.blocks({ reuse: true, signal })) {
    const values = asNumbers(array.storage, plane);
    const places = inner.subarray(origin[1], origin[1] + array.shape[1]);
    for (let line = 0, at = 0; line < array.shape[0]; line++) {
      const base = outer[origin[0] + line] * outerStep;
      for (let n = 0; n < places.length; n++) {
        const value = values[at++];
        if (!Number.isFinite(value)) continue;
        sums[base + places[n] * innerStep] += value;
        counts[base + places[n] * innerStep]++;
      }
    }
  }
  const means = sums.map((sum, pixel) => sum / counts[pixel]);
  const [columnOf, rowOf] = [sourcePixels(x, columns, width), sourcePixels(y, rows, height)];
  return { valueAt: (column, row) => means[rowOf[row] * width + columnOf[column]], range: rangeOf(means) };
}

/** For each pixel, the one that holds its value: itself if a centre lies in it, else that of the cell that covers it. */
function sourcePixels(axis: CellAxis, ofCells: Uint16Array, pixels: number): Uint16Array {
  const sources = new Uint16Array(pixels);
  const edgeAt = (cell: number) => Math.round(fractionAlong(axis, edgeOf(axis.centres, cell)) * pixels);
  for (let cell = 0, from = edgeAt(0); cell < ofCells.length; cell++) {
    const to = edgeAt(cell + 1);
    if (to !== from) sources.fill(ofCells[cell], Math.max(0, Math.min(from, to)), Math.max(0, from, to));
    from = to;
  }
  for (const pixel of ofCells) sources[pixel] = pixel;
  return sources;
}

/** The lowest and the highest finite value, if there is one. */
export function rangeOf(values: Iterable<number>): [number, number] | undefined {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return low <= high ? [low, high] : undefined;
}
