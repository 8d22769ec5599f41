import { NetcdfError } from '../../../errors.js';
import type { Warn } from './product.js';

/** The year, month, day, hour, minute and second. */
export type DateFields = readonly [number, number, number, number, number, number];

/** By the code of a unit of time in edition 2. */
const SECONDS: Readonly<Record<number, number>> = { 0: 60, 1: 3600, 2: 86400, 10: 10800, 11: 21600, 12: 43200, 13: 1 };
const MONTHS: Readonly<Record<number, number>> = { 3: 1, 4: 12, 5: 120, 6: 360, 7: 1200 };

/** The codes of two units of time in edition 2. */
export const MINUTE = 0;
export const SECOND = 13;

/** Seconds since 1970; `undefined` if there is no such date. */
export function secondsOf([year, month, day, hour, minute, second]: DateFields): number | undefined {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  const exists = date.getUTCMonth() === month - 1 && hour <= 24 && minute < 60 && second <= 60;
  return exists ? date.getTime() / 1000 + hour * 3600 + minute * 60 + second : undefined;
}

/** The same for a message's own date. A climatology may leave parts of that out, which then count as the first. */
export function referenceTimeOf(fields: DateFields, warn: Warn): number {
  const seconds = secondsOf(fields);
  if (seconds !== undefined) return seconds;
  const within = (at: number, low: number, high: number) =>
    fields[at] >= low && fields[at] <= high ? fields[at] : low;
  const [year, month] = [fields[0], within(1, 1, 12)];
  const clock = [within(3, 0, 23), within(4, 0, 59), within(5, 0, 59)] as const;
  const taken = secondsOf([year, month, fields[2], ...clock]) ?? (secondsOf([year, month, 1, ...clock]) as number);
  warn(
    `the date ${fields.slice(0, 3).join('-')} ${fields.slice(3).join(':')} does not exist; ${dateText(taken)} is used`,
  );
  return taken;
}

/** Whether `later` can count in a unit. */
export function isTimeUnit(unit: number): boolean {
  return unit in SECONDS || unit in MONTHS;
}

/** The time that lies so many units after another. Months and years are those of the calendar. */
export function later(time: number, count: number, unit: number): number {
  if (count === 0) return time;
  if (!isTimeUnit(unit)) throw new NetcdfError('CORRUPT', `its unit of time has the unknown code ${unit}`);
  const result = unit in SECONDS ? time + count * SECONDS[unit] : monthsLater(time, count * MONTHS[unit]);
  if (!(Math.abs(result) < 8e12)) throw new NetcdfError('CORRUPT', 'its time lies outside the calendar');
  return result;
}

function monthsLater(time: number, months: number): number {
  const date = new Date(time * 1000);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months);
  // A month after 31 January is the last day of February.
  if (date.getUTCDate() !== day) date.setUTCDate(0);
  return date.getTime() / 1000;
}

/** A time as messages show it. */
export function dateText(time: number): string {
  return new Date(time * 1000).toISOString().replace('.000', '');
}

/** A length of time as part of a name, such as `6h` or `15min`. */
export function durationLabel(seconds: number): string {
  const length = Math.abs(seconds);
  if (length % 3600 === 0) return `${length / 3600}h`;
  return length % 60 === 0 ? `${length / 60}min` : `${length}s`;
}
