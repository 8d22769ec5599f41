import { inContext } from '../errors.js';
import type { Steps } from '../steps.js';
import type { IOServiceProvider } from './provider.js';

/** A file, as far as its provider builds it. */
interface Built {
  readonly location: string;
  readonly iosp?: Pick<IOServiceProvider, 'building'> | undefined;
}

/** Builds a file's variables in steps, since listing thousands for the first time would hold the event loop. */
export function* building({ iosp, location }: Built): Steps {
  try {
    yield* iosp?.building?.() ?? [];
  } catch (error) {
    throw inContext(error, { location });
  }
}
