import { addon, awaitTask, type NativeColumn, type NativeType } from '../../addon.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { encodeText } from '../../array/text.js';
import { readAhead } from '../../read-ahead.js';
import { run, type Steps } from '../../steps.js';
import { batchesOf, type RowOptions } from './batches.js';
import type { Cells, CellType } from './cells.js';
import type { Table } from './table.js';
import { packText } from './utf8.js';

const BATCH_SIZE = { rows: 2 ** 18, bytes: 8 * 2 ** 20 };
const PIECE_BYTES = 4 * 2 ** 20;
/** Room for a usual cell, so that a small table gets a small buffer. */
const CELL_BYTES = 32;

/** How one format spells a row. */
interface Dialect {
  /** What comes before the cell of each column. */
  readonly prefixes: readonly string[];
  readonly suffix: string;
  readonly missing: string;
  /** Goes around NaN and the infinities. */
  readonly quote: string;
  escape(text: string, type: CellType): string;
}

/** A table as CSV (RFC 4180, with LF). Each piece is valid until the next is asked for. */
export async function* csvPieces(table: Table, options: RowOptions): AsyncGenerator<Uint8Array> {
  const { columns } = table;
  const dialect: Dialect = {
    prefixes: columns.map((_, n) => (n > 0 ? ',' : '')),
    suffix: '\n',
    // Readers skip an empty line.
    missing: columns.length === 1 ? '""' : '',
    quote: '',
    escape: (text, type) => (type === 'date' ? text : csvField(text)),
  };
  const header = encodeText(`${columns.map(({ name }) => csvField(name)).join(',')}\n`);
  // A file that cannot be read at all should print nothing.
  let isFirst = true;
  for await (const piece of readAhead(formatRows(table, dialect, options))) {
    if (isFirst) yield header;
    isFirst = false;
    yield piece;
  }
  if (isFirst) yield header;
}

/** A table as JSON Lines. Each piece is valid until the next is asked for. */
export function jsonLinesPieces(table: Table, options: RowOptions): AsyncGenerator<Uint8Array> {
  const dialect: Dialect = {
    prefixes: table.columns.map(({ name }, n) => `${n > 0 ? ',' : '{'}${JSON.stringify(name)}:`),
    suffix: '}\n',
    missing: 'null',
    quote: '"',
    escape: (text, type) => (type === 'json' ? text : JSON.stringify(text)),
  };
  return readAhead(formatRows(table, dialect, options));
}

/** A spreadsheet runs a field that starts like this as a formula, quoted or not. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@\uff1d\uff0b\uff0d\uff20])/;
/** Separators of any locale, spaces that readers trim, and what would be taken for nothing or for a number. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$|^[\d.]*$/;

function csvField(text: string): string {
  const inert = FORMULA.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Two buffers take turns, so a piece outlives the making of the next. */
async function* formatRows(table: Table, dialect: Dialect, options: RowOptions): AsyncGenerator<Uint8Array> {
  const { prefixes, suffix, missing, quote } = dialect;
  const rowBytes = prefixes.reduce((bytes, prefix) => bytes + prefix.length + CELL_BYTES, CELL_BYTES);
  let capacity = Math.min(PIECE_BYTES, (sizeOf(table.shape) + 2) * rowBytes);
  const buffers: Uint8Array[] = [];
  const written = new Float64Array(2);
  let turn = 0;
  for await (const { length, cells } of batchesOf(table, BATCH_SIZE, options)) {
    const columns: NativeColumn[] = [];
    for (const [n, each] of cells.entries())
      columns.push(await run(nativeColumn(each, table.columns[n].type, prefixes[n], dialect), options.signal));
    for (let first = 0; first < length; first += written[0]) {
      if (buffers[turn]?.length !== capacity) buffers[turn] = new Uint8Array(capacity);
      const into = buffers[turn];
      const job = { columns, suffix, missing, quote, first, end: length, into, written };
      await awaitTask(addon().formatRows(job), options.signal);
      if (written[0] === 0) capacity *= 4;
      else {
        turn ^= 1;
        yield into.subarray(0, written[1]);
      }
    }
  }
}

function* nativeColumn(
  { values, valid, indexes }: Cells,
  type: CellType,
  prefix: string,
  dialect: Dialect,
): Steps<NativeColumn> {
  if (!Array.isArray(values)) return { prefix, type: type as NativeType, values, valid, indexes };
  const { bytes, offsets } = yield* packText(values, (text) => dialect.escape(text, type));
  return { prefix, values: bytes, offsets, valid, indexes };
}
