/** A read is quick if it takes less than this, and a millisecond for each `BYTES_PER_MS`. */
const QUICK_MS = 2;
const BYTES_PER_MS = 2 ** 18;
/** A read that holds the event loop this long must be rare. */
const STALL_MS = 40;
/** One slow read among quick ones is forgiven, since collecting garbage looks the same. */
const PENALTY = 4;

/**
 * Tells whether a local file answers so quickly that awaited work may read it on this thread. Handing a small read to
 * another thread and back takes ten times as long as reading from the page cache.
 */
export class DiskPace {
  /** How many reads have been quick since the last slow ones, and how many must be. */
  #quick = 0;
  #needed = 4;

  get isQuick(): boolean {
    return this.#quick >= this.#needed;
  }

  /** Records how long a read took. */
  add(ms: number, bytes: number): void {
    if (ms < QUICK_MS + bytes / BYTES_PER_MS) {
      this.#quick = Math.min(this.#quick + 1, this.#needed + PENALTY);
    } else if (ms < STALL_MS) {
      this.#quick = Math.max(0, this.#quick - PENALTY);
    } else {
      if (this.isQuick) this.#needed *= 8;
      this.#quick = 0;
    }
  }
}
