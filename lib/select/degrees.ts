import { followsFromMapping } from '../cf/axes.js';
import { gridMappingOf } from '../cf/grid-mapping.js';
import { NetcdfError } from '../errors.js';
import { LabelledArray } from '../labelled/labelled-array.js';
import type { Steps } from '../steps.js';
import { derivedDegrees } from './derived-degrees.js';

/** Whether an axis is a latitude or a longitude. */
export function isDegrees(axis: string | undefined): boolean {
  return axis === 'latitude' || axis === 'longitude';
}

/**
 * Adds the latitude and longitude of each cell to a grid that has only x, y and a `grid_mapping`. Those that say that
 * they follow from the mapping are searched through it, which spares reading them.
 */
export function* withDegrees<T extends LabelledArray>(subset: T): Steps<T> {
  const { variable } = subset.parts;
  const degrees = subset.coordinates.filter(({ axis, dimensions }) => isDegrees(axis) && dimensions.length > 0);
  const areComputed = degrees.every((each) => each.dimensions.length === 2 && followsFromMapping(each));
  const mapping = variable && areComputed ? gridMappingOf(variable) : undefined;
  if (!mapping) return subset;
  if (degrees.length > 0)
    return subset.with({
      coordinates: subset.coordinates.map((each) => (degrees.includes(each) ? { ...each, mapping } : each)),
    });
  return subset.with({
    coordinates: [...(yield* derivedDegrees(subset, mapping)), ...subset.coordinates],
  });
}

/** `withDegrees` for a table of all coordinates, which a projection that is not understood does not stop. */
export function* withAllCoordinates<T extends LabelledArray>(subsets: readonly T[]): Steps<T[]> {
  const all: T[] = [];
  for (const subset of subsets) {
    try {
      all.push(subset instanceof LabelledArray ? yield* withDegrees(subset) : subset);
    } catch (error) {
      if (!(error instanceof NetcdfError && ['UNSUPPORTED', 'INVALID_ARGUMENT', 'CORRUPT'].includes(error.code)))
        throw error;
      subset.warn(`it gets no latitude and longitude: ${error.reason}`);
      all.push(subset);
    }
  }
  return all;
}
