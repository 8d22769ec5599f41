import { pause, run, type Steps } from '../../steps.js';
import { batchesOf, type RowOptions } from '../tables/batches.js';
import type { Cells } from '../tables/cells.js';
import type { Table } from '../tables/table.js';
import { take } from '../tables/take.js';
import { packText } from '../tables/utf8.js';

const BATCH_SIZE = { rows: 2 ** 18, bytes: 8 * 2 ** 20 };

/** The rows of one column, in Arrow's layout. */
export interface ArrowColumn {
  readonly nullCount: number;
  /** A bit for each row, which is set where it has a value; left out if all have. */
  readonly nullBitmap?: Uint8Array;
  /** For text: where each row starts in `data`, and where the last ends. */
  readonly valueOffsets?: Int32Array;
  readonly data: ArrayBufferView;
}

/** A run of a table's rows, in Arrow's layout. */
export interface ArrowBatch {
  readonly length: number;
  readonly columns: readonly ArrowColumn[];
}

/** Reads a table in bounded memory. No batch is empty. */
export async function* arrowBatchesOf(table: Table, options: RowOptions): AsyncGenerator<ArrowBatch> {
  for await (const { length, cells } of batchesOf(table, BATCH_SIZE, options))
    yield { length, columns: await run(columnsOf(cells), options.signal) };
}

function* columnsOf(cells: readonly Cells[]): Steps<ArrowColumn[]> {
  const columns: ArrowColumn[] = [];
  for (const each of cells) {
    columns.push(yield* columnOf(each));
    yield* pause();
  }
  return columns;
}

function* columnOf({ values, valid, indexes }: Cells): Steps<ArrowColumn> {
  const nulls = valid ? nullsOf(indexes ? take(valid, indexes) : valid) : { nullCount: 0 };
  const rows = indexes ? take(values, indexes) : values;
  if (!Array.isArray(rows)) return { ...nulls, data: rows };
  const { bytes, offsets } = yield* packText(rows);
  return { ...nulls, data: bytes, valueOffsets: new Int32Array(offsets.buffer) };
}

function nullsOf(valid: Uint8Array): Pick<ArrowColumn, 'nullBitmap' | 'nullCount'> {
  const nullBitmap = new Uint8Array(Math.ceil(valid.length / 64) * 8);
  let nullCount = valid.length;
  for (let row = 0; row < valid.length; row++) {
    nullBitmap[row >> 3] |= valid[row] << (row & 7);
    nullCount -= valid[row];
  }
  return { nullBitmap, nullCount };
}
