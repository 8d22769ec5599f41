// What each thread of the pool runs.
import { workerData } from 'node:worker_threads';
import { allowBlocking } from '../concurrency.js';
import { type CallerFlags, setCallerFlags } from '../errors.js';
import type { HttpOptions } from '../io/http/options.js';
import { type Folders, performData, performFunction } from './perform.js';
import type { DataTask, FileFunction, Job, Outcome } from './task.js';

/** A task that can cross to a thread. */
export type ThreadTask = DataTask | { readonly module: string; readonly data?: unknown };

/** What a thread is told once, for all its jobs. */
export interface ThreadSettings {
  /** For the jobs that bring none. A list of stations is too long to send with each. */
  readonly task?: ThreadTask;
  readonly folders?: Folders;
  /** A worker's own. They count where a job brings none. */
  readonly http?: HttpOptions;
  readonly flags?: CallerFlags;
}

/** A job for a thread. */
export interface ThreadJob extends Job {
  readonly task?: ThreadTask;
}

/** After this long a thread reports what it has done, which a kill would otherwise lose. */
const REPORT_MS = 50;

/** Does the first of the jobs, and more of them while there is time. */
export async function perform(jobs: readonly ThreadJob[]): Promise<Outcome[]> {
  const deadline = performance.now() + REPORT_MS;
  const outcomes: Outcome[] = [];
  do outcomes.push(await performOne(jobs[outcomes.length]));
  while (outcomes.length < jobs.length && performance.now() < deadline);
  return outcomes;
}

async function performOne(job: ThreadJob): Promise<Outcome> {
  const settings = workerData as ThreadSettings;
  const task = (job.task ?? settings.task) as ThreadTask;
  setCallerFlags(settings.flags);
  if (!('module' in task)) {
    allowBlocking();
    return performData(job, task, settings);
  }
  const { default: run } = (await import(task.module)) as { default: FileFunction };
  // Each call gets data of its own, so that none sees what another has changed.
  return performFunction(job, run, structuredClone(task.data));
}
