import { once } from 'node:events';
import { join } from 'node:path';
import { NetcdfError } from '../errors.js';
import { isUrl, outputLocation } from '../io/location.js';
import { getThreadCount } from '../threads.js';
import { type Folders, failureOf } from './perform.js';
import { JobPool } from './pool.js';
import { type QueuedJob, taskOf } from './queued-job.js';
import { connect, queueAddress } from './redis.js';
import type { Job, Outcome } from './task.js';
import { type Access, accessOf } from './task-access.js';
import { WorkerFolders } from './worker-folders.js';

/** A file that takes down this many workers is given up. */
const MAX_LOST_ATTEMPTS = 2;

/** What a worker may do, and where it finds its work. */
export interface WorkerSettings extends Folders, Omit<Access, 'credentials'> {
  readonly queue: string;
  readonly queueName?: string;
  readonly jobs?: number;
  /** How long after a worker has died its jobs go to another. */
  readonly leaseSeconds: number;
  onReady(): void;
  onOutcome(job: Job, outcome: Outcome): void;
  onError(message: string): void;
}

/** Does jobs from a queue until the signal fires, and then finishes those that it has. */
export async function work(settings: WorkerSettings, signal: AbortSignal): Promise<void> {
  const { jobs = getThreadCount() } = settings;
  const { url, name } = queueAddress(settings.queue, settings.queueName);
  const folders = {
    read: new WorkerFolders(settings.read).folders,
    write: new WorkerFolders(settings.write.map(outputLocation)).folders,
  };
  const { bullmq, connection } = await connect(url);
  const local = folders.write.find((folder) => !isUrl(folder));
  const cache = process.env.NETCDF_CACHE_FOLDER ?? (local && join(local, '.netcdf-cache'));
  // Jobs run in threads, so that this one is always free to renew their leases.
  const pool = new JobPool(jobs, { folders, access: accessOf(settings) }, cache ? { NETCDF_CACHE_FOLDER: cache } : {});
  const perform = async ({ data }: { data: Partial<QueuedJob> | undefined }): Promise<Outcome> => {
    const job = { input: String(data?.input), output: String(data?.output) };
    const task = taskOf(data);
    const outcome = task
      ? await pool.run({ ...job, task })
      : failureOf(job, new NetcdfError('UNSUPPORTED', 'the job is not an extract or a copy that this worker knows'));
    settings.onOutcome(job, outcome);
    return outcome;
  };
  const lease = settings.leaseSeconds * 1000;
  const options = {
    connection,
    concurrency: jobs,
    lockDuration: lease,
    stalledInterval: lease,
    maxStalledCount: MAX_LOST_ATTEMPTS,
  };
  try {
    const worker = new bullmq.Worker<QueuedJob, Outcome>(name, perform, options);
    worker.on('error', (error) => settings.onError(error.message));
    await worker.waitUntilReady();
    settings.onReady();
    if (!signal.aborted) await once(signal, 'abort');
    await worker.close(connection.status !== 'ready');
  } finally {
    connection.disconnect();
    await pool.close();
  }
}
