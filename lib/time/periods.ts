import type { Calendar } from './calendar.js';

/** The lengths of time that steps can be grouped by. */
export const PERIODS = ['day', 'month', 'year', 'hour', 'season'] as const;

/** A length of time that steps can be grouped by. A season is three months, and winter starts in December. */
export type PeriodName = (typeof PERIODS)[number];

/** The periods that come round again. */
export const CYCLES = ['month', 'day', 'season', 'hour'] as const;

/** A period that comes round again: an hour of the day, or a day, month or season of the year. */
export type CycleName = (typeof CYCLES)[number];

/** The seasons, by the first letters of their months. */
export const SEASONS = ['DJF', 'MAM', 'JJA', 'SON'] as const;

/** The months, in lower case. */
export const MONTH_NAMES =
  'january february march april may june july august september october november december'.split(' ');

/** A stretch of time in hours since the start of a calendar's day 0, up to but not including the second. */
export type Hours = readonly [start: number, end: number];

/** The months since the start of year 0, for the month that holds a day. */
export function monthCountOf(day: number, calendar: Calendar): number {
  const [year, month] = calendar.dateOf(day);
  return year * 12 + month - 1;
}

/** The first day of the month that is so many after the start of year 0. */
export function firstDayOf(monthCount: number, calendar: Calendar): number {
  const year = Math.floor(monthCount / 12);
  return calendar.dayNumber(year, monthCount - year * 12 + 1, 1);
}

/** The period that holds an hour. */
export function periodAround(hour: number, period: PeriodName, calendar: Calendar): Hours {
  if (period === 'hour') return [hour, hour + 1];
  const day = Math.floor(hour / 24);
  if (period === 'day') return [day * 24, day * 24 + 24];
  const [months, lead] = period === 'month' ? [1, 0] : period === 'season' ? [3, 1] : [12, 0];
  const first = Math.floor((monthCountOf(day, calendar) + lead) / months) * months - lead;
  return [firstDayOf(first, calendar) * 24, firstDayOf(first + months, calendar) * 24];
}

/**
 * Which period of a cycle holds an hour, as a number that rises through the cycle: the hour from 0, the month from 1,
 * the season's place in `SEASONS`, or 100 times the month plus the day, which a leap year does not shift.
 */
export function placeInCycle(hour: number, cycle: CycleName, calendar: Calendar): number {
  const dayNumber = Math.floor(hour / 24);
  if (cycle === 'hour') return hour - dayNumber * 24;
  const [, month, day] = calendar.dateOf(dayNumber);
  if (cycle === 'season') return Math.floor(month / 3) % 4;
  return cycle === 'month' ? month : month * 100 + day;
}

/** A place in a cycle, for a message. */
export function placeText(place: number, cycle: CycleName): string {
  if (cycle === 'season') return SEASONS[place];
  return cycle === 'day' ? `day ${place % 100} of month ${Math.floor(place / 100)}` : `${cycle} ${place}`;
}

/** The calendar year that holds an hour. */
export function yearOf(hour: number, calendar: Calendar): number {
  return calendar.dateOf(Math.floor(hour / 24))[0];
}
