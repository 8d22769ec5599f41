// The library serialises a footer in one go, which takes seconds for many columns or row groups. Here it serialises each
// entry as that is made, and only the lists around them are written by hand, in Thrift's compact protocol.
import { ByteWriter } from 'hyparquet-writer';
import { logicalType } from 'hyparquet-writer/src/metadata.js';
import { serializeTCompactProtocol } from 'hyparquet-writer/src/thrift.js';
import { unconvertStatistics } from 'hyparquet-writer/src/unconvert.js';
import { pause, type Steps } from '../../steps.js';
import type { ColumnChunk } from './column-chunk.js';
import type { KeyValue, SchemaElement } from './schema.js';

type Struct = Parameters<typeof serializeTCompactProtocol>[1];

/** What a Parquet file starts and ends with. */
export const MAGIC = Buffer.from('PAR1');

/** The numbers of parquet.thrift. */
const CODES: Readonly<Record<string, number>> = {
  ...{ INT32: 1, INT64: 2, FLOAT: 4, DOUBLE: 5, BYTE_ARRAY: 6 },
  ...{ UTF8: 0, TIMESTAMP_MICROS: 10, UINT_8: 11, UINT_16: 12, UINT_32: 13, UINT_64: 14 },
  ...{ INT_8: 15, INT_16: 16, INT_32: 17, INT_64: 18 },
  ...{ OPTIONAL: 1, SNAPPY: 1, PLAIN: 0, RLE: 3, RLE_DICTIONARY: 8 },
};
const FORMAT_VERSION = 2;
const THRIFT = { stop: 0, i32: 5, i64: 6, binary: 8, list: 9, struct: 12 };

/** The description of a file, which grows with each row group. */
export class Footer {
  /** Where the next row group starts. */
  #position = MAGIC.length;
  #rows = 0;
  readonly #groups: Uint8Array[] = [];

  /** @param schema - the root, then an element for each column */
  constructor(private readonly schema: readonly SchemaElement[]) {}

  /** Enters a row group, whose chunks follow those of the one before in the file. */
  *addRowGroup(chunks: readonly ColumnChunk[], rows: number): Steps {
    const [out, start] = [new ByteWriter(), this.#position];
    yield* writeList(out, chunks, (chunk, n) => this.#placeChunk(chunk, this.schema[n + 1], rows));
    writeLong(
      out,
      chunks.reduce((size, chunk) => size + chunk.uncompressedSize, 0),
    );
    writeLong(out, rows);
    // Past the field for sorting columns.
    writeLong(out, start, 2);
    writeLong(out, this.#position - start);
    out.appendUint8(THRIFT.stop);
    this.#groups.push(out.getBytes().slice());
    this.#rows += rows;
  }

  /** The end of the file. */
  *finish(keyValues: readonly KeyValue[]): Steps<Uint8Array[]> {
    const [head, tail] = [new ByteWriter(), new ByteWriter()];
    startField(head, THRIFT.i32);
    head.appendZigZag(FORMAT_VERSION);
    yield* writeList(head, this.schema, schemaEntry);
    writeLong(head, this.#rows);
    startList(head, this.#groups.length);
    yield* writeList(tail, keyValues, ({ key, value }) => ({ field_1: key, field_2: value }));
    const creator = Buffer.from('netcdf-native');
    startField(tail, THRIFT.binary);
    tail.appendVarInt(creator.length);
    tail.appendBytes(creator);
    // Each column's statistics follow the order of its type.
    yield* writeList(tail, this.schema.slice(1), () => ({ field_1: {} }));
    tail.appendUint8(THRIFT.stop);
    tail.appendUint32(this.#groups.reduce((length, group) => length + group.length, head.offset + tail.offset));
    return [head.getBytes(), ...this.#groups, tail.getBytes(), MAGIC];
  }

  #placeChunk(chunk: ColumnChunk, element: SchemaElement, rows: number): Struct {
    const start = BigInt(this.#position);
    const hasDictionary = chunk.dictionarySize > 0;
    this.#position += chunk.bytes.length;
    const metadata = {
      field_1: codeOf(element.type),
      field_2: ['RLE', 'PLAIN', ...(hasDictionary ? ['RLE_DICTIONARY'] : [])].map(codeOf),
      field_3: [element.name],
      field_4: CODES.SNAPPY,
      field_5: BigInt(rows),
      field_6: BigInt(chunk.uncompressedSize),
      field_7: BigInt(chunk.bytes.length),
      field_9: start + BigInt(chunk.dictionarySize),
      field_11: hasDictionary ? start : undefined,
      field_12: unconvertStatistics(chunk.statistics, element),
    };
    return { field_2: start, field_3: metadata };
  }
}

function schemaEntry(element: SchemaElement): Struct {
  return {
    field_1: codeOf(element.type),
    field_3: codeOf(element.repetition_type),
    field_4: element.name,
    field_5: element.num_children,
    field_6: codeOf(element.converted_type),
    field_10: logicalType(element.logical_type),
  };
}

function codeOf(name: string | undefined): number | undefined {
  return name === undefined ? undefined : CODES[name];
}

/** @param step - how much greater its number is than that of the field before */
function startField(out: ByteWriter, type: number, step = 1): void {
  out.appendUint8((step << 4) | type);
}

function writeLong(out: ByteWriter, value: number, step = 1): void {
  startField(out, THRIFT.i64, step);
  out.appendZigZag(BigInt(value));
}

function startList(out: ByteWriter, length: number): void {
  startField(out, THRIFT.list);
  out.appendUint8((Math.min(length, 15) << 4) | THRIFT.struct);
  if (length >= 15) out.appendVarInt(length);
}

function* writeList<T>(out: ByteWriter, items: readonly T[], structOf: (item: T, n: number) => Struct): Steps {
  startList(out, items.length);
  for (const [n, item] of items.entries()) {
    serializeTCompactProtocol(out, structOf(item, n));
    yield* pause();
  }
}
