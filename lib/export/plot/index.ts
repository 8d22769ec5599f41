import type { Writable } from 'node:stream';
import { Subset, subsetOf } from '../../analysis/subset.js';
import { DatasetVariable } from '../../cf/dataset-variable.js';
import { inContext, invalidArgument } from '../../errors.js';
import type { Location } from '../../io/location.js';
import { checkDistinct } from '../../io/output/pending-file.js';
import { UPLOAD_OPTIONS } from '../../io/s3/options.js';
import { checkOptions } from '../../options.js';
import { targetOf, writeOutput } from '../output/output.js';
import { watchWarnings } from '../output/warnings.js';
import { checkedPictureFormat, type PlotOptions } from './options.js';

const OPTIONS = ['format', 'title', 'width', 'height', 'colormap', 'range', 'overwrite', 'onWarning', 'signal'];

/**
 * Draws a plane as a heat map, north up, or a series as a line. Of any further dimension it takes the first index.
 * @param output - a file, which appears whole or not at all, or a stream, which stays open
 */
export async function plot(
  selection: Subset | DatasetVariable,
  output: Location | Writable,
  options: PlotOptions = {},
): Promise<void> {
  checkOptions(options, [...OPTIONS, ...UPLOAD_OPTIONS]);
  if (!(selection instanceof Subset || selection instanceof DatasetVariable))
    throw invalidArgument('the selection', "what select returns, or a dataset's variable", selection);
  const { target, path } = targetOf(output);
  const format = checkedPictureFormat(path, options);
  const { location } = selection.errorContext;
  if (path !== undefined && location) checkDistinct(location, path);
  const { draw } = await import('./draw.js');
  const stopWatching = watchWarnings([selection], options.onWarning);
  let bytes: Uint8Array;
  try {
    bytes = await draw(selection instanceof Subset ? selection : subsetOf(selection), format, options);
  } catch (error) {
    throw inContext(error, selection.errorContext);
  } finally {
    stopWatching();
  }
  await writeOutput([bytes], target, options);
}
