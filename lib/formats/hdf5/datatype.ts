/** A whole number, or a bitfield, held in `precision` bits from `bitOffset` on. */
export interface IntegerDatatype {
  readonly class: 'integer' | 'bitfield';
  readonly size: number;
  readonly bigEndian: boolean;
  readonly signed: boolean;
  readonly bitOffset: number;
  readonly precision: number;
}

/** Where the parts of a floating-point number lie, in bits from the least significant. */
export interface FloatFields {
  readonly signAt: number;
  readonly exponentAt: number;
  readonly exponentBits: number;
  readonly exponentBias: number;
  readonly mantissaAt: number;
  readonly mantissaBits: number;
  /** Whether the mantissa's leading one is left out, as IEEE 754 has it. */
  readonly impliedOne: boolean;
}

/** A floating-point number. */
export interface FloatDatatype {
  readonly class: 'float';
  readonly size: number;
  readonly bigEndian: boolean;
  /** Absent for IEEE 754 single and double precision. */
  readonly fields?: FloatFields;
}

/** Text of `size` bytes, or, as `'variable-string'`, a reference to text in a global heap. */
export interface StringDatatype {
  readonly class: 'string' | 'variable-string';
  readonly size: number;
  readonly padding: 'null-terminated' | 'null-padded' | 'space-padded';
  readonly utf8: boolean;
}

/** Bytes that the format does not interpret. */
export interface OpaqueDatatype {
  readonly class: 'opaque';
  readonly size: number;
  readonly tag: string;
}

/** One field of a compound, `offset` bytes into it. */
export interface DatatypeMember {
  readonly name: string;
  readonly offset: number;
  readonly type: Datatype;
}

/** A record of fields. */
export interface CompoundDatatype {
  readonly class: 'compound';
  readonly size: number;
  readonly members: readonly DatatypeMember[];
}

/** The address of an object, or a reference to a part of a dataset. */
export interface ReferenceDatatype {
  readonly class: 'reference';
  readonly size: number;
  readonly target: 'object' | 'region';
}

/** Named integers. Values are `bigint` where the base has more than 32 bits. */
export interface EnumDatatype {
  readonly class: 'enum';
  readonly size: number;
  readonly base: IntegerDatatype;
  readonly members: readonly { readonly name: string; readonly value: number | bigint }[];
}

/** A reference to a list of any length in a global heap. */
export interface SequenceDatatype {
  readonly class: 'sequence';
  readonly size: number;
  readonly base: Datatype;
}

/** A fixed array within one element. */
export interface ArrayDatatype {
  readonly class: 'array';
  readonly size: number;
  readonly shape: readonly number[];
  readonly base: Datatype;
}

/** What a datatype message says. `size` is always the bytes that one element takes in the file. */
export type Datatype =
  | IntegerDatatype
  | FloatDatatype
  | StringDatatype
  | OpaqueDatatype
  | CompoundDatatype
  | ReferenceDatatype
  | EnumDatatype
  | SequenceDatatype
  | ArrayDatatype;
