import type { Dirent } from 'node:fs';
import { posix } from 'node:path';
import picomatch from 'picomatch';
import { pause, type Steps } from '../../steps.js';
import { statsOf } from './file-stats.js';
import { listFolder } from './folder-entries.js';

/** What is left of a pattern: a test of the next name, and what must follow that. */
interface Segment {
  /** Absent for `**`. */
  readonly test?: string | RegExp;
  readonly next?: Segment;
}

/** Takes a path that matches. */
export type MatchTaker = (path: string) => void;

/** Tells whether a folder is one dataset, which a pattern then matches as it does a file. */
export type FolderTest = (path: string) => Steps<boolean>;

/** What a walk does with the paths that it finds. */
export interface GlobVisitor {
  readonly take: MatchTaker;
  readonly isDataset?: FolderTest;
}

const WILDCARD = /(?<!\\)[*?[{]/;
const INNERMOST_BRACES = /(?<!\\)\{([^{}]*,[^{}]*)\}/;
const BRACES_WITH_SLASH = /(?<!\\)\{.*\/.*\}/;
const ANY_NAME = /^[^.]/;
/** How many names are sorted or merged between pauses. */
const NAMES_PER_RUN = 4096;

/** Finds the files that a pattern matches, in the order of their paths. It holds the names of few folders at a time. */
export function* walkGlob(pattern: string, visitor: GlobVisitor): Steps {
  const patterns = splitAlternatives(pattern).map((each) => posix.normalize(each));
  for (const root of ['/', '']) {
    const fromRoot = patterns.filter((each) => each.startsWith('/') === (root === '/'));
    if (fromRoot.length > 0) yield* walk(root, fromRoot.flatMap(segmentsOf), [], visitor);
  }
}

/** Braces that reach across folders become patterns of their own. Those within one name are left to picomatch. */
function splitAlternatives(pattern: string): string[] {
  const braces = BRACES_WITH_SLASH.test(pattern) && INNERMOST_BRACES.exec(pattern);
  if (!braces) return [pattern];
  const [before, after] = [pattern.slice(0, braces.index), pattern.slice(braces.index + braces[0].length)];
  return braces[1].split(',').flatMap((choice) => splitAlternatives(before + choice + after));
}

function segmentsOf(pattern: string): Segment[] {
  const names = pattern.split('/').filter(Boolean);
  if (names.at(-1) === '**') names.push('*');
  const first = names.reduceRight<Segment | undefined>((next, name) => ({ test: testOf(name), next }), undefined);
  return first ? [first] : [];
}

/** Parentheses and `!` are common in the names of folders, so they stay plain characters, as in a shell. */
function testOf(name: string): Segment['test'] {
  if (name === '**') return undefined;
  if (!WILDCARD.test(name)) return name.replace(/\\(?=[()[\]{}!*+?@|])/g, '');
  const plain = name.replace(/(?<!\\)[()|]|^!/g, '\\$&').replace(/(?<!\\)\[!/g, '[^');
  return picomatch.makeRe(plain, { posix: true });
}

function accepts({ test = ANY_NAME }: Segment, name: string): boolean {
  return typeof test === 'string' ? test === name : test.test(name);
}

/** A `**` may stand for no folder at all. */
function withSkips(segment: Segment): Segment[] {
  return segment.test === undefined && segment.next ? [segment, ...withSkips(segment.next)] : [segment];
}

/**
 * @param folder - empty, or with a slash at its end
 * @param around - the identities of the folders that `**` has gone through, lest a link lead in a circle
 */
function* walk(folder: string, given: readonly Segment[], around: readonly string[], visitor: GlobVisitor): Steps {
  const stats = given.some(({ test }) => test === undefined) ? statsOf(folder || '.') : undefined;
  const identity = stats && `${stats.dev}:${stats.ino}`;
  if (identity && around.includes(identity)) return;
  const segments = [...new Set(given.flatMap(withSkips))];
  let previous = '';
  for (const entry of yield* sortedEntries(folder, segments)) {
    if (entry === previous) continue;
    previous = entry;
    if (entry.endsWith('/')) {
      const fitting = segments.filter((segment) => accepts(segment, entry.slice(0, -1)));
      yield* enter(folder + entry, fitting, identity ? [...around, identity] : around, visitor);
    } else visitor.take(folder + entry);
    yield* pause();
  }
}

/** Takes a folder that is a dataset and ends the pattern, or else looks inside. Its name fits each of the segments. */
function* enter(folder: string, fitting: readonly Segment[], around: readonly string[], visitor: GlobVisitor): Steps {
  const path = folder.slice(0, -1);
  const isMatch = visitor.isDataset && fitting.some(({ next }) => !next) && (yield* visitor.isDataset(path));
  if (isMatch) return visitor.take(path);
  const inner = fitting.filter(({ next }) => next);
  const next = inner.map((segment) => (segment.test === undefined ? segment : (segment.next as Segment)));
  if (next.length > 0) yield* walk(folder, next, around, visitor);
}

/** The names of the files that match, and with a slash those of the folders that match or may hold a match. */
function* sortedEntries(folder: string, segments: readonly Segment[]): Steps<string[]> {
  const runs: string[][] = [[]];
  const add = (name: string, entry?: Dirent) => {
    const fitting = segments.filter((segment) => accepts(segment, name));
    if (fitting.length === 0) return;
    const kind = entry && !entry.isSymbolicLink() ? entry : statsOf(folder + name);
    const run = runs[runs.length - 1];
    if (kind?.isDirectory()) run.push(`${name}/`);
    else if (kind?.isFile() && fitting.some(({ next }) => !next)) run.push(name);
    if (run.length === NAMES_PER_RUN) runs.push([]);
  };
  // A plain name needs no listing, which the folder may not even allow.
  for (const { test } of segments) if (typeof test === 'string') add(test);
  if (segments.some(({ test }) => typeof test !== 'string'))
    yield* listFolder(folder || '.', (entries) => {
      for (const entry of entries) add(entry.name, entry);
    });
  return yield* sortRuns(runs);
}

/** A merge sort, because one call of `sort` on a million names would hold the event loop for a second. */
function* sortRuns(runs: string[][]): Steps<string[]> {
  for (const run of runs) {
    run.sort();
    yield* pause();
  }
  while (runs.length > 1) runs.push(yield* merge(runs.shift() as string[], runs.shift() as string[]));
  return runs[0];
}

function* merge(left: readonly string[], right: readonly string[]): Steps<string[]> {
  const merged = new Array<string>(left.length + right.length);
  for (let l = 0, r = 0; l + r < merged.length; ) {
    merged[l + r] = r === right.length || (l < left.length && left[l] <= right[r]) ? left[l++] : right[r++];
    if ((l + r) % NAMES_PER_RUN === 0) yield* pause();
  }
  return merged;
}
