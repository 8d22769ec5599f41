import { NetcdfError } from '../../errors.js';
import type { ByteSource } from '../../io/byte-source.js';
import { decodeTextFile, utf16Order } from '../../io/text.js';
import { readAhead } from '../../read-ahead.js';

const FETCHED_BYTES = 8 * 2 ** 20;
/** Text of this length is parsed in a few milliseconds. */
const PIECE_BYTES = 2 ** 18;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** The most that one row of a text table may hold. */
export const MAX_ROW_BYTES = 8 * 2 ** 20;

/** The bytes of a source in order, each piece fetched while the last is used. */
function bytePieces(bytes: ByteSource, signal: AbortSignal | undefined): AsyncGenerator<Uint8Array> {
  async function* fetching() {
    for (let position = 0; position < bytes.size; position += FETCHED_BYTES)
      yield* await bytes.fetch([{ position, length: Math.min(FETCHED_BYTES, bytes.size - position) }], signal);
  }
  return readAhead(fetching());
}

/** A text in whatever encoding it was saved, in pieces of whole lines that end in LF. Only the last may lack that. */
export async function* linePieces(bytes: ByteSource, signal: AbortSignal | undefined): AsyncGenerator<string> {
  let rest = Buffer.alloc(0);
  for await (const piece of narrowPieces(bytes, signal)) {
    rest = Buffer.concat([rest, piece]);
    // A CR at the very end may be half of a CRLF.
    const end = rest.lastIndexOf(LINE_FEED) + 1 || rest.subarray(0, -1).lastIndexOf(CARRIAGE_RETURN) + 1;
    if (end > 0) yield decodeTextFile(rest.subarray(0, end));
    rest = rest.subarray(end);
    if (rest.length > MAX_ROW_BYTES) throw new NetcdfError('TOO_LARGE', `a line has over ${MAX_ROW_BYTES} bytes`);
  }
  // Ctrl-Z ends a file that DOS wrote.
  yield decodeTextFile(rest).replace('\x1a', '');
}

/** Short pieces of a text, in UTF-8 if it was in UTF-16. */
async function* narrowPieces(bytes: ByteSource, signal: AbortSignal | undefined): AsyncGenerator<Uint8Array> {
  let decoder: InstanceType<typeof TextDecoder> | null | undefined;
  for await (const fetched of bytePieces(bytes, signal)) {
    if (decoder === undefined) {
      const order = utf16Order(fetched);
      decoder = order ? new TextDecoder(order === 'big' ? 'utf-16be' : 'utf-16le') : null;
    }
    for (let start = 0; start < fetched.length; start += PIECE_BYTES) {
      const piece = fetched.subarray(start, start + PIECE_BYTES);
      yield decoder ? Buffer.from(decoder.decode(piece, { stream: true })) : piece;
    }
  }
}
