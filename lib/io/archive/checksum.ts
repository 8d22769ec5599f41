import zlib from 'node:zlib';
import crc32 from 'crc-32';

/** The CRC-32 of bytes, going on from that of the bytes before them. Node has a faster one of its own since 20.15. */
export function checksumOf(bytes: Uint8Array, before = 0): number {
  return zlib.crc32 ? zlib.crc32(bytes, before) : crc32.buf(bytes, before) >>> 0;
}
