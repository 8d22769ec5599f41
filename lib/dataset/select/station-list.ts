import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as CsvParse from 'csv-parse/sync';
import { describeValue, inContext, NetcdfError } from '../../errors.js';
import { decodeTextFile } from '../../source/text.js';
import type { Station } from './stations.js';

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

/** Which cell of a row holds what. */
interface Columns {
  readonly lat: number;
  readonly lon: number;
  readonly name: number;
}

const DELIMITERS = [',', ';', '\t', '|', ' '];
/** How far down the header may lie, below titles and notes. */
const HEADER_LINES = 100;

const UNITS = '(?: (?:deg(?:rees?)?|dd|dec(?:imal)?|wgs ?84|[ne]|north|east))*';
const PREFIX = '(?:(?:station|site|stn|decimal) ?)?';
const LATITUDE = new RegExp(`^${PREFIX}lat(?:itude)?${UNITS}$`);
const LONGITUDE = new RegExp(`^${PREFIX}(?:lon|long|lng|longitude)${UNITS}$`);
const NAMES = [
  /^(?:(?:station|site|stn) ?)?name$/,
  /^(?:station|site|stn|city|place|location|label)$/,
  /^(?:(?:station|site|stn) ?)?(?:id|code)$/,
];

const NUMBER = String.raw`(?:\d+(?:[.,]\d*)?|[.,]\d+)`;
const DEGREES = new RegExp(
  String.raw`^([NSEW])?\s*([-+])?\s*(${NUMBER}(?:e[-+]?\d+)?)\s*(?:[°º]\s*(?:(${NUMBER})\s*['′’]\s*(?:(${NUMBER})\s*(?:["″”]|'')\s*)?)?)?([NSEW])?$`,
  'i',
);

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
      return rows.map((row) => stationOf(row, header, columns));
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

function columnsOf(header: readonly string[], line: number): Columns | undefined {
  const words = header.map((cell) =>
    cell
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim(),
  );
  const [lats, lons] = [LATITUDE, LONGITUDE].map((pattern) => [...words.keys()].filter((n) => pattern.test(words[n])));
  if (lats.length === 0 || lons.length === 0) return undefined;
  const doubled = [lats, lons].find((found) => found.length > 1);
  if (doubled)
    throw new NetcdfError(
      'SYNTAX',
      `line ${line}: the columns ${describeValue(doubled.map((n) => header[n]))} mean the same; keep one`,
    );
  const named = NAMES.map((pattern) => words.findIndex((word) => pattern.test(word))).find((n) => n >= 0);
  // Under any other heading, what stands before the coordinates is taken for the name.
  const first = words.findIndex((word, n) => word !== '' && n < Math.min(lats[0], lons[0]));
  return { lat: lats[0], lon: lons[0], name: named ?? first };
}

/** Empty rows, comments and the header of a second page are passed over. */
function holdsStation(cells: readonly string[], header: readonly string[], { lat, lon }: Columns): boolean {
  const isComment = cells[0]?.startsWith('#') && !(DEGREES.test(cells[lat] ?? '') && DEGREES.test(cells[lon] ?? ''));
  return cells.some(Boolean) && !isComment && !(cells[lat] === header[lat] && cells[lon] === header[lon]);
}

function stationOf({ line, cells }: Row, header: readonly string[], columns: Columns): Station {
  const fail = (reason: string) => new NetcdfError('SYNTAX', `line ${line}: ${reason}`);
  if (cells.slice(header.length).some(Boolean)) {
    throw fail(
      `there are ${cells.length} cells under ${header.length} headings; quote any name or number that holds the separator`,
    );
  }
  const degrees = (column: number, hemispheres: string, limit: number) => {
    const value = degreesOf(cells[column] ?? '', hemispheres);
    if (Math.abs(value) <= limit) return value;
    throw fail(
      `${header[column]} must be degrees from -${limit} to ${limit}, got ${describeValue(cells[column] ?? '')}`,
    );
  };
  return {
    name: cells[columns.name] || undefined,
    lat: degrees(columns.lat, 'NS', 90),
    lon: degrees(columns.lon, 'EW', 360),
  };
}

/** Degrees never reach a thousand, so a comma in them can only be a decimal one. NaN for any other text. */
function degreesOf(cell: string, hemispheres: string): number {
  const match = cell.length < 100 ? DEGREES.exec(cell.replace(/^'|^="(.*)"$/, '$1').replace(/[−–]/, '-')) : null;
  if (!match) return Number.NaN;
  const [, before, sign, whole, minutes = '0', seconds = '0', after] = match;
  const side = hemispheres.indexOf((before ?? after ?? hemispheres[0]).toUpperCase());
  const [d, m, s] = [whole, minutes, seconds].map((part) => Number(part.replace(',', '.')));
  if (side < 0 || (before && after) || (sign === '-' && (before || after)) || m >= 60 || s >= 60) return Number.NaN;
  return (d + m / 60 + s / 3600) * (sign === '-' || side === 1 ? -1 : 1);
}
