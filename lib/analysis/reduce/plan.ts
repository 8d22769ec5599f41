import { featureTypeOf } from '../../cf/feature-type.js';
import { NetcdfError } from '../../errors.js';
import type { LabelledArray, SubsetDimension, SubsetParts } from '../../labelled/labelled-array.js';
import { type TimeCoordinate, timesAmong } from '../../labelled/moments.js';
import { asRagged, elementDimensionOf, paddedCoordinatesOf } from '../../observations/incomplete.js';
import type { Steps } from '../../steps.js';
import { type Grouping, type Periods, periodsOf } from '../periods/periods.js';
import { type Groups, groupsBy, inStoredOrder } from './groups.js';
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
    /** Set for a climatology, whose time has words of its own in `cell_methods`. */
    readonly climatology?: { readonly time: string; readonly periods: Periods };
  };
}

/** Finds the dimensions that some names stand for, and the groups of any periods. */
export function* planFor(subset: LabelledArray, over: readonly string[], grouping: Grouping): Steps<Plan> {
  const by = grouping.by ?? grouping.climatology;
  if (subset.parts.ragged) return yield* raggedPlan(subset, over, grouping, (name) => dimensionsFor(subset, name));
  const reduced = over.flatMap((name) => dimensionsFor(subset, name));
  const steps = by && timesAmong(subset.coordinates);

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
    return yield* planFor(yield* asRagged(subset, coordinate), names, grouping);
  }
  if (!by) return { source: subset, reduced };
  if (steps?.dimensions.length === 1)
    return { source: subset, reduced, grouped: yield* inPeriods(subset, steps, grouping) };
  throw new NetcdfError(
    'NOT_FOUND',
    `it has no dimension of times that can be decoded, so it cannot be grouped by ${by}`,
  );
}

/** What a reduction adds to `cell_methods`, given CF's word for its statistic. */
export function cellMethodsOf({ source, reduced, grouped }: Plan, method: string): string {
  const { time, periods } = grouped?.climatology ?? {};
  const names = source.dimensions
    .flatMap(({ name }) => (name === grouped?.name ? grouped.over : reduced.includes(name) ? name : []))
    .filter((name) => name !== time);
  const plain = names.length > 0 && `${names.map((name) => `${name}: `).join('')}${method}`;
  return [plain, time && periods?.cellMethods(time, method)].filter(Boolean).join(' ');
}

/** The dimensions that a name stands for: `lat` is both of a curvilinear grid's, and `time` stays within a station. */
export function dimensionsFor(subset: LabelledArray, name: string): readonly string[] {
  const coordinate = subset.findDimension(name) ? undefined : subset.findCoordinate(name);
  if (!coordinate) return [subset.dimensions[subset.dimOf(name)].name];
  const { axis, dimensions } = coordinate;
  const type = dimensions.length > 1 ? featureTypeOf(subset.parts.variable) : undefined;
  const isPlace = axis === 'latitude' || axis === 'longitude';
  if (isPlace ? type?.startsWith('trajectory') : type) return [elementDimensionOf(subset, coordinate)];
  return isPlace ? dimensions.slice(-2) : dimensions;
}

function* inPeriods(subset: LabelledArray, steps: TimeCoordinate, grouping: Grouping): Steps<Plan['grouped']> {
  const [name] = steps.dimensions;
  const periods = yield* periodsOf(subset, { ...steps, name }, grouping);
  const inOrder = yield* groupsBy([periods.keys]);
  const groups = grouping.climatology ? yield* inStoredOrder(inOrder, periods.keys.length) : inOrder;
  const { origin } = subset.dimensions[subset.dimOf(name)];
  const dimension = { name, origin, length: groups.firsts.length, indexAt: Number };
  const climatology = grouping.climatology && { time: name, periods };
  return { name, groups, dimension, coordinates: yield* periods.coordinates(groups), over: [name], climatology };
}
