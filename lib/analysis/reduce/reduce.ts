import { isNumeric } from '../../array/dtype.js';
import { MultiArrayImpl } from '../../array/index.js';
import { inContext, NetcdfError } from '../../errors.js';
import { computedParts, stagesOf } from '../../labelled/computed.js';
import type { Coordinate, LabelledArray, Statistic, SubsetParts } from '../../labelled/labelled-array.js';
import { maskedArray, type Spanning } from '../../labelled/masked-array.js';
import { Attribute } from '../../model/attribute.js';
import { instanceLevelsOf } from '../../observations/instances.js';
import { checkOptions } from '../../options.js';
import { pause, type Steps } from '../../steps.js';
import { checkPeriodOptions, isPeriodic } from '../periods/options.js';
import { placeNamesOf, type RegionsOnGrid, regionsOn } from '../regions/on-grid.js';
import { parseRegions } from '../regions/options.js';
import { attributesOf, keepsDates, withoutCoordinates } from './attributes.js';
import { Factor } from './factor.js';
import type { Role } from './groups.js';
import { resultAxesOf } from './input.js';
import { flagsOf, parseStatistic, parseWeights, REDUCE_OPTIONS, type ReduceOptions } from './options.js';
import { cellMethodsOf, type Plan, planFor } from './plan.js';
import { reducedArray } from './reduced-array.js';
import { asValuesOf, type Weighting, weightingOf } from './weights.js';

const REGION = 'region';
/** What a percentile may hold after several other steps, which have windows and means of their own in memory. */
const BYTES_IN_A_CHAIN = 112 * 2 ** 20;
/** Attributes that tie values to a grid, or to features. */
const OF_PLACES = /^(grid_mapping|cell_measures|mesh|location|location_index_set|geometry|GRIB_.*)$/;

/** A reduction whose coordinates have been read. */
interface Planned {
  readonly plan: Plan;
  readonly statistic: Statistic;
  /** The source, with only the elements that fall into a group, in the order of the groups' numbers. */
  readonly taken: LabelledArray;
  /** Along the dimensions of the plan's source. */
  readonly weights: readonly Weighting[];
  readonly regions?: RegionsOnGrid;
}

/** Describes a reduction. It reads the coordinates that it groups by, weighs by or lays regions on, and no values. */
export function* reduceParts(subset: LabelledArray, given: Statistic, options: ReduceOptions): Steps<SubsetParts> {
  try {
    const statistic = parseStatistic(given);
    checkRequest(subset, options);
    const planned = yield* plannedFor(subset, statistic, options);
    yield* pause();
    const variables = parseWeights(options.weights).filter((each) => typeof each !== 'string');
    return computedParts([planned.plan.source, ...variables], flagsOf(statistic, options), partsOf(planned));
  } catch (error) {
    throw inContext(error, subset.errorContext);
  }
}

function checkRequest(subset: LabelledArray, options: ReduceOptions): void {
  checkOptions(options, REDUCE_OPTIONS);
  checkPeriodOptions(options);
  if (!isNumeric(subset.dtype))
    throw new NetcdfError('TYPE_MISMATCH', `only numbers can be reduced, not ${subset.dtype}`);
}

function* plannedFor(subset: LabelledArray, statistic: Statistic, options: ReduceOptions): Steps<Planned> {
  const regions = options.regions === undefined ? undefined : parseRegions(options.regions);
  const all = [subset, ...instanceLevelsOf(subset)].flatMap(({ dimensions }) => dimensions.map(({ name }) => name));
  const { over = isPeriodic(options) || regions ? [] : all } = options;
  const names = [over, regions ? yield* placeNamesOf(subset) : []].flat();
  const planOf = (array: LabelledArray) => planFor(array, names, { ...options, statistic });
  const plan = yield* planOf(subset);
  const { source, grouped } = plan;

  const weights: Weighting[] = [];
  for (const weight of parseWeights(options.weights)) {
    const weighting = yield* weightingOf(subset, weight);
    const factors: Spanning[] = [];
    for (const factor of weighting.factors) {
      // Where a plan has made padded observations ragged, it does the same to their weights.
      const values = source === subset ? undefined : (yield* planOf(asValuesOf(subset, factor))).source;
      factors.push(values ? { values, dimensions: values.dimensions.map(({ name }) => name) } : factor);
    }
    weights.push({ ...weighting, factors });
  }
  const taken = grouped ? source.take(grouped.name, grouped.groups.positions) : source;
  return { plan, statistic, taken, weights, regions: regions && (yield* regionsOn(taken, regions)) };
}

function partsOf(planned: Planned): Pick<SubsetParts, 'values'> & Partial<SubsetParts> {
  const { plan, statistic, taken, regions } = planned;
  const { source, reduced, grouped } = plan;
  const names = source.dimensions.map(({ name }) => name);
  const roleOf = (name: string): Role => {
    if (name === grouped?.name) return grouped.groups.numbers;
    return reduced.includes(name) || regions?.dimensions.includes(name) ? 'reduced' : 'kept';
  };
  const roles = names.map(roleOf);
  const onSource = regions && { coverage: regions.coverage, dims: regions.dimensions.map((it) => names.indexOf(it)) };
  const dimensions = resultAxesOf(taken.shape, roles, onSource).map(({ dim, length, groups }) => {
    if (dim === undefined) return { name: REGION, length, indexAt: Number };
    return groups && grouped ? grouped.dimension : source.dimensions[dim];
  });
  const isUnchanged = (spanning: Spanning) => spanning.dimensions.every((name) => roleOf(name) === 'kept');
  const kept = [...(grouped?.coordinates ?? []), ...source.coordinates.filter(isUnchanged)];
  const coordinates = regions ? withRegions(kept, regions) : kept;
  if (dimensions.filter(({ name }) => name === REGION).length > 1)
    throw new NetcdfError('ALREADY_EXISTS', `it has a dimension "${REGION}" already`);
  const { mask, parts } = taken;
  const { masks, ragged } = source.parts;
  const limits = stagesOf(source).length > 1 ? { bytes: BYTES_IN_A_CHAIN } : {};
  const extras = { weights: factorsOf(planned, names), regions: onSource, limits };
  return {
    attributes: attributesFor(planned, coordinates),
    values: reducedArray(mask ? maskedArray(parts.values, mask, 0) : parts.values, statistic, roles, extras),
    dimensions,
    coordinates,
    masks: masks?.filter(isUnchanged),
    ragged: ragged && isUnchanged(ragged.owners) ? ragged : grouped?.ragged,
    time: keepsDates(statistic) ? source.time : undefined,
    statistic,
  };
}

function factorsOf({ plan: { grouped }, weights }: Planned, names: readonly string[]): Factor[] {
  return weights.flatMap(({ name, factors }) =>
    factors.map(({ values, dimensions }) => {
      const dims = dimensions.map((each) => names.indexOf(each));
      const factor = new Factor(`"${name}"`, values, dims);
      return grouped ? factor.take(names.indexOf(grouped.name), grouped.groups.positions) : factor;
    }),
  );
}

function withRegions(coordinates: readonly Coordinate[], { labels }: RegionsOnGrid): Coordinate[] {
  const own: Coordinate = {
    name: REGION,
    dimensions: [REGION],
    attributes: [new Attribute('long_name', 'name of the region')],
    values: new MultiArrayImpl([labels.length], [...labels], 'string'),
    isMissing: () => false,
  };
  const others = coordinates.filter(({ name }) => name !== REGION);
  const auxiliary = others.findIndex(({ name, dimensions }) => `${dimensions}` !== name);
  return others.toSpliced(auxiliary < 0 ? others.length : auxiliary, 0, own);
}

function attributesFor({ plan, statistic, weights, regions }: Planned, left: readonly Coordinate[]): Attribute[] {
  const { source } = plan;
  const methods = (word: string) => (regions ? methodsWithRegions(plan, regions, word) : cellMethodsOf(plan, word));
  const attributes = attributesOf(source, statistic, { methods, weights });
  const gone = source.coordinates.map(({ name }) => name).filter((name) => !left.some((each) => each.name === name));
  return withoutCoordinates(attributes, gone).filter(({ name }) => !(regions && OF_PLACES.test(name)));
}

/** CF's `area` stands for the dimensions of the places. */
function methodsWithRegions(plan: Plan, { dimensions }: RegionsOnGrid, word: string): string {
  const { source, reduced, grouped } = plan;
  const levels = instanceLevelsOf(source).map((level) => level.dimensions[0].name);
  const others = cellMethodsOf(
    {
      source,
      reduced: reduced.filter((name) => !dimensions.includes(name)),
      grouped: grouped && { ...grouped, over: grouped.over.filter((name) => !levels.includes(name)) },
    },
    word,
  );
  return grouped?.climatology ? `area: ${word} ${others}` : `area: ${others || word}`;
}
