import { placeAmong, rises } from '../array/indexing/number-lists.js';
import { NetcdfError } from '../errors.js';
import { pause, type Steps } from '../steps.js';
import type { Datum, Values } from './cells/column-reader.js';

/** The most values that a dimension may have: numbers or times, and labels or 64-bit integers. */
const MAX_AXIS = { numbers: 2 ** 26, labels: 2 ** 22 };
/** The numbers that were met lately are remembered, so that a short axis never needs sorting more than once. */
const RECENT = 2 ** 18;
/** How many labels are sorted or merged between two pauses. */
const LABELS_AT_ONCE = 512;

const BY_NAME = new Intl.Collator('en', { numeric: true });

/** The values along a dimension, in their order. */
export interface Axis {
  readonly values: Float64Array | readonly Datum[];
  /** The position of each of some values that it has. */
  positionsOf(values: Values['values']): Float64Array;
}

/** Collects the distinct values of a column. */
export class AxisBuilder {
  readonly #name: string;
  readonly #recent = new Set<Datum>();
  #numbers = new Float64Array(0);
  #count = 0;
  #hasLabels = false;

  constructor(name: string) {
    this.#name = name;
  }

  *add(values: Values['values']): Steps {
    this.#hasLabels = !(values instanceof Float64Array);
    for (let n = 0; n < values.length; n++) if (values[n] !== values[n - 1]) this.#recent.add(values[n]);
    if (this.#hasLabels) this.#check(this.#recent.size, MAX_AXIS.labels);
    else if (this.#recent.size > RECENT) yield* this.#keepRecent();
  }

  /**
   * The values in rising order.
   * @param known - those that the dimension once had. If no other has come, they are the axis; else they give its direction.
   * @param didFall - gives the direction where they are not known
   */
  *finish(known: readonly Datum[], didFall = false): Steps<Axis> {
    if (!this.#hasLabels) {
      yield* this.#keepRecent();
      yield* this.#compact();
    }
    const found = this.#hasLabels ? yield* sortedLabels([...this.#recent]) : this.#numbers.subarray(0, this.#count);
    const had = new Set(known);
    if (had.size === known.length && found.every((value: Datum) => had.has(value))) return listedAxis(known);
    const falls = didFall || (known.length > 1 && known.every((value, n) => n === 0 || value < known[n - 1]));
    return found instanceof Float64Array ? sortedAxis(found, falls) : listedAxis(falls ? found.reverse() : found);
  }

  *#keepRecent(): Steps {
    const needed = this.#count + this.#recent.size;
    if (needed > this.#numbers.length) {
      yield* this.#compact();
      const room = new Float64Array(Math.min(2 * this.#count, MAX_AXIS.numbers) + this.#recent.size);
      room.set(this.#numbers.subarray(0, this.#count));
      this.#numbers = room;
    }
    for (const value of this.#recent) this.#numbers[this.#count++] = value as number;
    this.#recent.clear();
  }

  /** Sorts the numbers, and leaves one of each. */
  *#compact(): Steps {
    const numbers = this.#numbers.subarray(0, this.#count);
    // A sort that could pause would take five times the memory.
    if (!rises(numbers)) numbers.sort();
    yield* pause();
    this.#count = 0;
    for (let n = 0; n < numbers.length; n++)
      if (n === 0 || numbers[n] !== numbers[this.#count - 1]) numbers[this.#count++] = numbers[n];
    this.#check(this.#count, MAX_AXIS.numbers);
  }

  #check(count: number, most: number): void {
    if (count > most) throw new NetcdfError('TOO_LARGE', `the dimension "${this.#name}" has over ${most} values`);
  }
}

/** A merge sort, since names are slow to compare and the built-in sort could not pause. */
function* sortedLabels(labels: Datum[]): Steps<Datum[]> {
  yield* pause();
  if (labels.length <= LABELS_AT_ONCE) return labels.sort(compareLabels);
  const middle = labels.length >> 1;
  const left = yield* sortedLabels(labels.slice(0, middle));
  const right = yield* sortedLabels(labels.slice(middle));
  for (let n = 0, ofLeft = 0, ofRight = 0; n < labels.length; n++) {
    const takesLeft = ofRight === right.length || (ofLeft < middle && compareLabels(left[ofLeft], right[ofRight]) < 0);
    labels[n] = takesLeft ? left[ofLeft++] : right[ofRight++];
    if (n % LABELS_AT_ONCE === 0) yield* pause();
  }
  return labels;
}

/** s2 comes before s10. */
function compareLabels(a: Datum, b: Datum): number {
  return (typeof a === 'string' ? BY_NAME.compare(a, b as string) : 0) || (a < b ? -1 : 1);
}

function listedAxis(values: readonly Datum[]): Axis {
  const positions = new Map(values.map((value, n) => [value, n]));
  return { values, positionsOf: (some) => positionsBy(some, (value) => positions.get(value) as number) };
}

function sortedAxis(rising: Float64Array, falls: boolean): Axis {
  let last = 0;
  const find = (value: Datum) => {
    last = rising[last + 1] === value ? last + 1 : placeAmong(rising, value as number);
    return falls ? rising.length - 1 - last : last;
  };
  return { values: falls ? rising.toReversed() : rising, positionsOf: (some) => positionsBy(some, find) };
}

function positionsBy(values: Values['values'], find: (value: Datum) => number): Float64Array {
  const positions = new Float64Array(values.length);
  for (let n = 0; n < values.length; n++)
    positions[n] = values[n] === values[n - 1] ? positions[n - 1] : find(values[n]);
  return positions;
}
