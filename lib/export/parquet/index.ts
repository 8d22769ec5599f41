import { ByteWriter, ParquetWriter } from 'hyparquet-writer';
import { run } from '../../steps.js';
import { batchesOf, type RowOptions } from '../batches.js';
import { readAhead } from '../read-ahead.js';
import type { Table } from '../table.js';
import { type ColumnChunk, encodeColumn } from './column-chunk.js';
import { keyValuesOf, schemaOf } from './schema.js';

const ROW_GROUP_SIZE = { rows: 2 ** 20, bytes: 32 * 2 ** 20 };

/** A table as a Parquet file, compressed with Snappy. */
export async function* parquetPieces(table: Table, options: RowOptions): AsyncGenerator<Uint8Array> {
  const schema = schemaOf(table);
  // The library writes the two ends of the file; the row groups between them bypass its buffer.
  const ends = new ByteWriter();
  const file = new ParquetWriter({ writer: ends, schema, kvMetadata: keyValuesOf(table), createdBy: 'netcdf-native' });
  const start = ends.offset;
  yield ends.getBytes();
  for await (const pieces of readAhead(rowGroups(table, file, start, options))) yield* pieces;
  await file.finish();
  yield ends.getBytes().subarray(start);
}

/** Encodes each batch, and enters it in the footer. */
async function* rowGroups(table: Table, file: ParquetWriter, start: number, options: RowOptions) {
  let position = start;
  for await (const { length, cells } of batchesOf(table, ROW_GROUP_SIZE, options)) {
    const first = position;
    const chunks: ColumnChunk[] = [];
    for (const [n, each] of cells.entries()) {
      chunks.push(await run(encodeColumn(each, length, file.schema[n + 1], position), options.signal));
      position += chunks[n].size;
    }
    const columns = chunks.map(({ description }) => description);
    file.num_rows += BigInt(length);
    file.row_groups.push({
      columns,
      num_rows: BigInt(length),
      file_offset: BigInt(first),
      total_byte_size: columns.reduce((size, { meta_data }) => size + (meta_data?.total_uncompressed_size ?? 0n), 0n),
      total_compressed_size: BigInt(position - first),
    });
    yield chunks.flatMap(({ pieces }) => pieces);
  }
}
