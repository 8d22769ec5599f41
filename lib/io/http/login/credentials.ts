import { unescape as percentDecode } from 'node:querystring';
import { entryFor } from './netrc.js';
import type { NetrcFile } from './netrc-file.js';
import { Session } from './session.js';

type Headers = Readonly<Record<string, string>>;

/** The `Authorization` header for the name and the password in a URL, if it has them. */
export function authorizationIn({ username, password }: URL): string | undefined {
  return username || password ? basic(percentDecode(`${username}:${password}`)) : undefined;
}

function basic(pair: string): string {
  return `Basic ${Buffer.from(pair).toString('base64')}`;
}

/** Decides which secrets go to which host. */
export class Credentials {
  /** Where the caller's headers, and the password of the caller's URL, go. */
  readonly origin: string;
  readonly netrc: NetrcFile;
  readonly session: Session;
  readonly #given: Headers;
  /** The name in the caller's URL, if that has no password. */
  readonly #user: string;
  readonly #passwords = new Map<string, string | undefined>();

  constructor(url: URL, headers: Headers, netrc: NetrcFile) {
    this.origin = url.origin;
    this.netrc = netrc;
    this.#user = url.password ? '' : percentDecode(url.username);
    const inUrl = this.#user && this.#fromNetrc(url) ? undefined : authorizationIn(url);
    this.#given = { ...(inUrl && { authorization: inUrl }), ...headers };
    this.session = Session.of(this.origin, this.#user ? { ...this.#given, ':user': this.#user } : this.#given);
  }

  /** The headers that say to a URL's host who asks. */
  headersFor(url: URL): Headers {
    const given = url.origin === this.origin ? this.#given : {};
    const authorization = given.authorization ?? this.passwordFor(url) ?? authorizationIn(url);
    const cookie = this.session.cookies.headerFor(url, given.cookie);
    return { ...given, ...(authorization && { authorization }), ...(cookie && { cookie }) };
  }

  /** Whether the caller's own credentials go to a URL. */
  areGivenFor(url: URL): boolean {
    return url.origin === this.origin && this.#given.authorization !== undefined;
  }

  /** The `Authorization` header that `.netrc` gives for a URL, unless it has other credentials. */
  passwordFor(url: URL): string | undefined {
    return this.areGivenFor(url) || url.password ? undefined : this.#fromNetrc(url);
  }

  #fromNetrc(url: URL): string | undefined {
    const { origin } = url;
    if (!this.#passwords.has(origin)) {
      const user = origin === this.origin ? this.#user : '';
      const entry = entryFor(this.netrc, url, user);
      this.#passwords.set(origin, entry && basic(`${entry.login ?? user}:${entry.password}`));
    }
    return this.#passwords.get(origin);
  }
}
