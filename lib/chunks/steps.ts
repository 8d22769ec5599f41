import { throwIfAborted } from '../errors.js';

/** Something slow, in its blocking and its awaited form. */
export interface Step<T> {
  runSync(): T;
  run(signal: AbortSignal | undefined): Promise<T>;
}

/** Work that is written once and run either way: a generator that yields each slow step and is sent its result. */
export type Work<T = void, S extends Step<unknown> = Step<unknown>> = Generator<S, T, unknown>;

/** Takes a step inside a piece of work: `const result = yield* perform(step)`. */
export function* perform<T>(step: Step<T>): Work<T> {
  return (yield step) as T;
}

/** Does the work, blocking. */
export function runSync<T>(work: Work<T>): T {
  let state = work.next();
  while (!state.done) {
    let result: unknown;
    try {
      result = state.value.runSync();
    } catch (error) {
      state = work.throw(error);
      continue;
    }
    state = work.next(result);
  }
  return state.value;
}

/** Does the work, leaving the event loop free during each step. */
export async function run<T>(work: Work<T>, signal: AbortSignal | undefined): Promise<T> {
  let state = work.next();
  while (!state.done) {
    let result: unknown;
    try {
      throwIfAborted(signal);
      result = await state.value.run(signal);
    } catch (error) {
      state = work.throw(error);
      continue;
    }
    state = work.next(result);
  }
  return state.value;
}
