import { throwIfAborted } from '../errors.js';
import { runSync, type Steps } from '../steps.js';
import { BackgroundWork } from './background-work.js';

/**
 * Runs one call's work at a time, in the order of the calls. A blocking call first finishes the awaited ones before
 * it, so no two ever share a chunk. Every step of the work must be one that a blocking caller can take over
 * while it is awaited, as a job and a pause are.
 */
export class WorkQueue {
  readonly #waiting = new Set<BackgroundWork>();
  /** Resolves when the latest awaited call has ended. */
  #latest: Promise<unknown> = Promise.resolve();

  /** Whether no awaited call is under way. */
  get isIdle(): boolean {
    return this.#waiting.size === 0;
  }

  runSync(work: Steps): void {
    this.drain();
    runSync(work);
  }

  run(work: Steps, signal: AbortSignal | undefined): Promise<void> {
    const item = new BackgroundWork(unlessAborted(work, signal));
    const isFirst = this.#waiting.size === 0;
    this.#waiting.add(item);
    const running = isFirst ? item.run(signal) : this.#latest.then(() => item.run(signal));
    const ended = running.finally(() => this.#waiting.delete(item));
    this.#latest = ended.catch(() => {});
    return ended;
  }

  /** Blocks until all awaited work has ended. Its errors go to its own promises. */
  drain(): void {
    for (const item of this.#waiting) {
      item.finish();
      this.#waiting.delete(item);
    }
  }
}

function* unlessAborted(work: Steps, signal: AbortSignal | undefined): Steps {
  throwIfAborted(signal);
  yield* work;
}
