import * as arrow from 'apache-arrow';
import { pause, run, type Steps } from '../../steps.js';
import type { RowOptions } from '../tables/batches.js';
import type { CellType } from '../tables/cells.js';
import { metadataOf } from '../tables/metadata.js';
import type { Table } from '../tables/table.js';
import { type ArrowBatch, arrowBatchesOf } from './columns.js';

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

/** A table as the objects of Arrow's library. One without rows gives one empty batch, which carries the schema. */
export async function* recordBatchesOf(table: Table, options: RowOptions): AsyncGenerator<arrow.RecordBatch> {
  const schema = await run(schemaOf(table), options.signal);
  let isEmpty = true;
  for await (const batch of arrowBatchesOf(table, options)) {
    isEmpty = false;
    yield await run(recordBatchOf(schema, batch), options.signal);
  }
  if (isEmpty) yield new arrow.RecordBatch(schema, undefined);
}

function* recordBatchOf(schema: arrow.Schema, { length, columns }: ArrowBatch): Steps<arrow.RecordBatch> {
  const children: arrow.Data[] = [];
  for (const [n, column] of columns.entries()) {
    // Every type is made the same way; text only has offsets besides.
    const type = schema.fields[n].type as arrow.Int;
    children.push(arrow.makeData({ ...column, type, length, data: column.data as Int32Array }));
    yield* pause();
  }
  const data = arrow.makeData({ type: new arrow.Struct(schema.fields), length, children });
  // The constructor would match the fields against themselves, in a time that grows with the square of their number.
  return Object.assign(new arrow.RecordBatch(new arrow.Schema([]), undefined), { schema, data });
}
