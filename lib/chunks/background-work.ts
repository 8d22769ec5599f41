import { run, runSync, type Step, type Steps } from '../steps.js';
import { JobStep } from './chunk-job.js';

/**
 * Work that goes on while its caller does something else, and that can be finished later without the event loop.
 * It keeps its place in the steps, so that `runSync` can take over wherever `start` or `run` has got to.
 */
export class BackgroundWork {
  readonly #work: Steps;
  /** The step that is due or under way; absent before the work begins and after it ends. */
  #step: Step<unknown> | undefined;
  /** How often the work has been resumed. */
  #turn = 0;
  #failure: { readonly error: unknown } | undefined;

  constructor(work: Steps) {
    this.#work = work;
  }

  /**
   * Does the work, blocking, as far as its first job, and leaves that job running on the addon's threads. It throws
   * if the work has failed by then.
   */
  start(): this {
    runSync(this.#remaining(true));
    this.#throwIfFailed();
    return this;
  }

  /** Does the work without blocking. `runSync` may take over only if every step is a job or a pause. */
  async run(signal: AbortSignal | undefined): Promise<void> {
    await run(this.#remaining(), signal);
    this.#throwIfFailed();
  }

  /** Finishes the work, blocking, and throws if it has failed. */
  runSync(): void {
    this.finish();
    this.#throwIfFailed();
  }

  /** The same, but a failure is kept for the other callers. */
  finish(): void {
    runSync(this.#remaining());
  }

  /** Stops the job that `start` left running, and returns once no thread works on it. */
  abandon(): void {
    if (this.#step instanceof JobStep) this.#step.abort();
    this.finish();
  }

  *#remaining(leavesJobRunning = false): Steps {
    if (this.#turn === 0) this.#resume(() => this.#work.next());
    while (this.#step) {
      const turn = this.#turn;
      let resume: () => IteratorResult<Step<unknown>>;
      try {
        if (leavesJobRunning && this.#step instanceof JobStep) return this.#step.start();
        const result = yield this.#step;
        resume = () => this.#work.next(result);
      } catch (error) {
        resume = () => this.#work.throw(error);
      }
      // A blocking caller may have finished this step, and all the others, while it was awaited.
      if (turn === this.#turn) this.#resume(resume);
    }
  }

  #resume(resume: () => IteratorResult<Step<unknown>>): void {
    this.#turn++;
    this.#step = undefined;
    try {
      const state = resume();
      if (!state.done) this.#step = state.value;
    } catch (error) {
      this.#failure = { error };
    }
  }

  #throwIfFailed(): void {
    if (this.#failure) throw this.#failure.error;
  }
}
