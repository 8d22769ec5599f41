import { Command, InvalidArgumentError } from 'commander';
import { edit } from '../edit/edit.js';
import type { FileEdits } from '../edit/options.js';
import { parseEdits } from '../edit/parse.js';
import { inContext } from '../errors.js';
import { interruptible } from './interrupt.js';
import { onWarning } from './terminal.js';

/** Adds the flags that say what to change to a command. */
export function addEditFlags(command: Command): Command {
  return command
    .option(
      '--set <[var]:name=value>',
      'set an attribute, of a variable, a group or the file; may be repeated',
      gathering('set'),
    )
    .option('--delete <[var]:name>', 'delete an attribute; may be repeated', gathering('delete'))
    .option(
      '--rename <old=new>',
      'rename a variable, a dimension, or with var:old an attribute; may be repeated',
      gathering('rename'),
    )
    .option('--if-present', 'pass over a variable or an attribute that is not there');
}

/** A change of the wrong form is wrong usage. */
function gathering(kind: keyof FileEdits): (text: string, earlier?: string[]) => string[] {
  return (text, earlier = []) => {
    try {
      parseEdits({ [kind]: [text] });
    } catch (error) {
      throw new InvalidArgumentError(
        inContext(error, {}).reason.replace(/^(set|delete|rename) (.*), got .*/s, 'It $2.'),
      );
    }
    return [...earlier, text];
  };
}

/** What the flags ask of `edit`, as plain data. */
export function editsOf(command: Command): FileEdits {
  const { set, delete: deleted, rename, ifPresent } = command.opts<FileEdits>();
  if (!set && !deleted && !rename) command.error('give --set, --delete or --rename');
  return { set, delete: deleted, rename, ifPresent };
}

/** `netcdf edit`: attributes and names, in place. */
export function editCommand(): Command {
  const command = new Command('edit')
    .description('change attributes and names in place; all of the changes, or none')
    .argument('<file>', 'a netCDF file or a Zarr store');
  return addEditFlags(command).action((file: string) => {
    const edits = editsOf(command);
    return interruptible((signal) => edit(file, { ...edits, onWarning, signal }));
  });
}
