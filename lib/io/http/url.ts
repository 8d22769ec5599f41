import { type Location, parseUrl } from '../location.js';

/** The location as a URL, if it is reached by HTTP or HTTPS. netCDF-Java's `dods:` is HTTP that asks for OPeNDAP. */
export function httpUrl(location: Location): URL | undefined {
  const text = location instanceof URL ? location.href : location;
  if (typeof text === 'string' && /^dods:\/\//i.test(text)) return httpUrl(`http${text.slice(4).split('#')[0]}#dap2`);
  if (typeof text !== 'string' || !/^https?:\/\//i.test(text)) return undefined;
  return parseUrl(text);
}
