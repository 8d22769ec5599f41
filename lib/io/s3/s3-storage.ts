import { NetcdfError } from '../../errors.js';
import { run, runSync, type Steps, step } from '../../steps.js';
import type { ByteSource } from '../byte-source.js';
import { HttpStorage } from '../http/http-storage.js';
import type { HttpFileOptions } from '../http/open-file.js';
import { Requests } from '../http/requests.js';
import type { SeenObjects } from '../local/seen-objects.js';
import { isInBucket } from '../location.js';
import type { ObjectReadOptions, OwnedStorage } from '../object-storage.js';
import { asPrefix, isKeyPart, parseAddress, requestUrl } from './address.js';
import { BlockingBucket } from './blocking-bucket.js';
import { Bucket } from './bucket.js';
import { listPages } from './listing.js';
import { MAY_BLOCK, type S3Options } from './options.js';
import { isLacking } from './refusals.js';

/** The objects under a prefix of a bucket. They are read as those of any server are, and can also be listed. */
export class S3Storage implements OwnedStorage {
  readonly location: string;
  readonly isRemote = true;
  readonly readsLast = true;
  readonly #prefix: string;
  readonly #bucket: Bucket;
  readonly #objects: HttpStorage;
  readonly #listings: Requests;

  constructor(root: string, options: HttpFileOptions & S3Options, seen: SeenObjects) {
    const address = parseAddress(root);
    this.#prefix = asPrefix(address.key);
    this.#bucket = new (options[MAY_BLOCK] ? BlockingBucket : Bucket)(address, options);
    this.location = this.#bucket.locationOf(this.#prefix).slice(0, -1);
    this.#objects = new HttpStorage(requestUrl(this.#bucket.address).href, options, this.#bucket.service, seen);
    this.#listings = new Requests(this.location);
  }

  locationOf(key: string): string {
    return this.addressOf(key);
  }

  addressOf(key: string): string {
    return isInBucket(key) ? key : this.#bucket.locationOf(`${this.#prefix}${key}`);
  }

  read(key: string, options?: ObjectReadOptions): Steps<Uint8Array | undefined> {
    if (this.#bucket instanceof BlockingBucket && !options?.range) return this.#readBlocking(key);
    return this.#objects.read(this.#urlOf(key), options);
  }

  open(key: string): Steps<ByteSource | undefined> {
    return this.#objects.open(this.#urlOf(key));
  }

  list(prefix = ''): Steps<string[]> {
    const work = this.#namesUnder(asPrefix(parseAddress(this.addressOf(prefix)).key));
    return step(
      () => runSync(work),
      (signal) => this.#listings.run((own) => run(work, own), signal),
    );
  }

  release(): void {
    this.#objects.release();
  }

  close(): void {
    this.#listings.close();
    this.#objects.close();
  }

  #urlOf(key: string): string {
    return requestUrl(parseAddress(this.addressOf(key))).href;
  }

  /** A writer that opens a store reads only its metadata this way. */
  *#readBlocking(key: string): Steps<Uint8Array | undefined> {
    return (yield* this.#bucket.callUnless([404], { key: parseAddress(this.addressOf(key)).key }))?.body;
  }

  *#namesUnder(prefix: string): Steps<string[]> {
    const names = new Set<string>();
    try {
      yield* listPages(this.#bucket, prefix, 'one level', ({ objects, folders }) => {
        for (const key of [...objects.map((object) => object.key), ...folders]) names.add(key.slice(prefix.length));
      });
    } catch (error) {
      if (!isLacking(error)) throw error;
      const { reason, location } = error as NetcdfError;
      throw new NetcdfError('UNSUPPORTED', `the bucket cannot be listed: ${reason}`, { location });
    }
    return [...names].filter((name) => isKeyPart(name.replace(/\/$/, ''))).sort();
  }
}
