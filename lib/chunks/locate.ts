import { NetcdfError } from '../errors.js';
import type { ByteSource } from '../io/byte-source.js';
import type { Step } from '../steps.js';
import { coordinatesAt, newPlaces } from './chunk-job.js';
import { type ChunkedArray, type ChunkPlaces, chunkBytes } from './chunked-array.js';

/** How many chunks go to the index, and then to the addon, at once. */
export const LOCATE_BATCH = 16_384;

/**
 * Asks the index where `count` chunks lie, and checks its answer against the source.
 * A chunk that is not `wanted` is left as unwritten.
 */
export function locate(
  source: ByteSource,
  array: ChunkedArray,
  coordinates: Float64Array,
  count: number,
  wanted: (chunk: number) => boolean = () => true,
): Step<ChunkPlaces> {
  const runSync = () => {
    const places = lookUp(array, coordinates, count, wanted);
    checkPlaces(source, array, coordinates, places);
    return places;
  };
  return { runSync, run: (signal) => source.whenLoaded(runSync, signal) };
}

function lookUp(array: ChunkedArray, coordinates: Float64Array, count: number, wanted: (chunk: number) => boolean) {
  const places = newPlaces(count);
  const asked: number[] = [];
  for (let chunk = 0; chunk < count; chunk++) if (wanted(chunk)) asked.push(chunk);
  if (asked.length === count) array.index.locate(coordinates, places);
  if (asked.length === count || asked.length === 0) return places;

  const rank = array.shape.length;
  const found = newPlaces(asked.length);
  array.index.locate(new Float64Array(asked.flatMap((chunk) => coordinatesAt(coordinates, rank, chunk))), found);
  asked.forEach((chunk, i) => {
    places.positions[chunk] = found.positions[i];
    places.lengths[chunk] = found.lengths[i];
    places.skipped[chunk] = found.skipped[i];
  });
  return places;
}

function checkPlaces(source: ByteSource, array: ChunkedArray, coordinates: Float64Array, places: ChunkPlaces): void {
  const { positions, lengths } = places;
  const { size } = source;
  const plainLength = array.filters.length === 0 ? chunkBytes(array) : undefined;
  const name = (chunk: number) => `chunk [${coordinatesAt(coordinates, array.shape.length, chunk).join(', ')}]`;
  for (let chunk = 0; chunk < lengths.length; chunk++) {
    const length = lengths[chunk];
    if (length === 0) continue;
    if (!(positions[chunk] >= 0 && positions[chunk] + length <= size)) {
      const place = `${length} bytes at ${positions[chunk]}`;
      throw new NetcdfError('TRUNCATED', `${name(chunk)} (${place}) lies past the end of the file (${size} bytes)`);
    }
    if (plainLength !== undefined && length !== plainLength) {
      throw new NetcdfError('CORRUPT', `${name(chunk)} is stored in ${length} bytes instead of ${plainLength}`);
    }
  }
}
