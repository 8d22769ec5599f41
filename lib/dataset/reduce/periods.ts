import { MultiArrayImpl } from '../../array/index.js';
import type { Attribute } from '../../model/attribute.js';
import type { Steps } from '../../steps.js';
import { instantsOf } from '../select/along.js';
import type { Coordinate } from '../subset.js';
import type { Calendar } from '../time/calendar.js';
import { TimeUnits } from '../time/index.js';

/** The lengths of time that steps can be grouped by. */
export const PERIODS = ['day', 'month', 'year'] as const;

/** A length of time that steps can be grouped by. */
export type PeriodName = (typeof PERIODS)[number];

/** How the steps of a time coordinate fall into periods. */
export interface Grouping {
  /** The steps that have a time, in the order of their periods. */
  readonly positions: number[];
  /** The period of each of those, counted from 0. Periods with no step are left out. */
  readonly groups: Float64Array;
  /** The start of each period, with its bounds. */
  readonly coordinate: Coordinate;
}

/** Attributes that described the stored steps, and do not hold for the periods. */
const STALE = /^(_FillValue|missing_value|(valid|actual)_(range|min|max)|bounds|climatology|_ChunkSizes)$/;

/** Groups the steps of a time coordinate along its one dimension. */
export function* grouping(coordinate: Coordinate, time: TimeUnits, by: PeriodName): Steps<Grouping> {
  const starts = (yield* instantsOf(coordinate, time)).map(
    (instant) => instant && daysOf(instant.day, by, time.rules)[0],
  );
  const positions = [...starts.keys()].filter((n) => starts[n] !== undefined);
  const startAt = (n: number) => starts[n] as number;
  positions.sort((a, b) => startAt(a) - startAt(b));
  const numbers = new Map([...new Set(positions.map(startAt))].map((start, group) => [start, group]));
  const edges = Float64Array.from(
    [...numbers.keys()].flatMap((start) => daysOf(start, by, time.rules)),
    (day) => time.valueAt({ day, micros: 0 }),
  );
  const bounds = new MultiArrayImpl([numbers.size, 2], edges);
  return {
    positions,
    groups: Float64Array.from(positions, (n) => numbers.get(startAt(n)) as number),
    coordinate: {
      ...coordinate,
      name: coordinate.dimensions[0],
      attributes: lastingAttributes(coordinate.attributes),
      values: bounds.slice(1, 0),
      bounds,
      time: new TimeUnits(time.units, time.rules),
      isLabel: false,
      isMissing: () => false,
    },
  };
}

/** The attributes that still hold once values have been combined. */
export function lastingAttributes(attributes: readonly Attribute[]): Attribute[] {
  return attributes.filter(({ name }) => !STALE.test(name));
}

/** The first day of the period that holds a day, and the first of the next. */
function daysOf(day: number, by: PeriodName, calendar: Calendar): [number, number] {
  if (by === 'day') return [day, day + 1];
  const [year, month] = calendar.dateOf(day);
  const next =
    by === 'year' || month === 12 ? calendar.dayNumber(year + 1, 1, 1) : calendar.dayNumber(year, month + 1, 1);
  return [calendar.dayNumber(year, by === 'year' ? 1 : month, 1), next];
}
