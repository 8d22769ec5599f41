import type { DType, Storage, Value } from '../array/dtype.js';
import type { Placed, PlacedValues } from '../array/gather.js';
import type { Tile } from '../array/indexing/boxes.js';
import type { Selection } from '../array/indexing/selection.js';
import type { ReadRequest, WriteRequest } from '../array/transfer.js';
import type { MappedArray } from '../io/mapping/mapped-array.js';
import type { Steps } from '../steps.js';
import type { Placement } from './placement.js';
import type { RunReader } from './small-reads.js';

/** One step of a chunk's filter pipeline, with its registered HDF5 number and parameters. */
export interface FilterInfo {
  readonly id: number;
  readonly name: string;
  readonly parameters: readonly number[];
  /** Set where the format has no HDF5 filters, and this is the one that does the job of its codec. */
  readonly isEquivalent?: boolean;
}

/** How a variable lies in its file. */
export interface StorageInfo {
  /** `'records'` is the classic formats' interleaving along the unlimited dimension. */
  readonly layout: 'contiguous' | 'records' | 'chunked' | 'compact';
  /** Of the stored values; those that are read always have the order of the machine. */
  readonly byteOrder?: 'big' | 'little';
  /** The shape of a chunk. */
  readonly chunks?: readonly number[];
  /** Zarr 3: the shape of a shard, which is an object that holds several chunks. */
  readonly shards?: readonly number[];
  /** In the order in which they were applied when writing. */
  readonly filters?: readonly FilterInfo[];
  /** Whether the file says that unwritten values are left unfilled. */
  readonly noFill?: boolean;
}

/** @internal One member of a read of several. */
export interface MemberRequest {
  /** The names that lead to it. */
  readonly path: readonly string[];
  /** Takes all that the selected elements have of it. */
  readonly into: Storage;
}

/**
 * Where one variable's values come from: the one thing that a format implements to be read in bulk.
 * Requests arrive checked against the shape, and never empty. Their storage has the variable's own type and one element
 * for each that is selected, and holds values as they are stored.
 */
export interface VariableStore {
  /** What `Variable.storageInfo` gives. */
  readonly info?: StorageInfo | undefined;
  /**
   * Declares that the store takes storage of any numeric type, which may be longer than the selection, and applies
   * `unpacking` and `packing` itself. Without it, the library does all that, and the store sees only stored values.
   */
  readonly unpacks?: boolean | undefined;
  /** @internal The type of its values, where whoever makes the variable is free to give that another. */
  readonly storedType?: DType;
  /** @internal The shape of its values, where whoever makes the variable could give that another by mistake. */
  readonly storedShape?: readonly number[];
  /** @internal The same for a store that knows only how many dimensions its values have. */
  readonly storedRank?: number | undefined;
  /** @internal For computed values: parts, perhaps far larger than a chunk, that are best finished one after another. */
  readonly tiles?: readonly Tile[] | undefined;
  /** Fills `request.into` with the selected elements. `forEachIndex` walks them. */
  readSync(request: ReadRequest): void;
  /** No caller can reach `request.into` before this settles, so other threads may write to it. */
  read(request: ReadRequest, signal?: AbortSignal): Promise<void>;
  /** One value, at an index that has been checked. Without it, `get` makes a request of one element. */
  get?(index: readonly number[]): Value;
  /** @internal A way to small boxes that costs about what `get` does. */
  readonly runs?: RunReader | undefined;
  /** @internal The values in a mapping, for an array of these lengths, once they have been read often enough. */
  mapped?(lengths: readonly number[]): MappedArray | undefined;
  /** For a compound type: a quicker way to one member than taking it from whole elements. */
  member?(name: string): VariableStore | undefined;
  /** @internal For a compound type: fills the storage of several members in one pass over the selected elements. */
  readMembers?(selection: Selection, members: readonly MemberRequest[]): Steps;
  /** Present on a variable that can be written. The selection may reach past the end of an unlimited dimension. */
  writeSync?(request: WriteRequest): void;
  /** No caller can reach `request.from`, so other threads may read it. */
  write?(request: WriteRequest, signal?: AbortSignal): Promise<void>;
  /** @internal Where the selection lies, if that is uncompressed in a local file. */
  locate?(selection: Selection): Placed | undefined;
  /** @internal The same, for a store that may unpack what lies there. */
  placedValues?(selection: Selection): PlacedValues | undefined;
  /** @internal Where all its values lie, if an index can refer to them there. */
  placement?(): Placement | undefined;
  /** @internal Keeps the writer open until an awaited write, which may come in several requests, has settled. */
  followWrite?(write: () => Promise<void>): Promise<void>;
  /** @internal Takes the selection as written, and tells where the caller must put its elements before the file closes. */
  claim?(selection: Selection): Placed;
  /**
   * @internal The work of taking all of a variable's values without decoding them, if this store can.
   * @param report - is told the share that is done
   * @param place - takes only these records, and adds them to those that the variable has
   */
  takeStored?(values: StoredValues, report: (share: number) => void, place?: RecordPlace): Steps | undefined;
}

/** @internal Some records of one variable, and where they go in another. */
export interface RecordPlace {
  /** Which of the variables' dimensions counts the records. */
  readonly dim: number;
  readonly first: number;
  readonly count: number;
  /** The index that the first of them gets. */
  readonly at: number;
}

/** @internal A variable's values as its file holds them, with chunks not decoded. Each `kind` adds what it needs. */
export interface StoredValues {
  readonly kind: string;
}
