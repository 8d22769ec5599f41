import { type DatasetOptions, NetcdfDataset } from '../dataset/netcdf-dataset.js';
import { invalidArgument } from '../errors.js';
import type { Location } from '../source/open-source.js';
import { checkDistinct } from '../source/pending-file.js';

/**
 * Opens what an output is made from, and refuses an output that is one of its files.
 * @param output - left out for a stream
 */
export async function openInputs(
  input: Location | readonly Location[],
  output: string | undefined,
  options: DatasetOptions,
): Promise<NetcdfDataset> {
  const list = [input].flat();
  if (list.length !== 1) throw invalidArgument('input', 'one file', input);
  if (output !== undefined) checkDistinct(String(list[0]), output);
  return NetcdfDataset.open(list[0], options);
}
