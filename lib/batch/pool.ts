import { join } from 'node:path';
import { Piscina } from 'piscina';
import { PACKAGE_ROOT } from '../addon.js';
import { forEachConcurrently } from '../concurrency.js';
import { failureOf } from './perform.js';
import type { Outcome, Runner } from './task.js';
import type { ThreadJob } from './thread.js';

/**
 * Threads that each do one job at a time. They run JavaScript; reading and decoding go to the addon's one pool, which
 * the whole process shares, so the two never add up to more busy threads than a few more than the cores.
 */
export class JobPool {
  readonly #piscina: Piscina<ThreadJob, Outcome>;

  constructor(threads: number, env: Record<string, string> = {}) {
    this.#piscina = new Piscina({
      filename: join(PACKAGE_ROOT, 'dist/batch-thread.js'),
      minThreads: threads,
      maxThreads: threads,
      // A thread that blocks between jobs would never run the finalizers that free a job's buffers.
      atomics: 'disabled',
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
export function poolRunner(task: ThreadJob['task'], threads: number): Runner {
  return async (jobs, report, signal) => {
    const pool = new JobPool(Math.min(threads, jobs.length));
    const stop = () => pool.close();
    signal?.addEventListener('abort', stop);
    try {
      await forEachConcurrently(jobs, 2 * threads, async (job) => {
        const outcome = signal?.aborted ? undefined : await pool.run({ input: job.input, output: job.output, task });
        if (outcome && !(outcome.error && signal?.aborted)) report(job, outcome);
      });
    } finally {
      signal?.removeEventListener('abort', stop);
      await stop();
    }
  };
}
