import { type Steps, step } from '../steps.js';
import type { DType, Storage } from './dtype.js';
import type { MultiArray } from './index.js';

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

/** Scattered values of a numeric array as doubles. `indexes` is flat, with `rank` numbers for each. */
export function numbersAt(array: MultiArray, indexes: ArrayLike<number>): Steps<Float64Array> {
  return step(
    () => array.readPointsSync(indexes, { dtype: 'float64' }).storage as Float64Array,
    async (signal) => (await array.readPoints(indexes, { dtype: 'float64', signal })).storage as Float64Array,
  );
}
