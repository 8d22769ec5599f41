import { createHash } from 'node:crypto';
import { inContext, NetcdfError } from '../../../errors.js';
import { atOnce, forEachTogether, run, runSync, type Steps, step } from '../../../steps.js';
import { deliverWarning } from '../../../warnings.js';
import { statusOf } from '../../http/status.js';
import { escapeXml } from '../../xml-text.js';
import type { Bucket, Call, Reply } from '../bucket.js';
import { factsOf } from '../listing.js';
import { isLacking } from '../refusals.js';
import { textIn } from '../xml.js';
import { stoppedBy, stoppedLate } from './late-abort.js';

/** A longer object goes in parts of this size, or in larger ones if there would be too many. */
export const PART_BYTES = 2 ** 23;
const MAX_PARTS = 10_000;
const PARTS_AT_ONCE = 4;

/** The bytes of an object to be. */
export interface Content {
  readonly length: number;
  /** Gives bytes that nothing else will change. Each call starts where the one before it ended. */
  read(position: number, length: number): Steps<Uint8Array>;
}

/** What must hold of the object that is there: that there is none, or that it has this `ETag`. */
export type Condition = { readonly 'if-none-match': '*' } | { readonly 'if-match': string };

/** The condition of an upload that replaces nothing. */
export const IF_ABSENT: Condition = { 'if-none-match': '*' };

/** The condition that an object is still as it was read, or still absent. Without an `ETag` there can be none. */
export function ifUnchanged(read: Pick<Reply, 'headers'> | undefined): Condition | undefined {
  if (!read) return IF_ABSENT;
  return read.headers.etag ? { 'if-match': read.headers.etag } : undefined;
}

/** Bytes in memory, which stay as they are, as a `Content`. */
export function contentIn(bytes: Uint8Array): Content {
  return {
    length: bytes.length,
    read: (position, length) => atOnce(() => bytes.subarray(position, position + length)),
  };
}

/** Stores an object, which appears whole or not at all. Returns `false` if the condition does not hold. */
export function* upload(bucket: Bucket, key: string, content: Content, condition?: Condition): Steps<boolean> {
  if (content.length > PART_BYTES) return yield* new MultipartUpload(bucket, key).sending(content, condition);
  const body = yield* content.read(0, content.length);
  return yield* concluding(bucket, { key, method: 'PUT', body }, condition, () => md5(body));
}

/** Removes an unfinished upload and its parts. */
export function* abortUpload(bucket: Bucket, key: string, uploadId: string): Steps {
  yield* bucket.callUnless([404], { key, method: 'DELETE', query: { uploadId } });
}

/** The call that makes an object appear. `tagOf` gives the `ETag` that the object then has. */
function* concluding(
  bucket: Bucket,
  call: Call,
  condition: Condition | undefined,
  tagOf: () => string,
): Steps<boolean> {
  try {
    yield* bucket.call({ ...call, headers: condition });
    return true;
  } catch (error) {
    const status = statusOf(error);
    if (condition && isLacking(error)) {
      if ('if-match' in condition) warnOfNoConditions(bucket);
      return yield* concluding(bucket, call, undefined, tagOf);
    }
    if (status !== 412 && status !== 404) throw error;
    // An attempt whose answer was lost may have stored the object, and the next one then fails on that.
    if ((yield* factsOf(bucket, call.key))?.version === tagOf()) return true;
    if (status === 412 || (condition && 'if-match' in condition)) return false;
    throw error;
  }
}

const warned = new WeakSet<Bucket>();

function warnOfNoConditions(bucket: Bucket): void {
  if (warned.has(bucket)) return;
  warned.add(bucket);
  const reason = 'the server has no conditional writes, so writers that share an object may undo what the others write';
  deliverWarning(`${bucket.locationOf('')}: ${reason}`, undefined);
}

/** One object that goes in parts. */
class MultipartUpload {
  readonly #bucket: Bucket;
  readonly #key: string;
  #uploadId: string | undefined;

  constructor(bucket: Bucket, key: string) {
    this.#bucket = bucket;
    this.#key = key;
  }

  /** It is one step, since what cleans up must run after an abort too. */
  sending(content: Content, condition: Condition | undefined): Steps<boolean> {
    const send = (signal?: AbortSignal) => this.#sendingOrRemoving(content, condition, signal);
    return step(
      () => runSync(send()),
      (signal) => run(send(signal)),
    );
  }

  *#sendingOrRemoving(content: Content, condition: Condition | undefined, signal?: AbortSignal): Steps<boolean> {
    yield* stoppedLate(this.#starting(), signal);
    const remove = () => stoppedLate(abortUpload(this.#bucket, this.#key, this.#uploadId as string), signal);
    try {
      if (yield* stoppedBy(signal, this.#sendingAll(content, condition))) return true;
    } catch (error) {
      throw yield* withNoteIfItFails(remove(), error);
    }
    yield* remove();
    return false;
  }

  *#starting(): Steps {
    const result = 'InitiateMultipartUploadResult';
    const { document } = yield* this.#bucket.call({ key: this.#key, method: 'POST', query: { uploads: '' }, result });
    this.#uploadId = textIn(document, 'UploadId');
    if (!this.#uploadId)
      throw new NetcdfError('IO', 'the server gave the upload no id', { location: this.#bucket.locationOf(this.#key) });
  }

  *#sendingAll(content: Content, condition: Condition | undefined): Steps<boolean> {
    const tags = yield* this.#sendingParts(content);
    const parts = tags.map((tag, n) => `<Part><PartNumber>${n + 1}</PartNumber><ETag>${escapeXml(tag)}</ETag></Part>`);
    const call: Call = {
      key: this.#key,
      method: 'POST',
      query: { uploadId: this.#uploadId as string },
      body: Buffer.from(`<CompleteMultipartUpload>${parts.join('')}</CompleteMultipartUpload>`),
      result: 'CompleteMultipartUploadResult',
    };
    const tagOfWhole = () => `${md5(Buffer.from(tags.join('').replaceAll('"', ''), 'hex'))}-${tags.length}`;
    return yield* concluding(this.#bucket, call, condition, tagOfWhole);
  }

  /** Gives the `ETag` of each part. */
  *#sendingParts(content: Content): Steps<string[]> {
    const size = Math.max(PART_BYTES, Math.ceil(content.length / MAX_PARTS));
    const tags = new Array<string>(Math.ceil(content.length / size));
    const send = (n: number) => this.#sendingPart(n, content.read(n * size, Math.min(size, content.length - n * size)));
    let next = 0;
    yield* forEachTogether(Array.from({ length: PARTS_AT_ONCE }), function* lane() {
      try {
        for (let n = next++; n < tags.length; n = next++) tags[n] = yield* send(n);
      } finally {
        next = tags.length;
      }
    });
    return tags;
  }

  *#sendingPart(index: number, bytes: Steps<Uint8Array>): Steps<string> {
    const query = { partNumber: String(index + 1), uploadId: this.#uploadId as string };
    const body = yield* bytes;
    const { headers } = yield* this.#bucket.call({ key: this.#key, method: 'PUT', query, body });
    return headers.etag ?? `"${md5(body)}"`;
  }
}

/** Cleans up after an error, and gives that error, which then also tells if parts are left that cost money. */
function* withNoteIfItFails(cleanUp: Steps, error: unknown): Steps<unknown> {
  try {
    yield* cleanUp;
    return error;
  } catch {
    const { code, reason, location, cause } = inContext(error, {});
    return new NetcdfError(code, `${reason}; the parts of the upload could not be removed`, { location, cause });
  }
}

function md5(bytes: Uint8Array): string {
  return createHash('md5').update(bytes).digest('hex');
}
