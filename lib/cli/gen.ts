import { fstatSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, parse } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Command } from 'commander';
import { generate } from '../cdl/generate/generate.js';
import { parseCdl } from '../cdl/parse/parser.js';
import { type InputOptions, inputOptionsOf } from '../compose/input-options.js';
import { misleadingName } from '../copy/format.js';
import { inContext, NetcdfError } from '../errors.js';
import { chooseFormat, formatNamed } from '../file/output-formats.js';
import { type FormatName, isNetcdf } from '../formats/output-format.js';
import { schemeOf } from '../io/input/schemes.js';
import { isUrl, withoutSecrets } from '../io/location.js';
import { checkDistinct } from '../io/output/pending-file.js';
import { uploadOptionsOf } from '../io/s3/options.js';
import { run } from '../steps.js';
import { addFormatFlags } from './format-flags.js';
import { interruptible } from './interrupt.js';
import { addHttpFlags } from './open-flags.js';
import { onWarning } from './terminal.js';

/** ncgen's flags, by their letters, and those for URLs. */
interface GenFlags extends InputOptions {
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
    .argument('[file]', 'CDL text, by its path or URL (default: standard input)')
    .option('-b', 'write the file, named after the CDL file')
    .option('-o <file>', 'write the file under this name')
    .option('-x', 'leave variables without data unfilled')
    .action(gen);
  return addHttpFlags(addFormatFlags(command));
}

async function gen(argument: string | undefined, flags: GenFlags): Promise<void> {
  const input = argument === '-' ? undefined : argument;
  const location = withoutSecrets(input ?? STANDARD_INPUT);
  const text = await textAt(input, inputOptionsOf(flags)).catch((error) => {
    throw inContext(error, { location });
  });
  const document = parseCdl(text, { location, format: isNetcdf(flags.k) ? flags.k : undefined });
  if (!flags.b && flags.o === undefined) return;
  // The name in the text may not lead out of the current folder.
  const output = flags.o ?? `${input === undefined ? basename(document.name) : parse(location).name}.nc`;
  if (input === undefined) checkNotRedirected(output);
  else checkDistinct(location, output);
  const format = chooseFormat(output, flags.k, formatNamed(document.format));
  const warning = misleadingName(output, format);
  if (warning) onWarning(warning);
  const options = { ...uploadOptionsOf(flags), format, fill: !flags.x };
  await interruptible((signal) => generate(document, output, { ...options, signal }));
}

async function textAt(input: string | undefined, options: InputOptions): Promise<Uint8Array> {
  if (input === undefined) return buffer(process.stdin);
  if (!isUrl(input)) return readFile(input);
  const source = await run(schemeOf(input).openFile(input, options));
  const [text] = await source.fetch([{ position: 0, length: source.size }]).finally(() => source.close());
  return text;
}

function checkNotRedirected(output: string): void {
  const [from, to] = [fstatSync(process.stdin.fd), statSync(output, { throwIfNoEntry: false })];
  if (to?.ino !== from.ino || to.dev !== from.dev) return;
  throw new NetcdfError('INVALID_ARGUMENT', `the output would replace the ${STANDARD_INPUT}`, { location: output });
}
