import { inContext, NetcdfError } from '../../errors.js';
import type { Steps } from '../../steps.js';
import { isInBucket, isUrl, withoutSecrets } from '../location.js';
import type { BucketOptions } from '../s3/bucket.js';
import { walkBucket } from './bucket-tree.js';
import type { FolderTest, MatchTaker } from './glob-walk.js';
import { walkFolders } from './local-tree.js';

/** Whether a location has wildcards: `*`, `?`, `[…]` or `{…}`. Of URLs, only those in a bucket can. */
export function hasWildcards(location: unknown): location is string {
  if (typeof location !== 'string' || !/[*?[{]/.test(location)) return false;
  return isUrl(location) ? isInBucket(location) : !location.startsWith('file:');
}

/**
 * Gives the files that a pattern matches one by one, sorted by name. A plain path, or a file that has just this name,
 * is itself. A folder matches too if `isDataset` says so.
 */
export function* forEachMatch(
  pattern: string,
  take: MatchTaker,
  isDataset?: FolderTest,
  options: BucketOptions = {},
): Steps {
  if (!hasWildcards(pattern)) return take(pattern);
  let count = 0;
  try {
    const counted: MatchTaker = (path, facts) => {
      count++;
      take(path, facts);
    };
    const visitor = { take: counted, isDataset: isDataset && ((path: string) => trueIfItFails(isDataset(path))) };
    yield* isInBucket(pattern) ? walkBucket(pattern, options, visitor) : walkFolders(pattern, visitor);
    if (count === 0) throw new NetcdfError('NOT_FOUND', 'no file matches this pattern');
  } catch (error) {
    throw inContext(error, { location: withoutSecrets(pattern) });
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
