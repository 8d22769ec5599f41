import type { RecordBatch } from 'apache-arrow';
import type { Subset } from '../analysis/subset.js';
import { checkOptions } from '../options.js';
import { withAllCoordinates } from '../select/degrees.js';
import { run } from '../steps.js';
import { watchWarnings } from './output/warnings.js';
import type { RowOptions } from './tables/batches.js';
import { type ColumnOptions, distinctSubsets, tableOf } from './tables/table.js';

/** Which rows and columns the batches have. */
export interface RecordBatchOptions extends RowOptions, Pick<ColumnOptions, 'coords' | 'onWarning'> {}

/** Streams selections, broadcast against each other, as Arrow record batches: at least one, in bounded memory. */
export async function* recordBatches(
  selection: Subset | readonly Subset[],
  options: RecordBatchOptions = {},
): AsyncGenerator<RecordBatch> {
  checkOptions(options, ['coords', 'dropMissing', 'onProgress', 'onWarning', 'signal']);
  const given = distinctSubsets([selection].flat());
  const stopWatching = watchWarnings(given, options.onWarning);
  try {
    const subsets = options.coords ? await run(withAllCoordinates(given), options.signal) : given;
    const table = await run(tableOf(subsets, { ...options, timestamps: true }), options.signal);
    const { recordBatchesOf } = await import('./arrow/record-batches.js');
    yield* recordBatchesOf(table, options);
  } finally {
    stopWatching();
  }
}
