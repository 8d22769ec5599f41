import { describeValue, NetcdfError } from '../errors.js';
import type { Steps } from '../steps.js';
import { type DType, type IntegerDType, isTyped, type NumericDType, type Storage, type Value } from './dtype.js';
import { inSlices } from './indexing/number-lists.js';
import { allocate } from './storage.js';

/** The lowest and highest value of each integer type. */
export const INTEGER_LIMITS = {
  int8: [-128, 127],
  uint8: [0, 255],
  int16: [-32768, 32767],
  uint16: [0, 65535],
  int32: [-2147483648, 2147483647],
  uint32: [0, 4294967295],
  int64: [-(2n ** 63n), 2n ** 63n - 1n],
  uint64: [0n, 2n ** 64n - 1n],
} as const satisfies Record<IntegerDType, readonly [number | bigint, number | bigint]>;

/** Whether a number is whole, and within the limits of an integer type. */
export function fitsInteger(value: number | bigint, dtype: NumericDType): boolean {
  const limits = INTEGER_LIMITS[dtype as IntegerDType];
  return value >= limits[0] && value <= limits[1] && (typeof value === 'bigint' || Number.isInteger(value));
}

/** The largest finite `float32`. */
export const FLOAT32_MAX = 3.4028234663852886e38;

/**
 * One value as storage of `dtype` would hold it, by the addon's rules: a fraction is dropped on the way to an integer,
 * as in C, and a value that the type cannot hold is an error.
 */
export function convertValue(value: Value, dtype: DType): Value {
  if (!isTyped(dtype)) return checkBoxed(value, dtype);
  if (dtype === 'char' && typeof value === 'string' && value.length === 1)
    return toInteger(value.charCodeAt(0), 'uint8');
  if (typeof value !== 'number' && typeof value !== 'bigint') throw mismatch(value, dtype);
  if (dtype === 'float64') return Number(value);
  if (dtype === 'float32') return toFloat32(Number(value));
  return toInteger(value, dtype === 'char' ? 'uint8' : dtype);
}

/** New storage of `dtype` that holds the values. */
export function convertValues(values: ArrayLike<Value>, dtype: DType): Storage {
  const storage = allocate(dtype, values.length);
  const convert = isTyped(dtype) ? convertValue : checkBoxed;
  for (let i = 0; i < values.length; i++) storage[i] = convert(values[i], dtype);
  return storage;
}

/** The values of a write to an array of `dtype`, checked, and in a typed array if that `dtype` has one. */
export function* valuesToWrite(values: Storage, dtype: DType): Steps<Storage> {
  // Doubles keep the fractions that packing needs; the range is checked on the way to storage.
  let asDoubles = isTyped(dtype);
  if (asDoubles) {
    yield* inSlices(values.length, (start, end) => {
      for (let i = start; i < end && asDoubles; i++) asDoubles = typeof values[i] === 'number';
    });
  }
  const target = asDoubles ? 'float64' : dtype;
  const storage = allocate(target, values.length);
  const convert = isTyped(target) ? convertValue : checkBoxed;
  yield* inSlices(values.length, (start, end) => {
    for (let i = start; i < end; i++) storage[i] = convert(values[i], target);
  });
  return storage;
}

function toFloat32(value: number): number {
  if (Math.abs(value) > FLOAT32_MAX && Number.isFinite(value)) throw outOfRange(value, 'float32');
  return Math.fround(value);
}

function toInteger(value: number | bigint, dtype: IntegerDType): number | bigint {
  // Adding zero turns -0 into 0.
  const whole = typeof value === 'number' ? Math.trunc(value) + 0 : value;
  const [min, max] = INTEGER_LIMITS[dtype];
  if (!(whole >= min && whole <= max)) throw outOfRange(value, dtype);
  return typeof min === 'bigint' ? BigInt(whole) : Number(whole);
}

function checkBoxed(value: Value, dtype: DType): Value {
  const wanted = dtype === 'string' || dtype === 'boolean' ? dtype : 'object';
  if (dtype !== 'object' && (typeof value !== wanted || value === null)) throw mismatch(value, dtype);
  return value;
}

function outOfRange(value: number | bigint, dtype: DType): NetcdfError {
  return new NetcdfError('VALUE_OUT_OF_RANGE', `the value ${value} is out of range for ${dtype}`);
}

function mismatch(value: Value, dtype: DType): NetcdfError {
  return new NetcdfError('TYPE_MISMATCH', `cannot convert ${describeValue(value)} to ${dtype}`);
}

/** Throws unless elements of one type can be converted to the other. */
export function checkConvertible(from: DType, to: DType): void {
  if (from === to || from === 'object' || to === 'object' || (isTyped(from) && isTyped(to))) return;
  throw new NetcdfError('TYPE_MISMATCH', `cannot convert ${from} values to ${to}`);
}
