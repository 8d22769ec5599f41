import { invalidArgument } from '../errors.js';

/** The whole-number element types. */
export type IntegerDType = 'int8' | 'uint8' | 'int16' | 'uint16' | 'int32' | 'uint32' | 'int64' | 'uint64';
/** The element types that hold numbers. */
export type NumericDType = IntegerDType | 'float32' | 'float64';

/** One element of a compound type. A member with a shape holds flat storage. */
export interface CompoundValue {
  [member: string]: Value;
}

/** The flat, row-major storage of each element type. */
export interface StorageByDType {
  int8: Int8Array;
  uint8: Uint8Array;
  int16: Int16Array;
  uint16: Uint16Array;
  int32: Int32Array;
  uint32: Uint32Array;
  int64: BigInt64Array;
  uint64: BigUint64Array;
  float32: Float32Array;
  float64: Float64Array;
  char: Uint8Array;
  string: string[];
  boolean: boolean[];
  object: Value[];
  compound: CompoundValue[];
  opaque: Uint8Array[];
  vlen: Storage[];
}

/** The type of an array's elements. An enum has the `dtype` of its base. */
export type DType = NumericDType | 'char' | 'string' | 'boolean' | 'object' | 'compound' | 'opaque' | 'vlen';
/** Storage that is a typed array. */
export type TypedStorage = StorageByDType[NumericDType];
/** The storage of any element type. */
export type Storage = TypedStorage | Value[];
/** One element, as its storage holds it: a `bigint` for the 64-bit integers, a byte for `char`. */
export type Value = number | bigint | string | boolean | object | undefined;

/** The element types whose storage is a typed array. */
export type TypedDType = NumericDType | 'char';

interface TypedStorageClass {
  new (length: number): TypedStorage;
  new (buffer: ArrayBufferLike, byteOffset?: number, length?: number): TypedStorage;
  readonly BYTES_PER_ELEMENT: number;
}

const STORAGE_CLASSES: Readonly<Record<TypedDType, TypedStorageClass>> = {
  int8: Int8Array,
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  int64: BigInt64Array,
  uint64: BigUint64Array,
  float32: Float32Array,
  float64: Float64Array,
  char: Uint8Array,
};

const ELEMENT_SIZES = new Map(Object.entries(STORAGE_CLASSES).map(([name, type]) => [name, type.BYTES_PER_ELEMENT]));

const ALL_DTYPES = [...Object.keys(STORAGE_CLASSES), 'string', 'boolean', 'object', 'compound', 'opaque', 'vlen'];

/** What a reference in an ordinary array is taken to weigh, for memory budgets. */
const BOXED_ELEMENT_BYTES = 64;

/** Whether the type's storage is a typed array. */
export function isTyped(dtype: DType): dtype is TypedDType {
  return dtype in STORAGE_CLASSES;
}

/** Whether the type holds numbers; `char` does not. */
export function isNumeric(dtype: DType): dtype is NumericDType {
  return dtype !== 'char' && isTyped(dtype);
}

/** Whether the type is `float32` or `float64`. */
export function isFloat(dtype: DType): dtype is 'float32' | 'float64' {
  return dtype === 'float32' || dtype === 'float64';
}

/** The unsigned type of the same width; any other type is returned as it is. */
export function unsignedOf<T extends DType>(dtype: T): T | IntegerDType {
  return dtype.startsWith('int') ? (`u${dtype}` as IntegerDType) : dtype;
}

/** The typed array class that stores the type. */
export function storageClass(dtype: TypedDType): TypedStorageClass {
  return STORAGE_CLASSES[dtype];
}

/** Bytes in one element; an estimate for the types that are not stored in a typed array. */
export function elementSize(dtype: DType): number {
  return ELEMENT_SIZES.get(dtype) ?? BOXED_ELEMENT_BYTES;
}

/** Whether the value names an element type. */
export function isDType(value: unknown): value is DType {
  return typeof value === 'string' && ALL_DTYPES.includes(value);
}

/** Returns a caller's argument as a `DType`, or throws. */
export function checkDType(dtype: unknown): DType {
  if (isDType(dtype)) return dtype;
  throw invalidArgument('dtype', `one of ${ALL_DTYPES.join(', ')}`, dtype);
}
