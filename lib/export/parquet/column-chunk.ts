import { ByteWriter, type ParquetWriter } from 'hyparquet-writer';
import { writePageHeader } from 'hyparquet-writer/src/datapage.js';
import { writeRleBitPackedHybrid } from 'hyparquet-writer/src/encoding.js';
import { snappyCompress } from 'hyparquet-writer/src/snappy.js';
import type { TypedStorage } from '../../array/dtype.js';
import { bytesOf } from '../../array/storage.js';
import type { Cells } from '../cells.js';
import { placesOf, take } from '../take.js';
import { packText } from '../utf8.js';
import type { SchemaElement } from './schema.js';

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

  const pages = new Pages();
  const body = new ByteWriter();
  writeDefinitionLevels(body, rows, valid);
  if (isDictionary) {
    const dictionary_page_header = { num_values: values.length, encoding: 'PLAIN' } as const;
    pages.add({ type: 'DICTIONARY_PAGE', dictionary_page_header }, plainBytes(values));
    const bitWidth = Math.max(1, 32 - Math.clz32(values.length - 1));
    body.appendUint8(bitWidth);
    writeRleBitPackedHybrid(body, stored, bitWidth);
  } else body.appendBytes(plainBytes(plain));
  const dataOffset = position + pages.size;
  const encoding = isDictionary ? 'RLE_DICTIONARY' : 'PLAIN';
  const levels = { definition_level_encoding: 'RLE', repetition_level_encoding: 'RLE' } as const;
  pages.add({ type: 'DATA_PAGE', data_page_header: { num_values: rows, encoding, ...levels } }, body.getBytes());

  const meta_data: Description['meta_data'] = {
    type: element.type ?? 'BYTE_ARRAY',
    encodings: isDictionary ? ['RLE', 'PLAIN', encoding] : ['RLE', encoding],
    path_in_schema: [element.name],
    codec: 'SNAPPY',
    num_values: BigInt(rows),
    total_uncompressed_size: BigInt(pages.uncompressedSize),
    total_compressed_size: BigInt(pages.size),
    data_page_offset: BigInt(dataOffset),
    dictionary_page_offset: isDictionary ? BigInt(position) : undefined,
    statistics: {
      null_count: BigInt(rows - (present?.length ?? rows)),
      ...rangeOf(isDictionary ? usedValues(values, stored) : plain),
    },
  };
  return { pieces: pages.pieces, size: pages.size, description: { file_offset: BigInt(position), meta_data } };
}

/** Compressed pages, each after its header. */
class Pages {
  readonly pieces: Uint8Array[] = [];
  size = 0;
  uncompressedSize = 0;

  add(header: Omit<PageHeader, `${string}_page_size`>, body: Uint8Array): void {
    const compressed = snappyCompress(body);
    const writer = new ByteWriter(64);
    writePageHeader(writer, {
      ...header,
      uncompressed_page_size: body.length,
      compressed_page_size: compressed.length,
    });
    this.pieces.push(writer.getBytes(), compressed);
    this.size += writer.offset + compressed.length;
    this.uncompressedSize += writer.offset + body.length;
  }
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

function usedValues(values: Values, indexes: Uint32Array): Values {
  const used = new Uint8Array(values.length);
  for (let n = 0; n < indexes.length; n++) used[indexes[n]] = 1;
  return take(values, placesOf(used));
}

/** What lets a reader skip a row group. Readers disagree on where NaN sorts, so a chunk that has one gives no range. */
function rangeOf(values: Values): Statistics {
  if (Array.isArray(values) || values.length === 0) return {};
  const [low, high] = extremesOf(values);
  if (Number.isNaN(low)) return {};
  return { min_value: low === 0 ? -0 : low, max_value: high === 0 ? 0 : high };
}

function extremesOf(values: TypedStorage): [number | bigint, number | bigint] {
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
