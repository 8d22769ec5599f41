// Converts, unpacks and packs above a store that does not do so itself, and so sees only values of its own type.
import { convertValue } from '../array/convert.js';
import type { DType, Storage, Value } from '../array/dtype.js';
import { storedFormOf } from '../array/gather.js';
import { MultiArrayImpl } from '../array/index.js';
import { selectionSize, wholeSelection } from '../array/indexing/selection.js';
import { gatherFrom } from '../array/read-steps.js';
import { allocate, bytesOf, dtypeWhenStored, isTypedStorage, partOf, restorePart } from '../array/storage.js';
import type { Packing, ReadRequest, Unpacking, WriteRequest } from '../array/transfer.js';
import { type Steps, step } from '../steps.js';
import type { RunReader } from './small-reads.js';
import type { VariableStore } from './store.js';

/** A store that does not state its type has that of its variable. */
function holdsType(store: VariableStore, dtype: DType): boolean {
  return (store.storedType ?? dtype) === dtype;
}

/** Whether the store is known to hold values of `dtype`, and to unpack them itself. */
export function unpacksAs(store: VariableStore, dtype: DType): boolean {
  return store.unpacks === true && holdsType(store, dtype);
}

/** The store's way to small boxes, unless its values have another type, which that way would not convert. */
export function runsAs(store: VariableStore, dtype: DType): RunReader | undefined {
  return holdsType(store, dtype) ? store.runs : undefined;
}

/** Whether the store of a variable of `dtype` can take a request as it is. Rules apply only to values of that type. */
export function takesAsItIs(store: VariableStore, dtype: DType, rules: Unpacking | Packing | undefined): boolean {
  return rules ? unpacksAs(store, dtype) : store.unpacks === true;
}

/** Serves any request from a store of `dtype`, which is asked to fill storage of that type and of the exact size. */
export function* readConverting(store: VariableStore, dtype: DType, request: ReadRequest): Steps {
  const { selection, into, unpacking } = request;
  const size = selectionSize(selection);
  const isAsStored = !unpacking && dtypeWhenStored(dtype, into) === dtype;
  const stored = { selection, into: cleared(isAsStored ? partOf(into, 0, size) : allocate(dtype, size)) };
  yield* step(
    () => store.readSync(stored),
    (signal) => store.read(stored, signal),
  );
  if (isAsStored) return restorePart(into, 0, stored.into);
  const values = new MultiArrayImpl([size], stored.into, dtype);
  yield* gatherFrom(values, { selection: wholeSelection([size]), into, unpacking });
}

/** New storage holds whatever the memory did, which must not show where a store leaves an element out. */
function cleared(storage: Storage): Storage {
  if (isTypedStorage(storage)) bytesOf(storage).fill(0);
  return storage;
}

/** A write as the store takes it. */
export function writeFor(store: VariableStore, dtype: DType, request: WriteRequest): WriteRequest {
  if (takesAsItIs(store, dtype, request.packing)) return request;
  return { selection: request.selection, from: storedFormOf(request, dtype) };
}

/** A value from a store's `get` as a bulk read would give it, so that it compares equal to a fill value. */
export function asStored(value: Value, dtype: DType): Value {
  if (typeof value !== 'number') return value;
  if (dtype === 'float32') return Math.fround(value);
  return dtype === 'int64' || dtype === 'uint64' ? convertValue(value, dtype) : value;
}
