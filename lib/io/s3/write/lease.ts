import { createHash, randomUUID } from 'node:crypto';
import { readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { NetcdfError } from '../../../errors.js';
import type { Steps } from '../../../steps.js';
import type { Bucket, Reply } from '../bucket.js';
import { isUnavailable, unlessDenied } from '../refusals.js';
import { contentIn, ifUnchanged, upload } from './upload.js';

/** The name of a folder's lease. In a folder without markers, it also tells that a writer left what is there. */
export const LEASE_NAME = '.netcdf-writer';
/** A lease that has not been renewed for this long is anyone's. */
export const LEASE_MS = 60_000;
const RENEWAL_MS = 15_000;
const MAX_RENEWAL_ATTEMPTS = 10;

/** What the object of a lease holds. */
interface Claim {
  readonly id: string;
  /** Stands for the machine, or the container, in which `pid` has its meaning. */
  readonly place: string;
  readonly pid: number;
}

/** The object of a lease as it was read. */
interface Holder extends Partial<Claim>, Pick<Reply, 'headers'> {
  /** By the server's clock, if that is told. */
  readonly age: number;
}

/** The ids of the leases that this thread holds. */
const heldHere = new Set<string>();
/** The ids of those that it has given up, and whose objects are left. */
const abandonedHere = new Set<string>();

/**
 * The right to be the one writer of something in a bucket, which has no locks. It is an object that names its holder.
 * One that cannot be removed is left empty.
 */
export class Lease {
  readonly #bucket: Bucket;
  readonly #key: string;
  readonly #claim: Claim = { id: randomUUID(), place: placeOfProcess(), pid: process.pid };
  #renewedAt = 0;

  constructor(bucket: Bucket, key: string) {
    this.#bucket = bucket;
    this.#key = key;
  }

  get isHeld(): boolean {
    return heldHere.has(this.#claim.id);
  }

  /** Takes it if it is free, or its holder has died. Otherwise tells whether the holder is known to live. */
  *taking(): Steps<'taken' | 'held' | 'perhaps abandoned'> {
    if (this.isHeld) return 'taken';
    const holder = yield* this.#reading();
    const state = holder ? this.#stateOf(holder) : 'abandoned';
    if (state !== 'abandoned') return state;
    if (!(yield* this.#writing(holder))) return 'held';
    heldHere.add(this.#claim.id);
    return 'taken';
  }

  /** Throws, and lets go, if the lease cannot be read back. To keys that may only write, every object seems absent. */
  *checkingReadable(): Steps {
    if (yield* this.#reading()) return;
    yield* this.releasing();
    const reason = 'the keys may neither list the bucket nor read from it, so they cannot tell what is here';
    throw new NetcdfError('IO', reason, { location: this.#bucket.locationOf(this.#key.slice(0, -LEASE_NAME.length)) });
  }

  /** Comes before each change, and renews the lease when that is due. Throws if another writer has taken it. */
  *keeping(isDue = Date.now() - this.#renewedAt > RENEWAL_MS): Steps {
    if (!this.isHeld || !isDue) return;
    // Of several changes at once, each may renew it, and all but one then find the tag changed.
    for (let attempt = 0; attempt < MAX_RENEWAL_ATTEMPTS; attempt++) {
      const holder = yield* this.#reading();
      if (holder?.id !== this.#claim.id) break;
      if (Date.now() - this.#renewedAt < RENEWAL_MS || (yield* this.#writing(holder))) return;
    }
    throw new NetcdfError('IO', 'another writer has taken it over, since this one was idle for too long');
  }

  *releasing(): Steps {
    if (!heldHere.delete(this.#claim.id)) return;
    const isOurs = Date.now() - this.#renewedAt < RENEWAL_MS || (yield* this.#reading())?.id === this.#claim.id;
    if (!isOurs) return;
    try {
      yield* this.#bucket.callUnless([404], { key: this.#key, method: 'DELETE' });
    } catch (error) {
      if (!isUnavailable(error)) throw error;
      yield* upload(this.#bucket, this.#key, contentIn(new Uint8Array(0)));
    }
  }

  /** Lets it run out, with its object left in place. */
  abandon(): void {
    if (heldHere.delete(this.#claim.id)) abandonedHere.add(this.#claim.id);
  }

  #stateOf({ id = '', place, pid, age }: Holder): 'held' | 'abandoned' | 'perhaps abandoned' {
    if (heldHere.has(id)) return 'held';
    if (age > LEASE_MS || id === this.#claim.id || abandonedHere.has(id)) return 'abandoned';
    if (place !== this.#claim.place || pid === process.pid) return 'perhaps abandoned';
    return isRunning(Number(pid)) ? 'held' : 'abandoned';
  }

  *#reading(): Steps<Holder | undefined> {
    const reply = yield* unlessDenied(this.#bucket.callUnless([404], { key: this.#key }));
    if (!reply) return undefined;
    const { headers, body } = reply;
    if (body.length === 0) return { headers, age: Number.POSITIVE_INFINITY };
    const [, id, place, pid, time] =
      /^(\S+) (\S+) (\d+) (\d+)/.exec(Buffer.from(body).toString('latin1', 0, 200)) ?? [];
    const written = Date.parse(headers['last-modified'] ?? '') || Number(time);
    return { id, place, pid: Number(pid), headers, age: (Date.parse(headers.date ?? '') || Date.now()) - written };
  }

  /** The time makes each version's tag differ. */
  *#writing(over: Holder | undefined): Steps<boolean> {
    const { id, place, pid } = this.#claim;
    const now = Date.now();
    const content = contentIn(Buffer.from(`${id} ${place} ${pid} ${now}\n`));
    const isWritten = yield* upload(this.#bucket, this.#key, content, ifUnchanged(over));
    if (isWritten) this.#renewedAt = now;
    return isWritten;
  }
}

/** It is a digest, since whoever can read the bucket can read it. */
function placeOfProcess(): string {
  let namespace = '';
  try {
    namespace = readlinkSync('/proc/self/ns/pid');
  } catch {
    // Only Linux has containers that share a host's name and not its processes.
  }
  return createHash('sha256').update(`${hostname()} ${namespace}`).digest('hex').slice(0, 16);
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
