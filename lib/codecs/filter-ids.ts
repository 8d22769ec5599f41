/** The numbers that The HDF Group has registered for the built-in codecs. Each is an alias of its name. */
export const FilterId = {
  deflate: 1,
  shuffle: 2,
  fletcher32: 3,
  szip: 4,
  nbit: 5,
  scaleoffset: 6,
  bzip2: 307,
  lzf: 32000,
  blosc: 32001,
  lz4: 32004,
  bitshuffle: 32008,
  zstd: 32015,
} as const;

const NAMES = new Map<number, string>(Object.entries(FilterId).map(([name, id]) => [id, name]));

/** The built-in codec that an HDF5 filter number stands for. */
export function builtInNameOf(id: number): string | undefined {
  return NAMES.get(id);
}
