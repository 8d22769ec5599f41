// A request that is broken off may still take effect, and then after whatever was done to clean up.
import { onAbort } from '../../../concurrency.js';
import { run, runSync, type Steps, step } from '../../../steps.js';

/** How long an abort waits for a call whose outcome must be known. */
const GRACE_MS = 5000;

/** Work that is stopped by this signal, if by any, and not by that of the work around it. */
export function stoppedBy<T>(signal: AbortSignal | undefined, work: Steps<T>): Steps<T> {
  return step(
    () => runSync(work),
    () => run(work, signal),
  );
}

/** Work that a signal stops only after a while. By default the signal is that of the work around it. */
export function stoppedLate<T>(work: Steps<T>, own?: AbortSignal): Steps<T> {
  const runLate = (signal: AbortSignal | undefined) => {
    const late = new AbortController();
    const startClock = () => void setTimeout(() => late.abort(signal?.reason), GRACE_MS).unref();
    const stopListening = onAbort(signal, startClock);
    if (signal?.aborted) startClock();
    return run(work, late.signal).finally(stopListening);
  };
  return step(
    () => runSync(work),
    (signal) => runLate(own ?? signal),
  );
}
