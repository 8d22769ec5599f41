import { run } from '../../steps.js';
import type { RowOptions } from '../tables/batches.js';
import type { Table } from '../tables/table.js';
import { arrowBatchesOf } from './columns.js';
import { type BatchPlace, batchMessage, END_OF_STREAM, footerOf, schemaMessage } from './messages.js';

const MAGIC = Buffer.from('ARROW1');
const FILE_START = Buffer.concat([MAGIC], 8);

/** A table in Arrow's IPC streaming format, or in its file format, which is the same between a mark and a footer. */
export async function* arrowPieces(table: Table, isStream: boolean, options: RowOptions): AsyncGenerator<Uint8Array> {
  const schema = await run(schemaMessage(table), options.signal);
  // A file that cannot be read at all should print nothing, so these wait for the first batch.
  const start = isStream ? [schema] : [FILE_START, schema];
  const places: BatchPlace[] = [];
  let position = FILE_START.length + schema.length;
  for await (const batch of arrowBatchesOf(table, options)) {
    const { head, body, bodyLength } = await run(batchMessage(batch), options.signal);
    places.push({ position, headLength: head.length, bodyLength });
    position += head.length + bodyLength;
    yield* [...start.splice(0), head, ...body];
  }
  yield* [...start, END_OF_STREAM];
  if (isStream) return;
  const footer = await run(footerOf(table, places), options.signal);
  const length = Buffer.alloc(4);
  length.writeInt32LE(footer.length);
  yield* [footer, length, MAGIC];
}
