import { Message as DecodedMessage } from 'apache-arrow';
import { DictionaryBatch } from 'apache-arrow/fb/dictionary-batch';
import type { Field } from 'apache-arrow/fb/field';
import { Footer } from 'apache-arrow/fb/footer';
import { Message } from 'apache-arrow/fb/message';
import { MessageHeader } from 'apache-arrow/fb/message-header';
import { RecordBatch } from 'apache-arrow/fb/record-batch';
import { Schema } from 'apache-arrow/fb/schema';
import { Footer as DecodedFooter } from 'apache-arrow/ipc/metadata/file';
import { ByteBuffer } from 'flatbuffers';
import type { ByteSource } from '../../io/byte-source.js';

/** The file format starts and ends with this. Before the last come a footer and its length. */
const SIGNATURE = 'ARROW1';
/** Each message starts with a mark, and the length of its metadata. Before Arrow 0.15 there was no mark. */
const MARK = -1;
const DEEPEST_FIELD = 64;
/** No compressor of Arrow's makes one byte of more than this many. */
const BEST_RATIO = 2 ** 16;

type Take = (position: number, length: number) => Promise<Uint8Array>;

/**
 * The messages of an Arrow file or stream, as the pieces of a stream. The library believes every count in them, and would
 * run out of time or memory on a damaged one, so each is first held against the bytes that there are.
 */
export async function* checkedMessages(bytes: ByteSource, signal: AbortSignal | undefined): AsyncGenerator<Uint8Array> {
  const take: Take = async (position, length) => {
    if (!(position >= 0 && length >= 0 && position + length <= bytes.size)) throw new Error('it has been cut short');
    return length > 0 ? (await bytes.fetch([{ position, length }], signal))[0] : new Uint8Array(0);
  };
  yield* (await isSignedAt(take, 0)) ? messagesOfFile(take, bytes.size) : messagesOfStream(take, bytes.size);
}

async function isSignedAt(take: Take, position: number): Promise<boolean> {
  return String.fromCharCode(...(await take(position, SIGNATURE.length))) === SIGNATURE;
}

async function* messagesOfStream(take: Take, size: number): AsyncGenerator<Uint8Array> {
  for (let position = 0; position < size; ) {
    const message = await messageAt(take, position);
    if (!message) return;
    yield* message.pieces;
    position = message.end;
  }
}

/** Only the footer can be relied on: some writers pad the signature further, and some put no schema after it. */
async function* messagesOfFile(take: Take, size: number): AsyncGenerator<Uint8Array> {
  if (!(await isSignedAt(take, size - SIGNATURE.length))) throw new Error('it has been cut short');
  const end = size - SIGNATURE.length - 4;
  const length = Buffer.from(await take(end, 4)).readInt32LE();
  const encoded = await take(end - length, length);
  const footer = Footer.getRootAsFooter(new ByteBuffer(encoded));
  const [dictionaries, batches] = [footer.dictionariesLength(), footer.recordBatchesLength()];
  const spend = allowanceOf(length);
  if (!spend(dictionaries, batches) || !isSoundSchema(footer.schema() as Schema, spend))
    throw new Error('its footer is damaged');
  const schema = DecodedMessage.encode(DecodedMessage.from(DecodedFooter.decode(encoded).schema));
  yield* [prefixFor(schema), schema];
  for (let n = 0; n < dictionaries + batches; n++) {
    const block = n < dictionaries ? footer.dictionaries(n) : footer.recordBatches(n - dictionaries);
    const message = await messageAt(take, Number(block?.offset()));
    if (!message) throw new Error('its footer is damaged');
    yield* message.pieces;
  }
}

/** There is none where a stream ends. */
async function messageAt(take: Take, position: number): Promise<{ pieces: Uint8Array[]; end: number } | undefined> {
  const prefix = Buffer.from(await take(position, 8));
  const lengthAt = prefix.readInt32LE() === MARK ? 4 : 0;
  const [start, length] = [position + lengthAt + 4, prefix.readInt32LE(lengthAt)];
  if (length === 0 && lengthAt > 0) return undefined;
  const metadata = await take(start, length);
  const message = Message.getRootAsMessage(new ByteBuffer(metadata));
  if (!isSound(message, allowanceOf(length))) throw new Error(`the message at byte ${position} is damaged`);
  const body = await take(start + length, Number(message.bodyLength()));
  return { pieces: [prefixFor(metadata), metadata, body], end: start + length + body.length };
}

function prefixFor(metadata: Uint8Array): Uint8Array {
  return new Uint8Array(Int32Array.of(MARK, metadata.length).buffer);
}

/** Takes counts of items from the bytes that must hold them, and tells whether there were enough. */
type Spend = (...counts: number[]) => boolean;

function allowanceOf(bytes: number): Spend {
  let room = bytes;
  return (...counts) => {
    for (const count of counts) room -= count >= 0 ? count : Number.POSITIVE_INFINITY;
    return room >= 0;
  };
}

function isSoundSchema(schema: Schema, spend: Spend): boolean {
  const areFields = (count: number, fieldAt: (n: number) => Field | null, depth: number): boolean =>
    spend(count) &&
    Array.from({ length: count }, (_, n) => fieldAt(n)).every(
      (field) =>
        field &&
        depth < DEEPEST_FIELD &&
        spend(field.customMetadataLength()) &&
        areFields(field.childrenLength(), (n) => field.children(n), depth + 1),
    );
  return spend(schema.customMetadataLength()) && areFields(schema.fieldsLength(), (n) => schema.fields(n), 0);
}

function isSound(message: Message, spend: Spend): boolean {
  if (!spend(message.customMetadataLength())) return false;
  if (message.headerType() === MessageHeader.Schema) return isSoundSchema(message.header(new Schema()), spend);
  const isDictionary = message.headerType() === MessageHeader.DictionaryBatch;
  const batch: RecordBatch = isDictionary
    ? message.header(new DictionaryBatch()).data()
    : message.header(new RecordBatch());
  const mostRows = 8 * Number(message.bodyLength()) * (batch.compression() ? BEST_RATIO : 1);
  const fits = spend(batch.nodesLength(), batch.buffersLength(), batch.variadicBufferCountsLength());
  return fits && batch.length() >= 0 && batch.length() <= mostRows && batch.nodes(0)?.length() === batch.length();
}
