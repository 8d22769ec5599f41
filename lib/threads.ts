import { addon } from './addon.js';
import { invalidArgument } from './errors.js';

const MAX_THREADS = 1024;

/** How many threads a bulk call may use. */
export function getThreadCount(): number {
  return addon().threadCount();
}

/** Sizes the pool that the whole process shares; 0 goes back to the cores that the process may use. */
export function setThreadCount(count: number): void {
  if (!Number.isInteger(count) || count < 0 || count > MAX_THREADS) {
    throw invalidArgument('count', `a whole number from 0 to ${MAX_THREADS}`, count);
  }
  addon().setThreadCount(count);
}
