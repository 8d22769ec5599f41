import { Endianness } from 'apache-arrow/fb/endianness';
import { Field } from 'apache-arrow/fb/field';
import { FloatingPoint } from 'apache-arrow/fb/floating-point';
import { Int } from 'apache-arrow/fb/int';
import { KeyValue } from 'apache-arrow/fb/key-value';
import { Precision } from 'apache-arrow/fb/precision';
import { Schema } from 'apache-arrow/fb/schema';
import { TimeUnit } from 'apache-arrow/fb/time-unit';
import { Timestamp } from 'apache-arrow/fb/timestamp';
import { Type } from 'apache-arrow/fb/type';
import { Utf8 } from 'apache-arrow/fb/utf8';
import type { Builder, Offset } from 'flatbuffers';
import { elementSize, isFloat } from '../../array/dtype.js';
import { HOST_IS_BIG_ENDIAN } from '../../array/gather.js';
import { pause, type Steps } from '../../steps.js';
import { type CellType, isTextual } from '../tables/cells.js';
import { LAYOUT_KEY } from '../tables/layout.js';
import { metadataOf } from '../tables/metadata.js';
import type { Column, Table } from '../tables/table.js';

/** Adds a table's schema to a flatbuffer. */
export function* addSchema(builder: Builder, { columns, attributes, layout }: Table): Steps<Offset> {
  const fields: Offset[] = [];
  for (const column of columns) {
    fields.push(addField(builder, column));
    yield* pause();
  }
  const fieldList = Schema.createFieldsVector(builder, fields);
  const texts = metadataOf(attributes).set(LAYOUT_KEY, yield* layout());
  const metadata = Schema.createCustomMetadataVector(builder, addMetadata(builder, texts));
  const endianness = HOST_IS_BIG_ENDIAN ? Endianness.Big : Endianness.Little;
  return Schema.createSchema(builder, endianness, fieldList, metadata, 0);
}

function addField(builder: Builder, column: Column): Offset {
  const name = addText(builder, column.name);
  const [kind, type] = addType(builder, column.type);
  const children = Field.createChildrenVector(builder, []);
  const metadata = Field.createCustomMetadataVector(builder, addMetadata(builder, metadataOf(column.attributes)));
  Field.startField(builder);
  Field.addName(builder, name);
  Field.addNullable(builder, true);
  Field.addTypeType(builder, kind);
  Field.addType(builder, type);
  Field.addChildren(builder, children);
  Field.addCustomMetadata(builder, metadata);
  return Field.endField(builder);
}

function addType(builder: Builder, type: CellType): [Type, Offset] {
  if (isTextual(type)) return [Type.Utf8, Utf8.createUtf8(builder)];
  if (type === 'timestamp')
    return [Type.Timestamp, Timestamp.createTimestamp(builder, TimeUnit.MICROSECOND, addText(builder, 'UTC'))];
  if (!isFloat(type)) return [Type.Int, Int.createInt(builder, 8 * elementSize(type), type.startsWith('int'))];
  const precision = type === 'float32' ? Precision.SINGLE : Precision.DOUBLE;
  return [Type.FloatingPoint, FloatingPoint.createFloatingPoint(builder, precision)];
}

function addMetadata(builder: Builder, texts: ReadonlyMap<string, string>): Offset[] {
  return Array.from(texts, ([key, value]) =>
    KeyValue.createKeyValue(builder, addText(builder, key), addText(builder, value)),
  );
}

/** The builder's own encoding makes a new buffer for each string. */
function addText(builder: Builder, text: string): Offset {
  return builder.createString(Buffer.from(text));
}
