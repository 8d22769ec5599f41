import { ComputedArray, computedOnce } from '../array/computed/computed-array.js';
import { isFloat, isNumeric } from '../array/dtype.js';
import { type MultiArray, MultiArrayImpl, MultiArrayProxy } from '../array/index.js';
import {
  concatenated,
  inSlices,
  numbersFrom,
  placeAmong,
  positionsWhere,
  type Sorted,
  sorted,
} from '../array/indexing/number-lists.js';
import { ConcreteIndexMap } from '../array/maps/index-map.js';
import { pickLink } from '../array/maps/links.js';
import { gatherFrom, numbersOf, valuesOf } from '../array/read-steps.js';
import { dtypeWhenStored } from '../array/storage.js';
import { namesFeatures } from '../cf/feature-type.js';
import { miscounted, ownersOf, type RaggedLink } from '../cf/ragged-links.js';
import { NetcdfError } from '../errors.js';
import type { Coordinate, LabelledArray, Ragged } from '../labelled/labelled-array.js';
import type { Spanning } from '../labelled/masked-array.js';
import { pause, type Steps } from '../steps.js';
import { indexCoordinate, instanceLevelsOf } from './instances.js';

/** Keeps the elements that belong to some instances: in stored order, or else in that of the instances. */
export function* elementsOf(instances: LabelledArray, subset: LabelledArray, link: RaggedLink): Steps<LabelledArray> {
  const samples = subset.dimensions.find(({ origin }) => origin === link.samples) ?? subset.dimensions[0];
  const stored = yield* ownersOf(link);
  const indexes = yield* numbersFrom(samples.length, (n) => stored[samples.indexAt(n)]);
  yield* checkUnowned(subset, samples.name, indexes, link, stored);
  const { length, indexAt, name } = instances.dimensions[0];
  const kept = yield* numbersFrom(length, indexAt);
  const isInOrder = kept.every((index, n) => n === 0 || index > kept[n - 1]);
  const { positions, keys } = yield* isInOrder ? inStoredOrder(indexes, kept) : inOrderOf(indexes, kept);
  if (positions.length === 0 && length < link.instances.length)
    throw new NetcdfError('INVALID_RANGE', `the ${name} that is selected has nothing along "${samples.name}"`);
  const taken = subset.take(samples.name, positions);
  yield* pause();
  return taken.with({ ragged: { owners: ownersAlong(samples.name, keys), instances, link } });
}

/** Positions of instances as an array along a dimension. */
export function ownersAlong(dimension: string, owners: Float64Array): Spanning {
  return { dimensions: [dimension], values: new MultiArrayImpl([owners.length], owners) };
}

function* inStoredOrder(indexes: Float64Array, kept: Float64Array): Steps<Sorted> {
  const places = new Float64Array((kept.at(-1) ?? -1) + 1).fill(-1);
  for (let n = 0; n < kept.length; n++) places[kept[n]] = n;
  const positions = yield* positionsWhere(indexes.length, (n) => indexes[n] < places.length && places[indexes[n]] >= 0);
  return { positions, keys: yield* numbersFrom(positions.length, (n) => places[indexes[positions[n]]]) };
}

function* inOrderOf(indexes: Float64Array, kept: Float64Array): Steps<Sorted> {
  const { keys, positions } = yield* sorted(indexes);
  const [lists, owners]: Float64Array[][] = [[], []];
  yield* inSlices(kept.length, (start, end) => {
    for (let n = start; n < end; n++) {
      lists.push(positions.subarray(placeAmong(keys, kept[n]), placeAmong(keys, kept[n], true)));
      owners.push(new Float64Array(lists[n].length).fill(n));
    }
  });
  return { positions: yield* concatenated(lists), keys: yield* concatenated(owners) };
}

/**
 * Elements that belong to no instance are room for later ones, and CF has their coordinates missing. If they are not,
 * a count is too low, and every instance after it would be given its neighbour's elements.
 */
function* checkUnowned(
  subset: LabelledArray,
  dimension: string,
  indexes: Float64Array,
  link: RaggedLink,
  all: Float64Array,
): Steps {
  const unowned = yield* positionsWhere(indexes.length, (n) => Number.isNaN(indexes[n]));
  if (unowned.length === 0) return;
  const rest = subset.take(dimension, unowned);
  const witness = rest.coordinates.find(({ axis, dimensions }) => axis && dimensions.includes(dimension));
  const values = witness && (yield* numbersOf(witness.values));
  if (values?.every(Number.isNaN)) return;
  if (witness && link.isContiguous)
    throw miscounted(link, all.findIndex(Number.isNaN), `, and "${witness.name}" has values in the rest`);
  const reason = `"${link.variable.name}" gives ${unowned.length} of the elements of "${dimension}" no ${link.instances.name}`;
  subset.warn(`${reason}, so they are left out`);
}

/** The positions of each instance's elements. */
export function* seriesOf({ owners }: Ragged): Steps<Iterable<Float64Array>> {
  const { keys, positions } = yield* sorted(yield* numbersOf(owners.values));
  return {
    *[Symbol.iterator]() {
      for (let start = 0; start < keys.length; ) {
        const end = placeAmong(keys, keys[start], true);
        yield positions.subarray(start, end);
        start = end;
      }
    },
  };
}

/** Gives each element the coordinates of its instances, and has a table show them all. */
export function* withInstanceCoordinates(subset: LabelledArray): Steps<LabelledArray> {
  const { ragged } = subset.parts;
  if (!ragged) return subset;
  const instances = yield* withInstanceCoordinates(labelled(ragged.instances, true));
  const owners = yield* numbersOf(ragged.owners.values);
  const coordinates = [...labelled(subset, false).coordinates];
  for (const coordinate of instances.coordinates) {
    const { values, bounds, instanceDimension = instances.dimensions[0].name } = coordinate;
    coordinates.push({
      ...coordinate,
      dimensions: ragged.owners.dimensions,
      values: repeated(values, 0, owners),
      bounds: bounds && repeated(bounds, 0, owners),
      instanceDimension,
    });
    yield* pause();
  }
  return subset.with({ coordinates, ragged: { ...ragged, instances } });
}

/** A level with only the coordinates that are its own. */
export function ownPart(subset: LabelledArray): LabelledArray {
  const coordinates = subset.coordinates.filter(({ instanceDimension, isIndex }) => !instanceDimension && !isIndex);
  return subset.with({ coordinates });
}

function labelled(level: LabelledArray, isInstances: boolean): LabelledArray {
  const own = ownPart(level);
  const [dimension] = own.dimensions;
  const namesRows = (each: Coordinate) =>
    namesFeatures(each) || each.name === dimension.name || (isInstances && each.values.dtype === 'string');
  const coordinates = own.coordinates.map((each) =>
    each.dimensions.length > 0 && (each.axis || namesRows(each)) ? { ...each, isLabel: true } : each,
  );
  const index = isInstances && !coordinates.some(namesRows) ? [{ ...indexCoordinate(dimension), isLabel: true }] : [];
  return own.with({ coordinates: [...index, ...coordinates] });
}

/** A view with the value of its instance for each element. A plain list is read once, since every element needs it. */
function repeated(array: MultiArray, dim: number, owners: Float64Array): MultiArray {
  const source = array.rank === 1 ? readOnce(array) : array;
  return new MultiArrayProxy(source, new ConcreteIndexMap(undefined, pickLink(dim, owners)));
}

/** A small array that is read once and kept. Integers are kept as doubles too, in which form missing ones are NaN. */
function readOnce(source: MultiArray): MultiArray {
  const { dtype, shape } = source;
  const own = computedOnce(dtype, shape, () => valuesOf(source), source);
  if (!isNumeric(dtype) || isFloat(dtype)) return own;
  const doubles = computedOnce('float64', shape, () => numbersOf(source), source);
  return new ComputedArray({
    dtype,
    shape,
    source,
    find: (index) => own.get(index),
    fill: (request) => gatherFrom(isFloat(dtypeWhenStored(dtype, request.into)) ? doubles : own, request),
  });
}

/** For each element of a subset, the position of its instance so many levels up. */
export function* ancestorsOf(subset: LabelledArray, height: number): Steps<Float64Array> {
  const { owners, instances } = subset.parts.ragged as Ragged;
  const own = yield* numbersOf(owners.values);
  if (height === 1) return own;
  const above = yield* ancestorsOf(instances, height - 1);
  return yield* numbersFrom(own.length, (n) => above[own[n]]);
}

/**
 * Lays a variable of stations or profiles along the elements of a ragged subset, with a value for each.
 * @param whole - the variable, with all of the dimension that it shares with a level of the subset
 */
export function* alongElements(whole: LabelledArray, frame: LabelledArray): Steps<LabelledArray> {
  const { owners } = frame.parts.ragged as Ragged;
  const levels = instanceLevelsOf(frame).map(({ dimensions }) => dimensions[0]);
  const dim = whole.dimensions.findIndex(({ origin }) => levels.some((level) => level.origin === origin));
  const { name, origin } = whole.dimensions[dim];
  const height = levels.findIndex((level) => level.origin === origin) + 1;
  const ofInstances = whole.take(name, yield* numbersFrom(levels[height - 1].length, levels[height - 1].indexAt));
  const [samples] = owners.dimensions;
  return whole.with({
    values: repeated(ofInstances.parts.values, dim, yield* ancestorsOf(frame, height)),
    dimensions: whole.dimensions.with(dim, frame.dimensions[frame.dimOf(samples)]),
    coordinates: [
      ...whole.coordinates.filter(({ dimensions }) => !dimensions.includes(name)),
      ...frame.coordinates.filter(({ dimensions }) => `${dimensions}` === samples),
    ],
    ragged: frame.parts.ragged,
    ofInstances,
  });
}
