import { fstatSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, parse } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Command } from 'commander';
import { generate } from '../cdl/generate/generate.js';
import { parseCdl } from '../cdl/parse/parser.js';
import { misleadingName } from '../copy/format.js';
import { inContext, NetcdfError } from '../errors.js';
import { chooseFormat, formatNamed } from '../file/output-formats.js';
import { type FormatName, isNetcdf } from '../formats/output-format.js';
import { checkDistinct } from '../io/output/pending-file.js';
import { addFormatFlags } from './format-flags.js';
import { interruptible } from './interrupt.js';
import { onWarning } from './terminal.js';

/** ncgen's flags, by their letters. */
interface GenFlags {
  readonly b?: boolean;
  readonly o?: string;
  readonly k?: FormatName;
  readonly x?: boolean;
}

const STANDARD_INPUT = 'standard input';

/** `netcdf gen`: ncgen's flags, for binary output. */
export function genCommand(): Command {
  const command = new Command('gen')
    .description('make a file from CDL, as ncgen does; without -b or -o, only check the CDL')
    .argument('[file]', 'CDL text (default: standard input)')
    .option('-b', 'write the file, named after the CDL file')
    .option('-o <file>', 'write the file under this name')
    .option('-x', 'leave variables without data unfilled')
    .action(gen);
  return addFormatFlags(command);
}

async function gen(argument: string | undefined, flags: GenFlags): Promise<void> {
  const input = argument === '-' ? undefined : argument;
  const location = input ?? STANDARD_INPUT;
  const text = await (input === undefined ? buffer(process.stdin) : readFile(input)).catch((error) => {
    throw inContext(error, { location });
  });
  const document = parseCdl(text, { location, format: isNetcdf(flags.k) ? flags.k : undefined });
  if (!flags.b && flags.o === undefined) return;
  // The name in the text may not lead out of the current folder.
  const output = flags.o ?? `${input === undefined ? basename(document.name) : parse(input).name}.nc`;
  if (input === undefined) checkNotRedirected(output);
  else checkDistinct(input, output);
  const format = chooseFormat(output, flags.k, formatNamed(document.format));
  const warning = misleadingName(output, format);
  if (warning) onWarning(warning);
  await interruptible((signal) => generate(document, output, { format, fill: !flags.x, signal }));
}

function checkNotRedirected(output: string): void {
  const [from, to] = [fstatSync(process.stdin.fd), statSync(output, { throwIfNoEntry: false })];
  if (to?.ino !== from.ino || to.dev !== from.dev) return;
  throw new NetcdfError('INVALID_ARGUMENT', `the output would replace the ${STANDARD_INPUT}`, { location: output });
}
