import { inContext } from '../errors.js';
import type { Steps } from '../steps.js';
import type { Variable } from './variable.js';

/** Names a variable and its file in the errors of some work. */
export function* inContextOf<T>(variable: Variable, work: Steps<T>): Steps<T> {
  try {
    return yield* work;
  } catch (error) {
    throw inContext(error, variable.errorContext);
  }
}
