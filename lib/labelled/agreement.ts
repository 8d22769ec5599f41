import { isNumeric } from '../array/dtype.js';
import { inSlices } from '../array/indexing/number-lists.js';
import { numbersOf, valuesOf } from '../array/read-steps.js';
import { describeValue } from '../errors.js';
import type { Steps } from '../steps.js';
import { MICROS_PER_DAY, MICROS_PER_SECOND } from '../time/instant.js';
import type { TimeUnits } from '../time/time-units.js';
import type { Coordinate, SubsetDimension } from './labelled-array.js';

/** Values agree within a few roundings to float32, unless that is more than this part of their spacing. */
const TOLERANCE = { ofSize: 1e-6, ofSpacing: 0.01 };

/** Whether two dimensions take the same indexes of one dimension of a file. */
export function* areSameCut(a: SubsetDimension, b: SubsetDimension): Steps<boolean> {
  if (a === b) return true;
  if (!a.origin || a.origin !== b.origin || a.length !== b.length) return false;
  return (yield* firstWhere(a.length, (n) => a.indexAt(n) !== b.indexAt(n))) < 0;
}

/**
 * How two coordinates differ, as in "one has 10 where the other has 10.5", if they do. Times are compared as moments,
 * whatever their units, and the periods of a reduction by their dates, whatever their calendars.
 */
export function* differenceOf(a: Coordinate, b: Coordinate): Steps<string | undefined> {
  if (a.values === b.values) return undefined;
  if (`${a.values.shape}` !== `${b.values.shape}`)
    return `one has ${a.values.shape.join(' x ') || 1} values and the other ${b.values.shape.join(' x ') || 1}`;
  const areNumbers = isNumeric(a.values.dtype) && isNumeric(b.values.dtype);
  if (!areNumbers) {
    const [first, second] = [yield* valuesOf(a.values), yield* valuesOf(b.values)];
    const at = yield* firstWhere(first.length, (n) => first[n] !== second[n]);
    return at < 0 ? undefined : contrast(describeValue(first[at]), describeValue(second[at]));
  }
  const [first, second] = [yield* numbersOf(a.values), yield* numbersOf(b.values)];
  if (a.time && b.time) {
    // Models of different calendars share their months and years, though not their days.
    const byDate = a.isComputed && b.isComputed && a.time.calendar !== b.time.calendar;
    return yield* (byDate ? differenceOfDates : differenceOfTimes)(a.time, first, b.time, second);
  }
  const tolerance = yield* toleranceFor(first, Math.max(1, ...a.values.shape));
  const differs = (n: number) => !(Math.abs(first[n] - second[n]) <= tolerance || Object.is(first[n], second[n]));
  const at = yield* firstWhere(first.length, differs);
  return at < 0 ? undefined : contrast(...[first, second].map((values) => `${Number(values[at].toPrecision(9))}`));
}

function contrast(...[first, second]: (string | undefined)[]): string {
  return `one has ${first ?? 'no value'} where the other has ${second ?? 'no value'}`;
}

function* differenceOfDates(a: TimeUnits, first: Float64Array, b: TimeUnits, second: Float64Array) {
  const at = yield* firstWhere(first.length, (n) => a.format(first[n]) !== b.format(second[n]));
  return at < 0 ? undefined : contrast(a.format(first[at]), b.format(second[at]));
}

function* differenceOfTimes(a: TimeUnits, first: Float64Array, b: TimeUnits, second: Float64Array) {
  const shareDays = a.calendar === b.calendar || (a.rules.isReal && b.rules.isReal);
  if (!shareDays) return `one is in the ${a.calendar} calendar and the other in the ${b.calendar}`;
  const shareUnits = a.units === b.units && a.calendar === b.calendar;
  const at = yield* firstWhere(first.length, (n) => {
    if (shareUnits && first[n] === second[n]) return false;
    const [x, y] = [a.instantOf(first[n]), b.instantOf(second[n])];
    if (!x || !y) return x !== y;
    return Math.abs((x.day - y.day) * MICROS_PER_DAY + x.micros - y.micros) > MICROS_PER_SECOND / 1000;
  });
  return at < 0 ? undefined : contrast(a.format(first[at]), b.format(second[at]));
}

function* toleranceFor(values: Float64Array, length: number): Steps<number> {
  let [least, most] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  yield* inSlices(values.length, (start, end) => {
    for (let n = start; n < end; n++) {
      if (values[n] < least) least = values[n];
      if (values[n] > most) most = values[n];
    }
  });
  const ofSize = TOLERANCE.ofSize * Math.max(Math.abs(least), Math.abs(most));
  return most > least ? Math.min(ofSize, (TOLERANCE.ofSpacing * (most - least)) / length) : ofSize;
}

/** The first position at which a test holds, or -1. */
function* firstWhere(length: number, holds: (position: number) => boolean): Steps<number> {
  let found = -1;
  yield* inSlices(length, (start, end) => {
    for (let n = start; n < end && found < 0; n++) if (holds(n)) found = n;
  });
  return found;
}
