/** A read is quick if it takes less than this, and a millisecond for each `BYTES_PER_MS`. */
const QUICK_MS = 2;
const BYTES_PER_MS = 2 ** 18;
/** A read that holds the event loop this long must be rare. */
const STALL_MS = 20;

/**
 * Tells whether a local file answers so quickly that awaited work may read it on this thread. Handing a small read to
 * another thread and back takes ten times as long as reading from the page cache.
 */
export class DiskPace {
  /** How many reads in a row have been quick, and how many must be. */
  #quick = 0;
  #needed = 4;

  get isQuick(): boolean {
    return this.#quick >= this.#needed;
  }

  /** Records how long a read took. */
  add(ms: number, bytes: number): void {
    if (ms > STALL_MS && this.isQuick) this.#needed *= 8;
    this.#quick = ms < QUICK_MS + bytes / BYTES_PER_MS ? this.#quick + 1 : 0;
  }
}
