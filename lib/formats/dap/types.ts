import type { NumericDType } from '../../array/dtype.js';

/** The atomic types of DAP2, then those that some servers borrow from DAP4. */
export const DTYPES = {
  Byte: 'uint8',
  Int16: 'int16',
  UInt16: 'uint16',
  Int32: 'int32',
  UInt32: 'uint32',
  Float32: 'float32',
  Float64: 'float64',
  String: 'string',
  Url: 'string',
  Int8: 'int8',
  UInt8: 'uint8',
  Int64: 'int64',
  UInt64: 'uint64',
} as const satisfies Record<string, NumericDType | 'string'>;

export type AtomicKind = keyof typeof DTYPES;
export type Kind = AtomicKind | 'Structure' | 'Grid' | 'Sequence';

const KINDS = new Map(
  [...Object.keys(DTYPES), 'Structure', 'Grid', 'Sequence'].map((kind) => [kind.toLowerCase(), kind]),
);

/** The type that a word names, in any case. */
export function kindNamed(word: string): Kind | undefined {
  return KINDS.get(word.toLowerCase()) as Kind | undefined;
}

export function isAtomic(kind: Kind): kind is AtomicKind {
  return kind in DTYPES;
}

/** A dimension of a declaration: `length` indexes of the whole, from `first` on. */
export interface Extent {
  readonly name?: string;
  readonly first: number;
  readonly stride: number;
  readonly length: number;
}

/** A variable of a DDS. A grid's members are its array, then its maps. */
export interface Declaration {
  readonly kind: Kind;
  readonly name: string;
  /** The name as the server writes it, with its `%XX` escapes. */
  readonly spelling: string;
  readonly extents: readonly Extent[];
  readonly members: readonly this[];
}

export function shapeOf({ extents }: Declaration): number[] {
  return extents.map(({ length }) => length);
}
