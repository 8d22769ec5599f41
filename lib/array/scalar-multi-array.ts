import { convertValue } from './convert.js';
import { checkDType, type DType, isDType, type Value } from './dtype.js';
import type { Index } from './indexing/shape.js';
import { MultiArray } from './multi-array.js';
import { allocateZeroed, dtypeOfValue } from './storage.js';

/** An array of rank 0: one value, whatever the index. */
export class ScalarMultiArray extends MultiArray {
  readonly dtype: DType;
  readonly shape: readonly number[] = Object.freeze([]);
  #value: Value;

  /** A scalar of a type, zero unless a value is given. */
  constructor(dtype: DType, value?: Value);
  /** A scalar whose type follows from its value. A string that names a `dtype` is taken for that type. */
  constructor(value: Value);
  constructor(first: Value, second?: Value) {
    super();
    const isTypeFirst = second !== undefined || isDType(first);
    this.dtype = isTypeFirst ? checkDType(first) : dtypeOfValue(first);
    const value = isTypeFirst ? second : first;
    this.#value = value === undefined ? allocateZeroed(this.dtype, 1)[0] : convertValue(value, this.dtype);
  }

  get(_index?: Index): Value {
    return this.#value;
  }

  set(_index: Index | undefined, value: Value): void {
    this.#value = convertValue(value, this.dtype);
  }
}
