import { type Calendar, hasDay, PROLEPTIC_GREGORIAN } from '../time/calendar.js';

/** The attributes of a time that a convention makes. Every file gets the same epoch, so that files join as they are. */
export const TIME_ATTRIBUTES = {
  standard_name: 'time',
  units: 'seconds since 1970-01-01 00:00:00',
  calendar: 'proleptic_gregorian',
} as const;

export const SECONDS_PER_DAY = 86_400;

/** The seconds from 1970 to the start of a day; NaN if the calendar has no such day. */
export function secondsToDate(year: number, month: number, day: number, calendar: Calendar = PROLEPTIC_GREGORIAN) {
  if (![year, month, day].every(Number.isInteger) || !hasDay(calendar, year, month, day)) return Number.NaN;
  return (calendar.dayNumber(year, month, day) - calendar.dayNumber(1970, 1, 1)) * SECONDS_PER_DAY;
}

/** The same for a day of the year, counted from 1. */
export function secondsToDayOfYear(year: number, day: number): number {
  const seconds = secondsToDate(year, 1, 1) + (day - 1) * SECONDS_PER_DAY;
  return Number.isInteger(day) && day >= 1 && seconds < secondsToDate(year + 1, 1, 1) ? seconds : Number.NaN;
}

/** The seconds from midnight to a time of day; NaN if it is none. */
export function secondsOfDay(hour: number, minute: number, second: number): number {
  const seconds = hour * 3600 + minute * 60 + second;
  const isClock = hour >= 0 && minute >= 0 && minute < 60 && second >= 0 && second < 61;
  return isClock && seconds < SECONDS_PER_DAY + 1 ? seconds : Number.NaN;
}

/**
 * Works out a time for each step, and warns once of those that give none.
 * @param source - what holds the dates, for the warning
 */
export function timesOf(
  length: number,
  secondsAt: (n: number) => number,
  source: string,
  warn: (message: string) => void,
): Float64Array {
  const times = Float64Array.from({ length }, (_, n) => secondsAt(n));
  const lost = times.reduce((count, time) => count + Number(Number.isNaN(time)), 0);
  if (lost > 0) warn(`${source} holds no date at ${lost} of its ${length} steps, so their times are missing`);
  return times;
}
