import { concatenated, inSlices, numbersFrom, positionsWhere } from '../../array/indexing/number-lists.js';
import { numbersOf } from '../../array/read-steps.js';
import { NetcdfError } from '../../errors.js';
import { hourOfStep } from '../../labelled/moments.js';
import { DateSearch } from '../../select/times.js';
import type { Steps } from '../../steps.js';
import { placeText, yearOf } from '../../time/periods.js';
import { periodStartsOf } from '../periods/coverage.js';
import { placesOf } from '../periods/periods.js';
import { groupsBy } from '../reduce/groups.js';
import type { AnomalyOptions } from './options.js';
import type { Series } from './series.js';

/** Which steps of the base make each mean of a climatology, and which mean each step of a subset is compared with. */
export interface Matches {
  readonly count: number;
  /** NaN for a step that counts towards no mean that is needed. */
  readonly ofBase: Float64Array;
  /** `count` for a step that has no mean. */
  readonly ofSubset: Float64Array;
}

/** A year is whole if it has this share of the steps that the fullest has, as a February of 28 days does. */
const WHOLE = 0.96;
const LEAP_DAY = 229;
const MOST_LISTED = 8;

/** Matches steps that are in the same place of the cycle, at the same station and height. */
export function* matchesOf(own: Series, base: Series, options: AnomalyOptions): Steps<Matches> {
  const ownKeys = yield* keysOf(own, options);
  const baseKeys = base === own ? ownKeys : yield* keysOf(base, options);
  const years = options.years && (yield* baseYearsOf(base, options.years));
  const [ownLength, baseLength] = [ownKeys[0].length, baseKeys[0].length];
  const baseStart = base === own ? 0 : ownLength;
  const all: Float64Array[] = [];
  for (const [n, key] of ownKeys.entries()) all.push(base === own ? key : yield* concatenated([key, baseKeys[n]]));
  const { positions, numbers, firsts } = yield* groupsBy(all);

  // Equal keys stay in order, so a group that the subset needs starts with one of its steps.
  const kept = new Float64Array(firsts.length).fill(Number.NaN);
  const ofBase = new Float64Array(baseLength).fill(Number.NaN);
  let count = 0;
  yield* inSlices(positions.length, (start, end) => {
    for (let n = start; n < end; n++) {
      const [step, group] = [positions[n] - baseStart, numbers[n]];
      if (step < 0 || firsts[group] >= ownLength || Number.isNaN(years?.[step])) continue;
      if (Number.isNaN(kept[group])) kept[group] = count++;
      ofBase[step] = kept[group];
    }
  });
  const ofSubset = new Float64Array(ownLength).fill(count);
  yield* inSlices(positions.length, (start, end) => {
    for (let n = start; n < end; n++)
      if (positions[n] < ownLength && kept[numbers[n]] >= 0) ofSubset[positions[n]] = kept[numbers[n]];
  });
  const matches = { count, ofBase, ofSubset };
  yield* checkMatched(own, options, matches, ownKeys[ownKeys.length - 1]);
  if (years) yield* warnOfPartialYears(own, options, matches, years, baseKeys[baseKeys.length - 1]);
  return matches;
}

/** The station and the height of each step, where these vary with it, and last its place in the cycle. */
function* keysOf(timeline: Series, { cycle }: AnomalyOptions): Steps<Float64Array[]> {
  const { subset, steps, series, stations } = timeline;
  const keys: Float64Array[] = [];
  if (series && stations) keys.push(yield* numbersFrom(series.length, (n) => stations.indexAt(series[n])));
  if (steps.instanceDimension) {
    const heights = subset.coordinates.find(
      ({ axis, dimensions, instanceDimension }) =>
        axis === 'vertical' && !instanceDimension && `${dimensions}` === `${steps.dimensions}`,
    );
    if (!heights) throw new NetcdfError('UNSUPPORTED', 'its profiles have no heights by which to match their elements');
    keys.push(yield* numbersOf(heights.values));
  }
  return [...keys, yield* placesOf(timeline, cycle, yield* periodStartsOf(timeline, cycle))];
}

/** The year of each step, or NaN if it is no base year. */
function* baseYearsOf({ moments, steps }: Series, [first, last]: readonly number[]): Steps<Float64Array> {
  let isFound = false;
  const years = yield* numbersFrom(moments.middles.length, (n) => {
    const hour = hourOfStep(moments, n, 'year');
    const year = Number.isNaN(hour) ? hour : yearOf(hour, steps.time.rules);
    if (!(year >= first && year <= last)) return Number.NaN;
    isFound = true;
    return year;
  });
  if (isFound) return years;
  const found = `${steps.name} ${new DateSearch(moments).extent}`;
  throw new NetcdfError('INVALID_RANGE', `it has none of the base years ${first}..${last}: ${found}`);
}

function* checkMatched(
  { subset, stations }: Series,
  { cycle }: AnomalyOptions,
  matches: Matches,
  places: Float64Array,
): Steps {
  const { count, ofSubset } = matches;
  const unmatched = yield* positionsWhere(places.length, (n) => ofSubset[n] === count && !Number.isNaN(places[n]));
  if (count === 0 && unmatched.length === 0) throw new NetcdfError('INVALID_RANGE', 'none of its steps has a time');
  if (unmatched.length === 0) return;
  const where = `${placeText(places[unmatched[0]], cycle)}${stations ? ` at one ${stations.name}` : ''}`;
  if (count === 0)
    throw new NetcdfError('INVALID_RANGE', `the base has nothing for any of its steps, such as ${where}`);
  subset.warn(
    `the base has nothing for ${unmatched.length} of its steps, such as ${where}, so their anomalies are missing`,
  );
}

function* warnOfPartialYears(
  { subset }: Series,
  options: AnomalyOptions,
  { count, ofBase }: Matches,
  years: Float64Array,
  places: Float64Array,
): Steps {
  const { numbers, firsts } = yield* groupsBy([years, ofBase]);
  const sizes = new Float64Array(firsts.length);
  yield* inSlices(numbers.length, (start, end) => {
    for (let n = start; n < end; n++) sizes[numbers[n]]++;
  });
  const fullest = new Float64Array(count);
  const isYearly = (n: number) => options.cycle !== 'day' || places[firsts[n]] !== LEAP_DAY;
  yield* inSlices(firsts.length, (start, end) => {
    for (let n = start; n < end; n++)
      if (isYearly(n)) fullest[ofBase[firsts[n]]] = Math.max(fullest[ofBase[firsts[n]]], sizes[n]);
  });
  const needed = (yield* positionsWhere(count, (n) => fullest[n] > 0)).length;
  const wholeGroups = new Map<number, number>();
  yield* inSlices(firsts.length, (start, end) => {
    for (let n = start; n < end; n++) {
      const isWhole = isYearly(n) && isAlmost(sizes[n], fullest[ofBase[firsts[n]]]);
      wholeGroups.set(years[firsts[n]], (wholeGroups.get(years[firsts[n]]) ?? 0) + Number(isWhole));
    }
  });
  const [first, last] = options.years as readonly number[];
  const present = [...wholeGroups.keys()];
  const gaps = [first - 1, ...present].map((year, n) => [year + 1, (present[n] ?? last + 1) - 1]);
  const absent = needed > 0 ? gaps.filter(([from, to]) => from <= to).map((ends) => [...new Set(ends)].join('..')) : [];
  const partial = present.filter((year) => (wholeGroups.get(year) as number) < needed);
  const faults = [
    absent.length > 0 && `lacks ${listed(absent)}`,
    partial.length > 0 && `has only part of ${listed(partial)}`,
  ];
  if (faults.some(Boolean))
    subset.warn(`of the base years ${first}..${last}, it ${faults.filter(Boolean).join(', and ')}`);
}

/** Steps that come every few days fall into the same month once more in some years than in others. */
function isAlmost(steps: number, most: number): boolean {
  return steps >= WHOLE * most || (steps >= 4 && steps === most - 1);
}

function listed(items: readonly (number | string)[]): string {
  const more = items.length - MOST_LISTED;
  return `${items.slice(0, MOST_LISTED).join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
}
