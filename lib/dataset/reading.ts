import type { DType, Storage } from '../array/dtype.js';
import type { MultiArray } from '../array/index.js';
import { type Steps, step } from '../steps.js';

/** All the values of an array. */
export function valuesOf(array: MultiArray, dtype?: DType): Steps<Storage> {
  return step(
    () => array.readSync(undefined, { dtype }).storage,
    async (signal) => (await array.read(undefined, { dtype, signal })).storage,
  );
}

/** All the values of a numeric array as doubles, with NaN for the missing ones. */
export function numbersOf(array: MultiArray): Steps<Float64Array> {
  return valuesOf(array, 'float64') as Steps<Float64Array>;
}
