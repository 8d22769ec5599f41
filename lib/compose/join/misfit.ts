import { NetcdfError } from '../../errors.js';

/** The codes with which a join or a merge refuses files that are sound. */
const MISFITS = new Set(['TYPE_MISMATCH', 'INVALID_RANGE', 'NOT_FOUND', 'UNSUPPORTED']);

/** Whether an error may say that files do not fit together. */
export function isMisfit(error: unknown): error is NetcdfError {
  return error instanceof NetcdfError && MISFITS.has(error.code);
}
