import { setImmediate as nextTurn } from 'node:timers/promises';
import { createGunzip, type Gunzip } from 'node:zlib';
import { addon } from '../../addon.js';
import { NetcdfError } from '../../errors.js';
import type { ByteSource } from '../byte-source.js';
import { piecesOf } from '../pieces.js';
import { archiveKind } from './kind.js';
import { uncompress } from './lzw.js';
import { unzip } from './zip.js';

const PIECE_BYTES = 2 ** 18;

/**
 * What a compressed source holds, as a stream.
 * @param version - text that only this state of this file has
 */
export async function* decompress(
  source: ByteSource,
  zipEntry: string | undefined,
  version: string,
  signal?: AbortSignal,
): AsyncGenerator<Uint8Array> {
  const kind = await source.whenLoaded(() => archiveKind(source), signal);
  try {
    if (kind === 'zip') yield* unzip(source, zipEntry, version, signal);
    else yield* (kind === 'gzip' ? gunzip : kind === 'bzip2' ? bunzip2 : uncompress)(piecesOf(source, signal));
  } catch (error) {
    if (error instanceof NetcdfError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    throw code === 'Z_BUF_ERROR'
      ? cutShort()
      : new NetcdfError('CORRUPT', `the ${kind} data cannot be unpacked: ${message}`, { cause: error });
  }
}

/** zlib goes on from one member to the next, and stops taking bytes at a zero that follows one. */
async function* gunzip(input: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const stream = createGunzip({ chunkSize: PIECE_BYTES });
  const feeding = feed(stream, input).catch((error: Error) => {
    stream.destroy(error);
    return error;
  });
  yield* stream.iterator({ destroyOnReturn: true });
  const failure = await feeding;
  if (failure) throw failure;
}

async function feed(stream: Gunzip, input: AsyncIterable<Uint8Array>): Promise<undefined> {
  let offered = 0;
  for await (const piece of input) {
    const isOver = stream.bytesWritten < offered;
    if (!isOver) await write(stream, piece);
    checkPadding(piece.subarray(isOver ? 0 : stream.bytesWritten - offered), 'gzip');
    offered += piece.length;
  }
  if (stream.bytesWritten === offered) stream.end();
}

/** A stream that fails or is destroyed in mid-write never calls back. */
function write(stream: Gunzip, piece: Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    const fail = () => reject(stream.errored ?? new Error('the reader has stopped'));
    stream.once('close', fail);
    stream.write(piece, (error) => {
      stream.off('close', fail);
      return error ? reject(error) : resolve();
    });
  });
}

/** Tapes and block devices pad a file with zeros. Data after those would be left out unseen. */
function checkPadding(bytes: Uint8Array, kind: string): void {
  if (bytes.some((byte) => byte !== 0)) throw new NetcdfError('CORRUPT', `the ${kind} data has a gap of zeros`);
}

async function* bunzip2(input: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const decode = addon().bzip2Decoder();
  let isWhole = false;
  let isPadding = false;
  for await (const piece of input) {
    for (let at = 0, isFull = false; at < piece.length || (isFull && !isWhole); await nextTurn()) {
      isPadding ||= isWhole && piece[at] === 0;
      if (isPadding) {
        checkPadding(piece.subarray(at), 'bzip2');
        break;
      }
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
