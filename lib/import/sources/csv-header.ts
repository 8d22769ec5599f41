import Papa from 'papaparse';
import { describeValue, NetcdfError, optionName } from '../../errors.js';
import { findColumn } from './table-source.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** How far down the header may lie, below titles and notes. */
const HEADER_LINES = 1000;
/** Units in brackets, after a name. */
const WITH_UNITS = /^(.*\S)\s*(?:\(([^()]+)\)|\[([^[\]]+)\])$/s;

/** The name at the top of a column, with any units that stand beside it. */
export interface Heading {
  readonly name: string;
  readonly units?: string;
}

/** Where the header of a text table is, and what it says. */
export interface CsvHeader {
  readonly delimiter: string;
  /** As they are written. */
  readonly cells: readonly string[];
  readonly headings: readonly Heading[];
  /** Its line, counted from 1. */
  readonly row: number;
  /** How many characters come before the row under it. */
  readonly end: number;
}

/**
 * Parses records.
 * @param mayGoOn - leaves out a last record that has not ended; `meta.cursor` then says where it starts
 */
export function parseRecords(text: string, delimiter: string, mayGoOn: boolean, most = 0): Papa.ParseResult<string[]> {
  return new Papa.Parser({ delimiter, newline: '\n', preview: most, fastMode: most ? false : undefined }).parse(
    text,
    0,
    mayGoOn,
  );
}

/** The first row at the start of a text that names every dimension, with whichever delimiter makes it do so. */
export function findHeader(text: string, dims: readonly string[]): CsvHeader {
  let widest: CsvHeader | undefined;
  for (let start = 0, row = 1; start < text.length && row <= HEADER_LINES; row++) {
    const candidates = DELIMITERS.map((delimiter) => headerAt(text, start, delimiter, row));
    candidates.sort((a, b) => b.cells.length - a.cells.length);
    const found = candidates.find((header) => lackedBy(header, dims).length === 0);
    if (found) return found;
    if (candidates[0].cells.length > (widest?.cells.length ?? 0)) [widest] = candidates;
    start = text.indexOf('\n', start) + 1 || text.length;
  }
  const [lacked] = widest ? lackedBy(widest, dims) : dims;
  const seen = widest ? `; row ${widest.row} has ${describeValue(widest.cells)}` : '';
  throw new NetcdfError(
    'NOT_FOUND',
    `no header has the column ${describeValue(lacked)} of ${optionName('dims')}${seen}`,
  );
}

function lackedBy({ headings }: CsvHeader, dims: readonly string[]): string[] {
  const names = headings.map(({ name }) => name);
  return dims.filter((name) => findColumn(names, headingOf(name).name) < 0);
}

function headerAt(text: string, start: number, delimiter: string, row: number): CsvHeader {
  const { data, errors, meta } = parseRecords(text.slice(start), delimiter, false, 1);
  const cells = errors.length > 0 ? [] : (data[0] ?? []);
  // NumPy writes its header as a comment.
  const headings = cells.map((cell, n) => headingOf(n === 0 ? cell.replace(/^#\s+/, '') : cell));
  return { delimiter, cells, headings, row, end: start + meta.cursor };
}

/** A heading as it is written, taken apart. */
export function headingOf(cell: string): Heading {
  const text = cellText(cell).replace(/\s+/g, ' ');
  const [, name = text, round, square] = (text.length < 1000 && WITH_UNITS.exec(text)) || [];
  return { name, units: (round ?? square)?.trim() };
}

/** A cell without the blanks around it, and without the marks that keep a spreadsheet from running or converting it. */
export function cellText(cell: string): string {
  const text = cell.trim();
  if (text[0] === "'") return /^'(?:[\t\r]|\s*[=+\-@\uff1d\uff0b\uff0d\uff20])/.test(text) ? text.slice(1) : text;
  // After a blank, a parser leaves the quotes on.
  const isQuoted = text[0] === '=' || (text[0] === '"' && cell[0] === ' ');
  return isQuoted ? text.replace(/^=?"([^"]*)"$/, '$1') : text;
}
