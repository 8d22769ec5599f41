import { throwIfAborted } from '../errors.js';

/** Something that waits on a disk, in both of its forms. */
export interface Step<T> {
  sync(): T;
  async(signal: AbortSignal | undefined): Promise<T>;
}

/** Work that is written once, as a generator, and runs either on this thread or without blocking it. */
export type Steps<T> = Generator<Step<unknown>, T, unknown>;

/** Takes one step. */
export function* step<T>(sync: Step<T>['sync'], async: Step<T>['async']): Steps<T> {
  return (yield { sync, async }) as T;
}

/** Takes a step that waits on nothing. */
export function atOnce<T>(work: () => T): Steps<T> {
  return step(work, async () => work());
}

/** Runs work on this thread. */
export function runSync<T>(steps: Steps<T>): T {
  let next = steps.next();
  while (!next.done) {
    let result: unknown;
    try {
      result = next.value.sync();
    } catch (error) {
      next = steps.throw(error);
      continue;
    }
    next = steps.next(result);
  }
  return next.value;
}

/** Runs work without blocking. An abort is thrown inside it, so that it closes what it has opened. */
export async function run<T>(steps: Steps<T>, signal?: AbortSignal): Promise<T> {
  const take = async (wanted: Step<unknown>) => {
    throwIfAborted(signal);
    return wanted.async(signal);
  };
  let next = steps.next();
  while (!next.done) {
    next = await take(next.value).then(
      (result) => steps.next(result),
      (error) => steps.throw(error),
    );
  }
  return next.value;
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
    for (let start = 0; start < items.length; start += AT_ONCE) {
      const batch = items.slice(start, start + AT_ONCE);
      const outcomes = await Promise.allSettled(batch.map((item) => run(work(item), signal)));
      for (const [n, outcome] of outcomes.entries()) {
        if (outcome.status === 'rejected') throw outcome.reason;
        take?.(outcome.value, batch[n]);
      }
    }
  };
  yield* step(() => {
    for (const item of items) {
      const result = runSync(work(item));
      take?.(result, item);
    }
  }, settle);
}

/** Lets a limited number of asynchronous callers through at a time. One that blocks the thread never waits. */
export class Gate {
  #free: number;
  readonly #waiting = new Set<() => void>();

  constructor(width: number) {
    this.#free = width;
  }

  *around<T>(steps: Steps<T>): Steps<T> {
    return yield* step(
      () => runSync(steps),
      async (signal) => {
        if (this.#free > 0) this.#free--;
        else await new Promise<void>((enter) => this.#waiting.add(enter));
        return run(steps, signal).finally(() => this.#leave());
      },
    );
  }

  #leave(): void {
    const [next] = this.#waiting;
    if (this.#waiting.delete(next)) next();
    else this.#free++;
  }
}
