// NumPy's datetime64 and timedelta64 as the times of CF.
import { NetcdfError } from '../../errors.js';
import type { TimeType } from './data-type.js';

/** NumPy's "not a time". */
export const NOT_A_TIME = -(2n ** 63n);

const UNIT_NAMES: Readonly<Record<string, string>> = {
  Y: 'years',
  M: 'months',
  W: 'days',
  D: 'days',
  h: 'hours',
  m: 'minutes',
  s: 'seconds',
  ms: 'milliseconds',
  us: 'microseconds',
  ns: 'nanoseconds',
  ps: 'picoseconds',
  fs: 'femtoseconds',
  as: 'attoseconds',
};

/** The Gregorian calendar repeats after 400 years. */
const CYCLE = { months: 4800n, days: 146_097n };
const MS_PER_DAY = 86_400_000;

/** Dates in months or years are read as days, since CF's months are not those of the calendar. */
function countsMonths({ kind, unit }: TimeType): boolean {
  return kind === 'datetime' && (unit === 'M' || unit === 'Y');
}

/** The attributes that say what the values of a type mean. */
export function timeAttributes(type: TimeType): Record<string, string> {
  const unit = countsMonths(type) ? 'days' : UNIT_NAMES[type.unit];
  if (unit === undefined) return {};
  return type.kind === 'timedelta'
    ? { units: unit }
    : { units: `${unit} since 1970-01-01`, calendar: 'proleptic_gregorian' };
}

/** Turns a stored count into one of the unit that `timeAttributes` names; `undefined` if they are the same. */
export function timeConverter(type: TimeType): ((count: bigint) => bigint) | undefined {
  const isMonths = countsMonths(type);
  const factor = BigInt(type.multiple) * (type.unit === 'W' ? 7n : isMonths && type.unit === 'Y' ? 12n : 1n);
  if (factor === 1n && !isMonths) return undefined;
  return (count) => {
    if (count === NOT_A_TIME) return count;
    const value = isMonths ? daysBefore(count * factor) : count * factor;
    if (value > NOT_A_TIME && value < -NOT_A_TIME) return value;
    throw new NetcdfError('VALUE_OUT_OF_RANGE', `the time ${count} is out of range for int64 in its plain unit`);
  };
}

function daysBefore(months: bigint): bigint {
  return (months / CYCLE.months) * CYCLE.days + BigInt(Date.UTC(1970, Number(months % CYCLE.months)) / MS_PER_DAY);
}
