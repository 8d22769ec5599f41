import { isNumeric } from '../../array/dtype.js';
import { inContext, invalidArgument, NetcdfError } from '../../errors.js';
import { Attribute } from '../../model/attribute.js';
import { checkOptions } from '../../options.js';
import type { Steps } from '../../steps.js';
import type { Subset, SubsetParts } from '../subset.js';
import { grouping, lastingAttributes, PERIODS, type PeriodName } from './periods.js';
import { ReducedArray, type Role, type Statistic, TOTALS } from './reduced-array.js';

/** The statistics that a reduction can work out. */
export const STATISTICS = Object.keys(TOTALS) as Statistic[];

/** What a reduction runs over. */
export interface ReduceOptions {
  /** Dimensions, or coordinates or axes that stand for theirs. By default all; with `by`, none but time. */
  readonly over?: string | readonly string[];
  /** Keeps the time dimension, with a step for each calendar day, month or year that has values. */
  readonly by?: PeriodName;
}

const CELL_METHODS = { sum: 'sum', mean: 'mean', min: 'minimum', max: 'maximum', std: 'standard_deviation' };

/** Describes a reduction. It reads the times if it groups them, and nothing else. */
export function* reducing(subset: Subset, statistic: Statistic, options: ReduceOptions): Steps<SubsetParts> {
  try {
    checkRequest(subset, statistic, options);
    const { by, over = by ? [] : subset.dimensions.map(({ name }) => name) } = options;
    const periods = by && (yield* periodsOf(subset, by));
    const grouped = periods?.coordinate.name;
    const reduced = new Set([over].flat().flatMap((name) => dimensionsFor(subset, name)));
    const roles = subset.dimensions.map(
      ({ name }): Role => (periods && name === grouped ? periods.groups : reduced.has(name) ? 'reduced' : 'kept'),
    );
    const changed = subset.dimensions.filter((_, dim) => roles[dim] !== 'kept').map(({ name }) => name);
    const source = periods ? subset.take(periods.coordinate.name, periods.positions) : subset;
    const steps = periods && {
      name: periods.coordinate.name,
      origin: subset.dimensions[subset.dimOf(periods.coordinate.name)].origin,
      length: periods.coordinate.values.size,
      indexAt: (n: number) => n,
    };
    const unchanged = subset.coordinates.filter(({ dimensions }) => !dimensions.some((name) => changed.includes(name)));
    return {
      name: subset.name,
      attributes: attributesOf(subset, statistic, changed),
      values: new ReducedArray(source.parts.values, statistic, roles),
      dimensions: subset.dimensions.flatMap((dimension, dim) =>
        roles[dim] === 'kept' ? dimension : dimension.name === steps?.name ? steps : [],
      ),
      coordinates: [...(periods ? [periods.coordinate] : []), ...unchanged],
      time: ['mean', 'min', 'max'].includes(statistic) ? subset.time : undefined,
      variable: subset.parts.variable,
      reducedFrom: subset,
      statistic,
      isMissing: Number.isNaN,
    };
  } catch (error) {
    throw inContext(error, subset.errorContext);
  }
}

function checkRequest(subset: Subset, statistic: Statistic, options: ReduceOptions): void {
  checkOptions(options, ['over', 'by']);
  if (!STATISTICS.includes(statistic))
    throw invalidArgument('the statistic', `one of ${STATISTICS.join(', ')}`, statistic);
  if (options.by !== undefined && !PERIODS.includes(options.by))
    throw invalidArgument('by', `one of ${PERIODS.join(', ')}`, options.by);
  if (!isNumeric(subset.dtype))
    throw new NetcdfError('TYPE_MISMATCH', `only numbers can be reduced, not ${subset.dtype}`);
}

/** The dimensions that a name stands for: `lat` is both of a curvilinear grid's. */
function dimensionsFor(subset: Subset, name: string): readonly string[] {
  const isDimension = subset.dimensions.some((dimension) => dimension.name === name);
  const coordinate = isDimension ? undefined : subset.findCoordinate(name);
  if (!coordinate) return [subset.dimensions[subset.dimOf(name)].name];
  return coordinate.axis === 'latitude' || coordinate.axis === 'longitude'
    ? coordinate.dimensions.slice(-2)
    : coordinate.dimensions;
}

function periodsOf(subset: Subset, by: PeriodName) {
  const coordinate = subset.coordinates.find(({ time, dimensions }) => time && dimensions.length === 1);
  if (coordinate?.time) return grouping(coordinate, coordinate.time, by);
  throw new NetcdfError(
    'NOT_FOUND',
    `it has no dimension of times that can be decoded, so it cannot be grouped by ${by}`,
  );
}

function attributesOf(subset: Subset, statistic: Statistic, dimensions: readonly string[]): Attribute[] {
  if (statistic === 'count')
    return [new Attribute('long_name', `number of values of ${subset.name}`), new Attribute('units', '1')];
  const method = dimensions.length > 0 && `${dimensions.map((name) => `${name}: `).join('')}${CELL_METHODS[statistic]}`;
  const methods = [subset.findAttribute('cell_methods')?.text, method].filter(Boolean).join(' ');
  const others = lastingAttributes(subset.attributes).filter(({ name }) => name !== 'cell_methods');
  return methods ? [...others, new Attribute('cell_methods', methods)] : others;
}
