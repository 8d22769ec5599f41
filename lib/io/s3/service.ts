import { createHash, webcrypto } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import aws4 from 'aws4';
import { onAbort } from '../../concurrency.js';
import { NetcdfError, throwIfAborted } from '../../errors.js';
import { readWhole } from '../http/body.js';
import type { Attempt, HttpService, Prepared } from '../http/service.js';
import type { BucketAddress } from './address.js';
import { authoritiesIn } from './authorities.js';
import { findKeys, type KeySource } from './credentials.js';
import { bucketUrl, currentEndpoint, type Endpoint, isRegion } from './endpoint.js';
import type { S3Credentials, S3Options } from './options.js';
import { codeOf, EXPIRED_CODES, errorFor, type Refusal, type Sender } from './refusals.js';
import { parseAnswer, textIn } from './xml.js';

const MAX_ERROR_BYTES = 2 ** 16;
/** A longer body is hashed on another thread. */
const BRIEF_HASH_BYTES = 2 ** 18;
/** Proxies may change or drop other headers. */
const SIGNED_HEADER = /^(x-amz-|content-(md5|type)$|if-(none-)?match$)/;

/** The regions that servers have named, by endpoint and bucket. */
const knownRegions = new Map<string, string>();

/** How an attempt went out. */
interface Sent {
  readonly region: string;
  readonly keys?: S3Credentials;
}

/** Addresses and signs the requests to one bucket, and reads its errors. */
export class S3Service implements HttpService {
  readonly #address: BucketAddress;
  readonly #options: S3Options;
  readonly #sent = new WeakMap<Attempt, Sent>();
  #settings: { endpoint: Endpoint; source: KeySource | undefined } | undefined;

  constructor(address: BucketAddress, options: S3Options) {
    this.#address = address;
    this.#options = options;
  }

  async prepare(attempt: Attempt): Promise<Prepared> {
    const { endpoint, source } = this.#found();
    const { pathname, search } = attempt.url;
    const keys = source && (await unlessAborted(source.current(), attempt.signal));
    const region = knownRegions.get(this.#regionKey()) ?? endpoint.region;
    const url = new URL(`${bucketUrl(endpoint, this.#address.bucket, region)}${pathname}${search}`);
    this.#sent.set(attempt, { region, keys });
    if (this.#address.scheme === 'gs') return { url, headers: attempt.headers };
    // Such a header was given for a web server, whose files are opened beside these.
    const { authorization, cookie, ...headers } = attempt.headers;
    const signed = keys && (await signedHeaders(attempt, url, region, keys));
    const secureContext = endpoint.caBundle && url.protocol === 'https:' ? authoritiesIn(endpoint.caBundle) : undefined;
    return { url, headers: { ...headers, ...signed }, secureContext };
  }

  async review(response: IncomingMessage, attempt: Attempt): Promise<'resend' | undefined> {
    const { statusCode: status = 0, headers } = response;
    // An empty object has no range. Whoever asked for one then asks for the whole.
    if (status === 416) return undefined;
    const refusal = { status, headers, document: await errorDocument(response) };
    const { region, keys } = this.#sent.get(attempt) as Sent;
    const { source } = this.#found();
    const named = this.#regionIn(refusal);
    if (named && named !== region) {
      knownRegions.set(this.#regionKey(), named);
      return 'resend';
    }
    const hasExpired = source && keys && EXPIRED_CODES.includes(codeOf(refusal));
    if (hasExpired && (await unlessAborted(source.renew(keys), attempt.signal))) return 'resend';
    const readsObject = attempt.method === 'GET' && attempt.url.search === '';
    const signer = source && keys && { source: source.name, keys, readsObject, options: this.#options };
    throw errorFor(refusal, signer ?? this.#unsignedSender());
  }

  /** The settings are first looked at by a request, so that their errors are that request's. */
  #found() {
    const { scheme } = this.#address;
    this.#settings ??= {
      endpoint: currentEndpoint(scheme),
      source: scheme === 's3' ? findKeys(this.#options) : undefined,
    };
    return this.#settings;
  }

  #regionKey(): string {
    return `${this.#found().endpoint.url?.href} ${this.#address.bucket}`;
  }

  /** Only the region is taken from a redirect, and never the host: that would let a server send our keys anywhere. */
  #regionIn({ status, headers, document }: Refusal): string | undefined {
    if (this.#address.scheme !== 's3' || ![301, 302, 307, 400].includes(status)) return undefined;
    const inHost = /\bs3[.-]([a-z]{2}(?:-[a-z]+)+-\d+)\./.exec(textIn(document, 'Endpoint') ?? '')?.[1];
    const inMessage = /\bregion\b.*\bexpecting '([^']+)'/.exec(textIn(document, 'Message')?.slice(0, 300) ?? '')?.[1];
    const named = String(headers['x-amz-bucket-region'] ?? textIn(document, 'Region') ?? inHost ?? inMessage ?? '');
    return isRegion(named) ? named : undefined;
  }

  #unsignedSender(): Sender {
    if (this.#address.scheme === 'gs') return { unsigned: 'for Google' };
    const { anonymous, isNamedByStranger } = this.#options;
    if (isNamedByStranger && !anonymous) return { unsigned: 'for a stranger' };
    return { unsigned: anonymous || process.env.AWS_NO_SIGN_REQUEST ? 'on request' : 'by default' };
  }
}

async function signedHeaders({ method, headers, body }: Attempt, url: URL, region: string, keys: S3Credentials) {
  const own = Object.fromEntries(Object.entries(headers).filter(([name]) => SIGNED_HEADER.test(name)));
  const request = {
    service: 's3',
    region,
    method,
    path: `${url.pathname}${url.search}`,
    headers: { ...own, host: url.host, 'x-amz-content-sha256': await sha256(body) },
  };
  const signed = Object.entries(aws4.sign(request, keys).headers ?? {});
  return Object.fromEntries(signed.map(([name, value]) => [name.toLowerCase(), String(value)]));
}

async function sha256(body: Uint8Array = new Uint8Array(0)): Promise<string> {
  if (body.length <= BRIEF_HASH_BYTES) return createHash('sha256').update(body).digest('hex');
  return Buffer.from(await webcrypto.subtle.digest('SHA-256', body)).toString('hex');
}

/** A body that breaks off is left to fail, since it might have said that the bucket is missing and not the key. */
async function errorDocument(response: IncomingMessage): Promise<Refusal['document']> {
  try {
    return parseAnswer(await readWhole(response, MAX_ERROR_BYTES));
  } catch (error) {
    if (error instanceof NetcdfError && error.code === 'TOO_LARGE') return undefined;
    throw error;
  }
}

/** A caller's function takes no signal, and may never answer. */
async function unlessAborted<T>(answer: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  let stopListening = () => {};
  const aborted = new Promise<void>((resolve) => {
    stopListening = onAbort(signal, resolve);
    if (signal?.aborted) resolve();
  });
  await Promise.race([answer, aborted]).finally(stopListening);
  throwIfAborted(signal);
  return answer;
}
