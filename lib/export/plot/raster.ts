import type { Subset } from '../../analysis/subset.js';
import { inSlices } from '../../array/indexing/number-lists.js';
import { run, type Steps } from '../../steps.js';
import { asNumbers, type CellAxis, edgeOf, fractionAlong, pixelsOfCells } from './axis.js';
import type { Frame } from './svg.js';

/** A plane at the resolution of a picture. */
export interface Raster {
  /** The value of a pixel, counted from the bottom left; NaN if it is missing. */
  valueAt(column: number, row: number): number;
  /** The lowest and highest of them, unless all are missing. */
  readonly range: readonly [number, number] | undefined;
}

/**
 * Reads a plane of any size in bounded memory. Cells whose centres share a pixel are averaged.
 * @param isTransposed - whether its first dimension runs across the page
 */
export async function rasterOf(
  plane: Subset,
  isTransposed: boolean,
  x: CellAxis,
  y: CellAxis,
  { width, height }: Frame,
  signal?: AbortSignal,
): Promise<Raster> {
  const columns = await run(pixelsOfCells(x, width), signal);
  const rows = await run(pixelsOfCells(y, height), signal);
  const [outer, inner] = isTransposed ? [columns, rows] : [rows, columns];
  const [outerStep, innerStep] = isTransposed ? [1, width] : [width, 1];
  const sums = new Float64Array(width * height);
  const counts = new Float64Array(width * height);
  for await (const { origin, array } of plane.blocks({ reuse: true, signal })) {
    const values = await run(asNumbers(array.storage, plane), signal);
    const places = inner.subarray(origin[1], origin[1] + array.shape[1]);
    const addLines = (first: number, end: number) => {
      for (let line = first, at = first * places.length; line < end; line++) {
        const base = outer[origin[0] + line] * outerStep;
        for (let n = 0; n < places.length; n++) {
          const value = values[at++];
          if (!Number.isFinite(value)) continue;
          sums[base + places[n] * innerStep] += value;
          counts[base + places[n] * innerStep]++;
        }
      }
    };
    await run(inLines(array.shape[0], places.length, addLines), signal);
  }
  const range = await run(divide(sums, counts), signal);
  const columnOf = await run(sourcePixels(x, columns, width), signal);
  const rowOf = await run(sourcePixels(y, rows, height), signal);
  return { valueAt: (column, row) => sums[rowOf[row] * width + columnOf[column]], range };
}

/** Goes through lines of `length` elements each, a slice's worth at a time. */
export function inLines(count: number, length: number, work: (first: number, end: number) => void): Steps {
  return inSlices(count * length, (start, end) => work(Math.ceil(start / length), Math.ceil(end / length)));
}

/** Turns sums into means, and gives their range. */
function* divide(sums: Float64Array, counts: Float64Array): Steps<Raster['range']> {
  const ends: number[] = [];
  yield* inSlices(sums.length, (start, end) => {
    for (let pixel = start; pixel < end; pixel++) sums[pixel] /= counts[pixel];
    ends.push(...(rangeOf(sums.subarray(start, end)) ?? []));
  });
  return rangeOf(ends);
}

/** For each pixel, the one that holds its value: itself if a centre lies in it, else that of the cell that covers it. */
function* sourcePixels(axis: CellAxis, ofCells: Uint16Array, pixels: number): Steps<Uint16Array> {
  const sources = new Uint16Array(pixels);
  const edgeAt = (cell: number) => Math.round(fractionAlong(axis, edgeOf(axis.centres, cell)) * pixels);
  yield* inSlices(ofCells.length, (start, end) => {
    for (let cell = start, from = edgeAt(start); cell < end; cell++) {
      const to = edgeAt(cell + 1);
      if (to !== from) sources.fill(ofCells[cell], Math.max(0, Math.min(from, to)), Math.max(0, from, to));
      from = to;
    }
  });
  yield* inSlices(ofCells.length, (start, end) => {
    for (let cell = start; cell < end; cell++) sources[ofCells[cell]] = ofCells[cell];
  });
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
