import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { invalidArgument, NetcdfError } from '../errors.js';

/** Where a file is: a path, or a URL. */
export type Location = string | URL;

/** Whether a location is reached over a network, by whatever protocol. */
export function isUrl(location: string): boolean {
  return /^(?!file:)[a-z][a-z\d+.-]+:\/\//i.test(location);
}

/**
 * Whether a location is in a bucket of S3 or of Google Cloud Storage. All the text after the bucket is a key, with
 * nothing escaped and no query, so it must not be parsed as a URL.
 */
export function isInBucket(location: Location): boolean {
  return /^(s3|gs):\/\//i.test(String(location));
}

/** A location as text. A `URL` of an object in a bucket has escaped the key, which text does not. */
export function textOf(location: Location): string {
  if (!(location instanceof URL) && typeof location !== 'string') return location;
  const text = String(location);
  if (!isInBucket(text)) return text;
  return `${text.slice(0, 2).toLowerCase()}${location instanceof URL ? unescaped(text.slice(2)) : text.slice(2)}`;
}

/** A percent sign that starts no escape stands for itself. */
function unescaped(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString());
}

/** The root of the bucket that a location is in, with a slash at its end. */
export function bucketOf(location: string): string {
  return `${textOf(location).split('/', 3).join('/')}/`;
}

/** Text as a URL. Throws if it is none. */
export function parseUrl(text: string): URL {
  if (URL.canParse(text)) return new URL(text);
  throw new NetcdfError('INVALID_ARGUMENT', 'this is not a valid URL', { location: withoutSecrets(text) });
}

/** A location as messages show it: a URL loses its password, and its query, which may be a signature. */
export function withoutSecrets(location: Location): string {
  const text = String(location);
  if (!/^[a-z][a-z\d+.-]+:\/\//i.test(text)) return text;
  // No bucket has a colon in its name, so these are keys that were typed as a password.
  if (isInBucket(text)) return textOf(location).replace(/^(\w+:\/\/)[^/:]*:.*@/s, '$1');
  // A password with a slash in it keeps a URL from parsing.
  return (URL.canParse(text) ? text : text.replace(/\/\/.*@/s, '//'))
    .replace(/\?.*/s, '')
    .replace(/\/\/[^/]*@/, '//')
    .replace(/#.*/s, '');
}

/** The path that a location names. */
export function localPath(location: Location): string {
  const text = location instanceof URL ? location.href : location;
  if (typeof text !== 'string' || text === '' || text.includes('\0'))
    throw invalidArgument('location', 'a path or a URL', location);
  if (isUrl(text)) {
    const reason = 'only a path or a file: URL can be used here';
    throw new NetcdfError('UNSUPPORTED', reason, { location: withoutSecrets(text) });
  }
  if (!text.startsWith('file:')) return text;
  try {
    return text.startsWith('file:/') ? fileURLToPath(text) : text.slice('file:'.length);
  } catch {
    throw invalidArgument('location', 'a file: URL on this machine', text);
  }
}

/** The path that an output names, or its location in a bucket. */
export function outputLocation(location: Location): string {
  return isInBucket(location) ? textOf(location) : localPath(location);
}

/** A URL, or a path that does not depend on the working directory. */
export function fullLocation(location: Location): string {
  const text = textOf(location);
  return typeof text === 'string' && isUrl(text) ? text : absolutePath(localPath(location));
}

/** After a link, `..` leads to the parent of the link's target. Else one file would be checked, and another opened. */
function absolutePath(path: string): string {
  const end = `${path}/`.lastIndexOf('/../');
  if (end < 0) return resolve(path);
  const folder = path.slice(0, end + '/..'.length);
  const real = realFolder(folder);
  const isMisleading = real !== undefined && real !== realFolder(resolve(folder));
  return isMisleading ? join(real, path.slice(folder.length)) : resolve(path);
}

function realFolder(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}
