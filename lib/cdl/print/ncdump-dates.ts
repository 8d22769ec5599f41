import { type Calendar, calendarNamed, PROLEPTIC_GREGORIAN } from '../../time/calendar.js';

// The dates of `ncdump -t`, which are not always CF's: it counts in fractional hours and prints their rounding errors,
// ignores time zones, and takes months to be whole calendar months. Nothing else should decode times this way.

/** A day, and the hours into it. */
type Moment = readonly [year: number, month: number, day: number, hours: number];

const JULIAN = calendarNamed('julian');
const CALENDAR_NAMES = [
  'gregorian',
  'standard',
  'proleptic_gregorian',
  'noleap',
  'no_leap',
  '365_day',
  'allleap',
  'all_leap',
  '366_day',
  '360_day',
  'julian',
  'none',
];

const TO_HOURS: readonly [RegExp, (value: number) => number][] = [
  [/^(sec|s$)/i, (value) => value / 3600],
  [/^(min|mn$)/i, (value) => value / 60],
  [/^(hour|hr$)/i, (value) => value],
  [/^(day|dy$)/i, (value) => value * 24],
  [/^(week|wk$)/i, (value) => value * 168],
];
const MONTHS_IN: readonly [RegExp, number][] = [
  [/^(month|mo$)/i, 1],
  [/^season/i, 3],
  [/^(year|yr$)/i, 12],
];

const JULIAN_END: Moment = [1582, 10, 5, 0];
const GREGORIAN_START: Moment = [1582, 10, 15, 0];
/** In the standard calendar, sums are made in hours since this day; that decides how they round. */
const PIVOT: Moment = [1979, 1, 1, 0];

/**
 * How ncdump spells the values of a variable; none if it would not take them for times.
 * The function gives `undefined` for a value that is millions of years away.
 * @param separator - what stands between the day and the hour
 */
export function ncdumpDates(
  units: string,
  calendarText: string,
  separator: string,
): ((value: number) => string | undefined) | undefined {
  const [, unit, since] = /^\s*(\S+)\s+since\s*(\S.*)/s.exec(units) ?? [];
  if (!unit) return undefined;
  const name = CALENDAR_NAMES.find((each) => each.startsWith(calendarText.toLowerCase())) ?? 'standard';
  const hasYears = name !== 'none';
  const calendar = calendarNamed(hasYears ? name.replace('allleap', 'all_leap') : 'noleap');
  const epoch = epochOf(since, hasYears);
  const toHours = TO_HOURS.find(([pattern]) => pattern.test(unit))?.[1];
  const months = MONTHS_IN.find(([pattern]) => pattern.test(unit))?.[1];
  if (!toHours && (!months || (months === 12 && !hasYears))) return undefined;
  const isMixed = calendar.name === 'standard';
  const plain = isMixed ? PROLEPTIC_GREGORIAN : calendar;
  const momentAt = (value: number): Moment | undefined => {
    if (!toHours)
      return value === 0 ? epoch : monthsAfter(momentOf(hoursOf(epoch, plain), plain), value * (months ?? 1));
    return isMixed ? mixedSum(epoch, toHours(value)) : momentOf(hoursOf(epoch, plain) + toHours(value), plain);
  };
  return (value) => {
    const moment = momentAt(value);
    return moment && spell(moment, hasYears, separator);
  };
}

/** Reads fields for as long as they are well formed, and ignores the rest. */
function epochOf(text: string, hasYears: boolean): Moment {
  const [first, second = ''] = text.split(/\s+/);
  const [date, clock] = /^([^T]+)T(.+)/.exec(first)?.slice(1) ?? [first, second];
  const field = String.raw`\s*([-+]?\d+)`;
  const time = String.raw`(?:${field}(?::${field}(?::([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?))?)?)?`;
  const pattern = hasYears ? `^${field}(?:-${field}(?:-${field}${time})?)?` : `^()${field}(?:-${field}${time})?`;
  const fields = new RegExp(pattern, 'i').exec(`${date} ${clock}`)?.slice(1) ?? [];
  const [year = 0, month = 1, day = 1, ...parts] = fields.map((digits) =>
    digits === undefined ? undefined : Number(digits),
  );
  let hours = 0;
  for (const [n, part] of parts.entries()) {
    if (part === undefined || part < 0 || part > [23, 59, 60][n]) break;
    hours += part / 60 ** n;
  }
  return [hasYears ? year : 1970, month >= 1 && month <= 12 ? month : 1, day, hours];
}

/** Hours since 1970 began, with the days counted in 32 bits. */
function hoursOf([year, month, day, hours]: Moment, calendar: Calendar): number {
  return ((calendar.dayNumber(year, month, day) - calendar.dayNumber(1970, 1, 1)) | 0) * 24 + hours;
}

function momentOf(hours: number, calendar: Calendar): Moment | undefined {
  const days = Math.floor(hours / 24);
  if (!(Math.abs(days) < 2 ** 31 - 2)) return undefined;
  const rest = hours - days * 24;
  const carry = rest >= 24 ? 1 : 0;
  return [...calendar.dateOf(calendar.dayNumber(1970, 1, 1) + days + carry), rest - 24 * carry];
}

function monthsAfter(start: Moment | undefined, count: number): Moment | undefined {
  if (!start || !(Math.abs(count) < 2 ** 26)) return undefined;
  const months = start[0] * 12 + start[1] - 1 + Math.trunc(count + Math.sign(count) * 1e-10);
  const year = Math.floor(months / 12);
  return [year, months - year * 12 + 1, 1, 0];
}

/** Adds hours in the calendar that is Julian before October 1582. */
function mixedSum(start: Moment, hours: number): Moment | undefined {
  const sincePivot = (moment: Moment, calendar: Calendar) => hoursOf(moment, calendar) - hoursOf(PIVOT, calendar);
  const sum = (from: Moment, more: number, calendar: Calendar) =>
    momentOf(hoursOf(PIVOT, calendar) + (sincePivot(from, calendar) + more), calendar);
  if ((start[0] - 1582 || start[1] - 10 || start[2] - 15) < 0) {
    const toReform = sincePivot(JULIAN_END, JULIAN) - sincePivot(start, JULIAN);
    return hours <= toReform ? sum(start, hours, JULIAN) : sum(GREGORIAN_START, hours - toReform, PROLEPTIC_GREGORIAN);
  }
  const toReform = sincePivot(GREGORIAN_START, PROLEPTIC_GREGORIAN) - sincePivot(start, PROLEPTIC_GREGORIAN);
  return hours > toReform ? sum(start, hours, PROLEPTIC_GREGORIAN) : sum(JULIAN_END, hours - toReform, JULIAN);
}

/** A time this many seconds or less from a whole second is printed as that. */
const SLACK = 0.5e-6;

/** Fields that are zero are left off the end, and a second with a fraction is not padded. */
function spell([year, month, day, hours]: Moment, hasYears: boolean, separator: string): string {
  const padded = (value: number, width = 2) => `${value < 0 ? '-' : ''}${`${Math.abs(value)}`.padStart(width, '0')}`;
  const hour = Math.trunc(hours + SLACK / 60 / 60);
  const minutes = 60 * (hours - hour);
  const minute = Math.trunc(minutes + SLACK / 60);
  const seconds = 60 * (minutes - minute);
  const second = Math.trunc(seconds + SLACK);
  const clock = [padded(hour), padded(minute), seconds - second < SLACK ? padded(second) : sixDecimals(seconds)];
  const shown = clock.slice(0, clock.findLastIndex((field) => field !== '00') + 1).join(':');
  return `${hasYears ? `${padded(year, 4)}-` : ''}${padded(month)}-${padded(day)}${shown && separator}${shown}`;
}

/** C rounds an exact tie to the even digit, where JavaScript rounds it up. Only odd multiples of 1/128 are ties. */
function sixDecimals(value: number): string {
  const roundsDown = (value * 128) % 2 === 1 && Math.floor(value * 1e6) % 2 === 0;
  return (roundsDown ? value - 1e-7 : value).toFixed(6);
}
