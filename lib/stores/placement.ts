import type { Encoding } from '../array/element.js';
import type { ByteSource } from '../io/byte-source.js';
import type { Steps } from '../steps.js';

/** The `iospMessage` with which files are opened whose placements are wanted. */
export const INDEXING = 'Indexing';

/** Where a variable's values lie in a file and how they are encoded, so that they can be read without its header. */
export type Placement = FlatPlacement | ChunkPlacement | GridPlacement;

/** Values that lie nowhere, but follow from the grid of a GRIB message. */
export interface GridPlacement {
  readonly message: Uint8Array;
  /** `latitude` or `longitude`. */
  readonly coordinate: string;
}

/** Values that lie uncompressed at regular strides. */
export interface FlatPlacement extends Encoding {
  readonly source: ByteSource;
  /** The byte position of the first element. */
  readonly offset: number;
  /** The bytes between neighbours along each dimension. */
  readonly strides: readonly number[];
}

/** A codec by its name, or by the number of its HDF5 filter. */
export interface PlacedFilter {
  readonly id?: number;
  readonly name: string;
  readonly parameters: readonly number[];
}

/** Values in chunks, each of which is one range of the file and decodes from those bytes alone. */
export interface ChunkPlacement extends Encoding {
  /** Absent if the chunks lie in several files, which `locate` then names. */
  readonly source?: ByteSource;
  /** The stored extent, which may be shorter than the variable. */
  readonly shape: readonly number[];
  readonly chunkShape: readonly number[];
  /** One element as it is stored, which stands wherever nothing was written. Zeros if absent. */
  readonly fill?: Uint8Array;
  /** The element past the stored extent, if that is not `fill`. */
  readonly padding?: Uint8Array;
  /** In the order in which they were applied when writing. */
  readonly filters: readonly PlacedFilter[];
  /** The ranges of `count` chunks inside the stored extent, whose coordinates are listed one after the other. */
  locate(coordinates: Float64Array, count: number): Steps<ChunkRanges>;
}

/** One entry for each chunk in each array. */
export interface ChunkRanges {
  readonly positions: Float64Array;
  /** 0 for a chunk that was never written. */
  readonly lengths: Float64Array;
  /** Bit `i` is set where filter `i` was not applied. */
  readonly skipped?: Uint32Array;
  /** For a filter that takes one parameter of each chunk's own. */
  readonly parameters?: Float64Array;
  /** The absolute path or the URL of each chunk's file, where the placement has no source. */
  readonly files?: readonly string[];
}
