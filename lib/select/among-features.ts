import { sizeOf } from '../array/indexing/shape.js';
import type { Coordinate, LabelledArray } from '../labelled/labelled-array.js';
import { maskedTo } from '../labelled/masks.js';
import { elementDimensionOf } from '../observations/incomplete.js';
import type { Steps } from '../steps.js';
import { type Lookup, positionsAlong } from './along.js';

/** Selects by a coordinate that each feature has its own values of: the least rectangle, masked to those picked. */
export function* amongFeatures(subset: LabelledArray, coordinate: Coordinate, lookup: Lookup): Steps<LabelledArray> {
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
