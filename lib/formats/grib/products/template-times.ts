// The parts of edition 2's templates that say when a field holds.
import { NetcdfError } from '../../../errors.js';
import type { ByteCursor } from '../../../io/byte-cursor.js';
import type { Draft } from './draft.js';
import { signed } from './numbers.js';
import type { Qualifier, Warn } from './product.js';
import { cellMethodOf, statisticOf } from './statistics.js';
import { type DateFields, durationLabel, isTimeUnit, later, secondsOf } from './times.js';

/** The code for a statistic over forecasts from successive reference times. */
const OVER_RUNS = 1;
const MISSING_LENGTH = 2 ** 32 - 1;

interface TimeRange {
  readonly statistic: number;
  readonly increment: number;
  readonly unit: number;
  readonly length: number | undefined;
}

/** A date in seven bytes. */
export function readDate(cursor: ByteCursor): DateFields {
  return [cursor.uint16(), cursor.uint8(), cursor.uint8(), cursor.uint8(), cursor.uint8(), cursor.uint8()];
}

/** The time from the reference time to the field's own, or to the start of its period. */
export function readForecastTime(cursor: ByteCursor, draft: Draft, size: number): void {
  cursor.skip(3);
  const unit = cursor.uint8();
  draft.setInstant(later(draft.timing.referenceTime, readCount(cursor, size) ?? 0, unit));
}

/** Some writers store a negative count of time as a two's complement. All ones mean that there is none. */
function readCount(cursor: ByteCursor, size: number): number | undefined {
  const count = signed(cursor, size);
  if (count === 1 - 2 ** 31) return undefined;
  return count < -(2 ** 30) ? -(2 ** 31) - count : count;
}

/** The period of a statistic, and what was done over it. The first of several ranges is the outermost. */
export function readPeriod(cursor: ByteCursor, draft: Draft, warn: Warn): void {
  const statedEnd = secondsOf(readDate(cursor));
  const count = cursor.uint8();
  cursor.skip(4);
  if (count === 0) throw new NetcdfError('CORRUPT', 'it is a statistic over no range of time');
  const [outer, ...inner] = Array.from({ length: count }, () => readRange(cursor));
  draft.keys.typeOfStatisticalProcessing = outer.statistic;
  draft.keys.indicatorOfUnitForTimeRange = outer.unit;
  draft.keys.lengthOfTimeRange = outer.length ?? MISSING_LENGTH;
  const isPlain = count === 1 && outer.increment !== OVER_RUNS;
  const [start, end] = periodOf(draft.timing, statedEnd, outer, isPlain, warn);
  draft.setPeriod(statisticOf(outer.statistic), start, end);
  draft.qualifiers.push(...inner.reverse().map(innerQualifier));
}

function periodOf(
  { referenceTime, startTime }: Draft['timing'],
  statedEnd: number | undefined,
  { unit, length }: TimeRange,
  isPlain: boolean,
  warn: Warn,
): [start: number, end: number] {
  const hasLength = isTimeUnit(unit) && length !== undefined;
  // Canada's rainfall analyses have a negative length. In older files of the NDFD, the forecast time is the end.
  const startsAtEnd = isPlain && length !== 0 && statedEnd === startTime && startTime > referenceTime;
  if (hasLength && (length < 0 || startsAtEnd)) {
    const end = statedEnd ?? startTime;
    warn('the stated end of a period does not agree with its length; the length is counted back from that end');
    return [later(end, -Math.abs(length), unit), end];
  }
  const countedEnd = hasLength ? later(startTime, length, unit) : undefined;
  const end = endOf(startTime, statedEnd, countedEnd, isPlain);
  if (isPlain && statedEnd !== undefined && countedEnd !== undefined && statedEnd !== countedEnd) {
    warn(
      `the stated end of a period does not agree with its length; its ${end === statedEnd ? 'end' : 'length'} is used`,
    );
  }
  return [Math.min(startTime, end), end];
}

/**
 * A message gives both the end of its period and its length. An end inside a plain period is meant, as for what is left
 * of today. Any other that differs is one that an editing tool has left as it was.
 */
function endOf(start: number, stated: number | undefined, counted: number | undefined, isPlain: boolean): number {
  if (stated === undefined || counted === undefined) return stated ?? counted ?? start;
  return stated > start && (stated < counted || !isPlain) ? stated : counted;
}

function readRange(cursor: ByteCursor): TimeRange {
  const range = {
    statistic: cursor.uint8(),
    increment: cursor.uint8(),
    unit: cursor.uint8(),
    length: readCount(cursor, 4),
  };
  cursor.skip(5);
  return range;
}

/** As in the monthly mean "of the maxima over 24 hours". */
function innerQualifier({ statistic, unit, length = MISSING_LENGTH }: TimeRange): Qualifier {
  const name = statisticOf(statistic);
  const duration = isTimeUnit(unit) && Math.abs(length) < 2 ** 24 ? durationLabel(later(0, length, unit)) : '';
  const method = length > 0 ? cellMethodOf(name) : undefined;
  return {
    label: `of_${name}${duration}`,
    description: method && `of the ${method} over ${duration || 'a shorter period'}`,
    cellMethod: method && `time: ${method}`,
  };
}
