import { byElements, bySections } from '../../array/computed/fill.js';
import { convertValues } from '../../array/convert.js';
import {
  type DType,
  elementSize,
  isFloat,
  isNumeric,
  isTyped,
  storageClass,
  type TypedStorage,
} from '../../array/dtype.js';
import { type MultiArray, MultiArrayImpl } from '../../array/index.js';
import type { Section } from '../../array/indexing/section.js';
import { type Selection, selectionSize } from '../../array/indexing/selection.js';
import { forEachOffset, layoutOf, rowMajorStrides } from '../../array/layout.js';
import { gatherFrom, sectionOf } from '../../array/read-steps.js';
import { allocate, isTypedStorage } from '../../array/storage.js';
import { ComputedStore } from '../../stores/computed-store.js';
import type { VariableStore } from '../../stores/store.js';

/** Serves one value everywhere, as a variable that was never written does. */
export function constantStore(value: MultiArrayImpl): VariableStore {
  return new ComputedStore(function* ({ selection, into, unpacking }) {
    yield* gatherFrom(value, { selection: { origin: [0], axes: [] }, into, unpacking });
    (into as Float64Array).fill(into[0] as number, 1, selectionSize(selection));
  });
}

/** Serves `start + i * increment` for the i-th element, computing only what is read. */
export function sequenceStore(dtype: DType, shape: readonly number[], start: number, increment: number): VariableStore {
  const compute = (selection: Selection) => {
    const numbers = allocate('float64', selectionSize(selection));
    let next = 0;
    forEachOffset(layoutOf(selection, 0, rowMajorStrides(shape, 1)), (i) => {
      numbers[next++] = start + i * increment;
    });
    return convertValues(numbers, dtype);
  };
  return new ComputedStore(byElements(dtype, compute));
}

/**
 * Serves an array under another type, or with dimensions of length 1 added and dropped. What it gives counts as stored
 * values. An integer that only changes its sign keeps its bits, as bytes do that were always meant to be unsigned.
 */
export function adaptedStore(array: MultiArray, dtype: DType, shape: readonly number[]): VariableStore {
  const isSameRank = shape.length === array.rank && shape.every((n, dim) => n <= array.shape[dim]);
  const kept = shape.flatMap((length, dim) => (length === 1 ? [] : [dim]));
  const inner = (list: readonly number[], rest: number) => {
    let next = 0;
    return isSameRank ? list : array.shape.map((length) => (length === 1 ? rest : list[kept[next++]]));
  };
  const innerSection = (outer: Section) => ({
    origin: inner(outer.origin, 0),
    shape: inner(outer.shape, 1),
    stride: inner(outer.stride, 1),
  });
  const isWhole = (type: DType) => isNumeric(type) && !isFloat(type);
  const keepsBits = isWhole(dtype) && isWhole(array.dtype) && elementSize(dtype) === elementSize(array.dtype);
  const readAs = keepsBits ? array.dtype : dtype;
  const shaped = ({ storage }: MultiArrayImpl, section: Section) => {
    if (!keepsBits || !isTyped(dtype) || !isTypedStorage(storage))
      return new MultiArrayImpl(section.shape, storage, dtype);
    const same: TypedStorage = new (storageClass(dtype))(storage.buffer, storage.byteOffset, storage.length);
    return new MultiArrayImpl(section.shape, same, dtype);
  };
  return new ComputedStore(
    bySections(function* (section) {
      return shaped(yield* sectionOf(array, innerSection(section), readAs), section);
    }),
  );
}
