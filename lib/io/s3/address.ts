import { describeValue, NetcdfError } from '../../errors.js';
import { type Location, textOf, withoutSecrets } from '../location.js';

/** Older buckets, and those of other services, may have capitals and underscores. */
const BUCKET_NAME = /^\w[\w.-]{0,254}$/;
/** URLs, proxies and some servers resolve such parts, and would reach another object than the one that was checked. */
const DOT_PART = /(^|\/)\.\.?(\/|$)/;
/** With the `u` flag, this matches only a surrogate that has no partner. */
const LONE_SURROGATE = /[\ud800-\udfff]/u;

/** A bucket, and a key or a prefix in it. */
export interface BucketAddress {
  readonly scheme: 's3' | 'gs';
  readonly bucket: string;
  /** As it is stored: nothing in it is escaped. */
  readonly key: string;
}

/** The parts of an `s3:` or a `gs:` location. Throws if it cannot be requested. */
export function parseAddress(location: Location): BucketAddress {
  const [, scheme, bucket, key] = /^(s3|gs):\/\/([^/]*)\/?(.*)$/s.exec(textOf(location)) ?? [];
  const invalid = (reason: string) =>
    new NetcdfError('INVALID_ARGUMENT', reason, { location: withoutSecrets(location) });
  if (/[:@]/.test(bucket))
    throw invalid('only the name of a bucket may follow "//"; credentials and the endpoint come from AWS_* variables');
  if (!BUCKET_NAME.test(bucket)) throw invalid(`${describeValue(bucket)} is not the name of a bucket`);
  if (DOT_PART.test(key)) throw invalid('a key with a part "." or ".." cannot be requested');
  if (LONE_SURROGATE.test(key)) throw invalid('a key must be valid Unicode');
  return { scheme: scheme as BucketAddress['scheme'], bucket, key };
}

/** An address as users write it. */
export function locationOf({ scheme, bucket, key }: BucketAddress): string {
  return `${scheme}://${bucket}/${key}`;
}

/** An address as the HTTP client takes it, with the key and the query escaped. */
export function requestUrl(address: BucketAddress, query: Readonly<Record<string, string>> = {}): URL {
  const { scheme, bucket, key } = parseAddress(locationOf(address));
  const items = Object.entries(query).map(([name, value]) => `${name}=${escapePart(value)}`);
  return new URL(`${scheme}://${bucket}/${escapeKey(key)}${items.length > 0 ? `?${items.join('&')}` : ''}`);
}

/** A key as the path of a URL. */
export function escapeKey(key: string): string {
  return key.split('/').map(escapePart).join('/');
}

/** A key as the start of those under it: empty, or with a slash at its end. */
export function asPrefix(key: string): string {
  return key === '' || key.endsWith('/') ? key : `${key}/`;
}

/** Whether a name in a listing can be a part of a key that is requested. Consoles mark a folder with an empty name. */
export function isKeyPart(name: string): boolean {
  return !/^\.{0,2}$|\//.test(name);
}

/** A signature escapes more characters than `encodeURIComponent` does, and some servers sign the path as it comes. */
function escapePart(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
}
