import { isNumeric } from '../../array/dtype.js';
import type { MultiArray } from '../../array/index.js';
import { numbersFrom } from '../../array/indexing/number-lists.js';
import { featureTypeOf } from '../../cf/feature-type.js';
import { NetcdfError } from '../../errors.js';
import type { LabelledArray, SubsetDimension } from '../../labelled/labelled-array.js';
import { maskedArray } from '../../labelled/masked-array.js';
import type { TimeCoordinate } from '../../labelled/moments.js';
import { elementDimensionOf } from '../../observations/incomplete.js';
import { variesTooMuch } from '../../select/selector.js';
import type { Steps } from '../../steps.js';
import { seriesLevelOf, seriesOfSteps, type Timeline, timelineOf } from '../periods/spans.js';

/** How a subset's steps fall into series, one for each station or trajectory that has its own times. */
export interface Series extends Timeline {
  /** The dimension of the stations, whose positions `series` holds. */
  readonly stations?: SubsetDimension;
}

/** Reads the times of a subset, which may be ragged or padded, or else must lie along one dimension. */
export function* seriesIn(subset: LabelledArray, steps: TimeCoordinate): Steps<Series> {
  const { name, dimensions, values } = steps;
  const long = dimensions.filter((_, dim) => values.shape[dim] !== 1);
  if (dimensions.length === 2 && featureTypeOf(subset.parts.variable)) {
    const isOuter = elementDimensionOf(subset, steps) === dimensions[1];
    const width = values.shape[1];
    const series = yield* numbersFrom(values.size, (n) => (isOuter ? Math.floor(n / width) : n % width));
    return {
      ...(yield* timelineOf(subset, steps, series)),
      stations: subset.findDimension(dimensions[isOuter ? 0 : 1]),
    };
  }
  if (long.length > 1) throw variesTooMuch(name, long);
  const timeline = yield* timelineOf(subset, steps, yield* seriesOfSteps(subset, steps));
  return { ...timeline, stations: timeline.series && seriesLevelOf(subset, steps)?.dimensions[0] };
}

/** The values of a subset, missing where a mask that varies along some dimensions leaves them out. */
export function valuesAlong(subset: LabelledArray, dimensions: readonly string[]): MultiArray {
  const { values, masks } = subset.parts;
  if (!isNumeric(values.dtype))
    throw new NetcdfError('TYPE_MISMATCH', `only numbers can be averaged, not ${values.dtype}`);
  const { mask } = subset.with({
    masks: masks?.filter((each) => each.dimensions.some((name) => dimensions.includes(name))),
  });
  return mask ? maskedArray(values, mask, 0) : values;
}
