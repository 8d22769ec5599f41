import { constants, fstatSync, openSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { FileHandle } from '../local/file-handle.js';
import { hasItsName } from './pending-names.js';
import { LockSlot, writerOfThisThread } from './writer-locks.js';

const LOCK_NAME = '.netcdf-lock';

/** The folders that this thread has locked: blocking for one of those could never end. */
const lockedHere = new Set<string>();

/** The lock on a folder, which is that on a hidden file in it. It ends with its process. */
export class FolderLock {
  readonly #handle: FileHandle;

  private constructor(handle: FileHandle) {
    this.#handle = handle;
    lockedHere.add(handle.path);
  }

  /** Gives nothing if another thread or process holds it. */
  static take(folder: string): FolderLock | undefined {
    const path = join(folder, LOCK_NAME);
    if (lockedHere.has(path)) throw writerOfThisThread('another writer is changing it, and has not finished');
    const descriptor = openSync(path, constants.O_RDWR | constants.O_CREAT);
    const handle = new FileHandle(path, descriptor, fstatSync(descriptor), 'pread');
    // Its last holder may have removed the file since we opened it.
    if (handle.native.lock(LockSlot.append, 'exclusive') && hasItsName(handle)) return new FolderLock(handle);
    handle.close();
    return undefined;
  }

  release(): void {
    lockedHere.delete(this.#handle.path);
    try {
      if (hasItsName(this.#handle)) rmSync(this.#handle.path);
    } finally {
      this.#handle.close();
    }
  }
}
