import type { TypedStorage } from '../array/dtype.js';
import type { MultiArray } from '../array/index.js';
import { inSlices, numbersFrom, positionsWhere } from '../array/indexing/number-lists.js';
import { valuesOf } from '../array/read-steps.js';
import type { Steps } from '../steps.js';
import { type Instant, instantAt, MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_SECOND } from '../time/instant.js';
import type { PeriodName } from '../time/periods.js';
import type { TimeUnits } from '../time/time-units.js';
import { type Cells, cellsOf, hasCells } from './cells.js';
import type { Coordinate } from './labelled-array.js';

/**
 * Counts microseconds from a day among an axis's own. A double then holds every microsecond of 285 years either way,
 * and every second of 18,000.
 */
export class Clock {
  constructor(
    readonly time: TimeUnits,
    private readonly firstDay: number,
  ) {}

  /** A leap second stays in its own day. */
  countOf({ day, micros }: Instant): number {
    return (day - this.firstDay) * MICROS_PER_DAY + Math.min(micros, MICROS_PER_DAY - 1);
  }

  instantOf(count: number): Instant {
    return instantAt(this.firstDay, Math.round(count));
  }

  dayOf(count: number): number {
    return this.firstDay + Math.floor(count / MICROS_PER_DAY);
  }

  /** The whole hours since the start of the calendar's day 0. */
  hourOf(count: number): number {
    return this.firstDay * 24 + Math.floor(count / MICROS_PER_HOUR);
  }

  countAtHour(hour: number): number {
    return (hour - this.firstDay * 24) * MICROS_PER_HOUR;
  }
}

/** A coordinate of times that can be decoded. */
export type TimeCoordinate = Coordinate & { readonly time: TimeUnits };

/** The times that a subset's steps are grouped by: the first along one dimension, or else along several. */
export function timesAmong(coordinates: readonly Coordinate[]): TimeCoordinate | undefined {
  const times = coordinates.filter((each): each is TimeCoordinate => Boolean(each.time) && each.dimensions.length > 0);
  return times.find(({ dimensions }) => dimensions.length === 1) ?? times[0];
}

/** The steps of a time coordinate as counts of a clock, with NaN for the missing ones. */
export interface Moments {
  readonly clock: Clock;
  /** The coordinate's own values. */
  readonly stamps: Float64Array;
  readonly cells?: Cells;
  /** Where each step belongs: midway between its bounds, since a model may stamp a mean with the end of its period. */
  readonly middles: Float64Array;
  /** How far rounding may have moved a stamp. */
  readonly slack?: number;
}

/** Steps that are this far apart are meant to be on the hour if rounding alone can have moved them off it. */
export const COARSE_STEP = MICROS_PER_HOUR / 6;

/** Reads and decodes a time coordinate and its bounds. */
export function* momentsOf(coordinate: Coordinate, time: TimeUnits, warn: (message: string) => void): Steps<Moments> {
  const { name, values, bounds } = coordinate;
  const stored = yield* timesIn(values);
  // Doubles are NaN where they are missing. Integers too long for a double have to be asked.
  const decode = (value: number | bigint) =>
    typeof value === 'bigint' && coordinate.isMissing(value) ? undefined : time.instantOf(value);
  let first: Instant | undefined;
  for (let n = 0; n < stored.length && !first; n++) first = decode(stored[n]);
  const clock = new Clock(time, first?.day ?? 0);
  const stamps = yield* countsOf(stored, clock, decode);
  const edges = bounds && hasCells(coordinate) && (yield* countsOf(yield* timesIn(bounds), clock, decode));
  const cells = edges ? yield* cellsOf(name, stamps, edges, warn) : undefined;
  const slack = slackOf(stored, values.dtype === 'float32', time);
  if (!cells || (yield* areRunningTotals(cells))) return { clock, stamps, middles: stamps, slack };
  const middles = yield* numbersFrom(stamps.length, (n) => {
    const middle = (cells.starts[n] + cells.ends[n]) / 2;
    return Number.isNaN(middle) ? stamps[n] : middle;
  });
  return { clock, stamps, cells, middles, slack };
}

/** Two hours may be written as 0.0833333 days, or in a float that cannot tell minutes apart. */
function slackOf(stored: TypedStorage, isSingle: boolean, time: TimeUnits): number {
  const largest = Math.max(...[stored[0], stored[stored.length - 1]].map((value) => Math.abs(Number(value)) || 0));
  const perDay = Math.abs(time.valueAt({ day: 1, micros: 0 }) - time.valueAt({ day: 0, micros: 0 }));
  const rounding = isSingle ? (largest * 2 ** -24 * MICROS_PER_DAY) / perDay : 0;
  return Math.min(COARSE_STEP / 2, Math.max(MICROS_PER_SECOND / 2, rounding));
}

/**
 * The hour by which a step is put into a period; NaN if it has no time. A step that lasts many hours lies in none of
 * them, and is known by the hour of its stamp.
 */
export function hourOfStep(
  { clock, stamps, cells, middles, slack = 0 }: Moments,
  n: number,
  period: PeriodName,
): number {
  if (period !== 'hour') return clock.hourOf(middles[n]);
  const goesByStamp = cells && cells.ends[n] - cells.starts[n] > 1.5 * MICROS_PER_HOUR;
  const isNear = (other: number) => stamps[other] !== stamps[n] && Math.abs(stamps[other] - stamps[n]) < COARSE_STEP;
  return clock.hourOf((goesByStamp ? stamps[n] : middles[n]) + (isNear(n - 1) || isNear(n + 1) ? 0 : slack));
}

function timesIn(array: MultiArray): Steps<TypedStorage> {
  return valuesOf(array, array.dtype.endsWith('int64') ? undefined : 'float64') as Steps<TypedStorage>;
}

/** Bounds, and the times of stations, often repeat the value before, which is then not decoded again. */
function* countsOf(
  times: TypedStorage,
  clock: Clock,
  decode: (value: number | bigint) => Instant | undefined,
): Steps<Float64Array> {
  const counts = new Float64Array(times.length);
  yield* inSlices(times.length, (start, end) => {
    for (let n = start; n < end; n++) {
      const isRepeated = n > 0 && times[n] === times[n - 1];
      const instant = isRepeated ? undefined : decode(times[n]);
      counts[n] = isRepeated ? counts[n - 1] : instant ? clock.countOf(instant) : Number.NaN;
    }
  });
  return counts;
}

/** Totals since the start of a forecast all share that start, and belong where they are stamped. */
function* areRunningTotals({ starts, ends }: Cells): Steps<boolean> {
  const others = yield* positionsWhere(starts.length, (n) => starts[n] !== starts[0]);
  return others.length === 0 && ends[0] !== ends[ends.length - 1];
}
