import { isNumeric } from '../../array/dtype.js';
import { numbersFrom } from '../../array/indexing/number-lists.js';
import { featureTypeOf } from '../../cf/feature-type.js';
import { inContext, invalidArgument, NetcdfError } from '../../errors.js';
import type { LabelledArray, Statistic, SubsetParts } from '../../labelled/labelled-array.js';
import { maskedArray, type Spanning } from '../../labelled/masked-array.js';
import { asRagged, elementDimensionOf, paddedCoordinatesOf } from '../../observations/incomplete.js';
import { instanceLevelsOf } from '../../observations/instances.js';
import { checkOptions } from '../../options.js';
import { pause, type Steps } from '../../steps.js';
import { attributesOf, withoutCoordinates } from './attributes.js';
import { groupsBy, type Role } from './groups.js';
import { TOTALS } from './pass.js';
import { PERIODS, type PeriodName, periodCoordinate, periodStarts, type TimeCoordinate } from './periods.js';
import type { Plan } from './plan.js';
import { raggedPlan } from './ragged-plan.js';
import { reducedArray } from './reduced-array.js';

/** The statistics that a reduction can work out. */
export const STATISTICS = Object.keys(TOTALS) as Statistic[];

/** What a reduction runs over. */
export interface ReduceOptions {
  /** Dimensions, or coordinates or axes that stand for theirs. By default all; with `by`, none but time. */
  readonly over?: string | readonly string[];
  /** Keeps the time dimension, with a step for each calendar day, month or year that has values. */
  readonly by?: PeriodName;
}

/** Describes a reduction. It reads the coordinates that it groups by, and nothing else. */
export function* reduceParts(subset: LabelledArray, statistic: Statistic, options: ReduceOptions): Steps<SubsetParts> {
  try {
    checkRequest(subset, statistic, options);
    const all = [subset, ...instanceLevelsOf(subset)].flatMap(({ dimensions }) => dimensions.map(({ name }) => name));
    const { by, over = by ? [] : all } = options;
    const plan = yield* planFor(subset, [over].flat(), by);
    yield* pause();
    return partsOf(plan, statistic);
  } catch (error) {
    throw inContext(error, subset.errorContext);
  }
}

function checkRequest(subset: LabelledArray, statistic: Statistic, options: ReduceOptions): void {
  checkOptions(options, ['over', 'by']);
  if (!STATISTICS.includes(statistic))
    throw invalidArgument('the statistic', `one of ${STATISTICS.join(', ')}`, statistic);
  if (options.by !== undefined && !PERIODS.includes(options.by))
    throw invalidArgument('by', `one of ${PERIODS.join(', ')}`, options.by);
  if (!isNumeric(subset.dtype))
    throw new NetcdfError('TYPE_MISMATCH', `only numbers can be reduced, not ${subset.dtype}`);
}

function* planFor(subset: LabelledArray, over: readonly string[], by: PeriodName | undefined): Steps<Plan> {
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

function partsOf({ source, reduced, grouped }: Plan, statistic: Statistic): SubsetParts {
  const roles = source.dimensions.map(
    ({ name }): Role => (name === grouped?.name ? grouped.groups.numbers : reduced.includes(name) ? 'reduced' : 'kept'),
  );
  const changed = source.dimensions.filter((_, dim) => roles[dim] !== 'kept').map(({ name }) => name);
  const isUnchanged = ({ dimensions }: Spanning) => !dimensions.some((name) => changed.includes(name));
  const { parts, mask } = grouped ? source.take(grouped.name, grouped.groups.positions) : source;
  const { masks, ragged, variable } = source.parts;
  const over = changed.flatMap((name) => (name === grouped?.name ? grouped.over : name));
  const coordinates = [...(grouped?.coordinates ?? []), ...source.coordinates.filter(isUnchanged)];
  const gone = source.coordinates.map(({ name }) => name).filter((name) => !coordinates.some((it) => it.name === name));
  return {
    name: source.name,
    attributes: withoutCoordinates(attributesOf(source, statistic, over), gone),
    values: reducedArray(mask ? maskedArray(parts.values, mask, 0) : parts.values, statistic, roles),
    dimensions: source.dimensions.flatMap((dimension, dim) =>
      dimension.name === grouped?.name ? grouped.dimension : roles[dim] === 'kept' ? dimension : [],
    ),
    coordinates,
    masks: masks?.filter(isUnchanged),
    ragged: ragged && isUnchanged(ragged.owners) ? ragged : grouped?.ragged,
    time: ['mean', 'min', 'max'].includes(statistic) ? source.time : undefined,
    variable,
    reducedFrom: source,
    statistic,
    isMissing: Number.isNaN,
  };
}
