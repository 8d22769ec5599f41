import type { Readable } from 'node:stream';
import type { Location } from '../io/location.js';
import type { ImportOptions } from './options.js';

export type { ImportOptions };

/**
 * Makes arrays of a table in CSV, Parquet or Arrow: the reverse of `extract`. The table may be larger than memory, and
 * its rows in any order. Elements without a row are missing, and an element with two is an error.
 * @param output - a netCDF file or a Zarr store, which appears whole or not at all
 */
export async function importTable(
  table: Location | Readable,
  output: Location,
  options: ImportOptions = {},
): Promise<void> {
  return (await import('./run-import.js')).runImport(table, output, options);
}
