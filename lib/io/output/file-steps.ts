import {
  close,
  constants,
  existsSync,
  fdatasync,
  fdatasyncSync,
  fsync,
  fsyncSync,
  openSync,
  rename,
  renameSync,
} from 'node:fs';
import { promisify } from 'node:util';
import { mayBlock } from '../../concurrency.js';
import { type Steps, step } from '../../steps.js';

function systemCall(callSync: () => void, call: () => Promise<void>): Steps {
  return step(callSync, async () => (mayBlock() ? callSync() : call()));
}

/** Waits until the disk has a file's contents and its size. */
export function syncingData(descriptor: number): Steps {
  return systemCall(
    () => fdatasyncSync(descriptor),
    () => promisify(fdatasync)(descriptor),
  );
}

/** Waits until the disk has all of a file or a folder. */
export function syncingAll(descriptor: number): Steps {
  return systemCall(
    () => fsyncSync(descriptor),
    () => promisify(fsync)(descriptor),
  );
}

/** Renames a file. Over an old one this is slow, since the system then starts to write the new one out. */
export function renaming(from: string, to: string): Steps {
  return systemCall(
    () => renameSync(from, to),
    () => promisify(rename)(from, to),
  );
}

/**
 * Freeing a large file takes long, and happens when its last name and descriptor go. This keeps a descriptor, and
 * returns the function that closes it on another thread.
 */
export function freeInBackground(path: string): () => void {
  // Most outputs are new, and an error costs far more than this look.
  if (!existsSync(path)) return () => {};
  try {
    const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    return () => close(descriptor, () => {});
  } catch {
    return () => {};
  }
}
