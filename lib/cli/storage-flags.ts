import type { Command } from 'commander';
import type { CopyOptions } from '../copy/copy.js';
import { parseBloscSpec, parseShardSpec, parseZstdLevel } from './copy-specs.js';

/** The flags for an output's storage that nccopy lacks. They are named as the options of `copy`. */
export type StorageFlags = Pick<CopyOptions, 'zstd' | 'blosc' | 'shards' | 'consolidated'>;

/** Adds them to a command. */
export function addStorageFlags(command: Command): Command {
  return command
    .option('--zstd <level>', 'compress with Zstandard at a level from 1 to 22', parseZstdLevel)
    .option(
      '--blosc <spec>',
      'compress with Blosc: compressor[,level][,shuffle], as in lz4 or zstd,3,bit',
      parseBloscSpec,
    )
    .option(
      '--shards <lengths>',
      'Zarr 3: pack chunks in shards, by dimension (time/240,lat/), or not at all (/)',
      parseShardSpec,
    )
    .option('--no-consolidated', 'Zarr: do not repeat all metadata in one object');
}

/** What they ask, as plain data. A flag that was not given asks nothing. */
export function storageOptionsOf({ zstd, blosc, shards, consolidated }: StorageFlags): StorageFlags {
  return { zstd, blosc, shards, consolidated: consolidated === false ? false : undefined };
}
