import type { Storage } from '../array/dtype.js';
import type { UploadOptions } from '../io/s3/options.js';
import type { Attribute } from '../model/attribute.js';
import type { Dimension } from '../model/dimension.js';
import type { FileModel } from '../model/file-model.js';
import type { Group } from '../model/group.js';
import type { DataType, UserType } from '../model/types.js';
import type { Variable } from '../model/variable.js';
import type { Steps } from '../steps.js';
import type { FilterInfo, StoredValues, VariableStore } from '../stores/store.js';
import type { Format, IOServiceProvider } from './provider.js';

/** How Blosc compresses. */
export interface BloscOptions {
  /** `'lz4'` by default. */
  readonly compressor?: 'lz4' | 'lz4hc' | 'blosclz' | 'zlib' | 'zstd';
  /** From 0 to 9; 5 by default. */
  readonly level?: number;
  /** What it reorders first; bytes by default. */
  readonly shuffle?: 'none' | 'byte' | 'bit';
}

/** How a new variable is to be stored. All but `fill` are for netCDF-4 and Zarr; a format that lacks one refuses it. */
export interface StorageOptions {
  /** Whether values that are never written hold the fill value; the file's setting by default. */
  readonly fill?: boolean;
  /** By default chunked if there is an unlimited dimension, a chunk shape or a filter, and else contiguous. */
  readonly layout?: 'contiguous' | 'compact' | 'chunked';
  readonly chunks?: readonly number[];
  /** Zarr 3: the shape of the objects that chunks are packed in. Each length is a multiple of the chunks' length. */
  readonly shards?: readonly number[];
  readonly shuffle?: boolean;
  /** A level from 1 to 9; 0 is none. */
  readonly deflate?: number;
  /** A level from 1 to 22. */
  readonly zstd?: number;
  /** A level from 1 to 9. */
  readonly bzip2?: number;
  readonly blosc?: BloscOptions;
  readonly fletcher32?: boolean;
  /** Filters by their registered HDF5 numbers, applied in this order after those above. */
  readonly filters?: readonly { readonly id: number; readonly parameters?: readonly number[] }[];
  readonly byteOrder?: 'big' | 'little';
  /** Rounds floats to this many bits of mantissa, so that they compress better. */
  readonly significantBits?: number;
}

/** @internal The attribute in which a writer records `significantBits`, as the C library does. */
export const SIGNIFICANT_BITS = '_QuantizeBitRoundNumberOfSignificantBits';

/** What a writer is told about its file. */
export interface WriterSettings extends UploadOptions {
  /** Which format of netCDF is wanted, if any. */
  readonly format: Format | undefined;
  /** Whether values that are never written hold the fill value. */
  readonly fill: boolean;
  /** Whether a new file may replace one of the same name. */
  readonly overwrite: boolean;
  /** Classic formats: bytes to leave free after the header, so that it can grow without moving the data. */
  readonly headerPadding?: number;
  /** netCDF-4 and Zarr: the most memory that partly written chunks and shards may take. */
  readonly bufferBytes?: number;
  /** Zarr: whether all metadata is repeated in one object. A new store has that by default; an old one stays as it is. */
  readonly consolidated?: boolean;
  /** Zarr, in an update: the full names of the dimensions that may grow, in place of those that do by default. */
  readonly unlimited?: readonly string[];
}

/** The file that is being updated, open for reading until the writer ends. */
export interface Original {
  readonly file: FileModel;
  readonly provider: IOServiceProvider;
  /** For each variable of the writer's model that was there before: the one in `file`. */
  readonly variables: ReadonlyMap<Variable, Variable>;
}

/** Anything that can be added to a file. */
export type Definition = Group | Dimension | Variable | Attribute | UserType;

/** @internal How a writer brings its file up to date. */
export interface Finish {
  /** Whether to wait for the disk. */
  readonly durable: boolean;
  /** Whether to let go of the file afterwards. */
  readonly closes: boolean;
}

/**
 * Writes one file format for a `NetcdfWriter`. There is no define mode: the model may change at any time, and `flush`
 * and `close` write it as it then stands. A class that implements this has a constructor without arguments.
 */
export interface IOServiceProviderWriter {
  /** Starts a new file, whose model is still empty. It must not appear at `path` before it is complete. */
  create(path: string, file: FileModel, settings: WriterSettings): void;
  /** Starts on an existing file, whose model `file` is a copy of. */
  openForWriting?(path: string, file: FileModel, settings: WriterSettings, original: Original): void;
  /** Throws if the format cannot hold something that is about to be added. */
  check?(definition: Definition, storage?: StorageOptions): void;
  /**
   * The store of a variable: asked for as soon as a new one is added, and on first use for one that was there. It
   * reads and writes, and calls `setLength` on an unlimited dimension that a write goes past.
   */
  storeFor(variable: Variable, storage: StorageOptions): VariableStore;
  /** @internal Gives every variable its place in steps, which the first write would otherwise do all at once. */
  layingOut?(): Steps;
  /** Lengthens an unlimited dimension without writing data. Without this method, `setLength` is all that it takes. */
  extend?(dimension: Dimension, length: number): void;
  /** Makes the file at `path` whole and durable, with all that has been written. Writing goes on afterwards. */
  flush(): void;
  /** Completes the file and lets go of it. */
  close(): void;
  /** Lets go, leaving `path` as it was at the start or at the last `flush`, as far as the format allows. Never throws. */
  abort(): void;
  /** @internal The work of `openForWriting`, blocking or awaited. `loading` parses the file and fills the model. */
  opening?(
    path: string,
    file: FileModel,
    settings: WriterSettings,
    reader: IOServiceProvider,
    loading: Steps<Original>,
  ): Steps;
  /** @internal The work of `flush` or `close`, blocking or awaited. No other call comes before it has ended. */
  finishing?(finish: Finish): Steps;
  /** @internal In an update, the fixed dimensions of the file that are to be unlimited for the writer. */
  growingDimensions?(original: FileModel, settings: WriterSettings): ReadonlySet<Dimension>;
  /** @internal The work of `abort`, blocking or awaited. */
  aborting?(): Steps;
  /** @internal Where a temporary file may be started, if not at the output's own path. */
  scratchPath?(): string;
  /** @internal The chunks that it would choose for a variable that is going to have this shape. */
  chunksFor?(variable: Pick<Variable, 'type' | 'shape'>, maxShape: readonly number[]): number[];
  /**
   * @internal Follows `opening`, and keeps other writers out until this one ends. If one is in the way, or has changed
   * the file since it was read, it throws `anotherWriter`, and the file is opened again. Absent where that always holds.
   */
  beingAlone?(): Steps;
  /** @internal Waits until no other writer can append, and takes in the records that they have. */
  findingEnd?(): Steps;
  /** @internal Precedes an append at `end` of an axis, so that records which the variable was left out of keep reading as fill. */
  fillingToEnd?(variable: Variable, dim: number, end: number): Steps;
  /** @internal Throws if writing these values, which have the variable's `dtype`, would. */
  checkValues?(variable: Variable, values: Storage): void;
  /** @internal The attributes of a group that the writer makes itself, and that a copy must leave out. */
  readonly ownAttributes?: readonly string[];
  /** @internal Each variable, and its part of each record, is padded to a multiple of this many bytes. */
  readonly alignment?: number;
  /** @internal The bytes that one value takes in a chunk, padding included. */
  storedSizeOf?(type: DataType): number;
  /** @internal Whether values of a type can go through filters. Taken as true if absent. */
  canFilter?(type: DataType): boolean;
  /** @internal Whether chunks can be encoded with a filter, and not only copied. Taken as true if absent. */
  canEncode?(filter: FilterInfo): boolean;
  /** @internal Whether a variable with the same chunks and filters would accept these in its store's `takeStored`. */
  canTakeStored?(values: StoredValues): boolean;
}

/** A writer's class. */
export type IOServiceProviderWriterClass = new () => IOServiceProviderWriter;
