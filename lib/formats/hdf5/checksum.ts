const rotate = (value: number, bits: number): number => (value << bits) | (value >>> (32 - bits));

const wordAt = (bytes: Uint8Array, at: number): number =>
  bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);

/** The last words of the input, in which bytes from `end` on count as zero. */
function partialWordAt(bytes: Uint8Array, at: number, end: number): number {
  let word = 0;
  for (let i = Math.min(end, at + 4) - 1; i >= at; i--) word = (word << 8) | bytes[i];
  return word;
}

/**
 * Bob Jenkins's lookup3 hash with a seed of zero, as an unsigned number. HDF5 uses it as the checksum of its metadata
 * and as the key of link and attribute names.
 */
export function lookup3(bytes: Uint8Array, start = 0, end = bytes.length): number {
  let a = (0xdeadbeef + (end - start)) | 0;
  let b = a;
  let c = a;
  if (end === start) return c >>> 0;
  let at = start;
  for (; end - at > 12; at += 12) {
    a = (a + wordAt(bytes, at)) | 0;
    b = (b + wordAt(bytes, at + 4)) | 0;
    c = (c + wordAt(bytes, at + 8)) | 0;
    a = (a - c) ^ rotate(c, 4);
    c = (c + b) | 0;
    b = (b - a) ^ rotate(a, 6);
    a = (a + c) | 0;
    c = (c - b) ^ rotate(b, 8);
    b = (b + a) | 0;
    a = (a - c) ^ rotate(c, 16);
    c = (c + b) | 0;
    b = (b - a) ^ rotate(a, 19);
    a = (a + c) | 0;
    c = (c - b) ^ rotate(b, 4);
    b = (b + a) | 0;
  }
  a = (a + partialWordAt(bytes, at, end)) | 0;
  b = (b + partialWordAt(bytes, at + 4, end)) | 0;
  c = (c + partialWordAt(bytes, at + 8, end)) | 0;
  c = ((c ^ b) - rotate(b, 14)) | 0;
  a = ((a ^ c) - rotate(c, 11)) | 0;
  b = ((b ^ a) - rotate(a, 25)) | 0;
  c = ((c ^ b) - rotate(b, 16)) | 0;
  a = ((a ^ c) - rotate(c, 4)) | 0;
  b = ((b ^ a) - rotate(a, 14)) | 0;
  return ((c ^ b) - rotate(b, 24)) >>> 0;
}
