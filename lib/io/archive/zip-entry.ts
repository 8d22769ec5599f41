import { inflateRaw, inflateRawSync } from 'node:zlib';
import { NetcdfError } from '../../errors.js';
import { pause, type Steps, step } from '../../steps.js';
import type { ByteSource } from '../byte-source.js';
import { checksumOf } from './checksum.js';
import { damagedZip, LOCAL_HEADER, METHOD, recordAt, type ZipEntry } from './zip-directory.js';

/** As much as the name and the extra fields of a local header usually take. With it, one read gets header and data. */
const USUAL_HEADER_BYTES = 512;
/** Up to this many bytes inflate in less time than it takes to hand them to another thread and back. */
const BRIEF_INFLATE_BYTES = 2 ** 16;
const CHECKSUM_PIECE_BYTES = 2 ** 22;
/** Deflate cannot shrink data by more than this factor. */
const MAX_DEFLATE_RATIO = 1032;

/** Throws for an entry whose bytes cannot be had. */
export function checkReadable({ name, isEncrypted, method, size, storedSize }: ZipEntry): void {
  if (isEncrypted) throw new NetcdfError('UNSUPPORTED', `"${name}" is encrypted`);
  if (method !== METHOD.stored && method !== METHOD.deflated)
    throw new NetcdfError('UNSUPPORTED', `"${name}" is not stored or deflated; unzip it first`);
  if (method === METHOD.stored ? size !== storedSize : size > MAX_DEFLATE_RATIO * storedSize) throw wrongSize(name);
}

/** The error for an entry whose data is longer or shorter than the archive says. */
export function wrongSize(name: string): NetcdfError {
  return damagedZip(`"${name}" does not have the size that the archive states`);
}

/** Throws unless the CRC-32 of an entry's contents is the one that the archive states. */
export function checkChecksum({ name, checksum }: ZipEntry, found: number): void {
  if (found !== checksum) throw new NetcdfError('CORRUPT', `"${name}" fails its checksum`);
}

/** Where an entry's stored bytes start, which only its local header tells. */
export function* dataPosition(archive: ByteSource, entry: ZipEntry): Steps<number> {
  const position = entry.header + headerLength(yield* recordAt(archive, entry.header, LOCAL_HEADER.bytes), entry);
  if (position + entry.storedSize > archive.size) throw damagedZip(`"${entry.name}" ends past the end of the archive`);
  return position;
}

/** All the contents of an entry, with their checksum verified. */
export function* readEntry(archive: ByteSource, entry: ZipEntry): Steps<Uint8Array> {
  const stored = yield* storedBytes(archive, entry);
  const bytes = entry.method === METHOD.stored ? stored : yield* inflate(stored, entry);
  let checksum = 0;
  for (let at = 0; at < bytes.length; at += CHECKSUM_PIECE_BYTES) {
    if (at > 0) yield* pause();
    checksum = checksumOf(bytes.subarray(at, at + CHECKSUM_PIECE_BYTES), checksum);
  }
  checkChecksum(entry, checksum);
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

function headerLength(header: Buffer, { name }: ZipEntry): number {
  if (header.readUInt32LE(0) !== LOCAL_HEADER.signature) throw damagedZip(`"${name}" is not where the archive says`);
  return LOCAL_HEADER.bytes + header.readUInt16LE(26) + header.readUInt16LE(28);
}

function* storedBytes(archive: ByteSource, entry: ZipEntry): Steps<Buffer> {
  const { header, storedSize } = entry;
  const length = Math.max(LOCAL_HEADER.bytes, Math.min(USUAL_HEADER_BYTES + storedSize, archive.size - header));
  const bytes = yield* recordAt(archive, header, length);
  const start = headerLength(bytes, entry);
  if (start + storedSize <= bytes.length) return bytes.subarray(start, start + storedSize);
  return yield* recordAt(archive, header + start, storedSize);
}

function* inflate(stored: Buffer, { name, size }: ZipEntry): Steps<Buffer> {
  // With room for one byte more, zlib fills a single buffer of its own, and stops at data that is too long.
  const options = { maxOutputLength: size + 1, chunkSize: Math.max(64, size + 1) };
  const inflateNow = () => inflateRawSync(stored, options);
  const inflateLater = () =>
    new Promise<Buffer>((resolve, reject) =>
      inflateRaw(stored, options, (error, bytes) => (error ? reject(error) : resolve(bytes))),
    );
  let bytes: Buffer;
  try {
    bytes = size <= BRIEF_INFLATE_BYTES ? inflateNow() : yield* step(inflateNow, inflateLater);
  } catch (error) {
    if (error instanceof NetcdfError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    throw code === 'ERR_BUFFER_TOO_LARGE' ? wrongSize(name) : damagedZip(`"${name}": ${message}`);
  }
  if (bytes.length !== size) throw wrongSize(name);
  // A small Buffer is a view of Node's pool.
  return size < Buffer.poolSize ? Buffer.from(new Uint8Array(bytes).buffer) : bytes;
}
