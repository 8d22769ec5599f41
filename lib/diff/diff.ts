import type { Location } from '../io/location.js';
import type { Difference } from './difference.js';
import { checkDiffOptions, type DiffOptions } from './options.js';

/**
 * Compares the structure, the attributes and the values of two files of any formats, in bounded memory. The format, the
 * chunks, the compression and the order of definitions do not count. The list is empty if nothing differs.
 * @param a - a file, a URL, or a list or a glob to join along time
 */
export async function diff(
  a: Location | readonly Location[],
  b: Location | readonly Location[],
  options: DiffOptions = {},
): Promise<Difference[]> {
  checkDiffOptions(options);
  const { runDiff } = await import('./run-diff.js');
  return runDiff(a, b, options);
}
