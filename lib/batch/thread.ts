// What each thread of the pool runs.
import { allowBlocking } from '../concurrency.js';
import { type Folders, performData, performFunction } from './perform.js';
import type { DataTask, FileFunction, Job, Outcome } from './task.js';

/** A job with all that a thread needs to do it. */
export interface ThreadJob extends Job {
  readonly task: DataTask | { readonly module: string; readonly data?: unknown };
  readonly folders?: Folders;
}

/** Does one job. */
export async function perform({ task, folders, ...job }: ThreadJob): Promise<Outcome> {
  if (!('module' in task)) {
    allowBlocking();
    return performData(job, task, folders);
  }
  const { default: run } = (await import(task.module)) as { default: FileFunction };
  return performFunction(job, run, task.data);
}
