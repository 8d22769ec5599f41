import type { DType, Storage } from '../array/dtype.js';
import type { MultiArray } from '../array/index.js';

/** Work that pauses for each array that it needs, so that one piece of code serves both a plain and an awaited call. */
export type Reading<Result> = Generator<{ array: MultiArray; dtype?: DType }, Result, Storage>;

/** All the values of an array. */
export function* valuesOf(array: MultiArray): Reading<Storage> {
  return yield { array };
}

/** All the values of a numeric array as doubles, with NaN for the missing ones. */
export function* numbersOf(array: MultiArray): Reading<Float64Array> {
  return (yield { array, dtype: 'float64' }) as Float64Array;
}

/** Does the work on this thread. */
export function finishSync<Result>(work: Reading<Result>): Result {
  let step = work.next();
  while (!step.done) step = work.next(step.value.array.readSync(undefined, { dtype: step.value.dtype }).storage);
  return step.value;
}

/** Does the work, leaving the event loop free while it reads. */
export async function finish<Result>(work: Reading<Result>, signal?: AbortSignal): Promise<Result> {
  let step = work.next();
  while (!step.done) {
    const { array, dtype } = step.value;
    step = work.next((await array.read(undefined, { dtype, signal })).storage);
  }
  return step.value;
}
