import { createRequire } from 'node:module';
import type { Cookie, CookieJar } from 'tough-cookie';
import { giveTurn, isTurnDue } from '../../../concurrency.js';

/** A server may set a cookie for each of its files, and every request looks through those of its host. */
const MAX_COOKIES = 1000;

/** An `import` would hold the event loop twice as long, to scan the package's list of public suffixes for exports. */
function newJar(): CookieJar {
  return new (createRequire(import.meta.url)('tough-cookie') as typeof import('tough-cookie')).CookieJar();
}

/** The cookies that servers have set. They are kept in memory only, and the code for them loads with the first. */
export class Cookies {
  #jar: CookieJar | undefined;
  /** From the one that was set longest ago. */
  readonly #kept = new Map<string, Cookie>();

  /** The `Cookie` header for a URL, if it has any. Of the caller's own, those are dropped that a server has set anew. */
  headerFor(url: URL, given?: string): string | undefined {
    const set = this.#jar?.getCookieStringSync(url.href);
    if (!set || !given) return set || given;
    const nameOf = (pair: string) => pair.split('=')[0].trim();
    const names = set.split(';').map(nameOf);
    return [...given.split(/;\s*/).filter((pair) => pair && !names.includes(nameOf(pair))), set].join('; ');
  }

  /** Takes the `Set-Cookie` headers of an answer. One that is malformed, or for another site, is ignored. */
  async keep(url: URL, headers: readonly string[]): Promise<void> {
    this.#jar ??= newJar();
    if (isTurnDue()) await giveTurn();
    for (const header of headers) {
      const cookie = this.#jar.setCookieSync(header, url.href, { ignoreError: true });
      if (cookie) this.#count(this.#jar, cookie);
    }
  }

  #count(jar: CookieJar, cookie: Cookie): void {
    const id = JSON.stringify([cookie.domain, cookie.path, cookie.key]);
    this.#kept.delete(id);
    this.#kept.set(id, cookie);
    if (this.#kept.size <= MAX_COOKIES) return;
    const [[oldest, { domain, path, key }]] = this.#kept;
    this.#kept.delete(oldest);
    jar.store.removeCookie(domain, path, key, () => {});
  }
}
