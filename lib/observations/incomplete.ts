import type { MultiArray } from '../array/index.js';
import { numbersFrom, positionsWhere } from '../array/indexing/number-lists.js';
import { numbersOf } from '../array/read-steps.js';
import { featureTypeOf, namesFeatures } from '../cf/feature-type.js';
import type { Coordinate, LabelledArray } from '../labelled/labelled-array.js';
import type { Spanning } from '../labelled/masked-array.js';
import type { Steps } from '../steps.js';
import { instancesOf } from './instances.js';
import { ownersAlong, withInstanceCoordinates } from './ragged.js';

/** The times and heights of features that each have their own, in CF's incomplete arrays. Padding has none. */
export function paddedCoordinatesOf(subset: LabelledArray): Coordinate[] {
  const own = subset.coordinates.filter(
    ({ axis, dimensions }) => (axis === 'time' || axis === 'vertical') && dimensions.length > 1,
  );
  return own.length > 0 && featureTypeOf(subset.parts.variable) ? own : [];
}

/** The dimension along which a coordinate varies within one feature. The others are those of the features' names and places. */
export function elementDimensionOf(subset: LabelledArray, { dimensions }: Coordinate): string {
  const outer = subset.coordinates
    .filter((other) => other.dimensions.length < dimensions.length)
    .filter((other) => namesFeatures(other) || subset.coordinateOf(other.name) !== other)
    .flatMap((other) => other.dimensions);
  const inner = dimensions.filter((name) => !outer.includes(name));
  return inner.at(-1) ?? dimensions[dimensions.length - 1];
}

/**
 * The same observations as a ragged array, in which they can be grouped by their own times or heights.
 * @param coordinate - those times or heights, along two dimensions
 */
export function* asRagged(subset: LabelledArray, coordinate: Coordinate): Steps<LabelledArray> {
  const inner = elementDimensionOf(subset, coordinate);
  const outer = coordinate.dimensions.find((name) => name !== inner) as string;
  const spansBoth = ({ dimensions }: Spanning) => dimensions.includes(outer) && dimensions.includes(inner);
  const merge = <T extends Spanning & Pick<Coordinate, 'bounds'>>(spanning: T): T => ({
    ...spanning,
    dimensions: spanning.dimensions.filter((name) => name !== outer),
    values: merged(spanning.values, spanning.dimensions, outer, inner),
    bounds: spanning.bounds && merged(spanning.bounds, spanning.dimensions, outer, inner),
  });
  const [features, { length: width }] = [outer, inner].map((name) => subset.dimensions[subset.dimOf(name)]);
  const length = features.length * width;
  const ofFeatures = subset.coordinates.filter(({ dimensions }) => `${dimensions}` === outer);
  const isApart = ({ dimensions }: Spanning) => !dimensions.includes(outer) && !dimensions.includes(inner);
  const masks = subset.parts.masks?.filter(spansBoth).map(merge) ?? [];
  let ragged = subset.with({
    values: merge({ dimensions: subset.dimensions.map(({ name }) => name), values: subset.parts.values }).values,
    dimensions: subset.dimensions.flatMap((each) =>
      each.name === outer ? [] : each.name === inner ? { name: inner, length, indexAt: Number } : each,
    ),
    coordinates: [...subset.coordinates.filter(isApart), ...subset.coordinates.filter(spansBoth).map(merge)],
    masks: [...(subset.parts.masks?.filter(isApart) ?? []), ...masks],
    ragged: {
      owners: ownersAlong(inner, yield* numbersFrom(length, (n) => Math.floor(n / width))),
      instances: instancesOf(subset, features, ofFeatures),
    },
  });
  const tests: Float64Array[] = [];
  for (const { values } of masks.filter(({ dimensions }) => dimensions.length === 1))
    tests.push(yield* numbersOf(values));
  if (tests.length > 0)
    ragged = ragged.take(inner, yield* positionsWhere(length, (n) => tests.every((test) => test[n])));
  return yield* withInstanceCoordinates(ragged);
}

/** Makes two dimensions one, in the place of the inner. */
function merged(array: MultiArray, names: readonly string[], outer: string, inner: string): MultiArray {
  const place = names.filter((name) => name !== outer).indexOf(inner);
  let view = array;
  for (let at = names.indexOf(outer); at !== place; at += Math.sign(place - at))
    view = view.transpose(at, at + Math.sign(place - at));
  return view.flatten(place);
}
