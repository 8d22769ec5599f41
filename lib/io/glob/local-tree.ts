import { type Dirent, existsSync } from 'node:fs';
import { pause, type Steps } from '../../steps.js';
import { statsOf } from '../local/file-stats.js';
import { listFolder } from '../local/folder-entries.js';
import { type FolderTree, type GlobVisitor, walkGlob } from './glob-walk.js';
import { accepts, parsePattern, type Segment } from './pattern.js';

/** How many names are sorted or merged between pauses. */
const NAMES_PER_RUN = 4096;

const LOCAL_TREE: FolderTree = {
  isRemote: false,
  identityOf(folder) {
    const stats = statsOf(folder || '.');
    return stats && `${stats.dev}:${stats.ino}`;
  },
  *entries(folder, segments) {
    return { names: yield* sortedEntries(folder, segments) };
  },
};

/** Finds the local files that a pattern matches. A file that has just this name is itself. */
export function* walkFolders(pattern: string, visitor: GlobVisitor): Steps {
  if (existsSync(pattern)) return visitor.take(pattern);
  const { absolute, relative } = parsePattern(pattern);
  yield* walkGlob(LOCAL_TREE, '/', absolute, visitor);
  yield* walkGlob(LOCAL_TREE, '', relative, visitor);
}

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
