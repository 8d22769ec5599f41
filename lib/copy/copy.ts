import { giveTurn } from '../concurrency.js';
import { inContext, invalidArgument, NetcdfError, throwIfAborted } from '../errors.js';
import { building } from '../file/building.js';
import type { NetcdfFile, OpenOptions } from '../file/netcdf-file.js';
import { NetcdfWriter } from '../file/netcdf-writer.js';
import type { Format } from '../formats/provider.js';
import { type Location, localPath } from '../io/input/open-source.js';
import { checkDistinct } from '../io/output/pending-file.js';
import { checkNames, checkOptions } from '../options.js';
import { run } from '../steps.js';
import { copyDefinitions, type DefinitionChoices } from './definitions.js';
import { defaultFormat, misleadingName } from './format.js';
import { asksForStorage, CopyStorage, STORAGE_CHOICES, type StorageChoices } from './storage.js';
import { copyUnchanged } from './unchanged.js';
import { memoryShares, type ValueChoices, ValueCopier } from './values.js';

/** What `copy` changes on the way. */
export interface CopyOptions extends DefinitionChoices, StorageChoices, ValueChoices, Pick<OpenOptions, 'onWarning'> {
  /** The input's by default, unless that is not netCDF, lacks the storage that is asked for, or belies a name in `.h5`. */
  readonly format?: Format;
  /** Whether the output may replace a file. It never replaces the input. */
  readonly overwrite?: boolean;
}

/** The names of its options. */
export const COPY_OPTIONS = [
  ...['format', 'overwrite', 'variables', 'dataOf', 'groups', 'dataOfGroups', 'fixUnlimited', ...STORAGE_CHOICES],
  ...['maxBytes', 'onProgress', 'onWarning', 'signal'],
];

/**
 * The work of the public `copy`, for one file that is open or was built by hand.
 * @param isAsOpened - whether nobody can have changed its definitions since its provider made them
 */
export async function copy(
  source: NetcdfFile,
  output: Location,
  options: CopyOptions = {},
  isAsOpened = false,
): Promise<void> {
  checkCopyOptions(options);
  const path = localPath(output);
  try {
    checkDistinct(source.location, path);
    const format = options.format ?? defaultFormat(source.format, asksForStorage(options));
    const warning = misleadingName(path, format);
    if (warning && options.onWarning) options.onWarning(warning);
    else if (warning) process.emitWarning(warning, 'NetcdfWarning');
    if (isAsOpened && format === source.format && (await copyUnchanged(source, path, options))) return;
    await copyThroughWriter(source, path, format, options);
  } catch (error) {
    throw inContext(error, { location: path });
  }
}

function checkCopyOptions(options: CopyOptions): void {
  checkOptions(options, COPY_OPTIONS);
  for (const key of ['variables', 'dataOf', 'groups', 'dataOfGroups'] as const) {
    if (options[key] !== undefined) checkNames(key, options[key]);
  }
  const { maxBytes = 1 } = options;
  if (!(Number.isSafeInteger(maxBytes) && maxBytes >= 1))
    throw invalidArgument('maxBytes', 'a number of bytes', maxBytes);
}

async function copyThroughWriter(
  source: NetcdfFile,
  path: string,
  format: Format,
  options: CopyOptions,
): Promise<void> {
  const { overwrite, signal } = options;
  // Parsing a long header has used up a turn. It takes two for timers to run after the callback of a read.
  await giveTurn().then(giveTurn);
  const writer = NetcdfWriter.create(path, { format, overwrite, bufferBytes: memoryShares(options).bufferBytes });
  try {
    writer.acceptAnyEnumValue();
    const isNetcdf4 = format.startsWith('netcdf4');
    if (!isNetcdf4 && asksForStorage(options))
      throw new NetcdfError(
        'UNSUPPORTED',
        `the ${format} format has no chunks or filters; use netcdf4 or netcdf4-classic`,
      );
    await run(building(source), signal);
    const storage = isNetcdf4 ? new CopyStorage(source, options) : undefined;
    const pairs = await run(copyDefinitions(source, writer, options, storage), signal);
    await writer.layOut(signal);
    const reader = isNetcdf4 && source.format?.startsWith('netcdf4') ? source.iosp : undefined;
    await new ValueCopier(reader, path, options).copy(pairs);
    throwIfAborted(signal);
    await writer.closeAwaited();
  } catch (error) {
    writer.abort();
    throw error;
  }
}
