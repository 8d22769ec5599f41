import { closeSync, openSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { addon, awaitTask, type NativeFileContent, type NativeTask } from '../../addon.js';
import { pause, run, type Steps, step } from '../../steps.js';
import { listFolder } from '../local/folder-entries.js';
import { syncingAll } from './file-steps.js';

/** What file systems answer that cannot sync a folder, and a folder that may be written to but not listed. */
const CANNOT_SYNC = ['EINVAL', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS', 'EBADF', 'EISDIR', 'EACCES', 'EPERM'];

/** Writes files under a folder on the addon's threads. A blocking caller can take this over from an awaited one. */
export function writingFiles(folder: string, files: readonly NativeFileContent[]): Steps {
  let task: NativeTask | undefined;
  return step(
    () => (task ? task.wait() : addon().writeFilesSync(folder, files)),
    (signal) => {
      task = addon().writeFiles(folder, files);
      return awaitTask(task, signal);
    },
  );
}

/** Removes a folder with all that it holds, if it is there. */
export function removingFolder(path: string): Steps {
  const options = { recursive: true, force: true };
  return step(
    () => rmSync(path, options),
    // `rm` starts on every entry at once, which holds the event loop where there are many.
    () => run(emptying(path)).then(() => rm(path, options)),
  );
}

function* emptying(folder: string): Steps {
  const { files, folders } = yield* entriesUnder(folder);
  for (const name of [...files, ...folders.reverse()]) {
    rmSync(join(folder, name), { recursive: true, force: true });
    yield* pause();
  }
}

/** The relative paths of what lies under a folder, each folder before those in it. Links count as files. */
export function* entriesUnder(root: string): Steps<{ files: string[]; folders: string[] }> {
  const files: string[] = [];
  const folders = [''];
  for (const folder of folders) {
    yield* listFolder(
      join(root, folder),
      (entries) => {
        for (const entry of entries) (entry.isDirectory() ? folders : files).push(join(folder, entry.name));
      },
      ['ENOENT', 'ENOTDIR'],
    );
  }
  return { files, folders: folders.slice(1) };
}

/** Waits until the disk has a file, or the names in a folder as far as its file system can tell. */
export function* syncingPath(path: string): Steps {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    yield* syncingAll(descriptor);
  } catch (error) {
    if (!CANNOT_SYNC.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
