import type { ParquetWriter } from 'hyparquet-writer';
import { elementSize, isFloat } from '../../array/dtype.js';
import { pause, type Steps } from '../../steps.js';
import { END_OF_STREAM, schemaMessage } from '../arrow/messages.js';
import { type CellType, isTextual } from '../tables/cells.js';
import { LAYOUT_KEY } from '../tables/layout.js';
import { metadataOf } from '../tables/metadata.js';
import type { Table } from '../tables/table.js';

/** A column's description in a Parquet file. */
export type SchemaElement = ParquetWriter['schema'][number];

/** The root of a table's schema, then an element for each column. */
export function schemaOf({ columns }: Table): SchemaElement[] {
  return [
    { name: 'schema', num_children: columns.length },
    ...columns.map(({ name, type }): SchemaElement => ({ name, repetition_type: 'OPTIONAL', ...typeOf(type) })),
  ];
}

function typeOf(type: CellType): Omit<SchemaElement, 'name'> {
  if (isTextual(type)) return { type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } };
  if (type === 'timestamp') {
    const logical_type = { type: 'TIMESTAMP', isAdjustedToUTC: true, unit: 'MICROS' } as const;
    return { type: 'INT64', converted_type: 'TIMESTAMP_MICROS', logical_type };
  }
  if (isFloat(type)) return { type: type === 'float32' ? 'FLOAT' : 'DOUBLE' };
  const bitWidth = (8 * elementSize(type)) as 8 | 16 | 32 | 64;
  const isSigned = type.startsWith('int');
  // A bit width is one byte in the footer, which the library cannot write; the older annotation says the same.
  return { type: bitWidth === 64 ? 'INT64' : 'INT32', converted_type: `${isSigned ? 'INT' : 'UINT'}_${bitWidth}` };
}

/** An entry of a file's own metadata. */
export interface KeyValue {
  readonly key: string;
  readonly value: string;
}

/** The attributes twice: where readers built on Arrow look for them, and as JSON for the rest. */
export function* keyValuesOf(table: Table): Steps<KeyValue[]> {
  const plain = (owner: Pick<Table, 'attributes'>) => Object.fromEntries(metadataOf(owner.attributes));
  const columns: [string, unknown][] = [];
  for (const column of table.columns) {
    columns.push([column.name, plain(column)]);
    yield* pause();
  }
  const json = JSON.stringify({ attributes: plain(table), columns: Object.fromEntries(columns) });
  yield* pause();
  return [
    { key: 'ARROW:schema', value: Buffer.concat([yield* schemaMessage(table), END_OF_STREAM]).toString('base64') },
    { key: 'netcdf', value: json },
    { key: LAYOUT_KEY, value: yield* table.layout() },
  ];
}
