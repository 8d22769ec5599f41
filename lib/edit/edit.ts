import { type Location, outputLocation } from '../io/location.js';
import { UPLOAD_OPTIONS } from '../io/s3/options.js';
import { checkOptions } from '../options.js';
import { EDITS, type EditOptions } from './options.js';

/**
 * Changes attributes and names in place. All changes are made, or none is. Attributes that name a renamed variable or
 * dimension follow it.
 * @param file - a netCDF file or a Zarr store
 */
export async function edit(file: Location, options: EditOptions): Promise<void> {
  checkOptions(options, [...EDITS, 'onWarning', 'signal', ...UPLOAD_OPTIONS]);
  const { runEdit } = await import('./run-edit.js');
  await runEdit(outputLocation(file), options);
}
