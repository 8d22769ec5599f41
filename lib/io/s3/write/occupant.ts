// What a new folder of objects would take the place of.
import { advice, NetcdfError } from '../../../errors.js';
import { forEachTogether, type Steps } from '../../../steps.js';
import { statusOf } from '../../http/status.js';
import type { NewFolder } from '../../output/writable-storage.js';
import { asPrefix } from '../address.js';
import type { Bucket } from '../bucket.js';
import { factsOf, listPages } from '../listing.js';
import { isUnavailable, unlessDenied } from '../refusals.js';
import { LEASE_NAME } from './lease.js';

/**
 * Nothing; what a writer has left, or is still writing; or a whole folder of the same kind. It is `'unlisted'` if the
 * bucket cannot be listed, and nothing shows that the place is taken.
 */
export type Occupant = 'nothing' | 'unlisted' | 'leftover' | 'whole';

/**
 * Finds out what is under a prefix, and throws unless the new folder may take its place.
 * @param hasLease - whether the caller holds the lease, and so has looked before
 */
export function* occupantOf(bucket: Bucket, root: string, folder: NewFolder, hasLease: boolean): Steps<Occupant> {
  const { markers, kind, overwrite } = folder;
  const refusal = (reason: string) =>
    new NetcdfError('ALREADY_EXISTS', reason, { location: bucket.locationOf(root.slice(0, -1)) });
  const never = (what: string) =>
    refusal(`this is ${what} and not ${kind}, so it is never replaced; remove it, or choose another name`);
  if (!hasLease && (yield* unlessDenied(factsOf(bucket, root.slice(0, -1))))?.size) throw never('an object');
  const { names, listingError } = yield* look(bucket, root, markers, hasLease);
  const isWhole = markers.some((marker) => names.has(marker));
  if (isWhole && !overwrite) throw refusal(`${kind} exists here${advice('replace it with {overwrite}')}`);
  if (listingError) {
    if (names.size === 0) return 'unlisted';
    const reason = `what is here cannot be replaced without listing the bucket: ${listingError.reason}`;
    throw new NetcdfError('IO', reason, { location: listingError.location });
  }
  if (isWhole) return 'whole';
  if (hasLease || names.has(LEASE_NAME)) return 'leftover';
  if (names.size > 0) yield* checkOnlyMarks(bucket, root, () => never('a folder'));
  return 'nothing';
}

/** The names directly under a prefix, but for a lease that is free. Without a listing, only those that tell its kind. */
function* look(bucket: Bucket, root: string, markers: readonly string[], hasLease: boolean) {
  const names = new Set<string>();
  try {
    yield* listPages(bucket, root, 'one level', ({ objects, folders }) => {
      for (const key of [...objects.map((object) => object.key), ...folders]) names.add(key.slice(root.length));
    });
  } catch (error) {
    if (!isUnavailable(error) && statusOf(error) !== 404) throw error;
    yield* forEachTogether(
      markers,
      (name) => unlessDenied(factsOf(bucket, root + name)),
      (facts, name) => facts && names.add(name),
    );
    if (!hasLease && (yield* isLeased(bucket, root))) names.add(LEASE_NAME);
    return { names, listingError: error as NetcdfError };
  }
  if (names.has(LEASE_NAME) && !hasLease && !(yield* isLeased(bucket, root))) names.delete(LEASE_NAME);
  return { names };
}

function* isLeased(bucket: Bucket, root: string): Steps<boolean> {
  return Boolean((yield* unlessDenied(bucket.callUnless([404], { key: root + LEASE_NAME })))?.body.length);
}

/** Consoles mark a folder with an object whose name is empty. */
function checkOnlyMarks(bucket: Bucket, root: string, refusal: () => NetcdfError): Steps {
  return listPages(bucket, root, 'all', ({ objects }) => {
    if (objects.some(({ key }) => key !== asPrefix(key) && key !== root + LEASE_NAME)) throw refusal();
  });
}
