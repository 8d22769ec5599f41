import { type Command, InvalidArgumentError, Option } from 'commander';
import { IO_MODES } from '../io/input/source-options.js';
import { parseNumber } from '../model/attribute.js';

/** Adds the flags that say how inputs are opened. They are named as the `InputOptions`, which `inputOptionsOf` picks out. */
export function addOpenFlags(command: Command): Command {
  return command
    .option('--zip-entry <name>', 'open only this file of a zip archive')
    .option(
      '--grid-tolerance <x>',
      "by how much the coordinates of joined files may differ, in their units (default: float32's rounding)",
      parseTolerance,
    )
    .addOption(new Option('--io <mode>', 'how local files are read (default: auto)').choices(IO_MODES));
}

function parseTolerance(text: string): number {
  const tolerance = parseNumber(text);
  if (tolerance !== undefined && Number.isFinite(tolerance) && tolerance >= 0) return tolerance;
  throw new InvalidArgumentError('Give a number of 0 or more, as in 0.001.');
}
