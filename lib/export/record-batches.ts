import type { RecordBatch } from 'apache-arrow';
import { sideBySide } from '../analysis/combine/side-by-side.js';
import type { Subset } from '../analysis/subset.js';
import { checkOptions } from '../options.js';
import { withAllCoordinates } from '../select/degrees.js';
import { run } from '../steps.js';
import { withHistory } from './output/history.js';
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
    // Coordinates that are as stored each get a column of their own if they differ.
    const together = given.some(({ parts }) => parts.computed) ? await run(sideBySide(given), options.signal) : given;
    const subsets = options.coords ? await run(withAllCoordinates(together), options.signal) : together;
    const table = await run(
      tableOf(subsets, { ...options, timestamps: true }, withHistory([], subsets)),
      options.signal,
    );
    const { recordBatchesOf } = await import('./arrow/record-batches.js');
    yield* recordBatchesOf(table, options);
  } finally {
    stopWatching();
  }
}
