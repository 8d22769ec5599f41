import { promisify } from 'node:util';
import { deflate, deflateSync } from 'node:zlib';
import crc32 from 'crc-32';
import { pause, type Steps, step } from '../../../steps.js';
import { inLines } from './raster.js';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const CHUNK_BYTES = 2 ** 16;
const COLOUR_TYPES = { 3: 2, 4: 6 };

/** Rows from the top down, with a byte for each of red, green, blue and, if there are four channels, opacity. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly channels: 3 | 4;
  readonly data: Uint8Array;
}

/** Pixels as a PNG file. Libraries for this compress on the calling thread, which takes seconds for a large picture. */
export function* encodePng({ width, height, channels, data }: Pixels): Steps<Buffer> {
  const rowBytes = width * channels;
  // Each row starts with a zero, for "no filter". That suits pictures of few colours.
  const rows = new Uint8Array(height * (1 + rowBytes));
  const copyRows = (first: number, end: number) => {
    for (let row = first; row < end; row++)
      rows.set(data.subarray(row * rowBytes, (row + 1) * rowBytes), row * (1 + rowBytes) + 1);
  };
  yield* inLines(height, width, copyRows);
  const header = Buffer.concat([word(width), word(height), Buffer.of(8, COLOUR_TYPES[channels], 0, 0, 0)]);
  const compressed = yield* step<Buffer>(
    () => deflateSync(rows),
    () => promisify(deflate)(rows, { chunkSize: 2 ** 18 }),
  );
  const body = yield* dataChunks(compressed);
  return Buffer.concat([SIGNATURE, ...chunk('IHDR', header), ...body, ...chunk('IEND', Buffer.alloc(0))]);
}

function* dataChunks(compressed: Buffer): Steps<Buffer[]> {
  const pieces: Buffer[] = [];
  for (let start = 0; start < compressed.length; start += CHUNK_BYTES) {
    pieces.push(...chunk('IDAT', compressed.subarray(start, start + CHUNK_BYTES)));
    yield* pause();
  }
  return pieces;
}

function chunk(type: string, body: Buffer): Buffer[] {
  const name = Buffer.from(type, 'latin1');
  return [word(body.length), name, body, word(crc32.buf(body, crc32.buf(name)) >>> 0)];
}

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
