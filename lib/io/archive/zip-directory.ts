// The list of a zip archive's files, as PKWARE's APPNOTE.TXT lays it out.
// It is read here because `openSync` needs it too. Libraries such as yauzl read an archive in ranges only through
// callbacks, and those that can block, such as fflate and adm-zip, need all of the archive in memory.
import { isUtf8 } from 'node:buffer';
import { NetcdfError } from '../../errors.js';
import { pause, type Steps } from '../../steps.js';
import type { ByteSource } from '../byte-source.js';
import { readRange } from '../read-range.js';
import { checksumOf } from './checksum.js';

/** A file in a zip archive. */
export interface ZipEntry {
  readonly name: string;
  readonly isEncrypted: boolean;
  /** Whether it is a symbolic link, whose contents are the path that it leads to. */
  readonly isLink: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly storedSize: number;
  readonly size: number;
  /** Where its local header starts. */
  readonly header: number;
}

/** The methods of compression that can be read. */
export const METHOD = { stored: 0, deflated: 8 };

/** The signature of each record, and its length without the names and comments that follow it. */
const END = { signature: 0x06054b50, bytes: 22 };
const LOCATOR_64 = { signature: 0x07064b50, bytes: 20 };
const END_64 = { signature: 0x06064b50, bytes: 56 };
const ENTRY = { signature: 0x02014b50, bytes: 46 };
export const LOCAL_HEADER = { signature: 0x04034b50, bytes: 30 };

const FIELD = { zip64: 0x0001, unicodeName: 0x7075 };
const FLAG = { encrypted: 0x0001, utf8: 0x0800 };
/** An archive that was made on Unix has each file's mode in the upper half of its attributes. */
const UNIX = { system: 3, typeMask: 0o170000, link: 0o120000 };
/** In place of a number that is in the zip64 field. */
const SEE_ZIP64 = 0xffffffff;

/** How far from the end of the file the last record is looked for. */
const TAIL_BYTES = 2 ** 17;
const MAX_DIRECTORY_BYTES = 2 ** 28;
const CODE_PAGE_437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

/** The error for an archive that contradicts the format. */
export function damagedZip(what: string): NetcdfError {
  return new NetcdfError('CORRUPT', `the zip data cannot be unpacked: ${what}`);
}

/** A range of an archive, in a form that reads little-endian numbers. */
export function* recordAt(archive: ByteSource, position: number, length: number): Steps<Buffer> {
  const bytes = yield* readRange(archive, { position, length });
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Whether a file has the kind of name under which macOS keeps another's metadata beside it. */
export function hasMetadataName({ name }: ZipEntry): boolean {
  return name.startsWith('._') || name.includes('/._');
}

/** The files of an archive, in order. Folders, and the files in which macOS keeps another's metadata, are left out. */
export function* readZipDirectory(archive: ByteSource): Steps<ZipEntry[]> {
  return (yield* readZipFiles(archive)).filter((entry) => !hasMetadataName(entry));
}

/** The same with those that `hasMetadataName` picks, since such a name proves nothing. */
export function* readZipFiles(archive: ByteSource): Steps<ZipEntry[]> {
  const { position, end, count } = yield* findDirectory(archive);
  // Some writers get the length of the list wrong, so all is read up to the record that describes it.
  const length = end - position;
  if (length < 0) throw damagedZip('its list of files lies past its end');
  if (length > MAX_DIRECTORY_BYTES)
    throw new NetcdfError('TOO_LARGE', `the list of a zip archive's files may have ${MAX_DIRECTORY_BYTES} bytes`);
  const directory = yield* recordAt(archive, position, length);
  const entries: ZipEntry[] = [];
  let seen = 0;
  let at = 0;
  while (signatureAt(directory, at) === ENTRY.signature) {
    const record = directory.subarray(at, at + recordLength(directory, at));
    const entry = parseEntry(record);
    if (!/\/$|^__MACOSX\//.test(entry.name)) entries.push(entry);
    at += record.length;
    if (++seen % 1024 === 0) yield* pause();
  }
  if (signatureAt(directory, at) === END.signature) throw damagedZip('it is several archives, one after another');
  // Writers without zip64 let a count of more than 65,535 wrap around, or stop there.
  const isCounted = seen >= count && (count === 0xffff || (seen - count) % 2 ** 16 === 0);
  if (!isCounted) throw damagedZip(`it should list ${count} files, and lists ${seen}`);
  return entries;
}

function signatureAt(bytes: Buffer, at: number): number | undefined {
  return at >= 0 && at + 4 <= bytes.length ? bytes.readUInt32LE(at) : undefined;
}

function* findDirectory(archive: ByteSource): Steps<{ position: number; end: number; count: number }> {
  const start = Math.max(0, archive.size - TAIL_BYTES);
  const tail = yield* recordAt(archive, start, archive.size - start);
  const at = findEnd(tail);
  const locator = at - LOCATOR_64.bytes;
  if (signatureAt(tail, locator) !== LOCATOR_64.signature) {
    checkOneDisk(tail.readUInt16LE(at + 4));
    return { count: tail.readUInt16LE(at + 10), position: tail.readUInt32LE(at + 16), end: start + at };
  }
  const position = uint64(tail, locator + 8);
  const end = position + END_64.bytes <= archive.size ? yield* recordAt(archive, position, END_64.bytes) : undefined;
  if (end?.readUInt32LE(0) !== END_64.signature) throw damagedZip('its zip64 record is not where it should be');
  checkOneDisk(end.readUInt32LE(16));
  return { count: uint64(end, 32), position: uint64(end, 48), end: position };
}

/** The last record is followed by its comment, and by nothing else but the zeros with which tapes pad a file. */
function findEnd(tail: Buffer): number {
  const used = tail.findLastIndex((byte) => byte !== 0) + 1;
  for (let at = Math.min(used, tail.length - END.bytes); at >= 0; at--) {
    if (tail.readUInt32LE(at) !== END.signature) continue;
    const end = at + END.bytes + tail.readUInt16LE(at + 20);
    if (end >= used && end <= tail.length) return at;
  }
  throw damagedZip('it has no list of files at its end, and may be incomplete');
}

function checkOneDisk(disk: number): void {
  if (disk !== 0) throw new NetcdfError('UNSUPPORTED', 'this zip archive is split over several files');
}

function recordLength(directory: Buffer, at: number): number {
  if (at + ENTRY.bytes <= directory.length) {
    const length =
      ENTRY.bytes + directory.readUInt16LE(at + 28) + directory.readUInt16LE(at + 30) + directory.readUInt16LE(at + 32);
    if (at + length <= directory.length) return length;
  }
  throw damagedZip('its list of files is damaged');
}

function parseEntry(record: Buffer): ZipEntry {
  const flags = record.readUInt16LE(8);
  const nameEnd = ENTRY.bytes + record.readUInt16LE(28);
  const fields = record.subarray(nameEnd, nameEnd + record.readUInt16LE(30));
  // The zip64 field holds, in this order, just those numbers that are too large for their places.
  let taken = 0;
  const numberAt = (at: number) => {
    if (record.readUInt32LE(at) !== SEE_ZIP64) return record.readUInt32LE(at);
    const wide = findField(fields, FIELD.zip64);
    if (!wide || wide.length < 8 * ++taken) throw damagedZip('a file lacks its zip64 sizes');
    return uint64(wide, 8 * (taken - 1));
  };
  return {
    name: decodeName(record.subarray(ENTRY.bytes, nameEnd), flags, fields).replaceAll('\\', '/'),
    isEncrypted: (flags & FLAG.encrypted) !== 0,
    isLink: record[5] === UNIX.system && (record.readUInt16LE(40) & UNIX.typeMask) === UNIX.link,
    method: record.readUInt16LE(10),
    checksum: record.readUInt32LE(16),
    size: numberAt(24),
    storedSize: numberAt(20),
    header: numberAt(42),
  };
}

function findField(fields: Buffer, id: number): Buffer | undefined {
  for (let at = 0; at + 4 <= fields.length; at += 4 + fields.readUInt16LE(at + 2)) {
    if (fields.readUInt16LE(at) === id) return fields.subarray(at + 4, at + 4 + fields.readUInt16LE(at + 2));
  }
  return undefined;
}

function decodeName(name: Buffer, flags: number, fields: Buffer): string {
  // Info-ZIP's field has a version, the checksum of the name that it stands for, and that name in UTF-8.
  const unicode = findField(fields, FIELD.unicodeName);
  if (unicode && unicode.length > 5 && unicode.readUInt32LE(1) === checksumOf(name)) return unicode.toString('utf8', 5);
  // Many writers use UTF-8 without saying so, and text in the code page is hardly ever valid as that.
  return flags & FLAG.utf8 || isUtf8(name) ? name.toString() : inCodePage(name);
}

/** Bytes as the text that they are in code page 437, in which the format has names unless it says otherwise. */
export function inCodePage(name: Buffer): string {
  return name.toString('latin1').replace(/[\x80-\xff]/g, (letter) => CODE_PAGE_437[letter.charCodeAt(0) - 0x80]);
}

function uint64(bytes: Buffer, at: number): number {
  const value = Number(bytes.readBigUInt64LE(at));
  if (Number.isSafeInteger(value)) return value;
  throw damagedZip('it states a size that no file has');
}
