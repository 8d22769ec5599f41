/** Whether the day or the month comes first in a date such as 01/02/2024. */
export type DateOrder = 'dmy' | 'mdy';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
/** A spreadsheet takes a year of two digits for one of the hundred from this. */
export const FIRST_SHORT_YEAR = 1930;

const YEAR_FIRST = /^(-?\d{4,7})(?:([-/.])(\d\d?)\2(\d\d?)|[-/](\d\d?)$)(?!\d)(.*)$/;
const COMPACT = /^(\d{4})(0\d|1[0-2])([0-3]\d)(?:T(\d+Z?)|((?:\d\d){1,3})|(\d\d:\d\d))?$/;
const YEAR_LAST = /^(\d\d?)([-/.])\s?(\d\d?)\2\s?(\d{4}|\d\d)(?![\d.])(.*)$/;
const DAY_AND_NAME = /^(?:[a-z]+,\s)?(\d\d?)\.?[- ]([a-z]{3,9})\.?[- ](\d{4}|\d\d)(?!\d)(.*)$/i;
const NAME_AND_DAY = /^(?:[a-z]+,\s)?([a-z]{3,9})\.? (\d\d?),? (\d{4})(?!\d)(.*)$/i;
/** In Finland, Denmark and Italy 13.30 is half past one, and no fraction of an hour. */
const CLOCK_WITH_POINTS = /^(\s+\d\d?)\.(\d\d)(?:\.(\d\d))?(?!\d)/;
const TWELVE_HOURS = /^\s+(0?[1-9]|1[0-2])((?::[\d.]+)*)\s*([ap])\.?m\.?(.*)$/i;

/** A date's fields as they are written. */
interface Fields {
  readonly year: string;
  readonly month: number;
  readonly day: number;
  /** The time of day and the zone. */
  readonly rest: string;
  /** Whether the month and the day were numbers that the order told apart. */
  readonly isByOrder?: boolean;
}

function fieldsOf(text: string, order: DateOrder): Fields | undefined {
  const named = (name: string) => MONTHS.indexOf(name.slice(0, 3).toLowerCase()) + 1;
  if (text.length > 80) return undefined;
  let match = YEAR_FIRST.exec(text);
  if (match) return { year: match[1], month: +(match[3] ?? match[5]), day: +(match[4] ?? 1), rest: match[6] };
  match = COMPACT.exec(text);
  const clock = match?.[4] ?? match?.[5] ?? match?.[6];
  if (match) return { year: match[1], month: +match[2], day: +match[3], rest: clock ? `T${clock}` : '' };
  match = DAY_AND_NAME.exec(text);
  if (match) return { year: match[3], month: named(match[2]), day: +match[1], rest: match[4] };
  match = NAME_AND_DAY.exec(text);
  if (match) return { year: match[3], month: named(match[1]), day: +match[2], rest: match[4] };
  match = YEAR_LAST.exec(text);
  if (!match) return undefined;
  const [day, month] = order === 'dmy' ? [+match[1], +match[3]] : [+match[3], +match[1]];
  return { year: match[4], month, day, rest: match[5], isByOrder: true };
}

function isPlausible(fields: Fields | undefined): fields is Fields {
  return fields !== undefined && fields.month >= 1 && fields.month <= 12 && fields.day >= 1 && fields.day <= 31;
}

/** A date in ISO 8601, if the text has one of the forms that spreadsheets save. The calendar has not been asked. */
export function isoDateOf(text: string, order: DateOrder): string | undefined {
  const fields = fieldsOf(text, order);
  if (!isPlausible(fields)) return undefined;
  const { year, month, day, rest } = fields;
  const fullYear = year.length === 2 ? FIRST_SHORT_YEAR + ((+year + 2000 - FIRST_SHORT_YEAR) % 100) : year;
  const clock = rest
    .replace(/^,/, '')
    .replace(CLOCK_WITH_POINTS, (_, hour, minute, second = '00') => `${hour}:${minute}:${second}`)
    .replace(
      TWELVE_HOURS,
      (_, hour, others, half, zone) => ` ${(hour % 12) + (/p/i.test(half) ? 12 : 0)}${others}${zone}`,
    );
  return `${fullYear}-${month}-${day}${clock}`;
}

/** Whether a date gives its year in two digits. */
export function hasShortYear(text: string): boolean {
  return fieldsOf(text, 'dmy')?.year.length === 2;
}

/** Whether a date cannot be read without knowing the order. */
export function needsOrder(text: string): boolean {
  return fieldsOf(text, 'dmy')?.isByOrder === true;
}

/** The order of the first text that is a date in one order only. With points, the day always comes first. */
export function orderShownBy(texts: ArrayLike<unknown>): DateOrder | undefined {
  for (let n = 0; n < texts.length; n++) {
    const text = `${texts[n]}`;
    if (texts[n] === texts[n - 1] || !needsOrder(text)) continue;
    const [dayFirst, monthFirst] = [isPlausible(fieldsOf(text, 'dmy')), isPlausible(fieldsOf(text, 'mdy'))];
    if (dayFirst !== monthFirst) return dayFirst ? 'dmy' : 'mdy';
    if (/^\d+\./.test(text)) return 'dmy';
  }
  return undefined;
}
