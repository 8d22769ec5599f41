import { isUtf8 } from 'node:buffer';

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** How many leading bytes are looked at to recognise UTF-16 that has no byte-order mark. */
const SNIFFED_BYTES = 512;

/** What Windows puts at 0x80 to 0x9F, where Latin-1 has control codes that no text uses. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/**
 * Text as people save it, turned into UTF-8 with LF line ends and no byte-order mark. UTF-16 is recognised with or
 * without a mark, and a line that is not UTF-8 is taken for Latin-1. Clean input is returned without a copy.
 */
export function toCleanUtf8(bytes: Uint8Array): Buffer {
  const raw = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const order = utf16Order(raw);
  const text = withLineFeeds(withoutMark(order ? fromUtf16(raw, order) : raw));
  return isUtf8(text) ? text : fromLatin1Lines(text);
}

/** `toCleanUtf8`, as a string. */
export function decodeTextFile(bytes: Uint8Array): string {
  return toCleanUtf8(bytes).toString();
}

/** The byte order of a text that is in UTF-16, by its first bytes. */
export function utf16Order(bytes: Uint8Array): 'little' | 'big' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big';
  // Each ASCII character has a zero in one half, and other encodings of text have no zeros at all.
  const units = Math.min(bytes.length, SNIFFED_BYTES) >> 1;
  let balance = 0;
  for (let unit = 0; unit < units; unit++) {
    balance += Number(bytes[2 * unit + 1] === 0) - Number(bytes[2 * unit] === 0);
  }
  if (Math.abs(balance) <= units / 4) return undefined;
  return balance > 0 ? 'little' : 'big';
}

function fromUtf16(bytes: Buffer, order: 'little' | 'big'): Buffer {
  const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
  return Buffer.from((order === 'big' ? Buffer.from(units).swap16() : units).toString('utf16le'));
}

function withoutMark(text: Buffer): Buffer {
  let start = 0;
  while (text[start] === 0xef && text[start + 1] === 0xbb && text[start + 2] === 0xbf) start += 3;
  return text.subarray(start);
}

/** A lone CR ends a line only in text that has no LF; elsewhere it is a character that someone meant. */
function withLineFeeds(text: Buffer): Buffer {
  if (!text.includes(CARRIAGE_RETURN)) return text;
  const clean = Buffer.allocUnsafe(text.length);
  const loneReturn = text.includes(LINE_FEED) ? CARRIAGE_RETURN : LINE_FEED;
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] !== CARRIAGE_RETURN) clean[length++] = text[at];
    else if (text[at + 1] !== LINE_FEED) clean[length++] = loneReturn;
  }
  return clean.subarray(0, length);
}

/** Decides line by line, since one stray Latin-1 attribute in a dump must not garble its UTF-8 names. */
function fromLatin1Lines(text: Buffer): Buffer {
  const parts: Buffer[] = [];
  let copied = 0;
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf(LINE_FEED, start) + 1 || text.length;
    const line = text.subarray(start, end);
    if (!isUtf8(line)) {
      const decoded = line
        .toString('latin1')
        .replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80]);
      parts.push(text.subarray(copied, start), Buffer.from(decoded));
      copied = end;
    }
    start = end;
  }
  return Buffer.concat([...parts, text.subarray(copied)]);
}
