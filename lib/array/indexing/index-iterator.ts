import { invalidArgument } from '../../errors.js';
import { checkIntegers, checkShape } from './shape.js';

/** An odometer over the indexes of an array, last dimension fastest. */
export class IndexIterator implements Iterable<number[]> {
  /** The current index. */
  protected readonly counter: number[];
  /** The exclusive end of each digit. */
  protected readonly limits: readonly number[];
  /** What each digit wraps to. */
  protected floors: readonly number[];
  /** How many times the odometer has rolled over. */
  protected ncycles = 0;

  /** Starts at the first index of an array of this shape. */
  constructor(limits: readonly number[]);
  /** Starts at an index. Digits still wrap to 0. */
  constructor(start: readonly number[], limits: readonly number[]);
  constructor(first: readonly number[], second?: readonly number[]) {
    this.limits = checkShape(second ?? first);
    this.floors = this.limits.map(() => 0);
    this.counter = second ? checkIntegers('start', first) : [...this.floors];
    if (this.counter.length !== this.limits.length || this.counter.some((digit) => digit < 0)) {
      throw invalidArgument('start', `${this.limits.length} numbers of 0 or more`, first);
    }
    if (this.counter.some((digit, dim) => digit >= this.limits[dim])) this.ncycles = 1;
  }

  /** Whether every number of the index is 0. */
  static isZero(index: readonly number[]): boolean {
    return index.every((digit) => digit === 0);
  }

  /** Whether two indexes hold the same numbers. */
  static equals(a: readonly number[], b: readonly number[]): boolean {
    return a.length === b.length && a.every((digit, dim) => digit === b[dim]);
  }

  /** True until the odometer rolls over. */
  notDone(): boolean {
    return this.ncycles === 0;
  }

  /** The current index: the counter itself, which the next step changes. */
  value(): number[] {
    return this.counter;
  }

  /** Steps once. */
  incr(): void {
    for (let dim = this.counter.length - 1; dim >= 0; dim--) {
      if (++this.counter[dim] < this.limits[dim]) return;
      this.counter[dim] = this.floors[dim];
    }
    this.ncycles++;
  }

  /** Steps `steps` times at once. */
  advance(steps: number): void {
    if (!Number.isSafeInteger(steps) || steps < 0) throw invalidArgument('steps', 'a whole number of 0 or more', steps);
    let carry = steps;
    for (let dim = this.counter.length - 1; dim >= 0 && carry > 0; dim--) {
      const ring = this.limits[dim] - this.floors[dim];
      if (ring <= 0) break;
      const total = this.counter[dim] - this.floors[dim] + carry;
      this.counter[dim] = this.floors[dim] + (total % ring);
      carry = Math.floor(total / ring);
    }
    this.ncycles += carry;
  }

  /** Steps to the end, giving a copy of each index. */
  *[Symbol.iterator](): Iterator<number[]> {
    for (; this.notDone(); this.incr()) yield [...this.counter];
  }

  /** The digits, separated by blanks. */
  toString(): string {
    return this.counter.join(' ');
  }
}

/** An odometer over a box: digits run from `offset` up to, and not including, `limits`. */
export class OffsetIndexIterator extends IndexIterator {
  constructor(offset: readonly number[], limits: readonly number[]) {
    super(offset, limits);
    this.floors = [...this.counter];
  }
}
