// An S3 server in memory, on loopback, that checks signatures and fails on demand.
import { createHash, createHmac } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';

export const KEYS = { accessKeyId: 'AKIDOFTHETESTS', secretAccessKey: 'the/secret+of-the-tests' };
const SMALLEST_PART = 5 * 2 ** 20;

/** Variables that point a client at an endpoint, and hide the settings of whoever runs the tests. */
export function s3Environment(endpoint, { accessKeyId = '', secretAccessKey = '' } = KEYS) {
  const inherited = Object.keys(process.env).filter((name) =>
    /^AWS_(?!CA_BUNDLE)|^(http|https|all)_proxy$/i.test(name),
  );
  return {
    ...Object.fromEntries(inherited.map((name) => [name, ''])),
    AWS_ENDPOINT_URL: endpoint,
    STORAGE_EMULATOR_HOST: endpoint,
    AWS_ACCESS_KEY_ID: accessKeyId,
    AWS_SECRET_ACCESS_KEY: secretAccessKey,
    AWS_CONFIG_FILE: '/dev/null',
    AWS_SHARED_CREDENTIALS_FILE: '/dev/null',
  };
}

const hash = (kind, data) => createHash(kind).update(data).digest('hex');
const escaped = (text) => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
const unescaped = (xml) =>
  xml.replace(/&(?:#(\d+)|(\w+));/g, (_, code, name) =>
    code ? String.fromCharCode(code) : { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }[name],
  );
const tags = (fields) =>
  Object.entries(fields)
    .map(([name, value]) => (value === undefined ? '' : `<${name}>${escaped(String(value))}</${name}>`))
    .join('');
const textsOf = (xml, name) => [...`${xml}`.matchAll(`<${name}>(.*?)</${name}>`)].map(([, text]) => unescaped(text));
const encoded = (text) =>
  encodeURIComponent(text).replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
const byBytes = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b));

/** The reply that S3 gives for an error. */
export function s3Error(status, code, fields = {}, headers = {}) {
  return { status, headers, body: `<Error>${tags({ Code: code, Message: `This is ${code}`, ...fields })}</Error>` };
}

/** Signature version 4, as Amazon's documentation describes it. */
function signatureOf({ method, path, query, headers }, secret, scope, names) {
  const canonical = [
    method,
    path.split('/').map(encoded).join('/'),
    [...query.keys()]
      .sort()
      .map((name) => `${encoded(name)}=${encoded(query.get(name))}`)
      .join('&'),
    names.map((name) => `${name}:${headers[name].replace(/ +/g, ' ')}\n`).join(''),
    names.join(';'),
    headers['x-amz-content-sha256'],
  ].join('\n');
  const text = ['AWS4-HMAC-SHA256', headers['x-amz-date'], scope, hash('sha256', canonical)].join('\n');
  const sign = (key, data) => createHmac('sha256', key).update(data).digest();
  return [...scope.split('/'), text].reduce(sign, `AWS4${secret}`).toString('hex');
}

class S3Server {
  /** Each has `{ method, action, bucket, key, query, headers, body, accessKeyId }`. */
  requests = [];
  /** By name: `{ objects, region, isPublic }`. */
  buckets = new Map();
  /** The multipart uploads that are neither completed nor aborted. */
  uploads = new Map();
  /** By access key: `{ secretAccessKey, sessionToken, isExpired }`. */
  users = new Map([[KEYS.accessKeyId, KEYS]]);
  pageSize = 1000;
  /**
   * Is given each request, and a function that serves it. It may return a reply `{ status, headers, body }`, `'drop'` to
   * break the connection, a promise of those, or nothing to have the request served.
   */
  fault = undefined;
  #uploadCount = 0;

  /** Adds an empty bucket, or empties one. */
  addBucket(name, { region = 'us-east-1', isPublic = false } = {}) {
    this.buckets.set(name, { objects: new Map(), region, isPublic });
  }

  put(bucket, key, data, etag = hash('md5', data)) {
    if (!this.buckets.has(bucket)) this.addBucket(bucket);
    const object = { data: Buffer.from(data), etag: `"${etag}"`, modified: new Date() };
    this.buckets.get(bucket).objects.set(key, object);
    return object;
  }

  /** Puts the files of a local folder under a prefix. */
  putFolder(bucket, prefix, folder) {
    for (const name of readdirSync(folder, { recursive: true })) {
      if (statSync(join(folder, name)).isFile())
        this.put(bucket, `${prefix}/${name}`, readFileSync(join(folder, name)));
    }
  }

  get = (bucket, key) => this.buckets.get(bucket)?.objects.get(key)?.data;
  keys = (bucket) => [...this.buckets.get(bucket).objects.keys()].sort();
  count = (action) => this.requests.filter((request) => request.action === action).length;

  /** Gives a reply to the next requests that pass a test, or that are of an action such as `'UploadPart'`. */
  failNext(times, test, reply) {
    let left = times;
    const passes = typeof test === 'string' ? ({ action }) => action === test : test;
    this.fault = (request, serve) => {
      if (!passes(request) || left-- <= 0) return undefined;
      return typeof reply === 'function' ? reply(request, serve) : reply;
    };
  }

  async answer(message, response) {
    const [target, search] = message.url.split('?');
    // S3 reads a plus sign in a path as a blank.
    const path = decodeURIComponent(target.replaceAll('+', ' '));
    const [, bucket, key] = /^\/([^/]*)\/?(.*)$/s.exec(path);
    const { method, headers } = message;
    const accessKeyId = /Credential=([^/]+)/.exec(headers.authorization)?.[1];
    const request = { method, path, bucket, key, query: new URLSearchParams(search), headers, accessKeyId };
    Object.assign(request, { action: actionOf(request), body: await buffer(message) });
    this.requests.push(request);
    const serve = () => this.#refusal(request) ?? this[`do${request.action}`](request);
    const reply = (await this.fault?.(request, serve)) ?? serve();
    if (reply === 'drop') return response.destroy();
    const body = reply.body ?? '';
    response.writeHead(reply.status ?? 200, { 'content-length': Buffer.byteLength(body), ...reply.headers }).end(body);
  }

  #refusal(request) {
    const { headers, accessKeyId, method, body } = request;
    const bucket = this.buckets.get(request.bucket);
    if (!bucket) return s3Error(404, 'NoSuchBucket');
    if (!accessKeyId) return bucket.isPublic && method === 'GET' ? undefined : s3Error(403, 'AccessDenied');
    const user = this.users.get(accessKeyId);
    if (!user) return s3Error(403, 'InvalidAccessKeyId', { AWSAccessKeyId: accessKeyId });
    if (user.sessionToken !== headers['x-amz-security-token']) return s3Error(400, 'InvalidToken');
    if (user.isExpired) return s3Error(400, 'ExpiredToken', { 'Token-0': user.sessionToken });
    const [, scope, signed, signature] = /\/(\S+), ?SignedHeaders=(\S+), ?Signature=(\w+)/.exec(headers.authorization);
    const { region } = bucket;
    if (scope.split('/')[1] !== region) return s3Error(400, 'AuthorizationHeaderMalformed', { Region: region });
    const names = signed.split(';');
    if (Object.keys(headers).some((name) => /^x-amz-|^host$/.test(name) && !names.includes(name)))
      return s3Error(403, 'AccessDenied');
    if (signature !== signatureOf(request, user.secretAccessKey, scope, names))
      return s3Error(403, 'SignatureDoesNotMatch', { SignatureProvided: signature });
    return headers['x-amz-content-sha256'] === hash('sha256', body) ? undefined : s3Error(400, 'BadDigest');
  }

  #objectOf({ bucket, key }) {
    return this.buckets.get(bucket).objects.get(key);
  }

  #unmetCondition(request) {
    const object = this.#objectOf(request);
    const { 'if-match': wanted, 'if-none-match': unwanted } = request.headers;
    if (wanted && !object) return s3Error(404, 'NoSuchKey');
    return (unwanted && object) || (wanted && wanted !== object.etag) ? s3Error(412, 'PreconditionFailed') : undefined;
  }

  doGetObject(request) {
    const object = this.#objectOf(request);
    if (!object) return s3Error(404, 'NoSuchKey');
    const { data, etag, modified } = object;
    const headers = { etag, 'last-modified': modified.toUTCString() };
    const [range, from, to] = /^bytes=(\d*)-(\d*)$/.exec(request.headers.range) ?? [];
    if (!range) return { headers, body: data };
    const start = from ? Number(from) : Math.max(0, data.length - to);
    const end = from && to ? Math.min(data.length, Number(to) + 1) : data.length;
    if (start >= data.length) return s3Error(416, 'InvalidRange', { ActualObjectSize: data.length });
    headers['content-range'] = `bytes ${start}-${end - 1}/${data.length}`;
    return { status: 206, headers, body: data.subarray(start, end) };
  }

  doListObjects({ bucket, query }) {
    const { objects } = this.buckets.get(bucket);
    const [prefix, delimiter] = [query.get('prefix') ?? '', query.get('delimiter')];
    const after = Buffer.from(query.get('continuation-token')?.slice(3) ?? '', 'base64').toString();
    const entryOf = (key) => {
      const end = delimiter ? key.indexOf(delimiter, prefix.length) : -1;
      return end < 0 ? key : key.slice(0, end + 1);
    };
    const all = [...new Set([...objects.keys()].filter((key) => key.startsWith(prefix)).map(entryOf))].sort(byBytes);
    const rest = all.filter((entry) => byBytes(entry, after) > 0);
    const page = rest.slice(0, Math.min(this.pageSize, query.get('max-keys') ?? 1000));
    const EncodingType = query.get('encoding-type') ?? undefined;
    const shown = (key) => (EncodingType ? encoded(key).replaceAll('%20', '+').replaceAll('%2F', '/') : key);
    const items = page.map((entry) => {
      if (delimiter && entry.includes(delimiter, prefix.length))
        return `<CommonPrefixes>${tags({ Prefix: shown(entry) })}</CommonPrefixes>`;
      const { data, etag, modified } = objects.get(entry);
      return `<Contents>${tags({ Key: shown(entry), LastModified: modified.toISOString(), ETag: etag, Size: data.length })}</Contents>`;
    });
    const IsTruncated = rest.length > page.length;
    const NextContinuationToken = IsTruncated ? `1+/${Buffer.from(page.at(-1)).toString('base64')}` : undefined;
    const head = tags({ Name: bucket, Prefix: shown(prefix), EncodingType, IsTruncated, NextContinuationToken });
    return { body: `<?xml version="1.0"?>\n<ListBucketResult>${head}${items.join('')}</ListBucketResult>` };
  }

  doPutObject(request) {
    const { bucket, key, body } = request;
    return this.#unmetCondition(request) ?? { headers: { etag: this.put(bucket, key, body).etag } };
  }

  doCopyObject({ bucket, key, headers }) {
    const [, from, name] = /^\/?([^/]+)\/(.*)$/s.exec(decodeURIComponent(headers['x-amz-copy-source']));
    const data = this.get(from, name);
    if (!data) return s3Error(404, 'NoSuchKey');
    return { body: `<CopyObjectResult>${tags({ ETag: this.put(bucket, key, data).etag })}</CopyObjectResult>` };
  }

  doDeleteObject({ bucket, key }) {
    this.buckets.get(bucket).objects.delete(key);
    return { status: 204 };
  }

  doDeleteObjects({ bucket, body, headers }) {
    if (headers['content-md5'] !== createHash('md5').update(body).digest('base64')) return s3Error(400, 'BadDigest');
    for (const key of textsOf(body, 'Key')) this.doDeleteObject({ bucket, key });
    return { body: '<DeleteResult></DeleteResult>' };
  }

  doCreateMultipartUpload({ bucket, key }) {
    const UploadId = `up+load/${++this.#uploadCount}=`;
    this.uploads.set(UploadId, { bucket, key, parts: new Map() });
    return { body: `<InitiateMultipartUploadResult>${tags({ UploadId })}</InitiateMultipartUploadResult>` };
  }

  doUploadPart({ query, body }) {
    const upload = this.uploads.get(query.get('uploadId'));
    upload?.parts.set(query.get('partNumber'), body);
    return upload ? { headers: { etag: `"${hash('md5', body)}"` } } : s3Error(404, 'NoSuchUpload');
  }

  doCompleteMultipartUpload(request) {
    const { bucket, key, query, body } = request;
    const upload = this.uploads.get(query.get('uploadId'));
    if (!upload) return s3Error(404, 'NoSuchUpload');
    const numbers = textsOf(body, 'PartNumber');
    const parts = numbers.map((number) => upload.parts.get(number));
    const digests = parts.map((part) => part && hash('md5', part));
    if (textsOf(body, 'ETag').some((etag, n) => etag !== `"${digests[n]}"`)) return s3Error(400, 'InvalidPart');
    if (numbers.some((number, n) => Number(number) <= Number(numbers[n - 1]))) return s3Error(400, 'InvalidPartOrder');
    if (parts.slice(0, -1).some((part) => part.length < SMALLEST_PART)) return s3Error(400, 'EntityTooSmall');
    const unmet = this.#unmetCondition(request);
    if (unmet) return unmet;
    this.uploads.delete(query.get('uploadId'));
    const tag = `${hash('md5', Buffer.from(digests.join(''), 'hex'))}-${parts.length}`;
    const { etag } = this.put(bucket, key, Buffer.concat(parts), tag);
    return { body: `\n <CompleteMultipartUploadResult>${tags({ ETag: etag })}</CompleteMultipartUploadResult>` };
  }

  doAbortMultipartUpload({ query }) {
    return this.uploads.delete(query.get('uploadId')) ? { status: 204 } : s3Error(404, 'NoSuchUpload');
  }

  doListMultipartUploads({ bucket, query }) {
    const items = [...this.uploads]
      .filter(([, upload]) => upload.bucket === bucket && upload.key.startsWith(query.get('prefix') ?? ''))
      .map(([UploadId, { key }]) => `<Upload>${tags({ Key: key, UploadId })}</Upload>`);
    return { body: `<ListMultipartUploadsResult>${items.join('')}</ListMultipartUploadsResult>` };
  }
}

function actionOf({ method, key, query, headers }) {
  if (query.has('uploads')) return method === 'GET' ? 'ListMultipartUploads' : 'CreateMultipartUpload';
  if (query.has('uploadId'))
    return { PUT: 'UploadPart', POST: 'CompleteMultipartUpload', DELETE: 'AbortMultipartUpload' }[method];
  if (key === '') return query.has('delete') ? 'DeleteObjects' : 'ListObjects';
  if (method === 'PUT') return headers['x-amz-copy-source'] ? 'CopyObject' : 'PutObject';
  return method === 'DELETE' ? 'DeleteObject' : 'GetObject';
}

/**
 * Starts the server on this thread, so a command that uses it must be awaited and not run with `spawnSync`. Give its
 * `env` to `process.env` or to the command.
 */
export async function startS3() {
  const s3 = new S3Server();
  const server = createServer((message, response) => s3.answer(message, response).catch(() => response.destroy()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const stop = () => {
    server.closeAllConnections();
    server.close();
  };
  return Object.assign(s3, { url, env: s3Environment(url), stop });
}
