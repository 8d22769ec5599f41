import { describeValue, NetcdfError } from '../errors.js';

/** A year, a month from 1 and a day from 1. Years are numbered as in ISO 8601: year 0 is 1 BC. */
export type YearMonthDay = readonly [year: number, month: number, day: number];

/** A way of numbering days. Day numbers compare only within a calendar, or between two that are `isReal`. */
export interface Calendar {
  /** CF's preferred name. */
  readonly name: string;
  /** Whether its days are those of the real world. */
  readonly isReal: boolean;
  /** The days in every year, where all years are alike. */
  readonly yearLength?: number;
  /** The number of a day. One past the end of its month runs on into the next. */
  dayNumber(year: number, month: number, day: number): number;
  dateOf(dayNumber: number): YearMonthDay;
}

/** What a calendar with a regular pattern of leap years is made of. */
interface Pattern {
  readonly monthLengths: readonly number[];
  /** How many leap years lie between year 0 and the start of this one; negative before year 0. */
  readonly leapsBefore?: (year: number) => number;
  readonly leapMonth?: number;
  /** The number of the first day of year 0, for a real calendar. */
  readonly start?: number;
}

const COMMON_MONTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

function regular(name: string, { monthLengths, leapsBefore, leapMonth = 2, start }: Pattern): Calendar {
  const daysBefore = [0];
  for (const length of monthLengths) daysBefore.push(daysBefore[daysBefore.length - 1] + length);
  const yearLength = daysBefore[12];
  const meanYear = yearLength + (leapsBefore?.(400) ?? 0) / 400;
  const dayNumber = (year: number, month: number, day: number) =>
    (start ?? 0) +
    year * yearLength +
    (leapsBefore?.(month > leapMonth ? year + 1 : year) ?? 0) +
    daysBefore[month - 1] +
    day -
    1;
  return {
    name,
    isReal: start !== undefined,
    yearLength: leapsBefore ? undefined : yearLength,
    dayNumber,
    dateOf(number) {
      let year = Math.floor((number - (start ?? 0)) / meanYear) + 1;
      while (dayNumber(year, 1, 1) > number) year--;
      let month = 12;
      while (dayNumber(year, month, 1) > number) month--;
      return [year, month, number - dayNumber(year, month, 1) + 1];
    },
  };
}

// The real calendars count from 1970-01-01, as `Date` does.
const JULIAN = regular('julian', {
  monthLengths: COMMON_MONTHS,
  leapsBefore: (year) => Math.ceil(year / 4),
  start: -719_530,
});

/** The calendar of ISO 8601 and of `Date`. */
export const PROLEPTIC_GREGORIAN = regular('proleptic_gregorian', {
  monthLengths: COMMON_MONTHS,
  leapsBefore: (year) => Math.ceil(year / 4) - Math.ceil(year / 100) + Math.ceil(year / 400),
  start: -719_528,
});

/** The day after 1582-10-04, when the standard calendar changed from Julian to Gregorian. */
const REFORM = PROLEPTIC_GREGORIAN.dayNumber(1582, 10, 15);

const STANDARD: Calendar = {
  name: 'standard',
  isReal: true,
  dayNumber(year, month, day) {
    const gregorian = PROLEPTIC_GREGORIAN.dayNumber(year, month, day);
    return gregorian >= REFORM ? gregorian : Math.min(REFORM, JULIAN.dayNumber(year, month, day));
  },
  dateOf: (number) => (number >= REFORM ? PROLEPTIC_GREGORIAN : JULIAN).dateOf(number),
};

const NO_LEAP = regular('noleap', { monthLengths: COMMON_MONTHS });
const ALL_LEAP = regular('all_leap', { monthLengths: COMMON_MONTHS.with(1, 29) });

const CALENDARS = new Map<string, Calendar>([
  ['standard', STANDARD],
  ['gregorian', STANDARD],
  ['proleptic_gregorian', PROLEPTIC_GREGORIAN],
  ['julian', JULIAN],
  ['noleap', NO_LEAP],
  ['no_leap', NO_LEAP],
  ['365_day', NO_LEAP],
  ['all_leap', ALL_LEAP],
  ['366_day', ALL_LEAP],
  ['360_day', regular('360_day', { monthLengths: COMMON_MONTHS.map(() => 30) })],
  ['tai', { ...PROLEPTIC_GREGORIAN, name: 'tai' }],
  ['utc', { ...PROLEPTIC_GREGORIAN, name: 'utc' }],
]);

/** The calendar that a `calendar` attribute names, in any case. */
export function calendarNamed(name: string): Calendar {
  const spelling = `${name}`.trim().toLowerCase().replace(/[ -]/g, '_');
  // The IRI Data Library writes "360", and others "365_days".
  const calendar = CALENDARS.get(spelling.replace(/^(36[056])(_?d(ays?)?)?$/, '$1_day') || 'standard');
  if (calendar) return calendar;
  const known = [...CALENDARS.keys()].join(', ');
  throw new NetcdfError('UNSUPPORTED', `the calendar ${describeValue(name)} is not one of ${known}`);
}

/** A calendar that a file spells out with `month_lengths`, `leap_year` and `leap_month`. */
export function explicitCalendar(monthLengths: readonly number[], leapYear?: number, leapMonth = 2): Calendar {
  const isWhole = (value: number, most: number) => Number.isInteger(value) && value >= 1 && value <= most;
  const hasMonths = monthLengths.length === 12 && monthLengths.every((length) => isWhole(length, 99));
  if (!hasMonths || !isWhole(leapMonth, 12) || !Number.isInteger(leapYear ?? 0)) {
    throw new NetcdfError('CORRUPT', 'month_lengths, leap_year and leap_month do not describe a calendar');
  }
  if (leapYear === undefined) return regular(`months of ${monthLengths} days`, { monthLengths });
  const first = ((leapYear % 4) + 4) % 4;
  const leapsBefore = (year: number) => Math.ceil((year - first) / 4);
  return regular(`months of ${monthLengths} days, leap ${first}-${leapMonth}`, {
    monthLengths,
    leapsBefore,
    leapMonth,
  });
}

/** Whether the calendar has this day. */
export function hasDay(calendar: Calendar, year: number, month: number, day: number): boolean {
  if (!(month >= 1 && month <= 12 && day >= 1)) return false;
  const [sameYear, sameMonth, sameDay] = calendar.dateOf(calendar.dayNumber(year, month, day));
  return sameYear === year && sameMonth === month && sameDay === day;
}

/** Whether a time in this calendar counts every second that has passed, so that its dates in UTC can leap. */
export function countsLeapSeconds({ name }: Calendar): boolean {
  return name === 'utc' || name === 'tai';
}
