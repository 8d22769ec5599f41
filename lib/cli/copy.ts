import { Command, Option } from 'commander';
import { type CopyOptions, copy } from '../file/copy.js';
import type { Format } from '../formats/provider.js';
import { addFormatFlags } from './format-flags.js';
import { interruptible } from './interrupt.js';
import { parseNameList } from './name-list.js';
import { progressBar } from './progress.js';
import { onWarning } from './terminal.js';

/** nccopy's flags, by their letters. */
export interface CopyFlags {
  readonly k?: Format;
  readonly v?: string[];
  readonly V?: string[];
  readonly u?: boolean;
}

/** Adds nccopy's flags to a command. */
export function addCopyFlags(command: Command): Command {
  return addFormatFlags(command)
    .option('-v <names>', 'data for these variables only, and definitions of all', parseNameList)
    .addOption(
      new Option('-V <names>', 'definitions and data of these variables only').argParser(parseNameList).conflicts('v'),
    )
    .option('-u', 'make unlimited dimensions fixed');
}

/** What the flags ask of `copy`, as plain data. */
export function copyOptionsOf(flags: CopyFlags): CopyOptions {
  return { format: flags.k, dataOf: flags.v, variables: flags.V, fixUnlimited: flags.u };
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
      const bar = await progressBar('copying');
      const options = { ...copyOptionsOf(flags), overwrite: true, onProgress: bar?.update, onWarning, signal };
      await copy(input, output, options).finally(() => bar?.stop());
    }),
  );
}
