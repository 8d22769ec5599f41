import type { BloscOptions, StorageOptions } from '../formats/provider-writer.js';

/** Filters by their HDF5 numbers. */
export type Filters = NonNullable<StorageOptions['filters']>;
/** A chunk shape, or a layout without chunks. */
export type Layout = readonly number[] | 'contiguous' | 'compact';

/** How a copy is stored, in a format that has chunks. Whatever is left out stays as it is in the input. */
export interface StorageChoices {
  /** Compresses at this level, in place of any other compressor; 0 removes compression and shuffling: nccopy's `-d`. */
  readonly deflate?: number;
  /** The same with Zstandard, at a level from 1 to 22. */
  readonly zstd?: number;
  /** The same with Blosc. */
  readonly blosc?: BloscOptions;
  /** Shuffles what is compressed: `-s`. */
  readonly shuffle?: boolean;
  /** The chunk length along each named dimension, `'whole'` for all of it; or `'none'` to unchunk: `-c dim/n`, `-c /`. */
  readonly chunks?: Readonly<Record<string, number | 'whole'>> | 'none';
  /**
   * Zarr 3: the shard length along each named dimension, rounded up to whole chunks. A shard has all of the other
   * dimensions, but only one chunk of an unlimited one. `'none'` removes the input's shards.
   */
  readonly shards?: Readonly<Record<string, number | 'whole'>> | 'none';
  /**
   * The chunk shape or the layout of each named variable, which wins over `chunks`: `-c var:n,n`. A variable that is made
   * contiguous or compact has no filters.
   */
  readonly layouts?: Readonly<Record<string, Layout>>;
  /** The filters of each named variable, or of all as `'*'`, in place of its compressors: `-F`. */
  readonly filters?: Readonly<Record<string, Filters>>;
}

const STORAGE_CHOICES = ['deflate', 'zstd', 'blosc', 'shuffle', 'chunks', 'shards', 'layouts', 'filters'] as const;

/** Whether the choices need a format that has chunks. */
export function asksForStorage(choices: StorageChoices): boolean {
  const { deflate, zstd, blosc, shuffle, chunks = 'none', layouts, filters = {} } = choices;
  const hasFilters = Object.values(filters).flat().length > 0;
  return Boolean(deflate || zstd || blosc || shuffle || chunks !== 'none' || layouts || hasFilters);
}

/** Whether the choices ask for shards. */
export function asksForShards({ shards = 'none' }: StorageChoices): boolean {
  return shards !== 'none';
}

/** How the netCDF-4 file or the Zarr store that `copy` or `extract` writes is stored. */
export interface ArrayStorage extends StorageChoices {
  /** Whether a Zarr store repeats all its metadata in one object; true by default. */
  readonly consolidated?: boolean;
}

/** The names of those options. */
export const ARRAY_STORAGE = [...STORAGE_CHOICES, 'consolidated'] as const;

/** Those of them that are given. */
export function arrayStorageOf(options: ArrayStorage): ArrayStorage {
  return Object.fromEntries(
    ARRAY_STORAGE.flatMap((name) => (options[name] === undefined ? [] : [[name, options[name]]])),
  );
}
