import { MultiArrayImpl } from '../../array/index.js';
import { inSlices, numbersFrom } from '../../array/indexing/number-lists.js';
import { lastingAttributes } from '../../labelled/computed.js';
import type { Coordinate } from '../../labelled/labelled-array.js';
import type { TimeCoordinate } from '../../labelled/moments.js';
import { Attribute } from '../../model/attribute.js';
import type { Steps } from '../../steps.js';
import { type Calendar, hasDay } from '../../time/calendar.js';
import { TimeUnits } from '../../time/index.js';
import { instantAt, MICROS_PER_HOUR } from '../../time/instant.js';
import {
  type CycleName,
  firstDayOf,
  type PeriodName,
  periodAround,
  placeInCycle,
  SEASONS,
  yearOf,
} from '../../time/periods.js';

/** For each group of steps, the first hours of the first and of the last period that it holds. */
export interface Extents {
  readonly firsts: Float64Array;
  readonly lasts: Float64Array;
}

/** The start of each of some periods, with its bounds, in the units of the steps. */
export function* periodCoordinate(steps: TimeCoordinate, period: PeriodName, extents: Extents): Steps<Coordinate> {
  const { time } = steps;
  const { firsts, lasts } = extents;
  const edges = yield* numbersFrom(2 * firsts.length, (n) =>
    valueAtHour(time, n & 1 ? periodAround(lasts[n >> 1], period, time.rules)[1] : firsts[n >> 1]),
  );
  const bounds = new MultiArrayImpl([firsts.length, 2], edges);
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

/**
 * CF's climatological time, whose bounds run from the first year's period to the end of the last year's, and then the
 * labels that say which month, day, season or hour each step is.
 */
export function* climatologyCoordinates(
  steps: TimeCoordinate,
  cycle: CycleName,
  extents: Extents,
): Steps<Coordinate[]> {
  const { time, name } = steps;
  const { length } = extents.firsts;
  const places = yield* numbersFrom(length, (n) => placeInCycle(extents.firsts[n], cycle, time.rules));
  const hourOf = yield* standInHours(cycle, places, extents, time.rules);
  const periods = yield* periodCoordinate(steps, cycle, extents);
  const values = new MultiArrayImpl([length], yield* numbersFrom(length, (n) => valueAtHour(time, hourOf(places[n]))));
  const attributes = [...periods.attributes, new Attribute('climatology', `${name}_climatology`)];
  return [{ ...periods, values, attributes }, ...labelsOf(steps, cycle, places)];
}

/** The share of each period that its steps cover. */
export function coverageCoordinate(steps: TimeCoordinate, shares: Float64Array): Coordinate {
  const label = labelAlong(steps, 'coverage', 'share of the period that its steps cover', shares);
  return { ...label, attributes: [...label.attributes, new Attribute('units', '1')], isMissing: Number.isNaN };
}

/** Puts all the places of a cycle into one day or year, so that they rise: the first that lies within all their bounds. */
function* standInHours(
  cycle: CycleName,
  places: Float64Array,
  { firsts }: Extents,
  calendar: Calendar,
): Steps<(place: number) => number> {
  // A winter's year is that of its January.
  const turnOf = (hour: number) =>
    cycle === 'hour' ? Math.floor(hour / 24) : yearOf(hour + (cycle === 'season' ? 45 * 24 : 0), calendar);
  let turn = Number.NEGATIVE_INFINITY;
  yield* inSlices(firsts.length, (start, end) => {
    for (let n = start; n < end; n++) turn = Math.max(turn, turnOf(firsts[n]));
  });
  if (cycle === 'hour') return (hour) => turn * 24 + hour;
  if (cycle !== 'day') {
    // Months and seasons are stamped in the middle.
    return (place) => (firstDayOf(turn * 12 + (cycle === 'month' ? place - 1 : place * 3), calendar) + 14) * 24;
  }
  const days = [...new Set(places)];
  while (!days.every((place) => hasDay(calendar, turn, Math.floor(place / 100), place % 100))) turn++;
  return (place) => calendar.dayNumber(turn, Math.floor(place / 100), place % 100) * 24;
}

function labelsOf(steps: TimeCoordinate, cycle: CycleName, places: Float64Array): Coordinate[] {
  const label = (name: string, meaning: string, numberOf: (place: number) => number) =>
    labelAlong(steps, name, meaning, Int32Array.from(places, numberOf));
  if (cycle === 'hour') return [label('hour', 'hour of the day in UTC', Number)];
  if (cycle === 'month') return [label('month', 'month of the year', Number)];
  if (cycle === 'day')
    return [
      label('month', 'month of the year', (place) => Math.floor(place / 100)),
      label('day', 'day of the month', (place) => place % 100),
    ];
  return [
    labelAlong(
      steps,
      'season',
      'season of the year',
      Array.from(places, (place) => SEASONS[place]),
    ),
  ];
}

function labelAlong(
  { dimensions }: TimeCoordinate,
  name: string,
  meaning: string,
  labels: Int32Array | Float64Array | string[],
): Coordinate {
  const values = new MultiArrayImpl([labels.length], labels, Array.isArray(labels) ? 'string' : undefined);
  const attributes = [new Attribute('long_name', meaning)];
  return { name, dimensions, attributes, values, isLabel: true, isMissing: () => false };
}

function valueAtHour(time: TimeUnits, hour: number): number {
  const day = Math.floor(hour / 24);
  return time.valueAt(instantAt(day, (hour - day * 24) * MICROS_PER_HOUR));
}
