import { giveTurn, isTurnDue, type Limiter } from './concurrency.js';
import { throwIfAborted } from './errors.js';

/** Something slow, in its blocking and its awaited form. */
export interface Step<T> {
  runSync(): T;
  run(signal: AbortSignal | undefined): Promise<T>;
}

/** Work that is written once and run either way: a generator that yields each slow step and is sent its result. */
export type Steps<T = void, S extends Step<unknown> = Step<unknown>> = Generator<S, T, unknown>;

/** Takes a step inside a piece of work: `const result = yield* perform(step)`. */
export function* perform<T>(step: Step<T>): Steps<T> {
  return (yield step) as T;
}

/** Takes a step that is given as its two forms. */
export function step<T>(runSync: Step<T>['runSync'], run: Step<T>['run']): Steps<T> {
  return perform({ runSync, run });
}

/** Takes a step that waits on nothing. */
export function atOnce<T>(work: () => T): Steps<T> {
  return step(work, async () => work());
}

/** Tells whether the event loop has turned. */
const TURN: Step<boolean> = { runSync: () => false, run: () => giveTurn().then(() => true) };

/** A point in a long computation at which awaited work lets the event loop turn, if that is due. */
export function* pause(): Steps {
  // Other work that waited for the same turn may have used up the time.
  while (isTurnDue()) if (!(yield TURN)) return;
}

/** Does the work, blocking. */
export function runSync<T>(work: Steps<T>): T {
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

/** Does the work, leaving the event loop free. An abort is thrown inside it, so that it closes what it has opened. */
export async function run<T>(work: Steps<T>, signal?: AbortSignal): Promise<T> {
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

/** How many items an asynchronous `forEachTogether` has under way. */
const AT_ONCE = 16;

/**
 * Does work for each item, several at a time where it need not block, and takes the results in order.
 * It never fails while other work is still under way.
 */
export function* forEachTogether<Item, T>(
  items: readonly Item[],
  work: (item: Item) => Steps<T>,
  take?: (result: T, item: Item) => void,
): Steps<void> {
  const settle = async (signal: AbortSignal | undefined) => {
    const underWay: Promise<T>[] = [];
    let started = 0;
    try {
      for (const item of items) {
        while (underWay.length < AT_ONCE && started < items.length) {
          const result = run(work(items[started++]), signal);
          // A failure is reported when its turn comes.
          result.catch(() => {});
          underWay.push(result);
        }
        const result = await (underWay.shift() as Promise<T>);
        take?.(result, item);
        if (isTurnDue()) await giveTurn();
      }
    } finally {
      await Promise.allSettled(underWay);
    }
  };
  yield* step(() => {
    for (const item of items) {
      const result = runSync(work(item));
      take?.(result, item);
    }
  }, settle);
}

/** Does work within a limit on asynchronous callers. One that blocks the thread never waits. */
export function within<T>(limiter: Limiter, work: Steps<T>): Steps<T> {
  return step(
    () => runSync(work),
    (signal) => limiter.run(() => run(work, signal)),
  );
}
