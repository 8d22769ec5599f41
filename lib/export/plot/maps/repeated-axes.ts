import { inSlices } from '../../../array/indexing/number-lists.js';
import { numbersOf } from '../../../array/read-steps.js';
import type { Coordinate, LabelledArray } from '../../../labelled/labelled-array.js';
import type { Steps } from '../../../steps.js';
import { forEachCoordinatePiece } from '../data/values.js';

/**
 * A plane whose two-dimensional latitudes and longitudes only repeat two axes, with those axes as its dimensions.
 * Nothing if they do not.
 */
export function* withRepeatedAxes(
  subset: LabelledArray,
  degrees: readonly Coordinate[],
): Steps<LabelledArray | undefined> {
  if (subset.mask || !degrees.every(({ dimensions, mapping }) => dimensions.length === 2 && !mapping)) return undefined;
  const axes: Coordinate[] = [];
  for (const coordinate of degrees) {
    const axis = yield* axisRepeatedBy(subset, coordinate);
    if (!axis) return undefined;
    axes.push(axis);
  }
  const along = subset.dimensions.flatMap(({ name }) => axes.find(({ dimensions }) => dimensions[0] === name) ?? []);
  if (along.length < 2) return undefined;
  return subset.with({
    dimensions: subset.dimensions.map((dimension, dim) => ({ ...dimension, name: along[dim].name })),
    coordinates: along.map((axis) => ({ ...axis, dimensions: [axis.name] })),
  });
}

function* axisRepeatedBy(subset: LabelledArray, coordinate: Coordinate): Steps<Coordinate | undefined> {
  const { values, dimensions } = coordinate;
  for (const dim of [0, 1]) {
    // The two outer lines tell most grids that are curved.
    const [first, last] = [0, values.shape[dim] - 1].map((index) => values.slice(dim, index));
    const [firsts, lasts] = [yield* numbersOf(first), yield* numbersOf(last)];
    if (!firsts.every((value, n) => value === lasts[n])) continue;
    const axis = { ...coordinate, dimensions: [dimensions[1 - dim]], values: first, bounds: undefined };
    let isRepeated = true;
    yield* forEachCoordinatePiece(subset, [coordinate, axis], ({ values: all, companions: [repeated] }) =>
      inSlices(all.length, (start, end) => {
        for (let n = start; n < end; n++) isRepeated &&= all[n] === repeated[n];
      }),
    );
    if (isRepeated) return axis;
  }
  return undefined;
}
