import type { Writable } from 'node:stream';
import { sideBySide } from '../analysis/combine/side-by-side.js';
import { Subset } from '../analysis/subset.js';
import { withSmallChunkCache } from '../chunks/chunk-cache.js';
import { INPUT_OPTIONS, type InputOptions } from '../compose/input-options.js';
import { ARRAY_STORAGE, type ArrayStorage, arrayStorageOf } from '../copy/storage-choices.js';
import { NetcdfDataset } from '../dataset/netcdf-dataset.js';
import { type AnalysisQuery, checkQuery, hasSteps, variablesOf } from '../dataset/query.js';
import { NetcdfError, optionName } from '../errors.js';
import type { Location } from '../io/location.js';
import { CHECK_OPTIONS, type LocationCheck } from '../io/policy/access-policy.js';
import { isChain } from '../labelled/computed.js';
import { checkOptions } from '../options.js';
import { withAllCoordinates } from '../select/degrees.js';
import { run } from '../steps.js';
import { checkedFormat, type ExtractFormatName, isStreamed, type StreamedFormat } from './formats.js';
import { withHeadStart } from './head-start.js';
import { checkNotAmongSources, withAnswer } from './inputs.js';
import { warnOfCorners } from './netcdf/stored-features.js';
import { npyPieces } from './npy.js';
import { withHistory } from './output/history.js';
import { type OutputOptions, type Pieces, targetOf, writeOutput } from './output/output.js';
import { fileOf, watchWarnings } from './output/warnings.js';
import type { RowOptions } from './tables/batches.js';
import { type ColumnOptions, distinctSubsets, tableOf } from './tables/table.js';
import { csvPieces, jsonLinesPieces } from './tables/text-rows.js';

/** How `extract` writes. */
export interface ExtractOptions
  extends InputOptions,
    RowOptions,
    OutputOptions,
    ArrayStorage,
    LocationCheck,
    Pick<ColumnOptions, 'coords' | 'onWarning'> {
  /** By default that of the output's extension, or CSV for a stream. */
  readonly format?: ExtractFormatName;
}

const OPTIONS = ['format', 'coords', 'dropMissing', 'overwrite', 'onProgress', 'onWarning', 'signal', ...INPUT_OPTIONS];

type Input = Location | readonly Location[] | NetcdfDataset;

/** Where an output goes, and in what format. */
interface Destination {
  readonly target: string | Writable;
  /** Left out for a stream. */
  readonly path?: string;
  readonly format: string;
}

/** Writes subsets side by side, as `select` and the steps of analysis give them. Their coordinates must agree. */
export function extract(
  subsets: Subset | readonly Subset[],
  output: Location | Writable,
  options?: ExtractOptions,
): Promise<void>;
// This form comes last, since it is the one that `Parameters<typeof extract>` gives.
/**
 * Writes the answer to a query as a table or an array, in bounded memory.
 * @param output - a file, which appears whole or not at all, or a stream, which stays open
 */
export function extract(
  input: Input,
  query: AnalysisQuery,
  output: Location | Writable,
  options?: ExtractOptions,
): Promise<void>;
export function extract(first: Input | Subset | readonly Subset[], ...others: unknown[]): Promise<void> {
  return [first].flat()[0] instanceof Subset
    ? extractSubsets([first].flat() as Subset[], ...(others as [Location, ExtractOptions?]))
    : extractQuery(first as Input, ...(others as [AnalysisQuery, Location, ExtractOptions?]));
}

async function extractQuery(
  input: Input,
  query: AnalysisQuery,
  output: Location | Writable,
  options: ExtractOptions = {},
) {
  checkOptions(options, [...OPTIONS, ...ARRAY_STORAGE, ...CHECK_OPTIONS]);
  checkQuery(query);
  const destination = destinationOf(output, new Set(variablesOf(query)).size, options);
  // Values that are only selected go into an array as they are stored, and so keep their packing.
  const asked = isStreamed(destination.format) || hasSteps(query) ? query : { ...query, raw: true };
  await withAnswer(input, asked, { ...options, output: destination.path }, (subsets, dataset) => {
    // A variable that is named twice, by whatever spelling, comes once.
    const distinct = [...new Map(subsets.map((subset) => [subset.name, subset])).values()];
    return write(dataset, distinct, destination, { ...options, raw: query.raw });
  });
}

async function extractSubsets(given: readonly Subset[], output: Location | Writable, options: ExtractOptions = {}) {
  checkOptions(options, [...OPTIONS, ...ARRAY_STORAGE]);
  const subsets = distinctSubsets(given);
  const destination = destinationOf(output, subsets.length, options);
  const stopWatching = watchWarnings(subsets, options.onWarning);
  try {
    if (destination.path !== undefined) checkNotAmongSources(subsets, destination.path);
    const dataset = fileOf(subsets[0]);
    const raw = subsets.every(({ parts }) => !parts.computed && !parts.isDecoded);
    const together = await run(sideBySide(subsets), options.signal);
    await write(dataset instanceof NetcdfDataset ? dataset : new NetcdfDataset(), together, destination, {
      ...options,
      raw,
    });
  } finally {
    stopWatching();
  }
}

function destinationOf(output: Location | Writable, variables: number, options: ExtractOptions): Destination {
  const { target, path } = targetOf(output);
  const format = checkedFormat(path, variables, options);
  const isAllowed = (option: string) => format === 'geotiff' && (option === 'deflate' || option === 'zstd');
  const option = isStreamed(format) && Object.keys(arrayStorageOf(options)).find((each) => !isAllowed(each));
  if (!option) return { target, path, format };
  const reason = `${optionName(option)} is for netCDF-4 and Zarr, not for ${format}`;
  throw new NetcdfError('INVALID_ARGUMENT', reason, { location: path });
}

async function write(
  dataset: NetcdfDataset,
  given: readonly Subset[],
  { target, path, format }: Destination,
  options: ExtractOptions & ColumnOptions,
): Promise<void> {
  const subsets = options.coords ? await run(withAllCoordinates(given), options.signal) : given;
  const save = async () => {
    if (isStreamed(format))
      return writeOutput(await piecesOf(dataset, subsets, format, path, options), target, options);
    const { writeSubsets } = await import('./netcdf/index.js');
    await writeSubsets(dataset, subsets, options.raw === true, path as string, { ...options, format });
  };
  // A table that runs across the chunks does come back to them.
  const passesOnce = subsets.every(isChain) && (!isStreamed(format) || subsets.every(({ parts }) => parts.statistic));
  await (passesOnce ? withSmallChunkCache(() => withHeadStart(subsets, save)) : withHeadStart(subsets, save));
}

async function piecesOf(
  dataset: NetcdfDataset,
  subsets: readonly Subset[],
  format: StreamedFormat,
  path: string | undefined,
  options: ExtractOptions & ColumnOptions,
): Promise<Pieces> {
  const table = (timestamps: boolean) =>
    run(
      tableOf(subsets, { ...options, timestamps }, withHistory(dataset.rootGroup.attributes, subsets)),
      options.signal,
    );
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
    case 'geotiff':
      return (await import('./geotiff/index.js')).geoTiffPieces(subsets, path, options);
    case 'npy':
      await run(warnOfCorners(subsets[0]), options.signal);
      return npyPieces(subsets[0], options);
  }
}
