import {
  type AsyncBuffer,
  type ColumnChunk,
  type ColumnData,
  type FileMetaData,
  parquetMetadataAsync,
  parquetRead,
  parquetSchema,
  type SchemaTree,
} from 'hyparquet';
import { LAYOUT_KEY } from '../../export/tables/layout.js';
import type { ByteSource } from '../../io/byte-source.js';
import { PARQUET_COMPRESSORS } from './decompress.js';
import { metadataIn, parseLayout, unreadable } from './metadata.js';
import {
  type Cell,
  type ColumnType,
  inBatches,
  type SourceBatch,
  type SourceRequest,
  type TableSource,
} from './table-source.js';

/** Times as microseconds, which a `Date` would lose. */
const PARSERS = {
  timestampFromMilliseconds: (millis: bigint) => Number(millis) * 1e3,
  timestampFromMicroseconds: (micros: bigint) => Number(micros),
  timestampFromNanoseconds: (nanos: bigint) => Number((nanos + (nanos < 0n ? -500n : 500n)) / 1000n),
  dateFromDays: (days: number) => days * 86_400e6,
  jsonFromBytes: (bytes: Uint8Array) => Buffer.from(bytes).toString(),
};

/** By what a column means, or else by how it is stored. */
const TYPES: Readonly<Record<string, ColumnType | undefined>> = {
  DECIMAL: 'float64',
  FLOAT16: 'float32',
  UUID: 'string',
  BOOLEAN: 'int8',
  INT32: 'int32',
  INT64: 'int64',
  INT96: 'time',
  FLOAT: 'float32',
  DOUBLE: 'float64',
  BYTE_ARRAY: 'string',
};

/** A Parquet file, read a row group at a time. */
export async function openParquet(bytes: ByteSource, { signal, warn }: SourceRequest): Promise<TableSource> {
  const file: AsyncBuffer = {
    byteLength: bytes.size,
    async slice(position, end = bytes.size) {
      const [piece] = await bytes.fetch([{ position, length: end - position }], signal);
      return (piece.length === piece.buffer.byteLength ? piece : new Uint8Array(piece)).buffer as ArrayBuffer;
    },
  };
  const { metadata, schema } = await footerOf(file).catch(unreadable('Parquet'));
  const keys = new Map(metadata.key_value_metadata?.map(({ key, value }) => [key, value]));
  const described = metadataIn(keys.get('netcdf'));
  const fields = schema.children.filter((field) => {
    if (!typeOf(field))
      warn(`column "${field.element.name}" is left out, since it holds no plain numbers, times or text`);
    return typeOf(field);
  });
  return {
    columns: fields.map((field) => ({
      name: field.element.name,
      type: typeOf(field),
      attributes: described.columns.get(field.element.name) ?? new Map(),
    })),
    attributes: described.attributes,
    layout: parseLayout(keys.get(LAYOUT_KEY), warn),
    batches: () => batchesOf(file, metadata, fields),
  };
}

async function footerOf(file: AsyncBuffer): Promise<{ metadata: FileMetaData; schema: SchemaTree }> {
  const metadata = await parquetMetadataAsync(file, { geoparquet: false });
  const rows = metadata.row_groups.reduce((sum, { num_rows }) => sum + num_rows, 0n);
  const areNamed = metadata.schema.slice(1).every(({ name }) => typeof name === 'string');
  const liesInFile = ({ meta_data: chunk }: ColumnChunk) => {
    const start = Number(chunk?.dictionary_page_offset || chunk?.data_page_offset);
    const length = Number(chunk?.total_compressed_size);
    return start >= 0 && length >= 0 && start + length <= file.byteLength;
  };
  const isWhole = metadata.row_groups.every(({ columns, num_rows }) => num_rows === 0n || columns.every(liesInFile));
  if (rows !== metadata.num_rows || !areNamed || !isWhole) throw new Error('its footer is damaged');
  return { metadata, schema: parquetSchema(metadata) };
}

function typeOf({ element, children }: SchemaTree): ColumnType | undefined {
  const { type = '', converted_type: converted = '', logical_type: logical, repetition_type } = element;
  if (children.length > 0 || repetition_type === 'REPEATED' || /^(BSON|INTERVAL)$/.test(converted)) return undefined;
  if (logical?.type === 'INTEGER') return `${logical.isSigned ? '' : 'u'}int${logical.bitWidth}` as ColumnType;
  if (/^U?INT_\d+$/.test(converted)) return converted.replace('_', '').toLowerCase() as ColumnType;
  const meaning = logical?.type ?? converted;
  if (/^(TIMESTAMP|DATE)/.test(meaning)) return 'time';
  if (/^(TIME|GEO)/.test(meaning)) return undefined;
  return TYPES[meaning] ?? TYPES[type];
}

async function* batchesOf(
  file: AsyncBuffer,
  metadata: FileMetaData,
  fields: SchemaTree[],
): AsyncGenerator<SourceBatch> {
  const columns = fields.map(({ element }) => element.name);
  let rowStart = 0;
  for (const { num_rows } of metadata.row_groups) {
    const length = Number(num_rows);
    const chunks = new Map(columns.map((name) => [name, [] as ColumnData[]]));
    const onChunk = (chunk: ColumnData) => void chunks.get(chunk.columnName)?.push(chunk);
    const options = { file, metadata, parsers: PARSERS, compressors: PARQUET_COMPRESSORS, onChunk, rowStart };
    // Of columns that are read together, the library leaves the failures of all but the first unhandled.
    for (const name of length > 0 ? columns : [])
      await parquetRead({ ...options, columns: [name], rowEnd: rowStart + length }).catch(unreadable('Parquet'));
    yield* inBatches({ length, width: columns.length, firstRow: rowStart + 1 }, (start, end) =>
      fields.map(({ element: { name, scale } }) => {
        const cells = cellsOf(chunks.get(name) ?? [], rowStart + start, rowStart + end);
        return scale ? cells.map((cell) => decimalOf(cell, scale)) : cells;
      }),
    );
    rowStart += length;
  }
}

function cellsOf(chunks: readonly ColumnData[], start: number, end: number): Cell[] {
  const cells: Cell[] = [];
  for (const { columnData, rowStart, rowEnd } of chunks)
    for (let row = Math.max(start, rowStart); row < Math.min(end, rowEnd); row++)
      cells.push(columnData[row - rowStart]);
  if (cells.length !== end - start)
    unreadable('Parquet')(new Error('a column has not as many values as there are rows'));
  return cells;
}

/** The library multiplies by a tenth, which makes 10.100000000000001 of 10.1. */
function decimalOf(cell: Cell, scale: number): Cell {
  return typeof cell === 'number' ? Number(cell.toFixed(Math.min(scale, 100))) : cell;
}
