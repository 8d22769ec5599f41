import type { Share } from './admission.js';
import { Capacity } from './capacity.js';

/** A reader takes one part of a lock, and a writer all of them. */
const PARTS = 2 ** 30;

/** Lets readers of a name run together, and a writer alone. Each waits only for those that came before it. */
export class Locks {
  readonly #locks = new Map<string, { readonly parts: Capacity; users: number }>();

  /** @param share - a request's: a slow client may hold a lock for long, so it waits aside, and for a limited time */
  async run<T>(name: string, mode: 'read' | 'write', work: () => Promise<T>, share?: Share): Promise<T> {
    const lock = this.#locks.get(name) ?? { parts: new Capacity(PARTS), users: 0 };
    const amount = mode === 'write' ? PARTS : 1;
    this.#locks.set(name, lock);
    lock.users++;
    let isHeld = lock.parts.takeAtOnce(amount);
    const take = async (signal?: AbortSignal) => {
      isHeld = await lock.parts.take(amount, signal);
      return isHeld;
    };
    try {
      if (!isHeld) await (share ? share.aside(share.waitFor(take)) : take());
      return await work();
    } finally {
      if (isHeld) lock.parts.give(amount);
      if (--lock.users === 0) this.#locks.delete(name);
    }
  }
}
