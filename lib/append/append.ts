import { inContext } from '../errors.js';
import { type Location, outputLocation } from '../io/location.js';
import { type AppendFilesOptions, type AppendSummary, checkAppendOptions } from './options.js';

/**
 * Adds the records of other files to an archive, in place and in the order of their times. They are stored in the
 * archive's own epoch, types and packing. If any of them does not fit, the archive stays as it was.
 * @param archive - a netCDF file or a Zarr store
 * @param inputs - files of any format, URLs or globs
 */
export async function append(
  archive: Location,
  inputs: Location | readonly Location[],
  options: AppendFilesOptions = {},
): Promise<AppendSummary> {
  checkAppendOptions(options);
  const path = outputLocation(archive);
  const { runAppend } = await import('./run-append.js');
  return runAppend(path, inputs, options).catch((error) => Promise.reject(inContext(error, { location: path })));
}
