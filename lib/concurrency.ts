import { setImmediate } from 'node:timers';

/** Runs `work` on each item, `width` at a time. After a failure it starts no more, and waits for the rest to end. */
export async function forEachConcurrently<T>(
  items: Iterable<T>,
  width: number,
  work: (item: T) => Promise<void>,
): Promise<void> {
  const iterator = items[Symbol.iterator]();
  const failures: unknown[] = [];
  const lane = async () => {
    try {
      for (let next = iterator.next(); !next.done && failures.length === 0; next = iterator.next())
        await work(next.value);
    } catch (error) {
      failures.push(error);
    }
  };
  await Promise.all(Array.from({ length: width }, lane));
  if (failures.length > 0) throw failures[0];
}

/** Lets at most a fixed number of calls run at once; the others wait their turn. */
export class Limiter {
  #free: number;
  readonly #waiting: (() => void)[] = [];

  constructor(width: number) {
    this.#free = width;
  }

  async run<T>(call: () => Promise<T>): Promise<T> {
    if (this.#free > 0) this.#free--;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await call();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#free++;
    }
  }
}

/** Up to this many bytes move in less time than it takes to hand them to another thread and back. */
const BRIEF_BYTES = 2 ** 18;
let isBlockingAllowed = false;

/** Declares that nothing else waits for this thread's event loop, as in a batch. */
export function allowBlocking(): void {
  isBlockingAllowed = true;
}

/** Whether an asynchronous call that moves this many bytes may do so at once, on this thread. */
export function mayBlock(bytes = 0): boolean {
  return isBlockingAllowed && bytes <= BRIEF_BYTES;
}

/** How long awaited work may keep timers, sockets and signals waiting. */
export const LONGEST_TURN_MS = 10;
let lastTurn = 0;

/** A clock in milliseconds. Not `performance.now`, whose module takes a millisecond to load. */
export function now(): number {
  return process.uptime() * 1000;
}

/** Whether awaited work should let the event loop turn before it goes on. */
export function isTurnDue(): boolean {
  return now() - lastTurn >= LONGEST_TURN_MS;
}

let coming: Promise<void> | undefined;

/** Lets the event loop turn. Callers that wait together share the time until the next turn is due. */
export function giveTurn(): Promise<void> {
  coming ??= new Promise((resolve) => setImmediate(resolve)).then(() => {
    coming = undefined;
    lastTurn = now();
  });
  return coming;
}

const abortListeners = new WeakMap<AbortSignal, { readonly all: Set<() => void>; readonly fire: () => void }>();

/**
 * Calls `listener` if the signal fires from now on, and returns the function that ends this. However many reads share
 * a signal, it gets one listener, since Node warns of a leak at the eleventh.
 */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  if (!signal) return () => {};
  const all = abortListeners.get(signal)?.all ?? new Set();
  const fire =
    abortListeners.get(signal)?.fire ??
    (() => {
      for (const each of all) each();
    });
  abortListeners.set(signal, { all, fire });
  if (all.size === 0) signal.addEventListener('abort', fire);
  all.add(listener);
  return () => {
    if (all.delete(listener) && all.size === 0) signal.removeEventListener('abort', fire);
  };
}
