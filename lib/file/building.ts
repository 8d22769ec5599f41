import { inContext } from '../errors.js';
import type { OpenedDataset } from '../formats/provider.js';
import type { Steps } from '../steps.js';

/** Builds a file's variables in steps, since listing thousands for the first time would hold the event loop. */
export function* building({ iosp, location }: OpenedDataset): Steps {
  try {
    yield* iosp?.building?.() ?? [];
  } catch (error) {
    throw inContext(error, { location });
  }
}
