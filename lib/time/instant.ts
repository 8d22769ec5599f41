import type { Calendar } from './calendar.js';

export const MICROS_PER_SECOND = 1e6;
export const MICROS_PER_MINUTE = 60e6;
export const MICROS_PER_HOUR = 3600e6;
export const MICROS_PER_DAY = 86_400e6;

/** A moment in some calendar. One double cannot count microseconds for more than 285 years, so there are two. */
export interface Instant {
  /** The calendar's number for the day. */
  readonly day: number;
  /** Whole microseconds since midnight; past 24 hours only in a leap second. */
  readonly micros: number;
}

/** A moment by its fields, in UTC. Months and days count from 1. */
export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly microsecond: number;
}

/** The moment any number of microseconds after the start of a day. */
export function instantAt(day: number, micros: number): Instant {
  const days = Math.floor(micros / MICROS_PER_DAY);
  return { day: day + days, micros: micros - days * MICROS_PER_DAY };
}

/** Negative, zero or positive, as `a` is before, at or after `b`. */
export function compareInstants(a: Instant, b: Instant): number {
  return a.day - b.day || a.micros - b.micros;
}

/** The fields of a moment. */
export function fieldsOf({ day: number, micros }: Instant, calendar: Calendar): CalendarDate {
  const [year, month, day] = calendar.dateOf(number);
  const minutes = Math.min(Math.floor(micros / MICROS_PER_MINUTE), 24 * 60 - 1);
  const inMinute = micros - minutes * MICROS_PER_MINUTE;
  const second = Math.floor(inMinute / MICROS_PER_SECOND);
  const microsecond = inMinute - second * MICROS_PER_SECOND;
  return { year, month, day, hour: Math.floor(minutes / 60), minute: minutes % 60, second, microsecond };
}

const TWO_DIGITS = Array.from({ length: 100 }, (_, n) => `${n}`.padStart(2, '0'));

/** ISO 8601 in UTC, with a fraction of three or six digits where there is one. */
export function isoText({ year, month, day, hour, minute, second, microsecond }: CalendarDate): string {
  const yearText = `${year < 0 ? '-' : ''}${`${Math.abs(year)}`.padStart(4, '0')}`;
  const fraction = microsecond === 0 ? '' : `.${`${microsecond}`.padStart(6, '0').replace(/000$/, '')}`;
  const clock = `${TWO_DIGITS[hour]}:${TWO_DIGITS[minute]}:${TWO_DIGITS[second]}`;
  return `${yearText}-${TWO_DIGITS[month]}-${TWO_DIGITS[day]}T${clock}${fraction}Z`;
}
