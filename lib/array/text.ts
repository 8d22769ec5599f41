import { isUtf8 } from 'node:buffer';

/** Stored text as a string: UTF-8 where the bytes are valid UTF-8, and Latin-1, which older files use, otherwise. */
export function decodeText(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(isUtf8(bytes) ? 'utf8' : 'latin1');
}

/** A string as UTF-8. */
export function encodeText(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}
