import type { RecordBatch } from 'apache-arrow';
import type { Subset } from '../dataset/subset.js';
import { checkOptions } from '../options.js';
import type { RowOptions } from './batches.js';
import { type ColumnOptions, tableOf } from './table.js';

/** Which rows and columns the batches have. */
export interface RecordBatchOptions extends RowOptions, Pick<ColumnOptions, 'coords' | 'onWarning'> {}

/** Streams selections, broadcast against each other, as Arrow record batches: at least one, in bounded memory. */
export async function* recordBatches(
  selection: Subset | readonly Subset[],
  options: RecordBatchOptions = {},
): AsyncGenerator<RecordBatch> {
  checkOptions(options, ['coords', 'dropMissing', 'onProgress', 'onWarning', 'signal']);
  const table = tableOf([selection].flat(), { ...options, timestamps: true });
  const { recordBatchesOf } = await import('./arrow.js');
  yield* recordBatchesOf(table, options);
}
