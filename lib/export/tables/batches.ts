import { addon } from '../../addon.js';
import { elementSize, type Storage } from '../../array/dtype.js';
import { gatherJob, HOST_IS_BIG_ENDIAN } from '../../array/gather.js';
import { type Box, rowMajorBoxes } from '../../array/indexing/boxes.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { rowMajorStrides } from '../../array/layout.js';
import { forEachConcurrently, giveTurn, isTurnDue } from '../../concurrency.js';
import { throwIfAborted } from '../../errors.js';
import { readAhead } from '../../read-ahead.js';
import { pause, run, type Steps } from '../../steps.js';
import { type Cells, isTextual } from './cells.js';
import type { Column, ColumnSource, Table } from './table.js';
import { placesOf, take } from './take.js';

/** A run of a table's rows. Batches may share their arrays, so none may be changed. */
export interface Batch {
  readonly length: number;
  /** One for each column. */
  readonly cells: readonly Cells[];
}

/** Which rows are read, and who is told. */
export interface RowOptions {
  /** Leave out the rows in which every variable is missing. */
  readonly dropMissing?: boolean;
  readonly signal?: AbortSignal;
  /** Is told how many elements have been read, and how many there are. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** The most rows in a batch, and about the most memory that their values take. */
export interface BatchSize {
  readonly rows: number;
  readonly bytes: number;
}

/** What a string is taken to weigh, with its encoded copy. */
const TEXT_BYTES = 256;
const PARALLEL_READS = 32;

/** Reads a table in bounded memory, a batch ahead. No batch is empty. */
export function batchesOf(table: Table, size: BatchSize, options: RowOptions): AsyncGenerator<Batch> {
  return readAhead(readBatches(table, size, options));
}

async function* readBatches(table: Table, size: BatchSize, options: RowOptions): AsyncGenerator<Batch> {
  const { shape, columns, filters } = table;
  const { signal, dropMissing = false } = options;
  const sources = [...columns.map(({ source }) => source), ...filters];
  const readers = new Map(sources.map((source) => [source, new SourceReader(source)]));
  const readerOf = (source: ColumnSource) => readers.get(source) as SourceReader;
  const [cheap, costly] = [false, true].map((is) =>
    [...readers.keys()].filter(({ isCostly = false }) => isCostly === is),
  );
  let done = 0;
  for (const box of rowMajorBoxes(shape, rowsPerBatch(table, size))) {
    throwIfAborted(signal);
    await forEachConcurrently(cheap, PARALLEL_READS, (source) => readerOf(source).moveTo(box, signal));
    for (const source of costly) await readerOf(source).moveTo(box, signal);
    const batch = await run(rowsOf(sizeOf(box.shape), table, readerOf, dropMissing), signal);
    done += sizeOf(box.shape);
    options.onProgress?.(done, sizeOf(shape));
    if (batch.length > 0) yield batch;
  }
}

/** The rows of the box that the readers have been moved to. */
function* rowsOf(
  length: number,
  { columns, filters }: Table,
  readerOf: (source: ColumnSource) => SourceReader,
  dropMissing: boolean,
): Steps<Batch> {
  const cells: Cells[] = [];
  for (const column of columns) {
    cells.push(yield* readerOf(column.source).cellsOf(column));
    yield* pause();
  }
  const conditions = filters.map((filter) => readerOf(filter).flagsOfRows());
  if (dropMissing)
    conditions.push(
      yield* rowsWithValues(
        cells.filter((_, n) => columns[n].isData),
        length,
      ),
    );
  if (conditions.length === 0) return { length, cells };
  const keep = new Uint8Array(length).fill(1);
  for (const flags of conditions) for (let row = 0; row < length; row++) keep[row] &= flags[row];
  // A batch that loses no row keeps its indexes, which a writer may know already.
  return keep.includes(0) ? yield* keptRows(cells, placesOf(keep)) : { length, cells };
}

/** The most rows whose values fit: a column that is broadcast has few values, but an index for each row. */
function rowsPerBatch({ shape, columns }: Table, size: BatchSize): number {
  const bytesOf = ({ shape: box }: Box) =>
    columns.reduce((bytes, { type, source }) => {
      const width = isTextual(type) ? TEXT_BYTES : elementSize(type === 'timestamp' ? 'int64' : type);
      const count = sizeOf(source.dims.map((dim) => box[dim]));
      return bytes + count * width + (count < sizeOf(box) ? 4 * sizeOf(box) : 0);
    }, 0);
  let { rows } = size;
  for (; rows > 1; rows = Math.floor(rows / 2)) {
    const [first] = rowMajorBoxes(shape, rows);
    if (!first || bytesOf(first) <= size.bytes) break;
  }
  return rows;
}

/** Follows one array through the boxes of a table, and keeps what does not change from one to the next. */
class SourceReader {
  #place: string | undefined;
  #shape: string | undefined;
  #storage: Storage = [];
  #indexes: Uint32Array | undefined;
  readonly #decoded = new Map<Column, Cells>();

  constructor(private readonly source: ColumnSource) {}

  async moveTo(box: Box, signal: AbortSignal | undefined): Promise<void> {
    const { dims, read } = this.source;
    while (isTurnDue()) await giveTurn();
    if (this.#shape !== String(box.shape)) this.#indexes = broadcastIndexes(box.shape, dims);
    this.#shape = String(box.shape);
    const own = { origin: dims.map((dim) => box.origin[dim]), shape: dims.map((dim) => box.shape[dim]) };
    const place = `${own.origin}+${own.shape}`;
    if (place === this.#place) return;
    this.#decoded.clear();
    this.#storage = await read(own, signal);
    this.#place = place;
  }

  *cellsOf(column: Column): Steps<Cells> {
    const cells = this.#decoded.get(column) ?? (yield* column.decode(this.#storage));
    this.#decoded.set(column, cells);
    return { ...cells, indexes: this.#indexes };
  }

  /** The flag of each row, if the source is a filter. */
  flagsOfRows(): Uint8Array {
    const flags = this.#storage as Uint8Array;
    return this.#indexes ? take(flags, this.#indexes) : flags;
  }
}

/** For each element of a box, its place in an array over some of the dimensions; nothing if the two are the same. */
function broadcastIndexes(shape: readonly number[], dims: readonly number[]): Uint32Array | undefined {
  const own = dims.map((dim) => shape[dim]);
  if (sizeOf(own) === sizeOf(shape) && dims.every((dim, n) => n === 0 || dim > dims[n - 1])) return undefined;
  const places = new Uint32Array(sizeOf(own));
  for (let n = 0; n < places.length; n++) places[n] = n;
  const steps = rowMajorStrides(own, places.BYTES_PER_ELEMENT);
  const layout = { shape, offset: 0, strides: shape.map((_, dim) => steps[dims.indexOf(dim)] ?? 0) };
  const indexes = new Uint32Array(sizeOf(shape));
  const encoding = { dtype: 'uint32', bigEndian: HOST_IS_BIG_ENDIAN } as const;
  addon().gatherSync(gatherJob({ data: places, encoding, layout }, indexes));
  return indexes;
}

/** 1 for each row in which some column has a value. */
function* rowsWithValues(cells: readonly Cells[], length: number): Steps<Uint8Array> {
  const flags = new Uint8Array(length);
  for (const { valid, indexes } of cells) {
    if (!valid) return flags.fill(1);
    for (let row = 0; row < length; row++) flags[row] |= valid[indexes ? indexes[row] : row];
    yield* pause();
  }
  return flags;
}

function* keptRows(all: readonly Cells[], kept: Uint32Array): Steps<Batch> {
  const cells: Cells[] = [];
  for (const each of all) {
    cells.push({ ...each, indexes: each.indexes ? take(each.indexes, kept) : kept });
    yield* pause();
  }
  return { length: kept.length, cells };
}
