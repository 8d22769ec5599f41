import { INTEGER_LIMITS } from '../array/convert.js';
import { type DType, type IntegerDType, isFloat, type NumericDType, type Value } from '../array/dtype.js';
import { NetcdfError } from '../errors.js';
import { Attribute } from '../model/attribute.js';
import { DEFAULT_FILL } from '../model/types.js';
import { instantAt } from '../time/instant.js';
import { TimeUnits, timeUnitsOf } from '../time/time-units.js';
import { inTypeOf, storageOf, withDegrees, withTexts } from './attributes.js';
import type { ColumnReader, Datum } from './cells/column-reader.js';

/** One epoch for every table, so that the files of successive nights agree. */
const TIME_UNITS = 'seconds since 1970-01-01 00:00:00';
const WIDER: Readonly<Record<string, NumericDType | undefined>> = {
  int8: 'int16',
  uint8: 'int16',
  int16: 'int32',
  uint16: 'int32',
  int32: 'float64',
  uint32: 'float64',
};

/** How the values of a column are stored in a variable. */
export interface Encoding {
  readonly type: NumericDType | 'string';
  readonly attributes: readonly Attribute[];
  /** Absent where a value is stored as it is. */
  readonly encode?: (value: Datum) => Datum;
  /** What stands for a missing value. */
  readonly fill: Value;
}

/** What is known of a column beside its values. */
export interface Described {
  readonly attributes: readonly Attribute[];
  /** Whether they are a variable's own, with their types. */
  readonly areOwn: boolean;
}

/** The decoder that some attributes describe, if they are those of a time. */
export function timeUnitsIn(attributes: readonly Attribute[], dtype: DType = 'float64'): TimeUnits | undefined {
  return timeUnitsOf({ dtype, findAttribute: (name) => attributes.find((each) => each.name === name) });
}

/** @param hasGaps - whether some elements will be missing, which then need a fill value */
export function encodingOf(reader: ColumnReader, { attributes, areOwn }: Described, hasGaps: boolean): Encoding {
  const { type = 'float64', range, column } = reader;
  if (type === 'string') {
    const kept = inTypeOf(type, attributes, areOwn);
    return { type, attributes: kept, fill: kept.find(({ name }) => name === '_FillValue')?.text ?? '' };
  }
  if (type !== 'time')
    return withFill(type, areOwn ? attributes : withDegrees(column.name, range, attributes), areOwn, range, hasGaps);
  const own = timeUnitsIn(attributes);
  const time = own ?? new TimeUnits(TIME_UNITS, reader.calendar);
  const described = own ? attributes : withTexts(attributes, { units: TIME_UNITS, calendar: time.calendar });
  const encode = (micros: Datum) => time.valueAt(instantAt(0, micros as number));
  return { ...withFill('float64', described, areOwn, [], hasGaps), encode };
}

function withFill(
  type: NumericDType,
  given: readonly Attribute[],
  areOwn: boolean,
  range: readonly (number | bigint)[],
  hasGaps: boolean,
): Encoding {
  const attributes = inTypeOf(type, given, areOwn);
  const stated = (name: string) => attributes.find((each) => each.name === name && each.dtype === type)?.values[0];
  const known = stated('_FillValue') ?? stated('missing_value');
  if (known !== undefined) return { type, attributes, fill: known };
  // Readers take the default fill for missing, unless a variable has another or is of bytes.
  const holdsDefault = !type.endsWith('8') && !isOutside(DEFAULT_FILL[type], range) && !areOwn;
  if (!hasGaps && !holdsDefault) return { type, attributes, fill: DEFAULT_FILL[type] };
  const fill = unusedValue(type, range);
  if (fill !== undefined)
    return { type, fill, attributes: [...attributes, new Attribute('_FillValue', valuesOf(type, fill), type)] };
  const wider = WIDER[type];
  if (wider) return withFill(wider, given, areOwn, range, hasGaps);
  throw new NetcdfError(
    'INVALID_RANGE',
    `a column spans all of ${type}, which leaves no value to stand for missing ones`,
  );
}

function valuesOf(type: DType, value: number | bigint) {
  return storageOf({ type, values: [`${value}`] });
}

function isOutside(value: number | bigint, [least, greatest]: readonly (number | bigint)[]): boolean {
  return !(value >= least && value <= greatest);
}

/** A number is better than NaN, which NCO takes for a value. */
function unusedValue(type: NumericDType, range: readonly (number | bigint)[]): number | bigint | undefined {
  const others = isFloat(type) ? [Number.NaN] : INTEGER_LIMITS[type as IntegerDType];
  return [DEFAULT_FILL[type], ...others].find((value) => isOutside(value, range));
}
