import { createHash } from 'node:crypto';
import { NetcdfError } from '../../errors.js';
import { pause, type Steps } from '../../steps.js';
import { asPrefix } from './address.js';
import type { Bucket } from './bucket.js';
import { childrenNamed, LISTING, type Tag, textIn } from './xml.js';

/** What a bucket tells of an object. */
export interface ObjectFacts {
  readonly key: string;
  readonly size: number;
  /** Changes with its content: its `ETag` without quotes, or else its date. Empty if the server gives neither. */
  readonly version: string;
  /** In milliseconds since 1970. */
  readonly modified: number;
}

/** One page of a listing. */
export interface Page {
  readonly objects: readonly ObjectFacts[];
  /** Each ends in a slash. */
  readonly folders: readonly string[];
}

/**
 * Lists the keys that start with a prefix, a page at a time, until `take` returns `false`.
 * @param depth - whether the keys beyond the next slash are given one by one, or as the folders that hold them
 */
export function* listPages(
  bucket: Bucket,
  prefix: string,
  depth: 'all' | 'one level',
  take: (page: Page) => unknown,
): Steps {
  const query = { 'list-type': '2', 'encoding-type': 'url', prefix, ...(depth === 'one level' && { delimiter: '/' }) };
  const seen = new Set<string>();
  for (let next: Record<string, string> | undefined = {}; next; ) {
    const call = { key: '', subject: prefix, query: { ...query, ...next }, result: LISTING };
    const document = (yield* bucket.call(call)).document as Tag;
    yield* pause();
    const page = pageOf(document, prefix, bucket.locationOf(prefix));
    if (take(depth === 'all' ? page : oneLevelOf(page, prefix)) === false) return;
    next = isTruncated(document) ? continuation(document, page) : undefined;
    if (seen.has(JSON.stringify(next))) throw badListing('does not go on to its next page', bucket.locationOf(prefix));
    seen.add(JSON.stringify(next));
  }
}

/** All the objects under a prefix, at any depth. */
export function* objectsUnder(bucket: Bucket, prefix: string): Steps<ObjectFacts[]> {
  const objects: ObjectFacts[] = [];
  yield* listPages(bucket, prefix, 'all', (page) => objects.push(...page.objects));
  return objects;
}

/** The facts of an object, or `undefined` if there is none. The error of a `HEAD` would not say what is missing. */
export function* factsOf(bucket: Bucket, key: string): Steps<ObjectFacts | undefined> {
  const call = { key, wantsOnlyHeaders: true };
  let reply = yield* bucket.callUnless([404], { ...call, headers: { range: 'bytes=0-0' } });
  if (reply?.status === 416) reply = yield* bucket.callUnless([404], call);
  if (!reply) return undefined;
  const { headers } = reply;
  const size = headers['content-range']?.split('/')[1] ?? headers['content-length'];
  return facts(key, Number(size) || 0, headers.etag, headers['last-modified']);
}

/** The total size of the objects under a prefix, and a version that changes with any of them; if there are any. */
export function* factsOfFolder(bucket: Bucket, prefix: string): Steps<ObjectFacts | undefined> {
  const hash = createHash('sha256');
  let [count, size, modified] = [0, 0, 0];
  yield* listPages(bucket, prefix, 'all', ({ objects }) => {
    for (const object of objects) {
      hash.update(JSON.stringify([object.key, object.size, object.version]));
      [count, size, modified] = [count + 1, size + object.size, Math.max(modified, object.modified)];
    }
  });
  return count > 0 ? { key: prefix, size, modified, version: hash.digest('hex') } : undefined;
}

/** The facts of the object with a key, or else of the folder with that name. */
export function* factsOfEither(bucket: Bucket, key: string): Steps<ObjectFacts | undefined> {
  const prefix = asPrefix(key);
  const object = key === prefix ? undefined : yield* factsOf(bucket, key);
  // An empty object may only mark the folder.
  return object?.size ? object : ((yield* factsOfFolder(bucket, prefix)) ?? object);
}

/** A listing has dates to the millisecond, and a header to the second. */
function facts(key: string, size: number, etag: string | undefined, date = ''): ObjectFacts {
  const modified = Date.parse(date) || 0;
  return { key, size, modified, version: etag?.replaceAll('"', '') || String(Math.floor(modified / 1000) || '') };
}

/** The objects and the folders of an answer. Throws for one that was not asked for. */
export function pageOf(document: Tag, prefix: string, location: string): Page {
  const decode = keyDecoder(document);
  const keyIn = (tag: Tag, name: string) => {
    const key = decode(textIn(tag, name));
    if (key?.startsWith(prefix)) return key;
    throw badListing('has a key that is malformed or was not asked for', location);
  };
  return {
    objects: childrenNamed(document, 'Contents').map((tag) =>
      facts(keyIn(tag, 'Key'), Number(textIn(tag, 'Size')) || 0, textIn(tag, 'ETag'), textIn(tag, 'LastModified')),
    ),
    folders: childrenNamed(document, 'CommonPrefixes').map((tag) => keyIn(tag, 'Prefix')),
  };
}

/** A server may pass over the delimiter. A folder can then come on more than one page. */
function oneLevelOf({ objects, folders }: Page, prefix: string): Page {
  const folderOf = ({ key }: ObjectFacts) => key.slice(0, key.indexOf('/', prefix.length) + 1);
  return {
    objects: objects.filter((object) => folderOf(object) === ''),
    folders: [...new Set([...folders, ...objects.map(folderOf).filter(Boolean)])],
  };
}

/** A server may tell that only by where to go on. */
function isTruncated(document: Tag): boolean {
  const stated = textIn(document, 'IsTruncated')?.trim().toLowerCase();
  return stated
    ? stated === 'true'
    : Boolean(textIn(document, 'NextContinuationToken') || textIn(document, 'NextMarker'));
}

/** A server that has escaped the keys says so. The function gives `undefined` for a malformed one. */
function keyDecoder(document: Tag): (text: string | undefined) => string | undefined {
  if (textIn(document, 'EncodingType') !== 'url') return (text) => text;
  return (text) => {
    try {
      return text && decodeURIComponent(text.replaceAll('+', ' '));
    } catch {
      return undefined;
    }
  };
}

/** A server that knows only the first version of the call goes on from a key. */
function continuation(document: Tag, { objects, folders }: Page): Record<string, string> {
  const token = textIn(document, 'NextContinuationToken');
  if (token) return { 'continuation-token': token };
  const last = [objects.at(-1)?.key ?? '', folders.at(-1) ?? ''].sort()[1];
  return { marker: keyDecoder(document)(textIn(document, 'NextMarker')) || last };
}

function badListing(fault: string, location: string): NetcdfError {
  return new NetcdfError('IO', `the server's listing ${fault}`, { location });
}
