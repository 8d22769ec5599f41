import type { Redis } from 'ioredis';
import { invalidArgument, NetcdfError } from '../errors.js';
import { withoutSecrets } from '../source/location.js';
import type { DataTask, Job } from './task.js';

/** The queue that a batch and its workers use unless they name another. */
export const DEFAULT_QUEUE = 'netcdf';

/** What a job on the queue carries. */
export interface QueuedJob extends Job {
  readonly version: 1;
  readonly task: DataTask;
}

/** BullMQ, and a connection for it. A server that cannot be reached at first is an error; later it is waited for. */
export async function connect(url: string): Promise<{ bullmq: typeof import('bullmq'); connection: Redis }> {
  const location = withoutSecrets(url);
  if (!/^rediss?:\/\//.test(url)) throw invalidArgument('the queue', 'a redis:// or rediss:// URL', location);
  const [bullmq, { Redis }] = await Promise.all([import('bullmq'), import('ioredis')]).catch((cause) => {
    throw new NetcdfError('UNSUPPORTED', 'a queue needs two more packages: npm install bullmq ioredis', { cause });
  });
  const connection = new Redis(url, { lazyConnect: true, maxRetriesPerRequest: null });
  let reason = '';
  connection.on('error', (error: Error) => {
    reason = error.message;
  });
  await connection.connect().catch(() => {
    connection.disconnect();
    throw new NetcdfError('IO', `cannot reach the queue: ${reason}`, { location });
  });
  return { bullmq, connection };
}
