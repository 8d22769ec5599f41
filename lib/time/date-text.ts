import { describeValue, NetcdfError } from '../errors.js';
import { type Calendar, countsLeapSeconds, hasDay } from './calendar.js';
import {
  type Instant,
  instantAt,
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
} from './instant.js';

/** A date as it was written: the fields left out are `undefined`. */
export interface WrittenDate {
  readonly text: string;
  readonly year: number;
  readonly month?: number;
  readonly day?: number;
  /** The time of day in microseconds, and the length of its last field. */
  readonly clock?: { readonly micros: number; readonly precision: number };
  /** How far the zone is ahead of UTC, in microseconds. */
  readonly zone: number;
}

/** The moments from `start` up to, but not including, `end`. */
export interface Period {
  readonly start: Instant;
  readonly end: Instant;
}

const DATE = /^(?:(\d{4})(\d\d)(\d\d)(?!\d|-)|([-+]?\d{1,7})(?:[-/](\d\d?)(?:[-/](\d\d?))?)?(?!\d))/;
const CLOCK = /^(?:\s*T\s*|\s+|_)(?:(\d\d)(\d\d)(\d\d)?|(\d\d?)(?::(\d\d?)(?::(\d\d?))?)?)(?:[.,](\d*))?(?!\d)/i;
// The archives of ARM write an offset with no sign, as in "00:00:00 0:00".
const ZONE = /^(?:\s*(?:Z|UTC|GMT|UT))?(?:(?:\s*([-+])|\s+)(\d\d?)(?::?(\d\d))?)?(?:\s*(?:UTC|GMT))?$/i;

/** Parses a date as ISO 8601 or UDUNITS writes it, down to any field from the year on. */
export function parseDate(given: string): WrittenDate {
  const text = given.trim();
  const date = text.length <= 100 ? DATE.exec(text) : null;
  if (!date) throw notADate(text);
  const [year, month, day] = (date[1] ? date.slice(1, 4) : date.slice(4)).map((field) => (field ? +field : undefined));
  const afterDate = text.slice(date[0].length);
  const clock = day === undefined ? null : CLOCK.exec(afterDate);
  const zone = ZONE.exec(afterDate.slice(clock?.[0].length));
  if (!zone || (zone[2] && day === undefined)) throw notADate(text);
  const [zoneHours, zoneMinutes] = [Number(zone[2] ?? 0), Number(zone[3] ?? 0)];
  if (zoneHours > 23 || zoneMinutes > 59) throw notADate(text);
  const offset = (zone[1] === '-' ? -1 : 1) * (zoneHours * MICROS_PER_HOUR + zoneMinutes * MICROS_PER_MINUTE);
  return { text, year: year as number, month, day, clock: clock ? clockOf(clock, text) : undefined, zone: offset };
}

function clockOf(match: RegExpExecArray, text: string): WrittenDate['clock'] {
  const fields = (match[1] ? match.slice(1, 4) : match.slice(4, 7)).filter(Boolean).map(Number);
  const [hour, minute = 0, second = 0] = fields;
  const unit = [MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND][fields.length - 1];
  const digits = match[7] ?? '';
  const whole = hour * MICROS_PER_HOUR + minute * MICROS_PER_MINUTE + second * MICROS_PER_SECOND;
  const micros = whole + Math.round(Number(`0.${digits}`) * unit);
  if (minute > 59 || second > 60 || (hour > 23 && micros > MICROS_PER_DAY)) throw notADate(text);
  return { micros, precision: Math.max(1, Math.round(unit / 10 ** digits.length)) };
}

function notADate(text: string): NetcdfError {
  const forms = '2020, 2020-01, 2020-01-31 or 2020-01-31T12:00:00Z';
  return new NetcdfError('SYNTAX', `${describeValue(text)} is not a date such as ${forms}`);
}

/** All the time that a date stands for: `2020-01` is the whole month. */
export function periodOf(date: WrittenDate, calendar: Calendar): Period {
  const { text, year, month = 1, day = 1, clock, zone } = date;
  if (!hasDay(calendar, year, month, day)) {
    throw new NetcdfError('INVALID_RANGE', `${describeValue(text)} is not a day of the ${calendar.name} calendar`);
  }
  const first = calendar.dayNumber(year, month, day);
  const micros = (clock?.micros ?? 0) - zone;
  const isLeapSecond = countsLeapSeconds(calendar) && zone === 0 && /:60/.test(text) && micros >= MICROS_PER_DAY;
  const start = isLeapSecond ? { day: first, micros } : instantAt(first, micros);
  if (isLeapSecond && clock) return { start, end: { day: first, micros: micros + clock.precision } };
  if (date.day !== undefined) return { start, end: instantAt(first, micros + (clock?.precision ?? MICROS_PER_DAY)) };
  const endsYear = date.month === undefined || month === 12;
  const next = endsYear ? calendar.dayNumber(year + 1, 1, 1) : calendar.dayNumber(year, month + 1, 1);
  return { start, end: instantAt(next, 0) };
}
