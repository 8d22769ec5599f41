import type { Writable } from 'node:stream';
import { Command, InvalidArgumentError, Option } from 'commander';
import { encodeText } from '../array/text.js';
import { timeInterpreter } from '../cdl/print/ncdump-interpreter.js';
import { type CdlOptions, MAX_DIGITS, MIN_LINE_LENGTH } from '../cdl/print/options.js';
import { type PartWriter, streamWriter, writeCdlParts } from '../cdl/print/write.js';
import { KIND_NAMES } from '../cdl/syntax/vocabulary.js';
import { type InputOptions, inputOptionsOf } from '../compose/input-options.js';
import { ncmlBytes } from '../compose/ncml/write-as-ncdump.js';
import type { NetcdfFile } from '../file/netcdf-file.js';
import { openRaw } from '../file/open-dataset.js';
import { parseNameList } from './name-list.js';
import { addOpenFlags } from './open-flags.js';
import { onWarning, printPieces } from './terminal.js';

/** ncdump's flags, by their letters. */
interface DumpFlags extends InputOptions {
  readonly h?: boolean;
  readonly c?: boolean;
  readonly v?: string[];
  readonly g?: string[];
  readonly k?: boolean;
  readonly n?: string;
  readonly p?: Pick<CdlOptions, 'floatDigits' | 'doubleDigits'>;
  readonly l?: number;
  readonly b?: CdlOptions['indexing'];
  readonly f?: CdlOptions['indexing'];
  readonly s?: boolean;
  readonly t?: boolean;
  readonly i?: boolean;
  readonly x?: boolean;
}

/** `netcdf dump`: ncdump's flags and output, on standard output unless a stream is given. */
export function dumpCommand(out?: Writable): Command {
  return addOpenFlags(new Command('dump'))
    .description('print a file as CDL, as ncdump does')
    .argument('<file>')
    .helpOption('--help')
    .option('-h', 'the header only, no data')
    .option('-c', 'data for coordinate variables only')
    .option('-v <names>', 'data for these variables only, separated by commas', parseNames)
    .option('-g <names>', 'data for these groups only, separated by commas', parseNames)
    .option('-k', 'the format of the file, and nothing else')
    .option('-n <name>', 'the name after "netcdf"')
    .option('-p <float[,double]>', 'significant digits (default: 7,15)', parseDigits)
    .option('-l <length>', 'where lists of values wrap (default: 80)', parseLineLength)
    .option('-b <c|f>', 'comment on each row with its C or Fortran index', parseIndexing)
    .addOption(new Option('-f <c|f>', 'the same for each value').argParser(parseIndexing).conflicts('b'))
    .option('-s', 'show the format and storage as special attributes')
    .option('-t', 'times as dates')
    .option('-i', 'times as dates, with a "T" before the hour')
    .option('-x', 'the header as NcML')
    .action(async (location: string, flags: DumpFlags) => {
      const file = await openRaw(location, {
        ...inputOptionsOf(flags),
        onWarning,
      });
      try {
        await dump(file, flags, out ? streamWriter(out) : printPieces);
      } finally {
        file.close();
      }
    });
}

async function dump(file: NetcdfFile, flags: DumpFlags, write: PartWriter): Promise<void> {
  const interpreter = flags.t || flags.i ? timeInterpreter(flags.i ? 'T' : ' ') : undefined;
  if (flags.k) await write([encodeText(`${file.format ? KIND_NAMES[file.format] : file.fileTypeId}\n`)]);
  else if (flags.x) await write([ncmlBytes(file, optionsOf(flags))]);
  else await writeCdlParts(file, write, optionsOf(flags), interpreter);
}

function optionsOf(flags: DumpFlags): CdlOptions {
  return {
    data: flags.h ? 'none' : flags.c ? 'coordinates' : 'all',
    variables: flags.v,
    groups: flags.g,
    name: flags.n,
    ...flags.p,
    lineLength: flags.l,
    annotate: flags.f ? 'values' : flags.b && 'rows',
    indexing: flags.f ?? flags.b,
    special: flags.s,
  };
}

/** As in ncdump, a repeated flag replaces the earlier list. */
function parseNames(list: string): string[] {
  return parseNameList(list);
}

function parseDigits(text: string): DumpFlags['p'] {
  const [floatDigits, doubleDigits] = text.split(',').map((part) => (part ? Number(part) : undefined));
  const fits = (digits = 1) => digits >= 1 && digits <= MAX_DIGITS;
  if (/^(\d+|\d*,\d+)$/.test(text) && fits(floatDigits) && fits(doubleDigits)) return { floatDigits, doubleDigits };
  throw new InvalidArgumentError(`Give one or two numbers from 1 to ${MAX_DIGITS}, as in 9,17.`);
}

function parseLineLength(text: string): number {
  if (/^\d{1,15}$/.test(text) && Number(text) >= MIN_LINE_LENGTH) return Number(text);
  throw new InvalidArgumentError(`Give a whole number of ${MIN_LINE_LENGTH} or more.`);
}

/** As in ncdump, the first letter decides. */
function parseIndexing(language: string): CdlOptions['indexing'] {
  if (/^c/i.test(language)) return 'c';
  if (/^f/i.test(language)) return 'fortran';
  throw new InvalidArgumentError('Give c or f.');
}
