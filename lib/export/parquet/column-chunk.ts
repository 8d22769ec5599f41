import { ByteWriter, type ParquetWriter } from 'hyparquet-writer';
import { writePageHeader } from 'hyparquet-writer/src/datapage.js';
import { writeRleBitPackedHybrid } from 'hyparquet-writer/src/encoding.js';
import { bytesOf } from '../../array/storage.js';
import type { Cells } from '../cells.js';
import { placesOf, take } from '../take.js';
import { packText } from '../utf8.js';
import type { SchemaElement } from './schema.js';
import { snappyBlock } from './snappy.js';

type Description = ParquetWriter['row_groups'][number]['columns'][number];
type Statistics = NonNullable<NonNullable<Description['meta_data']>['statistics']>;
type PageHeader = Parameters<typeof writePageHeader>[1];
type Values = Cells['values'];

/** One column of a row group: its bytes, and its entry in the footer. */
export interface ColumnChunk {
  readonly pieces: readonly Uint8Array[];
  readonly size: number;
  readonly description: Description;
}

/**
 * Encodes a column as one data page. The library's own path looks at each value several times to find a dictionary;
 * a broadcast column already is one, and other numbers already have their plain form.
 */
export function encodeColumn(cells: Cells, rows: number, element: SchemaElement, position: number): ColumnChunk {
  const { values, indexes } = cells;
  const valid = cells.valid && indexes ? take(cells.valid, indexes) : cells.valid;
  const present = valid && placesOf(valid);
  const stored = present && indexes ? take(indexes, present) : (present ?? indexes);
  const isDictionary = stored !== undefined && values.length < stored.length;
  const plain = stored && !isDictionary ? take(values, stored) : values;

  const dictionary = isDictionary ? [dictionaryPage(values)] : [];
  const indexed = isDictionary ? indexedPage(stored, values.length, rows, valid) : undefined;
  const data = indexed?.page ?? dataPage('PLAIN', rows, valid, (body) => body.appendBytes(plainBytes(plain)));
  const pages = [...dictionary, data];
  const size = pages.reduce((total, page) => total + page.size, 0);

  const meta_data: Description['meta_data'] = {
    type: element.type ?? 'BYTE_ARRAY',
    encodings: isDictionary ? ['RLE', 'PLAIN', 'RLE_DICTIONARY'] : ['RLE', 'PLAIN'],
    path_in_schema: [element.name],
    codec: 'SNAPPY',
    num_values: BigInt(rows),
    total_uncompressed_size: BigInt(pages.reduce((total, page) => total + page.uncompressedSize, 0)),
    total_compressed_size: BigInt(size),
    data_page_offset: BigInt(position + size - data.size),
    dictionary_page_offset: isDictionary ? BigInt(position) : undefined,
    statistics: {
      null_count: BigInt(rows - (present?.length ?? rows)),
      ...rangeOf(indexed ? take(values, indexed.used) : plain),
    },
  };
  return {
    pieces: pages.flatMap((page) => page.pieces),
    size,
    description: { file_offset: BigInt(position), meta_data },
  };
}

/** A compressed page after its header. */
interface Page {
  readonly pieces: readonly Uint8Array[];
  readonly size: number;
  readonly uncompressedSize: number;
}

function pageOf(header: Omit<PageHeader, `${string}_page_size`>, body: Uint8Array): Page {
  const compressed = snappyBlock(body);
  const writer = new ByteWriter(64);
  writePageHeader(writer, { ...header, uncompressed_page_size: body.length, compressed_page_size: compressed.length });
  const { offset } = writer;
  return {
    pieces: [writer.getBytes(), compressed],
    size: offset + compressed.length,
    uncompressedSize: offset + body.length,
  };
}

function dictionaryPage(values: Values): Page {
  const dictionary_page_header = { num_values: values.length, encoding: 'PLAIN' } as const;
  return pageOf({ type: 'DICTIONARY_PAGE', dictionary_page_header }, plainBytes(values));
}

function dataPage(
  encoding: 'PLAIN' | 'RLE_DICTIONARY',
  rows: number,
  valid: Uint8Array | undefined,
  writeValues: (body: ByteWriter) => void,
): Page {
  const body = new ByteWriter();
  writeDefinitionLevels(body, rows, valid);
  writeValues(body);
  const levels = { definition_level_encoding: 'RLE', repetition_level_encoding: 'RLE' } as const;
  return pageOf({ type: 'DATA_PAGE', data_page_header: { num_values: rows, encoding, ...levels } }, body.getBytes());
}

/** A coordinate has the very same array of indexes in one row group after another. With nulls, each has its own. */
const indexedPages = new WeakMap<Uint32Array, { readonly page: Page; readonly used: Uint32Array }>();

/** The page of indexes into a dictionary of `count` values, and which of those it uses. */
function indexedPage(indexes: Uint32Array, count: number, rows: number, valid: Uint8Array | undefined) {
  const known = indexedPages.get(indexes);
  if (known) return known;
  const page = dataPage('RLE_DICTIONARY', rows, valid, (body) => {
    const bitWidth = Math.max(1, 32 - Math.clz32(count - 1));
    body.appendUint8(bitWidth);
    writeRleBitPackedHybrid(body, indexes, bitWidth);
  });
  const flags = new Uint8Array(count);
  for (let n = 0; n < indexes.length; n++) flags[indexes[n]] = 1;
  const made = { page, used: placesOf(flags) };
  indexedPages.set(indexes, made);
  return made;
}

/** Says which rows have a value, after the length of saying so. */
function writeDefinitionLevels(body: ByteWriter, rows: number, valid: Uint8Array | undefined): void {
  body.appendUint32(0);
  if (valid) writeRleBitPackedHybrid(body, valid, 1);
  else {
    // One run of ones.
    body.appendVarInt(rows * 2);
    body.appendUint8(1);
  }
  body.view.setUint32(0, body.offset - 4, true);
}

/** Numbers of at least four bytes, or strings each after its length. */
function plainBytes(values: Values): Uint8Array {
  if (!Array.isArray(values))
    return bytesOf(values.BYTES_PER_ELEMENT < 4 ? new Int32Array(values as Int16Array) : values);
  const { bytes, offsets } = packText(values);
  const plain = Buffer.alloc(bytes.length + 4 * values.length);
  for (let n = 0, at = 0; n < values.length; n++) {
    at = plain.writeUInt32LE(offsets[n + 1] - offsets[n], at);
    for (let from = offsets[n]; from < offsets[n + 1]; from++) plain[at++] = bytes[from];
  }
  return plain;
}

/** What lets a reader skip a row group. Readers disagree on where NaN sorts, so a chunk that has one gives no range. */
function rangeOf(values: Values): Statistics {
  if (Array.isArray(values) || values.length === 0) return {};
  const [low, high] =
    typeof values[0] === 'bigint'
      ? bigintExtremesOf(values as BigInt64Array)
      : extremesOf(new Float64Array(values as Float32Array));
  if (Number.isNaN(low)) return {};
  return { min_value: low === 0 ? -0 : low, max_value: high === 0 ? 0 : high };
}

function bigintExtremesOf(values: BigInt64Array): [bigint, bigint] {
  let [low, high] = [values[0], values[0]];
  for (const value of values) {
    if (value < low) low = value;
    else if (value > high) high = value;
  }
  return [low, high];
}

/** It takes doubles alone, since a loop that sees one type of array is several times as fast. */
function extremesOf(values: Float64Array): [number, number] {
  let low = values[0];
  let high = low;
  for (let n = 0; n < values.length; n++) {
    const value = values[n];
    if (value < low) low = value;
    else if (value > high) high = value;
    else if (Number.isNaN(value)) return [value, value];
  }
  return [low, high];
}
