import { existsSync, fstatSync, futimesSync, readlinkSync, type Stats, statSync } from 'node:fs';
import { NetcdfError } from '../../errors.js';
import type { FileHandle } from '../local/file-handle.js';
import { isSameFile } from '../local/file-source.js';

/** The error for something that another program did to a file under its writer. */
export function changedUnderWriter(what: string): NetcdfError {
  return new NetcdfError('IO', `it was ${what} by another program while it was open for writing`);
}

/** Whether the path still leads to the open file. */
export function isStillNamed(path: string, handle: FileHandle): boolean {
  const named = statSync(path, { throwIfNoEntry: false });
  return named !== undefined && isSameFile(named, handle.stats);
}

/** Throws unless the path still leads to the open file, as it must before another file takes its place there. */
export function checkStillNamed(path: string, handle: FileHandle): void {
  if (!isStillNamed(path, handle)) throw changedUnderWriter(existsSync(path) ? 'replaced' : 'deleted or moved');
}

/** Throws if the file has been deleted or replaced. One that has only been moved keeps what is written to it. */
export function checkNotLost(path: string, handle: FileHandle): void {
  const isMoved = !existsSync(path) && fstatSync(handle.descriptor).nlink > 0 && !isDeletedOverNfs(handle);
  if (!isMoved) checkStillNamed(path, handle);
}

/** NFS keeps a file that is deleted while it is open under a name of its own, which only Linux lets us see. */
function isDeletedOverNfs({ descriptor }: FileHandle): boolean {
  try {
    return /\/\.nfs[\da-f]+$/.test(readlinkSync(`/proc/self/fd/${descriptor}`));
  } catch {
    return false;
  }
}

/** Throws if the file has become shorter than `length`. A write past its end would put zeros where values were. */
export function checkNotCut(handle: FileHandle, length: number): void {
  const { size } = fstatSync(handle.descriptor);
  if (size < length) throw changedUnderWriter(`cut from ${length} to ${size} bytes`);
}

/** Whether a file has the size and the time that it had. */
export function isUnchanged(descriptor: number, before: Stats): boolean {
  const { size, mtimeMs } = fstatSync(descriptor);
  return size === before.size && mtimeMs === before.mtimeMs;
}

/** Readers tell a change by the size or the time, and a write within one tick of the clock may have altered neither. */
export function advanceTime(descriptor: number, before: Stats): void {
  try {
    if (isUnchanged(descriptor, before)) futimesSync(descriptor, before.atime, (before.mtimeMs + 0.01) / 1000);
  } catch {
    // Only a file's owner may set its time.
  }
}
