import type { NumericDType, Storage, TypedStorage } from '../../array/dtype.js';
import { scatterDense } from '../../array/gather.js';
import { type Box, type Tile, tiledBoxes } from '../../array/indexing/boxes.js';
import { boxSelection, type Selection, selectionShape, subSelection } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { rowMajorStrides } from '../../array/layout.js';
import { SpareBuffers } from '../../array/spare-buffers.js';
import { allocate, dtypeWhenStored, partOf } from '../../array/storage.js';
import type { ReadRequest } from '../../array/transfer.js';
import { pause, type Steps } from '../../steps.js';

/** What all steps together keep between reads. */
const MAX_SPARE_BYTES = 96 * 2 ** 20;

const spares = new SpareBuffers();

/** Gives storage with any content. */
export type Take = (dtype: 'float32' | 'float64', length: number) => TypedStorage;

/** Storage that is given back after use. New storage for each block would pile up until it was collected. */
export const takeScratch: Take = (dtype, length) => spares.takeStorage(dtype, length) as TypedStorage;

/** Storage for values that are given back if they are a part of a result, and kept if they are all of it. */
export function takeForResults(dtype: NumericDType, length: number): TypedStorage {
  const storage = spares.takeStorage(dtype, length) as TypedStorage;
  if (storage.buffer.byteLength <= 2 * storage.byteLength) return storage;
  spares.giveStorage(storage);
  return allocate(dtype, length);
}

/** Takes back what `takeScratch` or `takeForResults` gave. */
export function giveScratch(storage: Storage): void {
  spares.giveStorage(storage);
  spares.trim(MAX_SPARE_BYTES);
}

/** Does some work with scratch storage, which it gets from `take`. */
export function* withScratch<T>(work: (take: Take) => Steps<T>): Steps<T> {
  const taken: TypedStorage[] = [];
  const result = yield* work((dtype, length) => taken[taken.push(takeScratch(dtype, length)) - 1]);
  // After a failure it is left to be collected, since a read may still be filling it.
  taken.forEach(giveScratch);
  return result;
}

/** How a request for floats is cut up and worked out. */
export interface BoxWork {
  readonly dtype: 'float32' | 'float64';
  /** The most elements in a box. */
  readonly limit: number;
  readonly tiles: Tile[] | undefined;
  /** Fills storage of `dtype`, or doubles, with a part of the request. */
  fill(selection: Selection, into: TypedStorage): Steps;
}

/** Serves a request in boxes that follow the chunks of its source, so that none of those is decoded twice. */
export function* fillByBoxes({ selection, into }: ReadRequest, { dtype, limit, tiles, fill }: BoxWork): Steps {
  const shape = selectionShape(selection);
  const strides = rowMajorStrides(shape, 1);
  const wanted = dtypeWhenStored(dtype, into);
  for (const box of tiledBoxes(shape, limit, tiles)) {
    const part = subSelection(selection, box.origin, box.shape);
    const size = sizeOf(box.shape);
    if ((wanted === dtype || wanted === 'float64') && isRun(box, shape)) {
      const start = box.origin.reduce((sum, index, axis) => sum + index * strides[axis], 0);
      yield* fill(part, partOf(into, start, size) as TypedStorage);
    } else {
      yield* withScratch(function* (take) {
        const from = take(dtype, size);
        yield* fill(part, from);
        scatterDense({ dtype: wanted, shape, storage: into }, { selection: boxSelection(box.origin, box.shape), from });
      });
    }
    yield* pause();
  }
}

/** Whether a box's elements follow each other in the whole. */
function isRun({ shape }: Box, whole: readonly number[]): boolean {
  const first = shape.findIndex((length) => length > 1);
  return first < 0 || shape.every((length, axis) => axis <= first || length === whole[axis]);
}
