import { Command, Option } from 'commander';
import { setChunkCacheSize } from '../chunks/index.js';
import { type InputOptions, inputOptionsOf } from '../compose/input-options.js';
import { type CopyOptions, copy } from '../dataset/copy.js';
import type { Format } from '../formats/provider.js';
import {
  type ChunkSpecs,
  type FilterSpecs,
  parseChunkSpec,
  parseFilterSpec,
  parseLevel,
  parseSize,
} from './copy-specs.js';
import { addFormatFlags } from './format-flags.js';
import { interruptible } from './interrupt.js';
import { parseNameList } from './name-list.js';
import { addOpenFlags } from './open-flags.js';
import { progressBar } from './progress.js';
import { addStorageFlags, type StorageFlags, storageOptionsOf } from './storage-flags.js';
import { onWarning } from './terminal.js';

/** nccopy's flags, by their letters. */
export interface CopyFlags extends InputOptions, StorageFlags {
  readonly k?: Format;
  readonly v?: string[];
  readonly V?: string[];
  readonly g?: string[];
  readonly G?: string[];
  readonly u?: boolean;
  readonly unlimited?: string[];
  readonly d?: number;
  readonly s?: boolean;
  readonly c?: ChunkSpecs;
  readonly F?: FilterSpecs;
  readonly m?: number;
}

/** Adds nccopy's flags to a command. */
export function addCopyFlags(command: Command): Command {
  return addStorageFlags(addOpenFlags(addFormatFlags(command)))
    .option('-v <names>', 'data for these variables only, and definitions of all', parseNameList)
    .addOption(
      new Option('-V <names>', 'definitions and data of these variables only').argParser(parseNameList).conflicts('v'),
    )
    .option('-g <groups>', 'data for these groups only, and definitions of all', parseNameList)
    .addOption(
      new Option('-G <groups>', 'definitions and data of these groups only').argParser(parseNameList).conflicts('g'),
    )
    .option('-u', 'make unlimited dimensions fixed')
    .option(
      '--unlimited <dimensions>',
      'make these dimensions unlimited, as append needs; with -u, only these',
      parseNameList,
    )
    .option('-d <level>', 'deflate at a level from 1 to 9, or 0 to uncompress', parseLevel)
    .option('-s', 'shuffle bytes before compressing')
    .option(
      '-c <chunks>',
      'chunk by dimension (time/24,lat/10), by variable (t:24,10,10), or not at all (/)',
      parseChunkSpec,
    )
    .option(
      '-F <filters>',
      'filter variables by HDF5 id (t,307,9 or "*,32015,3"), or not at all (none)',
      parseFilterSpec,
    )
    .option('-m <bytes>', 'memory for values on their way, as in 500M', parseSize);
}

/** What the flags ask of `copy`, as plain data. */
export function copyOptionsOf(flags: CopyFlags): CopyOptions {
  const subset = { dataOf: flags.v, variables: flags.V, dataOfGroups: flags.g, groups: flags.G };
  const storage = { deflate: flags.d, shuffle: flags.s, ...flags.c, filters: flags.F, ...storageOptionsOf(flags) };
  const dimensions = { fixUnlimited: flags.u, unlimited: flags.unlimited };
  return { format: flags.k, ...subset, ...dimensions, ...storage, maxBytes: flags.m, ...inputOptionsOf(flags) };
}

/** `netcdf copy`: nccopy's flags. */
export function copyCommand(): Command {
  const command = new Command('copy')
    .description('convert, subset, compress or rechunk a file, as nccopy does')
    .helpOption('--help')
    .argument('<input>')
    .argument('<output>');
  return addCopyFlags(command).action((input: string, output: string, flags: CopyFlags) =>
    interruptible(async (signal) => {
      if (flags.m !== undefined) setChunkCacheSize(Math.floor(flags.m / 8));
      const bar = await progressBar('copying');
      const options = { ...copyOptionsOf(flags), overwrite: true, onProgress: bar?.update, onWarning, signal };
      await copy(input, output, options).finally(() => bar?.stop());
    }),
  );
}
