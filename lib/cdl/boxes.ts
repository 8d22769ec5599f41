/** A rectangular part of an array. */
export interface Box {
  readonly origin: number[];
  readonly shape: number[];
  readonly size: number;
}

/** The number of elements in an array of the shape. */
export function sizeOf(shape: readonly number[]): number {
  return shape.reduce((size, length) => size * length, 1);
}

/** The index of the element that comes at `position` in row-major order. */
export function indexAt(shape: readonly number[], position: number): number[] {
  const index = shape.map(() => 0);
  for (let dim = shape.length - 1, rest = position; dim >= 0; dim--) {
    index[dim] = rest % shape[dim];
    rest = (rest - index[dim]) / shape[dim];
  }
  return index;
}

/**
 * CDL lists values in row-major order, while files are read and written in boxes. This cuts the positions from `start`
 * up to `end` into boxes of at most `maxSize` elements that follow one another in that order.
 */
export function* boxesInOrder(shape: readonly number[], start: number, end: number, maxSize: number): Generator<Box> {
  for (let position = start; position < end; ) {
    const origin = indexAt(shape, position);
    const room = Math.min(end - position, maxSize);
    const lengths = shape.map(() => 1);
    let size = 1;
    for (let dim = shape.length - 1; dim >= 0; dim--) {
      lengths[dim] = Math.min(shape[dim] - origin[dim], Math.floor(room / size));
      size *= lengths[dim];
      if (lengths[dim] < shape[dim]) break;
    }
    yield { origin, shape: lengths, size };
    position += size;
  }
}
