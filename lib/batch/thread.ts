// What each thread of the pool runs.
import { workerData } from 'node:worker_threads';
import { allowBlocking } from '../concurrency.js';
import { type CallerFlags, setCallerFlags } from '../errors.js';
import { type Folders, performData, performFunction } from './perform.js';
import type { DataTask, FileFunction, Job, Outcome } from './task.js';
import type { Access } from './task-access.js';
import { joinLine, type LineAddress } from './thread-line.js';

/** A task that can cross to a thread. */
export type ThreadTask = DataTask | { readonly module: string; readonly data?: unknown };

/** What a thread is told once, for all its jobs. */
export interface ThreadSettings {
  /** For the jobs that bring none. A list of stations is too long to send with each. */
  readonly task?: ThreadTask;
  readonly folders?: Folders;
  /** They count where a job brings none. */
  readonly access?: Omit<Access, 'credentials'>;
  readonly line?: LineAddress;
  readonly flags?: CallerFlags;
}

/** A job for a thread. */
export interface ThreadJob extends Job {
  readonly task?: ThreadTask;
}

/** After this long a thread reports what it has done, which a kill would otherwise lose. */
const REPORT_MS = 50;

let line: ReturnType<typeof joinLine> | undefined;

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
  line ??= settings.line && joinLine(settings.line);
  const access = { ...settings.access, ...(line?.credentials && { credentials: line.credentials }) };
  if (!('module' in task)) {
    allowBlocking();
    return performData(job, task, { folders: settings.folders, access, signal: line?.signal });
  }
  const { default: run } = (await import(task.module)) as { default: FileFunction };
  // Each call gets data of its own, so that none sees what another has changed.
  return performFunction(job, run, structuredClone(task.data), access);
}
