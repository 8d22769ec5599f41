import { constants, existsSync, fstatSync, lstatSync, openSync, renameSync, rmSync, type Stats } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { runSync, type Steps } from '../../steps.js';
import { FileHandle } from '../local/file-handle.js';
import { isSameFile } from '../local/file-source.js';
import { removingFolder } from './folder-steps.js';
import { LockSlot } from './writer-locks.js';

// A target's temporary files are numbered from 0, so that those of a killed writer are found without listing the
// folder. A writer holds a lock on each of its own, which ends with its process.

/** Writers that finished leave gaps in the numbers. This many free ones in a row end the search. */
const MAX_GAP = 4;
const FOLDER_ENDING = '-folder.part';

/** In a temporary file's folder: what is to take the target's name, and the folder that had it. */
export const NEW_FOLDER = 'new';
export const REPLACED_FOLDER = 'replaced';

/** Makes and locks a new hidden file beside a target. */
export function createNumberedFile(target: string): FileHandle {
  removeAbandonedFiles(target);
  for (let number = 0; ; number++) {
    const handle = createUnlessTaken(numberedPath(target, number));
    // Until it is locked, another writer may take it for abandoned.
    if (handle?.native.lock(LockSlot.pending, 'exclusive') && hasItsName(handle)) return handle;
    handle?.close();
  }
}

/** Removes what killed writers of a target have left. */
export function removeAbandonedFiles(target: string): void {
  runSync(removingAbandonedFiles(target));
}

/** The same, blocking or awaited. */
export function* removingAbandonedFiles(target: string): Steps {
  for (let number = 0, gap = 0; gap < MAX_GAP; number++) {
    const path = numberedPath(target, number);
    const isThere = lstatSync(path, { throwIfNoEntry: false }) !== undefined;
    if (isThere) yield* removingUnlessLocked(path, target);
    gap = isThere ? 0 : gap + 1;
  }
}

/** Removes a temporary file unless its writer lives, or a folder from `pendingPathFor`. */
export function removeIfAbandoned(path: string): void {
  // Such a folder goes with its file.
  if (path.endsWith(FOLDER_ENDING)) return;
  if (lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) rmSync(path, { recursive: true, force: true });
  else runSync(removingUnlessLocked(path, join(dirname(path), targetOfPending(basename(path)) ?? '')));
}

/** The folder that a writer may keep beside its temporary file, and that is abandoned when the file is. */
export function folderOfPending(path: string): string {
  return path.replace(/\.part$/, FOLDER_ENDING);
}

/** A new hidden name beside a target, for something that cannot be locked. */
export function pendingPathFor(target: string): string {
  return hiddenPath(target, `${process.pid}-${Math.random().toString(36).slice(2, 8)}`);
}

/** The name of the file that a temporary one was to become, if it is one of ours. */
export function targetOfPending(name: string): string | undefined {
  return /^\.(.+)\.\d+(-[\da-z]+)?\.part$/s.exec(name)?.[1];
}

/** Whether the path that a file was opened by still leads to it. */
export function hasItsName({ path, stats }: { path: string; stats: Stats }): boolean {
  const named = lstatSync(path, { throwIfNoEntry: false });
  return named !== undefined && isSameFile(named, stats);
}

function numberedPath(target: string, number: number): string {
  return hiddenPath(target, String(number));
}

/** A name may have 255 bytes, the temporary one included. */
function hiddenPath(target: string, unique: string): string {
  const name = basename(target);
  return join(dirname(target), `.${Buffer.byteLength(name) <= 230 ? name : name.slice(0, 64)}.${unique}.part`);
}

function createUnlessTaken(path: string): FileHandle | undefined {
  try {
    return opened(path, constants.O_CREAT | constants.O_EXCL);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return undefined;
    throw error;
  }
}

function* removingUnlessLocked(path: string, target: string): Steps {
  const handles: FileHandle[] = [];
  const canLock = () => {
    handles.push(opened(path, constants.O_NOFOLLOW | constants.O_NONBLOCK));
    return handles[handles.length - 1].native.lock(LockSlot.pending, 'exclusive');
  };
  try {
    // Where the file system has no locks, a second one is granted too, and nothing tells the living from the dead.
    if (!canLock() || canLock() || !hasItsName(handles[0])) return;
    if (existsSync(folderOfPending(path))) yield* removingWorkFolder(folderOfPending(path), target);
    rmSync(path);
  } catch {
    // It is another user's, or has just gone.
  } finally {
    for (const handle of handles) handle.close();
  }
}

function* removingWorkFolder(folder: string, target: string): Steps {
  // Its writer may have been killed between moving the old folder away and the new one in.
  const wasReplacing = [NEW_FOLDER, REPLACED_FOLDER].every((name) => existsSync(join(folder, name)));
  if (wasReplacing && !existsSync(target)) renameSync(join(folder, REPLACED_FOLDER), target);
  yield* removingFolder(folder);
}

function opened(path: string, flags: number): FileHandle {
  const descriptor = openSync(path, constants.O_RDWR | flags);
  return new FileHandle(path, descriptor, fstatSync(descriptor), 'pread');
}
