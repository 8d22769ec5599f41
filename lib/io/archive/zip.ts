import { pipeline, Readable } from 'node:stream';
import { createInflateRaw } from 'node:zlib';
import { describeValue, NetcdfError } from '../../errors.js';
import { run } from '../../steps.js';
import type { ByteSource } from '../byte-source.js';
import { piecesOf } from '../pieces.js';
import { checksumOf } from './checksum.js';
import { hasNetcdfName, severalEntries } from './kind.js';
import { METHOD, readZipDirectory, type ZipEntry } from './zip-directory.js';
import { checkChecksum, checkReadable, dataPosition, wrongSize } from './zip-entry.js';

const PIECE_BYTES = 2 ** 18;

/** The directory that was read last. The files of one archive are opened one after another, and it can be long. */
let latest: { readonly version: string; readonly entries: readonly ZipEntry[] } | undefined;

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
  const entries = latest?.version === version ? latest.entries : await run(readZipDirectory(source), signal);
  latest = { version, entries };
  const entry = chooseEntry(entries, name);
  checkReadable(entry);
  const start = await run(dataPosition(source, entry), signal);
  const stored = piecesOf(source, signal, start, start + entry.storedSize);
  let [size, checksum] = [0, 0];
  for await (const piece of entry.method === METHOD.stored ? stored : inflated(stored)) {
    size += piece.length;
    if (size > entry.size) break;
    checksum = checksumOf(piece, checksum);
    yield piece;
  }
  if (size !== entry.size) throw wrongSize(entry.name);
  checkChecksum(entry, checksum);
}

/** A failure on either side reaches whoever reads the result. */
function inflated(stored: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  return pipeline(Readable.from(stored, { objectMode: false }), createInflateRaw({ chunkSize: PIECE_BYTES }), () => {});
}

/** The entry that is named, the only one, or the only netCDF one. */
export function chooseEntry(entries: readonly ZipEntry[], name: string | undefined): ZipEntry {
  const isWanted = (entry: ZipEntry) =>
    name === undefined ? entries.length === 1 || hasNetcdfName(entry.name) : entry.name === name;
  const wanted = entries.filter(isWanted);
  if (wanted.length === 1) return wanted[0];
  const namesOf = (list: readonly ZipEntry[]) => list.map((entry) => entry.name);
  if (name === undefined && entries.length > 0) throw severalEntries(namesOf(entries), namesOf(wanted));
  if (wanted.length > 1) throw new NetcdfError('CORRUPT', `the archive has ${wanted.length} files called "${name}"`);
  throw new NetcdfError('NOT_FOUND', `the archive has no such file; it holds ${describeValue(namesOf(entries))}`);
}
