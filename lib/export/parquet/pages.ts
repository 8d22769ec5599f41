import { ByteWriter } from 'hyparquet-writer';
import { writePageHeader } from 'hyparquet-writer/src/datapage.js';
import { writeRleBitPackedHybrid } from 'hyparquet-writer/src/encoding.js';
import { bytesOf } from '../../array/storage.js';
import type { Steps } from '../../steps.js';
import type { Cells } from '../tables/cells.js';
import { packText } from '../tables/utf8.js';
import { snappyBlock } from './snappy.js';

type PageHeader = Parameters<typeof writePageHeader>[1];

/** A compressed page after its header. */
export interface Page {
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

/** The page of a dictionary of `count` values, from their plain form. */
export function dictionaryPage(count: number, plain: Uint8Array): Page {
  const dictionary_page_header = { num_values: count, encoding: 'PLAIN' } as const;
  return pageOf({ type: 'DICTIONARY_PAGE', dictionary_page_header }, plain);
}

/** A page of rows, of which those without a flag in `valid` are null. */
export function dataPage(
  encoding: 'PLAIN' | 'RLE_DICTIONARY',
  rows: number,
  valid: Uint8Array | undefined,
  writeValues: (body: ByteWriter) => void,
): Page {
  const body = emptyBody();
  writeDefinitionLevels(body, rows, valid);
  writeValues(body);
  const levels = { definition_level_encoding: 'RLE', repetition_level_encoding: 'RLE' } as const;
  return pageOf({ type: 'DATA_PAGE', data_page_header: { num_values: rows, encoding, ...levels } }, body.getBytes());
}

let spareBody = new ByteWriter();

/** One buffer serves page after page, since each is compressed as soon as it is filled. A very large one is let go. */
function emptyBody(): ByteWriter {
  if (spareBody.offset > 2 ** 22) spareBody = new ByteWriter();
  return Object.assign(spareBody, { offset: 0, index: 0 });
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
export function* plainBytes(values: Cells['values']): Steps<Uint8Array> {
  if (!Array.isArray(values))
    return bytesOf(values.BYTES_PER_ELEMENT < 4 ? new Int32Array(values as Int16Array) : values);
  const { bytes, offsets } = yield* packText(values);
  const plain = Buffer.alloc(bytes.length + 4 * values.length);
  for (let n = 0, at = 0; n < values.length; n++) {
    at = plain.writeUInt32LE(offsets[n + 1] - offsets[n], at);
    for (let from = offsets[n]; from < offsets[n + 1]; from++) plain[at++] = bytes[from];
  }
  return plain;
}
