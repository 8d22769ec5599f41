import {
  CompressionType,
  compressionRegistry,
  DataType,
  type Field,
  Precision,
  RecordBatchReader,
  TimeUnit,
  type Vector,
} from 'apache-arrow';
import { LAYOUT_KEY } from '../../export/tables/layout.js';
import type { ByteSource } from '../../io/byte-source.js';
import { checkedMessages } from './arrow-messages.js';
import { ARROW_CODECS } from './decompress.js';
import { parseLayout, unreadable } from './metadata.js';
import {
  type Cell,
  type ColumnType,
  inBatches,
  type SourceBatch,
  type SourceRequest,
  type TableSource,
} from './table-source.js';

const MICROS_IN = { [TimeUnit.SECOND]: 1e6, [TimeUnit.MILLISECOND]: 1e3, [TimeUnit.MICROSECOND]: 1 };

/** Arrow's file format, which Feather is, or its streaming one, read a record batch at a time. */
export async function openArrow(bytes: ByteSource, { signal, warn }: SourceRequest): Promise<TableSource> {
  for (const name of ['ZSTD', 'LZ4_FRAME'] as const)
    if (!compressionRegistry.get(CompressionType[name]))
      compressionRegistry.set(CompressionType[name], ARROW_CODECS[name]);
  const open = () => readerOf(bytes, signal).catch(unreadable('Arrow'));
  const reader = await open();
  const { fields, metadata } = reader.schema;
  await reader.cancel();
  const kept = [...fields.keys()].filter((n) => {
    const { name, type } = fields[n];
    if (!typeOf(type)) warn(`column "${name}" is left out, since it holds no plain numbers, times or text`);
    return typeOf(type);
  });
  return {
    columns: kept.map((n) => ({
      name: fields[n].name,
      type: typeOf(fields[n].type),
      attributes: attributesOf(fields[n]),
    })),
    attributes: new Map([...metadata].filter(([key]) => key !== LAYOUT_KEY && key !== 'pandas' && key !== 'r')),
    layout: parseLayout(metadata.get(LAYOUT_KEY), warn),
    batches: () => batchesOf(open, kept),
  };
}

async function readerOf(bytes: ByteSource, signal: AbortSignal | undefined) {
  const reader = await (await RecordBatchReader.from(checkedMessages(bytes, signal))).open();
  if (!reader.schema?.fields.every(({ name }) => typeof name === 'string')) throw new Error('it has no sound schema');
  return reader;
}

/** A duration, such as a forecast's step, is a count of its unit. */
function attributesOf({ type, metadata }: Field): ReadonlyMap<string, string> {
  return DataType.isDuration(type)
    ? new Map([...metadata, ['units', `${TimeUnit[type.unit].toLowerCase()}s`]])
    : metadata;
}

function typeOf(type: DataType): ColumnType | undefined {
  if (DataType.isDictionary(type)) return typeOf(type.dictionary);
  if (DataType.isInt(type)) return `${type.isSigned ? '' : 'u'}int${type.bitWidth}` as ColumnType;
  if (DataType.isFloat(type)) return type.precision === Precision.DOUBLE ? 'float64' : 'float32';
  if (DataType.isDecimal(type)) return 'float64';
  if (DataType.isTimestamp(type) || DataType.isDate(type)) return 'time';
  if (DataType.isDuration(type)) return 'int64';
  if (DataType.isBool(type)) return 'int8';
  return /^(Large)?Utf8(View)?$/.test(`${type}`) ? 'string' : undefined;
}

async function* batchesOf(
  open: () => ReturnType<typeof readerOf>,
  columns: readonly number[],
): AsyncGenerator<SourceBatch> {
  let firstRow = 1;
  try {
    for await (const batch of await open()) {
      yield* inBatches({ length: batch.numRows, width: columns.length, firstRow }, (start, end) =>
        columns.map((column) => cellsOf(batch.getChildAt(column) as Vector, start, end)),
      );
      firstRow += batch.numRows;
    }
  } catch (error) {
    unreadable('Arrow')(error);
  }
}

function cellsOf(vector: Vector, start: number, end: number): Cell[] {
  const [data] = vector.data;
  const cellAt = cellReader(vector);
  const cells = Array.from({ length: end - start }, (_, n) => (data.getValid(start + n) ? cellAt(start + n) : null));
  if (end > data.length || cells.includes(undefined)) throw new Error('a column has fewer values than there are rows');
  return cells;
}

/** The library's own getter gives times in milliseconds, and decimals without their scale. */
function cellReader(vector: Vector): (row: number) => Cell {
  const { type, values } = vector.data[0];
  if (DataType.isTimestamp(type)) {
    const { unit } = type;
    if (unit !== TimeUnit.NANOSECOND)
      return (row) => (values[row] === undefined ? undefined : Number(values[row]) * MICROS_IN[unit]);
    return (row) => Number((values[row] + (values[row] < 0n ? -500n : 500n)) / 1000n);
  }
  if (DataType.isDate(type)) return (row) => Number(vector.get(row)) * 1e3;
  if (DataType.isDecimal(type)) return (row) => Number(`${vector.get(row)}e${-type.scale}`);
  const isPlain = DataType.isInt(type) || (DataType.isFloat(type) && type.precision !== Precision.HALF);
  return isPlain ? (row) => values[row] : (row) => vector.get(row);
}
