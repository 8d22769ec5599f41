import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Queue } from 'bullmq';
import { forEachConcurrently } from '../concurrency.js';
import { inContext, NetcdfError } from '../errors.js';
import { withoutSecrets } from '../source/location.js';
import { failureOf } from './perform.js';
import type { PlannedJob } from './plan.js';
import { connect, DEFAULT_QUEUE, type QueuedJob } from './redis.js';
import type { DataTask, Outcome, Runner } from './task.js';

const JOBS_PER_REQUEST = 500;
const POLL_MS = 100;
/** After this long without a result, what is left is submitted again, in case Redis has lost it. */
const RESUBMIT_MS = 30_000;

/** Puts jobs on a BullMQ queue and follows them. */
export function queueRunner(task: DataTask, url: string, name = DEFAULT_QUEUE): Runner {
  return async (jobs, report, signal) => {
    const { bullmq, connection } = await connect(url);
    const queue = new bullmq.Queue<QueuedJob, Outcome>(name, { connection });
    queue.on('error', () => {});
    const stopped = new Promise<void>((resolve) => signal?.addEventListener('abort', () => resolve(), { once: true }));
    try {
      await Promise.race([new Follower(queue, task, jobs, report).run(signal), stopped]);
    } catch (error) {
      throw inContext(error, { location: withoutSecrets(url) });
    } finally {
      connection.disconnect();
    }
  };
}

/**
 * A job's key is its id, so submitting it again adds nothing, and its result stays in Redis until it has been taken.
 * A batch that was stopped can therefore pick up what the workers did meanwhile.
 */
class Follower<J extends PlannedJob> {
  readonly #left: Map<string, J>;

  constructor(
    private readonly queue: Queue<QueuedJob, Outcome>,
    private readonly task: DataTask,
    jobs: readonly J[],
    private readonly report: (job: J, outcome: Outcome) => void,
  ) {
    this.#left = new Map(jobs.map((job) => [`job-${job.key}`, job]));
  }

  async run(signal?: AbortSignal): Promise<void> {
    // An old failure deserves another attempt, and an old output may have been deleted since.
    await this.#takeResults((job, { error }) => !error && existsSync(job.output));
    let lastNews = Number.NEGATIVE_INFINITY;
    while (this.#left.size > 0 && !signal?.aborted) {
      const isSilent = Date.now() - lastNews > RESUBMIT_MS;
      if (isSilent) await this.#submit();
      const before = this.#left.size;
      await sleep(POLL_MS);
      await this.#takeResults(() => !signal?.aborted);
      if (isSilent || this.#left.size < before) lastNews = Date.now();
    }
  }

  async #submit(): Promise<void> {
    const entries = [...this.#left];
    for (let start = 0; start < entries.length; start += JOBS_PER_REQUEST) {
      const part = entries.slice(start, start + JOBS_PER_REQUEST);
      const data = ({ input, output }: J): QueuedJob => ({ version: 1, input, output, task: this.task });
      await this.queue.addBulk(part.map(([jobId, job]) => ({ name: 'file', data: data(job), opts: { jobId } })));
    }
  }

  async #takeResults(counts: (job: J, outcome: Outcome) => boolean): Promise<void> {
    const ended = await this.queue.getRanges(['completed', 'failed'], 0, -1);
    await forEachConcurrently(
      ended.filter((id) => this.#left.has(id)),
      32,
      async (id) => {
        const job = this.#left.get(id) as J;
        const queued = await this.queue.getJob(id);
        if (!queued) return;
        const outcome =
          queued.returnvalue ?? failureOf(job, new NetcdfError('IO', `no worker finished it: ${queued.failedReason}`));
        if (counts(job, outcome) && this.#left.delete(id)) this.report(job, outcome);
        await queued.remove();
      },
    );
  }
}
