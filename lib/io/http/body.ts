import type { IncomingMessage } from 'node:http';
import { giveTurn, isTurnDue } from '../../concurrency.js';
import { NetcdfError } from '../../errors.js';

/**
 * Hands each piece of a body to `take`, until it ends or `take` returns false; the rest is then left unread. Iterating
 * over the stream would cost more than a small body's own work.
 */
function readPieces(message: IncomingMessage, take: (piece: Buffer) => boolean): Promise<void> {
  return new Promise((resolve, reject) => {
    const onData = (piece: Buffer) => {
      if (take(piece)) return;
      message.off('data', onData).pause();
      resolve();
    };
    const broke = () => reject(message.errored ?? Object.assign(new Error('aborted'), { code: 'ECONNRESET' }));
    if (message.readableEnded) return resolve();
    if (message.destroyed) return broke();
    message.on('data', onData).on('end', resolve).on('error', reject);
    message.on('close', () => message.readableEnded || broke()).resume();
  });
}

/** Fills `into` from a body, after passing `skip` bytes, and returns how many bytes there were for it. */
export async function readBody(message: IncomingMessage, into: Uint8Array, skip = 0): Promise<number> {
  let position = -skip;
  await readPieces(message, (piece) => {
    const from = Math.max(0, -position);
    if (from < piece.length && position < into.length) piece.copy(into, position + from, from);
    position += piece.length;
    return position <= into.length;
  });
  return Math.max(0, Math.min(position, into.length));
}

/**
 * All of a body, which may have `limit` bytes, in memory that nothing else holds. A longer one is left unread, so that it
 * can still be answered.
 */
export async function readWhole(message: IncomingMessage, limit: number): Promise<Buffer> {
  const tooLarge = () => new NetcdfError('TOO_LARGE', `an HTTP body may have ${limit} bytes, and this one has more`);
  const stated = Number(message.headers['content-length']);
  if (stated > limit) throw tooLarge();
  if (stated >= 0) {
    const body = Buffer.allocUnsafeSlow(stated);
    // An answer to HEAD states the length of a body that it lacks.
    return (await readBody(message, body)) === stated ? body : Buffer.alloc(0);
  }
  const pieces: Buffer[] = [];
  let length = 0;
  await readPieces(message, (piece) => {
    pieces.push(piece);
    length += piece.length;
    return length <= limit;
  });
  if (length > limit) throw tooLarge();
  return joined(pieces, length);
}

async function joined(pieces: readonly Buffer[], length: number): Promise<Buffer> {
  const body = Buffer.allocUnsafeSlow(length);
  let filled = 0;
  for (const piece of pieces) {
    filled += piece.copy(body, filled);
    if (filled > 2 ** 20 && isTurnDue()) await giveTurn();
  }
  return body;
}
