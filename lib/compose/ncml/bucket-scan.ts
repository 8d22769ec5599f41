import { optionsFor } from '../../io/policy/access-policy.js';
import { asPrefix, isKeyPart, parseAddress } from '../../io/s3/address.js';
import { Bucket } from '../../io/s3/bucket.js';
import { factsOfFolder, listPages } from '../../io/s3/listing.js';
import { atOnce, forEachTogether, type Steps } from '../../steps.js';
import type { Context } from './context.js';

/** Tells when a file was last changed, in milliseconds since 1970. For a folder, that takes a listing of its own. */
type DateFinder = () => Steps<number>;

/** The objects and the datasets in a folder of a bucket, by their locations. Hidden ones are passed over. */
export function* scanBucket(
  folder: string,
  descends: boolean,
  { scope, input }: Context,
): Steps<Map<string, DateFinder>> {
  const address = parseAddress(folder);
  const bucket = new Bucket(address, optionsFor(folder, input.address, scope.options));
  const found = new Map<string, DateFinder>();
  function* walk(prefix: string): Steps {
    scope.policy.check(bucket.locationOf(prefix));
    const isShown = (name: string) => isKeyPart(name) && !name.startsWith('.');
    const inner: string[] = [];
    yield* listPages(bucket, prefix, 'one level', ({ objects, folders }) => {
      for (const { key, modified } of objects)
        if (isShown(key.slice(prefix.length))) found.set(bucket.locationOf(key), () => atOnce(() => modified));
      inner.push(...folders.filter((each) => isShown(each.slice(prefix.length, -1))));
    });
    yield* forEachTogether(inner, enter);
  }
  function* enter(prefix: string): Steps {
    const location = bucket.locationOf(prefix.slice(0, -1));
    if (yield* scope.isFolderDataset(location)) found.set(location, () => lastChange(bucket, prefix));
    else if (descends) yield* walk(prefix);
  }
  yield* walk(asPrefix(address.key));
  return found;
}

function* lastChange(bucket: Bucket, prefix: string): Steps<number> {
  return (yield* factsOfFolder(bucket, prefix))?.modified ?? 0;
}
