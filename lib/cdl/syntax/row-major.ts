import { sizeOf } from '../../array/indexing/shape.js';

/** The index of the element that CDL lists at `position`: the last dimension varies fastest. */
export function indexAt(shape: readonly number[], position: number): number[] {
  return shape.map((length, dim) => Math.floor(position / sizeOf(shape.slice(dim + 1))) % length);
}
