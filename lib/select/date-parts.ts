import { positionsWhere } from '../array/indexing/number-lists.js';
import { featureTypeOf } from '../cf/feature-type.js';
import { describeValue, invalidArgument, NetcdfError } from '../errors.js';
import type { LabelledArray } from '../labelled/labelled-array.js';
import { maskedTo } from '../labelled/masks.js';
import { hourOfStep, type Moments, momentsOf, type TimeCoordinate, timesAmong } from '../labelled/moments.js';
import { coordinateNamed } from '../observations/instances.js';
import type { Steps } from '../steps.js';
import { MONTH_NAMES, placeInCycle, yearOf } from '../time/periods.js';
import { type DatePart, variesTooMuch } from './selector.js';
import { DateSearch } from './times.js';

/** The values from one to another. If the second is less, they run on through the turn of the year, month or day. */
type Run = readonly [first: number, last: number];

const WHOLE: Readonly<Record<DatePart, Run>> = {
  year: [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY],
  season: [12, 11],
  month: [1, 12],
  day: [1, 31],
  hour: [0, 23],
};

const WANTED: Readonly<Record<DatePart, string>> = {
  year: 'a whole number',
  season: 'DJF, MAM, JJA, SON, or the first letters of other months in a row',
  month: 'a number from 1 to 12, or a name such as Jan',
  day: 'a day of the month from 1 to 31',
  hour: 'a whole number from 0 to 23',
};

const INITIALS = MONTH_NAMES.map((name) => name[0]).join('');

/** The times whose dates are selected from. They are those that a reduction groups by, or else a scalar. */
export function datesOf({ coordinates, parts }: LabelledArray, part: DatePart): TimeCoordinate {
  const times = coordinates.filter((each): each is TimeCoordinate => Boolean(each.time));
  const found = (parts.ragged && (coordinateNamed(times, 'time') as TimeCoordinate)) ?? timesAmong(times) ?? times[0];
  if (found) return found;
  throw new NetcdfError(
    'NOT_FOUND',
    `there is no coordinate "${part}", and no times that can be decoded to take it from`,
  );
}

/** Keeps the steps whose dates have a part that some text names, as `12,1,2` or `11..2` does. */
export function* byDatePart(
  subset: LabelledArray,
  lookup: { part: DatePart; text: string },
  warn: (message: string) => void,
): Steps<LabelledArray> {
  const dates = datesOf(subset, lookup.part);
  const { name, dimensions, values, time } = dates;
  const long = dimensions.filter((_, dim) => values.shape[dim] !== 1);
  if (long.length > 1 && !featureTypeOf(subset.parts.variable)) throw variesTooMuch(name, long);
  const positions = yield* positionsFor(name, yield* momentsOf(dates, time, warn), lookup, warn);
  if (long.length > 1) return yield* maskedTo(subset, dates, positions);
  return long.length === 0 ? subset : subset.take(long[0], positions);
}

function* positionsFor(
  name: string,
  moments: Moments,
  { part, text }: { part: DatePart; text: string },
  warn: (message: string) => void,
): Steps<Float64Array> {
  const runs = parseDatePart(part, text);
  const unseen = new Set(runs);
  let [lastHour, isWanted] = [Number.NaN, false];
  const positions = yield* positionsWhere(moments.middles.length, (n) => {
    const hour = hourOfStep(moments, n, part);
    if (Number.isNaN(hour)) return false;
    if (hour !== lastHour) {
      const value = partOf(hour, part, moments);
      const holding = runs.filter((run) => holds(run, value));
      for (const run of holding) unseen.delete(run);
      [lastHour, isWanted] = [hour, holding.length > 0];
    }
    return isWanted;
  });
  if (positions.length === 0)
    throw new NetcdfError(
      'INVALID_RANGE',
      `there is no ${name} in ${part} ${text}: it ${new DateSearch(moments).extent}`,
    );
  // One file of an archive seldom has all the months or hours that are asked for, but a year is named for itself.
  if (part === 'year' && unseen.size > 0)
    warn(`${name} has nothing in ${[...unseen].map((run) => [...new Set(run)].join('..')).join(', ')}`);
  return positions;
}

/** Reads a list of values and ranges of a part of the date. Seasons become runs of months. */
export function parseDatePart(part: DatePart, text: string): Run[] {
  return text.split(',').map((item): Run => {
    const ends = item.split('..').map((end) => end.trim());
    if (ends.length > 2) throw invalidArgument(`each range of ${part}`, 'two ends with ".." between them', item);
    const [low, high = low] = ends.map((end) => (end === '' && ends.length === 2 ? WHOLE[part] : runOf(part, end)));
    return part === 'year' && low[0] > high[1] ? [high[0], low[1]] : [low[0], high[1]];
  });
}

function runOf(part: DatePart, written: string): Run {
  const word = written.toLowerCase().replace('−', '-');
  const digits = part === 'hour' ? word.replace(/(:00){0,2} ?(z|utc|h)?$/, '') : word;
  const number = /^[-+]?\d{1,9}$/.test(digits) ? Number(digits) : Number.NaN;
  if (part !== 'season' && holds(WHOLE[part], number)) return [number, number];
  const months = part === 'month' || part === 'season' ? monthsNamed(word, part) : undefined;
  if (months) return months;
  throw new NetcdfError('INVALID_ARGUMENT', `${describeValue(written)} is no ${part}: give ${WANTED[part]}`);
}

/** A month by its name, or several by their first letters. Words such as winter depend on the hemisphere. */
function monthsNamed(word: string, part: DatePart): Run | undefined {
  const named = word.length >= 3 ? MONTH_NAMES.findIndex((name) => name.startsWith(word)) + 1 : 0;
  if (named > 0 && part === 'month') return [named, named];
  const first = word.length >= (part === 'month' ? 3 : 2) && word.length <= 12 ? INITIALS.repeat(2).indexOf(word) : -1;
  return first < 0 ? undefined : [first + 1, ((first + word.length - 1) % 12) + 1];
}

function holds([first, last]: Run, value: number): boolean {
  return first <= last ? value >= first && value <= last : value >= first || value <= last;
}

function partOf(hour: number, part: DatePart, { clock }: Moments): number {
  const { rules } = clock.time;
  if (part === 'year') return yearOf(hour, rules);
  return part === 'day'
    ? placeInCycle(hour, part, rules) % 100
    : placeInCycle(hour, part === 'hour' ? part : 'month', rules);
}
