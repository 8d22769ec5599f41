import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { Limiter } from '../../concurrency.js';
import { inContext, NetcdfError } from '../../errors.js';
import { run, type Steps, step } from '../../steps.js';
import { readWhole } from '../http/body.js';
import { HttpClient } from '../http/client.js';
import type { HttpOptions } from '../http/options.js';
import { type HttpMethod, PassingFailure } from '../http/service.js';
import { statusOf } from '../http/status.js';
import { type BucketAddress, locationOf, requestUrl } from './address.js';
import type { S3Options } from './options.js';
import { errorFor, isUnavailable } from './refusals.js';
import { S3Service } from './service.js';
import { LISTING, parseAnswer, parseListing, type Tag } from './xml.js';

const REQUESTS_AT_ONCE = 32;
/** A page of a thousand keys of the greatest length has about 3 MiB. */
const MAX_DOCUMENT_BYTES = 2 ** 24;
const MAX_OBJECT_BYTES = 2 ** 31;

/** How a bucket is reached. */
export interface BucketOptions extends HttpOptions, S3Options {}

/** One call of the S3 protocol, as plain data. */
export interface Call {
  readonly key: string;
  /** What errors name, if that is not the key. */
  readonly subject?: string;
  readonly method?: HttpMethod;
  readonly query?: Readonly<Record<string, string>>;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: Uint8Array;
  /** The root element that the answer must have. */
  readonly result?: string;
  /** Takes an answer without that element too, and gives it no `document`. */
  readonly isOptional?: boolean;
  /** Leaves the answer's body unread. */
  readonly wantsOnlyHeaders?: boolean;
}

/** The answer to a call, as plain data. */
export interface Reply {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly body: Uint8Array;
  /** For a call that has a `result`. */
  readonly document?: Tag;
}

/** The calls to one bucket, other than those that read a dataset's bytes. */
export class Bucket {
  readonly service: S3Service;
  readonly address: BucketAddress;
  readonly options: BucketOptions;
  readonly #client: HttpClient;

  constructor({ scheme, bucket }: BucketAddress, options: BucketOptions) {
    this.address = { scheme, bucket, key: '' };
    this.options = options;
    this.service = new S3Service(this.address, options);
    const limiter = new Limiter(REQUESTS_AT_ONCE);
    this.#client = new HttpClient(requestUrl(this.address), options, { limiter, service: this.service });
  }

  /** Where a key is, as users write it. */
  locationOf(key: string): string {
    return locationOf({ ...this.address, key });
  }

  /** Makes a call. Any answer but a success, or 416 to a range, is an error. */
  call(call: Call): Steps<Reply> {
    return step(
      () => this.sendSync(call),
      (signal) => this.send(call, signal),
    );
  }

  /** The same, but gives `undefined` if the server refuses with one of these statuses. */
  *callUnless(statuses: readonly number[], call: Call): Steps<Reply | undefined> {
    try {
      return yield* this.call(call);
    } catch (error) {
      if (statuses.includes(statusOf(error) ?? 0)) return undefined;
      throw error;
    }
  }

  /** The document of a call that the job can do without, or `undefined` if the server lacks or forbids the call. */
  *callIfAvailable(call: Call): Steps<Tag | undefined> {
    try {
      return (yield* this.callUnless([400, 404], { ...call, isOptional: true }))?.document;
    } catch (error) {
      if (isUnavailable(error)) return undefined;
      throw error;
    }
  }

  async send(call: Call, signal?: AbortSignal): Promise<Reply> {
    const { key, method = 'GET', query, headers, body } = call;
    try {
      const url = requestUrl({ ...this.address, key }, query);
      const read = (response: IncomingMessage) => readReply(response, call);
      return await this.#client.get({ url, method, headers, body, signal, read });
    } catch (error) {
      const { code, reason, cause } = inContext(error, {});
      throw new NetcdfError(code, reason, { location: this.locationOf(call.subject ?? key), cause });
    }
  }

  sendSync({ subject, key }: Call): Reply {
    const location = this.locationOf(subject ?? key);
    throw new NetcdfError('ASYNC_ONLY', 'a bucket cannot be read synchronously; use "await open()"', { location });
  }
}

async function readReply(response: IncomingMessage, { result, isOptional, wantsOnlyHeaders }: Call): Promise<Reply> {
  const { statusCode: status = 0, headers } = response;
  if (wantsOnlyHeaders) return { status, headers, body: new Uint8Array(0) };
  const body = await readWhole(response, result ? MAX_DOCUMENT_BYTES : MAX_OBJECT_BYTES);
  if (!result) return { status, headers, body };
  const document = result === LISTING ? await run(parseListing(body)) : parseAnswer(body);
  if (document?.name === result) return { status, headers, body: new Uint8Array(0), document };
  // A call that takes long is answered with 200 at once, and may fail after that.
  if (document?.name === 'Error') throw errorFor({ status, headers, document });
  // A server may take a call that it does not know for the plain one with the same method.
  if (isOptional) return { status, headers, body: new Uint8Array(0) };
  throw new PassingFailure(`the server did not answer with the <${result}> of S3`, status);
}
