import { type DType, elementSize, type IntegerDType, type NumericDType } from '../array/dtype.js';
import { sizeOf } from '../array/indexing/shape.js';

/** The types that netCDF has without a definition. */
export type AtomicType = NumericDType | 'char' | 'string';

/** Named integers. Values are read and written as the base type's. */
export interface EnumType {
  /** Tells the kinds of type apart. */
  readonly kind: 'enum';
  /** The name under which its group defines it. */
  readonly name: string;
  /** The type in which values are stored. */
  readonly base: IntegerDType;
  /** The names, and the values that they stand for. */
  readonly members: readonly { readonly name: string; readonly value: number | bigint }[];
}

/** A blob of `size` bytes. A value is a `Uint8Array`. */
export interface OpaqueType {
  /** Tells the kinds of type apart. */
  readonly kind: 'opaque';
  /** The name under which its group defines it. */
  readonly name: string;
  /** Bytes in one value. */
  readonly size: number;
}

/** A list of any length. A value is the storage of the base type. */
export interface VlenType {
  /** Tells the kinds of type apart. */
  readonly kind: 'vlen';
  /** The name under which its group defines it. */
  readonly name: string;
  /** The type of the list's items. */
  readonly base: DataType;
}

/** A field of a compound type; `shape` is empty unless the field is an array. */
export interface CompoundMember {
  readonly name: string;
  readonly type: DataType;
  readonly shape: readonly number[];
}

/** A record of fields. A value is an object with a property for each. */
export interface CompoundType {
  /** Tells the kinds of type apart. */
  readonly kind: 'compound';
  /** The name under which its group defines it. */
  readonly name: string;
  /** The fields, in their stored order. */
  readonly members: readonly CompoundMember[];
}

/** A type that a netCDF-4 group defines. Variables refer to it by identity. */
export type UserType = EnumType | OpaqueType | VlenType | CompoundType;

/** The full type of a variable or an attribute. */
export type DataType = AtomicType | UserType;

/** The element type of the arrays that hold values of this type. */
export function dtypeOf(type: DataType): DType {
  if (typeof type === 'string') return type;
  return type.kind === 'enum' ? type.base : type.kind;
}

/** Bytes in one value, without padding; an estimate where strings or variable-length lists are involved. */
export function sizeOfType(type: DataType): number {
  if (typeof type === 'string' || type.kind === 'enum' || type.kind === 'vlen') return elementSize(dtypeOf(type));
  if (type.kind === 'opaque') return type.size;
  return type.members.reduce((bytes, member) => bytes + sizeOfType(member.type) * sizeOf(member.shape), 0);
}

/** What netCDF stores where nothing was written, unless `_FillValue` says otherwise. */
export const DEFAULT_FILL = {
  int8: -127,
  uint8: 255,
  int16: -32767,
  uint16: 65535,
  int32: -2147483647,
  uint32: 4294967295,
  int64: -9223372036854775806n,
  uint64: 18446744073709551614n,
  float32: 9.969209968386869e36,
  float64: 9.969209968386869e36,
  char: 0,
  string: '',
} as const satisfies Record<AtomicType, number | bigint | string>;
