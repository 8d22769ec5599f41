import { NetcdfError } from '../../errors.js';
import type { Steps } from '../../steps.js';

/** What a provider's method has returned, checked. An asynchronous method could not serve `openSync`. */
export function checkedSteps<T>(method: string, result: Steps<T> | undefined): Steps<T> {
  if (result && typeof result[Symbol.iterator] === 'function') return result;
  // Its failure would else go unhandled.
  if (result instanceof Promise) result.catch(() => {});
  const reason = `a provider's ${method} must be a generator, written "*${method}(…)", which waits with "yield*"`;
  throw new NetcdfError('INVALID_ARGUMENT', reason);
}
