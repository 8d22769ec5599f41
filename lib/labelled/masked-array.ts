import { ComputedArray } from '../array/computed/computed-array.js';
import { inBlocks } from '../array/computed/fill.js';
import { convertValue } from '../array/convert.js';
import { type DType, isFloat, type Value } from '../array/dtype.js';
import { type MultiArray, MultiArrayProxy } from '../array/index.js';
import { type Axis, dimsOf, listed } from '../array/indexing/selection.js';
import { ConcreteIndexMap } from '../array/maps/index-map.js';
import type { Link } from '../array/maps/mapping.js';
import { gatherFrom } from '../array/read-steps.js';
import { dtypeWhenStored } from '../array/storage.js';

/** Values along named dimensions. */
export interface Spanning {
  readonly dimensions: readonly string[];
  readonly values: MultiArray;
}

/**
 * An array with a blank in place of each element where a mask of the same shape is 0.
 * @param floatBlank - takes the blank's place when the values are read as floating-point numbers
 */
export function maskedArray(
  source: MultiArray,
  mask: MultiArray,
  blank: Value,
  floatBlank: Value = Number.NaN,
): MultiArray {
  const { dtype, shape } = source;
  const blankFor = (type: DType) => convertValue(isFloat(type) ? floatBlank : blank, type);
  const applyMask = inBlocks(function* ({ selection, into }) {
    const inside = new Uint8Array(into.length);
    yield* gatherFrom(mask, { selection, into: inside });
    blankOutside(into as Value[], inside, blankFor(dtypeWhenStored(dtype, into)));
  });
  return new ComputedArray({
    dtype,
    shape,
    source,
    find: (index) => (mask.get(index) ? source.get(index) : blankFor(dtype)),
    // The source is read in one go, so that none of its chunks is decoded twice.
    *fill(request) {
      yield* gatherFrom(source, request);
      yield* applyMask(request);
    },
  });
}

function blankOutside(values: Value[], inside: Uint8Array, blank: Value): void {
  for (let n = 0; n < inside.length; n++) if (inside[n] === 0) values[n] = blank;
}

/** A view that repeats values in memory along the dimensions that they lack. */
export function broadcast({ dimensions, values }: Spanning, names: readonly string[], shape: readonly number[]) {
  const dims = dimensions.map((name) => names.indexOf(name));
  const index = (view: readonly number[]) => dims.map((dim) => view[dim]);
  const link: Link = () => ({
    shape,
    index,
    pull: ({ origin, axes }) => [{ origin: index(origin), axes: axes.map((axis) => projected(axis, dims)) }],
  });
  return new MultiArrayProxy(values, new ConcreteIndexMap(undefined, link));
}

/** An axis with only its moves along some dimensions, which are numbered by their place in the list. */
function projected(axis: Axis, dims: readonly number[]): Axis {
  if ('step' in axis && dims.includes(axis.dim)) return { ...axis, dim: dims.indexOf(axis.dim) };
  const walked = dimsOf(axis);
  const columns = [...walked.keys()].filter((column) => dims.includes(walked[column]));
  const moves = new Float64Array(axis.length * columns.length);
  const all = columns.length > 0 ? listed(axis).moves : moves;
  for (let n = 0; n < moves.length; n++)
    moves[n] = all[Math.floor(n / columns.length) * walked.length + columns[n % columns.length]];
  return { length: axis.length, dims: columns.map((column) => dims.indexOf(walked[column])), moves };
}
