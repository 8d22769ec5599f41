import { Readable } from 'node:stream';
import type { Entry, ZipFile } from 'yauzl';
import { describeValue, NetcdfError } from '../../errors.js';
import type { ByteSource } from '../byte-source.js';
import { piecesOf } from '../pieces.js';
import { hasNetcdfName, severalEntries } from './kind.js';

/** The record that ends an archive: its signature, and its length without the comment. */
const END = { signature: 'PK\x05\x06', bytes: 22 };
/** How far from the end of the file that record is looked for. */
const TAIL_BYTES = 2 ** 17;

/** The directory that was read last. The files of one archive are opened one after another, and it can be long. */
let latest: { readonly version: string; readonly entries: readonly Entry[] } | undefined;

/**
 * The contents of one file of a zip archive: the one that is named, the only one, or the only netCDF one.
 * @param version - text that only this state of this archive has
 */
export async function* unzip(
  source: ByteSource,
  name: string | undefined,
  version: string,
  signal?: AbortSignal,
): AsyncGenerator<Uint8Array> {
  const [zip, { default: crc32 }] = await Promise.all([openZip(source, signal), import('crc-32')]);
  const entries = latest?.version === version ? latest.entries : await entriesOf(zip);
  latest = { version, entries };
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

async function openZip(source: ByteSource, signal: AbortSignal | undefined): Promise<ZipFile> {
  const { default: yauzl } = await import('yauzl');
  class Reader extends yauzl.RandomAccessReader {
    override _readStreamForRange(start: number, end: number): Readable {
      // The directory is read a few bytes at a time, which the block cache serves.
      const pieces = end - start > 2 ** 17 ? piecesOf(source, signal, start, end) : cached(source, start, end, signal);
      return Readable.from(pieces, { objectMode: false });
    }
  }
  const size = await source.whenLoaded(() => sizeWithoutPadding(source), signal);
  return yauzl.fromRandomAccessReaderPromise(new Reader(), size, { autoClose: false });
}

/** yauzl refuses zeros after the end of an archive. */
function sizeWithoutPadding(source: ByteSource): number {
  const start = Math.max(0, source.size - TAIL_BYTES);
  const tail = Buffer.from(source.bytes(start, source.size - start));
  const at = tail.lastIndexOf(END.signature, -END.bytes, 'latin1');
  if (at < 0 || at + END.bytes > tail.length) return source.size;
  const end = at + END.bytes + tail.readUInt16LE(at + END.bytes - 2);
  return end < tail.length && tail.subarray(end).every((byte) => byte === 0) ? start + end : source.size;
}

/** Folders, and the files in which macOS keeps another's metadata, are left out. */
async function entriesOf(zip: ZipFile): Promise<Entry[]> {
  const entries = [];
  for await (const entry of zip.eachEntry()) if (!/\/$|^__MACOSX\/|(^|\/)\._/.test(entry.fileName)) entries.push(entry);
  return entries;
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
  const namesOf = (list: readonly T[]) => list.map(({ fileName }) => fileName);
  if (name === undefined && entries.length > 0) throw severalEntries(namesOf(entries), namesOf(wanted));
  if (wanted.length > 1) throw new NetcdfError('CORRUPT', `the archive has ${wanted.length} files called "${name}"`);
  throw new NetcdfError('NOT_FOUND', `the archive has no such file; it holds ${describeValue(namesOf(entries))}`);
}
