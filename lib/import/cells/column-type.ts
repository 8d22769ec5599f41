import type { ColumnType } from '../sources/table-source.js';
import { isoDateOf } from '../text/dates.js';
import { isIntegerText, numberOf } from '../text/numbers.js';

/** How many of a column's first cells tell its type. */
export const SAMPLE_CELLS = 1000;

/** The names of columns that are expected to hold times. */
export const TIME_NAME = /^(valid[_ ]?)?(time|date|date[_ ]?time|time[_ ]?stamp|datum)$/i;

/** The names of those in which 20200131 or 2020013112 is a date, as MESS_DATUM and TIMESTAMP_START are. */
const COMPACT_NAME = /(^|[_ ])(time|date|datetime|timestamp|datum)($|[_ ])|^yyyymmdd/i;

/**
 * What most of some texts spell. A stray word among numbers is then an error that names it, and does not make a column
 * of text. Whole numbers start as `int32`, and their reader widens that as it must.
 * @param texts - none of them is missing
 */
export function typeSpeltBy(texts: readonly string[], name: string): ColumnType {
  const mostAre = (test: (text: string) => boolean) => 2 * texts.filter(test).length >= texts.length;
  const isNumber = (text: string) => (numberOf(text, '.') ?? numberOf(text, ',')) !== undefined;
  const isDate = (text: string) => (isoDateOf(text, 'dmy') ?? isoDateOf(text, 'mdy')) !== undefined;
  // Seconds since 1970 have ten digits too, but stay below 1900000000 until 2030.
  const mayBeCompact = (text: string) => COMPACT_NAME.test(name) && (text.length === 8 || /^(19|2)/.test(text));
  if (mostAre((text) => isDate(text) && (!isNumber(text) || mayBeCompact(text)))) return 'time';
  // The zeros at the start of a station's number are part of its name.
  if (!mostAre(isNumber) || texts.some((text) => /^0\d{3,}$/.test(text))) return 'string';
  const isLong = texts.every(isIntegerText) && texts.some((text) => !Number.isSafeInteger(Number(text)));
  return isLong && texts.every((text) => BigInt.asIntN(64, BigInt(text)) === BigInt(text)) ? 'int64' : 'int32';
}

/** Whether a column of text, in a format that has types, holds dates: those of a calendar that timestamps lack. */
export function holdsIsoDates(texts: readonly string[]): boolean {
  return texts.every((text) => /^-?\d{4,}-\d\d-\d\d([T ]\d\d:\d\d[\d:.]*(Z|[-+][\d:]+)?)?$/.test(text));
}
