/** Strings as UTF-8, end to end. String `i` is the bytes from `offsets[i]` up to `offsets[i + 1]`. */
export interface PackedText {
  readonly bytes: Uint8Array;
  readonly offsets: Uint32Array;
}

/** Encodes strings in one pass. */
export function packText(strings: readonly string[]): PackedText {
  const joined = strings.join('');
  const bytes = new TextEncoder().encode(joined);
  const isAscii = bytes.length === joined.length;
  const offsets = new Uint32Array(strings.length + 1);
  for (let n = 0; n < strings.length; n++)
    offsets[n + 1] = offsets[n] + (isAscii ? strings[n].length : Buffer.byteLength(strings[n]));
  return { bytes, offsets };
}
