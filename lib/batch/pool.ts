import { join } from 'node:path';
import { Piscina } from 'piscina';
import { PACKAGE_ROOT } from '../addon.js';
import { forEachConcurrently, onAbort } from '../concurrency.js';
import { callerFlags, NetcdfError } from '../errors.js';
import { failureOf } from './perform.js';
import { withPrefetch } from './prefetch.js';
import type { Outcome, Runner } from './task.js';
import type { ThreadJob, ThreadSettings, ThreadTask } from './thread.js';

/**
 * Threads that each do one job at a time. They run JavaScript; reading and decoding go to the addon's one pool, which
 * the whole process shares, so the two never add up to more busy threads than a few more than the cores.
 */
export class JobPool {
  readonly #piscina: Piscina<ThreadJob, Outcome>;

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

  run(job: ThreadJob): Promise<Outcome> {
    return this.#piscina.run(job).catch((error) => failureOf(job, error));
  }

  /** Stops at once, whatever is under way. */
  close(): Promise<void> {
    return this.#piscina.destroy();
  }
}

/** Runs jobs in threads on this machine. */
export function poolRunner(task: ThreadTask, threads: number): Runner {
  return async (jobs, report, signal) => {
    checkCloneable(task);
    const pool = new JobPool(Math.min(threads, jobs.length), { task });
    const stop = () => pool.close();
    const stopListening = onAbort(signal, stop);
    try {
      await forEachConcurrently(withPrefetch(jobs, signal), 2 * threads, async (job) => {
        const outcome = await pool.run({ input: job.input, output: job.output });
        if (!(outcome.error && signal?.aborted)) report(job, outcome);
      });
    } finally {
      stopListening();
      await stop();
    }
  };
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
