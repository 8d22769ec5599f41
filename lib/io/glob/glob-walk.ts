import { forEachTogether, pause, type Steps } from '../../steps.js';
import type { ObjectFacts } from '../s3/listing.js';
import { accepts, type Segment, withSkips } from './pattern.js';

/** Takes a path that matches, and for an object in a bucket what the listing tells of it. */
export type MatchTaker = (path: string, facts?: ObjectFacts) => void;

/** Tells whether a folder is one dataset, which a pattern then matches as it does a file. */
export type FolderTest = (path: string) => Steps<boolean>;

/** What a walk does with the paths that it finds. */
export interface GlobVisitor {
  readonly take: MatchTaker;
  readonly isDataset?: FolderTest;
}

/** What a folder holds that bears on a pattern. */
export interface Entries {
  /** Sorted: those of the files that match, and with a slash those of the folders that match or may hold a match. */
  readonly names: readonly string[];
  readonly facts?: ReadonlyMap<string, ObjectFacts>;
}

/** Folders that a pattern can be matched in. A folder's path is empty, or has a slash at its end. */
export interface FolderTree {
  /** Whether a listing takes so long that several folders are better searched at once. */
  readonly isRemote: boolean;
  /** What tells a folder by whatever link it is reached. */
  identityOf?(folder: string): string | undefined;
  entries(folder: string, segments: readonly Segment[]): Steps<Entries>;
}

/** A walk as it stands in one folder. */
interface Walk extends GlobVisitor {
  readonly tree: FolderTree;
  /** The identities of the folders that `**` has gone through, lest a link lead in a circle. */
  readonly around: readonly string[];
}

/** Finds the files that a pattern matches, in the order of their paths. It holds the names of few folders at a time. */
export function* walkGlob(tree: FolderTree, root: string, segments: readonly Segment[], visitor: GlobVisitor): Steps {
  if (segments.length > 0) yield* walk(root, segments, { ...visitor, tree, around: [] });
}

function* walk(folder: string, given: readonly Segment[], outer: Walk): Steps {
  const { tree, around } = outer;
  const identity = given.some(({ test }) => test === undefined) ? tree.identityOf?.(folder) : undefined;
  if (identity && around.includes(identity)) return;
  const state = identity ? { ...outer, around: [...around, identity] } : outer;
  const segments = [...new Set(given.flatMap(withSkips))];
  const { names, facts } = yield* tree.entries(folder, segments);
  const enterFolder = (name: string, inner: Walk) => {
    const fitting = segments.filter((segment) => accepts(segment, name.slice(0, -1)));
    return enter(folder + name, fitting, inner);
  };
  const ahead = tree.isRemote ? yield* searchTogether(names, enterFolder, state) : undefined;
  let previous = '';
  for (const name of names) {
    if (name === previous) continue;
    previous = name;
    if (!name.endsWith('/')) state.take(folder + name, facts?.get(name));
    else if (!ahead) yield* enterFolder(name, state);
    else for (const match of ahead.get(name) ?? []) state.take(...match);
    yield* pause();
  }
}

/** The matches in each of the folders among some names. */
function* searchTogether(names: readonly string[], enterFolder: (name: string, inner: Walk) => Steps, state: Walk) {
  const matches = new Map<string, Parameters<MatchTaker>[]>();
  const folders = names.filter((name) => name.endsWith('/'));
  yield* forEachTogether(folders, (name) => {
    const found: Parameters<MatchTaker>[] = [];
    matches.set(name, found);
    return enterFolder(name, { ...state, take: (...match) => found.push(match) });
  });
  return matches;
}

/** Takes a folder that is a dataset and ends the pattern, or else looks inside. Its name fits each of the segments. */
function* enter(folder: string, fitting: readonly Segment[], state: Walk): Steps {
  const path = folder.slice(0, -1);
  const isMatch = state.isDataset && fitting.some(({ next }) => !next) && (yield* state.isDataset(path));
  if (isMatch) return state.take(path);
  const inner = fitting.filter(({ next }) => next);
  const next = inner.map((segment) => (segment.test === undefined ? segment : (segment.next as Segment)));
  if (next.length > 0) yield* walk(folder, next, state);
}
