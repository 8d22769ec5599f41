// What shows whether an input or an output of a batch has changed.
import { createHash } from 'node:crypto';
import type { Stats } from 'node:fs';
import { NetcdfError } from '../errors.js';
import { statsOf } from '../io/local/file-stats.js';
import { folderDigest } from '../io/local/folder-digest.js';
import { isInBucket } from '../io/location.js';
import { parseAddress } from '../io/s3/address.js';
import { Bucket, type BucketOptions } from '../io/s3/bucket.js';
import { factsOfEither, type ObjectFacts } from '../io/s3/listing.js';
import { type UploadOptions, uploadOptionsOf } from '../io/s3/options.js';
import { unlessDenied } from '../io/s3/refusals.js';
import type { Steps } from '../steps.js';
import type { Stamp } from './task.js';

/** The stamp of a local file, if there is one. */
export function stampOf(stats: Stats | undefined): Stamp | undefined {
  return stats && [stats.size, stats.mtimeMs];
}

/** The stamp of an output, if there is one. That of a folder changes with any file in it. */
export function* outputStamp(output: string, options: UploadOptions): Steps<Stamp | undefined> {
  if (!isInBucket(output)) {
    const stats = statsOf(output);
    return stats?.isDirectory() ? [0, numberFor(yield* folderDigest(output, ''))] : stampOf(stats);
  }
  // An output that may be written and not read is made again each time.
  const facts = yield* unlessDenied(factsAt(output, uploadOptionsOf(options)));
  return facts && [facts.size, numberFor(facts.version)];
}

/** Text that changes with an object. */
export function versionOf({ size, version }: ObjectFacts): string {
  return `${size} ${version}`;
}

/** The same for an input in a bucket. One that cannot be looked at has a new one each time, and its job tells why. */
export function* inputVersion(input: string, options: BucketOptions): Steps<string> {
  try {
    const facts = yield* factsAt(input, options);
    return facts ? versionOf(facts) : 'absent';
  } catch (error) {
    if (error instanceof NetcdfError && error.code === 'ABORTED') throw error;
    return String(Math.random());
  }
}

function factsAt(location: string, options: BucketOptions): Steps<ObjectFacts | undefined> {
  const address = parseAddress(location);
  return factsOfEither(new Bucket(address, options), address.key);
}

/** The state of a batch has numbers for its stamps. */
function numberFor(version: string): number {
  return createHash('sha256').update(version).digest().readUIntBE(0, 6);
}
