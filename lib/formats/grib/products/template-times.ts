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

interface TimeRange {
  readonly statistic: number;
  readonly increment: number;
  readonly unit: number;
  readonly length: number;
}

/** A date in seven bytes. */
export function readDate(cursor: ByteCursor): DateFields {
  return [cursor.uint16(), cursor.uint8(), cursor.uint8(), cursor.uint8(), cursor.uint8(), cursor.uint8()];
}

/** The time from the reference time to the field's own, or to the start of its period. */
export function readForecastTime(cursor: ByteCursor, draft: Draft, size: number): void {
  cursor.skip(3);
  const unit = cursor.uint8();
  const count = signed(cursor, size);
  // Some writers store a time before the reference as a two's complement. All ones mean that there is none.
  const meant = count === 1 - 2 ** 31 ? 0 : count < -(2 ** 30) ? -(2 ** 31) - count : count;
  draft.setInstant(later(draft.timing.referenceTime, meant, unit));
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
  draft.keys.lengthOfTimeRange = outer.length;
  const { startTime } = draft.timing;
  const hasLength = isTimeUnit(outer.unit) && outer.length < 2 ** 32 - 1;
  const countedEnd = hasLength ? later(startTime, outer.length, outer.unit) : undefined;
  const isPlain = count === 1 && outer.increment !== OVER_RUNS;
  const end = endOf(startTime, statedEnd, countedEnd, isPlain);
  if (isPlain && statedEnd !== undefined && countedEnd !== undefined && statedEnd !== countedEnd) {
    warn(
      `the stated end of a period does not agree with its length; its ${end === statedEnd ? 'end' : 'length'} is used`,
    );
  }
  draft.setPeriod(statisticOf(outer.statistic), Math.min(startTime, end), end);
  draft.qualifiers.push(...inner.reverse().map(innerQualifier));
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
  const range = { statistic: cursor.uint8(), increment: cursor.uint8(), unit: cursor.uint8(), length: cursor.uint32() };
  cursor.skip(5);
  return range;
}

/** As in the monthly mean "of the maxima over 24 hours". */
function innerQualifier({ statistic, unit, length }: TimeRange): Qualifier {
  const name = statisticOf(statistic);
  const duration = isTimeUnit(unit) && length < 2 ** 24 ? durationLabel(later(0, length, unit)) : '';
  const method = length > 0 ? cellMethodOf(name) : undefined;
  return {
    label: `of_${name}${duration}`,
    description: method && `of the ${method} over ${duration || 'a shorter period'}`,
    cellMethod: method && `time: ${method}`,
  };
}
