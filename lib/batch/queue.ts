import { setTimeout as sleep } from 'node:timers/promises';
import type { Queue } from 'bullmq';
import { forEachConcurrently, onAbort } from '../concurrency.js';
import { inContext, NetcdfError } from '../errors.js';
import { statsOf } from '../io/local/file-stats.js';
import { withoutSecrets } from '../io/location.js';
import { pause, run, type Steps } from '../steps.js';
import { deliverWarning } from '../warnings.js';
import { DigestMap } from './digest-map.js';
import { failureOf } from './perform.js';
import { refusalToQueue } from './queued-input.js';
import { type QueuedJob, queuedTask } from './queued-job.js';
import { connect, type QueueAddress } from './redis.js';
import { outputStamp } from './stamps.js';
import type { DataTask, JobList, Outcome, PlannedJob, Report, Runner } from './task.js';
import { type Access, withAccess } from './task-access.js';

const JOBS_PER_REQUEST = 200;
const POLL_MS = 100;
/** After this long without a result, what is left is submitted again, in case Redis has lost it. */
const RESUBMIT_MS = 30_000;

/**
 * Puts jobs on a BullMQ queue and follows them.
 * @param force - results that are already on the queue do not count
 */
export function queueRunner(task: DataTask, access: Access, { url, name }: QueueAddress, force = false): Runner {
  const { headers = {}, credentials, ...others } = access;
  if (credentials) {
    const reason =
      'a credentials function cannot go on a queue; give each worker, and this process, AWS_* variables or a profile';
    throw new NetcdfError('INVALID_ARGUMENT', reason);
  }
  if (Object.keys(headers).length > 0)
    deliverWarning(
      'headers are not put on a queue, where others could read them; give each worker --header',
      undefined,
    );
  const content = queuedTask(withAccess(task, others));
  return async (jobs, report, signal) => {
    const { bullmq, connection } = await connect(url);
    let stopListening = () => {};
    const stopped = new Promise<void>((resolve) => {
      stopListening = onAbort(signal, resolve);
    });
    try {
      const queue = new bullmq.Queue<QueuedJob, Outcome>(name, { connection });
      queue.on('error', () => {});
      await Promise.race([new Follower(queue, content, jobs, report, signal).follow(force), stopped]);
    } catch (error) {
      throw inContext(error, { location: withoutSecrets(url) });
    } finally {
      stopListening();
      connection.disconnect();
    }
  };
}

const idOf = ({ key }: PlannedJob) => `job-${key}`;

/** Whether the output is still the one that a job wrote. Another task may have written it since, or a person. */
async function isIntact({ output }: PlannedJob, { stamp, error }: Outcome, finishedOn = 0): Promise<boolean> {
  if (stamp) return String(stamp) === String(await run(outputStamp(output, {})));
  const stats = statsOf(output);
  // Workers of version 0.1.0 give no stamp.
  return !error && stats !== undefined && Math.floor(stats.mtimeMs) <= finishedOn;
}

/**
 * A job's key is its id, so submitting it again adds nothing, and its result stays in Redis until it has been taken.
 * A batch that was stopped can therefore pick up what the workers did meanwhile.
 */
class Follower {
  readonly #numbers = new DigestMap();
  readonly #hasEnded: Uint8Array;
  #left: number;

  constructor(
    private readonly queue: Queue<QueuedJob, Outcome>,
    private readonly content: Pick<QueuedJob, 'version' | 'task'>,
    private readonly jobs: JobList,
    private readonly report: Report,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.#hasEnded = new Uint8Array(jobs.length);
    this.#left = jobs.length;
  }

  async follow(force: boolean): Promise<void> {
    await run(this.#numberJobs(), this.signal);
    // An old failure gets another attempt.
    await this.#takeResults(force ? async () => false : isIntact);
    let lastNews = Number.NEGATIVE_INFINITY;
    while (this.#left > 0 && !this.signal?.aborted) {
      const isSilent = Date.now() - lastNews > RESUBMIT_MS;
      if (isSilent) await this.#submit();
      const before = this.#left;
      await sleep(POLL_MS);
      await this.#takeResults(async () => true);
      if (isSilent || this.#left < before) lastNews = Date.now();
    }
  }

  *#numberJobs(): Steps {
    for (let n = 0; n < this.jobs.length; n++) {
      const job = this.jobs.at(n);
      const refusal = refusalToQueue(job.input);
      if (refusal) this.#end(n, job, failureOf(job, refusal));
      else this.#numbers.set(idOf(job), n);
      yield* pause();
    }
  }

  async #submit(): Promise<void> {
    for (let n = 0; n < this.jobs.length && !this.signal?.aborted; ) {
      const part: PlannedJob[] = [];
      for (; n < this.jobs.length && part.length < JOBS_PER_REQUEST; n++)
        if (!this.#hasEnded[n]) part.push(this.jobs.at(n));
      const data = ({ input, output }: PlannedJob): QueuedJob => ({ ...this.content, input, output });
      await this.queue.addBulk(part.map((job) => ({ name: 'file', data: data(job), opts: { jobId: idOf(job) } })));
    }
  }

  /** Goes through the results from the newest, so that neither ours nor other batches' removals hide one. */
  async #takeResults(counts: typeof isIntact): Promise<void> {
    for (const state of ['completed', 'failed'] as const) {
      for (let end = await this.queue.getJobCountByTypes(state); end > 0; end -= JOBS_PER_REQUEST) {
        const ids = await this.queue.getRanges([state], Math.max(0, end - JOBS_PER_REQUEST), end - 1, true);
        await forEachConcurrently(ids, 32, (id) => this.#takeResult(id, counts));
      }
    }
  }

  async #takeResult(id: string, counts: typeof isIntact): Promise<void> {
    const n = this.#numbers.get(id);
    if (n === undefined || this.#hasEnded[n]) return;
    const job = this.jobs.at(n);
    const queued = idOf(job) === id && (await this.queue.getJob(id));
    if (!queued || this.signal?.aborted) return;
    const outcome =
      queued.returnvalue ?? failureOf(job, new NetcdfError('IO', `no worker finished it: ${queued.failedReason}`));
    if (await counts(job, outcome, queued.finishedOn)) this.#end(n, job, outcome);
    await queued.remove();
  }

  #end(n: number, job: PlannedJob, outcome: Outcome): void {
    this.#hasEnded[n] = 1;
    this.#left--;
    this.report(job, outcome);
  }
}
