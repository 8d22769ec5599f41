import { isUtf8 } from 'node:buffer';

/** Added to a byte from 0x80 up, it gives a lone surrogate, which no valid UTF-8 decodes to. */
const STRAY_BYTE = 0xdc00;
const STRAY_BYTES = /([\udc80-\udcff])/u;

/**
 * Stored text as a string that `exactBytes` turns back into the same bytes, for dumps and copies. Where they are not
 * UTF-8, each byte from 0x80 up becomes a lone surrogate.
 */
export function exactText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isUtf8(buffer)) return buffer.toString();
  return buffer
    .toString('latin1')
    .replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(STRAY_BYTE + byte.charCodeAt(0)));
}

/** Whether a string from `exactText` stands for bytes that are not UTF-8. */
export function hasStrayBytes(text: string): boolean {
  return STRAY_BYTES.test(text);
}

/** A string as UTF-8, with the bytes that `exactText` set aside put back. */
export function exactBytes(text: string): Buffer {
  if (!hasStrayBytes(text)) return Buffer.from(text);
  const parts = text.split(STRAY_BYTES);
  return Buffer.concat(
    parts.map((part, at) => (at % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BYTE) : Buffer.from(part))),
  );
}
