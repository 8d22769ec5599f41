import { numbersFrom } from '../../array/indexing/number-lists.js';
import { featureTypeOf } from '../../cf/feature-type.js';
import { NetcdfError } from '../../errors.js';
import type { LabelledArray, SubsetDimension, SubsetParts } from '../../labelled/labelled-array.js';
import { asRagged, elementDimensionOf, paddedCoordinatesOf } from '../../observations/incomplete.js';
import type { Steps } from '../../steps.js';
import { type Groups, groupsBy } from './groups.js';
import { type PeriodName, periodCoordinate, periodStarts, type TimeCoordinate } from './periods.js';
import { raggedPlan } from './ragged-plan.js';

/** What a reduction does to the dimensions of a subset. */
export interface Plan {
  readonly source: LabelledArray;
  /** The dimensions that go. */
  readonly reduced: readonly string[];
  /** One whose elements fall into groups, and what takes its place. */
  readonly grouped?: Pick<SubsetParts, 'coordinates' | 'ragged'> & {
    readonly name: string;
    readonly groups: Groups;
    readonly dimension: SubsetDimension;
    /** What `cell_methods` names for it. */
    readonly over: readonly string[];
  };
}

/** Finds the dimensions that some names stand for, and the groups of any periods. */
export function* planFor(subset: LabelledArray, over: readonly string[], by: PeriodName | undefined): Steps<Plan> {
  if (subset.parts.ragged) return yield* raggedPlan(subset, over, by, (name) => dimensionsFor(subset, name));
  const reduced = over.flatMap((name) => dimensionsFor(subset, name));
  const times = subset.coordinates.filter(
    (each): each is TimeCoordinate => Boolean(each.time) && each.dimensions.length > 0,
  );
  const steps = by && (times.find(({ dimensions }) => dimensions.length === 1) ?? times[0]);

  // Where each feature has its own times or heights, the same position in two of them is not the same time or height.
  const changed = [...reduced, ...(steps ? [elementDimensionOf(subset, steps)] : [])];
  const unaligned = paddedCoordinatesOf(subset).filter((each) => {
    const isKept = !changed.includes(elementDimensionOf(subset, each));
    return each === steps || (isKept && each.dimensions.some((name) => changed.includes(name)));
  });
  if (unaligned.length > 0) {
    const deep = unaligned.find(({ dimensions }) => dimensions.length > 2);
    if (deep) throw new NetcdfError('UNSUPPORTED', `each profile has its own ${deep.name}, so reduce over that too`);
    const [coordinate] = unaligned;
    const inner = elementDimensionOf(subset, coordinate);
    const names = reduced.map((name) => (name === inner ? coordinate.name : name));
    return yield* planFor(yield* asRagged(subset, coordinate), names, by);
  }
  if (!by) return { source: subset, reduced };
  if (steps?.dimensions.length === 1) return { source: subset, reduced, grouped: yield* periodsOf(subset, steps, by) };
  throw new NetcdfError(
    'NOT_FOUND',
    `it has no dimension of times that can be decoded, so it cannot be grouped by ${by}`,
  );
}

/** The dimensions that a name stands for: `lat` is both of a curvilinear grid's, and `time` stays within a station. */
function dimensionsFor(subset: LabelledArray, name: string): readonly string[] {
  const coordinate = subset.findDimension(name) ? undefined : subset.findCoordinate(name);
  if (!coordinate) return [subset.dimensions[subset.dimOf(name)].name];
  const { axis, dimensions } = coordinate;
  const type = dimensions.length > 1 ? featureTypeOf(subset.parts.variable) : undefined;
  const isPlace = axis === 'latitude' || axis === 'longitude';
  if (isPlace ? type?.startsWith('trajectory') : type) return [elementDimensionOf(subset, coordinate)];
  return isPlace ? dimensions.slice(-2) : dimensions;
}

function* periodsOf(subset: LabelledArray, steps: TimeCoordinate, by: PeriodName): Steps<Plan['grouped']> {
  const [name] = steps.dimensions;
  const starts = yield* periodStarts(steps, by, (message) => subset.warn(message));
  const groups = yield* groupsBy([starts]);
  const { length } = groups.firsts;
  const periods = yield* periodCoordinate(steps, by, yield* numbersFrom(length, (n) => starts[groups.firsts[n]]));
  const { origin } = subset.dimensions[subset.dimOf(name)];
  const dimension = { name, origin, length, indexAt: Number };
  return { name, groups, dimension, coordinates: [{ ...periods, name }], over: [name] };
}
