import { Command } from 'commander';
import { append } from '../append/append.js';
import type { AppendFilesOptions, AppendSummary } from '../append/options.js';
import { inputOptionsOf } from '../compose/input-options.js';
import { withoutSecrets } from '../io/location.js';
import { interruptible } from './interrupt.js';
import { addOpenFlags } from './open-flags.js';
import { progressBar } from './progress.js';
import { onWarning, print, printable } from './terminal.js';

/** `netcdf append`: adds the records of some files to an archive. */
export function appendCommand(): Command {
  const command = new Command('append')
    .description('add the records of other files to an archive, in place; all of them, or none')
    .argument('<all>', 'the archive: a netCDF file or a Zarr store')
    .argument('<new...>', 'files of any format, URLs or globs, in any order')
    .option('--skip-existing', 'leave out the records whose times are there already, so that a job can run twice')
    .option('--create', 'start the archive as a copy of the new files, if there is none yet')
    .option('--drop-extra', 'leave out the variables that the archive lacks')
    .option('--dimension <name>', 'the dimension to append along (default: the unlimited one)');
  return addOpenFlags(command).action((archive: string, inputs: string[], flags: AppendFilesOptions) =>
    interruptible(async (signal) => {
      const { skipExisting, create, dropExtra, dimension } = flags;
      const bar = await progressBar('appending');
      const own = { skipExisting, create, dropExtra, dimension, onProgress: bar?.update, onWarning, signal };
      const summary = await append(archive, inputs, { ...own, ...inputOptionsOf(flags) }).finally(() => bar?.stop());
      await print(`${printable(withoutSecrets(archive))}: ${summaryText(summary)}\n`);
    }),
  );
}

function summaryText({ appended, skipped, length }: AppendSummary): string {
  const there = skipped > 0 ? `, ${skipped} there already` : '';
  return `${appended} record${appended === 1 ? '' : 's'} appended${there}, ${length} in all`;
}
