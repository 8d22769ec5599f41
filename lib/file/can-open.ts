import { NetcdfError } from '../errors.js';
import type { ByteSource } from '../io/byte-source.js';
import { type Location, openSource, openSourceSync } from '../io/input/open-source.js';
import { findProvider } from './open/registry.js';

/** Whether a provider recognises the file. One that cannot be read at all is an error; one that is absent is not. */
export function canOpenSync(location: Location): boolean {
  let source: ByteSource | undefined;
  try {
    source = openSourceSync(location, {});
    return findProvider(source) !== undefined;
  } catch (error) {
    return falseIfAbsent(error);
  } finally {
    source?.close();
  }
}

/** The same, leaving the event loop free. */
export async function canOpen(location: Location, options: { readonly signal?: AbortSignal }): Promise<boolean> {
  const source = await openSource(location, options).catch(falseIfAbsent);
  if (!source) return false;
  return source.whenLoaded(() => findProvider(source) !== undefined, options.signal).finally(() => source.close());
}

function falseIfAbsent(error: unknown): false {
  if (error instanceof NetcdfError && error.code === 'NOT_FOUND') return false;
  throw error;
}
