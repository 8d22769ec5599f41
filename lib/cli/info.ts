import { Command } from 'commander';
import { type InputOptions, inputOptionsOf } from '../compose/input-options.js';
import { NetcdfDataset } from '../dataset/netcdf-dataset.js';
import { type FileSummary, summarise, type VariableSummary } from '../dataset/summary.js';
import { toJson } from '../export/tables/json.js';
import type { StorageInfo } from '../stores/store.js';
import { addOpenFlags } from './open-flags.js';
import { onWarning, print, printable } from './terminal.js';

/** `netcdf info`: a summary for a person, or as JSON. */
export function infoCommand(): Command {
  return addOpenFlags(new Command('info'))
    .description('summarise a file: variables, sizes, storage and coordinate ranges')
    .argument('<file...>', 'a file or an NcML document; several files, or a glob, are joined along time')
    .option('--json', 'print JSON, with every attribute')
    .action(async (locations: string[], flags: { json?: boolean } & InputOptions) => {
      const dataset = await NetcdfDataset.open(locations.length > 1 ? locations : locations[0], {
        ...inputOptionsOf(flags),
        onWarning,
      });
      try {
        const summary = await summarise(dataset);
        await print(`${flags.json ? toJson(summary, 2) : report(summary).map(printable).join('\n')}\n`);
      } finally {
        dataset.close();
      }
    });
}

function report(summary: FileSummary): string[] {
  const { location, format, incomplete, conventions, dimensions, variables, attributes } = summary;
  const variablesByName = new Map(variables.map((variable) => [variable.name, variable]));
  const dimensionNames = new Set(dimensions.map(({ name }) => name));
  const total = variables.reduce((bytes, variable) => bytes + variable.bytes, 0);
  const dimensionRows = dimensions.map(({ name, length, unlimited }) => {
    const coordinate = variablesByName.get(name);
    return [name, `${length}${unlimited ? ' (unlimited)' : ''}`, coordinate?.axis ?? '', rangeText(coordinate)];
  });
  const auxiliaryRows = variables
    .filter(({ name, axis }) => axis && !dimensionNames.has(name))
    .map((variable) => [
      variable.name,
      `(${variable.dimensions.join(', ')})`,
      variable.axis ?? '',
      rangeText(variable),
    ]);
  return [
    `${location}: ${format}, ${byteCount(total)} of values${incomplete ? ', INCOMPLETE' : ''}`,
    ...(typeof attributes.title === 'string' ? [attributes.title] : []),
    `Conventions: ${conventions.join(', ')}`,
    ...section('Dimensions', dimensionRows),
    ...section('Other coordinates', auxiliaryRows),
    ...section('Variables', variables.map(variableRow)),
  ];
}

function rangeText(variable: VariableSummary | undefined): string {
  if (!variable?.range) return '';
  const { range, dates, calendar = 'standard' } = variable;
  const units = dates ? (calendar === 'standard' ? '' : `(${calendar})`) : (variable.units ?? '');
  return `${[...new Set<unknown>(dates ?? range)].join(' .. ')} ${units}`;
}

function variableRow(variable: VariableSummary): string[] {
  const { name, dtype, unpacksTo, dimensions, bytes, storage, problem, units = '' } = variable;
  return [
    name,
    unpacksTo ? `${dtype} -> ${unpacksTo}` : dtype,
    `(${dimensions.join(', ')})`,
    byteCount(bytes),
    problem ? `unreadable: ${problem}` : storageText(storage),
    `${textOf(variable, 'long_name') || textOf(variable, 'standard_name')}${units && ` [${units}]`}`.trim(),
  ];
}

function storageText(storage: StorageInfo | undefined): string {
  if (!storage) return '';
  const { layout, chunks, shards, filters = [], byteOrder } = storage;
  const steps = filters.map(({ name, parameters }) =>
    parameters.length === 1 && name !== 'shuffle' ? `${name} ${parameters[0]}` : name,
  );
  const cut = chunks ? `chunks ${chunks.join('x')}${shards ? ` in shards ${shards.join('x')}` : ''}` : layout;
  return [cut, ...steps, ...(byteOrder ? [`${byteOrder}-endian`] : [])].join(', ');
}

function textOf({ attributes }: VariableSummary, name: string): string {
  const value = attributes[name];
  return typeof value === 'string' ? value : '';
}

/** A heading over rows in aligned columns. One very long cell does not widen its column. */
function section(heading: string, rows: readonly string[][]): string[] {
  if (rows.length === 0) return [];
  const widths = rows[0].map((_, column) =>
    rows.reduce((width, row) => Math.min(48, Math.max(width, row[column].length)), 0),
  );
  return [
    '',
    heading,
    ...rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column])).join('  ')}`.trimEnd()),
  ];
}

function byteCount(bytes: number): string {
  const units = ['B', 'kB', 'MB', 'GB', 'TB', 'PB'];
  const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return power === 0 ? `${bytes} B` : `${(bytes / 1000 ** power).toFixed(1)} ${units[power]}`;
}
