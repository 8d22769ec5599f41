import { forEachConcurrently, giveTurn, isTurnDue, type Limiter } from './concurrency.js';
import { invalidArgument, NetcdfError, throwIfAborted } from './errors.js';

/** Something slow, in its blocking and its awaited form. */
export interface Step<T> {
  runSync(): T;
  run(signal: AbortSignal | undefined): Promise<T>;
}

/**
 * Work that is written once and run either way, blocking or awaited. It is a generator that uses `yield*` where an
 * asynchronous function would use `await`, and `T` is what it returns.
 */
export type Steps<T = void, S extends Step<unknown> = Step<unknown>> = Generator<S, T, unknown>;

/** Takes a step inside a piece of work: `const result = yield* perform(step)`. */
export function* perform<T>(step: Step<T>): Steps<T> {
  return (yield step) as T;
}

/**
 * Waits for something inside a generator: `const text = yield* step(() => readFileSync(path), () => readFile(path))`.
 * Blocking work calls `runSync`, and awaited work calls `run`.
 */
export function step<T>(runSync: () => T, run: (signal: AbortSignal | undefined) => Promise<T>): Steps<T> {
  return perform({ runSync, run });
}

/** Takes a step that waits on nothing. */
export function atOnce<T>(work: () => T): Steps<T> {
  return step(work, async () => work());
}

/** Tells whether the event loop has turned. */
const TURN: Step<boolean> = { runSync: () => false, run: () => giveTurn().then(() => true) };

/** `yield* pause()` in a long computation lets awaited work turn the event loop, and be aborted, every 10 ms. */
export function* pause(): Steps {
  // Other work that waited for the same turn may have used up the time.
  while (isTurnDue()) if (!(yield TURN)) return;
}

/** The first state of some work. An asynchronous generator would never seem to end. */
function start<T>(work: Steps<T>): IteratorResult<Step<unknown>, T> {
  if (typeof work?.[Symbol.iterator] === 'function' && typeof work.throw === 'function') return work.next();
  throw invalidArgument('work', 'a generator, as a call of a function* gives', work);
}

function checked(yielded: Step<unknown>): Step<unknown> {
  if (typeof yielded?.run === 'function') return yielded;
  throw new NetcdfError(
    'INVALID_ARGUMENT',
    'a generator has yielded something that is no step; write yield*, not yield',
  );
}

/** Does the work, blocking. */
export function runSync<T>(work: Steps<T>): T {
  let state = start(work);
  while (!state.done) {
    let result: unknown;
    try {
      result = checked(state.value).runSync();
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
  let state = start(work);
  while (!state.done) {
    let result: unknown;
    try {
      throwIfAborted(signal);
      result = await checked(state.value).run(signal);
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
 * It fails as the first item to fail in that order does, and never while other work is still under way.
 */
export function forEachTogether<Item, T>(
  items: readonly Item[],
  work: (item: Item) => Steps<T>,
  take?: (result: T, item: Item) => void,
): Steps {
  return forEachAtOnce(AT_ONCE, items, work, take);
}

/** `forEachTogether`, with this many items under way. */
export function forEachAtOnce<Item, T>(
  width: number,
  items: readonly Item[],
  work: (item: Item) => Steps<T>,
  take?: (result: T, item: Item) => void,
): Steps {
  const inTurn = () => {
    for (const item of items) {
      const result = runSync(work(item));
      take?.(result, item);
    }
  };
  const together = async (signal: AbortSignal | undefined) => {
    const results = new Map<number, T>();
    const failures = new Map<number, unknown>();
    let taken = 0;
    const finish = async (index: number) => {
      let current = index;
      try {
        while (isTurnDue()) await giveTurn();
        results.set(index, await run(work(items[index]), signal));
        for (; results.has(taken); taken++) {
          current = taken;
          const result = results.get(taken) as T;
          results.delete(taken);
          take?.(result, items[taken]);
        }
      } catch (error) {
        failures.set(current, error);
        throw error;
      }
    };
    await forEachConcurrently(items.keys(), Math.min(width, items.length), finish).catch(() => {
      throw failures.get(taken);
    });
  };
  return step(inTurn, together);
}

/** Does work within a limit on asynchronous callers. One that blocks the thread never waits. */
export function within<T>(limiter: Limiter, work: Steps<T>): Steps<T> {
  return step(
    () => runSync(work),
    (signal) => limiter.run(() => run(work, signal)),
  );
}
