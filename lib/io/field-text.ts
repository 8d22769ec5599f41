import { decodeText } from '../array/text.js';

/** Up to this length, joining characters is quicker than a call into the runtime. */
const SHORT_STRING = 12;
/** The same where the bytes are no `Buffer`, which makes that call dearer. */
const SHORT_NAME = 32;

/** Where text that starts at `start` ends: at its first NUL, or else at `limit`. */
export function terminatedEnd(bytes: Uint8Array, start: number, limit: number): number {
  let end = start;
  while (end < limit && bytes[end] !== 0) end++;
  return end;
}

/** `decodeText` for a part of the bytes. ASCII, which most names and labels are, leaves no garbage behind. */
export function decodeString(bytes: Uint8Array, start: number, end: number): string {
  let bits = 0;
  for (let at = start; at < end; at++) bits |= bytes[at];
  if (bits < 0x80 && end - start <= SHORT_STRING) {
    let text = '';
    for (let at = start; at < end; at++) text += String.fromCharCode(bytes[at]);
    return text;
  }
  if (bits < 0x80 && bytes instanceof Buffer) return bytes.toString('latin1', start, end);
  return decodeText(bytes.subarray(start, end));
}

/** Text up to its first NUL, or else `limit`. A short ASCII name takes one pass. */
export function terminatedText(bytes: Uint8Array, start: number, limit: number): string {
  if (limit - start <= SHORT_NAME) {
    let text = '';
    let at = start;
    for (; at < limit && bytes[at] !== 0 && bytes[at] < 0x80; at++) text += String.fromCharCode(bytes[at]);
    if (at === limit || bytes[at] === 0) return text;
  }
  return decodeString(bytes, start, terminatedEnd(bytes, start, limit));
}
