import { elementSize, storageClass, type TypedDType, type TypedStorage } from '../../array/dtype.js';
import { swapBytes } from '../../array/element.js';
import { HOST_IS_BIG_ENDIAN } from '../../array/gather.js';
import { bytesOf } from '../../array/storage.js';

/**
 * V8 keeps a typed array of up to this size inside its object until someone asks for its `buffer`. Thousands of
 * attributes are much cheaper that way, so the bytes of small ones are reached through one shared buffer.
 */
const SMALL_BYTES = 64;
const shared = new Uint8Array(SMALL_BYTES);
const sharedViews: Partial<Record<TypedDType, TypedStorage>> = {};

function sharedView(dtype: TypedDType): TypedStorage {
  sharedViews[dtype] ??= new (storageClass(dtype))(shared.buffer);
  return sharedViews[dtype];
}

/** Changing a byte's index by this mask moves it to its place in the other byte order. */
const swapMask = (width: number) => (HOST_IS_BIG_ENDIAN ? 0 : width - 1);

/** An attribute's values from their big-endian bytes. */
export function decodeValues(stored: Uint8Array, dtype: TypedDType): TypedStorage {
  const { length } = stored;
  if (dtype === 'char') return stored.slice();
  const width = elementSize(dtype);
  if (length <= SMALL_BYTES) {
    for (let at = 0, mask = swapMask(width); at < length; at++) shared[at ^ mask] = stored[at];
    return sharedView(dtype).slice(0, length / width);
  }
  const bytes = stored.slice();
  if (!HOST_IS_BIG_ENDIAN) swapBytes(bytes, width);
  return new (storageClass(dtype))(bytes.buffer);
}

/** The reverse: puts an attribute's values into a header. */
export function encodeValues(values: TypedStorage, dtype: TypedDType, header: Uint8Array, start: number): void {
  const { byteLength: length, BYTES_PER_ELEMENT: width } = values;
  if (width === 1) header.set(values as Uint8Array, start);
  else if (length <= SMALL_BYTES) {
    (sharedView(dtype) as Uint8Array).set(values as Uint8Array);
    for (let at = 0, mask = swapMask(width); at < length; at++) header[start + at] = shared[at ^ mask];
  } else {
    header.set(bytesOf(values), start);
    if (!HOST_IS_BIG_ENDIAN) swapBytes(header.subarray(start, start + length), width);
  }
}
