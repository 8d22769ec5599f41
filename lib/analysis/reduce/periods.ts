import { MultiArrayImpl } from '../../array/index.js';
import { numbersFrom } from '../../array/indexing/number-lists.js';
import type { Coordinate } from '../../labelled/labelled-array.js';
import { momentsOf } from '../../labelled/moments.js';
import type { Steps } from '../../steps.js';
import type { Calendar } from '../../time/calendar.js';
import { TimeUnits } from '../../time/index.js';
import { lastingAttributes } from './attributes.js';

/** The lengths of time that steps can be grouped by. */
export const PERIODS = ['day', 'month', 'year'] as const;

/** A length of time that steps can be grouped by. */
export type PeriodName = (typeof PERIODS)[number];

/** A coordinate of times that can be decoded. */
export type TimeCoordinate = Coordinate & { readonly time: TimeUnits };

/** For each step, the first day of the period where it belongs; NaN for one that has no time. */
export function* periodStarts(
  coordinate: TimeCoordinate,
  by: PeriodName,
  warn: (message: string) => void,
): Steps<Float64Array> {
  const { clock, middles } = yield* momentsOf(coordinate, coordinate.time, warn);
  let [first, next] = [Number.NaN, Number.NaN];
  return yield* numbersFrom(middles.length, (n) => {
    const day = clock.dayOf(middles[n]);
    if (Number.isNaN(day)) return day;
    if (!(day >= first && day < next)) [first, next] = daysOf(day, by, coordinate.time.rules);
    return first;
  });
}

/** The start of each of some periods, with its bounds, in the units of the steps. */
export function* periodCoordinate(steps: TimeCoordinate, by: PeriodName, starts: Float64Array): Steps<Coordinate> {
  const { time } = steps;
  const edges = yield* numbersFrom(2 * starts.length, (n) =>
    time.valueAt({ day: daysOf(starts[n >> 1], by, time.rules)[n & 1], micros: 0 }),
  );
  const bounds = new MultiArrayImpl([starts.length, 2], edges);
  return {
    ...steps,
    attributes: lastingAttributes(steps.attributes),
    values: bounds.slice(1, 0),
    bounds,
    type: undefined,
    time: new TimeUnits(time.units, time.rules),
    isLabel: false,
    isComputed: true,
    isMissing: () => false,
  };
}

/** The first day of the period that holds a day, and the first of the next. */
function daysOf(day: number, by: PeriodName, calendar: Calendar): [number, number] {
  if (by === 'day') return [day, day + 1];
  const [year, month] = calendar.dateOf(day);
  const next =
    by === 'year' || month === 12 ? calendar.dayNumber(year + 1, 1, 1) : calendar.dayNumber(year, month + 1, 1);
  return [calendar.dayNumber(year, by === 'year' ? 1 : month, 1), next];
}
