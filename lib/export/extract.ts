import type { Writable } from 'node:stream';
import type { Subset } from '../analysis/subset.js';
import { INPUT_OPTIONS, type InputOptions, inputOptionsOf } from '../compose/input-options.js';
import { ARRAY_STORAGE, type ArrayStorage, arrayStorageOf } from '../copy/storage-choices.js';
import { NetcdfDataset } from '../dataset/netcdf-dataset.js';
import { type Query, runQuery } from '../dataset/query.js';
import { invalidArgument, NetcdfError, optionName } from '../errors.js';
import type { Location } from '../io/location.js';
import { checkDistinct } from '../io/output/pending-file.js';
import { checkNames, checkOptions } from '../options.js';
import { withAllCoordinates } from '../select/degrees.js';
import { run } from '../steps.js';
import { checkedFormat, type ExtractFormatName, isStreamed, type StreamedFormat } from './formats.js';
import { withHeadStart } from './head-start.js';
import { openInputs } from './inputs.js';
import { warnOfCorners } from './netcdf/stored-features.js';
import { npyPieces } from './npy.js';
import { type OutputOptions, type Pieces, targetOf, writeOutput } from './output/output.js';
import type { RowOptions } from './tables/batches.js';
import { type ColumnOptions, tableOf } from './tables/table.js';
import { csvPieces, jsonLinesPieces } from './tables/text-rows.js';

/** How `extract` writes. */
export interface ExtractOptions
  extends InputOptions,
    RowOptions,
    OutputOptions,
    ArrayStorage,
    Pick<ColumnOptions, 'coords' | 'onWarning'> {
  /** By default that of the output's extension, or CSV for a stream. */
  readonly format?: ExtractFormatName;
}

const QUERY_KEYS = ['variables', 'sel', 'isel', 'points', 'reduce', 'by', 'raw', 'tolerance'];
const OPTIONS = ['format', 'coords', 'dropMissing', 'overwrite', 'onProgress', 'onWarning', 'signal', ...INPUT_OPTIONS];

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
  checkOptions(options, [...OPTIONS, ...ARRAY_STORAGE]);
  checkQuery(query);
  const { signal, onWarning } = options;
  const { target, path } = targetOf(output);
  const format = checkedFormat(path, new Set(query.variables).size, options);
  if (isStreamed(format)) checkNoStorage(format, options, path);
  const openOptions = { ...inputOptionsOf(options), signal, onWarning };
  const dataset = input instanceof NetcdfDataset ? input : await openInputs(input, path, openOptions);
  const stopWatching = dataset.watchWarnings(onWarning);
  try {
    if (path !== undefined) checkDistinct(dataset.location, path);
    if (!isStreamed(format)) return await extractArrays(dataset, query, path as string, format, options);
    const subsets = await subsetsOf(dataset, query, options);
    await withHeadStart(subsets, async () => {
      await writeOutput(await piecesOf(dataset, subsets, format, { ...options, raw: query.raw }), target, options);
    });
  } finally {
    stopWatching();
    if (dataset !== input) dataset.close();
  }
}

function checkNoStorage(format: string, options: ExtractOptions, location: string | undefined): void {
  const [option] = Object.keys(arrayStorageOf(options));
  if (option)
    throw new NetcdfError('INVALID_ARGUMENT', `${optionName(option)} is for netCDF-4 and Zarr, not for ${format}`, {
      location,
    });
}

function checkQuery(query: Query): void {
  checkOptions(query, QUERY_KEYS);
  checkNames('variables', query.variables);
  if (query.variables.length === 0) throw invalidArgument('variables', 'a list of one or more names', query.variables);
  for (const key of ['sel', 'isel', 'reduce'] as const) {
    const given = query[key];
    if (given !== undefined && (typeof given !== 'object' || given === null))
      throw invalidArgument(key, 'an object', given);
  }
}

/** A variable that is named twice, by whatever spelling, comes once. */
async function subsetsOf(dataset: NetcdfDataset, query: Query, { coords, signal }: ExtractOptions): Promise<Subset[]> {
  const subsets = await runQuery(dataset, query, signal);
  const distinct = [...new Map(subsets.map((subset) => [subset.name, subset])).values()];
  return coords ? run(withAllCoordinates(distinct), signal) : distinct;
}

/** Values that are only selected go as they are stored, and so keep their packing. */
async function extractArrays(
  dataset: NetcdfDataset,
  query: Query,
  path: string,
  format: string,
  options: ExtractOptions,
) {
  const isReduced = query.reduce !== undefined;
  const subsets = await subsetsOf(dataset, isReduced ? query : { ...query, raw: true }, options);
  await withHeadStart(subsets, async () => {
    const { writeSubsets } = await import('./netcdf/index.js');
    await writeSubsets(dataset, subsets, query.raw === true, path, { ...options, format });
  });
}

async function piecesOf(
  dataset: NetcdfDataset,
  subsets: readonly Subset[],
  format: StreamedFormat,
  options: ExtractOptions & ColumnOptions,
): Promise<Pieces> {
  const table = (timestamps: boolean) =>
    run(tableOf(subsets, { ...options, timestamps }, dataset.rootGroup.attributes), options.signal);
  switch (format) {
    case 'csv':
      return csvPieces(await table(false), options);
    case 'jsonl':
      return jsonLinesPieces(await table(false), options);
    case 'parquet':
      return (await import('./parquet/index.js')).parquetPieces(await table(true), options);
    case 'arrow':
    case 'arrows':
      return (await import('./arrow/ipc.js')).arrowPieces(await table(true), format === 'arrows', options);
    case 'npy':
      await run(warnOfCorners(subsets[0]), options.signal);
      return npyPieces(subsets[0], options);
  }
}
