import type { FilterInfo } from '../stores/store.js';
import type { Filter } from './codec.js';
import { FilterId } from './filter-ids.js';

/** For each compressor, shuffle or checksum: the HDF5 filter that does its job, and how many parameters they share. */
const EQUIVALENTS = new Map<string, readonly [name: keyof typeof FilterId, shared: number]>([
  ['deflate', ['deflate', 1]],
  ['zlib', ['deflate', 1]],
  ['gzip', ['deflate', 1]],
  ['shuffle', ['shuffle', 1]],
  ['fletcher32', ['fletcher32', 0]],
  ['szip', ['szip', 4]],
  ['bzip2', ['bzip2', 1]],
  ['lzf', ['lzf', 0]],
  ['blosc', ['blosc', 7]],
  ['lz4', ['lz4', 0]],
  ['numcodecs.lz4', ['lz4', 0]],
  ['zstd', ['zstd', 1]],
]);

/** What the encoders take when they are given no parameters. */
const USUAL_PARAMETERS: Readonly<Record<string, readonly number[]>> = {
  deflate: [6],
  bzip2: [9],
  zstd: [3],
  blosc: [2, 2, 0, 0, 5, 1, 0],
};

/**
 * A chain of codecs as the filters with which a netCDF-4 copy is compressed alike. Codecs that HDF5 has nothing like
 * are left out.
 */
export function filterInfoOf(filters: readonly Filter[]): FilterInfo[] {
  const infos = filters.flatMap((filter) => {
    const [name, shared] = EQUIVALENTS.get(filter.name) ?? [];
    if (!name) return [];
    const given = filter.parameters.slice(0, shared).map((parameter) => parameter >>> 0);
    const parameters = [...given, ...(USUAL_PARAMETERS[name]?.slice(given.length) ?? [])];
    return [{ id: FilterId[name], name, parameters, isEquivalent: true }];
  });
  // HDF5 takes each filter once.
  return infos.filter(({ id }, at) => infos.findIndex((other) => other.id === id) === at);
}
