import {
  accessSync,
  chownSync,
  constants,
  fchmodSync,
  linkSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { advice, inContext, NetcdfError } from '../../errors.js';
import { runSync, type Steps } from '../../steps.js';
import type { FileHandle } from '../local/file-handle.js';
import { isInBucket, textOf } from '../location.js';
import { freeInBackground, renaming, syncingAll } from './file-steps.js';
import { syncingPath } from './folder-steps.js';
import { createNumberedFile, hasItsName } from './pending-names.js';
import { checkNoHdf5Writer, LockSlot } from './writer-locks.js';

/** Freeing a file of this size takes a few milliseconds. */
const LARGE_BYTES = 2 ** 25;

interface Unfinished {
  readonly path: string;
  readonly stats: Stats;
}

/** Files that were neither committed nor discarded do not outlive the process, unless it is killed. */
const unfinished = new Set<Unfinished>();

/** Removes the temporary file of every `PendingFile`; for a process that is about to end. */
export function removeUnfinishedFiles(): void {
  for (const file of unfinished) if (hasItsName(file)) rmSync(file.path, { force: true });
}

/** A file that is written under a hidden name beside its target, and takes the target's name only when it is whole. */
export class PendingFile {
  /** Open for reading and writing. It stays open after `commit`, for its owner to close. */
  readonly handle: FileHandle;
  /** The absolute path that it is to have, past any links. */
  readonly target: string;
  readonly #location: string;
  readonly #overwrite: boolean;
  readonly #entry: Unfinished;

  /** Also removes the temporary files that killed writers of the same target have left. */
  constructor(location: string, overwrite: boolean) {
    this.#location = location;
    this.#overwrite = overwrite;
    try {
      this.target = followLinks(resolve(location));
      const existing = checkTarget(this.target, overwrite);
      this.handle = createNumberedFile(this.target);
      if (!process.listeners('exit').includes(removeUnfinishedFiles)) process.on('exit', removeUnfinishedFiles);
      this.#entry = { path: this.handle.path, stats: this.handle.stats };
      unfinished.add(this.#entry);
      if (existing) inheritAccess(this.handle, existing);
    } catch (error) {
      throw inContext(error, { location });
    }
  }

  /**
   * Gives the file its name.
   * @param durable - first wait for the disk, so that a power cut too leaves either the old file or the new one
   */
  commit(durable: boolean): void {
    runSync(this.committing(durable));
  }

  /** The same, blocking or awaited. */
  *committing(durable: boolean): Steps {
    const { path, descriptor, native } = this.handle;
    try {
      if (durable) yield* syncingAll(descriptor);
      if (!hasItsName(this.#entry)) throw new NetcdfError('IO', 'another program removed its temporary file');
      if (this.#overwrite) yield* replacing(path, this.target);
      else claimName(path, this.target);
      unfinished.delete(this.#entry);
      native.lock(LockSlot.pending, 'none');
      if (durable) yield* syncingPath(dirname(this.target));
    } catch (error) {
      throw inContext(error, { location: this.#location });
    }
  }

  /** Closes the file, and removes it unless it has been committed. */
  discard(): void {
    const { path } = this.handle;
    let free: (() => void) | undefined;
    try {
      // The name goes first: once the lock has ended, it may be another writer's.
      if (!unfinished.delete(this.#entry) || !hasItsName(this.#entry)) return;
      if (statSync(path).size >= LARGE_BYTES) free = freeInBackground(path);
      rmSync(path, { force: true });
    } finally {
      this.handle.close();
      free?.();
    }
  }
}

/** Throws if `output` is the file `input`, by whatever name, or a folder that holds it. */
export function checkDistinct(input: string, output: string): void {
  if (isInBucket(input) || isInBucket(output)) {
    checkDistinctKeys(textOf(input), textOf(output));
    return;
  }
  const [a, b] = [input, output].map((path) => statSync(path, { throwIfNoEntry: false }));
  if (a && b && a.ino === b.ino && a.dev === b.dev) {
    throw new NetcdfError('INVALID_ARGUMENT', `the output would replace the input, ${input}`, { location: output });
  }
  if (a && b?.isDirectory() && realpathSync(input).startsWith(join(realpathSync(output), sep)))
    throw new NetcdfError('INVALID_ARGUMENT', `the output holds the input, ${input}`, { location: output });
}

function checkDistinctKeys(input: string, output: string): void {
  const [from, to] = [input, output].map((location) => location.replace(/\/?$/, '/'));
  if (!from.startsWith(to)) return;
  const reason = `the output ${from === to ? 'would replace' : 'holds'} the input, ${input}`;
  throw new NetcdfError('INVALID_ARGUMENT', reason, { location: output });
}

/** Writing through a symbolic link replaces the file behind it, not the link. */
export function followLinks(path: string, depth = 0): string {
  const isLink = depth < 40 && lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)), depth + 1) : path;
}

function checkTarget(path: string, overwrite: boolean): Stats | undefined {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing && !existing.isFile())
    throw new NetcdfError('IO', 'this is a folder or a device, and cannot be replaced by a file');
  if (existing && !overwrite) throw exists();
  if (!existing) return undefined;
  // A rename would replace a write-protected file without a word.
  accessSync(path, constants.W_OK);
  checkNoHdf5Writer(path);
  return existing;
}

function* replacing(from: string, to: string): Steps {
  checkNoHdf5Writer(to);
  yield* renaming(from, to);
}

function exists(): NetcdfError {
  return new NetcdfError('ALREADY_EXISTS', `the file exists${advice('replace it with {overwrite}')}`);
}

function inheritAccess({ descriptor, path }: FileHandle, { mode, uid, gid }: Stats): void {
  try {
    fchmodSync(descriptor, mode & 0o777);
    chownSync(path, process.getuid?.() === 0 ? uid : -1, gid);
  } catch {
    // Only root may give a file away, and some file systems have no owners.
  }
}

/** Unlike a rename, a link fails if someone has taken the name meanwhile. */
function claimName(from: string, to: string): void {
  try {
    linkSync(from, to);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') throw exists();
    checkTarget(to, false);
    renameSync(from, to);
  }
  rmSync(from, { force: true });
}
