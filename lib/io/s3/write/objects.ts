// Removing and copying objects.
import { createHash } from 'node:crypto';
import { NetcdfError } from '../../../errors.js';
import { forEachTogether, type Steps } from '../../../steps.js';
import { escapeXml, representable } from '../../xml-text.js';
import { escapeKey } from '../address.js';
import type { Bucket } from '../bucket.js';
import type { ObjectFacts } from '../listing.js';
import { childrenNamed, textIn } from '../xml.js';
import { abortUpload, type Content, contentIn, PART_BYTES, upload } from './upload.js';

const KEYS_PER_DELETE = 1000;
/** S3 copies no more in one call. */
const MAX_COPY_BYTES = 5 * 2 ** 30;

/** The buckets whose server has not made a copy that it was asked for. */
const withoutCopies = new WeakSet<Bucket>();

/**
 * Removes those of the objects that exist.
 * @param check - comes before each call
 */
export function* removeObjects(bucket: Bucket, keys: readonly string[], check: () => Steps): Steps {
  const starts = Array.from({ length: Math.ceil(keys.length / KEYS_PER_DELETE) }, (_, n) => n * KEYS_PER_DELETE);
  for (const group of starts.map((start) => keys.slice(start, start + KEYS_PER_DELETE))) {
    yield* check();
    const goesAsOne = group.length > 1 && group.every((key) => representable(key) === key);
    const left = goesAsOne ? yield* removeAtOnce(bucket, group) : group;
    yield* forEachTogether(left, (key) => bucket.callUnless([404], { key, method: 'DELETE' }));
  }
}

/** Gives the keys that are left: those that failed, or all if the server lacks this call. */
function* removeAtOnce(bucket: Bucket, keys: readonly string[]): Steps<readonly string[]> {
  const objects = keys.map((key) => `<Object><Key>${escapeXml(key)}</Key></Object>`);
  const body = Buffer.from(`<Delete><Quiet>true</Quiet>${objects.join('')}</Delete>`);
  const headers = { 'content-md5': createHash('md5').update(body).digest('base64') };
  const call = { key: '', subject: keys[0], query: { delete: '' }, headers, body, result: 'DeleteResult' };
  const document = yield* bucket.callIfAvailable({ ...call, method: 'POST' });
  if (!document) return keys;
  const failed = new Set(childrenNamed(document, 'Error').map((tag) => textIn(tag, 'Key')));
  const left = keys.filter((key) => failed.has(key));
  return left.length === failed.size ? left : keys;
}

/** Copies an object within its bucket. One that the server cannot copy passes through this machine. */
export function* copyObject(bucket: Bucket, from: ObjectFacts, key: string): Steps {
  const headers = { 'x-amz-copy-source': `/${bucket.address.bucket}/${escapeKey(from.key)}` };
  if (from.size <= MAX_COPY_BYTES && !withoutCopies.has(bucket)) {
    if (yield* bucket.callIfAvailable({ key, method: 'PUT', headers, result: 'CopyObjectResult' })) return;
    withoutCopies.add(bucket);
  }
  const isLarge = from.size > PART_BYTES;
  const content = isLarge ? contentAt(bucket, from) : contentIn((yield* bucket.call({ key: from.key })).body);
  yield* upload(bucket, key, content);
}

function contentAt(bucket: Bucket, { key, size }: ObjectFacts): Content {
  return {
    length: size,
    *read(position, length) {
      const { status, body } = yield* bucket.call({
        key,
        headers: { range: `bytes=${position}-${position + length - 1}` },
      });
      if (status === 206 && body.length === length) return body;
      throw new NetcdfError('IO', 'the server did not send the range that was asked for', {
        location: bucket.locationOf(key),
      });
    },
  };
}

/** Removes those of the unfinished uploads under a prefix whose keys pass a test, as far as the server allows. */
export function* removeUnfinishedUploads(bucket: Bucket, prefix: string, isOurs: (key: string) => boolean): Steps {
  try {
    for (let from = {}, last = ''; ; ) {
      const query = { uploads: '', prefix, ...from };
      const document = yield* bucket.callIfAvailable({ key: '', query, result: 'ListMultipartUploadsResult' });
      const uploads = childrenNamed(document, 'Upload').map((tag) => [textIn(tag, 'Key'), textIn(tag, 'UploadId')]);
      for (const [key = '', id = ''] of uploads)
        if (key.startsWith(prefix) && isOurs(key)) yield* abortUpload(bucket, key, id);
      const [key = '', id = ''] = uploads.at(-1) ?? [];
      if (textIn(document, 'IsTruncated') !== 'true' || id === last) return;
      [from, last] = [{ 'key-marker': key, 'upload-id-marker': id }, id];
    }
  } catch (error) {
    // Nothing else depends on it.
    if (!(error instanceof NetcdfError) || error.code === 'ABORTED') throw error;
  }
}
