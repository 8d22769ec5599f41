// Arrays as a shape and a function from an index to a value: too simple to be wrong in the ways that layouts can be.

export const product = (shape) => shape.reduce((size, length) => size * length, 1);

/** Every index of a shape, in row-major order. */
export function indexesOf(shape) {
  return shape.reduce(
    (indexes, length) => indexes.flatMap((index) => Array.from({ length }, (_, at) => [...index, at])),
    [[]],
  );
}

export const offsetOf = (shape, index) => shape.reduce((offset, length, dim) => offset * length + index[dim], 0);

/** The array whose elements count from 0. */
export const counting = (shape) => ({ shape, at: (index) => offsetOf(shape, index) });

export const valuesOf = ({ shape, at }) => indexesOf(shape).map(at);

const along = (array, dim, picks) => ({
  shape: array.shape.with(dim, picks.length),
  at: (index) => array.at(index.with(dim, picks[index[dim]])),
});
const range = (length) => Array.from({ length }, (_, at) => at);
const swap = (list, a, b) => list.with(a, list[b]).with(b, list[a]);

/** Each map as netCDF-Java defines it, and `roll`, which stands for a user's own. */
export const NAIVE_MAPS = {
  clip: (array, dim, low, extent) =>
    along(
      array,
      dim,
      range(extent).map((at) => low + at),
    ),
  flip: (array, dim) => along(array, dim, range(array.shape[dim]).reverse()),
  decimate: (array, dim, pattern) =>
    along(
      array,
      dim,
      range(array.shape[dim]).filter((at) => pattern[at % pattern.length]),
    ),
  roll: (array, dim) =>
    along(
      array,
      dim,
      range(array.shape[dim]).map((at) => (at + 1) % array.shape[dim]),
    ),
  slice: (array, dim, at) => ({
    shape: array.shape.toSpliced(dim, 1),
    at: (index) => array.at(index.toSpliced(dim, 0, at)),
  }),
  transpose: (array, a, b) => ({ shape: swap(array.shape, a, b), at: (index) => array.at(swap(index, a, b)) }),
  flatten(array, dim) {
    const row = array.shape[dim + 1];
    return {
      shape: array.shape.toSpliced(dim, 2, array.shape[dim] * row),
      at: (index) => array.at(index.toSpliced(dim, 1, Math.floor(index[dim] / row), index[dim] % row)),
    };
  },
};

/** Turns random numbers into a map that fits the shape, as its name and arguments; nothing if none of that kind does. */
export function fitMap(shape, [kind, a, b, c]) {
  const name = Object.keys(NAIVE_MAPS)[kind % 7];
  const dim = a % shape.length;
  const length = shape[dim];
  if (!length) return undefined;
  if (name === 'clip') return [name, dim, b % length, 1 + (c % (length - (b % length)))];
  if (name === 'slice') return [name, dim, b % length];
  if (name === 'transpose') return [name, dim, b % shape.length];
  if (name === 'decimate') return [name, dim, range(1 + (b % 4)).map((bit) => ((c >> bit) & 1) === 1)];
  return name === 'flatten' && dim + 1 === shape.length ? undefined : [name, dim];
}

/** Turns random numbers into a section that fits the shape. */
export function fitSection(shape, numbers) {
  const pick = (dim, n) => numbers[(dim * 3 + n) % numbers.length];
  const origin = shape.map((length, dim) => (length ? pick(dim, 0) % length : 0));
  const stride = shape.map((_, dim) => 1 + (pick(dim, 1) % 3));
  const most = (dim) => Math.ceil((shape[dim] - origin[dim]) / stride[dim]);
  return { origin, stride, shape: shape.map((length, dim) => (length ? 1 + (pick(dim, 2) % most(dim)) : 0)) };
}

export const sectionOf = (array, { origin, shape, stride }) => ({
  shape,
  at: (index) => array.at(index.map((at, dim) => origin[dim] + at * stride[dim])),
});
