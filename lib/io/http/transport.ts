import { type ClientRequest, type IncomingMessage, request as plainRequest } from 'node:http';
import { type RequestOptions, request as secureRequest } from 'node:https';
import { onAbort } from '../../concurrency.js';
import { NetcdfError, throwIfAborted } from '../../errors.js';
import { hostOf, proxyFor } from './proxy/choice.js';
import type { Route } from './proxy/route.js';
import { type Attempt, PassingFailure } from './service.js';
import { withStatus } from './status.js';

/** The proxy that an origin is reached through. */
interface Detour {
  readonly variable: string;
  readonly route: Promise<Route>;
}

/** Sends single requests, directly or through the proxy that the environment names. */
export class Transport {
  readonly #timeout: number;
  readonly #detours = new Map<string, Detour | undefined>();

  /** @param timeout - how many milliseconds a server may stay silent */
  constructor(timeout: number) {
    this.#timeout = timeout;
  }

  /** The answer, once its headers have come. The signal and the time-out also hold for its body. */
  async send(attempt: Attempt): Promise<IncomingMessage> {
    const { method, url, headers, signal, secureContext } = attempt;
    const { protocol, port, pathname, search } = url;
    const path = pathname + search;
    const direct = {
      protocol,
      hostname: hostOf(url),
      port,
      path,
      method,
      headers,
      secureContext,
      timeout: this.#timeout,
    };
    const detour = this.#detourTo(url);
    const options = detour ? (await detour.route)(direct) : direct;
    for (;;) {
      throwIfAborted(signal);
      const response = await exchange(options, attempt, detour?.variable);
      if (response) return response;
    }
  }

  #detourTo(url: URL): Detour | undefined {
    const { origin } = url;
    if (!this.#detours.has(origin)) {
      const proxy = proxyFor(url);
      const load = async (via: URL) => (await import('./proxy/route.js')).routeThrough(via, url, this.#timeout);
      this.#detours.set(origin, proxy && { variable: proxy.variable, route: load(proxy.url) });
    }
    return this.#detours.get(origin);
  }
}

/** An attempt with the caller's headers beneath its own, and with those that every request has. */
export function withHeaders(attempt: Attempt, given: Attempt['headers']): Attempt {
  const headers = { 'user-agent': 'netcdf-native', ...given, ...attempt.headers, 'accept-encoding': 'identity' };
  return { ...attempt, headers };
}

/** Lets go of an answer. A body that has come with its headers is drained, which keeps the connection. */
export function discard(response: IncomingMessage): void {
  response.resume();
  if (!response.complete) setImmediate(() => response.complete || response.destroy());
}

/** Gives `undefined` if the server had closed a connection that was kept, which is no failure of this request. */
function exchange(options: RequestOptions, { body, signal }: Attempt, proxy?: string) {
  return new Promise<IncomingMessage | undefined>((resolve, reject) => {
    const request = (options.protocol === 'https:' ? secureRequest : plainRequest)(options);
    let response: IncomingMessage | undefined;
    const fail = (error: Error) => {
      (response ?? request).destroy(error);
      // A request that waits for its tunnel would otherwise tell no one.
      request.emit('abandoned');
      reject(error);
    };
    const via = proxy ? `, through the proxy in ${proxy}` : '';
    const timeOut = () => fail(new PassingFailure(`the server was silent for ${options.timeout} ms${via}`));
    const stopListening = onAbort(signal, () => fail(new NetcdfError('ABORTED', 'the operation was aborted')));
    request.on('close', stopListening).on('timeout', timeOut);
    request.on('error', (error: NodeJS.ErrnoException) => {
      if (request.reusedSocket && error.code === 'ECONNRESET') return resolve(undefined);
      const reason = error.code === 'ECONNRESET' ? 'the connection broke' : error.message || error.code;
      reject(Object.assign(new Error(`${reason}${via}`), { code: error.code }));
    });
    request.on('response', (arrived) => {
      // Whoever reads the body sees its failure; until then it must not go unhandled.
      response = arrived.on('error', () => {});
      if (proxy && arrived.statusCode === 407) fail(proxyRefusal(proxy, 407));
      else resolve(arrived);
    });
    if (proxy) watchTunnel(request, proxy, options.timeout as number, timeOut, fail);
    request.end(body);
  });
}

/** Node's time-out starts only with the socket. And a proxy's 404 must not be taken for the server's. */
function watchTunnel(
  request: ClientRequest,
  proxy: string,
  ms: number,
  timeOut: () => void,
  fail: (error: Error) => void,
) {
  const timer = setTimeout(timeOut, ms);
  for (const event of ['socket', 'error', 'abandoned']) request.once(event, () => clearTimeout(timer));
  request.once('proxyConnect', ({ statusCode }: { statusCode: number }) => {
    if (statusCode !== 200) fail(proxyRefusal(proxy, statusCode));
  });
}

function proxyRefusal(variable: string, status: number): Error {
  const reason = `the proxy in ${variable} answered HTTP ${status}`;
  if (status >= 500) return new PassingFailure(reason);
  const remedy =
    status === 407
      ? 'give it a name and a password that it takes, as in http://name:password@host:port'
      : 'to go round it, add the host to NO_PROXY';
  return new NetcdfError('IO', `${reason}; ${remedy}`, { cause: withStatus(undefined) });
}
