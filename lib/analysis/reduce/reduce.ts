import { isNumeric } from '../../array/dtype.js';
import { inContext, invalidArgument, NetcdfError } from '../../errors.js';
import type { LabelledArray, Statistic, SubsetParts } from '../../labelled/labelled-array.js';
import { maskedArray, type Spanning } from '../../labelled/masked-array.js';
import { instanceLevelsOf } from '../../observations/instances.js';
import { checkOptions } from '../../options.js';
import { pause, type Steps } from '../../steps.js';
import { checkPeriodOptions, isPeriodic, PERIOD_OPTIONS } from '../periods/options.js';
import { attributesOf, withoutCoordinates } from './attributes.js';
import type { Role } from './groups.js';
import type { ReduceOptions } from './options.js';
import { TOTALS } from './pass.js';
import { type Plan, planFor } from './plan.js';
import { reducedArray } from './reduced-array.js';

/** The statistics that a reduction can work out. */
export const STATISTICS = Object.keys(TOTALS) as Statistic[];

export type { ReduceOptions };

/** Describes a reduction. It reads the coordinates that it groups by, and nothing else. */
export function* reduceParts(subset: LabelledArray, statistic: Statistic, options: ReduceOptions): Steps<SubsetParts> {
  try {
    checkRequest(subset, statistic, options);
    const all = [subset, ...instanceLevelsOf(subset)].flatMap(({ dimensions }) => dimensions.map(({ name }) => name));
    const { over = isPeriodic(options) ? [] : all } = options;
    const plan = yield* planFor(subset, [over].flat(), { ...options, statistic });
    yield* pause();
    return partsOf(plan, statistic);
  } catch (error) {
    throw inContext(error, subset.errorContext);
  }
}

function checkRequest(subset: LabelledArray, statistic: Statistic, options: ReduceOptions): void {
  checkOptions(options, ['over', ...PERIOD_OPTIONS]);
  if (!STATISTICS.includes(statistic))
    throw invalidArgument('the statistic', `one of ${STATISTICS.join(', ')}`, statistic);
  checkPeriodOptions(options);
  if (!isNumeric(subset.dtype))
    throw new NetcdfError('TYPE_MISMATCH', `only numbers can be reduced, not ${subset.dtype}`);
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
