import { invalidArgument, NetcdfError, optionName } from '../../errors.js';
import type { FormatName, OutputFormat } from '../../formats/output-format.js';
import type { Format } from '../../formats/provider.js';
import type { IOServiceProviderWriterClass, StorageOptions, WriterSettings } from '../../formats/provider-writer.js';
import { UPLOAD_OPTIONS, uploadOptionsOf } from '../../io/s3/options.js';
import { checkNames } from '../../options.js';
import type { AttributeSet } from './definitions.js';
import type { PackOptions } from './packed-variable.js';

/** How an existing file is opened for update. */
export interface UpdateOptions extends Partial<Omit<WriterSettings, 'format' | 'overwrite'>> {
  /** Writes a format of your own. */
  readonly provider?: IOServiceProviderWriterClass;
}

/** How a new file is made. By default it is filled, and replaces nothing. */
export interface CreateOptions extends Omit<UpdateOptions, 'unlimited'>, Partial<Pick<WriterSettings, 'overwrite'>> {
  /** By default the registered format that has the file's extension, or else `classic`. */
  readonly format?: FormatName | undefined;
}

/** A new variable's attributes and storage. */
export interface VariableOptions extends StorageOptions {
  readonly attributes?: AttributeSet;
  /** Stores physical values as integers. The variable that is returned takes and gives physical values. */
  readonly pack?: PackOptions;
}

const SHARED_OPTIONS = ['fill', 'headerPadding', 'bufferBytes', 'consolidated', 'provider', ...UPLOAD_OPTIONS];
/** The names of the options of `NetcdfWriter.create`. */
export const CREATE_OPTIONS = [...SHARED_OPTIONS, 'format', 'overwrite'];
/** The names of the options of `NetcdfWriter.open`. */
export const UPDATE_OPTIONS = [...SHARED_OPTIONS, 'unlimited'];
/** The names of the options of `addVariable`. */
export const VARIABLE_OPTIONS = [
  ...['attributes', 'pack', 'fill', 'layout', 'chunks', 'shuffle', 'deflate', 'zstd', 'bzip2', 'fletcher32', 'filters'],
  ...['byteOrder', 'significantBits', 'shards', 'blosc'],
];

/** Checks a writer's options, and fills in the defaults. */
export function settingsOf(
  options: CreateOptions & UpdateOptions,
  format: Format | undefined,
  output?: OutputFormat,
): WriterSettings {
  const { fill = true, overwrite = false, headerPadding, bufferBytes, consolidated, unlimited } = options;
  for (const [name, bytes] of Object.entries({ headerPadding, bufferBytes })) {
    if (bytes !== undefined && !(Number.isSafeInteger(bytes) && bytes >= 0))
      throw invalidArgument(name, 'a number of bytes', bytes);
  }
  if (typeof (consolidated ?? false) !== 'boolean')
    throw invalidArgument('consolidated', 'true or false', consolidated);
  if (unlimited !== undefined) checkNames('unlimited', unlimited);
  for (const [name, value] of Object.entries({ consolidated, unlimited })) {
    if (value !== undefined && output && !output.isFolder)
      throw new NetcdfError('UNSUPPORTED', `${optionName(name)} is for Zarr, and this is the ${output.name} format`);
  }
  return { format, fill, overwrite, headerPadding, bufferBytes, consolidated, unlimited, ...uploadOptionsOf(options) };
}
