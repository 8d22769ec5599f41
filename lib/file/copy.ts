import { inContext, throwIfAborted } from '../errors.js';
import type { Format } from '../formats/provider.js';
import { checkOptions } from '../options.js';
import { type Location, localPath } from '../source/open-source.js';
import { checkDistinct } from '../source/pending-file.js';
import { copyDefinitions, type DefinitionChoices } from './copy-definitions.js';
import { copyValues, type ValueChoices } from './copy-values.js';
import { NetcdfFile, type OpenOptions } from './netcdf-file.js';
import { NetcdfWriter } from './netcdf-writer.js';

/** What `copy` changes on the way. */
export interface CopyOptions extends DefinitionChoices, ValueChoices, Pick<OpenOptions, 'onWarning'> {
  /** The input's by default, or `netcdf4` if the input is not netCDF. */
  readonly format?: Format;
  /** Whether the output may replace a file. It never replaces the input. */
  readonly overwrite?: boolean;
}

const OPTIONS = ['format', 'overwrite', 'variables', 'dataOf', 'fixUnlimited', 'onProgress', 'onWarning', 'signal'];

/**
 * Copies a file in bounded memory, as nccopy does. Values and attributes keep their bytes, and the output appears
 * whole or not at all.
 * @param input - a location, or a file that is open or was built by hand
 */
export async function copy(input: Location | NetcdfFile, output: Location, options: CopyOptions = {}): Promise<void> {
  checkOptions(options, OPTIONS);
  const { signal, onWarning } = options;
  const source = input instanceof NetcdfFile ? input : await NetcdfFile.open(input, { signal, onWarning });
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
    writer = NetcdfWriter.create(path, {
      format: options.format ?? source.format ?? 'netcdf4',
      overwrite: options.overwrite,
    });
    await copyValues(copyDefinitions(source, writer, options), options);
    throwIfAborted(options.signal);
    writer.close();
  } catch (error) {
    writer?.abort();
    throw inContext(error, { location: path });
  }
}
