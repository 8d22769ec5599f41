import { Command } from 'commander';
import { type InputOptions, inputOptionsOf } from '../compose/input-options.js';
import { createIndex } from '../dataset/create-index.js';
import { interruptible } from './interrupt.js';
import { addOpenFlags } from './open-flags.js';
import { onWarning, printError } from './terminal.js';

/** `netcdf index`. */
export function indexCommand(): Command {
  const command = new Command('index')
    .description('write a kerchunk reference set, which opens as one dataset without a look at each file')
    .argument('<files...>', 'files, URLs or globs; several are joined along time')
    .requiredOption('-o, --output <file>', 'the reference set, such as refs.json or refs.json.gz');
  return addOpenFlags(command).action((files: string[], flags: InputOptions & { readonly output: string }) => {
    if (flags.output === '-') command.error('an index needs a file, since its folder decides what it may read');
    return interruptible(async (signal) => {
      const options = { ...inputOptionsOf(flags), overwrite: true, onWarning, signal };
      const { hasExternalFiles } = await createIndex(files, flags.output, options);
      if (hasExternalFiles)
        printError(`${flags.output} names files outside its folder, so read it with --allow-external-files`);
    });
  });
}
