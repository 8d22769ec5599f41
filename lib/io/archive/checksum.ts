import { createRequire } from 'node:module';
import zlib from 'node:zlib';

let crc32: typeof import('crc-32') | undefined;
const library = () => (crc32 ??= createRequire(import.meta.url)('crc-32') as typeof import('crc-32'));

/** The CRC-32 of bytes, going on from that of the bytes before them. Node has a faster one of its own since 20.15. */
export function checksumOf(bytes: Uint8Array, before = 0): number {
  return zlib.crc32 ? zlib.crc32(bytes, before) : library().buf(bytes, before) >>> 0;
}
