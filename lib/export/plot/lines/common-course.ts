import type { TimeUnits } from '../../../time/index.js';
import { instantAt, MICROS_PER_DAY } from '../../../time/instant.js';
import { coordinateAxis } from '../data/axes.js';
import { unitsOf } from '../data/labels.js';
import { type Axis, type Range, unionOf } from '../page/axis.js';
import type { Course } from './line-set.js';

/** Whether lines along two courses can share an axis. */
export function areAlike(a: Course, b: Course): boolean {
  const [first, second] = [a.coordinate, b.coordinate];
  if (a.isUpright !== b.isUpright) return false;
  if (!first || !second) return first === second && labelsOf(a) === labelsOf(b);
  if (first.time || second.time) return Boolean(first.time && second.time);
  return unitsOf(first) === unitsOf(second) && (first.axis ? first.axis === second.axis : first.name === second.name);
}

function labelsOf({ axis, positions }: Course): string {
  return JSON.stringify([axis.label, positions.values.size, axis.ticks(1000)]);
}

/** The axis that holds several courses that are alike. It counts as the first does. */
export function commonAxis(courses: readonly Course[]): Axis {
  const [{ axis, coordinate, isUpright }] = courses;
  if (!coordinate || courses.length === 1) return axis;
  const ends = courses.map((each) => [each.axis.start, each.axis.end].map(conversion(each, courses[0])));
  return coordinateAxis(coordinate, unionOf(ends.map(([start, end]) => [start, end])) as Range, isUpright);
}

/** Turns the positions of one course into those of another that is alike. */
export function conversion(from: Course, to: Course): (position: number) => number {
  const [source, target] = [from.coordinate?.time, to.coordinate?.time];
  const isSame = !source || !target || (source.units === target.units && source.calendar === target.calendar);
  return isSame ? (position) => position : (position) => convertedTime(position, source, target);
}

/** Where the calendars differ, a time keeps its year and how far into that year it is. */
function convertedTime(value: number, source: TimeUnits, target: TimeUnits): number {
  const instant = source.instantOf(value);
  if (!instant) return Number.NaN;
  if (source.calendar === target.calendar || (source.rules.isReal && target.rules.isReal))
    return target.valueAt(instant);
  const [year] = source.rules.dateOf(instant.day);
  const [from, to] = [source, target].map(({ rules }) => {
    const start = rules.dayNumber(year, 1, 1);
    return { start, length: rules.dayNumber(year + 1, 1, 1) - start };
  });
  const micros = (((instant.day - from.start) * MICROS_PER_DAY + instant.micros) * to.length) / from.length;
  return target.valueAt(instantAt(to.start, Math.round(micros)));
}
