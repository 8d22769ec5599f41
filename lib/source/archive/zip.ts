import { Readable } from 'node:stream';
import { describeValue, NetcdfError } from '../../errors.js';
import type { ByteSource } from '../byte-source.js';
import { piecesOf } from '../pieces.js';
import { hasNetcdfName } from './kind.js';

/** The contents of one file of a zip archive: the one that is named, the only one, or the only netCDF one. */
export async function* unzip(
  source: ByteSource,
  name: string | undefined,
  signal?: AbortSignal,
): AsyncGenerator<Uint8Array> {
  const [{ default: yauzl }, { default: crc32 }] = await Promise.all([import('yauzl'), import('crc-32')]);
  class Reader extends yauzl.RandomAccessReader {
    override _readStreamForRange(start: number, end: number): Readable {
      // The directory is read a few bytes at a time, which the block cache serves.
      const pieces = end - start > 2 ** 17 ? piecesOf(source, signal, start, end) : cached(source, start, end, signal);
      return Readable.from(pieces, { objectMode: false });
    }
  }
  const zip = await yauzl.fromRandomAccessReaderPromise(new Reader(), source.size, { autoClose: false });
  const entries = [];
  for await (const entry of zip.eachEntry()) if (!/\/$|^__MACOSX\//.test(entry.fileName)) entries.push(entry);
  const entry = choose(entries, name);
  if (entry.isEncrypted()) throw new NetcdfError('UNSUPPORTED', `"${entry.fileName}" is encrypted`);
  if (!entry.canDecodeFileData())
    throw new NetcdfError('UNSUPPORTED', `"${entry.fileName}" is not stored or deflated; unzip it first`);
  let checksum = 0;
  for await (const piece of await zip.openReadStreamPromise(entry)) {
    checksum = crc32.buf(piece, checksum);
    yield piece;
  }
  if (checksum >>> 0 !== entry.crc32) throw new NetcdfError('CORRUPT', `"${entry.fileName}" fails its checksum`);
}

async function* cached(
  source: ByteSource,
  start: number,
  end: number,
  signal?: AbortSignal,
): AsyncGenerator<Uint8Array> {
  yield Buffer.from(await source.whenLoaded(() => source.bytes(start, end - start), signal));
}

function choose<T extends { fileName: string }>(entries: readonly T[], name: string | undefined): T {
  const isWanted = ({ fileName }: T) =>
    name === undefined ? entries.length === 1 || hasNetcdfName(fileName) : fileName === name;
  const wanted = entries.filter(isWanted);
  if (wanted.length === 1) return wanted[0];
  const listing = describeValue(entries.map(({ fileName }) => fileName));
  if (name !== undefined || entries.length === 0)
    throw new NetcdfError('NOT_FOUND', `the archive has no such file; it holds ${listing}`);
  throw new NetcdfError(
    'INVALID_ARGUMENT',
    `the archive holds ${listing}; name one with the option zipEntry, or unzip it`,
  );
}
