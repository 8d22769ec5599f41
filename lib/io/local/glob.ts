import { existsSync } from 'node:fs';
import { inContext, NetcdfError } from '../../errors.js';
import { run, runSync, type Steps } from '../../steps.js';
import { isUrl } from '../location.js';
import { type MatchTaker, walkGlob } from './glob-walk.js';

/** Whether a location has wildcards: `*`, `?`, `[…]` or `{…}`. A URL never has. */
export function hasWildcards(location: unknown): location is string {
  return typeof location === 'string' && /[*?[{]/.test(location) && !isUrl(location) && !location.startsWith('file:');
}

/** The files that a pattern matches, sorted by name. A plain path, or a file that has just this name, is itself. */
export function globSync(pattern: string): string[] {
  return runSync(allMatches(pattern));
}

/** The same without blocking. */
export function glob(pattern: string): Promise<string[]> {
  return run(allMatches(pattern));
}

/** The same one by one, for more files than a list should hold. */
export function* forEachMatch(pattern: string, take: MatchTaker): Steps {
  if (!hasWildcards(pattern) || existsSync(pattern)) return take(pattern);
  let count = 0;
  try {
    yield* walkGlob(pattern, (path) => {
      count++;
      take(path);
    });
    if (count === 0) throw new NetcdfError('NOT_FOUND', 'no file matches this pattern');
  } catch (error) {
    throw inContext(error, { location: pattern });
  }
}

function* allMatches(pattern: string): Steps<string[]> {
  const paths: string[] = [];
  yield* forEachMatch(pattern, (path) => paths.push(path));
  return paths;
}
