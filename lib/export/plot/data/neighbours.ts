import { isNumeric } from '../../../array/dtype.js';
import { numbersFrom } from '../../../array/indexing/number-lists.js';
import { featureTypeOf } from '../../../cf/feature-type.js';
import { coordinateFrom } from '../../../labelled/from-variable.js';
import { type Coordinate, type LabelledArray, viewOf } from '../../../labelled/labelled-array.js';
import type { Variable } from '../../../model/variable.js';
import type { Steps } from '../../../steps.js';
import { textOf } from './labels.js';
import { isVertical } from './roles.js';

/**
 * A variable beside a subset's own that could serve it as a coordinate, though the file does not list it as one. It is
 * cut as the subset is. A coordinate of the subset that passes the test comes first.
 */
export function* neighbourOf(
  subset: LabelledArray,
  isWanted: (candidate: Pick<Variable, 'name' | 'attributes'>) => boolean,
): Steps<Coordinate | undefined> {
  const listed = subset.coordinates.find(isWanted);
  if (listed) return listed;
  const { variable: own } = subset.parts;
  const dimensionsOf = (variable: Variable) =>
    variable.dimensions.flatMap((dimension) => subset.dimensions.find(({ origin }) => origin === dimension) ?? []);
  const found = own?.group?.variables.find(
    (other) =>
      other !== own && isNumeric(other.dtype) && isWanted(other) && new Set(dimensionsOf(other)).size === other.rank,
  );
  if (!found) return undefined;
  const dimensions = dimensionsOf(found);
  const whole = coordinateFrom(
    found,
    dimensions.map(({ name }) => name),
  );
  let { values } = whole;
  for (const [dim, { length, indexAt }] of dimensions.entries())
    values = viewOf(values, dim, yield* numbersFrom(length, indexAt));
  return { ...whole, values, bounds: undefined };
}

/** Argo's files, and others of profiles, do not list the pressures of their levels as a coordinate. */
export function* withLevels(subset: LabelledArray): Steps<LabelledArray> {
  if (
    !/profile/i.test(featureTypeOf(subset.parts.variable) ?? '') ||
    subset.parts.ragged ||
    subset.coordinates.some(isVertical)
  )
    return subset;
  const levels = yield* neighbourOf(subset, (candidate) => textOf(candidate, 'axis')?.toUpperCase() === 'Z');
  return levels ? subset.with({ coordinates: [...subset.coordinates, levels] }) : subset;
}
