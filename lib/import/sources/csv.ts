import { advice, describeValue, NetcdfError } from '../../errors.js';
import type { ByteSource } from '../../io/byte-source.js';
import { isMissingText } from '../text/numbers.js';
import { type CsvHeader, cellText, findHeader, parseRecords } from './csv-header.js';
import { linePieces, MAX_ROW_BYTES } from './pieces.js';
import { findColumn, type SourceBatch, type SourceRequest, type TableSource } from './table-source.js';

const STARTS_LIKE_A_NUMBER = /^[-+]?[.,]?\d/;
/** How many rows under the header show which columns have numbers. */
const SAMPLE_ROWS = 20;

/** A table of text, as spreadsheets and programs save it. Rows are numbered as a spreadsheet shows them. */
export async function openCsv(bytes: ByteSource, request: SourceRequest): Promise<TableSource> {
  const { dims, signal } = request;
  if (!dims)
    throw new NetcdfError(
      'INVALID_ARGUMENT',
      `CSV does not say which columns are dimensions${advice('name them with {dims}')}`,
    );
  const start = await startOf(linePieces(bytes, signal));
  const header = findHeader(start, dims);
  const notes = notesUnder(header, start, dims);
  return {
    columns: header.headings.map(({ name, units: beside }, n) => {
      const text = unitsIn(notes[0]?.[n] ?? '') || beside;
      return { name, attributes: new Map(text && text !== 'UTC' ? [['units', text]] : []) };
    }),
    attributes: new Map(),
    delimiter: header.delimiter,
    batches: () => batchesOf(linePieces(bytes, signal), header, notes.length, request),
  };
}

async function startOf(pieces: AsyncIterable<string>): Promise<string> {
  for await (const piece of pieces) return piece;
  return '';
}

/**
 * The row of units that ERDDAP and data loggers put under the header, and the row of statistics that Campbell's add. These
 * have no number where the next rows have one, and that is so of a dimension too, which no row of data may lack.
 */
function notesUnder(
  { delimiter, end, cells, headings }: CsvHeader,
  start: string,
  dims: readonly string[],
): string[][] {
  const rows = parseRecords(start.slice(end), delimiter, false, SAMPLE_ROWS).data;
  const [first, second] = rows;
  if (!second || !holdsData(first, cells)) return [];
  const isNumber = (cell = '') => STARTS_LIKE_A_NUMBER.test(cellText(cell));
  const numeric = [...cells.keys()].filter((n) => rows.slice(1).some((row) => isNumber(row[n])));
  const names = headings.map(({ name }) => name);
  const places = dims.map((name) => findColumn(names, name)).filter((n) => numeric.includes(n));
  const isNote = (row: readonly string[]) =>
    places.some((n) => !isNumber(row[n])) && numeric.every((n) => !isNumber(row[n]) || /^1(e-\d)?$/.test(row[n]));
  if (!isNote(first) || (numeric.length < 2 && !first.includes('UTC'))) return [];
  return first[0] === 'TS' && isNote(second) ? [first, second] : [first];
}

function unitsIn(cell: string): string {
  const text = cellText(cell).replace(/^[[(](.*)[\])]$/, '$1');
  return isMissingText(text) ? '' : text;
}

/** @param skipped - how many rows under the header are no data */
async function* batchesOf(
  pieces: AsyncIterable<string>,
  header: CsvHeader,
  skipped: number,
  { warn }: SourceRequest,
): AsyncGenerator<SourceBatch> {
  let [rest, row, start] = ['', header.row, header.end];
  const parse = (mayGoOn: boolean) => {
    const { data, errors, meta } = parseRecords(rest, header.delimiter, mayGoOn);
    const [error] = errors.filter((each) => !mayGoOn || (each.row ?? 0) < data.length);
    if (error || rest.length > 2 * MAX_ROW_BYTES)
      throw new NetcdfError('SYNTAX', `row ${row + 1 + (error?.row ?? 0)}: a quote is not closed properly`);
    const batch = batchOf(data, header, row + 1, header.row + 1 + skipped);
    if (!mayGoOn && batch.rows.length > 0 && data[data.length - 1].length < header.cells.length)
      warn(`the last row, ${row + data.length}, stops short, as if the file had been cut`);
    [rest, row] = [rest.slice(meta.cursor), row + data.length];
    return batch;
  };
  for await (const piece of pieces) {
    rest += piece.slice(start);
    start = 0;
    yield parse(true);
  }
  if (rest) yield parse(false);
}

function batchOf(records: readonly string[][], header: CsvHeader, firstRow: number, firstOfData: number): SourceBatch {
  const width = header.cells.length;
  const cells = header.cells.map((): string[] => []);
  const rows: number[] = [];
  records.forEach((record, n) => {
    if (firstRow + n < firstOfData || !holdsData(record, header.cells)) return;
    if (record.length > width && record.slice(width).some((cell) => cell.trim())) {
      const found = `row ${firstRow + n} has ${record.length} cells under ${width} headings`;
      throw new NetcdfError(
        'SYNTAX',
        `${found}; quote any text or number that holds ${describeValue(header.delimiter)}`,
      );
    }
    rows.push(firstRow + n);
    for (let column = 0; column < width; column++) cells[column].push(cellText(record[column] ?? ''));
  });
  return { rows: Float64Array.from(rows), cells };
}

/** Empty rows, comments, and the header of a second page or file are passed over. */
function holdsData(record: readonly string[], header: readonly string[]): boolean {
  const [first] = record;
  if (first[0] === '#' && (first[1] === ' ' || !record.slice(1).some(Boolean))) return false;
  const isRepeated = first === header[0] || first[0] === '\ufeff';
  if (isRepeated && header.every((cell, n) => cell.trim() === record[n]?.trim())) return false;
  return record.some((cell) => cell.trim() !== '');
}
