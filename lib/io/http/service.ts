import type { IncomingMessage } from 'node:http';
import type { SecureContext } from 'node:tls';

/** The methods that a request may have. Each must do no harm when it is repeated. */
export type HttpMethod = 'GET' | 'HEAD' | 'PUT' | 'POST' | 'DELETE';

/** One attempt at a request. The names of its headers are in lower case. */
export interface Attempt {
  readonly method: HttpMethod;
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: Uint8Array;
  readonly signal?: AbortSignal;
  /** Whose certificates are trusted, if not those of Node's own authorities. */
  readonly secureContext?: SecureContext;
}

/** What a service makes of an attempt. */
export type Prepared = Pick<Attempt, 'url' | 'headers' | 'secureContext'>;

/**
 * A protocol on top of HTTP that signs its own requests and has its own errors, as an object store's does. A client
 * that has one follows no redirect, and uses no cookie and no `.netrc`.
 */
export interface HttpService {
  /** The HTTP or HTTPS URL and all the headers of an attempt, whose own URL may have any scheme. */
  prepare(attempt: Attempt): Promise<Prepared>;
  /**
   * Sees each answer whose status is not 2xx, and may read its body. It throws a `PassingFailure` for another attempt
   * after a wait, or a `NetcdfError` for none. `'resend'` asks for one at once, and counts as a redirect. Otherwise
   * the client goes by the status, as it does for any server.
   */
  review(response: IncomingMessage, attempt: Attempt): Promise<'resend' | undefined>;
}

/** A failure that may not happen again. Whoever reads or reviews an answer throws it to have the request repeated. */
export class PassingFailure extends Error {
  constructor(
    message: string,
    readonly status?: number,
    readonly retryAfterMs = 0,
  ) {
    super(message);
  }
}
