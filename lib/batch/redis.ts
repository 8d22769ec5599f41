import type { Redis } from 'ioredis';
import { invalidArgument, NetcdfError } from '../errors.js';
import { withoutSecrets } from '../io/location.js';

/** The queue that a batch and its workers use unless they name another. */
const DEFAULT_QUEUE = 'netcdf';
const CONNECT_SECONDS = 10;

/** A Redis server, and the name of a queue on it. */
export interface QueueAddress {
  readonly url: string;
  readonly name: string;
}

/** Checks a caller's `queue` and `queueName`. */
export function queueAddress(url: string, name = DEFAULT_QUEUE): QueueAddress {
  if (typeof url !== 'string' || !/^rediss?:\/\//.test(url) || !URL.canParse(url))
    throw invalidArgument('queue', 'a redis:// or rediss:// URL', withoutSecrets(url));
  // ioredis would take anything else for database 0.
  if (!/^\d{1,9}$/.test(databaseOf(url)))
    throw invalidArgument('queue', 'a URL whose database is a number, as in redis://host/2', withoutSecrets(url));
  // BullMQ puts colons between the parts of its keys.
  if (typeof name !== 'string' || name === '' || name.includes(':'))
    throw invalidArgument('queueName', 'a name without a colon', name);
  return { url, name };
}

function databaseOf(url: string): string {
  const { pathname, searchParams } = new URL(url);
  return pathname.slice(1) || (searchParams.get('db') ?? '0');
}

/** BullMQ, and a connection for it. A server that cannot be reached at first is an error; later it is waited for. */
export async function connect(url: string): Promise<{ bullmq: typeof import('bullmq'); connection: Redis }> {
  const [bullmq, { Redis }] = await Promise.all([import('bullmq'), import('ioredis')]).catch((cause) => {
    throw new NetcdfError('UNSUPPORTED', 'a queue needs two more packages: npm install bullmq ioredis', { cause });
  });
  const connection = new Redis(url, { lazyConnect: true, maxRetriesPerRequest: null });
  try {
    await reach(connection, withoutSecrets(url));
    await selectDatabase(connection, url);
  } catch (error) {
    connection.disconnect();
    throw error;
  }
  return { bullmq, connection };
}

async function reach(connection: Redis, location: string): Promise<void> {
  let reason = 'it closed the connection';
  connection.on('error', (error: NodeJS.ErrnoException) => {
    reason = error.message || String(error.code);
  });
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise((_, reject) => {
    timer = setTimeout(() => {
      reason = `it did not answer as Redis within ${CONNECT_SECONDS} seconds`;
      reject();
    }, CONNECT_SECONDS * 1000);
  });
  try {
    await Promise.race([connection.connect(), silence]);
  } catch {
    throw new NetcdfError('IO', `cannot reach the queue: ${reason}`, { location });
  } finally {
    clearTimeout(timer);
  }
}

/** When its own attempt fails, ioredis carries on in database 0. */
async function selectDatabase(connection: Redis, url: string): Promise<void> {
  const database = Number(databaseOf(url));
  if (database === 0) return;
  await connection.select(database).catch((error: Error) => {
    const reason = `cannot use database ${database} of this server: ${error.message}`;
    throw new NetcdfError('NOT_FOUND', reason, { location: withoutSecrets(url) });
  });
}
