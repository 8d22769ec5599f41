import type { MultiArray } from '../../array/index.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { featureTypeOf, namesFeatures } from '../../cf/feature-type.js';
import { numbersFrom, positionsWhere } from '../../cf/passes.js';
import { numbersOf } from '../../cf/reading.js';
import type { Steps } from '../../steps.js';
import type { Spanning } from '../masked-array.js';
import { type Lookup, positionsAlong } from '../select/along.js';
import { maskedTo } from '../select/masks.js';
import type { Coordinate, Subset } from '../subset.js';
import { instancesOf } from './instances.js';
import { ownersAlong, withInstanceCoordinates } from './ragged.js';

/** The times and heights of features that each have their own, in CF's incomplete arrays. Padding has none. */
export function paddedCoordinatesOf(subset: Subset): Coordinate[] {
  const own = subset.coordinates.filter(
    ({ axis, dimensions }) => (axis === 'time' || axis === 'vertical') && dimensions.length > 1,
  );
  return own.length > 0 && featureTypeOf(subset.parts.variable) ? own : [];
}

/** The dimension along which a coordinate varies within one feature. The others are those of the features' names and places. */
export function elementDimensionOf(subset: Subset, { dimensions }: Coordinate): string {
  const outer = subset.coordinates
    .filter((other) => other.dimensions.length < dimensions.length)
    .filter((other) => namesFeatures(other) || subset.coordinateOf(other.name) !== other)
    .flatMap((other) => other.dimensions);
  const inner = dimensions.filter((name) => !outer.includes(name));
  return inner.at(-1) ?? dimensions[dimensions.length - 1];
}

/** Selects by a coordinate that each feature has its own values of: the least rectangle, masked to those picked. */
export function* amongFeatures(subset: Subset, coordinate: Coordinate, lookup: Lookup): Steps<Subset> {
  const { dimensions, values } = coordinate;
  const isSeries = coordinate.axis === 'time' || coordinate.axis === 'vertical';
  const series = seriesAlong(values.shape, dimensions.indexOf(elementDimensionOf(subset, coordinate)));
  const positions = yield* positionsAlong(coordinate, lookup, isSeries ? series : undefined);
  return yield* maskedTo(subset, coordinate, positions);
}

/** The positions, in row-major order, of each line of an array along one dimension. */
function seriesAlong(shape: readonly number[], dim: number): Iterable<Float64Array> {
  const [length, stride] = [shape[dim], sizeOf(shape.slice(dim + 1))];
  return {
    *[Symbol.iterator]() {
      for (let line = 0; line * length < sizeOf(shape); line++) {
        const first = Math.floor(line / stride) * stride * length + (line % stride);
        yield new Float64Array(length).map((_, n) => first + n * stride);
      }
    },
  };
}

/**
 * The same observations as a ragged array, in which they can be grouped by their own times or heights.
 * @param coordinate - those times or heights, along two dimensions
 */
export function* asRagged(subset: Subset, coordinate: Coordinate): Steps<Subset> {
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
