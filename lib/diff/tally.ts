import type { IntegerDType, Storage, TypedStorage, Value } from '../array/dtype.js';
import { gatherDense } from '../array/gather.js';
import type { Box } from '../array/indexing/boxes.js';
import { wholeSelection } from '../array/indexing/selection.js';
import { bytesOf, isTypedStorage, partOf } from '../array/storage.js';
import { asUnsigned } from '../model/packing-rules.js';
import { pause, type Steps } from '../steps.js';
import { isMissingStored } from '../stores/unpacking-store.js';
import { areEqual, distance } from './equal.js';
import type { Meanings, Side } from './meanings.js';
import type { DiffOptions } from './options.js';
import type { Pair } from './shown.js';

const NUMBERS_AT_ONCE = 2 ** 16;
const OTHERS_AT_ONCE = 2 ** 10;

/** An element that differs. Its values are physical ones, with NaN for the missing. */
export interface Finding {
  readonly index: readonly number[];
  readonly values: Pair<Value>;
  readonly difference?: number;
}

/** Counts the elements in which two variables differ, block by block and in any order. */
export class Tally {
  count = 0;
  missing = 0;
  first: Finding | undefined;
  largest: Finding | undefined;
  readonly #meanings: Meanings;
  readonly #absolute: number;
  readonly #relative: number;
  #doubles: Float64Array[] | undefined;

  constructor(meanings: Meanings, { tolerance = 0, relativeTolerance = 0 }: DiffOptions) {
    this.#meanings = meanings;
    this.#absolute = tolerance;
    this.#relative = relativeTolerance;
  }

  /** Takes in the stored values that both have in a box. */
  *adding(box: Box, [a, b]: Pair<Storage>): Steps {
    const { isAlike, sides, rebase } = this.#meanings;
    const isQuick = !rebase && sides.every(({ rules }) => rules && (rules.isScaled || !rules.stored.endsWith('int64')));
    const step = isTypedStorage(a) && (isQuick || isAlike) ? NUMBERS_AT_ONCE : OTHERS_AT_ONCE;
    for (let start = 0; start < a.length; start += step) {
      const length = Math.min(step, a.length - start);
      const parts = [partOf(a, start, length), partOf(b, start, length)] as const;
      yield* pause();
      if (isAlike && haveSameBytes(parts)) continue;
      const indexOf = (i: number) => indexIn(box, start + i);
      if (isQuick) this.#addDoubles(parts, indexOf);
      else this.#addValues(parts, indexOf);
    }
  }

  #addDoubles(parts: Pair<Storage>, indexOf: (i: number) => number[]): void {
    const { length } = parts[0];
    this.#doubles ??= parts.map(() => new Float64Array(length));
    if (this.#doubles[0].length < length) this.#doubles = parts.map(() => new Float64Array(length));
    const [a, b] = this.#doubles.map((into, n) => unpackInto(into, parts[n] as TypedStorage, this.#meanings.sides[n]));
    const [absolute, relative] = [this.#absolute, this.#relative];
    let [count, missing, first, largest, most] = [0, 0, -1, -1, 0];
    for (let i = 0; i < length; i++) {
      const x = a[i];
      const y = b[i];
      if (x === y) continue;
      const apart = Math.abs(x - y);
      if (Number.isNaN(apart)) {
        if (Number.isNaN(x) && Number.isNaN(y)) continue;
        missing++;
      } else if (isWithin(apart, Math.max(Math.abs(x), Math.abs(y)), absolute, relative)) continue;
      else if (apart > most) {
        most = apart;
        largest = i;
      }
      if (count++ === 0) first = i;
    }
    this.count += count;
    this.missing += missing;
    for (const i of [first, largest]) if (i >= 0) this.#note(indexOf(i), [a[i], b[i]]);
  }

  #addValues([a, b]: Pair<Storage>, indexOf: (i: number) => number[]): void {
    const { sides, rebase } = this.#meanings;
    const isClose = (x: number | bigint, y: number | bigint) =>
      isWithin(distance(x, y), Math.max(Math.abs(Number(x)), Math.abs(Number(y))), this.#absolute, this.#relative);
    for (let i = 0; i < a.length; i++) {
      const values = [physicalValue(a[i], sides[0]), physicalValue(b[i], sides[1])] as const;
      const [x, y] = rebase ? rebase(values as Pair<number | bigint>) : values;
      if (areEqual(x, y, isClose)) continue;
      this.count++;
      if (Number.isNaN(x) || Number.isNaN(y)) this.missing++;
      this.#note(indexOf(i), values, [x, y]);
    }
  }

  /** @param compared - the values, in the same units */
  #note(index: number[], values: Pair<Value>, compared = values): void {
    const apart = this.#meanings.sides[0].rules ? distance(...(compared as Pair<number>)) : Number.NaN;
    const finding = { index, values, ...(!Number.isNaN(apart) && { difference: apart }) };
    const isBefore = (other: Finding) => (index.map((at, dim) => at - other.index[dim]).find(Boolean) ?? 0) < 0;
    if (!this.first || isBefore(this.first)) this.first = finding;
    const most = this.largest?.difference ?? 0;
    if (apart > most || (apart === most && this.largest && isBefore(this.largest))) this.largest = finding;
  }
}

/** No share of an infinity is close to it. */
function isWithin(apart: number, size: number, absolute: number, relative: number): boolean {
  return apart <= absolute || (apart <= relative * size && size !== Infinity);
}

function haveSameBytes([a, b]: Pair<Storage>): boolean {
  return isTypedStorage(a) && isTypedStorage(b) && Buffer.compare(bytesOf(a), bytesOf(b)) === 0;
}

/** The values that a reader of the file is given, which may have been rounded to float32. */
function unpackInto(into: Float64Array, storage: TypedStorage, { dtype, rules }: Side): Float64Array {
  const shape = [storage.length];
  gatherDense({ dtype, shape, storage }, { selection: wholeSelection(shape), into, unpacking: rules });
  if (rules?.isScaled && rules.dtype === 'float32')
    for (let i = 0; i < storage.length; i++) into[i] = Math.fround(into[i]);
  return into;
}

function physicalValue(stored: Value, { dtype, rules }: Side): Value {
  if (!rules) return dtype === 'char' ? String.fromCharCode(stored as number) : stored;
  const signed = stored as number | bigint;
  const value = rules.unsigned ? asUnsigned(signed, dtype as IntegerDType) : signed;
  if (isMissingStored(rules, value)) return Number.NaN;
  const scaled = rules.isScaled ? Number(value) * rules.scale + rules.offset : value;
  return rules.dtype === 'float32' ? Math.fround(Number(scaled)) : scaled;
}

/** The index of the element that comes at a place in a box. */
function indexIn({ origin, shape }: Box, place: number): number[] {
  const index = [...origin];
  for (let dim = shape.length - 1, rest = place; dim >= 0; rest = Math.floor(rest / shape[dim--]))
    index[dim] += rest % shape[dim];
  return index;
}
