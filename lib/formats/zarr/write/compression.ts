// From a variable's options for compression to the codecs that every reader of Zarr has.
import { FilterId } from '../../../codecs/filter-ids.js';
import { BLOSC_COMPRESSORS } from '../../../codecs/zarr-codecs.js';
import { invalidArgument, NetcdfError } from '../../../errors.js';
import type { FilterInfo } from '../../../stores/store.js';
import { bloscFilter, filtersOf, isWithin } from '../../filter-options.js';
import type { StorageOptions } from '../../provider-writer.js';
import type { JsonObject } from '../json.js';
import type { ZarrVersion } from '../metadata.js';

const SHUFFLE_NAMES = ['noshuffle', 'shuffle', 'bitshuffle'];
const DEFAULT_ZSTD_LEVEL = 3;
const COMPRESSORS: readonly number[] = [FilterId.deflate, FilterId.zstd, FilterId.blosc];

/** A codec that takes bytes, by its name in numcodecs. */
export interface ByteCodec {
  readonly name: string;
  readonly configuration: JsonObject;
}

/** Whether a copy can keep a filter. Version 2 has no checksum, and version 3 no bzip2, that all readers know. */
export function canKeepFilter({ id }: FilterInfo, version: ZarrVersion): boolean {
  return id === FilterId.fletcher32 ? version === 3 : id === FilterId.shuffle || COMPRESSORS.includes(id);
}

/**
 * The codecs that options ask for, in the order of writing.
 * @param elementSize - 1 for strings, which are not shuffled
 */
export function codecsOf(options: StorageOptions, version: ZarrVersion, elementSize: number): ByteCodec[] {
  const filters = filtersOf(options);
  const has = (id: number) => filters.some((filter) => filter.id === id);
  if (has(FilterId.fletcher32) && version === 2)
    throw new NetcdfError('UNSUPPORTED', 'Zarr 2 has no checksum that other programs read; use Zarr 3');
  const compressors = filters.filter(({ id }) => id !== FilterId.shuffle && id !== FilterId.fletcher32);
  if (compressors.length > 1) {
    const names = compressors.map(({ name }) => name).join(' and ');
    throw new NetcdfError('UNSUPPORTED', `a Zarr array has one compressor, and this one asks for ${names}`);
  }
  const { deflate, zstd, bzip2, filters: listed, shuffle } = options;
  const isLeftOpen = (deflate ?? zstd ?? bzip2 ?? listed) === undefined;
  const usual = { name: 'blosc', ...bloscFilter({ shuffle: shuffle === false ? 'none' : 'byte' }) };
  const compressor = compressors[0] ?? (isLeftOpen ? usual : undefined);
  const codecs = compressor ? [compressorCodec(compressor, has(FilterId.shuffle), version, elementSize)] : [];
  return has(FilterId.fletcher32) ? [...codecs, { name: 'crc32c', configuration: {} }] : codecs;
}

/** Only Blosc has a shuffle that all readers know, so a shuffled compressor is written as Blosc with that inside. */
function compressorCodec(filter: FilterInfo, shuffles: boolean, version: ZarrVersion, elementSize: number): ByteCodec {
  const { id, name, parameters } = filter;
  const level = parameters.length > 0 ? parameters[0] | 0 : id === FilterId.zstd ? DEFAULT_ZSTD_LEVEL : 9;
  const isShuffled = shuffles && elementSize > 1;
  const blosc = (cname: string, clevel: number, shuffle: number): ByteCodec => {
    const own = version === 2 ? { shuffle } : { shuffle: SHUFFLE_NAMES[shuffle], typesize: elementSize };
    return { name: 'blosc', configuration: { cname, clevel, ...own, blocksize: 0 } };
  };
  if (id === FilterId.blosc) {
    const [clevel = 5, shuffle = 1, code = 0] = parameters.slice(4);
    if (!isWithin(clevel, 0, 9) || !SHUFFLE_NAMES[shuffle] || !BLOSC_COMPRESSORS[code])
      throw invalidArgument('the parameters of blosc', 'four numbers, a level, a shuffle and a compressor', parameters);
    // The builds of Blosc that Python has lack Snappy.
    return blosc(BLOSC_COMPRESSORS[code].replace('snappy', 'lz4'), clevel, shuffle);
  }
  if (id === FilterId.deflate) {
    if (isShuffled) return blosc('zlib', level, 1);
    return { name: version === 2 ? 'zlib' : 'gzip', configuration: { level } };
  }
  if (id === FilterId.zstd) {
    // Blosc's level n is Zstandard's 2n - 1.
    if (isShuffled) return blosc('zstd', Math.min(9, Math.max(1, Math.ceil((level + 1) / 2))), 1);
    return { name: 'zstd', configuration: version === 2 ? { level } : { level, checksum: false } };
  }
  if (id === FilterId.bzip2 && version === 2 && !isShuffled) return { name: 'bz2', configuration: { level } };
  const what = id === FilterId.bzip2 ? 'bzip2 only in version 2, and without shuffle' : `no filter ${id} (${name})`;
  throw new NetcdfError('UNSUPPORTED', `Zarr has ${what}; use deflate, zstd or Blosc`);
}
