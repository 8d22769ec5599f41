import { now } from '../../../concurrency.js';
import { Gate } from '../../gate.js';
import { Recent } from '../../recent.js';
import { Cookies } from './cookies.js';

const MAX_SESSIONS = 256;
const MAX_HOSTS = 256;
/** A login host may lock an account whose password is wrong for each file of a batch. */
const REFUSAL_MS = 60_000;

/** One request's visit to a login host, on behalf of all that the same server sends there. */
export class Login extends Gate {
  /** The origin of the server that has asked for it, and that of the login host. */
  readonly server: string;
  readonly host: string;
  /** Whether it has led back to the server. As a rule there is then a cookie, and the others need no visit of their own. */
  cameBack = false;

  constructor(server: string, host: string) {
    super();
    this.server = server;
    this.host = host;
  }
}

/** What the clients of one user share: cookies, and the logins that gave them. */
export class Session {
  static readonly #all = new Recent<Session>(MAX_SESSIONS);

  readonly cookies = new Cookies();
  /** The latest login that each server has asked for. */
  readonly logins = new Recent<Login>(MAX_HOSTS);
  /** For a server, the host with a password to which it has turned out to redirect for data, and not for a login. */
  readonly mirrors = new Recent<string>(MAX_HOSTS);
  readonly #refusals = new Recent<{ readonly error: Error; readonly time: number }>(MAX_HOSTS);

  /** A cookie stands for the credentials that earned it, so only callers with the same headers share one. */
  static of(origin: string, headers: Readonly<Record<string, string>>): Session {
    const entries = Object.entries(headers).sort();
    const key = entries.length > 0 ? JSON.stringify([origin, entries]) : '';
    const session = Session.#all.get(key) ?? new Session();
    Session.#all.set(key, session);
    return session;
  }

  /** Notes that a password has been refused, under text that stands for it and for where it was sent. */
  noteRefusal(key: string, error: Error): void {
    this.#refusals.set(key, { error, time: now() });
  }

  /** Throws that error again if it was so lately that the password should not be sent. */
  checkNotRefused(key: string): void {
    const refusal = this.#refusals.get(key);
    if (refusal && now() - refusal.time < REFUSAL_MS) throw refusal.error;
  }
}
