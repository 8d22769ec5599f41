import { isNumeric, type TypedStorage } from '../../array/dtype.js';
import { describeValue, NetcdfError } from '../../errors.js';
import type { Steps } from '../../steps.js';
import { numbersOf, valuesOf } from '../reading.js';
import type { Coordinate } from '../subset.js';
import type { Instant, TimeUnits } from '../time/index.js';
import { Ruler } from './ruler.js';
import { nothingSelected, numberFor, textOf, type Wanted } from './selector.js';
import { Timeline, wantsNumbers } from './times.js';

/** How many labels an error lists. */
const LABELS_SHOWN = 8;

/** The positions that a selector picks along a coordinate of one dimension; there is at least one. */
export function* positionsAlong(coordinate: Coordinate, wanted: Wanted): Steps<number[]> {
  const { name, values, time } = coordinate;
  if (values.dtype === 'string') return labelPositions(name, (yield* valuesOf(values)) as string[], wanted);
  if (!isNumeric(values.dtype))
    throw new NetcdfError('TYPE_MISMATCH', `${name} holds ${values.dtype} values, which have no order`);
  const timeline = time && new Timeline(name, time, yield* instantsOf(coordinate, time));
  if (timeline && !wantsNumbers(wanted)) return timeline.positionsOf(wanted);
  const ruler = yield* rulerOf(coordinate);
  const extent = () =>
    `it ${ruler.extent}${timeline ? ` in ${time?.units}; give dates as text: it ${timeline.extent}` : ''}`;
  if ('each' in wanted) {
    return wanted.each.map((value) => {
      const position = nearestAlong(coordinate, ruler, numberFor(name, value));
      if (position === undefined) throw nothingSelected(name, { each: [value] }, extent());
      return position;
    });
  }
  const [low, high] = endsOf(name, wanted);
  const positions = ruler.between(low, high);
  if (positions.length === 0) throw nothingSelected(name, wanted, extent());
  const isGridLongitude = coordinate.axis === 'longitude' && ruler.isOrdered;
  return isGridLongitude && low !== undefined && high !== undefined
    ? ruler.acrossSeam(positions, low, high)
    : positions;
}

/** The ends of a range of numbers. */
export function endsOf(name: string, { low, high }: Exclude<Wanted, { each: unknown }>): (number | undefined)[] {
  return [low, high].map((end) => (end === undefined ? undefined : numberFor(name, end)));
}

/** Reads a numeric coordinate. */
export function* rulerOf({ values, axis }: Coordinate): Steps<Ruler> {
  return new Ruler(yield* numbersOf(values), axis === 'longitude');
}

/** The position of the nearest value, if it is near. A lone value has no step to judge by: a degree, or 5%, serves. */
export function nearestAlong({ axis }: Coordinate, ruler: Ruler, target: number): number | undefined {
  const inDegrees = axis === 'latitude' || axis === 'longitude';
  return ruler.nearest(target, inDegrees ? 1 : axis === 'time' ? 0 : Math.abs(target) * 0.05);
}

/** Reads and decodes a time coordinate; a missing time is `undefined`. */
export function* instantsOf(coordinate: Coordinate, time: TimeUnits): Steps<(Instant | undefined)[]> {
  const values = (yield* valuesOf(coordinate.values)) as TypedStorage;
  return Array.from<number | bigint, Instant | undefined>(values, (value) =>
    coordinate.isMissing(value) ? undefined : time.instantOf(value),
  );
}

/** Labels match exactly, but for padding. A range runs from one to the other, in stored order. */
function labelPositions(name: string, stored: readonly string[], wanted: Wanted): number[] {
  const plain = (label: string) => label.trim().normalize();
  const labels = stored.map(plain);
  const find = (label: string) => {
    const positions = labels.flatMap((each, n) => (each === plain(label) ? n : []));
    if (positions.length > 0) return positions;
    const shown = [...new Set(labels)]
      .slice(0, LABELS_SHOWN + 1)
      .map((each, n) => (n < LABELS_SHOWN ? describeValue(each) : '…'));
    throw new NetcdfError(
      'INVALID_RANGE',
      `there is no ${name} ${describeValue(label)}: it has ${shown.join(', ') || 'no values'}`,
    );
  };
  if ('each' in wanted) {
    // The command splits a list at its commas, and a label may hold one.
    const whole = labels.find(
      (label) => label.replace(/\s*,\s*/g, ',') === wanted.each.map(textOf).map(plain).join(','),
    );
    return whole === undefined ? wanted.each.map(textOf).flatMap(find) : find(whole);
  }
  const first = wanted.low === undefined ? 0 : find(textOf(wanted.low))[0];
  const last = wanted.high === undefined ? labels.length - 1 : (find(textOf(wanted.high)).at(-1) as number);
  return [...labels.keys()].slice(Math.min(first, last), Math.max(first, last) + 1);
}
