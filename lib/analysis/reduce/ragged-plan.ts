import { numbersFrom } from '../../array/indexing/number-lists.js';
import { numbersOf } from '../../array/read-steps.js';
import { NetcdfError } from '../../errors.js';
import type { Coordinate, LabelledArray, Ragged } from '../../labelled/labelled-array.js';
import type { TimeCoordinate } from '../../labelled/moments.js';
import { coordinateNamed, instanceLevelsOf, instancesOf } from '../../observations/instances.js';
import { ancestorsOf, ownersAlong, withInstanceCoordinates } from '../../observations/ragged.js';
import type { Steps } from '../../steps.js';
import type { PeriodName } from '../periods/options.js';
import { type Grouping, type Periods, periodsOf } from '../periods/periods.js';
import { seriesOfSteps } from '../periods/spans.js';
import { type Groups, groupsBy, inStoredOrder } from './groups.js';
import type { Plan } from './plan.js';

/** What the elements of a group share: the value of a coordinate, or the period of a time. */
interface Key {
  readonly coordinate: Coordinate;
  readonly values: Float64Array;
  readonly periods?: Periods;
}

/**
 * Plans a reduction of a ragged subset as if it had a dimension for each level: its stations, their times and, for
 * profiles, their heights. A level that stays groups the elements. It does so by instance while every level above it
 * stays too, and otherwise by its time or height. The name of the ragged dimension itself stands for all the levels.
 * @param dimensionsFor - the ordinary dimensions that any other name stands for
 */
export function* raggedPlan(
  subset: LabelledArray,
  over: readonly string[],
  grouping: Grouping,
  dimensionsFor: (name: string) => readonly string[],
): Steps<Plan> {
  const by = grouping.by ?? grouping.climatology;
  const levels = new Levels(subset);
  const { names, samples } = levels;
  const gone = over.flatMap((name) => levels.namedBy(name) ?? dimensionsFor(name));
  const reduced = gone.filter((name) => !names.includes(name));
  const steps = by && levels.timesFor(by);
  const ofSteps = steps && levels.of(steps);
  const changed = names.filter((level) => gone.includes(level) || level === ofSteps);
  if (changed.length === 0) return { source: subset, reduced };

  const intact = names.indexOf(changed[0]);
  const periods = steps && (yield* periodsOf(subset, steps, grouping, yield* seriesOfSteps(subset, steps)));
  const keys: Key[] = [];
  for (const level of names.slice(intact)) {
    if (periods && level === ofSteps) keys.push({ coordinate: steps, periods, values: periods.keys });
    else if (!gone.includes(level)) keys.push(yield* valueKey(levels.axisOf(level), level));
  }
  if (intact === 0 && keys.length === 0) return { source: subset, reduced: [...reduced, samples] };
  const methods = changed.map((level) =>
    level === names[0] && level !== ofSteps ? level : (levels.axisOf(level)?.name ?? level),
  );
  const result = yield* grouped(subset, names.length - intact, keys);
  const climatology = grouping.climatology &&
    periods && { time: levels.axisOf(levels.of(steps))?.name ?? steps.name, periods };
  return { source: subset, reduced, grouped: { name: samples, over: methods, climatology, ...result } };
}

/** The levels of a ragged subset, each known by the name of its dimension, and the coordinates at each. */
class Levels {
  /** The innermost, which is the subset's own ragged dimension. */
  readonly samples: string;
  /** Outermost first. */
  readonly names: readonly string[];
  readonly #coordinates: readonly Coordinate[];

  constructor(subset: LabelledArray) {
    [this.samples] = (subset.parts.ragged as Ragged).owners.dimensions;
    this.names = [this.samples, ...instanceLevelsOf(subset).map(({ dimensions }) => dimensions[0].name)].reverse();
    this.#coordinates = subset.coordinates.filter(({ dimensions }) => `${dimensions}` === this.samples);
  }

  of(coordinate: Coordinate): string {
    return coordinate.instanceDimension ?? this.samples;
  }

  /** The levels that a name stands for; none if it is that of an ordinary dimension. */
  namedBy(name: string): readonly string[] | undefined {
    const coordinate = coordinateNamed(this.#coordinates, name);
    if (coordinate) return [this.of(coordinate)];
    return name === this.samples ? this.names : this.names.includes(name) ? [name] : undefined;
  }

  timesFor(by: PeriodName): TimeCoordinate {
    const times = this.#coordinates.filter(({ time }) => time);
    const found = coordinateNamed(times, 'time') as TimeCoordinate | undefined;
    if (found) return found;
    throw new NetcdfError('NOT_FOUND', `it has no times that can be decoded, so it cannot be grouped by ${by}`);
  }

  /** What the elements of a level run along: time, unless they are those of a profile, which has a time of its own. */
  axisOf(level: string): Coordinate | undefined {
    const own = this.#coordinates.filter((each) => this.of(each) === level);
    const [time, height] = ['time', 'vertical'].map((axis) => own.find((each) => each.axis === axis));
    const isProfile = level === this.samples && this.#coordinates.some((each) => each.instanceDimension && each.time);
    return isProfile ? (height ?? time) : (time ?? height);
  }
}

function* valueKey(coordinate: Coordinate | undefined, level: string): Steps<Key> {
  if (coordinate) return { coordinate, values: yield* numbersOf(coordinate.values) };
  throw new NetcdfError(
    'UNSUPPORTED',
    `"${level}" has no time or height by which to match its elements, so reduce over it too`,
  );
}

/**
 * Groups the elements by their instances and their keys, and describes the groups.
 * @param height - how many levels up the instances are that stay; there may be none
 */
function* grouped(
  subset: LabelledArray,
  height: number,
  keys: readonly Key[],
): Steps<Omit<NonNullable<Plan['grouped']>, 'name' | 'over'>> {
  const [samples] = (subset.parts.ragged as Ragged).owners.dimensions;
  const instances = instanceLevelsOf(subset).at(height - 1);
  const ancestors = instances && (yield* ancestorsOf(subset, height));
  const all = [...(ancestors ? [ancestors] : []), ...keys.map(({ values }) => values)];
  const groups = yield* inStoredOrder(yield* groupsBy(all), all[0].length);
  const owners = ancestors && (yield* ofGroups(ancestors, groups));
  if (instances && owners && keys.length === 0) {
    const { dimensions, coordinates, parts } = instances.take(instances.dimensions[0].name, owners);
    return {
      groups,
      dimension: dimensions[0],
      coordinates: coordinates.filter((each) => !each.isIndex || each.instanceDimension),
      ragged: parts.ragged,
    };
  }
  const isSeries = !instances && keys.length === 1;
  const isKeyed = keys.some(({ coordinate }) => coordinate.name === samples);
  const name = isSeries ? keys[0].coordinate.name : isKeyed && !instances ? 'group' : samples;
  const dimension = { name, length: groups.firsts.length, indexAt: Number };
  const coordinates: Coordinate[] = [];
  for (const key of keys) {
    const [own, ...labels] = yield* keyCoordinates(subset, key, groups);
    coordinates.push(
      { ...own, dimensions: [name], instanceDimension: undefined, isLabel: !isSeries, isComputed: true },
      ...labels.map((label) => ({ ...label, dimensions: [name] })),
    );
  }
  const frame = instancesOf(subset, dimension, coordinates);
  const ragged = instances && owners && { instances, owners: ownersAlong(name, owners) };
  const whole = yield* withInstanceCoordinates(frame.with({ ragged }));
  return { groups, dimension, coordinates: whole.coordinates, ragged: whole.parts.ragged };
}

function* keyCoordinates(
  subset: LabelledArray,
  { coordinate, periods }: Key,
  groups: Groups,
): Steps<readonly Coordinate[]> {
  if (periods) return yield* periods.coordinates(groups);
  const alone = subset.with({ coordinates: [coordinate] });
  return alone.take(coordinate.dimensions[0], groups.firsts).coordinates;
}

function ofGroups(key: Float64Array, { firsts }: Groups): Steps<Float64Array> {
  return numbersFrom(firsts.length, (n) => key[firsts[n]]);
}
