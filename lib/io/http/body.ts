import type { IncomingMessage } from 'node:http';
import { giveTurn, isTurnDue } from '../../concurrency.js';
import { NetcdfError } from '../../errors.js';

/** All of a body, which may have `limit` bytes. A longer one is left unread, so that it can still be answered. */
export async function readWhole(message: IncomingMessage, limit: number): Promise<Buffer> {
  const tooLarge = () => new NetcdfError('TOO_LARGE', `an HTTP body may have ${limit} bytes, and this one has more`);
  if (Number(message.headers['content-length']) > limit) throw tooLarge();
  const pieces: Buffer[] = [];
  let length = 0;
  for await (const piece of message.iterator({ destroyOnReturn: false })) {
    length += piece.length;
    if (length > limit) throw tooLarge();
    pieces.push(piece);
  }
  const body = Buffer.allocUnsafe(length);
  let filled = 0;
  for (const piece of pieces) {
    filled += piece.copy(body, filled);
    if (filled > 2 ** 20 && isTurnDue()) await giveTurn();
  }
  return body;
}
