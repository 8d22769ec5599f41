import { readAhead } from '../../read-ahead.js';
import { run } from '../../steps.js';
import { batchesOf, type RowOptions } from '../tables/batches.js';
import type { Table } from '../tables/table.js';
import { type ColumnChunk, encodeColumn } from './column-chunk.js';
import { Footer, MAGIC } from './footer.js';
import { keyValuesOf, schemaOf } from './schema.js';

const ROW_GROUP_SIZE = { rows: 2 ** 20, bytes: 32 * 2 ** 20 };

/** A table as a Parquet file, compressed with Snappy. */
export async function* parquetPieces(table: Table, options: RowOptions): AsyncGenerator<Uint8Array> {
  const footer = new Footer(schemaOf(table));
  const keyValues = await run(keyValuesOf(table), options.signal);
  yield MAGIC;
  for await (const pieces of readAhead(rowGroups(table, footer, options))) yield* pieces;
  yield* await run(footer.finish(keyValues), options.signal);
}

/** Encodes each batch, and enters it in the footer. */
async function* rowGroups(table: Table, footer: Footer, options: RowOptions) {
  for await (const { length, cells } of batchesOf(table, ROW_GROUP_SIZE, options)) {
    const chunks: ColumnChunk[] = [];
    for (const each of cells) chunks.push(await run(encodeColumn(each, length), options.signal));
    await run(footer.addRowGroup(chunks, length), options.signal);
    yield chunks.map(({ bytes }) => bytes);
  }
}
