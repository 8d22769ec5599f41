import { inContext } from '../errors.js';
import type { Steps } from '../steps.js';
import type { NetcdfFile } from './netcdf-file.js';

/** Builds a file's variables in steps, since listing thousands for the first time would hold the event loop. */
export function* building({ iosp, location }: NetcdfFile): Steps {
  try {
    yield* iosp?.building?.() ?? [];
  } catch (error) {
    throw inContext(error, { location });
  }
}
