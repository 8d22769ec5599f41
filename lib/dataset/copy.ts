import { COPY_OPTIONS, copy as copyFile, type CopyOptions as FileCopyOptions } from '../file/copy.js';
import { NetcdfFile } from '../file/netcdf-file.js';
import { KEEP_NULL_STRINGS } from '../formats/netcdf4/conventions.js';
import { checkOptions } from '../options.js';
import { type LocationCheck, sparing } from '../source/check-location.js';
import { type Location, localPath } from '../source/location.js';
import { openRaw } from './open-many.js';

/** What `copy` changes on the way, and which files it may read. */
export interface CopyOptions extends FileCopyOptions, LocationCheck {}

/**
 * Copies a file in bounded memory, as nccopy does. Values and attributes keep their bytes, and the output appears
 * whole or not at all.
 * @param input - a file, an NcML document, a list or a glob to join along time; or a file that is open or was built by hand
 */
export async function copy(
  input: Location | readonly Location[] | NetcdfFile,
  output: Location,
  options: CopyOptions = {},
): Promise<void> {
  if (input instanceof NetcdfFile) return copyFile(input, output, options);
  checkOptions(options, [...COPY_OPTIONS, 'checkLocation']);
  const { checkLocation, ...choices } = options;
  const source = await openRaw(input, {
    signal: options.signal,
    onWarning: options.onWarning,
    iospMessage: KEEP_NULL_STRINGS,
    checkLocation: sparing(localPath(output), checkLocation),
  });
  await copyFile(source, output, choices).finally(() => source.close());
}
