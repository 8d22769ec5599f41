import type { Storage, TypedStorage } from './dtype.js';
import type { Selection } from './indexing/selection.js';

/** How stored numbers become physical ones: reinterpret as unsigned, mask, then scale. */
export interface Unpacking {
  /** Take signed integers as the unsigned type of the same width. */
  readonly unsigned: boolean;
  readonly scale: number;
  readonly offset: number;
  /** Values that are missing, in the stored type (the unsigned one, if `unsigned`). */
  readonly missing: TypedStorage;
  /** The lowest and highest valid values, in the same type. */
  readonly validRange: TypedStorage;
}

/** How physical numbers become stored ones: the reverse of `Unpacking`. */
export interface Packing {
  readonly unsigned: boolean;
  readonly scale: number;
  readonly offset: number;
  /** None or one value of the stored type. NaN is stored as it, and no other value may be. */
  readonly fill: TypedStorage;
}

/** One bulk read. */
export interface ReadRequest {
  readonly selection: Selection;
  /** Takes the selected elements in order from its start, converted to its own type. */
  readonly into: Storage;
  readonly unpacking?: Unpacking;
}

/** One bulk write. */
export interface WriteRequest {
  readonly selection: Selection;
  /** Holds the elements in the selection's order, in any type that converts. */
  readonly from: Storage;
  readonly packing?: Packing;
}
