import { pipeline, Readable } from 'node:stream';
import { createInflateRaw } from 'node:zlib';
import { advice, describeValue, NetcdfError } from '../../errors.js';
import { pause, run, type Steps } from '../../steps.js';
import type { ByteSource } from '../byte-source.js';
import { piecesOf } from '../pieces.js';
import { checksumOf } from './checksum.js';
import { hasGribName, hasNetcdfName } from './kind.js';
import { hasMetadataName, inCodePage, METHOD, readZipFiles, type ZipEntry } from './zip-directory.js';
import { checkChecksum, checkReadable, dataPosition, wrongSize } from './zip-entry.js';

const PIECE_BYTES = 2 ** 18;

/** The directory that was read last. The files of one archive are opened one after another, and it can be long. */
let latest: { readonly version: string; readonly entries: readonly ZipEntry[] } | undefined;

/** The files of a zip archive. `version` is text that only this state of this archive has. */
export function* zipEntries(source: ByteSource, version: string): Steps<readonly ZipEntry[]> {
  const entries = latest?.version === version ? latest.entries : yield* lastOfEachName(yield* readZipFiles(source));
  latest = { version, entries };
  return entries;
}

/** Writers replace a file by appending another. */
function* lastOfEachName(entries: readonly ZipEntry[]): Steps<ZipEntry[]> {
  const named = new Map<string, ZipEntry>();
  for (const entry of entries) if (named.set(entry.name, entry).size % 1024 === 0) yield* pause();
  return [...named.values()];
}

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
  const entry = chooseEntry(await run(zipEntries(source, version), signal), name);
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

/** Those with the name of a netCDF file, or of a GRIB file, or else the only entry. macOS's metadata is taken last. */
export function netcdfEntriesAmong(entries: readonly ZipEntry[]): readonly ZipEntry[] {
  const named = entries.filter(({ name }) => hasNetcdfName(name));
  const plain = named.filter((entry) => !hasMetadataName(entry));
  if (plain.length > 0) return plain;
  const others = entries.filter((entry) => !hasMetadataName(entry));
  const grib = others.filter(({ name }) => hasGribName(name));
  if (grib.length > 0 && named.length === 0) return grib;
  return [named, others, entries].find(({ length }) => length === 1) ?? [];
}

/** The entry that is named, the only one, or the only netCDF one. */
export function chooseEntry(entries: readonly ZipEntry[], name: string | undefined): ZipEntry {
  const wanted = name === undefined ? netcdfEntriesAmong(entries) : entriesCalled(name, entries);
  if (wanted.length === 1) return wanted[0];
  const all = describeValue(entries.map((entry) => entry.name));
  if (name === undefined && entries.length > 0) {
    const remedies = advice('name one with {zipEntry}', 'unzip it');
    throw new NetcdfError('INVALID_ARGUMENT', `the archive holds ${all}${remedies}`);
  }
  throw new NetcdfError('NOT_FOUND', `the archive has no such file; it holds ${all}`);
}

/** Where an archive does not say that a name is UTF-8, other programs show it in the code page. That form counts too. */
function entriesCalled(name: string, entries: readonly ZipEntry[]): readonly ZipEntry[] {
  const exact = entries.filter((entry) => entry.name === name);
  return exact.length > 0 ? exact : entries.filter((entry) => inCodePage(Buffer.from(entry.name)) === name);
}
