import { computedOnce } from '../../array/computed/computed-array.js';
import { valuesOf } from '../../array/read-steps.js';
import { axisNamed } from '../../cf/axes.js';
import type { Coordinate, LabelledArray } from '../../labelled/labelled-array.js';
import type { Spanning } from '../../labelled/masked-array.js';
import { indexCoordinate } from '../../observations/instances.js';
import { isDegrees, withDegrees } from '../../select/degrees.js';
import type { Steps } from '../../steps.js';

/** Degrees that follow from a projection are slow to work out, so up to this many are kept for every block. */
const MAX_KEPT_DEGREES = 2 ** 23;

/** The coordinate with exactly this name, of the first array that has one. */
export function coordinateCalled(owners: readonly LabelledArray[], name: string): LabelledArray | undefined {
  for (const owner of owners) {
    const found = owner.coordinates.find((each) => each.name.normalize() === name);
    if (found) return asArray(owner, found);
  }
  return undefined;
}

/** What else a name may stand for: an axis such as `lat`, also on a projected grid, or the indexes along a dimension. */
export function* coordinateMeant(owners: readonly LabelledArray[], name: string): Steps<LabelledArray | undefined> {
  // A mistyped or absent variable `t` or `z` must not become the time or the height.
  const isAxis = name.length > 1;
  for (const given of isAxis ? owners : []) {
    const needsDegrees = isDegrees(axisNamed(name)) && !given.findCoordinate(name);
    const found = (needsDegrees ? yield* withDegrees(given) : given).findCoordinate(name);
    if (found) return asArray(given, needsDegrees ? kept(found) : found);
  }
  for (const owner of owners) {
    const dimension = owner.findDimension(name);
    if (dimension) return asArray(owner, indexCoordinate(dimension));
  }
  return undefined;
}

function kept(coordinate: Coordinate): Coordinate {
  const { values } = coordinate;
  if (values.size > MAX_KEPT_DEGREES) return coordinate;
  return { ...coordinate, values: computedOnce(values.dtype, values.shape, () => valuesOf(values)) };
}

/** A coordinate as an array of its own, with the coordinates that lie within it. */
export function asArray(owner: LabelledArray, coordinate: Coordinate): LabelledArray {
  const { name, attributes, values, type, time, isMissing } = coordinate;
  const isWithin = ({ dimensions }: Spanning) => dimensions.every((each) => coordinate.dimensions.includes(each));
  const { masks, ragged, variable } = owner.parts;
  const stored = variable?.group?.findVariable(name);
  return owner.with({
    name,
    attributes,
    values,
    type,
    time,
    isMissing,
    dimensions: coordinate.dimensions.map((each) => owner.dimensions[owner.dimOf(each)]),
    coordinates: owner.coordinates.filter((each) => each.dimensions.length > 0 && isWithin(each)),
    masks: masks?.filter(isWithin),
    ragged: ragged && isWithin(ragged.owners) ? ragged : undefined,
    ofInstances: undefined,
    variable: stored?.attributes === attributes ? stored : variable,
  });
}
