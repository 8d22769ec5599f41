import { fitsInteger } from '../array/convert.js';
import { isFloat, type Storage, type Value } from '../array/dtype.js';
import { shortestFloat32 } from '../array/number-text.js';
import { allocate } from '../array/storage.js';
import { describeValue } from '../errors.js';
import { type Attribute, textAmong } from '../model/attribute.js';
import type { AtomicType } from '../model/types.js';
import type { Steps } from '../steps.js';
import { fieldsOf, instantAt, isoText, MICROS_PER_DAY } from '../time/instant.js';
import { inTypeOf, storageOf, withTexts } from './attributes.js';
import type { Axis, AxisBuilder } from './axis.js';
import type { Datum } from './cells/column-reader.js';
import { TIME_NAME } from './cells/column-type.js';
import type { Column } from './columns.js';
import { encodingOf, timeUnitsIn } from './encoding.js';

/** CET, MESZ, UTC+1, local time. */
const OTHER_ZONE = /^(?!GMT$)[A-Z]{1,3}[TZ]$|^(UTC|GMT) ?[-+]0?[1-9]|^[Ll]o[ck]al|\/[A-Z][a-z]/;

/** A variable whose values are in memory. */
export interface SmallVariable {
  readonly type: AtomicType;
  readonly attributes: readonly Attribute[];
  /** Empty for a grid mapping. */
  readonly values: Storage;
}

/** A column that has become a dimension. */
export interface TableDimension {
  readonly column: Column;
  readonly axis: Axis;
  /** Whether it is the one that the table's layout describes, value for value. */
  readonly isRestored: boolean;
  /** Absent where the values only count from 0, and once had no variable. */
  readonly coordinate: SmallVariable | undefined;
}

/** Orders the values that a column has shown, and makes its coordinate. */
export function* dimensionOf(
  column: Column,
  builder: AxisBuilder,
  warn: (message: string) => void,
): Steps<TableDimension> {
  const { entry, attributes } = column;
  const stored = entry?.data && storageOf(entry.data);
  const known = stored ? asCells(stored, column) : [];
  const axis = yield* builder.finish(known, entry?.falls);
  const isRestored = axis.values === known;
  if (!entry) checkTimes(column, warn);
  const onlyCounts = entry?.isIndex && axis.values.every((value: Datum, n: number) => Number(value) === n);
  if (onlyCounts) return { column, axis, isRestored, coordinate: undefined };
  const restored = isRestored &&
    !entry?.isIndex && { type: entry?.data?.type as AtomicType, attributes, values: stored as Storage };
  return { column, axis, isRestored, coordinate: restored || coordinateOf(column, axis) };
}

/** Warns where a heading promises other times than the dimension gets. */
function checkTimes({ name, reader, attributes }: Column, warn: (message: string) => void): void {
  if (timeUnitsIn(attributes)) return;
  if (TIME_NAME.test(name) && reader.type !== 'time')
    warn(`the dimension "${name}" holds no dates, so it is not made a time`);
  const zone = textAmong(attributes, 'units') ?? '';
  if (reader.type === 'time' && OTHER_ZONE.test(zone))
    warn(
      `the dimension "${name}" is headed ${describeValue(zone)}, but its dates are taken as UTC unless they say otherwise`,
    );
}

/** A coordinate's stored values as its column gives them; none if the column has since changed its type. */
function asCells(stored: Storage, { reader: { type }, attributes, entry }: Column): Datum[] {
  const values = Array.from(stored as ArrayLike<Datum>);
  if (type !== 'time') return entry?.data?.type === type || (entry?.isIndex && type === 'int32') ? values : [];
  const time = timeUnitsIn(attributes, entry?.data?.type);
  const instants = values.flatMap((value) => time?.instantOf(value as number) ?? []);
  return instants.length === values.length ? instants.map(({ day, micros }) => day * MICROS_PER_DAY + micros) : [];
}

function coordinateOf(column: Column, axis: Axis): SmallVariable {
  const { type: own, attributes, encode } = encodingOf(column.reader, column, false);
  const numbers = encode ? (axis.values as Float64Array).map(encode as (micros: number) => number) : axis.values;
  // Whole times keep the type of integer that they had.
  const once = encode && (column.entry?.data?.type as 'int32' | undefined);
  const type =
    once && !isFloat(once) && numbers.every((value: Datum) => fitsInteger(value as number, once)) ? once : own;
  const values = allocate(type, numbers.length);
  for (let n = 0; n < numbers.length; n++)
    values[n] = (type.endsWith('int64') ? BigInt(numbers[n]) : numbers[n]) as Value;
  const described = encode && !column.areOwn ? withTexts(attributes, { standard_name: 'time' }) : attributes;
  return { type, values, attributes: inTypeOf(type, described, true).filter(({ name }) => name !== 'actual_range') };
}

/** A position along a dimension, as a message names it. */
export function placeText({ column: { name, reader }, axis }: TableDimension, position: number): string {
  const value = axis.values[position];
  if (reader.type === 'time') return `${name}=${isoText(fieldsOf(instantAt(0, value as number), reader.calendar))}`;
  return `${name}=${describeValue(reader.type === 'float32' ? shortestFloat32(value as number) : value)}`;
}
