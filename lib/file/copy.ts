import { inContext, invalidArgument, NetcdfError, throwIfAborted } from '../errors.js';
import { KEEP_NULL_STRINGS } from '../formats/netcdf4/conventions.js';
import type { Format } from '../formats/provider.js';
import { checkNames, checkOptions } from '../options.js';
import { type Location, localPath } from '../source/open-source.js';
import { checkDistinct } from '../source/pending-file.js';
import { run } from '../steps.js';
import { copyDefinitions, type DefinitionChoices } from './copy-definitions.js';
import { defaultFormat } from './copy-format.js';
import { asksForStorage, CopyStorage, STORAGE_CHOICES, type StorageChoices } from './copy-storage.js';
import { memoryShares, type ValueChoices, ValueCopier } from './copy-values.js';
import { NetcdfFile, type OpenOptions } from './netcdf-file.js';
import { NetcdfWriter } from './netcdf-writer.js';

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

/** The work of the public `copy`, for one file: a location, or a file that is open or was built by hand. */
export async function copy(input: Location | NetcdfFile, output: Location, options: CopyOptions = {}): Promise<void> {
  checkOptions(options, COPY_OPTIONS);
  for (const key of ['variables', 'dataOf', 'groups', 'dataOfGroups'] as const) {
    if (options[key] !== undefined) checkNames(key, options[key]);
  }
  const { signal, onWarning, maxBytes = 1 } = options;
  if (!(Number.isSafeInteger(maxBytes) && maxBytes >= 1))
    throw invalidArgument('maxBytes', 'a number of bytes', maxBytes);
  const source =
    input instanceof NetcdfFile
      ? input
      : await NetcdfFile.open(input, { signal, onWarning, iospMessage: KEEP_NULL_STRINGS });
  try {
    await copyOpenFile(source, localPath(output), options);
  } finally {
    if (source !== input) source.close();
  }
}

async function copyOpenFile(source: NetcdfFile, path: string, options: CopyOptions): Promise<void> {
  let writer: NetcdfWriter | undefined;
  try {
    checkDistinct(source.location, path);
    const format = options.format ?? defaultFormat(source.format, path, asksForStorage(options));
    writer = NetcdfWriter.create(path, {
      format,
      overwrite: options.overwrite,
      bufferBytes: memoryShares(options).bufferBytes,
    });
    writer.acceptAnyEnumValue();
    if (source.iosp?.building)
      await run(source.iosp.building(), options.signal).catch((error) =>
        Promise.reject(inContext(error, { location: source.location })),
      );
    const storage = format.startsWith('netcdf4') ? new CopyStorage(source, options) : undefined;
    if (!storage && asksForStorage(options))
      throw new NetcdfError(
        'UNSUPPORTED',
        `the ${format} format has no chunks or filters; use netcdf4 or netcdf4-classic`,
      );
    const pairs = await run(copyDefinitions(source, writer, options, storage), options.signal);
    await new ValueCopier(source.iosp, path, options).copy(pairs);
    throwIfAborted(options.signal);
    await writer.closeAwaited();
  } catch (error) {
    writer?.abort();
    throw inContext(error, { location: path });
  }
}
