import type { TypedStorage, Value } from '../../array/dtype.js';
import type { Steps } from '../../steps.js';
import { numbersFrom, positionsWhere } from '../passes.js';
import { valuesOf } from '../reading.js';
import type { Coordinate } from '../subset.js';
import { type Instant, instantAt, MICROS_PER_DAY } from '../time/instant.js';
import type { TimeUnits } from '../time/time-units.js';
import { type Cells, cellsOf, hasCells } from './cells.js';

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
}

/** The steps of a time coordinate as counts of a clock, with NaN for the missing ones. */
export interface Moments {
  readonly clock: Clock;
  /** The coordinate's own values. */
  readonly stamps: Float64Array;
  readonly cells?: Cells;
  /** Where each step belongs: midway between its bounds, since a model may stamp a mean with the end of its period. */
  readonly middles: Float64Array;
}

/** Reads and decodes a time coordinate and its bounds. */
export function* momentsOf(coordinate: Coordinate, time: TimeUnits, warn: (message: string) => void): Steps<Moments> {
  const { name, values, bounds } = coordinate;
  const decode = (value: Value) => (coordinate.isMissing(value) ? undefined : time.instantOf(value as number | bigint));
  const stored = (yield* valuesOf(values)) as TypedStorage;
  let first: Instant | undefined;
  for (let n = 0; n < stored.length && !first; n++) first = decode(stored[n]);
  const clock = new Clock(time, first?.day ?? 0);
  const countsOf = (numbers: TypedStorage) =>
    numbersFrom(numbers.length, (n) => {
      const instant = decode(numbers[n]);
      return instant ? clock.countOf(instant) : Number.NaN;
    });
  const stamps = yield* countsOf(stored);
  const edges = bounds && hasCells(coordinate) && (yield* countsOf((yield* valuesOf(bounds)) as TypedStorage));
  const cells = edges ? yield* cellsOf(name, stamps, edges, warn) : undefined;
  if (!cells || (yield* areRunningTotals(cells))) return { clock, stamps, middles: stamps };
  const middles = yield* numbersFrom(stamps.length, (n) => {
    const middle = (cells.starts[n] + cells.ends[n]) / 2;
    return Number.isNaN(middle) ? stamps[n] : middle;
  });
  return { clock, stamps, cells, middles };
}

/** Totals since the start of a forecast all share that start, and belong where they are stamped. */
function* areRunningTotals({ starts, ends }: Cells): Steps<boolean> {
  const others = yield* positionsWhere(starts.length, (n) => starts[n] !== starts[0]);
  return others.length === 0 && ends[0] !== ends[ends.length - 1];
}
