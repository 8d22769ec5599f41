import { once, setMaxListeners } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import type { Accessor } from '../array/accessor.js';
import { inContext, invalidArgument, NetcdfError } from '../errors.js';
import { localPath } from '../io/location.js';
import { checkOptions } from '../options.js';
import { checkLocalName, checkToken, isLoopback } from './access.js';
import { Folder } from './folder.js';
import { checkAccessor } from './remote/calls.js';
import { Admission, Share } from './requests/admission.js';
import { Reply } from './requests/reply.js';
import { EXPORTS, Routes } from './routes.js';
import type { NetcdfServer, ServeOptions } from './serve.js';
import { checkWritable, type Settings, settingsOf } from './settings.js';

/** The C library names all of a file's small variables in one URL. */
const MAX_HEAD_BYTES = 2 ** 16;
/** More than the transfers and the queues can fill, so that there is room for small requests and for refusals. */
const CONNECTIONS_PER_PLACE = 32;
const LEAST_CONNECTIONS = 1024;
/** How many requests a connection may send ahead of their replies. */
const MAX_PIPELINED = 16;
const GRACE_MS = 5000;
/** The codes that mean a fault of the request, and not of the server or its files. */
const CLIENT_FAULTS = ['INVALID_ARGUMENT', 'INVALID_RANGE', 'SYNTAX', 'NOT_FOUND', 'TOO_LARGE', 'ABORTED'];

interface Connection {
  readonly signal: AbortSignal;
  /** Settles when its latest request has been answered. */
  last: Promise<void>;
  unanswered: number;
}

/** Admits requests, within the limits, and ends them in good order. */
export class HttpServer implements NetcdfServer {
  url = '';
  port = 0;
  readonly #settings: Settings;
  readonly #routes: Routes;
  readonly #server: Server;
  readonly #admission: Admission;
  readonly #connections = new Map<Socket, Connection>();
  readonly #answers = new Set<Promise<void>>();
  #isLocal = true;
  #closed: Promise<void> | undefined;

  private constructor(folder: Folder | undefined, settings: Settings) {
    const { timeout, concurrency } = settings;
    this.#settings = settings;
    this.#routes = new Routes(folder, settings);
    this.#admission = new Admission(concurrency, timeout);
    // A request's body is timed from its turn on, and not while it waits for that.
    const limits = {
      maxHeaderSize: MAX_HEAD_BYTES,
      requestTimeout: 0,
      connectionsCheckingInterval: Math.min(timeout, 5000),
    };
    this.#server = createServer(limits, (request, response) => this.#receive(request, response));
    this.#server.headersTimeout = timeout;
    this.#server.maxConnections = Math.max(LEAST_CONNECTIONS, CONNECTIONS_PER_PLACE * concurrency);
    this.#server.on('connection', (socket) => this.#connect(socket));
  }

  static async start(folder: string | URL | undefined, options: ServeOptions): Promise<HttpServer> {
    const settings = settingsOf(options);
    const server = new HttpServer(folder === undefined ? undefined : new Folder(localPath(folder)), settings);
    await server.#listen();
    return server;
  }

  export(name: string, accessor: Accessor, options: { readonly writable?: boolean } = {}): string {
    checkOptions(options, ['writable']);
    if (typeof name !== 'string' || /^\.{0,2}$|\p{Cs}/u.test(name)) throw invalidArgument('name', 'a name', name);
    const writable = checkWritable(options.writable ?? false, this.#settings.token);
    if (this.#routes.exports.has(name)) throw new NetcdfError('ALREADY_EXISTS', `"${name}" is already exported`);
    this.#routes.exports.set(name, { accessor: checkAccessor(accessor), writable });
    return `${this.url}${EXPORTS}/${encodeURIComponent(name)}`;
  }

  unexport(name: string): boolean {
    return this.#routes.exports.delete(name);
  }

  close(): Promise<void> {
    this.#closed ??= this.#stop();
    return this.#closed;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #listen(): Promise<void> {
    const { host, port, onError } = this.#settings;
    try {
      await once(this.#server.listen(port, host), 'listening');
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      const reason = code === 'EADDRINUSE' ? 'the port is in use' : message;
      throw new NetcdfError('IO', `cannot listen on ${host}, port ${port}: ${reason}`, { cause: error });
    }
    this.#server.on('error', (error) => onError?.(inContext(error, {})));
    const bound = this.#server.address() as AddressInfo;
    this.#isLocal = isLoopback(bound.address);
    this.port = bound.port;
    this.url = `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}/`;
  }

  #connect(socket: Socket): void {
    const controller = new AbortController();
    setMaxListeners(0, controller.signal);
    this.#connections.set(socket, { signal: controller.signal, last: Promise.resolve(), unanswered: 0 });
    socket.once('close', () => {
      this.#connections.delete(socket);
      controller.abort();
    });
  }

  /** The requests of one connection take turns, so that it holds one place however many it sends ahead. */
  #receive(request: IncomingMessage, response: ServerResponse): void {
    const { socket } = request;
    const connection = this.#connections.get(socket);
    if (!connection || ++connection.unanswered > MAX_PIPELINED) return void socket.destroy();
    const { signal } = connection;
    const reply = new Reply(response, signal, new Share(this.#admission, signal), this.#settings.timeout);
    const answer = connection.last.then(async () => {
      await this.#admit(request, reply).catch((error) => this.#fail(inContext(error, {}), reply));
      this.#answers.delete(answer);
      if (--connection.unanswered === 0 && this.#closed) socket.destroySoon();
    });
    connection.last = answer;
    this.#answers.add(answer);
  }

  async #admit(request: IncomingMessage, reply: Reply): Promise<void> {
    const { token } = this.#settings;
    if (token !== undefined) checkToken(request, token);
    else if (this.#isLocal) checkLocalName(request);
    await reply.share.run(() => this.#routes.answer(request, reply));
  }

  async #fail(error: NetcdfError, reply: Reply): Promise<void> {
    const isOurs = !CLIENT_FAULTS.includes(error.code) && !reply.signal.aborted;
    await reply.fail(error, this.#routes.redact(error.message));
    // Out of the chain of answers, which a listener that throws must not break.
    if (isOurs) queueMicrotask(() => this.#settings.onError?.(error));
  }

  async #stop(): Promise<void> {
    const ended = new Promise((resolve) => this.#server.close(resolve));
    for (const [socket, { unanswered }] of this.#connections) if (unanswered === 0) socket.destroy();
    const timer = setTimeout(() => this.#server.closeAllConnections(), GRACE_MS);
    await ended;
    clearTimeout(timer);
    await Promise.all(this.#answers);
    this.#routes.close();
  }
}
