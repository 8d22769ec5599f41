import type { NumericDType } from '../../array/dtype.js';
import type { TableLayout } from '../../export/tables/layout.js';

/** What a column holds. */
export type ColumnType = NumericDType | 'time' | 'string';

/** A cell as its format gives it. A time is in microseconds since 1970. */
export type Cell = string | number | bigint | boolean | null | undefined;

/** What a table says of one of its columns. */
export interface SourceColumn {
  readonly name: string;
  /** Absent for text that may spell anything, as in CSV. */
  readonly type?: ColumnType;
  /** As text, by name. */
  readonly attributes: ReadonlyMap<string, string>;
}

/** A run of rows. */
export interface SourceBatch {
  /** The number by which a person finds each row. */
  readonly rows: Float64Array;
  readonly cells: readonly ArrayLike<Cell>[];
}

/** A table in any format. */
export interface TableSource {
  readonly columns: readonly SourceColumn[];
  readonly attributes: ReadonlyMap<string, string>;
  /** Present if `extract` wrote the table. */
  readonly layout?: TableLayout;
  /** What separates the cells of a text table. */
  readonly delimiter?: string;
  /** All the rows, from the start each time. */
  batches(): AsyncIterable<SourceBatch>;
}

/** What opening a table needs to know. */
export interface SourceRequest {
  /** Names that the header of a text table must have. */
  readonly dims: readonly string[] | undefined;
  readonly signal: AbortSignal | undefined;
  warn(message: string): void;
}

/** About as many cells as can be worked on between two turns of the event loop. */
const BATCH_CELLS = 2 ** 17;

/**
 * Cuts the columns of a large run of rows into batches.
 * @param firstRow - the number of the run's first row
 * @param slice - gives the cells of each column from one row of the run up to another
 */
export function* inBatches(
  { length, width, firstRow }: { length: number; width: number; firstRow: number },
  slice: (start: number, end: number) => SourceBatch['cells'],
): Generator<SourceBatch> {
  const step = Math.max(256, Math.ceil(BATCH_CELLS / width));
  for (let start = 0; start < length; start += step) {
    const rows = new Float64Array(Math.min(step, length - start)).map((_, n) => firstRow + start + n);
    yield { rows, cells: slice(start, start + rows.length) };
  }
}

/** The column that a user means: the one of that name, or else the only one that differs from it in case alone. */
export function findColumn(names: readonly string[], wanted: string): number {
  if (names.includes(wanted)) return names.indexOf(wanted);
  const plain = (name: string) => name.normalize().toLowerCase();
  const alike = [...names.keys()].filter((n) => plain(names[n]) === plain(wanted));
  return alike.length === 1 ? alike[0] : -1;
}
