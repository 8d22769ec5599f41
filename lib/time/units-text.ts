import { describeValue, NetcdfError } from '../errors.js';
import type { Calendar } from './calendar.js';
import { MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND } from './instant.js';
import { MONTH_NAMES } from './periods.js';

/** In microseconds, as all lengths of time are here. */
export const NANOSECOND = 1e-3;
const UNIT_LENGTHS: readonly [RegExp, number][] = [
  [/^(nanosec(ond)?s?|nsecs?|ns)$/, NANOSECOND],
  [/^(microsec(ond)?s?|usecs?|[u\u00b5\u03bc]s)$/, 1],
  [/^(millisec(ond)?s?|msec(ond)?s?|ms)$/, 1e3],
  [/^(sec(ond)?s?|s)$/, MICROS_PER_SECOND],
  [/^min(ute)?s?$/, MICROS_PER_MINUTE],
  [/^(hours?|hrs?|h)$/, MICROS_PER_HOUR],
  [/^(days?|d)$/, MICROS_PER_DAY],
  [/^weeks?$/, 7 * MICROS_PER_DAY],
  [/^common_years?$/, 365 * MICROS_PER_DAY],
];

const MONTH = /^(months?|mon)$/;
const YEAR = /^(years?|yrs?|a)$/;

const SINCE = /^(.{1,40}?)[\s_]+(since|after|from|ref|@)[\s_]+(\S.*)$/is;

/** Words before a unit that do not change its length. */
const QUALIFIER = /^(utc|ut|gmt|decimal|fractional|elapsed|(modified )?julian|number of|time in)\s+/;

/** Whether a word, in lower case, is a length of time. */
export function isTimeUnit(word: string): boolean {
  return MONTH.test(word) || YEAR.test(word) || UNIT_LENGTHS.some(([pattern]) => pattern.test(word));
}

/** The halves of "UNIT since DATE"; none for other units, such as "m from surface" and "K @ 273.15". */
export function splitTimeUnits(units: string): { unit: string; epoch: string } | undefined {
  const [, written, link, epoch] = SINCE.exec(units.trim()) ?? [];
  if (!written) return undefined;
  const unit = written.toLowerCase().replace(QUALIFIER, '');
  const isTime = isTimeUnit(unit.replace(/^.*[\s\d]/s, '')) || (/since/i.test(link) && /^\(?\d+-\d/.test(epoch));
  return isTime ? { unit, epoch } : undefined;
}

/** The microseconds in a unit, which may be a multiple such as "3 hours". */
export function unitLength(unit: string, calendar: Calendar): number {
  const [, count, word = unit] = /^([1-9]\d{0,5})\s*([a-z]+)$/.exec(unit) ?? [];
  const length = lengthOf(word, calendar) * Number(count ?? 1);
  const fitsDays = MICROS_PER_DAY % length === 0 || length % MICROS_PER_DAY === 0;
  if (count === undefined ? length > 0 : Number.isInteger(length) && fitsDays) return length;
  const reason = `${describeValue(unit)} is no fixed length of time in the ${calendar.name} calendar`;
  throw new NetcdfError('UNSUPPORTED', isTimeUnit(unit) ? reason : `${describeValue(unit)} is no known unit of time`);
}

function lengthOf(word: string, { name, yearLength = Number.NaN }: Calendar): number {
  if (MONTH.test(word)) return name === '360_day' ? 30 * MICROS_PER_DAY : Number.NaN;
  if (YEAR.test(word)) return yearLength * MICROS_PER_DAY;
  return UNIT_LENGTHS.find(([pattern]) => pattern.test(word))?.[1] ?? Number.NaN;
}

/** The dates that are not ISO's. Each names its fields. */
const DATE_FORMS = [
  /^(?<day>\d\d?)[-\s](?<month>[a-z]{3,9})\.?[-\s](?<year>\d{4})(?!\d)/i,
  /^(?<month>[a-z]{3,9})\.?[-\s](?<day>\d\d?)(?:st|nd|rd|th)?[-\s](?<year>\d{4})(?!\d)/i,
  /^(?<year>\d{4})[-\s](?<month>[a-z]{3,9})[-\s](?<day>\d\d?)(?!\d)/i,
  /^(?<year>\d{4})\.(?<month>\d\d?)\.(?<day>\d\d?)(?!\d)/,
  // With the year last, only a day that equals its month leaves no doubt about their order.
  /^0?(?<day>\d\d?)[-/.]0?(?<month>\k<day>)[-/.](?<year>\d{4})(?!\d)/,
];

/** An epoch as producers write it, such as "00:00:00 UTC on January 1, 1981", in the form that `parseDate` reads. */
export function isoEpoch(written: string): string {
  if (written.length > 100) return written;
  const text = written
    .replace(/^\((.*)\)$/s, '$1')
    .replace(/,\s+|,(?=\d\d?:)/g, ' ')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(\d\d?:[\d:.]+(?: ?(?:UTC|GMT|Z))?) (?:on )?(.+)$/i, '$2 $1');
  const form = DATE_FORMS.map((pattern) => pattern.exec(text)).find(Boolean);
  if (!form?.groups) return text;
  const { year, month, day } = form.groups;
  const number = Number(month) || MONTH_NAMES.findIndex((name) => name.startsWith(month.toLowerCase())) + 1;
  return number > 0 ? `${year}-${number}-${day}${text.slice(form[0].length).replace(/^:/, ' ')}` : text;
}
