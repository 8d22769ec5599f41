import { existsSync } from 'node:fs';
import { type DatasetOptions, NetcdfDataset } from '../dataset/netcdf-dataset.js';
import type { Location } from '../source/open-source.js';
import { checkDistinct } from '../source/pending-file.js';

/**
 * Opens what an output is made from, and refuses an output that a list, a glob or an NcML document names.
 * @param output - left out for a stream
 */
export async function openInputs(
  input: Location | readonly Location[],
  output: string | undefined,
  options: DatasetOptions,
): Promise<NetcdfDataset> {
  if (output === undefined || !existsSync(output)) return NetcdfDataset.open(input, options);
  const checkLocation = (location: string) => {
    if (existsSync(location)) checkDistinct(location, output);
  };
  if (typeof input === 'string') checkLocation(input);
  return NetcdfDataset.open(input, { ...options, checkLocation });
}
