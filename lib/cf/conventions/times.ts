import type { Storage } from '../../array/dtype.js';
import { decodeText } from '../../array/text.js';
import type { Dimension } from '../../model/dimension.js';
import type { Variable } from '../../model/variable.js';
import { type Calendar, hasDay, PROLEPTIC_GREGORIAN } from '../../time/calendar.js';
import type { ConventionContext, NewVariable } from './convention.js';

/** The units of a time that a convention makes. Every file gets the same epoch, so that files join as they are. */
export const SECONDS_SINCE_1970 = 'seconds since 1970-01-01 00:00:00';

export const SECONDS_PER_DAY = 86_400;

/** The seconds from 1970 to the start of a day; NaN if the calendar has no such day. */
export function secondsToDate(year: number, month: number, day: number, calendar: Calendar = PROLEPTIC_GREGORIAN) {
  const isWhole = [year, month, day].every(Number.isInteger) && Math.abs(year) < 1e6;
  if (!isWhole || !hasDay(calendar, year, month, day)) return Number.NaN;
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

/** Where a time comes from. */
export interface TimeSource {
  readonly name: string;
  readonly dimension: Dimension;
  readonly from: readonly Variable[];
  readonly calendar?: Calendar;
  /** The seconds since 1970 of one step, given the values of `from`; NaN if they hold no date. */
  secondsAt(inputs: readonly Storage[], step: number): number;
}

/** A time coordinate that is worked out from other variables. It warns of the steps for which they hold no date. */
export function timeVariable(source: TimeSource, { warn }: ConventionContext): NewVariable {
  const { name, dimension, from, calendar = PROLEPTIC_GREGORIAN } = source;
  const compute = (inputs: readonly Storage[]) => {
    const times = Float64Array.from({ length: dimension.length }, (_, step) => source.secondsAt(inputs, step));
    const lost = times.filter(Number.isNaN).length;
    if (lost > 0) warn(`"${from[0]?.fullName}" gives no date for ${lost} of ${times.length} steps, which have no time`);
    return times;
  };
  const attributes = { standard_name: 'time', units: SECONDS_SINCE_1970, calendar: calendar.name };
  return { name, dimensions: [dimension], attributes, values: { from, compute } };
}

/** The variable, if it holds a row of text for each step and that dimension has no coordinate yet. */
export function timeStamps(variable: Variable | undefined): Variable | undefined {
  if (!variable || variable.rank !== ({ char: 2, string: 1 } as Record<string, number>)[variable.dtype])
    return undefined;
  const { name } = variable.dimensions[0];
  return name === '' || variable.group?.findVariable(name) ? undefined : variable;
}

/**
 * The coordinate for stamps such as "2020-01-31_12:00:00", which `reads` must have named. There is none where no stamp
 * is a date, as in the files of static fields.
 */
export function timeFromStamps(stamps: Variable, calendar: Calendar, context: ConventionContext): NewVariable[] {
  const [dimension] = stamps.dimensions;
  const textAt = (values: Storage, step: number, width = stamps.shape[1]) =>
    values instanceof Uint8Array ? decodeText(values.subarray(step * width, (step + 1) * width)) : `${values[step]}`;
  const texts = Array.from({ length: dimension.length }, (_, step) => textAt(context.valuesOf(stamps), step));
  if (texts.length === 0 || texts.some((text) => !Number.isNaN(secondsOfStamp(text, calendar)))) {
    const secondsAt = ([values]: readonly Storage[], step: number) => secondsOfStamp(textAt(values, step), calendar);
    return [timeVariable({ name: dimension.name, dimension, from: [stamps], calendar, secondsAt }, context)];
  }
  if (texts.some((text) => /[1-9]/.test(text))) {
    context.warn(`"${stamps.fullName}" holds no date such as 2020-01-31_12:00:00, so "${dimension.name}" has no times`);
  }
  return [];
}

const STAMP = /^\s*(\d{1,6})-(\d\d)-(\d\d)(?:[_T ](\d\d)(?:[:._](\d\d)(?:[:._](\d\d(?:\.\d+)?))?)?)?Z?\s*$/;

function secondsOfStamp(text: string, calendar: Calendar): number {
  const fields = STAMP.exec(text.replace(/\0.*/s, ''));
  if (!fields) return Number.NaN;
  const [year, month, day, hour, minute, second] = fields.slice(1).map((field) => Number(field ?? 0));
  return secondsToDate(year, month, day, calendar) + secondsOfDay(hour, minute, second);
}
