import type { IncomingMessage } from 'node:http';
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
  return Buffer.concat(pieces, length);
}
