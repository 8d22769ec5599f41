import { NetcdfError } from '../errors.js';
import type { ByteSource } from '../io/byte-source.js';
import { type Steps, step } from '../steps.js';
import { chunkName, coordinatesAt, newPlaces } from './chunk-job.js';
import { type ChunkedArray, type ChunkPlaces, chunkBytes } from './chunked-array.js';

/** How many chunks go to the index, and then to the addon, at once. */
export const LOCATE_BATCH = 16_384;

/**
 * Asks the index where `count` chunks lie, and checks its answer against the source.
 * A chunk that is not `wanted` is left as unwritten.
 */
export function* locate(
  source: ByteSource | undefined,
  array: ChunkedArray,
  coordinates: Float64Array,
  count: number,
  wanted: (chunk: number) => boolean = () => true,
): Steps<ChunkPlaces> {
  const asked: number[] = [];
  for (let chunk = 0; chunk < count; chunk++) if (wanted(chunk)) asked.push(chunk);
  if (asked.length === 0) return newPlaces(count);
  const rank = array.shape.length;
  const isAll = asked.length === count;
  const list = isAll
    ? coordinates
    : new Float64Array(asked.flatMap((chunk) => coordinatesAt(coordinates, rank, chunk)));
  const found = yield* askIndex(source, array.index, list, asked.length);
  checkPlaces(source, array, list, found);
  return isAll ? found : spreadOut(found, asked, count);
}

function* askIndex(
  source: ByteSource | undefined,
  index: ChunkedArray['index'],
  coordinates: Float64Array,
  count: number,
): Steps<ChunkPlaces> {
  const ask = () => {
    const places = newPlaces(count);
    return { places, work: index.locate(coordinates, places) };
  };
  const { places, work } = yield* step(ask, async (signal) => (source ? source.whenLoaded(ask, signal) : ask()));
  if (work) yield* work;
  return places;
}

/** The places of the chunks that were `asked` for, among `count` in all. */
function spreadOut(found: ChunkPlaces, asked: readonly number[], count: number): ChunkPlaces {
  const places = newPlaces(count);
  if (found.references) places.references = [];
  asked.forEach((chunk, i) => {
    places.positions[chunk] = found.positions[i];
    places.lengths[chunk] = found.lengths[i];
    places.skipped[chunk] = found.skipped[i];
    if (places.references) places.references[chunk] = found.references?.[i];
  });
  return places;
}

function checkPlaces(
  source: ByteSource | undefined,
  array: ChunkedArray,
  coordinates: Float64Array,
  { positions, lengths, references }: ChunkPlaces,
): void {
  const size = source?.size ?? 0;
  const plainLength = array.filters.length === 0 ? chunkBytes(array) : undefined;
  const name = (chunk: number) => chunkName(coordinates, array.shape.length, chunk);
  for (let chunk = 0; chunk < lengths.length; chunk++) {
    const length = lengths[chunk];
    const reference = references?.[chunk];
    if (length === 0 || reference?.key !== undefined || reference?.bytes) continue;
    if (!(positions[chunk] >= 0 && positions[chunk] + length <= size)) {
      const place = `${length} bytes at ${positions[chunk]}`;
      throw new NetcdfError('TRUNCATED', `${name(chunk)} (${place}) lies past the end of the file (${size} bytes)`);
    }
    if (plainLength !== undefined && length !== plainLength && !reference) {
      throw new NetcdfError('CORRUPT', `${name(chunk)} is stored in ${length} bytes instead of ${plainLength}`);
    }
  }
}
