import { type Command, InvalidArgumentError, Option } from 'commander';
import { IO_MODES } from '../io/input/source-options.js';
import { parseNumber } from '../model/attribute.js';
import { addHeaders, parseRetries, parseTimeout } from './http-values.js';

/** Adds the flags that say how inputs are opened. They are named as the `InputOptions`, which `inputOptionsOf` picks out. */
export function addOpenFlags(command: Command): Command {
  return addHttpFlags(addLocalOpenFlags(command));
}

/** Adds those of them that bear on local files. */
export function addLocalOpenFlags(command: Command): Command {
  return command
    .option('--zip-entry <name>', 'open only this file of a zip archive')
    .option(
      '--grid-tolerance <x>',
      "by how much the coordinates of joined files may differ, in their units (default: float32's rounding)",
      parseTolerance,
    )
    .option('--allow-external-files', 'let an input read the files and URLs that it names outside its own folder')
    .addOption(new Option('--io <mode>', 'how local files are read (default: auto)').choices(IO_MODES));
}

/** Adds those that bear on URLs. The code that reads their values loads only if one is given. */
export function addHttpFlags(command: Command): Command {
  const header = new Option('-H, --header <line>', 'send "Name: value", or each line of @FILE; may be repeated');
  header.attributeName = () => 'headers';
  return command
    .addOption(header.argParser((text, earlier?: Record<string, string>) => addHeaders(command, text, earlier)))
    .option('--timeout <seconds>', 'how long a server may stay silent (default: 30)', (text) => parseTimeout(text))
    .option('--retries <count>', 'how often a request is tried again (default: 4)', (text) => parseRetries(text))
    .option('--anonymous', 'read s3:// inputs without signing, whatever credentials there are');
}

/** Parses a flag's number of 0 or more. */
export function parseTolerance(text: string): number {
  const tolerance = parseNumber(text);
  if (tolerance !== undefined && Number.isFinite(tolerance) && tolerance >= 0) return tolerance;
  throw new InvalidArgumentError('Give a number of 0 or more, as in 0.001.');
}
