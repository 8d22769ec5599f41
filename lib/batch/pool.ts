import { join } from 'node:path';
import { Piscina } from 'piscina';
import { PACKAGE_ROOT } from '../addon.js';
import { forEachConcurrently, onAbort } from '../concurrency.js';
import { callerFlags, NetcdfError } from '../errors.js';
import { isInBucket } from '../io/location.js';
import { jobsInOrder } from './job-order.js';
import { failureOf } from './perform.js';
import type { Outcome, PlannedJob, Runner } from './task.js';
import type { Access } from './task-access.js';
import type { ThreadJob, ThreadSettings, ThreadTask } from './thread.js';
import { openLine } from './thread-line.js';

/** A message to a thread and back costs a fifth of a small file's work, so quick jobs travel together. */
const MAX_JOBS_PER_MESSAGE = 16;
/** After an abort, threads get this long to report the outputs that they have finished, so that those are recorded. */
const LAST_REPORTS_MS = 500;
/** And this long if they also have uploads to remove. */
const LAST_CALLS_MS = 12_000;

/**
 * Threads that each do one job at a time. They run JavaScript; reading and decoding go to the addon's one pool, which
 * the whole process shares, so the two never add up to more busy threads than a few more than the cores.
 */
export class JobPool {
  readonly #piscina: Piscina<readonly ThreadJob[], Outcome[]>;
  #isClosed = false;

  constructor(threads: number, settings: Omit<ThreadSettings, 'flags'>, env: Record<string, string> = {}) {
    this.#piscina = new Piscina({
      filename: join(PACKAGE_ROOT, 'dist/batch-thread.js'),
      minThreads: threads,
      maxThreads: threads,
      // A thread that blocks between jobs would never run the finalizers that free a job's buffers.
      atomics: 'disabled',
      workerData: { ...settings, flags: callerFlags() },
      env: { ...(process.env as Record<string, string>), ...env },
    });
    // A thread that dies fails its job, and is replaced.
    this.#piscina.on('error', () => {});
  }

  async run(job: ThreadJob): Promise<Outcome> {
    return (await this.runSome([job]))[0];
  }

  /** Does the first of the jobs, and as many more as are soon done. One that ends its thread fails alone. */
  runSome(jobs: readonly ThreadJob[]): Promise<Outcome[]> {
    return this.#piscina
      .run(jobs)
      .catch((error) =>
        jobs.length > 1 && !this.#isClosed ? this.runSome(jobs.slice(0, 1)) : [failureOf(jobs[0], error)],
      );
  }

  /** Stops at once, whatever is under way. */
  close(): Promise<void> {
    this.#isClosed = true;
    return this.#piscina.destroy();
  }
}

/** Runs jobs in threads on this machine. */
export function poolRunner(task: ThreadTask, threads: number, { credentials, ...access }: Access): Runner {
  return async (jobs, report, signal) => {
    checkCloneable(task);
    const uploads = isInBucket(jobs.at(0).output);
    const line = credentials || uploads ? openLine(credentials, uploads ? signal : undefined) : undefined;
    const pool = new JobPool(Math.min(threads, jobs.length), { task, access, line: line?.address });
    const stop = () => pool.close();
    let deadline: NodeJS.Timeout | undefined;
    const stopListening = onAbort(signal, () => {
      deadline = setTimeout(stop, 'module' in task ? 0 : uploads ? LAST_CALLS_MS : LAST_REPORTS_MS);
    });
    // Each thread has a second message waiting. A user's function is never run twice, so its jobs travel alone.
    const lanes = 2 * threads;
    const groups = groupsOf(jobsInOrder(jobs, signal), jobs.length, lanes, 'module' in task ? 1 : MAX_JOBS_PER_MESSAGE);
    try {
      await forEachConcurrently(groups, lanes, async (group) => {
        while (group.length > 0 && !signal?.aborted) {
          for (const outcome of await pool.runSome(group)) {
            const job = group.shift() as PlannedJob;
            if (!(outcome.error && signal?.aborted)) report(job, outcome);
          }
        }
      });
    } finally {
      stopListening();
      clearTimeout(deadline);
      line?.close();
      await stop();
    }
  };
}

/** Groups shrink towards the end, so that the threads finish together however long a job takes. */
function* groupsOf<T>(items: Iterable<T>, count: number, lanes: number, largest: number): Generator<T[]> {
  let left = count;
  let group: T[] = [];
  for (const item of items) {
    if (group.push(item) < Math.min(largest, --left / (4 * lanes))) continue;
    yield group;
    group = [];
  }
}

function checkCloneable(task: ThreadTask): void {
  try {
    structuredClone(task);
  } catch (cause) {
    throw new NetcdfError('INVALID_ARGUMENT', `a task for threads must be plain data: ${(cause as Error).message}`, {
      cause,
    });
  }
}
