import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { describeValue, inContext } from '../../errors.js';
import { isInBucket, isUrl } from '../../io/location.js';
import { type Steps, step } from '../../steps.js';
import type { Scope } from '../join/scope.js';
import { scanBucket } from './bucket-scan.js';
import type { Context } from './context.js';
import { dateReader } from './date-mark.js';
import type { Element } from './element.js';
import { parseDuration } from './literals.js';

/** A pattern can backtrack for years on a short name. */
const MATCH_LIMIT_MS = 3000;

/** A file that a `<scan>` has found. */
export interface Found {
  readonly location: string;
  /** From its name, in milliseconds since 1970. */
  readonly date?: number;
}

/**
 * The files of a `<scan>`, in no order. Links are followed, and hidden files and folders are passed over.
 * A folder that a provider recognises counts as a file.
 */
export function* scan(element: Element, folder: string, context: Context): Steps<Found[]> {
  if (isUrl(folder) && !isInBucket(folder))
    throw element.error('UNSUPPORTED', 'only a local folder can be scanned, or one in a bucket');
  const mark = element.get('dateFormatMark');
  const dateOf = mark ? element.blame(() => dateReader(mark)) : undefined;
  const age = element.token('olderThan');
  const latest = age === undefined ? undefined : Date.now() - element.blame(() => parseDuration(age));

  const descends = element.flag('subdirs') ?? true;
  const objects = isInBucket(folder) ? yield* scanBucket(folder, descends, context) : undefined;
  const all = [...(objects?.keys() ?? [])];
  const mayMatch = (path: string) => matching(element, [path]).length > 0;
  if (!objects) yield* walk(folder, { files: all, entered: new Set(), descends, mayMatch, scope: context.scope });
  function* changedAt(location: string): Steps<number> {
    const dateOfObject = objects?.get(location);
    return dateOfObject ? yield* dateOfObject() : ((yield* statOf(location))?.mtimeMs ?? 0);
  }
  const found: Found[] = [];
  for (const location of matching(element, all)) {
    if (latest !== undefined && !((yield* changedAt(location)) <= latest)) continue;
    found.push({ location, date: dateOf && element.blame(() => dateOf(basename(location))) });
  }
  return found;
}

interface Walk {
  readonly files: string[];
  readonly entered: Set<string>;
  readonly descends: boolean;
  mayMatch(path: string): boolean;
  readonly scope: Scope;
}

function* walk(folder: string, state: Walk): Steps<void> {
  state.scope.policy.check(folder);
  for (const entry of yield* entriesOf(folder, state.entered)) {
    if (entry.name.startsWith('.')) continue;
    const path = join(folder, entry.name);
    // A link that leads nowhere counts as a file, so that a missing member is an error and not a gap.
    const target = entry.isSymbolicLink() ? yield* statOf(path) : entry;
    if (target?.isDirectory() && !state.descends && !state.mayMatch(path)) continue;
    const isDataset = target?.isDirectory() ? yield* state.scope.isFolderDataset(path) : (target?.isFile() ?? true);
    if (isDataset) state.files.push(path);
    else if (target?.isDirectory() && state.descends) yield* walk(path, state);
  }
}

/** Nothing, for a folder that a link has led to before. */
function* entriesOf(folder: string, entered: Set<string>): Steps<Dirent[]> {
  try {
    const real = yield* step(
      () => realpathSync(folder),
      () => realpath(folder),
    );
    if (entered.has(real)) return [];
    entered.add(real);
    return yield* step(
      () => readdirSync(folder, { withFileTypes: true }),
      () => readdir(folder, { withFileTypes: true }),
    );
  } catch (error) {
    throw inContext(error, { location: folder });
  }
}

function* statOf(path: string): Steps<Stats | undefined> {
  try {
    return yield* step(
      () => statSync(path),
      () => stat(path),
    );
  } catch {
    return undefined;
  }
}

/** `regExp` must match a whole path, or a whole name. */
function matching(element: Element, paths: readonly string[]): readonly string[] {
  const source = element.get('regExp');
  const suffix = element.token('suffix') ?? '';
  if (!source) return paths.filter((path) => path.endsWith(suffix));
  let pattern: RegExp;
  try {
    const isFolded = source.startsWith('(?i)');
    const { source: body } = new RegExp(isFolded ? source.slice(4) : source);
    pattern = new RegExp(`^(?:${body})$`, isFolded ? 'i' : '');
  } catch {
    throw element.invalid('regExp', 'a regular expression');
  }
  try {
    const filter = () => paths.filter((path) => pattern.test(basename(path)) || pattern.test(path));
    return runInNewContext('filter()', { filter }, { timeout: MATCH_LIMIT_MS });
  } catch {
    throw element.error('TOO_LARGE', `regExp ${describeValue(source)} takes more than ${MATCH_LIMIT_MS} ms to match`);
  }
}
