import type { Filter } from '../../codecs/codec.js';
import type { ZarrType } from './data-type.js';

/** One level of sharding. Its shapes are in the order of the array's dimensions. */
export interface ShardLevel {
  /** The elements in one shard. */
  readonly shape: readonly number[];
  /** The elements in each of its parts, which are chunks or further shards. */
  readonly partShape: readonly number[];
  /** The codecs that a whole shard went through, in the order of writing. */
  readonly filters: readonly Filter[];
  readonly index: {
    /** The dimensions of the index as stored, slowest first. The number of dimensions stands for offset and length. */
    readonly order: readonly number[];
    readonly bigEndian: boolean;
    readonly filters: readonly Filter[];
    readonly isAtEnd: boolean;
  };
}

/** How the chunks of an array are encoded. */
export interface Layout {
  readonly type: ZarrType;
  /** Of the innermost chunks, in the order of the array's dimensions. */
  readonly chunkShape: readonly number[];
  /** The array's dimensions as a chunk stores them, slowest first. */
  readonly order: readonly number[];
  /** The codecs of one chunk, in the order of writing, without the one that turns elements into bytes. */
  readonly filters: readonly Filter[];
  /** The outermost first. */
  readonly shards: readonly ShardLevel[];
}
