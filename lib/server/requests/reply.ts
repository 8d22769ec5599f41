import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { giveTurn, isTurnDue } from '../../concurrency.js';
import { type ErrorCode, NetcdfError, throwIfAborted } from '../../errors.js';
import { quote } from '../../formats/dap/das.js';
import type { Share } from './admission.js';
import { Refusal } from './refusal.js';

/** Smaller pieces are gathered, which saves system calls and lets an early failure still be an error response. */
const GATHERED_BYTES = 2 ** 16;

/** How much of a body is read and sent at a time. */
export const PIECE_BYTES = 2 ** 20;

const COMMON_HEADERS = {
  'x-content-type-options': 'nosniff',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'xdods-server': 'dods/3.2',
  xdap: '2.0',
  vary: 'user-agent',
};

const STATUSES: Partial<Record<ErrorCode, number>> = {
  NOT_FOUND: 404,
  READ_ONLY: 403,
  TOO_LARGE: 413,
  IO: 500,
  CLOSED: 500,
  OUT_OF_MEMORY: 500,
  ADDON_UNAVAILABLE: 500,
};

/** One response, which moves only as fast as its client reads. */
export class Reply {
  /** Fires when the client is gone. */
  readonly signal: AbortSignal;
  readonly share: Share;
  readonly #response: ServerResponse;
  readonly #timeout: number;

  constructor(response: ServerResponse, signal: AbortSignal, share: Share, timeout: number) {
    this.share = share;
    this.signal = signal;
    this.#response = response;
    this.#timeout = timeout;
  }

  /** Sends a body that is at hand. */
  async send(headers: OutgoingHttpHeaders, body: Uint8Array | string, status = 200): Promise<void> {
    if (status === 200) await this.share.reserve(body.length);
    const bytes = typeof body === 'string' ? Buffer.from(body) : body;
    return this.stream({ ...headers, 'content-length': bytes.length }, [bytes], status);
  }

  /** Sends pieces, each of which is free to be used again once the next is asked for. */
  async stream(headers: OutgoingHttpHeaders, pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>, status = 200) {
    const response = this.#response;
    const start = () => response.headersSent || response.writeHead(status, { ...COMMON_HEADERS, ...headers });
    for await (const piece of response.req.method === 'HEAD' ? [] : gathered(pieces)) {
      start();
      await this.within(new Promise((resolve) => response.write(piece, resolve)));
    }
    start();
    this.share.leavePlace();
    await this.within(new Promise<void>((resolve) => response.end(resolve)));
  }

  /** Reports a failure as DAP2 does. Once a body has begun, only a broken connection can tell the client. */
  async fail(error: NetcdfError, message: string): Promise<void> {
    if (this.#response.headersSent || this.signal.aborted) return void this.#response.req.socket.destroy();
    const status = error instanceof Refusal ? error.status : (STATUSES[error.code] ?? 400);
    const headers = {
      ...(error instanceof Refusal && error.headers),
      ...(!this.#response.req.complete && { connection: 'close' }),
      'content-type': 'text/plain; charset=utf-8',
      'content-description': 'dods-error',
    };
    const text = `Error {\n    code = ${status};\n    message = ${quote(Buffer.from(message))};\n};\n`;
    await this.send(headers, Buffer.from(text, 'latin1'), status).catch(() => {});
  }

  /** Waits for something that depends on the client, while others have its place, and hangs up on one that stalls. */
  within<T>(step: Promise<T>): Promise<T> {
    return this.share.aside(this.#timed(step));
  }

  async #timed<T>(step: Promise<T>): Promise<T> {
    const timer = setTimeout(() => this.#response.req.socket.destroy(), this.#timeout);
    let gone = () => {};
    try {
      return await new Promise<T>((resolve, reject) => {
        gone = () => reject(new NetcdfError('ABORTED', 'the client has gone'));
        this.signal.addEventListener('abort', gone);
        step.then(resolve, reject);
        throwIfAborted(this.signal);
      });
    } finally {
      clearTimeout(timer);
      this.signal.removeEventListener('abort', gone);
    }
  }
}

async function* gathered(pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let held: Buffer[] = [];
  let length = 0;
  for await (const piece of pieces) {
    // A socket that takes all that is written never lets the event loop turn.
    if (isTurnDue()) await giveTurn();
    const isLarge = piece.length >= GATHERED_BYTES;
    if (!isLarge) length += held[held.push(Buffer.from(piece)) - 1].length;
    if (length >= (isLarge ? 1 : GATHERED_BYTES)) {
      yield Buffer.concat(held);
      held = [];
      length = 0;
    }
    // In slices, so that the time-out measures progress, whatever the size of a piece.
    for (let at = 0; isLarge && at < piece.length; at += PIECE_BYTES) yield piece.subarray(at, at + PIECE_BYTES);
  }
  if (length > 0) yield Buffer.concat(held);
}
