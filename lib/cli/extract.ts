import { Command, Option } from 'commander';
import { type InputOptions, inputOptionsOf } from '../compose/input-options.js';
import { variablesOf } from '../dataset/query.js';
import { inContext } from '../errors.js';
import { type ExtractOptions, extract } from '../export/extract.js';
import { checkedFormat, extractFormats } from '../export/formats.js';
import { type ChunkSpecs, parseChunkSpec, parseLevel } from './copy-specs.js';
import { interruptible } from './interrupt.js';
import { addOpenFlags } from './open-flags.js';
import { progressBar } from './progress.js';
import { addQueryFlags, type QueryFlags, queryOf } from './query-flags.js';
import { addStorageFlags, type StorageFlags, storageOptionsOf } from './storage-flags.js';
import { onWarning } from './terminal.js';

/** The flags that say what to extract, and in what form. */
export type ExtractFlags = QueryFlags &
  InputOptions &
  StorageFlags &
  Pick<ExtractOptions, 'format' | 'coords' | 'dropMissing' | 'deflate' | 'shuffle'> & { readonly chunks?: ChunkSpecs };

/** Adds the flags of `extract`, all but its output, to a command. */
export function addExtractFlags(command: Command): Command {
  addOpenFlags(addQueryFlags(command))
    .addOption(new Option('--format <name>', "the format, whatever the output's extension").choices(extractFormats()))
    .option('--coords', 'add a column for each auxiliary coordinate, such as 2-D latitudes or station names')
    .option('--drop-missing', 'leave out the rows in which every variable is missing')
    .option(
      '--chunks <lengths>',
      'chunk an array by dimension (time/24,lat/10) or by variable (t:24,10,10)',
      parseChunkSpec,
    )
    .option('--deflate <level>', 'deflate an array at a level from 1 to 9, or 0 for no compression', parseLevel)
    .option('--shuffle', 'shuffle bytes before compressing');
  return addStorageFlags(command);
}

/** What the flags ask of `extract` beside the query, as plain data. */
export function extractOptionsOf(flags: ExtractFlags): ExtractOptions {
  const { format, coords, dropMissing, deflate, shuffle } = flags;
  const storage = { deflate, shuffle, ...flags.chunks, ...storageOptionsOf(flags) };
  return { format, coords, dropMissing, ...storage, ...inputOptionsOf(flags) };
}

/** Runs one of the library's checks of its arguments, and reports a failure as wrong usage. */
export function checkUsage(command: Command, check: () => void): void {
  try {
    check();
  } catch (error) {
    command.error(inContext(error, {}).message);
  }
}

/** `netcdf extract`: a subset as a table or an array. */
export function extractCommand(): Command {
  const command = new Command('extract').description('write a subset as a table or an array').argument('<file...>');
  return addExtractFlags(command)
    .option('-o, --output <file>', 'where to write, in the format of its extension; else CSV on standard output')
    .action(async (files: string[], flags: ExtractFlags & { output?: string }) => {
      const path = flags.output === '-' || flags.output === '/dev/stdout' ? undefined : flags.output;
      const query = queryOf(flags);
      checkUsage(command, () => checkedFormat(path, variablesOf(query).length, flags));
      if (path === undefined && process.stdout.isTTY && !['csv', 'jsonl'].includes(flags.format ?? 'csv'))
        command.error(`${flags.format} is binary, and standard output is a terminal; give -o FILE, or a pipe`);
      const options = { ...extractOptionsOf(flags), overwrite: true, onWarning };
      if (path === undefined) return extract(files, query, process.stdout, options);
      await interruptible(async (signal) => {
        const bar = await progressBar('extracting');
        await extract(files, query, path, { ...options, signal, onProgress: bar?.update }).finally(() => bar?.stop());
      });
    });
}
