import { pipeline, Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createGunzip } from 'node:zlib';
import { addon } from '../../addon.js';
import { NetcdfError } from '../../errors.js';
import type { ByteSource } from '../byte-source.js';
import { piecesOf } from '../pieces.js';
import { archiveKind } from './kind.js';
import { uncompress } from './lzw.js';
import { unzip } from './zip.js';

const PIECE_BYTES = 2 ** 18;

/** What a compressed source holds, as a stream. */
export async function* decompress(
  source: ByteSource,
  zipEntry: string | undefined,
  signal?: AbortSignal,
): AsyncGenerator<Uint8Array> {
  const kind = await source.whenLoaded(() => archiveKind(source), signal);
  try {
    if (kind === 'zip') yield* unzip(source, zipEntry, signal);
    else yield* (kind === 'gzip' ? gunzip : kind === 'bzip2' ? bunzip2 : uncompress)(piecesOf(source, signal));
  } catch (error) {
    if (error instanceof NetcdfError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    throw code === 'Z_BUF_ERROR'
      ? cutShort()
      : new NetcdfError('CORRUPT', `the ${kind} data cannot be unpacked: ${message}`, { cause: error });
  }
}

function gunzip(input: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  // A failure of either end reaches whoever reads the result.
  return pipeline(Readable.from(input, { objectMode: false }), createGunzip({ chunkSize: PIECE_BYTES }), () => {});
}

async function* bunzip2(input: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const decode = addon().bzip2Decoder();
  let isWhole = false;
  let isPadding = false;
  for await (const piece of input) {
    for (let at = 0, isFull = false; at < piece.length || (isFull && !isWhole); await nextTurn()) {
      // Tapes and block devices pad a file with zeros.
      isPadding ||= isWhole && piece[at] === 0;
      if (isPadding && piece.subarray(at).every((byte) => byte === 0)) break;
      if (isPadding) throw new NetcdfError('CORRUPT', 'the bzip2 data has a gap of zeros');
      const output = Buffer.allocUnsafe(PIECE_BYTES);
      const { consumed, produced, mayEnd } = decode(piece.subarray(at), output);
      [at, isFull, isWhole] = [at + consumed, produced === output.length, mayEnd];
      yield output.subarray(0, produced);
    }
  }
  if (!isWhole) throw cutShort();
}

function cutShort(): NetcdfError {
  return new NetcdfError('TRUNCATED', 'the compressed file is incomplete');
}
