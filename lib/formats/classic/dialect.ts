import type { TypedDType } from '../../array/dtype.js';

/** The three formats that share the classic layout. */
export type ClassicFormat = 'classic' | '64bit-offset' | 'cdf5';

/** What differs between CDF-1, CDF-2 and CDF-5. */
export interface Dialect {
  readonly format: ClassicFormat;
  /** The byte after "CDF". */
  readonly version: 1 | 2 | 5;
  /** Bytes in a count or a length. */
  readonly countBytes: 4 | 8;
  /** Bytes in a variable's position. */
  readonly offsetBytes: 4 | 8;
  /** The element types, each at its type code less one. */
  readonly types: readonly TypedDType[];
}

const ORIGINAL_TYPES = ['int8', 'char', 'int16', 'int32', 'float32', 'float64'] as const;
const CDF5_TYPES = [...ORIGINAL_TYPES, 'uint8', 'uint16', 'uint32', 'int64', 'uint64'] as const;

export const DIALECTS: readonly Dialect[] = [
  { format: 'classic', version: 1, countBytes: 4, offsetBytes: 4, types: ORIGINAL_TYPES },
  { format: '64bit-offset', version: 2, countBytes: 4, offsetBytes: 8, types: ORIGINAL_TYPES },
  { format: 'cdf5', version: 5, countBytes: 8, offsetBytes: 8, types: CDF5_TYPES },
];

/** The tags that open a header's lists. */
export const ListTag = { dimensions: 10, variables: 11, attributes: 12 } as const;

/** The record count follows the four bytes of the signature. */
export const RECORD_COUNT_POSITION = 4;

/** As in the C library. */
export const MAX_RANK = 1024;

/** The dialect that a file's first four bytes announce. */
export function dialectOf(signature: Uint8Array): Dialect | undefined {
  const isCdf = signature[0] === 0x43 && signature[1] === 0x44 && signature[2] === 0x46;
  return isCdf ? DIALECTS.find(({ version }) => version === signature[3]) : undefined;
}

/** A length rounded up to the format's four-byte alignment. */
export function padded(length: number): number {
  return Math.ceil(length / 4) * 4;
}
