import { type IncomingMessage, request as plainRequest } from 'node:http';
import { request as secureRequest } from 'node:https';
import { unescape as percentDecode } from 'node:querystring';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Limiter } from '../../concurrency.js';
import { NetcdfError, throwIfAborted } from '../../errors.js';
import { withoutSecrets } from '../location.js';
import { type HttpOptions, httpOptionsOf } from './options.js';
import { type Attempt, type HttpMethod, type HttpService, PassingFailure } from './service.js';
import { withStatus } from './status.js';

export type { HttpOptions };

const MAX_REDIRECTS = 10;
const FIRST_BACK_OFF_MS = 200;
const MAX_RETRY_AFTER_MS = 120_000;
const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];
const PASSING_ERRORS = ['ECONNRESET', 'ECONNREFUSED', 'EPIPE', 'ETIMEDOUT', 'EAI_AGAIN', 'ERR_STREAM_PREMATURE_CLOSE'];

/** One request, which does no harm when it is repeated. */
export interface HttpRequest<T> {
  readonly url: URL;
  /** By default GET, or POST if there is a body. */
  readonly method?: HttpMethod;
  readonly headers?: Readonly<Record<string, string>>;
  readonly signal?: AbortSignal;
  /** In place of the client's own number. */
  readonly retries?: number;
  readonly body?: Uint8Array;
  /** Picks out the answers that asking again would not change, although their status suggests it. */
  isFinal?(response: IncomingMessage): boolean;
  /** Takes any answer but a redirect or a passing failure. It runs again if the connection breaks under it. */
  read(response: IncomingMessage): Promise<T>;
}

/** What the owner of a client adds to the user's options. */
export interface ClientSetup {
  /** Bounds the requests that are under way, those that wait to be tried again included. */
  readonly limiter?: Limiter;
  readonly service?: HttpService;
}

/** Fetches from one origin with time-outs, retries and redirects. No message of its errors holds a secret. */
export class HttpClient {
  readonly #origin: string;
  readonly #location: string;
  readonly #private: Readonly<Record<string, string>>;
  readonly #timeout: number;
  readonly #retries: number;
  readonly #limiter: Limiter | undefined;
  readonly #service: HttpService | undefined;

  constructor(url: URL, options: HttpOptions, setup: ClientSetup = {}) {
    const { headers, timeout = 30_000, retries = 4 } = httpOptionsOf(options);
    this.#origin = url.origin;
    this.#location = withoutSecrets(url);
    this.#private = { ...basicAuthorization(url), ...headers };
    this.#timeout = timeout;
    this.#retries = retries;
    this.#limiter = setup.limiter;
    this.#service = setup.service;
  }

  get<T>(request: HttpRequest<T>): Promise<T> {
    return this.#limiter ? this.#limiter.run(() => this.#getWithRetries(request)) : this.#getWithRetries(request);
  }

  async #getWithRetries<T>(request: HttpRequest<T>): Promise<T> {
    const { signal, retries = this.#retries } = request;
    throwIfAborted(signal);
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.#follow(request);
      } catch (error) {
        throwIfAborted(signal);
        const wait = this.#delayAfter(error, attempt, retries);
        await sleep(wait, undefined, { signal }).catch(() => throwIfAborted(signal));
      }
    }
  }

  /** The error for an answer that is not the one wanted. */
  refusal({ statusCode = 0 }: IncomingMessage): NetcdfError {
    const hint = statusCode === 401 || statusCode === 403 ? '; it needs credentials, or those given have expired' : '';
    const code = statusCode === 404 || statusCode === 410 ? 'NOT_FOUND' : 'IO';
    return this.#error(code, `the server answered HTTP ${statusCode}${hint}`, withStatus(statusCode));
  }

  /** How long to wait before the next attempt; throws if there is to be none. */
  #delayAfter(error: unknown, attempt: number, retries: number): number {
    if (error instanceof NetcdfError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    const asked = error instanceof PassingFailure ? error.retryAfterMs : 0;
    const mayPass = error instanceof PassingFailure || PASSING_ERRORS.includes(code);
    const cause = withStatus(error instanceof PassingFailure ? error.status : undefined);
    if (asked > MAX_RETRY_AFTER_MS)
      throw this.#error('IO', `${message}, and asks to wait ${Math.round(asked / 1000)} s`, cause);
    if (!mayPass || attempt >= retries) {
      const reason = code === 'ECONNRESET' ? 'the connection broke' : message || code;
      throw this.#error('IO', attempt > 0 ? `${reason}, in each of ${attempt + 1} attempts` : reason, cause);
    }
    return Math.max(asked, Math.min(30_000, FIRST_BACK_OFF_MS * 2 ** attempt) * (0.5 + Math.random() / 2));
  }

  async #follow<T>(request: HttpRequest<T>): Promise<T> {
    let { url } = request;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const attempt = this.#attempt(url, request);
      const response = await this.#send({ ...attempt, ...(await this.#service?.prepare(attempt)) });
      const { statusCode = 0, headers } = response;
      try {
        if (statusCode > 299 && (await this.#service?.review(response, attempt)) === 'resend') continue;
        if (PASSING_STATUSES.includes(statusCode) && !request.isFinal?.(response))
          throw new PassingFailure(
            `the server answered HTTP ${statusCode}`,
            statusCode,
            retryAfterMs(headers['retry-after']),
          );
        if (this.#service || statusCode < 300 || statusCode > 399 || !headers.location)
          return await request.read(response);
        url = this.#redirected(url, headers.location);
        if (request.body && url.origin !== this.#origin)
          throw this.#error('IO', 'the server redirects to another origin, to which no values are sent');
      } finally {
        // A body that has arrived is drained, which keeps the connection.
        if (response.complete) response.resume();
        else response.destroy();
      }
    }
    throw this.#error('IO', `the server redirects more than ${MAX_REDIRECTS} times`);
  }

  #redirected(from: URL, location: string): URL {
    const to = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
    if (to?.protocol === 'https:' || (to?.protocol === 'http:' && from.protocol === 'http:')) return to;
    throw this.#error(
      'IO',
      `the server redirects to ${to?.protocol ?? 'no valid URL'}, which is not followed from ${from.protocol}`,
    );
  }

  #attempt(url: URL, { method, headers: own, body, signal }: HttpRequest<unknown>): Attempt {
    const headers = {
      'user-agent': 'netcdf-native',
      ...((this.#service || url.origin === this.#origin) && this.#private),
      ...own,
      'accept-encoding': 'identity',
    };
    return { method: method ?? (body ? 'POST' : 'GET'), url, headers, body, signal };
  }

  #send({ method, url, headers, body, signal }: Attempt): Promise<IncomingMessage> {
    return new Promise((resolve, reject) => {
      let response: IncomingMessage | undefined;
      const request = (url.protocol === 'https:' ? secureRequest : plainRequest)(url, {
        method,
        headers,
        signal,
        timeout: this.#timeout,
      });
      request.on('timeout', () =>
        (response ?? request).destroy(new PassingFailure(`the server was silent for ${this.#timeout} ms`)),
      );
      request.on('error', reject);
      request.on('response', (arrived) => {
        response = arrived;
        // Whoever reads the body sees its failure; until then it must not go unhandled.
        resolve(arrived.on('error', () => {}));
      });
      request.end(body);
    });
  }

  #error(code: NetcdfError['code'], reason: string, cause?: unknown): NetcdfError {
    return new NetcdfError(code, reason, { location: this.#location, cause });
  }
}

function basicAuthorization({ username, password }: URL): Record<string, string> {
  if (!username && !password) return {};
  return { authorization: `Basic ${Buffer.from(percentDecode(`${username}:${password}`)).toString('base64')}` };
}

function retryAfterMs(header = ''): number {
  return (/^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()) || 0;
}
