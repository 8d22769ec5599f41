import { inSlices, numbersFrom, positionsWhere } from '../../array/indexing/number-lists.js';
import { advice, NetcdfError } from '../../errors.js';
import type { Coordinate, LabelledArray } from '../../labelled/labelled-array.js';
import type { TimeCoordinate } from '../../labelled/moments.js';
import type { Steps } from '../../steps.js';
import { fieldsOf, isoText } from '../../time/instant.js';
import { type CycleName, type PeriodName, placeInCycle } from '../../time/periods.js';
import { climatologyCoordinates, coverageCoordinate, type Extents, periodCoordinate } from './coordinates.js';
import { coverageOf, periodStartsOf } from './coverage.js';
import type { PeriodOptions } from './options.js';
import { type Timeline, timelineOf } from './spans.js';

/** How steps are to be grouped, and for which statistic. */
export type Grouping = PeriodOptions & { readonly statistic: string };

/** How steps fall into groups: those that are kept, the group of each, and one step of each group. */
interface Groups {
  readonly positions: Float64Array;
  readonly numbers: Float64Array;
  readonly firsts: Float64Array;
}

/** How a reduction's steps fall into periods, and what describes the result. */
export interface Periods {
  /** For each step, a number that its period shares, in the order of the result; NaN for one that is left out. */
  readonly keys: Float64Array;
  /** The time of each group of steps, and then any labels, all along the dimensions of the steps. */
  coordinates(groups: Groups): Steps<Coordinate[]>;
  /** What `cell_methods` says of a method that gives a climatology. */
  cellMethods(name: string, method: string): string;
}

/** Over all the values, each of these gives what it gives within each year and then over the years. */
const SEPARABLE = ['mean', 'sum', 'minimum', 'maximum'];

/**
 * Puts each step into its period, or for a climatology, into its place in the day or the year.
 * @param series - in a ragged array, the station or other instance of each step
 */
export function* periodsOf(
  subset: LabelledArray,
  steps: TimeCoordinate,
  options: Grouping,
  series?: Float64Array,
): Steps<Periods> {
  const { by, climatology, minCoverage } = options;
  const period = (by ?? climatology) as PeriodName;
  const timeline = yield* timelineOf(subset, steps, series);
  const all = yield* periodStartsOf(timeline, period);
  const shares = minCoverage === undefined ? undefined : yield* coverageOf(timeline, period, all);
  if (!shares && by && (by === 'season' || options.statistic === 'sum')) yield* warnOfPartial(timeline, by, all);
  const starts = shares && minCoverage ? yield* withoutPartial(period, all, shares, minCoverage) : all;
  return {
    keys: climatology ? yield* placesOf(timeline, climatology, starts) : starts,
    *coordinates(groups) {
      const extents = yield* extentsOf(starts, groups);
      const coordinates = climatology
        ? yield* climatologyCoordinates(steps, climatology, extents)
        : [yield* periodCoordinate(steps, period, extents)];
      if (shares) coordinates.push(coverageCoordinate(steps, yield* leastOf(shares, groups)));
      return coordinates.filter((each, n) => n === 0 || !isTaken(subset, each));
    },
    cellMethods(name, method) {
      const turns = climatology === 'hour' ? 'days' : 'years';
      if (SEPARABLE.includes(method)) return `${name}: ${method} within ${turns} ${name}: ${method} over ${turns}`;
      return `${name}: ${method} (of each ${climatology}'s values in all ${turns})`;
    },
  };
}

/** For each step, its place in a cycle, given the start of its period. */
export function placesOf({ steps }: Timeline, cycle: CycleName, starts: Float64Array): Steps<Float64Array> {
  let place = Number.NaN;
  return numbersFrom(starts.length, (n) => {
    if (Number.isNaN(starts[n])) return Number.NaN;
    if (starts[n] !== starts[n - 1]) place = placeInCycle(starts[n], cycle, steps.time.rules);
    return place;
  });
}

/** A label gives way to the variable itself, and to a dimension or coordinate that stays. */
function isTaken(subset: LabelledArray, { name, dimensions }: Coordinate): boolean {
  const stays = (other: Coordinate) => other.name === name && !other.dimensions.includes(dimensions[0]);
  return subset.name === name || subset.findDimension(name) !== undefined || subset.coordinates.some(stays);
}

function* withoutPartial(period: PeriodName, starts: Float64Array, shares: Float64Array, least: number) {
  let most = 0;
  const kept = yield* numbersFrom(starts.length, (n) => {
    if (shares[n] > most) most = shares[n];
    return shares[n] >= least ? starts[n] : Number.NaN;
  });
  if (most >= least) return kept;
  const found = most > 0 ? `the most that is covered of any is ${most}` : 'the lengths of its steps are not known';
  throw new NetcdfError('INVALID_RANGE', `its steps cover no ${period} to a share of ${least}: ${found}`);
}

/** Nearly every series starts and ends inside a winter, and a total of part of a month looks like a dry month. */
function* warnOfPartial(timeline: Timeline, period: PeriodName, starts: Float64Array): Steps {
  const { subset, moments } = timeline;
  if (starts.length < 2) return;
  const shares = yield* coverageOf(timeline, period, starts);
  const partial = yield* positionsWhere(shares.length, (n) => shares[n] < 1);
  if (partial.length === 0 || (period !== 'season' && !shares.includes(1))) return;
  const { clock } = moments;
  const date = isoText(fieldsOf(clock.instantOf(clock.countAtHour(starts[partial[0]])), clock.time.rules));
  const share = `${Math.floor(shares[partial[0]] * 100)}% of the one from ${period === 'hour' ? date : date.split('T')[0]}`;
  const remedy = advice('set {minCoverage} to 1 to drop such periods, or to 0 to keep them and see the shares');
  subset.warn(`its steps do not cover every ${period} whole, and only ${share}${remedy}`);
}

function* extentsOf(starts: Float64Array, groups: Groups): Steps<Extents> {
  return { firsts: yield* leastOf(starts, groups), lasts: yield* pickedOf(starts, groups, Math.max) };
}

function leastOf(values: Float64Array, groups: Groups): Steps<Float64Array> {
  return pickedOf(values, groups, Math.min);
}

function* pickedOf(values: Float64Array, { positions, numbers, firsts }: Groups, pick: typeof Math.min) {
  const picked = yield* numbersFrom(firsts.length, (n) => values[firsts[n]]);
  yield* inSlices(positions.length, (start, end) => {
    for (let n = start; n < end; n++) picked[numbers[n]] = pick(picked[numbers[n]], values[positions[n]]);
  });
  return picked;
}
