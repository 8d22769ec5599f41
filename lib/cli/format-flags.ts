import { type Command, InvalidArgumentError, Option } from 'commander';
import { formatOfKind } from '../cdl/syntax/vocabulary.js';
import { findFormat } from '../file/output-formats.js';
import type { Format } from '../formats/provider.js';

const FORMAT_BY_DIGIT: Readonly<Record<string, Format>> = {
  3: 'classic',
  4: 'netcdf4',
  5: 'cdf5',
  6: '64bit-offset',
  7: 'netcdf4-classic',
};

/** Adds the C tools' `-k` and `-3` to `-7`. The last one given ends up as the flag `k`. */
export function addFormatFlags(command: Command): Command {
  command.option(
    '-k <format>',
    'classic, 64-bit offset, cdf5, netCDF-4 or netCDF-4 classic model; or nc3, nc6, nc5, nc4, nc7; or zarr2, zarr3',
    parseKind,
  );
  for (const [digit, format] of Object.entries(FORMAT_BY_DIGIT)) {
    command.addOption(new Option(`-${digit}`, `the format ${format}`));
    command.on(`option:${digit}`, () => command.setOptionValue('k', format));
  }
  return command;
}

function parseKind(kind: string): string {
  const format = formatOfKind(kind) ?? findFormat(kind)?.name;
  if (!format)
    throw new InvalidArgumentError(
      'Give classic, nc6, cdf5, nc4, nc7, zarr2 or zarr3, or a name that "dump -k" prints.',
    );
  return format;
}
