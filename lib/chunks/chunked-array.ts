import { elementSize } from '../array/dtype.js';
import type { Filter } from '../codecs/codec.js';
import type { Encoding } from '../io/byte-source.js';
import type { ObjectStorage } from '../io/object-storage.js';
import type { Steps } from '../steps.js';

/** How the chunks of an array are cut and encoded. Every chunk is row-major and of full size, at the edges too. */
export interface ChunkFormat {
  readonly chunkShape: readonly number[];
  /**
   * A number is the size of an element that moves as raw bytes: a compound, a fixed string, a heap reference.
   * A request's storage is then a `Uint8Array` with that many bytes for each element.
   */
  readonly element: Encoding | number;
  /** One element as it is stored, which stands wherever nothing was written. Zeros if absent. */
  readonly fill?: Uint8Array;
  /** In the order in which they are applied when writing. */
  readonly filters: readonly Filter[];
}

/** What sets a chunk apart from one that lies in the source and has the array's filters. */
export interface Reference {
  /** The object of the array's storage that holds it. */
  readonly key?: string;
  /** Whether it is all of that object, rather than the range that its position and length give. */
  readonly isWhole?: boolean;
  /** Whether it is an error if the object is absent. */
  readonly required?: boolean;
  /** Its stored bytes, which nothing else holds. */
  readonly bytes?: Uint8Array;
  readonly filters?: readonly Filter[];
}

/** Where a batch of chunks lies: one entry a chunk in each array. */
export interface ChunkPlaces {
  readonly positions: Float64Array;
  /** In bytes as stored; 0 for a chunk that was never written. A whole object is taken to have a chunk's size. */
  readonly lengths: Float64Array;
  /** Bit `i` is set where filter `i` was not applied. */
  readonly skipped: Uint32Array;
  /** An index adds this list if a chunk needs it. */
  references?: (Reference | undefined)[];
}

/** Finds chunks. A chunk's coordinates count chunks, not elements. */
export interface ChunkIndex {
  /**
   * Fills in `places`, which arrives zeroed, for the chunks whose coordinates are listed one after the other.
   * They lie inside the stored extent, and mostly come in row-major order. This is a parser in the sense of
   * `ByteSource`: it may be interrupted and run again.
   */
  locate(coordinates: Float64Array, places: ChunkPlaces): void;
}

/** An index that may wait on other objects, and so leaves `places` to be filled in by the steps that it returns. */
export interface WaitingIndex {
  locate(coordinates: Float64Array, places: ChunkPlaces): Steps;
}

/** A chunked array that can be read. */
export interface ChunkedArray extends ChunkFormat {
  /** The stored extent. A request may reach past it, and finds `padding` there. */
  readonly shape: readonly number[];
  /** One element as it is stored; `fill` if absent. */
  readonly padding?: Uint8Array;
  readonly index: ChunkIndex | WaitingIndex;
  /** Present if the index may give references: where their keys are found. */
  readonly storage?: ObjectStorage;
  /** Keeps a pass from fetching chunks that no read has asked for. */
  readonly skipsReadAhead?: boolean;
}

/** One chunk as it is stored. */
export interface RawChunk {
  readonly coordinates: readonly number[];
  readonly bytes: Uint8Array;
  /** Bit `i` is set where filter `i` was not applied. */
  readonly skipped: number;
}

/** Where a format keeps the chunks that are written. */
export interface ChunkSink {
  /** Stores chunks, each in place of any earlier one at its coordinates. Their bytes are only lent for the call. */
  put(chunks: readonly RawChunk[]): void;
  /**
   * The chunk last stored at the coordinates, in a buffer that nothing else holds, or `undefined`.
   * @param allocate - may be asked for that buffer
   */
  get(coordinates: readonly number[], allocate?: (length: number) => Uint8Array): RawChunk | undefined;
}

/** A chunked array that is being written. */
export interface WritableChunkedArray extends ChunkFormat {
  /** The lengths that the array can reach; `Infinity` along a dimension that grows. */
  readonly maxShape: readonly number[];
  /** Rounds floating-point values, other than the fill, to this many bits of mantissa. */
  readonly significantBits?: number;
  readonly sink: ChunkSink;
}

/** Bytes in one element. */
export function elementBytes({ element }: Pick<ChunkFormat, 'element'>): number {
  return typeof element === 'number' ? element : elementSize(element.dtype);
}

/** Bytes in one decoded chunk. */
export function chunkBytes(format: ChunkFormat): number {
  return format.chunkShape.reduce((bytes, length) => bytes * length, elementBytes(format));
}
