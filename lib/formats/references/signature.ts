import type { ByteSource } from '../../io/byte-source.js';

const HEAD_BYTES = 2 ** 14;
const START = /^(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"/;
/** The keys that only a set of version 1 starts with. */
const VERSION_1 = /^[^{]*\{\s*("version"\s*:\s*\d+\s*,\s*)?"(refs"\s*:\s*\{|templates"\s*:\s*\{|gen"\s*:\s*\[)/;
/** A document of Zarr as a key, or a chunk's key with its reference. */
const ENTRY = /["/](\.z(group|array|attrs)|zarr\.json)"\s*:\s*["{[]|[/.]\d+"\s*:\s*(\[\s*"[^"]*"\s*,\s*\d|"base64:)/;
/** Zarr's consolidated metadata has such keys too. */
const CONSOLIDATED = /^[^{]*\{\s*"(metadata|zarr_consolidated_format)"\s*:/;

/** Whether a file starts as a kerchunk reference set does, or a list of them. */
export function looksLikeReferences(source: ByteSource): boolean {
  const head = Buffer.from(source.bytes(0, Math.min(source.size, HEAD_BYTES))).toString('latin1');
  return START.test(head) && (VERSION_1.test(head) || (ENTRY.test(head) && !CONSOLIDATED.test(head)));
}
