import { existsSync } from 'node:fs';
import { inContext, NetcdfError } from '../../errors.js';
import type { Steps } from '../../steps.js';
import { isUrl } from '../location.js';
import { type FolderTest, type MatchTaker, walkGlob } from './glob-walk.js';

/** Whether a location has wildcards: `*`, `?`, `[…]` or `{…}`. A URL never has. */
export function hasWildcards(location: unknown): location is string {
  return typeof location === 'string' && /[*?[{]/.test(location) && !isUrl(location) && !location.startsWith('file:');
}

/**
 * Gives the files that a pattern matches one by one, sorted by name. A plain path, or a file that has just this name,
 * is itself. A folder matches too if `isDataset` says so.
 */
export function* forEachMatch(pattern: string, take: MatchTaker, isDataset?: FolderTest): Steps {
  if (!hasWildcards(pattern) || existsSync(pattern)) return take(pattern);
  let count = 0;
  try {
    const counted = (path: string) => {
      count++;
      take(path);
    };
    yield* walkGlob(pattern, { take: counted, isDataset: isDataset && ((path) => trueIfItFails(isDataset(path))) });
    if (count === 0) throw new NetcdfError('NOT_FOUND', 'no file matches this pattern');
  } catch (error) {
    throw inContext(error, { location: pattern });
  }
}

/** A folder that cannot be examined counts as a match, so that opening it reports the cause and it leaves no gap. */
function* trueIfItFails(test: Steps<boolean>): Steps<boolean> {
  try {
    return yield* test;
  } catch (error) {
    if (error instanceof NetcdfError && error.code === 'ABORTED') throw error;
    return true;
  }
}
