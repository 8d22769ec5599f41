import { constants } from 'node:buffer';
import { addon } from '../addon.js';
import { advice, invalidArgument, NetcdfError } from '../errors.js';
import {
  type DType,
  elementSize,
  isTyped,
  type NumericDType,
  type Storage,
  storageClass,
  type TypedDType,
  type TypedStorage,
  type Value,
} from './dtype.js';

/** From this size on, page faults cost more than the read that fills the buffer. */
const HUGE_PAGE_BYTES = 4 * 2 ** 20;
/** V8 keeps an ordinary array flat up to about here. */
const MAX_BOXED_ELEMENTS = 2 ** 27 - 2 ** 10;
/** Newer versions of Node state no limit that a machine could reach. */
const MAX_ARRAY_BYTES = 2 ** 40;

const IN_BLOCKS = { library: 'read them with blocks()' };

const DTYPE_BY_TAG: Readonly<Record<string, NumericDType | undefined>> = {
  Int8Array: 'int8',
  Uint8Array: 'uint8',
  Int16Array: 'int16',
  Uint16Array: 'uint16',
  Int32Array: 'int32',
  Uint32Array: 'uint32',
  BigInt64Array: 'int64',
  BigUint64Array: 'uint64',
  Float32Array: 'float32',
  Float64Array: 'float64',
};

/** Whether the value is one of the ten typed arrays that hold elements. */
export function isTypedStorage(value: unknown): value is TypedStorage {
  return ArrayBuffer.isView(value) && DTYPE_BY_TAG[(value as TypedStorage)[Symbol.toStringTag]] !== undefined;
}

/** Returns a caller's argument as storage, or throws. */
export function checkStorage(name: string, value: unknown): Storage {
  if (isTypedStorage(value) || Array.isArray(value)) return value;
  throw invalidArgument(name, 'a typed array or an array', value);
}

/** The element type of a typed array. */
export function typedDType(storage: TypedStorage): NumericDType {
  return DTYPE_BY_TAG[storage[Symbol.toStringTag]] as NumericDType;
}

/** The element type that a value has when nothing else says. */
export function dtypeOfValue(value: Value): DType {
  if (typeof value === 'number') return 'float64';
  if (typeof value === 'bigint') return value >= 2n ** 63n ? 'uint64' : 'int64';
  if (typeof value === 'string') return 'string';
  return typeof value === 'boolean' ? 'boolean' : 'object';
}

/** The element type of storage; an ordinary array is judged by its first element. */
export function dtypeOfStorage(storage: Storage): DType {
  return isTypedStorage(storage) ? typedDType(storage) : dtypeOfValue(storage[0]);
}

/** The element type of `storage` when it receives elements of `dtype`: bytes stay `char`, objects stay what they are. */
export function dtypeWhenStored(dtype: DType, storage: Storage): DType {
  if (!isTypedStorage(storage)) return isTyped(dtype) ? 'object' : dtype;
  const stored = typedDType(storage);
  return dtype === 'char' && stored === 'uint8' ? dtype : stored;
}

/** Storage for a result that is about to be overwritten whole: a typed array's contents are arbitrary. */
export function allocate(dtype: TypedDType, length: number): TypedStorage;
export function allocate(dtype: DType, length: number): Storage;
export function allocate(dtype: DType, length: number): Storage {
  const bytes = length * elementSize(dtype);
  if (length > (isTyped(dtype) ? constants.MAX_LENGTH : MAX_BOXED_ELEMENTS)) throw tooLarge(dtype, length);
  if (!isTyped(dtype)) return new Array<Value>(length);
  const StorageClass = storageClass(dtype);
  try {
    // Smaller blocks come from malloc's own heap, where zeroing is real work; larger ones are fresh pages.
    const skipZeroing = bytes > 4096 && bytes <= 64 * 2 ** 20;
    const storage = skipZeroing ? new StorageClass(Buffer.allocUnsafeSlow(bytes).buffer) : new StorageClass(length);
    if (bytes >= HUGE_PAGE_BYTES) addon().adviseHugePages(storage.buffer as ArrayBuffer);
    return storage;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw bytes > MAX_ARRAY_BYTES ? tooLarge(dtype, length) : outOfMemory(dtype, length, error);
  }
}

/** Storage that holds zeros, empty strings or `false`. */
export function allocateZeroed(dtype: DType, length: number): Storage {
  const storage = allocate(dtype, length);
  if (isTypedStorage(storage)) (storage as Float64Array).fill((dtype.endsWith('int64') ? 0n : 0) as number);
  else storage.fill(dtype === 'string' ? '' : dtype === 'boolean' ? false : undefined);
  return storage;
}

function tooLarge(dtype: DType, length: number): NetcdfError {
  return new NetcdfError('TOO_LARGE', `${length} ${dtype} values do not fit in one array${advice(IN_BLOCKS)}`);
}

function outOfMemory(dtype: DType, length: number, cause: unknown): NetcdfError {
  const size = `${length} ${dtype} values (${Math.ceil((length * elementSize(dtype)) / 2 ** 20)} MiB)`;
  const reason = `there is not enough memory for ${size}${advice('let the process have more', IN_BLOCKS)}`;
  return new NetcdfError('OUT_OF_MEMORY', reason, { cause });
}

/** The bytes under a typed array, not copied. */
export function bytesOf(storage: ArrayBufferView): Uint8Array {
  return new Uint8Array(storage.buffer, storage.byteOffset, storage.byteLength);
}

/** A run of the storage: shared for a typed array, copied otherwise, and the storage itself when it is all of it. */
export function partOf(storage: Storage, start: number, length: number): Storage {
  if (start === 0 && length === storage.length) return storage;
  return isTypedStorage(storage) ? storage.subarray(start, start + length) : storage.slice(start, start + length);
}

/** Puts back what `partOf` had to copy. */
export function restorePart(storage: Storage, start: number, part: Storage): void {
  if (part === storage || isTypedStorage(storage)) return;
  for (let i = 0; i < part.length; i++) storage[start + i] = part[i];
}
