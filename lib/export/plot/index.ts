import type { Writable } from 'node:stream';
import { Subset, subsetOf } from '../../analysis/subset.js';
import { DatasetVariable } from '../../cf/dataset-variable.js';
import { inContext, invalidArgument } from '../../errors.js';
import type { Location } from '../../io/location.js';
import { UPLOAD_OPTIONS } from '../../io/s3/options.js';
import { checkOptions } from '../../options.js';
import { checkNotAmongSources } from '../inputs.js';
import { targetOf, writeOutput } from '../output/output.js';
import { watchWarnings } from '../output/warnings.js';
import { checkedPictureFormat, LOOKS, type PlotOptions } from './options.js';

/**
 * Draws a map, a section, a radar's sweep or lines, as the coordinates suggest. Of any further dimension it takes the
 * first index. Several selections share a chart if they are lines in the same units, and otherwise get a panel each.
 * @param output - a file, which appears whole or not at all, or a stream, which stays open
 */
export async function plot(
  selection: Subset | DatasetVariable | readonly (Subset | DatasetVariable)[],
  output: Location | Writable,
  options: PlotOptions = {},
): Promise<void> {
  checkOptions(options, ['format', 'width', 'height', ...LOOKS, 'overwrite', 'onWarning', 'signal', ...UPLOAD_OPTIONS]);
  const selections = [selection].flat();
  if (selections.length === 0 || !selections.every((each) => each instanceof Subset || each instanceof DatasetVariable))
    throw invalidArgument(
      'the selection',
      "what select returns, or a dataset's variable, or a list of those",
      selection,
    );
  const { target, path } = targetOf(output);
  const format = checkedPictureFormat(path, options);
  if (path !== undefined)
    checkNotAmongSources(
      selections.map((each) => (each instanceof Subset ? each : subsetOf(each))),
      path,
    );
  const { draw } = await import('./draw.js');
  const stopWatching = watchWarnings(selections, options.onWarning);
  let bytes: Uint8Array;
  try {
    bytes = await draw(selections, format, options);
  } catch (error) {
    throw selections.length === 1 ? inContext(error, selections[0].errorContext) : error;
  } finally {
    stopWatching();
  }
  await writeOutput([bytes], target, options);
}
