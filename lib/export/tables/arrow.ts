import * as arrow from 'apache-arrow';
import { pause, run, type Steps } from '../../steps.js';
import { type Batch, batchesOf, type RowOptions } from './batches.js';
import type { Cells, CellType } from './cells.js';
import { metadataOf } from './metadata.js';
import type { Table } from './table.js';
import { take } from './take.js';
import { packText } from './utf8.js';

const BATCH_SIZE = { rows: 2 ** 18, bytes: 8 * 2 ** 20 };

const TYPES: Readonly<Record<CellType, arrow.DataType>> = {
  int8: new arrow.Int8(),
  uint8: new arrow.Uint8(),
  int16: new arrow.Int16(),
  uint16: new arrow.Uint16(),
  int32: new arrow.Int32(),
  uint32: new arrow.Uint32(),
  int64: new arrow.Int64(),
  uint64: new arrow.Uint64(),
  float32: new arrow.Float32(),
  float64: new arrow.Float64(),
  timestamp: new arrow.TimestampMicrosecond('UTC'),
  text: new arrow.Utf8(),
  date: new arrow.Utf8(),
  json: new arrow.Utf8(),
};

function* schemaOf({ columns, attributes }: Table): Steps<arrow.Schema> {
  const fields: arrow.Field[] = [];
  for (const column of columns) {
    yield* pause();
    fields.push(new arrow.Field(column.name, TYPES[column.type], true, metadataOf(column.attributes)));
  }
  return new arrow.Schema(fields, metadataOf(attributes));
}

/** A table's schema as an IPC message, the form in which Parquet files carry it. */
export function* serializedSchema(table: Table): Steps<Uint8Array> {
  const writer = new arrow.RecordBatchStreamWriter();
  writer.reset(undefined, yield* schemaOf(table));
  yield* pause();
  return writer.finish().toUint8Array(true);
}

/** A table as record batches. One without rows gives one empty batch, which carries the schema. */
export async function* recordBatchesOf(table: Table, options: RowOptions): AsyncGenerator<arrow.RecordBatch> {
  const schema = await run(schemaOf(table), options.signal);
  let isEmpty = true;
  for await (const batch of batchesOf(table, BATCH_SIZE, options)) {
    isEmpty = false;
    yield await run(recordBatchOf(schema, batch), options.signal);
  }
  if (isEmpty) yield new arrow.RecordBatch(schema, undefined);
}

function* recordBatchOf(schema: arrow.Schema, { length, cells }: Batch): Steps<arrow.RecordBatch> {
  const children: arrow.Data[] = [];
  for (const [n, each] of cells.entries()) {
    children.push(yield* dataOf(each, schema.fields[n].type, length));
    yield* pause();
  }
  const data = arrow.makeData({ type: new arrow.Struct(schema.fields), length, children });
  // The constructor would match the fields against themselves, in a time that grows with the square of their number.
  return Object.assign(new arrow.RecordBatch(new arrow.Schema([]), undefined), { schema, data });
}

function* dataOf({ values, valid, indexes }: Cells, type: arrow.DataType, length: number): Steps<arrow.Data> {
  const nulls = valid && nullsOf(indexes ? take(valid, indexes) : valid);
  const rows = indexes ? take(values, indexes) : values;
  // Every type of fixed width is made the same way.
  if (!Array.isArray(rows))
    return arrow.makeData({ type: type as arrow.Int, length, data: rows as Int32Array, ...nulls });
  const { bytes, offsets } = yield* packText(rows);
  const valueOffsets = new Int32Array(offsets.buffer);
  return arrow.makeData({ type: type as arrow.Utf8, length, data: bytes, valueOffsets, ...nulls });
}

function nullsOf(valid: Uint8Array): { nullBitmap: Uint8Array; nullCount: number } {
  const nullBitmap = new Uint8Array(Math.ceil(valid.length / 64) * 8);
  let nullCount = valid.length;
  for (let row = 0; row < valid.length; row++) {
    nullBitmap[row >> 3] |= valid[row] << (row & 7);
    nullCount -= valid[row];
  }
  return { nullBitmap, nullCount };
}

/** Holds what a writer makes until it is taken, since Arrow's own streams never make the writer wait. */
class Collector extends arrow.AsyncByteQueue {
  readonly pieces: Uint8Array[] = [];

  override write(piece: Uint8Array): void {
    this.pieces.push(piece);
  }
}

/** A table in Arrow's IPC file format, or in its streaming one. */
export async function* arrowPieces(table: Table, isStream: boolean, options: RowOptions): AsyncGenerator<Uint8Array> {
  const writer = isStream ? new arrow.RecordBatchStreamWriter() : new arrow.RecordBatchFileWriter();
  const collector = new Collector();
  writer.reset(collector, await run(schemaOf(table), options.signal));
  for await (const batch of recordBatchesOf(table, options)) {
    writer.write(batch);
    yield* collector.pieces.splice(0);
  }
  // Arrow encodes the schema in one call, which is long for thousands of columns.
  await run(pause(), options.signal);
  writer.finish();
  yield* collector.pieces.splice(0);
}
