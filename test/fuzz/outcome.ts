import { NetcdfError } from '../../lib/errors.js';

const ENGINE_ERRORS = [TypeError, RangeError, ReferenceError, SyntaxError, URIError];

/** Whether an error is a refusal that the code meant, and not a slip that `inContext` has dressed as one. */
export function isRefusal(error) {
  if (!(error instanceof NetcdfError)) return false;
  // Memory that cannot be had is a RangeError.
  if (error.code === 'OUT_OF_MEMORY') return true;
  if (error.code === 'TOO_LARGE' && /alloc|array length|string length/i.test(error.cause?.message)) return true;
  for (let link = error; link instanceof Error; link = link.cause) {
    if (ENGINE_ERRORS.some((kind) => link instanceof kind)) return false;
  }
  // What `inContext` does not know becomes IO, and only an error of the system has a number.
  return error.code !== 'IO' || error.cause === undefined || error.cause.errno !== undefined;
}

/** The result of a step, or nothing if it was refused: the steps after it may still get somewhere. */
export async function attempt(step) {
  try {
    return await step();
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}
