// What the helper of a `BlockingBucket` runs.
import { workerData } from 'node:worker_threads';
import { inContext, setCallerFlags } from '../../errors.js';
import type { Errand, ErrandResult, Line } from './blocking-bucket.js';
import { Bucket } from './bucket.js';

/** Does errands until the process ends. */
export function serve(): void {
  const { port, done } = workerData as Line;
  const wake = () => {
    Atomics.store(done, 0, 1);
    Atomics.notify(done, 0);
  };
  port.on('message', async (errand: Errand) => {
    port.postMessage(await resultOf(errand));
    wake();
  });
  wake();
}

async function resultOf({ address, options, call, flags }: Errand): Promise<ErrandResult> {
  try {
    setCallerFlags(flags);
    return { reply: await new Bucket(address, options).send(call) };
  } catch (error) {
    const { code, reason, location, cause } = inContext(error, {});
    return { code, reason, location, cause: cause instanceof Error ? undefined : cause };
  }
}
