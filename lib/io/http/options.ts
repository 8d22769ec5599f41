import { validateHeaderName, validateHeaderValue } from 'node:http';
import { invalidArgument, NetcdfError } from '../../errors.js';

/** How a URL is fetched. */
export interface HttpOptions {
  /** Sent to the URL's own origin, and never to another that it redirects to. */
  readonly headers?: Readonly<Record<string, string>>;
  /** How many milliseconds a server may stay silent; 30,000 by default. */
  readonly timeout?: number;
  /** How often a request that failed for a passing reason is tried again; 4 by default. */
  readonly retries?: number;
}

/** The `HttpOptions` that are set among others, checked and as plain data. The names of headers are in lower case. */
export function httpOptionsOf({ headers, timeout, retries }: HttpOptions): HttpOptions {
  if (timeout !== undefined && !(timeout > 0 && timeout < 2 ** 31))
    throw invalidArgument('timeout', 'a number of milliseconds', timeout);
  if (retries !== undefined && !(Number.isInteger(retries) && retries >= 0))
    throw invalidArgument('retries', 'a whole number of 0 or more', retries);
  return {
    ...(headers !== undefined && { headers: checkedHeaders(headers) }),
    ...(timeout !== undefined && { timeout }),
    ...(retries !== undefined && { retries }),
  };
}

/** A `Headers` or a `Map` is taken too. No message shows a value, or a name that may be a mistyped value. */
function checkedHeaders(headers: Readonly<Record<string, string>>): Record<string, string> {
  if (typeof headers !== 'object' || headers === null)
    throw badHeaders('headers must be an object of names and values');
  const entries = Symbol.iterator in headers ? [...(headers as Iterable<[string, string]>)] : Object.entries(headers);
  return Object.fromEntries(
    entries.map((entry) => {
      if (!Array.isArray(entry)) throw badHeaders('headers must be an object of names and values');
      const [name, value] = entry;
      if (!passes(() => validateHeaderName(name))) throw badHeaders('a header has a name that HTTP does not allow');
      if (!passes(() => validateHeaderValue(name, value)))
        throw badHeaders(`header "${name}" has a value that HTTP does not allow`);
      return [name.toLowerCase(), value];
    }),
  );
}

function passes(check: () => void): boolean {
  try {
    check();
    return true;
  } catch {
    return false;
  }
}

function badHeaders(reason: string): NetcdfError {
  return new NetcdfError('INVALID_ARGUMENT', reason);
}
