import { constants, type Stats } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import type { IncomingHttpHeaders } from 'node:http';
import { NetcdfError } from '../errors.js';
import { percentEncode } from '../formats/dap/scanner.js';
import type { ByteRange } from '../io/byte-source.js';
import type { Entry } from './folder.js';
import { Refusal } from './requests/refusal.js';
import type { Reply } from './requests/reply.js';

/** Larger pieces are no faster, and each slow client holds one. */
const PIECE_BYTES = 2 ** 19;

/** Sends a file, or one range of it. Whatever it holds, a browser is told to save it and not to run it. */
export async function sendFile({ name, path }: Entry, asked: IncomingHttpHeaders, reply: Reply): Promise<void> {
  // The file may have been swapped for a link or a pipe since it was looked at.
  const file = await open(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
  try {
    const stats = await file.stat();
    const validators = { etag: tagOf(stats), 'last-modified': stats.mtime.toUTCString() };
    if (asked['if-none-match']?.includes(validators.etag)) return await reply.stream(validators, [], 304);
    const isSameFile = [undefined, ...Object.values(validators)].includes(asked['if-range'] as string | undefined);
    const range = isSameFile ? rangeOf(asked.range, stats.size) : undefined;
    const { position, length } = range ?? { position: 0, length: stats.size };
    const filename = percentEncode(Buffer.from(name).toString('latin1'), /[^\w.-]/g);
    const headers = {
      ...validators,
      ...(range && { 'content-range': `bytes ${position}-${position + length - 1}/${stats.size}` }),
      'accept-ranges': 'bytes',
      'content-length': length,
      'content-type': 'application/octet-stream',
      'content-disposition': `attachment; filename*=UTF-8''${filename}`,
    };
    await reply.share.reserve(Math.min(length, PIECE_BYTES));
    await reply.stream(headers, piecesOf(file, position, position + length), range ? 206 : 200);
  } finally {
    await file.close();
  }
}

function tagOf({ ino, size, mtimeMs }: Stats): string {
  return `"${[ino, size, mtimeMs].map((number) => number.toString(36)).join('-')}"`;
}

/** HTTP lets a server ignore a header that is malformed or has several ranges, and send everything. */
function rangeOf(header: string | undefined, size: number): ByteRange | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/i.exec(header ?? '') ?? [];
  if ((!from && !to) || (from && to && Number(to) < Number(from))) return undefined;
  const position = from ? Number(from) : Math.max(0, size - Number(to));
  const end = from && to ? Math.min(size, Number(to) + 1) : size;
  if (position < end) return { position, length: end - position };
  throw new Refusal(416, `the file has ${size} bytes`, { 'content-range': `bytes */${size}` });
}

async function* piecesOf(file: FileHandle, start: number, end: number): AsyncGenerator<Uint8Array> {
  const buffer = Buffer.allocUnsafe(Math.min(PIECE_BYTES, end - start));
  for (let position = start; position < end; ) {
    const { bytesRead } = await file.read(buffer, 0, Math.min(buffer.length, end - position), position);
    if (bytesRead === 0) throw new NetcdfError('IO', 'the file shrank while it was being sent');
    yield buffer.subarray(0, bytesRead);
    position += bytesRead;
  }
}
