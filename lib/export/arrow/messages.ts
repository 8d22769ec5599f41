// Arrow's own writer encodes each message in one call, which holds the event loop for a table of thousands of columns,
// and loads most of its library. So the messages are put together here, from that library's flatbuffer classes.
import { Block } from 'apache-arrow/fb/block';
import { Buffer as BufferEntry } from 'apache-arrow/fb/buffer';
import { FieldNode } from 'apache-arrow/fb/field-node';
import { Footer } from 'apache-arrow/fb/footer';
import { Message } from 'apache-arrow/fb/message';
import { MessageHeader } from 'apache-arrow/fb/message-header';
import { MetadataVersion } from 'apache-arrow/fb/metadata-version';
import { RecordBatch } from 'apache-arrow/fb/record-batch';
import { Builder, type Offset } from 'flatbuffers';
import { inSlices } from '../../array/indexing/number-lists.js';
import { pause, type Steps } from '../../steps.js';
import type { Table } from '../tables/table.js';
import type { ArrowBatch } from './columns.js';
import { addSchema } from './schema.js';

const NO_BYTES = new Uint8Array(0);

/** A record batch as a stream or a file has it. */
export interface BatchMessage {
  readonly head: Uint8Array;
  readonly body: readonly Uint8Array[];
  readonly bodyLength: number;
}

/** Where a record batch lies in a file. */
export interface BatchPlace {
  readonly position: number;
  readonly headLength: number;
  readonly bodyLength: number;
}

/** The message that ends a stream. */
export const END_OF_STREAM = framed(NO_BYTES);

/** The message that starts a stream. */
export function* schemaMessage(table: Table): Steps<Uint8Array> {
  const builder = new Builder();
  return finishMessage(builder, MessageHeader.Schema, yield* addSchema(builder, table), 0);
}

/** The message for some rows. Its body is their own arrays, with padding. */
export function* batchMessage({ length, columns }: ArrowBatch): Steps<BatchMessage> {
  const body: Uint8Array[] = [];
  const buffers: [start: number, length: number][] = [];
  let bodyLength = 0;
  for (const { nullBitmap = NO_BYTES, valueOffsets, data } of columns) {
    for (const { buffer, byteOffset, byteLength } of [nullBitmap, ...(valueOffsets ? [valueOffsets] : []), data]) {
      if (byteLength > 0) body.push(new Uint8Array(buffer, byteOffset, byteLength));
      if (byteLength % 8 > 0) body.push(new Uint8Array(padded(byteLength) - byteLength));
      buffers.push([bodyLength, byteLength]);
      bodyLength += padded(byteLength);
    }
    yield* pause();
  }
  const builder = new Builder();
  RecordBatch.startNodesVector(builder, columns.length);
  const nodeList = yield* finishList(builder, columns, ({ nullCount }) =>
    FieldNode.createFieldNode(builder, BigInt(length), BigInt(nullCount)),
  );
  RecordBatch.startBuffersVector(builder, buffers.length);
  const bufferList = yield* finishList(builder, buffers, ([start, bytes]) =>
    BufferEntry.createBuffer(builder, BigInt(start), BigInt(bytes)),
  );
  RecordBatch.startRecordBatch(builder);
  RecordBatch.addLength(builder, BigInt(length));
  RecordBatch.addNodes(builder, nodeList);
  RecordBatch.addBuffers(builder, bufferList);
  const header = RecordBatch.endRecordBatch(builder);
  return { head: finishMessage(builder, MessageHeader.RecordBatch, header, bodyLength), body, bodyLength };
}

/** The footer of a file: the schema again, and where each batch lies. */
export function* footerOf(table: Table, places: readonly BatchPlace[]): Steps<Uint8Array> {
  const builder = new Builder();
  const schema = yield* addSchema(builder, table);
  Footer.startDictionariesVector(builder, 0);
  const dictionaries = builder.endVector();
  Footer.startRecordBatchesVector(builder, places.length);
  const batches = yield* finishList(builder, places, ({ position, headLength, bodyLength }) =>
    Block.createBlock(builder, BigInt(position), headLength, BigInt(bodyLength)),
  );
  Footer.startFooter(builder);
  Footer.addVersion(builder, MetadataVersion.V5);
  Footer.addSchema(builder, schema);
  Footer.addDictionaries(builder, dictionaries);
  Footer.addRecordBatches(builder, batches);
  builder.finish(Footer.endFooter(builder));
  return builder.asUint8Array();
}

/** A flatbuffer is built from its end, so the last item comes first. */
function* finishList<T>(builder: Builder, items: readonly T[], add: (item: T) => void): Steps<Offset> {
  yield* inSlices(items.length, (start, end) => {
    for (let n = start; n < end; n++) add(items[items.length - 1 - n]);
  });
  return builder.endVector();
}

function finishMessage(builder: Builder, kind: MessageHeader, header: Offset, bodyLength: number): Uint8Array {
  builder.finish(Message.createMessage(builder, MetadataVersion.V5, kind, header, BigInt(bodyLength), 0));
  return framed(builder.asUint8Array());
}

/** A marker of four bytes, the length, and then the flatbuffer. */
function framed(flatbuffer: Uint8Array): Uint8Array {
  const bytes = Buffer.alloc(8 + padded(flatbuffer.length));
  bytes.writeInt32LE(-1);
  bytes.writeInt32LE(bytes.length - 8, 4);
  bytes.set(flatbuffer, 8);
  return bytes;
}

function padded(length: number): number {
  return Math.ceil(length / 8) * 8;
}
