import { computedOnce } from '../array/computed/computed-array.js';
import { MultiArrayImpl } from '../array/index.js';
import { numbersFrom } from '../array/indexing/number-lists.js';
import { axisNamed } from '../cf/axes.js';
import type { Coordinate, LabelledArray, SubsetDimension } from '../labelled/labelled-array.js';

/** A level of instances along a dimension, for the variable of a subset. */
export function instancesOf(
  subset: LabelledArray,
  dimension: SubsetDimension,
  coordinates: readonly Coordinate[],
): LabelledArray {
  const values = new MultiArrayImpl('uint8', [dimension.length]);
  return subset.with({ values, dimensions: [dimension], coordinates, masks: undefined, ragged: undefined });
}

/** The indexes along a dimension, to tell apart instances that have no names. */
export function indexCoordinate({ name, length, indexAt }: SubsetDimension): Coordinate {
  const values = computedOnce('float64', [length], () => numbersFrom(length, indexAt));
  return { name, dimensions: [name], attributes: [], values, isIndex: true, isMissing: () => false };
}

/**
 * The coordinate that a key stands for, among those of all levels, innermost first. A station's height is not its
 * profiles' vertical axis, and a mooring's drift is not its place; CF marks the nominal one of two with `axis`.
 */
export function coordinateNamed(coordinates: readonly Coordinate[], key: string): Coordinate | undefined {
  const axis = axisNamed(key);
  const onAxis = coordinates.filter((each) => axis && each.axis === axis && each.dimensions.length > 0);
  const isNominal = ({ attributes }: Coordinate) => attributes.some(({ name }) => name === 'axis');
  const isPlace = axis === 'latitude' || axis === 'longitude';
  return (
    coordinates.find(({ name }) => name === key) ??
    (axis === 'vertical' ? undefined : onAxis.find(isNominal)) ??
    onAxis.at(isPlace ? -1 : 0)
  );
}

/** The levels of instances above a subset's elements, innermost first. */
export function instanceLevelsOf(subset: LabelledArray): LabelledArray[] {
  const instances = subset.parts.ragged?.instances;
  return instances ? [instances, ...instanceLevelsOf(instances)] : [];
}
