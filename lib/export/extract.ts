import type { Writable } from 'node:stream';
import { NetcdfDataset } from '../dataset/netcdf-dataset.js';
import type { Subset } from '../dataset/subset.js';
import { invalidArgument, NetcdfError } from '../errors.js';
import { checkOptions } from '../options.js';
import { type Location, localPath } from '../source/open-source.js';
import { checkDistinct } from '../source/pending-file.js';
import type { RowOptions } from './batches.js';
import { type ExtractFormat, extractFormatOf } from './formats.js';
import { npyPieces } from './npy.js';
import { type OutputOptions, type Pieces, writeOutput } from './output.js';
import { type Query, runQuery } from './query.js';
import { type ColumnOptions, tableOf } from './table.js';
import { csvPieces, jsonLinesPieces } from './text-rows.js';

/** How `extract` writes. */
export interface ExtractOptions extends RowOptions, OutputOptions, Pick<ColumnOptions, 'coords' | 'onWarning'> {
  /** By default that of the output's extension, or CSV for a stream. */
  readonly format?: ExtractFormat;
}

const OPTIONS = ['format', 'coords', 'dropMissing', 'overwrite', 'onProgress', 'onWarning', 'signal'];

/**
 * Writes a subset as a table or an array, in bounded memory.
 * @param output - a file, which appears whole or not at all, or a stream, which stays open
 */
export async function extract(
  input: Location | readonly Location[] | NetcdfDataset,
  query: Query,
  output: Location | Writable,
  options: ExtractOptions = {},
): Promise<void> {
  checkOptions(options, OPTIONS);
  const { signal, onWarning } = options;
  const target = typeof output === 'string' || output instanceof URL ? localPath(output) : output;
  if (typeof target !== 'string' && typeof target?.write !== 'function')
    throw invalidArgument('output', 'a path or a writable stream', output);
  const format = extractFormatOf(typeof target === 'string' ? target : undefined, options.format);
  const dataset = input instanceof NetcdfDataset ? input : await NetcdfDataset.open(only(input), { signal, onWarning });
  try {
    if (typeof target === 'string') checkDistinct(dataset.location, target);
    const subsets = await runQuery(dataset, query, signal);
    await writeOutput(piecesOf(subsets, format, { ...options, raw: query.raw }), target, options);
  } finally {
    if (dataset !== input) dataset.close();
  }
}

function only(input: Location | readonly Location[]): Location {
  const list = [input].flat();
  if (list.length !== 1) throw invalidArgument('input', 'one file', input);
  return list[0];
}

function piecesOf(subsets: readonly Subset[], format: ExtractFormat, options: ExtractOptions & ColumnOptions): Pieces {
  if (format === 'csv') return csvPieces(tableOf(subsets, options), options);
  if (format === 'jsonl') return jsonLinesPieces(tableOf(subsets, options), options);
  if (subsets.length > 1 || options.dropMissing) {
    const reason = 'a .npy file is one whole array: name one variable, and drop no rows';
    throw new NetcdfError('INVALID_ARGUMENT', reason);
  }
  return npyPieces(subsets[0], options);
}
