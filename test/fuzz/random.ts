import { createHash } from 'node:crypto';

/** Numbers that depend only on a key, so that any case can be made again by itself. */
export class Random {
  #pool = Buffer.alloc(0);
  #at = 0;
  #refills = 0;

  constructor(readonly key: string) {}

  /** A whole number from 0 up to `limit`, which is left out. */
  below(limit) {
    if (this.#at === this.#pool.length) {
      this.#pool = createHash('sha512')
        .update(`${this.key} ${this.#refills++}`)
        .digest();
      this.#at = 0;
    }
    this.#at += 4;
    return Math.floor((this.#pool.readUInt32LE(this.#at - 4) / 2 ** 32) * limit);
  }

  oneIn(count) {
    return this.below(count) === 0;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** 1 half of the time, and each further number half as often. */
  few() {
    let count = 1;
    while (count < 8 && this.oneIn(2)) count++;
    return count;
  }
}
