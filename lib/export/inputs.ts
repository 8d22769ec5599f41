import { type DatasetOptions, NetcdfDataset } from '../dataset/netcdf-dataset.js';
import type { Location } from '../io/location.js';
import { exceptOutput } from '../io/policy/rules.js';

/**
 * Opens what an output is made from, and refuses an output that a list, a glob or an NcML document names.
 * @param output - left out for a stream
 */
export async function openInputs(
  input: Location | readonly Location[],
  output: string | undefined,
  options: DatasetOptions,
): Promise<NetcdfDataset> {
  return NetcdfDataset.open(input, {
    ...options,
    checkLocation: output === undefined ? undefined : exceptOutput(output),
  });
}
