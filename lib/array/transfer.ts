import type { Storage, TypedStorage } from './dtype.js';
import type { Selection } from './indexing/selection.js';

/** How stored numbers become physical ones: reinterpret as unsigned, mask, then scale. */
export interface Unpacking {
  /** Take signed integers as the unsigned type of the same width. */
  readonly unsigned: boolean;
  /** What a stored value is multiplied by. */
  readonly scale: number;
  /** What is then added. */
  readonly offset: number;
  /** Values that are missing, in the stored type (the unsigned one, if `unsigned`). */
  readonly missing: TypedStorage;
  /** The lowest and highest valid values, in the same type. */
  readonly validRange: TypedStorage;
}

/** How physical numbers become stored ones: the reverse of `Unpacking`. */
export interface Packing {
  /** Store the bits of the unsigned type in the signed one of the same width. */
  readonly unsigned: boolean;
  /** What a physical value is divided by, after `offset`. */
  readonly scale: number;
  /** What is first subtracted. */
  readonly offset: number;
  /** None or one value of the stored type. NaN is stored as it, and no other value may be. */
  readonly fill: TypedStorage;
}

/** One bulk read. */
export interface ReadRequest {
  /** Which elements are wanted, and in what order. */
  readonly selection: Selection;
  /** Takes the selected elements in order from its start. */
  readonly into: Storage;
  /** Given only to a store that `unpacks`. */
  readonly unpacking?: Unpacking;
}

/** One bulk write. */
export interface WriteRequest {
  /** Which elements change, and in what order. */
  readonly selection: Selection;
  /** Holds the elements in the selection's order. It is valid only until the write ends. */
  readonly from: Storage;
  /** Given only to a store that `unpacks`. */
  readonly packing?: Packing;
}
