import type { DType, TypedStorage } from '../array/dtype.js';
import { describeValue, invalidArgument, NetcdfError } from '../errors.js';
import { type AbsoluteTime, absoluteTimeOf } from './absolute-time.js';
import { type Calendar, calendarNamed, countsLeapSeconds, explicitCalendar } from './calendar.js';
import { parseDate, periodOf } from './date-text.js';
import {
  type CalendarDate,
  fieldsOf,
  type Instant,
  instantAt,
  isoText,
  MICROS_PER_DAY,
  MICROS_PER_SECOND,
} from './instant.js';
import { FIRST_DAY_OF_LEAPS, fromSteadyClock, taiToSteadyClock, toSteadyClock } from './leap-seconds.js';
import { isoEpoch, NANOSECOND, splitTimeUnits, unitLength } from './units-text.js';

/** A moment as a caller gives it: ISO 8601 text, a `Date`, or what `decode` returned. */
export type DateLike = string | Date | CalendarDate;

/** Some 2.7 million years: a value further from its epoch is an undeclared fill, not a date. */
const MAX_DAYS = 1e9;
const TOO_FAR = 'it has times more than 2.7 million years from their epoch, which are taken as missing';
const EARLY_TAI = 'it has TAI times before 1972, whose dates in UTC may be up to 10 seconds early';

/** What a decoder knows of the variable that it serves. */
interface Origin {
  readonly dtype?: DType;
  /** The units that the file has, where a convention has given it others. */
  readonly originalUnits?: string;
  readonly warn?: (message: string) => void;
}

/** Turns the numbers of a time coordinate into dates and back, to the microsecond. Dates are in UTC, also for `tai`. */
export class TimeUnits {
  /** As given, such as `'hours since 1900-01-01'`. */
  readonly units: string;
  /** @internal */
  readonly rules: Calendar;
  readonly #unitMicros: number;
  readonly #epoch: Instant;
  readonly #leaps: boolean;
  readonly #isSingle: boolean;
  readonly #warn: Origin['warn'];
  readonly #written: AbsoluteTime | undefined;

  /** @param calendar - one of CF's names; `'standard'` by default */
  constructor(units: string, calendar?: string);
  /** @internal */
  constructor(units: string, calendar: string | Calendar, origin?: Origin);
  constructor(units: string, calendar: string | Calendar = 'standard', origin: Origin = {}) {
    if (typeof units !== 'string') throw invalidArgument('units', 'a string', units);
    const { dtype, originalUnits, warn } = origin;
    const parts = splitTimeUnits(units);
    if (!parts) throw new NetcdfError('SYNTAX', `the units ${describeValue(units)} are not "UNIT since DATE"`);
    this.units = units;
    this.rules = typeof calendar === 'object' && calendar !== null ? calendar : calendarNamed(calendar);
    this.#unitMicros = unitLength(parts.unit, this.rules);
    this.#leaps = countsLeapSeconds(this.rules);
    this.#warn = warn;
    this.#isSingle = dtype === 'float32';
    this.#written = originalUnits === undefined ? undefined : absoluteTimeOf(originalUnits, this.rules);
    const epoch = epochOf(parts.epoch, this.rules);
    if (this.rules.name === 'tai') this.#epoch = taiToSteadyClock(epoch);
    else this.#epoch = this.#leaps ? toSteadyClock(epoch) : epoch;
  }

  /** CF's preferred name for the calendar. */
  get calendar(): string {
    return this.rules.name;
  }

  /** The date of a value; `undefined` for NaN, and for one millions of years away. */
  decode(value: number | bigint): CalendarDate | undefined {
    const instant = this.instantOf(value);
    return instant && fieldsOf(instant, this.rules);
  }

  /** The date of a value in ISO 8601, such as `2020-01-31T12:00:00Z`. */
  format(value: number | bigint): string | undefined {
    const date = this.decode(value);
    return date && isoText(date);
  }

  /** The value of a date. A partial one, such as `'2020-01'`, stands for its start. */
  encode(date: DateLike): number {
    return this.valueAt(periodOf(parseDate(dateText(date)), this.rules).start);
  }

  /** Milliseconds since 1970, as `Date` and Arrow count; `undefined` also in a calendar that is not the real world's. */
  toEpochMilliseconds(value: number | bigint): number | undefined {
    const instant = this.rules.isReal ? this.instantOf(value) : undefined;
    return instant && instant.day * (MICROS_PER_DAY / 1e3) + instant.micros / 1e3;
  }

  /** @internal The moment of a value. */
  instantOf(value: number | bigint): Instant | undefined {
    if (!(Math.abs(Number(value) * this.#unitMicros) <= MAX_DAYS * MICROS_PER_DAY)) {
      if (!Number.isNaN(value)) this.#warn?.(TOO_FAR);
      return undefined;
    }
    const instant = typeof value === 'bigint' ? this.#afterWhole(value) : this.#after(value);
    if (!this.#leaps) return instant;
    if (instant.day < FIRST_DAY_OF_LEAPS && this.rules.name === 'tai') this.#warn?.(EARLY_TAI);
    return fromSteadyClock(instant);
  }

  /** @internal Tells the user of the file of something that has befallen these times. */
  warn(message: string): void {
    this.#warn?.(message);
  }

  /** @internal The value of a moment. */
  valueAt(instant: Instant): number {
    return this.#steadyValue(this.#leaps ? toSteadyClock(instant) : instant);
  }

  /** @internal The value that a caller's number stands for: where the file wrote dates as numbers, it may be one. */
  fromWritten(value: number): number {
    const instant = this.#written?.(value);
    return instant ? this.valueAt(instant) : value;
  }

  #steadyValue({ day, micros }: Instant): number {
    const [days, rest, unit] = [day - this.#epoch.day, micros - this.#epoch.micros, this.#unitMicros];
    if (unit === NANOSECOND) return days * MICROS_PER_DAY * 1e3 + rest * 1e3;
    const total = days * MICROS_PER_DAY + rest;
    if (Number.isSafeInteger(total)) return total / unit;
    return unit <= MICROS_PER_DAY
      ? days * (MICROS_PER_DAY / unit) + rest / unit
      : (days + rest / MICROS_PER_DAY) / (unit / MICROS_PER_DAY);
  }

  #afterWhole(value: bigint): Instant {
    const unit = this.#unitMicros;
    const micros = unit === NANOSECOND ? (value + (value < 0n ? -500n : 500n)) / 1000n : value * BigInt(unit);
    const perDay = BigInt(MICROS_PER_DAY);
    return instantAt(this.#epoch.day + Number(micros / perDay), this.#epoch.micros + Number(micros % perDay));
  }

  #after(value: number): Instant {
    const unit = this.#unitMicros;
    // Whole days are split off first, which is exact, so that what is scaled and rounded is small.
    const perStep = unit >= MICROS_PER_DAY ? 1 : Math.round(MICROS_PER_DAY / unit);
    const rest = value % perStep;
    const days = Math.round((value - rest) / perStep) * Math.max(1, unit / MICROS_PER_DAY);
    const micros = this.#epoch.micros + Math.round(rest * unit);
    const day = this.#epoch.day + days;
    if (micros % MICROS_PER_SECOND === 0 || Number.isInteger(value)) return instantAt(day, micros);
    const second = instantAt(day, Math.round(micros / MICROS_PER_SECOND) * MICROS_PER_SECOND);
    return this.#standsFor(value, second) ? second : instantAt(day, micros);
  }

  /** A twenty-fourth of a day has no exact binary form: a value that is a whole second's best form is that second. */
  #standsFor(value: number, second: Instant): boolean {
    const spacing = Math.abs(value) * (this.#isSingle ? 2 ** -23 : 2 ** -52);
    const tellsSeconds = spacing * this.#unitMicros < MICROS_PER_SECOND;
    return tellsSeconds && Math.abs(this.#steadyValue(second) - value) <= spacing / 2;
  }
}

function epochOf(text: string, calendar: Calendar): Instant {
  const date = parseDate(isoEpoch(text));
  // In units, these two calendars go from year -1 straight to year 1.
  const skipsZero = date.year < 0 && (calendar.name === 'standard' || calendar.name === 'julian');
  return periodOf(skipsZero ? { ...date, year: date.year + 1 } : date, calendar).start;
}

/** Any form of date as text. A `Date` is taken by its UTC fields. */
export function dateText(date: DateLike): string {
  if (typeof date === 'string') return date;
  if (date instanceof Date && !Number.isNaN(date.getTime())) return date.toISOString();
  if (typeof date === 'object' && date !== null && 'year' in date) return isoText(date);
  throw invalidArgument('a date', 'ISO 8601 text or a Date', date);
}

/** What is read of an attribute. */
interface Attribute {
  readonly isString: boolean;
  readonly text: string | undefined;
  readonly number: number | undefined;
  readonly values: unknown;
}

/** What has attributes that may describe a time. */
interface Described {
  readonly dtype: DType;
  findAttribute(name: string): Attribute | undefined;
}

/** Whether a variable's units have the form "UNIT since DATE", decodable or not. */
export function hasTimeUnits(variable: Described): boolean {
  return splitTimeUnits(variable.findAttribute('units')?.text ?? '') !== undefined;
}

/**
 * The decoder that a variable's `units` and `calendar` describe; none if it is no time, or cannot be decoded.
 * @param warn - is told why units that look like a time's cannot be decoded, and later of values that cannot
 */
export function timeUnitsOf(variable: Described, warn?: (message: string) => void): TimeUnits | undefined {
  if (!hasTimeUnits(variable)) return undefined;
  try {
    const [units = '', originalUnits] = ['units', 'original_units'].map((name) => variable.findAttribute(name)?.text);
    return new TimeUnits(units, calendarOf(variable), { dtype: variable.dtype, originalUnits, warn });
  } catch (error) {
    if (!(error instanceof NetcdfError)) throw error;
    warn?.(`its times stay numbers: ${error.reason}`);
    return undefined;
  }
}

/** The calendar that a variable's attributes name or spell out. */
export function calendarOf(variable: Described): Calendar {
  const months = variable.findAttribute('month_lengths');
  if (!months || months.isString) return calendarNamed(variable.findAttribute('calendar')?.text ?? 'standard');
  const [leapYear, leapMonth] = ['leap_year', 'leap_month'].map((name) => variable.findAttribute(name)?.number);
  return explicitCalendar([...(months.values as TypedStorage)].map(Number), leapYear, leapMonth);
}
