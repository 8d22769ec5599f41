import { Subset } from '../../analysis/subset.js';
import { convertValues } from '../../array/convert.js';
import { MultiArrayImpl } from '../../array/index.js';
import { inSlices, numbersFrom, positionsWhere, rises } from '../../array/indexing/number-lists.js';
import { numbersOf, valuesOf } from '../../array/read-steps.js';
import { DatasetVariable } from '../../cf/dataset-variable.js';
import { type FeatureType, featureTypeOf, LINK_ATTRIBUTES } from '../../cf/feature-type.js';
import { reductionsOf } from '../../labelled/computed.js';
import type { Ragged } from '../../labelled/labelled-array.js';
import { type Coordinate, LabelledArray, type SubsetDimension } from '../../labelled/labelled-array.js';
import { broadcast } from '../../labelled/masked-array.js';
import { filledOutside } from '../../labelled/masks.js';
import { Attribute } from '../../model/attribute.js';
import type { Variable } from '../../model/variable.js';
import { instanceLevelsOf } from '../../observations/instances.js';
import { ownPart } from '../../observations/ragged.js';
import { pause, type Steps } from '../../steps.js';

/**
 * The subsets to write for a selection, in CF's own forms. A ragged one gives up the coordinates of its instances,
 * which come with a count or index variable that fits what is kept. One with a mask says so in the way that it can.
 */
export function* storedFeatures(subsets: readonly Subset[]): Steps<Subset[]> {
  const kept = yield* instancesKept(subsets);
  const links = new Map<string, LabelledArray[]>();
  const own: LabelledArray[] = [];
  for (const subset of subsets) {
    const { ofInstances, ragged } = subset.parts;
    own.push(ofInstances ? narrowed(ofInstances, kept) : ragged ? withoutInstances(subset) : yield* masked(subset));
    for (const level of [subset, ...instanceLevelsOf(subset).map((each) => narrowed(each, kept))]) {
      const [samples] = level.parts.ragged?.owners.dimensions ?? [];
      if (samples && !links.has(samples)) links.set(samples, yield* linkedBy(level, kept));
    }
    yield* pause();
  }
  const added = [...links.values()].flat();
  const stored = added.map(({ parts }) => new Subset(parts));
  for (const subset of own) {
    if (!added.some(({ name }) => name === subset.name)) stored.push(new Subset(withoutLink(subset).parts));
    yield* pause();
  }
  return stored;
}

/** The `featureType` that holds for subsets. Of reduced ones, only a series of periods for each station keeps one. */
export function storedFeatureType(subsets: readonly LabelledArray[]): FeatureType | undefined {
  const [{ parts, coordinates }] = subsets;
  const type = featureTypeOf(parts.variable);
  if (reductionsOf(subsets[0]).length === 0) return type;
  const axes = coordinates.filter(({ dimensions }) => dimensions.length > 0);
  const has = (axis: string) => axes.some((each) => each.axis === axis);
  const hasLevels = axes.some((each) => each.axis === 'vertical' && !each.instanceDimension && type !== 'timeSeries');
  return type?.startsWith('timeSeries') && has('time') && has('latitude') && !hasLevels ? 'timeSeries' : undefined;
}

/** For each dimension of instances, the positions that have elements left; none are dropped unless elements were. */
function* instancesKept(subsets: readonly LabelledArray[]): Steps<Map<string, Float64Array>> {
  const marks = new Map<string, Uint8Array>();
  for (const subset of subsets) {
    let level = subset;
    for (let { ragged } = level.parts; ragged; { ragged } = level.parts) {
      const { name, length } = ragged.instances.dimensions[0];
      const used = marks.get(name) ?? new Uint8Array(length);
      marks.set(name, used);
      const owners = yield* numbersOf(ragged.owners.values);
      if (owners.length === ragged.link?.samples.length) used.fill(1);
      else for (let n = 0; n < owners.length; n++) used[owners[n]] = 1;
      level = ragged.instances.take(name, yield* positionsWhere(length, (n) => used[n] === 1));
    }
  }
  const kept = new Map<string, Float64Array>();
  for (const [name, used] of marks) kept.set(name, yield* positionsWhere(used.length, (n) => used[n] === 1));
  return kept;
}

/** A ragged subset that only names the coordinates of its instances. */
function withoutInstances(subset: LabelledArray): LabelledArray {
  const listed = subset.findAttribute('coordinates')?.text?.match(/[^\s,]+/g) ?? [];
  const named = subset.coordinates.filter(
    ({ name, instanceDimension, isIndex }) =>
      instanceDimension && !isIndex && name !== instanceDimension && !/\s/.test(name),
  );
  const names = [...new Set([...listed, ...named.map(({ name }) => name)])].join(' ');
  const others = subset.attributes.filter(({ name }) => name !== 'coordinates');
  const attributes = names === listed.join(' ') ? subset.attributes : [...others, new Attribute('coordinates', names)];
  return ownPart(subset).with({ attributes, ragged: undefined });
}

function narrowed(subset: LabelledArray, kept: ReadonlyMap<string, Float64Array>): LabelledArray {
  return subset.dimensions.reduce((part, { name }) => {
    const positions = kept.get(name);
    return positions ? part.take(name, positions) : part;
  }, subset);
}

/**
 * The variable that ties elements to instances, and the coordinates of those. Counts need each instance's elements
 * side by side; where a selection has mixed them, an index takes their place.
 */
function* linkedBy(level: LabelledArray, kept: ReadonlyMap<string, Float64Array>): Steps<LabelledArray[]> {
  const { link, owners: along, instances: all } = level.parts.ragged as Ragged;
  const instances = narrowed(ownPart(all), kept);
  const [outer, inner] = [instances.dimensions[0], level.dimensions[level.dimOf(along.dimensions[0])]];
  const owners = yield* renumbered(yield* numbersOf(along.values), kept.get(outer.name) as Float64Array);
  const isContiguous = link?.isContiguous !== false && rises(owners);
  const source = link?.isContiguous === isContiguous ? link.variable : undefined;
  const { values, attributes } = integersLike(source, isContiguous ? yield* countsOf(owners, outer.length) : owners);
  yield* pause();
  const variable = new LabelledArray({
    name: source?.fullName ?? (isContiguous ? `${inner.name}_count` : `${outer.name}_index`),
    attributes: [
      ...attributes,
      new Attribute(LINK_ATTRIBUTES[isContiguous ? 0 : 1], isContiguous ? inner.name : outer.name),
    ],
    values,
    dimensions: [isContiguous ? outer : inner],
    coordinates: [],
    isMissing: () => false,
  });
  return [variable, ...instances.coordinates.map((coordinate) => asSubset(coordinate, outer, instances))];
}

/** Numbers in the type of a variable, with its attributes, unless a selection that repeats elements outgrows that. */
function integersLike(source: Variable | undefined, numbers: Float64Array): Pick<Coordinate, 'values' | 'attributes'> {
  const stored = source instanceof DatasetVariable ? source.adjusted : source;
  const bits = Number(/int(8|16)$/.exec(stored?.dtype ?? '')?.[1] ?? 53);
  const fits = stored && numbers.every((value) => value < 2 ** (bits - 1));
  const dtype = fits ? stored.dtype : 'int32';
  const isStale = (name: string) =>
    LINK_ATTRIBUTES.includes(name) ||
    /^(valid|actual)_/.test(name) ||
    (!fits && /^(_FillValue|missing_value|_Unsigned)$/.test(name));
  return {
    values: new MultiArrayImpl([numbers.length], convertValues(numbers, dtype), dtype),
    attributes: (stored?.attributes ?? []).filter(({ name }) => !isStale(name)),
  };
}

function asSubset(coordinate: Coordinate, dimension: SubsetDimension, level: LabelledArray): LabelledArray {
  return new LabelledArray({
    ...coordinate,
    variable: level.parts.variable,
    dimensions: [dimension],
    coordinates: [coordinate],
  });
}

function renumbered(owners: Float64Array, kept: Float64Array): Steps<Float64Array> {
  const places = new Float64Array((kept.at(-1) ?? -1) + 1);
  for (let n = 0; n < kept.length; n++) places[kept[n]] = n;
  return numbersFrom(owners.length, (n) => places[owners[n]]);
}

function* countsOf(owners: Float64Array, instances: number): Steps<Float64Array> {
  const counts = new Float64Array(instances);
  yield* inSlices(owners.length, (start, end) => {
    for (let n = start; n < end; n++) counts[owners[n]]++;
  });
  return counts;
}

/** A count that is written without its elements no longer counts anything. */
function withoutLink(subset: LabelledArray): LabelledArray {
  const attributes = subset.attributes.filter(({ name }) => !LINK_ATTRIBUTES.includes(name));
  return attributes.length === subset.attributes.length ? subset : subset.with({ attributes });
}

/** CF has an unused element lack its coordinates as well as its value. */
function* masked(subset: LabelledArray): Steps<LabelledArray> {
  if (!featureTypeOf(subset.parts.variable)) {
    yield* warnOfCorners(subset);
    return subset;
  }
  return subset.with({ coordinates: subset.coordinates.map((coordinate) => filled(coordinate, subset)) });
}

function filled(whole: Coordinate, { parts }: LabelledArray): Coordinate {
  let coordinate = whole;
  for (const mask of parts.masks ?? []) {
    if (!mask.dimensions.every((name) => whole.dimensions.includes(name))) continue;
    const inside = broadcast(mask, whole.dimensions, whole.values.shape);
    // NaN would do for us, but other readers want a fill that is named.
    const filled = filledOutside({ ...coordinate, isMissing: () => false }, inside);
    coordinate = { ...coordinate, ...filled, isMissing: whole.isMissing, isComputed: true };
  }
  return coordinate;
}

/** Warns that the array of a box on a grid holds cells outside the box, if it does. */
export function* warnOfCorners(subset: LabelledArray): Steps {
  if (reductionsOf(subset).length > 0 || featureTypeOf(subset.parts.variable)) return;
  for (const { values } of subset.parts.masks ?? []) {
    const inside = (yield* valuesOf(values)) as Uint8Array;
    const outside = (yield* positionsWhere(inside.length, (n) => inside[n] === 0)).length;
    if (outside > 0)
      subset.warn(
        `an array is a rectangle, so ${outside} of its ${inside.length} cells lie outside the box, and keep their values`,
      );
  }
}
