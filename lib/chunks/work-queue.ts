import { throwIfAborted } from '../errors.js';
import { runSync, type Steps } from '../steps.js';
import type { JobStep } from './chunk-job.js';

/** Work whose only slow steps are the addon's, so that it can be finished synchronously at any point. */
export type JobWork = Steps<void, JobStep>;

interface Waiting {
  readonly work: JobWork;
  readonly signal: AbortSignal | undefined;
  readonly resolve: () => void;
  readonly reject: (error: unknown) => void;
  /** The step that is running on the pool. */
  step?: JobStep;
}

/**
 * Runs work one piece at a time, in the order of the calls. A synchronous call first finishes the asynchronous ones
 * before it, so no two ever share a chunk.
 */
export class WorkQueue {
  private readonly waiting: Waiting[] = [];

  runSync(work: JobWork): void {
    this.drain();
    runSync(work);
  }

  run(work: JobWork, signal: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.waiting.push({ work, signal, resolve, reject }) === 1) void this.pump();
    });
  }

  /** Blocks until all asynchronous work has ended. Its errors go to its own promises. */
  drain(): void {
    for (let item = this.waiting[0]; item; item = this.waiting[0]) {
      let failure: { error: unknown } | undefined;
      try {
        if (item.step) item.step.runSync();
        else throwIfAborted(item.signal);
      } catch (error) {
        failure = { error };
      }
      this.advance(item, failure);
    }
  }

  private async pump(): Promise<void> {
    for (let item = this.waiting[0]; item; item = this.waiting[0]) {
      let failure: { error: unknown } | undefined;
      try {
        throwIfAborted(item.signal);
        if (item.step) await item.step.run(item.signal);
      } catch (error) {
        failure = { error };
      }
      // A drain has taken over, and whatever was queued since has its own pump.
      if (item !== this.waiting[0]) return;
      this.advance(item, failure);
    }
  }

  /** Takes the first piece of work to its next step, or to its end. */
  private advance(item: Waiting, failure: { error: unknown } | undefined): void {
    try {
      const state = failure ? item.work.throw(failure.error) : item.work.next();
      if (!state.done) {
        item.step = state.value;
        return;
      }
      item.resolve();
    } catch (error) {
      item.reject(error);
    }
    this.waiting.shift();
  }
}
