import { closeSync, openSync, readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { inContext, NetcdfError } from '../../../errors.js';
import { forEachTogether, run, runSync, type Steps, step } from '../../../steps.js';
import type {
  FolderOutputs,
  NewFolder,
  ObjectChange,
  ObjectContent,
  WritableStorage,
} from '../../output/writable-storage.js';
import { sleeping } from '../../output/writer-locks.js';
import { asPrefix } from '../address.js';
import type { BlockingBucket } from '../blocking-bucket.js';
import type { Reply } from '../bucket.js';
import { objectsUnder } from '../listing.js';
import type { UploadOptions } from '../options.js';
import { unlessDenied } from '../refusals.js';
import { stoppedBy, stoppedLate } from './late-abort.js';
import { LEASE_MS, LEASE_NAME, Lease } from './lease.js';
import { copyObject, removeObjects, removeUnfinishedUploads } from './objects.js';
import { occupantOf } from './occupant.js';
import { fileContent } from './staged-file.js';
import { type Target, targetAt } from './target.js';
import { type Content, ifUnchanged, PART_BYTES, upload } from './upload.js';

const MAX_UPDATE_ATTEMPTS = 100;

/** How folders of objects are written to S3. */
export function bucketFolders(options: UploadOptions): FolderOutputs {
  return {
    create: (root, folder) => new BucketFolder(targetAt(root, options), folder),
    open: (root) => new BucketFolder(targetAt(root, options), undefined),
  };
}

/** Makes the files of a local folder a new folder in a bucket. */
export function* uploadFolder(path: string, root: string, folder: NewFolder, options: UploadOptions): Steps {
  const storage = new BucketFolder(targetAt(root, options), folder);
  const files = readdirSync(path, { recursive: true, encoding: 'utf8' }).map((key) => ({ key }));
  try {
    yield* storage.begin();
    for (const turn of inTurns(files, '', folder)) {
      yield* forEachTogether(turn, function* ({ key }) {
        if (!statSync(join(path, key)).isFile()) return;
        const descriptor = openSync(join(path, key), 'r');
        try {
          yield* storage.putContent(key, fileContent(descriptor));
        } finally {
          closeSync(descriptor);
        }
      });
    }
    yield* storage.commit();
  } finally {
    yield* storage.close();
  }
}

/**
 * The objects under a prefix. A bucket cannot rename, so a new folder is written in place and is whole once it has its
 * markers. One that replaces another is written beside it, and copied over it by the server when it is whole.
 */
class BucketFolder implements WritableStorage {
  readonly isRemote = true;
  readonly #bucket: BlockingBucket;
  readonly #root: string;
  readonly #beside: string;
  readonly #lease: Lease;
  /** Where the keys are for now. */
  #prefix: string;
  /** Until it is committed. */
  #new: NewFolder | undefined;
  /** All the keys of a new folder in a bucket that cannot be listed. There an absent one may be answered with 403. */
  #written: Set<string> | undefined;

  constructor({ bucket, key }: Target, folder: NewFolder | undefined) {
    this.#bucket = bucket;
    this.#root = asPrefix(key);
    this.#beside = key.replace(/[^/]*$/, (name) => `.${name}.part/`);
    this.#lease = new Lease(bucket, this.#root + LEASE_NAME);
    this.#prefix = this.#root;
    this.#new = folder;
  }

  *begin(): Steps {
    const folder = this.#new;
    if (!folder) return;
    const before = yield* occupantOf(this.#bucket, this.#root, folder, false);
    if (before === 'unlisted') this.#written = new Set();
    yield* this.#waitForLease();
    try {
      if (this.#written) yield* this.#lease.checkingReadable();
      // Another writer may have finished meanwhile.
      if ((yield* occupantOf(this.#bucket, this.#root, folder, true)) === 'whole') this.#prefix = this.#beside;
    } catch (error) {
      this.#prefix = this.#beside;
      if (before === 'leftover') this.#lease.abandon();
      throw error;
    }
    if (this.#written || (before === 'nothing' && this.#prefix === this.#root)) return;
    yield* this.#clear(this.#beside, folder);
    if (this.#prefix === this.#root) yield* this.#clear(this.#root, folder);
  }

  *read(key: string): Steps<Uint8Array | undefined> {
    return (yield* this.#get(this.#prefix + key))?.body;
  }

  *keysUnder(prefix: string): Steps<string[]> {
    const objects = yield* this.#objectsUnder(this.#prefix + asPrefix(prefix));
    const keys = objects.map(({ key }) => key.slice(this.#prefix.length));
    return keys.filter((key) => key !== LEASE_NAME && key !== asPrefix(key));
  }

  put(key: string, content: ObjectContent): Steps {
    return this.putContent(key, inOrder(content));
  }

  *putContent(key: string, content: Content): Steps {
    yield* this.#lease.keeping();
    this.#written?.add(this.#prefix + key);
    const work = upload(this.#bucket, this.#prefix + key, content);
    yield* content.length > PART_BYTES ? work : stoppedLate(work);
  }

  *update(name: string, change: ObjectChange): Steps {
    const key = this.#prefix + name;
    yield* this.#lease.keeping();
    for (let attempt = 1; attempt <= MAX_UPDATE_ATTEMPTS; attempt++) {
      const present = yield* this.#get(key);
      const content = inOrder(yield* change(present?.body));
      const isStored = yield* upload(this.#bucket, key, content, ifUnchanged(present));
      this.#written?.add(key);
      if (isStored) return;
      yield* sleeping(Math.random() * 10 * attempt);
    }
    throw new NetcdfError('IO', 'other writers keep changing it', { location: this.#bucket.locationOf(key) });
  }

  remove(names: readonly string[]): Steps {
    const keys = names.map((name) => this.#prefix + name);
    const present = keys.filter((key) => this.#written?.delete(key) ?? true);
    return removeObjects(this.#bucket, present, () => this.#lease.keeping());
  }

  *tryLock(): Steps<boolean> {
    if ((yield* stoppedLate(this.#lease.taking())) === 'taken') return true;
    // The caller asks again at once, as suits a local lock.
    yield* sleeping(50 + 100 * Math.random());
    return false;
  }

  *unlock(): Steps {
    if (!this.#new) yield* this.#lease.releasing();
  }

  /** No signal stops this, since it would leave neither the old folder nor the new. */
  *commit(): Steps {
    if (this.#new) yield* stoppedBy(undefined, this.#committing(this.#new));
  }

  *#committing(folder: NewFolder): Steps {
    yield* this.#lease.keeping(true);
    this.#new = undefined;
    if (this.#prefix === this.#beside) yield* this.#replaceOld(folder);
    yield* this.#lease.releasing();
  }

  /** A writer that has never blocked may share its thread with the server, so it does not start to now. */
  close(): Steps {
    const work = this.#closing();
    return step(
      () => (this.#bucket.hasBlocked ? runSync(work) : void run(work)),
      () => run(work),
    );
  }

  *#closing(): Steps {
    try {
      if (this.#new && this.#lease.isHeld) {
        yield* this.#lease.keeping(true);
        yield* this.#clear(this.#prefix, this.#new);
      }
      yield* this.#lease.releasing();
    } catch {
      // The next writer removes what is left.
      this.#lease.abandon();
    }
  }

  *#get(key: string): Steps<Reply | undefined> {
    const call = this.#bucket.callUnless([404], { key });
    return yield* this.#written?.has(key) === false ? unlessDenied(call) : call;
  }

  *#objectsUnder(prefix: string): Steps<{ key: string }[]> {
    if (!this.#written) return yield* objectsUnder(this.#bucket, prefix);
    return [...this.#written].filter((key) => key.startsWith(prefix)).map((key) => ({ key }));
  }

  /** Whether a writer on another machine lives shows only when it renews its lease, or fails to. */
  *#waitForLease(): Steps {
    for (const started = Date.now(); ; yield* sleeping(1000)) {
      const state = yield* stoppedLate(this.#lease.taking());
      if (state === 'taken') return;
      if (state === 'held' || Date.now() - started > LEASE_MS + 5000)
        throw new NetcdfError('IO', 'another writer is writing it', { location: this.#location });
    }
  }

  /** Removes all under a prefix but the lease. */
  *#clear(prefix: string, folder: NewFolder): Steps {
    const objects = (yield* this.#objectsUnder(prefix)).filter(({ key }) => key !== this.#root + LEASE_NAME);
    for (const turn of inTurns(objects, prefix, folder).reverse()) {
      const keys = turn.map(({ key }) => key);
      yield* removeObjects(this.#bucket, keys, () => this.#lease.keeping());
    }
    yield* removeUnfinishedUploads(this.#bucket, prefix, () => true);
  }

  /** No reader takes the folder for whole between the removal of the old markers and the arrival of the new. */
  *#replaceOld(folder: NewFolder): Steps {
    const [bucket, root, beside, lease] = [this.#bucket, this.#root, this.#beside, this.#lease];
    try {
      const objects = (yield* objectsUnder(bucket, beside)).filter(({ key }) => key !== asPrefix(key));
      this.#prefix = root;
      yield* this.#clear(root, folder);
      for (const turn of inTurns(objects, beside, folder)) {
        yield* forEachTogether(turn, function* (object) {
          yield* lease.keeping();
          yield* copyObject(bucket, object, root + object.key.slice(beside.length));
        });
      }
    } catch (error) {
      lease.abandon();
      const { code, reason, location, cause } = inContext(error, { location: this.#location });
      const note = `it was not put in place, and all that was written is kept at ${bucket.locationOf(beside)}`;
      throw new NetcdfError(code, `${reason}; ${note}`, { location, cause });
    }
    yield* this.#clear(beside, folder);
  }

  get #location(): string {
    return this.#bucket.locationOf(this.#root.slice(0, -1));
  }
}

/**
 * Objects in the order in which they may appear: first the values, then the markers of inner folders, and then the
 * folder's own. They go in the opposite order, since a reader would take values that are missing for never written.
 */
function inTurns<T extends { key: string }>(objects: readonly T[], prefix: string, { markers }: NewFolder): T[][] {
  const turns: T[][] = [[], [], ...markers.map(() => [])];
  for (const object of objects) {
    const name = object.key.slice(prefix.length);
    turns[Number(markers.includes(posix.basename(name))) + markers.indexOf(name) + 1].push(object);
  }
  return turns;
}

/** Each part is copied out of the pieces at once, since a piece lasts only until the next is asked for. */
function inOrder(content: ObjectContent): Content {
  const { length } = content;
  const iterator = content.pieces()[Symbol.iterator]();
  let rest: Uint8Array = new Uint8Array(0);
  return {
    length,
    // biome-ignore lint/correctness/useYield: a wait here would let the parts change places
    *read(_, wanted) {
      const part = Buffer.allocUnsafeSlow(wanted);
      for (let filled = 0; filled < wanted; ) {
        const next = rest.length > 0 ? { value: rest } : iterator.next();
        if (!next.value) throw new NetcdfError('IO', `an object of ${length} bytes was given fewer`);
        const count = Math.min(next.value.length, wanted - filled);
        part.set(next.value.subarray(0, count), filled);
        rest = next.value.subarray(count);
        filled += count;
      }
      return part;
    },
  };
}
