import { existsSync } from 'node:fs';
import { access } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { inContext, NetcdfError } from '../errors.js';
import { isUrl } from './location.js';

const library = () => createRequire(import.meta.url)('tinyglobby') as typeof import('tinyglobby');

/** Whether a location has wildcards: `*`, `?`, `[…]` or `{…}`. A URL never has. */
export function hasWildcards(location: unknown): location is string {
  return typeof location === 'string' && /[*?[{]/.test(location) && !isUrl(location) && !location.startsWith('file:');
}

/** The files that a pattern matches, sorted by name. A plain path, or a file that has just this name, is itself. */
export function globSync(pattern: string): string[] {
  if (!hasWildcards(pattern) || existsSync(pattern)) return [pattern];
  try {
    return sortedMatches(library().globSync(...query(pattern)));
  } catch (error) {
    throw inContext(error, { location: pattern });
  }
}

/** The same without blocking. */
export async function glob(pattern: string): Promise<string[]> {
  if (!hasWildcards(pattern) || (await exists(pattern))) return [pattern];
  try {
    return sortedMatches(await library().glob(...query(pattern)));
  } catch (error) {
    throw inContext(error, { location: pattern });
  }
}

function exists(path: string): Promise<boolean> {
  return access(path).then(
    () => true,
    () => false,
  );
}

/** Parentheses and `!` are common in the names of folders, so they stay plain characters, as in a shell. */
function query(pattern: string) {
  const plain = pattern.replace(/(?<!\\)[()|]|^!/g, '\\$&').replace(/(?<!\\)\[!/g, '[^');
  return [plain, { absolute: pattern.startsWith('/'), expandDirectories: false }] as const;
}

function sortedMatches(paths: string[]): string[] {
  if (paths.length === 0) throw new NetcdfError('NOT_FOUND', 'no file matches this pattern');
  return paths.sort();
}
