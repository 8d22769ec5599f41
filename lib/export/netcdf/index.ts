import type { Subset } from '../../analysis/subset.js';
import { boundsVariableOf, coordinateBoundedBy } from '../../cf/axes.js';
import { ComposedProvider } from '../../compose/join/composed-provider.js';
import { giveTurn, isTurnDue } from '../../concurrency.js';
import { copy } from '../../copy/copy.js';
import { formatOfCopy, usualFormat } from '../../copy/format.js';
import { type ArrayStorage, arrayStorageOf, asksForStorage } from '../../copy/storage-choices.js';
import type { NetcdfDataset } from '../../dataset/netcdf-dataset.js';
import { formatOfFile } from '../../file/output-formats.js';
import type { FormatName } from '../../formats/output-format.js';
import { uploadOptionsOf } from '../../io/s3/options.js';
import { run } from '../../steps.js';
import type { OutputOptions } from '../output/output.js';
import { sharedDimensions } from '../output/shared-dimensions.js';
import type { RowOptions } from '../tables/batches.js';
import type { ColumnOptions } from '../tables/table.js';
import type { Output } from './arrays.js';
import { Coverage, fitRanges } from './coverage.js';
import { Cuts } from './cuts.js';
import { withFixedPlaces } from './fixed-places.js';
import { fitGeoTransform } from './geo-transform.js';
import { groupAttributes } from './group-attributes.js';
import { fitIdentifiers } from './identifiers.js';
import { addEmptyRecords } from './samples.js';
import { describeStations, stationFeatureType } from './stations.js';
import { storedFeatures } from './stored-features.js';
import { formatFor, SubsetFile } from './subset-file.js';
import { collectArrays } from './variables.js';

interface SubsetOptions extends OutputOptions, RowOptions, ArrayStorage, Pick<ColumnOptions, 'onWarning'> {
  /** `'nc'` for the input's format of netCDF, or the name of another that has a writer. */
  readonly format: string;
}

/**
 * Writes subsets as a file that stands on its own, and whose attributes are true of what it holds.
 * @param dataset - gives the file its format and its global attributes
 * @param isRaw - whether raw subsets keep their stored values even where a convention gives them others
 */
export async function writeSubsets(
  dataset: NetcdfDataset,
  answer: readonly Subset[],
  isRaw: boolean,
  path: string,
  options: SubsetOptions,
): Promise<void> {
  const { format: named, overwrite, onProgress, onWarning, signal } = options;
  const subsets: Subset[] = [];
  for (const subset of await run(storedFeatures(answer), signal)) {
    subsets.push(await withFixedPlaces(subset, signal));
    if (isTurnDue()) await giveTurn();
  }
  sharedDimensions(subsets);
  const output: Output = {
    dataset,
    cuts: new Cuts(subsets, isRaw ? storedVariables(subsets) : new Set()),
    isJoined: dataset.iosp instanceof ComposedProvider,
    isRagged: answer.some(({ parts }) => parts.ragged),
    signal,
    warn: ({ source, name }, message) => dataset.warn(`variable "${source?.fullName ?? name}": ${message}`),
  };
  const { arrays, coordinates } = await collectArrays(output, subsets);
  const coverage = new Coverage(output, subsets, coordinates, arrays);
  describeStations(arrays, stationFeatureType(subsets) !== undefined);
  if (isTurnDue()) await giveTurn();
  fitIdentifiers(arrays);
  for (const array of arrays) {
    await fitRanges(output, array, coverage.isGridChanged);
    await fitGeoTransform(output, array, arrays);
    if (isTurnDue()) await giveTurn();
  }
  const format =
    named === 'nc'
      ? usualFormat(formatFor(dataset, arrays), asksForStorage(options))
      : formatOfCopy(path, formatOfFile(dataset), options);
  const file = new SubsetFile(dataset, arrays, format);
  await run(file.filling(await groupAttributes(dataset, answer, arrays, coverage)), signal);
  addEmptyRecords(file.model.rootGroup, arrays);
  await copy(file.model, path, {
    ...arrayStorageOf(options),
    ...uploadOptionsOf(options),
    format: format.name as FormatName,
    overwrite,
    onProgress,
    onWarning,
    signal,
  });
}

/** The names of the subsets' variables. A coordinate and its bounds share their units, and so go together. */
function storedVariables(subsets: readonly Subset[]): Set<string> {
  const variables = subsets.flatMap(({ parts: { variable, computed, isDecoded } }) =>
    computed || isDecoded ? [] : (variable ?? []),
  );
  const related = variables.flatMap((each) => [each, boundsVariableOf(each), coordinateBoundedBy(each)]);
  return new Set(related.flatMap((each) => each?.fullName ?? []));
}
