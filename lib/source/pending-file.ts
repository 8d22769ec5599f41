import {
  accessSync,
  chownSync,
  closeSync,
  constants,
  fchmodSync,
  fstatSync,
  fsyncSync,
  linkSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { inContext, NetcdfError } from '../errors.js';
import { FileHandle } from './file-handle.js';

/** Files that were neither committed nor discarded do not outlive the process, unless it is killed. */
const unfinished = new Set<string>();

/** Removes the temporary file of every `PendingFile`; for a process that is about to end. */
export function removeUnfinishedFiles(): void {
  for (const path of unfinished) rmSync(path, { force: true });
}

/** A file that is written under a hidden name beside its target, and takes the target's name only when it is whole. */
export class PendingFile {
  /** Open for reading and writing. It stays open after `commit`, for its owner to close. */
  readonly handle: FileHandle;
  readonly #location: string;
  readonly #target: string;
  readonly #overwrite: boolean;

  constructor(location: string, overwrite: boolean) {
    this.#location = location;
    this.#overwrite = overwrite;
    try {
      this.#target = followLinks(resolve(location));
      const existing = checkTarget(this.#target, overwrite);
      const path = pendingPathFor(this.#target);
      const descriptor = openSync(path, 'wx+');
      if (!process.listeners('exit').includes(removeUnfinishedFiles)) process.on('exit', removeUnfinishedFiles);
      unfinished.add(path);
      this.handle = new FileHandle(path, descriptor, fstatSync(descriptor), 'pread');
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
    const { path, descriptor } = this.handle;
    try {
      if (durable) fsyncSync(descriptor);
      if (this.#overwrite) renameSync(path, this.#target);
      else claimName(path, this.#target);
      unfinished.delete(path);
      if (durable) syncFolder(dirname(this.#target));
    } catch (error) {
      throw inContext(error, { location: this.#location });
    }
  }

  /** Closes the file, and removes it unless it has been committed. */
  discard(): void {
    this.handle.close();
    if (unfinished.delete(this.handle.path)) rmSync(this.handle.path, { force: true });
  }
}

/** A new hidden name beside a target. */
export function pendingPathFor(target: string): string {
  const unique = `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
  return join(dirname(target), `.${shortened(basename(target))}.${unique}.part`);
}

/** The name of the file that a temporary one was to become, if it is a `PendingFile`'s. */
export function targetOfPending(name: string): string | undefined {
  return /^\.(.+)\.\d+-[\da-z]+\.part$/s.exec(name)?.[1];
}

/** A name may have 255 bytes, the temporary one included. */
function shortened(name: string): string {
  return Buffer.byteLength(name) <= 230 ? name : name.slice(0, 64);
}

/** Throws if `output` is the file `input`, by whatever name. */
export function checkDistinct(input: string, output: string): void {
  const [a, b] = [input, output].map((path) => statSync(path, { throwIfNoEntry: false }));
  if (a && b && a.ino === b.ino && a.dev === b.dev) {
    throw new NetcdfError('INVALID_ARGUMENT', `the output would replace the input, ${input}`, { location: output });
  }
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
  // A rename would replace a write-protected file without a word.
  if (existing) accessSync(path, constants.W_OK);
  return existing;
}

function exists(): NetcdfError {
  return new NetcdfError('ALREADY_EXISTS', 'the file exists; pass { overwrite: true } to replace it');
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

function syncFolder(path: string): void {
  const descriptor = openSync(path, 'r');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
