import type { IncomingMessage } from 'node:http';
import { inContext, NetcdfError } from '../../errors.js';
import { withoutSecrets } from '../location.js';
import type { AccessPolicy } from '../policy/access-policy.js';
import { loginAdvice, whoAnswered } from './login/advice.js';
import type { Credentials } from './login/credentials.js';
import { kindOfPage, type PageKind } from './login/page.js';
import { Login } from './login/session.js';
import type { Attempt } from './service.js';
import { withStatus } from './status.js';
import { discard, type Transport, withHeaders } from './transport.js';

/** Past this many, a server is taken to go round in circles. */
export const MAX_REDIRECTS = 10;

/** An answer, and the URL that has given it. */
export interface Arrival {
  readonly url: URL;
  readonly response: IncomingMessage;
}

/** What all the chains of one client have in common. */
export interface ChainContext {
  readonly transport: Transport;
  readonly credentials: Credentials;
  /** Decides on the targets of redirects. */
  readonly policy: AccessPolicy;
}

/**
 * Follows one request through its redirects, with the secrets that are due to each host. Of the requests that a server
 * sends to a login host together, one goes; the others wait, and start again with the cookie that it has earned.
 */
export class RedirectChain {
  readonly #context: ChainContext;
  readonly #attempt: Attempt;
  readonly #isData: boolean;
  /** The answers so far that have set cookies. */
  readonly #setters: Arrival[] = [];
  /** The login that this request makes for all. */
  #login: Login | undefined;
  /** A request logs in or waits once at most, so that those behind a failing login do not fail one after another. */
  #mayWait = true;

  /** @param isData - whether the URL is known to be no web page */
  constructor(context: ChainContext, attempt: Attempt, isData: boolean) {
    this.#isData = isData;
    this.#context = context;
    this.#attempt = attempt;
  }

  /** The first answer that is no redirect. Throws if that turns the request away from a login. */
  async follow(): Promise<Arrival> {
    try {
      const arrival = await this.#follow();
      await this.#checkAdmitted(arrival);
      const login = this.#login;
      if (login?.host === arrival.url.origin && !login.cameBack && (arrival.response.statusCode ?? 0) < 300)
        this.#context.credentials.session.mirrors.set(login.server, login.host);
      return arrival;
    } finally {
      this.#login?.open();
    }
  }

  /** The answer of one URL, whatever it is. */
  async ask(url: URL): Promise<Arrival> {
    const arrival = { url, response: await this.#send(url) };
    if (arrival.response.headers['set-cookie']) await this.#keepCookies(arrival);
    return arrival;
  }

  async #follow(): Promise<Arrival> {
    const { session } = this.#context.credentials;
    let { url } = this.#attempt;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const earlier = session.logins.get(url.origin);
      const finished = earlier?.isOpen ? earlier : undefined;
      const arrival = { url, response: await this.#send(url) };
      const next = this.#nextUrl(arrival);
      // A login that had ended before this was sent cannot help it.
      const latest = session.logins.get(url.origin);
      if (next && latest && latest !== finished && this.#mayWait) {
        this.#mayWait = false;
        await latest.pass(this.#attempt.signal);
        if (latest.cameBack) return this.#follow();
      }
      if (this.#login?.server === url.origin) this.#login.cameBack = true;
      if (next && this.#startsLogin(url, next)) await this.#restoreCookies();
      if (arrival.response.headers['set-cookie']) await this.#keepCookies(arrival);
      if (!next) return arrival;
      session.checkNotRefused(this.#refusalKey(next));
      url = next;
    }
    throw new NetcdfError('IO', `the server redirects more than ${MAX_REDIRECTS} times`);
  }

  #send(url: URL): Promise<IncomingMessage> {
    const { transport, credentials } = this.#context;
    return transport.send(withHeaders({ ...this.#attempt, url }, credentials.headersFor(url)));
  }

  /** Where an answer leads, if it is a redirect. Throws unless it may be followed. */
  #nextUrl({ url, response }: Arrival): URL | undefined {
    const { statusCode = 0, headers } = response;
    if (statusCode < 300 || statusCode > 399 || !headers.location) return undefined;
    discard(response);
    const to = resolved(headers.location, url);
    if (this.#attempt.body && to.origin !== this.#context.credentials.origin)
      throw new NetcdfError('IO', 'the server redirects to another origin, to which no values are sent');
    try {
      this.#context.policy.check(to.href);
    } catch (error) {
      const { code, reason } = inContext(error, {});
      const why = reason.replaceAll(to.href, withoutSecrets(to));
      throw new NetcdfError(code, `the server redirects to ${to.origin}: ${why}`, { cause: withStatus(statusCode) });
    }
    return to;
  }

  /** Takes on the login if a redirect leads to another host that has a password. */
  #startsLogin(from: URL, to: URL): boolean {
    const { credentials } = this.#context;
    const { logins, mirrors } = credentials.session;
    const isLogin = to.origin !== from.origin && credentials.passwordFor(to) && mirrors.get(from.origin) !== to.origin;
    if (!isLogin || !this.#mayWait) return false;
    this.#mayWait = false;
    this.#login = new Login(from.origin, to.origin);
    logins.set(from.origin, this.#login);
    return true;
  }

  /** Other requests may have replaced a cookie of this one, which the server will look for after the login. */
  async #restoreCookies(): Promise<void> {
    for (const setter of this.#setters.splice(0)) await this.#keepCookies(setter);
  }

  async #keepCookies(arrival: Arrival): Promise<void> {
    this.#setters.push(arrival);
    await this.#context.credentials.session.cookies.keep(arrival.url, arrival.response.headers['set-cookie'] ?? []);
  }

  /** A 401 of the caller's own server is left to whoever reads it, since its body may say more. */
  async #checkAdmitted({ url, response }: Arrival): Promise<void> {
    const { credentials } = this.#context;
    const { statusCode, headers } = response;
    const isOtherHost = url.origin !== credentials.origin;
    const page = await this.#unwantedPage({ url, response });
    if (!page && !(statusCode === 401 && isOtherHost)) return;
    discard(response);
    const what = page ? `sent a web page${page === 'login' ? '' : ', perhaps'} for logging in` : 'answered HTTP 401';
    const reason = `${whoAnswered(url, credentials)} ${what}${loginAdvice(url, credentials, headers['www-authenticate'])}`;
    const error = new NetcdfError(page ? 'UNKNOWN_FORMAT' : 'IO', reason, { cause: withStatus(statusCode) });
    if (isOtherHost && page !== 'other' && credentials.passwordFor(url))
      credentials.session.noteRefusal(this.#refusalKey(url), error);
    throw error;
  }

  /** A web page that stands in for what was asked for. A folder's listing, or a dataset's form, does not. */
  async #unwantedPage({ url, response }: Arrival): Promise<PageKind | undefined> {
    const asked = this.#attempt.url.pathname;
    const kind = await kindOfPage(response);
    if (!kind || /\.x?html?$/i.test(asked)) return undefined;
    return kind === 'login' || this.#isData || !url.pathname.startsWith(asked) ? kind : undefined;
  }

  /** An account may be let in for one server and not for another. */
  #refusalKey(url: URL): string {
    const { credentials } = this.#context;
    return `${credentials.origin} ${url.origin}${url.pathname} ${credentials.passwordFor(url)}`;
  }
}

function resolved(location: string, from: URL): URL {
  // Node gives a header as Latin-1, and servers put UTF-8 in this one.
  const text = location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
  const to = URL.canParse(text, from.href) ? new URL(text, from) : undefined;
  if (to?.protocol === 'https:' || (to?.protocol === 'http:' && from.protocol === 'http:')) return to;
  const reason = `the server redirects to ${to?.protocol ?? 'no valid URL'}, which is not followed from ${from.protocol}`;
  throw new NetcdfError('IO', reason);
}
