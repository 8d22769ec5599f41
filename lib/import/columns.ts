import { isNumeric } from '../array/dtype.js';
import { advice, describeValue, invalidArgument, NetcdfError, optionName } from '../errors.js';
import type { LayoutVariable } from '../export/tables/layout.js';
import { calendarNamed } from '../time/calendar.js';
import { attributesIn, attributesOfTexts } from './attributes.js';
import { ColumnReader, type Datum } from './cells/column-reader.js';
import { Conventions } from './cells/conventions.js';
import { type Described, timeUnitsIn } from './encoding.js';
import type { ColumnChoices } from './options.js';
import { headingOf } from './sources/csv-header.js';
import { type ColumnType, findColumn, type TableSource } from './sources/table-source.js';
import { numberOf } from './text/numbers.js';

/** A column that is imported. */
export interface Column extends Described {
  /** As the table has it; empty if it has no heading. */
  readonly name: string;
  readonly reader: ColumnReader;
  /** What the table's layout says of it. */
  readonly entry: LayoutVariable | undefined;
}

/** The columns that are imported. */
export interface Columns {
  readonly dims: readonly Column[];
  readonly variables: readonly Column[];
}

/** Finds the columns that a user has named, and gives each a reader. */
export function columnsOf(source: TableSource, choices: ColumnChoices, warn: (message: string) => void): Columns {
  const names = source.columns.map(({ name }) => name);
  const placesOf = (option: string, wanted: readonly string[]) => wanted.map((name) => placeOf(names, name, option));
  const dims = placesOf('dims', choices.dims ?? ownDims(source));
  if (new Set(dims).size < dims.length) throw invalidArgument('dims', 'a list of distinct columns', choices.dims);
  const asked = choices.variables ? placesOf('variables', choices.variables) : [...names.keys()];
  const variables = [...new Set(asked)].filter((place) => !dims.includes(place));
  checkDistinctNames([...dims, ...variables].map((place) => names[place]));

  const types = new Map(
    Object.entries(choices.types ?? {}).map(([name, type]) => [placeOf(names, name, 'types'), type]),
  );
  const entries = new Map(source.layout?.variables.map((entry) => [entry.name, entry]));
  const shared = { conventions: new Conventions(source, choices, warn), warn };
  const missing = missingValues(choices.missing ?? []);
  const columnAt = (place: number): Column => {
    const column = source.columns[place];
    const entry = entries.get(column.name);
    const attributes = entry ? attributesIn(entry.attributes) : attributesOfTexts(column.attributes);
    const time = timeUnitsIn(attributes);
    const calendar =
      time?.rules ?? calendarNamed(column.type === 'time' ? 'standard' : (choices.calendar ?? 'standard'));
    // Text that was text in a file stays so, whatever it spells.
    const known = entry && column.type === 'string' ? (time ? 'time' : 'string') : undefined;
    const type = checkedType(types.get(place), column.type, column.name) ?? known;
    const settings = { ...shared, type, calendar, missing: dims.includes(place) ? new Set<Datum>() : missing };
    const reader = new ColumnReader(column, place, settings);
    return { name: column.name, reader, entry, attributes, areOwn: entry !== undefined };
  };
  return { dims: dims.map(columnAt), variables: variables.map(columnAt) };
}

function ownDims({ layout }: TableSource): string[] {
  if (layout) return layout.dimensions.flatMap(({ name, isOfBounds }) => (isOfBounds ? [] : name));
  throw new NetcdfError(
    'INVALID_ARGUMENT',
    `it does not say which columns are dimensions${advice('name them with {dims}')}`,
  );
}

function placeOf(names: readonly string[], name: string, option: string): number {
  const place = [name, headingOf(name).name].map((each) => findColumn(names, each)).find((found) => found >= 0);
  if (place !== undefined) return place;
  const reason = `there is no column ${describeValue(name)} for ${optionName(option)}; it has ${describeValue(names)}`;
  throw new NetcdfError('NOT_FOUND', reason);
}

function checkDistinctNames(names: readonly string[]): void {
  const seen = new Set<string>();
  const twice = names.find((name) => name !== '' && seen.size === seen.add(name).size);
  if (twice) throw new NetcdfError('INVALID_ARGUMENT', `two columns are called ${describeValue(twice)}`);
}

function checkedType(type: ColumnType | undefined, own: ColumnType | undefined, name: string): ColumnType | undefined {
  if (type === undefined) return undefined;
  if (type !== 'time' && type !== 'string' && !isNumeric(type))
    throw invalidArgument(`the type of "${name}"`, 'time, string, or one such as int16 or float32', type);
  if (own === 'time' && type !== 'time') throw new NetcdfError('TYPE_MISMATCH', `"${name}" holds times, not ${type}`);
  return type;
}

/** -999 is missing also where it is written -999.0. */
function missingValues(given: readonly (string | number)[]): Set<Datum> {
  return new Set(given.flatMap((value) => [`${value}`.trim(), numberOf(`${value}`.trim(), '.') ?? []].flat()));
}
