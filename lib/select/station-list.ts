import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as CsvParse from 'csv-parse/sync';
import { describeValue, inContext, NetcdfError } from '../errors.js';
import { decodeTextFile } from '../io/text.js';
import { type Columns, columnsOf, placesIn, withUnnamed } from './station-columns.js';
import { ANGLES, degreesOf, isAngle } from './station-degrees.js';
import type { Station } from './stations.js';

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

const DELIMITERS = [',', ';', '\t', '|', ' '];
/** How far down the header may lie, below titles and notes. */
const HEADER_LINES = 100;

/** Reads stations from a CSV file whose header names a latitude and a longitude. */
export function readStations(path: string): Station[] {
  try {
    return parseStations(decodeTextFile(readFileSync(path)));
  } catch (error) {
    throw inContext(error, { location: path });
  }
}

function parseStations(text: string): Station[] {
  const lines = text.split('\n');
  for (const [at, line] of lines.slice(0, HEADER_LINES).entries()) {
    for (const delimiter of line.length < 100_000 ? DELIMITERS : []) {
      const header = headerOf(line, delimiter);
      const columns = columnsOf(header, at + 1);
      if (!columns) continue;
      const rows = rowsOf(lines.slice(at + 1).join('\n'), delimiter, at + 1).filter(({ cells }) =>
        holdsStation(cells, header, columns),
      );
      if (rows.length === 0) throw new NetcdfError('SYNTAX', 'there are no stations under the header');
      const all = withUnnamed(
        columns,
        header,
        rows.map(({ cells }) => cells),
      );
      return rows.map((row) => stationOf(row, header, all));
    }
  }
  const first = describeValue(lines.find((line) => line.trim()) ?? '');
  throw new NetcdfError(
    'SYNTAX',
    `there is no header with the columns lat and lon, as in "name,lat,lon"; the file starts with ${first}`,
  );
}

function rowsOf(text: string, delimiter: string, linesAbove: number): Row[] {
  const { parse } = createRequire(import.meta.url)('csv-parse/sync') as typeof CsvParse;
  const rows: Row[] = [];
  const keep = (record: string[], { lines }: { lines: number }) => {
    const cells = record.map((cell) => cell.trim());
    rows.push({ line: linesAbove + lines, cells: delimiter === ' ' ? cells.filter(Boolean) : cells });
    return null;
  };
  try {
    // Ctrl-Z ends a file that DOS wrote.
    const body = text.endsWith('\x1a') ? text.slice(0, -1) : text;
    parse(body, {
      delimiter,
      trim: /[,;|]/.test(delimiter),
      relax_column_count: true,
      relax_quotes: true,
      on_record: keep,
    });
  } catch (cause) {
    throw new NetcdfError(
      'SYNTAX',
      `a quote that opens after line ${rows.at(-1)?.line ?? linesAbove} is not closed properly`,
      { cause },
    );
  }
  return rows;
}

function headerOf(line: string, delimiter: string): readonly string[] {
  try {
    return /lat/i.test(line) ? (rowsOf(line, delimiter, 0)[0]?.cells ?? []) : [];
  } catch {
    // A title may hold any quotes.
    return [];
  }
}

/** Empty rows, comments and the header of a second page are passed over. */
function holdsStation(cells: readonly string[], header: readonly string[], { angles }: Columns): boolean {
  const isComment = cells[0]?.startsWith('#') && !angles.every(({ degrees }) => isAngle(cells[degrees] ?? ''));
  return cells.some(Boolean) && !isComment && !angles.every(({ degrees }) => cells[degrees] === header[degrees]);
}

function stationOf({ line, cells }: Row, header: readonly string[], { angles, name }: Columns): Station {
  const fail = (reason: string) => new NetcdfError('SYNTAX', `line ${line}: ${reason}`);
  if (cells.slice(header.length).some(Boolean)) {
    throw fail(
      `there are ${cells.length} cells under ${header.length} headings; quote any name or number that holds the separator`,
    );
  }
  const [lat, lon] = ANGLES.map((angle, n) => {
    const columns = angles[n];
    const [degrees = '', minutes, seconds, hemisphere] = (['degrees', 'minutes', 'seconds', 'hemisphere'] as const)
      .map((part) => columns[part])
      .map((column) => (column === undefined ? undefined : (cells[column] ?? '')));
    const heading = header[columns.degrees];
    if (columns.isReversed && /^'?[-−–]/.test(degrees))
      throw fail(`${describeValue(degrees)} under ${describeValue(heading)} may lie in either hemisphere`);
    const side = columns.isReversed ? hemisphere || angle.sides[1] : hemisphere;
    const value = degreesOf({ degrees, minutes, seconds, hemisphere: side }, angle);
    if (Math.abs(value) <= angle.limit) return value;
    const texts = placesIn(columns).map((column) => describeValue(cells[column] ?? ''));
    throw fail(`${heading} must be degrees from -${angle.limit} to ${angle.limit}, got ${texts.join(', ')}`);
  });
  return { name: cells[name] || undefined, lat, lon };
}
