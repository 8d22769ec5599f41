import { NetcdfError } from '../errors.js';
import type { Filter } from './codec.js';
import { type Configuration, choiceIn, integerIn } from './configuration.js';
import { NUMERIC_CODECS } from './numeric-codecs.js';
import { nameOfType, numberTypeOf, wordOfType } from './words.js';

/** In the order of Blosc's own numbers for them. */
export const BLOSC_COMPRESSORS = ['blosclz', 'lz4', 'lz4hc', 'snappy', 'zlib', 'zstd'] as const;
const BLOSC_SHUFFLES = ['noshuffle', 'shuffle', 'bitshuffle'] as const;
const CHECKSUM_PLACES = ['end', 'start'] as const;

type Builder = (configuration: Configuration, elementSize: number) => Filter;

/** The codecs that take any bytes. Their defaults are those of numcodecs. */
const BYTE_CODECS = new Map<string, Builder>([
  ['blosc', blosc],
  ['zstd', (given) => filter('zstd', integerIn(given, 'level', 0), Number(given.checksum === true))],
  ['gzip', (given) => filter('gzip', deflateLevel(given))],
  ['zlib', (given) => filter('zlib', deflateLevel(given))],
  ['bz2', (given) => filter('bzip2', integerIn(given, 'level', 1))],
  ['lz4', (given) => filter('numcodecs.lz4', integerIn(given, 'acceleration', 1))],
  ['shuffle', shuffle],
  ['fletcher32', () => filter('fletcher32')],
  ['crc32c', (given) => filter('crc32c', choiceIn(given, 'location', CHECKSUM_PLACES, 'end'))],
  ['crc32', (given) => filter('crc32', choiceIn(given, 'location', CHECKSUM_PLACES, 'start'))],
  ['adler32', (given) => filter('adler32', choiceIn(given, 'location', CHECKSUM_PLACES, 'start'))],
  ['packbits', () => filter('packbits')],
]);

/**
 * The filter for a codec of Zarr 3 or of numcodecs, and the type of what it gives when writing. An unknown codec keeps
 * its name, so that it fails only the reads that need it.
 * @param dtype - NumPy's name for the type of what the codec is given when writing, such as `<f4`
 * @param fill - the array's fill value. It pads chunks, so it is written even if the codec's stored type cannot hold it
 */
export function zarrFilter(
  name: string,
  configuration: Configuration,
  dtype: string,
  fill?: number,
): { filter: Filter; dtype: string } {
  const id = name.replace(/^numcodecs\./, '');
  try {
    const numeric = NUMERIC_CODECS.get(id)?.(configuration, dtype, fill);
    if (numeric) return { filter: { name: id, parameters: numeric.parameters }, dtype: nameOfType(numeric.encoded) };
    return { filter: BYTE_CODECS.get(id)?.(configuration, sizeOf(dtype)) ?? filter(id), dtype: '|u1' };
  } catch (error) {
    if (!(error instanceof NetcdfError)) throw error;
    throw new NetcdfError(error.code, `the codec ${name}: ${error.reason}`);
  }
}

/** The filter that stores numbers of one type as another, each named as NumPy names it. */
export function astypeFilter(decoded: string, encoded: string): Filter {
  return filter('astype', wordOfType(numberTypeOf(decoded)), wordOfType(numberTypeOf(encoded)));
}

/** The filter that stores a chunk with its dimension `order[n]` as the nth. */
export function transposeFilter(chunkShape: readonly number[], order: readonly number[], elementSize: number): Filter {
  return filter('transpose', elementSize, ...chunkShape, ...order);
}

function filter(name: string, ...parameters: number[]): Filter {
  return { name, parameters };
}

/** NumPy counts the length of Unicode text in characters of four bytes. */
function sizeOf(dtype: string): number {
  const [, kind, count = 1] = /^[<>|=]?([A-Za-z])(\d+)/.exec(dtype) ?? [];
  return Number(count) * (kind === 'U' ? 4 : 1);
}

function deflateLevel(given: Configuration): number {
  const level = integerIn(given, 'level', 1);
  return level < 0 ? 6 : level;
}

/** NCZarr writes an element size of 0 for that of the variable. */
function shuffle(given: Configuration, elementSize: number): Filter {
  const size = integerIn(given, 'elementsize', 4);
  return filter('shuffle', Math.max(given.elementsize === '0' ? elementSize : size, 1));
}

/** The parameters are those of the HDF5 filter, and then the block size. */
function blosc(given: Configuration, elementSize: number): Filter {
  const typeSize = integerIn(given, 'typesize', elementSize);
  const level = integerIn(given, 'clevel', 5);
  const compressor = choiceIn(given, 'cname', BLOSC_COMPRESSORS, 'lz4');
  const blockSize = integerIn(given, 'blocksize', 0);
  return filter('blosc', 2, 2, typeSize, 0, level, bloscShuffle(given, typeSize), compressor, blockSize);
}

/** Zarr 3 has words, and GDAL others. In numcodecs' numbers, -1 leaves the choice to the size of an element. */
function bloscShuffle(given: Configuration, typeSize: number): number {
  const named = Math.max(
    ...[BLOSC_SHUFFLES, ['NONE', 'BYTE', 'BIT']].map((all) => all.indexOf(given.shuffle as never)),
  );
  const number = named >= 0 ? named : integerIn(given, 'shuffle', 1);
  return number >= 0 ? number : typeSize === 1 ? 2 : 1;
}
