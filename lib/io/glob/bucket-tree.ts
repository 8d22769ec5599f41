import type { Steps } from '../../steps.js';
import { statusOf } from '../http/status.js';
import { isKeyPart, locationOf, parseAddress } from '../s3/address.js';
import { Bucket, type BucketOptions } from '../s3/bucket.js';
import { factsOf, listPages, type ObjectFacts } from '../s3/listing.js';
import { type Entries, type FolderTree, type GlobVisitor, walkGlob } from './glob-walk.js';
import { accepts, parsePattern, type Segment, splitAlternatives } from './pattern.js';

/** Finds the objects that an `s3:` or a `gs:` pattern matches. An object that has just this name is itself. */
export function* walkBucket(pattern: string, options: BucketOptions, visitor: GlobVisitor): Steps {
  const address = parseAddress(pattern);
  // A ".." in braces would lead out of the prefix that the caller has checked.
  for (const key of splitAlternatives(address.key)) parseAddress(locationOf({ ...address, key }));
  const bucket = new Bucket(address, options);
  const itself = yield* factsIfAllowed(bucket, address.key);
  if (itself) return visitor.take(bucket.locationOf(address.key), itself);
  const root = bucket.locationOf('');
  const tree: FolderTree = {
    isRemote: true,
    entries: (folder, segments) => entriesIn(bucket, folder.slice(root.length), segments),
  };
  const { absolute, relative } = parsePattern(address.key);
  yield* walkGlob(tree, root, [...absolute, ...relative], visitor);
}

/** Some servers allow no such characters in a key. If all is forbidden, the listing will say so. */
function* factsIfAllowed(bucket: Bucket, key: string): Steps<ObjectFacts | undefined> {
  try {
    return key.endsWith('/') ? undefined : yield* factsOf(bucket, key);
  } catch (error) {
    if (statusOf(error) === 400 || statusOf(error) === 403) return undefined;
    throw error;
  }
}

/** A plain name on the way needs no listing, and the listing of the others starts where their names do. */
function* entriesIn(bucket: Bucket, prefix: string, segments: readonly Segment[]): Steps<Entries> {
  const isOnTheWay = ({ test, next }: Segment) => typeof test === 'string' && next !== undefined;
  const folders = new Set(segments.filter(isOnTheWay).map(({ test }) => `${test}/`));
  const facts = new Map<string, ObjectFacts>();
  const listed = segments.filter((segment) => !isOnTheWay(segment));
  if (listed.length > 0) {
    yield* listPages(bucket, prefix + commonStart(listed), 'one level', (page) => {
      for (const object of page.objects) {
        const name = object.key.slice(prefix.length);
        if (isKeyPart(name) && listed.some((segment) => !segment.next && accepts(segment, name)))
          facts.set(name, object);
      }
      for (const name of page.folders.map((key) => key.slice(prefix.length, -1)))
        if (isKeyPart(name) && listed.some((segment) => accepts(segment, name))) folders.add(`${name}/`);
    });
  }
  // An empty object beside a folder of its name only marks that folder.
  const files = [...facts].filter(([name, { size }]) => size > 0 || !folders.has(`${name}/`)).map(([name]) => name);
  return { names: [...files, ...folders].sort(), facts };
}

function commonStart(segments: readonly Segment[]): string {
  const [first, ...others] = segments.map(({ start }) => [...start]);
  const end = first.findIndex((char, n) => others.some((other) => other[n] !== char));
  return first.slice(0, end < 0 ? undefined : end).join('');
}
