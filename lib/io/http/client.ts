import type { IncomingMessage } from 'node:http';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Limiter } from '../../concurrency.js';
import { inContext, NetcdfError, throwIfAborted } from '../../errors.js';
import { withoutSecrets } from '../location.js';
import { AccessPolicy, type LocationCheck } from '../policy/access-policy.js';
import { loginAdvice, whoAnswered } from './login/advice.js';
import { Credentials } from './login/credentials.js';
import { userNetrc } from './login/netrc-file.js';
import { type HttpOptions, httpOptionsOf } from './options.js';
import { type Arrival, MAX_REDIRECTS } from './redirect-chain.js';
import { RedirectTargets } from './redirect-targets.js';
import { type Attempt, type HttpMethod, type HttpService, PassingFailure } from './service.js';
import { PASSING_STATUSES, withStatus } from './status.js';
import { discard, Transport, withHeaders } from './transport.js';

const FIRST_BACK_OFF_MS = 200;
const MAX_RETRY_AFTER_MS = 120_000;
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
  /** Whether the URL is known to be no web page, so that any page in its place is an error. */
  readonly isData?: boolean;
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

/** What sends requests: a client, or one with another limit. */
export type Requester = Pick<HttpClient, 'get' | 'refusal'>;

/** Fetches from one origin with time-outs, retries, redirects and logins. No message of its errors holds a secret. */
export class HttpClient {
  readonly #url: URL;
  readonly #options: HttpOptions & LocationCheck;
  readonly #headers: Readonly<Record<string, string>>;
  readonly #retries: number;
  readonly #setup: ClientSetup;
  readonly #policy: AccessPolicy;
  readonly #transport: Transport;
  /** These wait for `.netrc`, and a client with a service has neither. */
  #credentials: Credentials | undefined;
  #targets: Promise<RedirectTargets> | undefined;
  /** For each answer whose status is not one of success: the URL that was asked for, and the one that has given it. */
  readonly #refused = new WeakMap<IncomingMessage, readonly [asked: URL, last: URL]>();

  constructor(url: URL, options: HttpOptions & LocationCheck, setup: ClientSetup = {}) {
    const { headers = {}, timeout = 30_000, retries = 4 } = httpOptionsOf(options);
    this.#url = url;
    this.#options = options;
    this.#headers = headers;
    this.#retries = retries;
    this.#setup = setup;
    this.#policy = new AccessPolicy(options.checkRedirects ? options : {});
    this.#transport = new Transport(timeout);
  }

  get<T>(request: HttpRequest<T>): Promise<T> {
    const { limiter } = this.#setup;
    return limiter ? limiter.run(() => this.#getWithRetries(request)) : this.#getWithRetries(request);
  }

  /** The same client, for requests that count against another limit. */
  limitedBy(limiter: Limiter): Requester {
    return {
      get: (request) => limiter.run(() => this.#getWithRetries(request)),
      refusal: (response) => this.refusal(response),
    };
  }

  /** A client like this one that remembers no redirect yet. */
  anew(): HttpClient {
    return new HttpClient(this.#url, this.#options, this.#setup);
  }

  /** The error for an answer that is not the one wanted. */
  refusal(response: IncomingMessage): NetcdfError {
    const { statusCode = 0, headers } = response;
    const [asked, url] = this.#refused.get(response) ?? [this.#url, this.#url];
    const credentials = this.#credentials;
    let hint = statusCode === 401 || statusCode === 403 ? '; it needs credentials, or those given have expired' : '';
    if (statusCode === 401 && credentials) hint = loginAdvice(url, credentials, headers['www-authenticate']);
    const who = credentials ? whoAnswered(url, credentials) : 'the server';
    const code = statusCode === 404 || statusCode === 410 ? 'NOT_FOUND' : 'IO';
    // A 404 for another thing on another host, such as a login page, does not say that the object is absent.
    const isOtherThing = url.origin !== asked.origin && basename(url.pathname) !== basename(asked.pathname);
    const cause = statusCode === 404 && isOtherThing ? undefined : withStatus(statusCode);
    return this.#error(code, `${who} answered HTTP ${statusCode}${hint}`, cause);
  }

  async #getWithRetries<T>(request: HttpRequest<T>): Promise<T> {
    const { signal, retries = this.#retries } = request;
    throwIfAborted(signal);
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.#getOnce(request);
      } catch (error) {
        throwIfAborted(signal);
        const wait = this.#delayAfter(error, attempt, retries);
        await sleep(wait, undefined, { signal }).catch(() => throwIfAborted(signal));
      }
    }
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
      // This is all that Node says of a body that breaks off.
      const reason = message === 'aborted' ? 'the connection broke' : message || code;
      throw this.#error('IO', attempt > 0 ? `${reason}, in each of ${attempt + 1} attempts` : reason, cause);
    }
    return Math.max(asked, Math.min(30_000, FIRST_BACK_OFF_MS * 2 ** attempt) * (0.5 + Math.random() / 2));
  }

  async #getOnce<T>(request: HttpRequest<T>): Promise<T> {
    const { url, body, method = body ? 'POST' : 'GET', headers = {}, signal } = request;
    const attempt = { method, url, headers, body, signal };
    const { service } = this.#setup;
    const arrival = await (service ? this.#askService(service, attempt) : this.#askServer(attempt, request.isData));
    const { response } = arrival;
    const { statusCode = 0 } = response;
    try {
      if (statusCode > 299) this.#refused.set(response, [url, arrival.url]);
      if (PASSING_STATUSES.includes(statusCode) && !request.isFinal?.(response)) {
        const wait = retryAfterMs(response.headers['retry-after']);
        throw new PassingFailure(`the server answered HTTP ${statusCode}`, statusCode, wait);
      }
      return await request.read(response);
    } finally {
      discard(response);
    }
  }

  async #askServer(attempt: Attempt, isData = false): Promise<Arrival> {
    this.#targets ??= userNetrc().then((netrc) => {
      this.#credentials = new Credentials(this.#url, this.#headers, netrc);
      return new RedirectTargets({ transport: this.#transport, credentials: this.#credentials, policy: this.#policy });
    });
    try {
      return await (await this.#targets).follow(attempt, isData);
    } catch (error) {
      throw error instanceof NetcdfError ? inContext(error, { location: withoutSecrets(this.#url) }) : error;
    }
  }

  async #askService(service: HttpService, bare: Attempt): Promise<Arrival> {
    const attempt = withHeaders(bare, this.#headers);
    for (let resent = 0; resent <= MAX_REDIRECTS; resent++) {
      const response = await this.#transport.send({ ...attempt, ...(await service.prepare(attempt)) });
      let isKept = false;
      try {
        isKept = (response.statusCode ?? 0) < 300 || (await service.review(response, attempt)) !== 'resend';
        if (isKept) return { url: attempt.url, response };
      } finally {
        if (!isKept) discard(response);
      }
    }
    throw this.#error('IO', `the server redirects more than ${MAX_REDIRECTS} times`);
  }

  #error(code: NetcdfError['code'], reason: string, cause?: unknown): NetcdfError {
    return new NetcdfError(code, reason, { location: withoutSecrets(this.#url), cause });
  }
}

function retryAfterMs(header = ''): number {
  return (/^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()) || 0;
}
