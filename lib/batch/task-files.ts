// The files that a task names beside its inputs: a grid to regrid onto, and regions.
import { filesNamedBy, withFilesMoved } from '../dataset/query-files.js';
import { statsOf } from '../io/local/file-stats.js';
import { folderDigest } from '../io/local/folder-digest.js';
import { fullLocation, isInBucket, isUrl } from '../io/location.js';
import type { Steps } from '../steps.js';
import { refusalToQueue } from './queued-input.js';
import { inputVersion, stampOf } from './stamps.js';
import type { DataTask } from './task.js';
import type { Access } from './task-access.js';

function filesOf(task: DataTask): string[] {
  return 'extract' in task ? filesNamedBy(task.extract) : [];
}

/** The task with paths that hold in a worker's folder too. */
export function withFullPaths(task: DataTask): DataTask {
  return 'extract' in task ? { ...task, extract: withFilesMoved(task.extract, fullLocation) } : task;
}

/** For each of the files, text that changes when it does, so that the outputs are made again. */
export function* versionsOfFiles(task: DataTask, access: Access): Steps<string[]> {
  const versions: string[] = [];
  for (const file of filesOf(task)) {
    const stats = isUrl(file) ? undefined : statsOf(file);
    if (isInBucket(file)) versions.push(yield* inputVersion(file, access));
    else versions.push(stats?.isDirectory() ? yield* folderDigest(file, '') : `${stampOf(stats)}`);
  }
  return versions;
}

/** Refuses a URL with a secret in it, as is done for inputs. */
export function checkFilesToQueue(task: DataTask): void {
  for (const file of filesOf(task)) {
    const refusal = refusalToQueue(file);
    if (refusal) throw refusal;
  }
}
