import { DictionaryBatch } from 'apache-arrow/fb/dictionary-batch';
import type { Field } from 'apache-arrow/fb/field';
import { Message } from 'apache-arrow/fb/message';
import { MessageHeader } from 'apache-arrow/fb/message-header';
import { RecordBatch } from 'apache-arrow/fb/record-batch';
import { Schema } from 'apache-arrow/fb/schema';
import { ByteBuffer } from 'flatbuffers';
import type { ByteSource } from '../../io/byte-source.js';

/** The file format is the streaming one between a signature and a footer. */
const SIGNATURE = 'ARROW1';
const SIGNATURE_BYTES = 8;
/** Each message starts with a mark, and the length of its metadata. */
const PREFIX_BYTES = 8;
const DEEPEST_FIELD = 64;
/** No compressor of Arrow's makes one byte of more than this many. */
const BEST_RATIO = 2 ** 16;

/**
 * The messages of an Arrow file or stream, in pieces. The library believes every count in them, and would run out of
 * time or memory on a damaged one, so each is first held against the bytes that there are.
 */
export async function* checkedMessages(bytes: ByteSource, signal: AbortSignal | undefined): AsyncGenerator<Uint8Array> {
  const take = async (position: number, length: number) => {
    if (!(position >= 0 && length >= 0 && position + length <= bytes.size)) throw new Error('it has been cut short');
    return length > 0 ? (await bytes.fetch([{ position, length }], signal))[0] : new Uint8Array(0);
  };
  const isSignedAt = async (position: number) =>
    String.fromCharCode(...(await take(position, SIGNATURE.length))) === SIGNATURE;
  const isFile = await isSignedAt(0);
  if (isFile && !(await isSignedAt(bytes.size - SIGNATURE.length))) throw new Error('it has been cut short');
  for (let position = isFile ? SIGNATURE_BYTES : 0; position < bytes.size; ) {
    const prefix = await take(position, PREFIX_BYTES);
    const [mark, length] = [0, 4].map((at) => Buffer.from(prefix).readInt32LE(at));
    if (mark !== -1) throw new Error(`no message starts at byte ${position}`);
    if (length === 0) return;
    const metadata = await take(position + PREFIX_BYTES, length);
    const message = Message.getRootAsMessage(new ByteBuffer(metadata));
    if (!isSound(message, length)) throw new Error(`the message at byte ${position} is damaged`);
    const body = await take(position + PREFIX_BYTES + length, Number(message.bodyLength()));
    yield* [prefix, metadata, body];
    position += PREFIX_BYTES + length + body.length;
  }
}

function isSound(message: Message, length: number): boolean {
  let room = length;
  const spend = (...counts: number[]) => {
    for (const count of counts) room -= count >= 0 ? count : Number.POSITIVE_INFINITY;
    return room >= 0;
  };
  const areFields = (count: number, fieldAt: (n: number) => Field | null, depth: number): boolean =>
    spend(count) &&
    Array.from({ length: count }, (_, n) => fieldAt(n)).every(
      (field) =>
        field &&
        depth < DEEPEST_FIELD &&
        spend(field.customMetadataLength()) &&
        areFields(field.childrenLength(), (n) => field.children(n), depth + 1),
    );
  if (!spend(message.customMetadataLength())) return false;
  if (message.headerType() === MessageHeader.Schema) {
    const schema: Schema = message.header(new Schema());
    return spend(schema.customMetadataLength()) && areFields(schema.fieldsLength(), (n) => schema.fields(n), 0);
  }
  const isDictionary = message.headerType() === MessageHeader.DictionaryBatch;
  const batch: RecordBatch = isDictionary
    ? message.header(new DictionaryBatch()).data()
    : message.header(new RecordBatch());
  const mostRows = 8 * Number(message.bodyLength()) * (batch.compression() ? BEST_RATIO : 1);
  const fits = spend(batch.nodesLength(), batch.buffersLength(), batch.variadicBufferCountsLength());
  return fits && batch.length() >= 0 && batch.length() <= mostRows && batch.nodes(0)?.length() === batch.length();
}
