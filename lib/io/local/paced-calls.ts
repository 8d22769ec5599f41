import { now } from '../../concurrency.js';
import { type Steps, step } from '../../steps.js';
import { DiskPace } from '../disk-pace.js';

/** A call that moves more than this is always handed to another thread. */
const BRIEF_BYTES = 2 ** 16;
/** A call that takes longer has waited for a disk or a network, which serves several threads faster than one. */
const CACHED_MS = 0.25;
const AWAITED_AFTER_A_WAIT = 64;

/** Very many small calls of the system. Awaited work makes them on this thread while the page cache answers them. */
export class PacedCalls {
  readonly #pace = new DiskPace();
  #leftToAwait = 0;

  /** Takes a step that is given as its two forms, and that moves this many bytes. */
  step<T>(bytes: number, blocking: () => T, awaited: () => Promise<T>): Steps<T> {
    return step(blocking, async () => {
      const blocks = this.#leftToAwait-- <= 0 && this.#pace.isQuick && bytes <= BRIEF_BYTES;
      const start = now();
      try {
        return blocks ? blocking() : await awaited();
      } finally {
        const ms = now() - start;
        this.#pace.add(ms, bytes);
        if (blocks && ms > CACHED_MS) this.#leftToAwait = AWAITED_AFTER_A_WAIT;
      }
    });
  }
}
