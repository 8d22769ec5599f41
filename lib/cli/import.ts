import { Command, InvalidArgumentError, Option } from 'commander';
import { inputOptionsOf } from '../compose/input-options.js';
import { type ImportOptions, importTable } from '../import/index.js';
import { type ChunkSpecs, parseChunkSpec, parseLevel } from './copy-specs.js';
import { addFormatFlags } from './format-flags.js';
import { interruptible } from './interrupt.js';
import { parseNameList } from './name-list.js';
import { addHttpFlags } from './open-flags.js';
import { progressBar } from './progress.js';
import { addStorageFlags, storageOptionsOf } from './storage-flags.js';
import { onWarning } from './terminal.js';

type ImportFlags = Omit<ImportOptions, 'chunks'> & {
  readonly output: string;
  readonly k?: ImportOptions['format'];
  readonly chunks?: ChunkSpecs;
};

/** `netcdf import`: a table as arrays. */
export function importCommand(): Command {
  const command = new Command('import')
    .description('make arrays of a table in CSV, Parquet or Arrow: the reverse of extract')
    .argument('<table>', 'a file or a URL, or - for standard input')
    .requiredOption('-o, --output <file>', 'where to write: netCDF-4, or Zarr for a name that ends in .zarr')
    .option('--dims <names>', 'the columns that become dimensions, as in time,lat,lon', parseNameList)
    .option('-v, --variables <names>', 'the columns that become variables (default: all the others)', parseNameList)
    .option('--types <name=type>', 'types in place of those that the cells tell, as in t=float32,id=string', parseTypes)
    .option('--missing <text>', 'a further text or number that means missing; may be repeated', collect)
    .addOption(new Option('--decimal <mark>', 'the decimal mark, where no number tells it').choices(['.', ',']))
    .addOption(
      new Option('--date-order <order>', 'how to read 01/02/2024, where no date tells it').choices(['dmy', 'mdy']),
    )
    .option('--calendar <name>', 'the calendar of the dates, such as 360_day (default: standard)')
    .option('--unlimited <names>', 'the dimensions that can grow (default: the first, if it is time)', parseNameList)
    .option('--chunks <lengths>', 'chunk by dimension (time/24,lat/10) or by variable (t:24,10,10)', parseChunkSpec)
    .option('--deflate <level>', 'deflate at a level from 1 to 9', parseLevel)
    .option('--shuffle', 'shuffle bytes before compressing')
    .option('--zip-entry <name>', 'read this file of a zip archive');
  return addHttpFlags(addStorageFlags(addFormatFlags(command))).action((table: string, flags: ImportFlags) =>
    interruptible(async (signal) => {
      const bar = await progressBar('importing');
      const options = { ...optionsOf(flags), overwrite: true, onProgress: bar?.update, onWarning, signal };
      const isPiped = table === '-' || table === '/dev/stdin';
      await importTable(isPiped ? process.stdin : table, flags.output, options).finally(() => bar?.stop());
    }),
  );
}

function optionsOf(flags: ImportFlags): ImportOptions {
  const { dims, variables, types, missing, decimal, dateOrder, calendar, unlimited, deflate, shuffle, k, chunks } =
    flags;
  const storage = { format: k, unlimited, deflate, shuffle, ...chunks, ...storageOptionsOf(flags) };
  return {
    dims,
    variables,
    types,
    missing,
    decimal,
    dateOrder,
    calendar,
    ...storage,
    ...inputOptionsOf(flags as object),
  };
}

function collect(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

function parseTypes(text: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> {
  const pairs = text.split(',').map((item) =>
    /^(.+)=([^=]+)$/
      .exec(item)
      ?.slice(1)
      .map((part) => part.trim()),
  );
  if (pairs.includes(undefined)) throw new InvalidArgumentError('Give a column, "=" and a type, as in t=float32.');
  return { ...earlier, ...Object.fromEntries(pairs as string[][]) };
}
