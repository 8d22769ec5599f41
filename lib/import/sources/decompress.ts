import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { decompress } from 'lz4js';
import { decodeBytes } from '../../chunks/decode-bytes.js';
import { runSync } from '../../steps.js';

function natively(name: string, bytes: Uint8Array): Uint8Array {
  // The libraries lay typed arrays over the result, which must start at the start of its memory.
  return new Uint8Array(runSync(decodeBytes([{ name, parameters: [] }], [bytes]))[0]);
}

/** The compressors of Parquet, by its names for them. Its library has Snappy. */
export const PARQUET_COMPRESSORS = {
  GZIP: (bytes: Uint8Array, length: number) => new Uint8Array(gunzipSync(bytes, { maxOutputLength: length || 1 })),
  BROTLI: (bytes: Uint8Array, length: number) =>
    new Uint8Array(brotliDecompressSync(bytes, { maxOutputLength: length || 1 })),
  ZSTD: (bytes: Uint8Array) => natively('zstd', bytes),
  LZ4_RAW(bytes: Uint8Array, length: number): Uint8Array {
    const size = Buffer.alloc(4);
    size.writeUInt32LE(length);
    return natively('numcodecs.lz4', Buffer.concat([size, bytes]));
  },
};

/** The compressors of Arrow. */
export const ARROW_CODECS = {
  ZSTD: { decode: (bytes: Uint8Array) => natively('zstd', bytes) },
  LZ4_FRAME: { decode: (bytes: Uint8Array) => decompress(bytes) },
};
