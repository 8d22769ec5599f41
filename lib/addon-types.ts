// The jobs that the addon takes, and the objects that it gives back.

/** The element types that the addon knows. */
export type NativeType =
  'int8' | 'uint8' | 'int16' | 'uint16' | 'int32' | 'uint32' | 'int64' | 'uint64' | 'float32' | 'float64';

/**
 * How a file's bytes are reached: chosen by the access pattern and by what is cached; always mapped; always by `pread`
 * through the page cache; or, for large reads in the file's order, past that cache.
 */
export type IoMode = 'auto' | 'mmap' | 'pread' | 'direct';

/** One side of a gather. Element `i` lies at byte `offset + Σ step(axis, i[axis])` of `data`. */
export interface Operand {
  readonly data: ArrayBufferView | NativeFile;
  readonly type: NativeType;
  readonly bigEndian: boolean;
  readonly offset: number;
  /** For each axis, a byte stride (zero or negative too) or a table with the byte offset of each index. */
  readonly strides: readonly (number | Float64Array)[];
}

/**
 * Mask in the source's type, then `value * scale + offset` in double. A masked value becomes NaN, which an integer
 * destination refuses. Scale 1 with offset 0 does no arithmetic, and passes values to an integer destination as stored.
 */
export interface NativeUnpack {
  readonly scale: number;
  readonly offset: number;
  /** Values of the source's type that are missing; any number of them. */
  readonly missing: ArrayBufferView;
  /** Two values of the source's type: the lowest and highest valid ones. */
  readonly validRange: ArrayBufferView;
}

/** `(value - offset) / scale` in double, rounded to the nearest integer (ties to even) for an integer destination. */
export interface NativePack {
  readonly scale: number;
  readonly offset: number;
  /** None or one value of the destination's type. NaN packs to it; any other value that lands on it is an error. */
  readonly fill: ArrayBufferView;
}

/**
 * Moves `shape` elements, swapping and converting on the way. A write may make its file grow.
 * The sides may overlap in memory, but not in a file.
 * Where indexes along an axis name the same destination, the last one wins.
 */
export interface GatherJob {
  readonly shape: readonly number[];
  readonly from: Operand;
  readonly to: Operand;
  readonly unpack?: NativeUnpack;
  readonly pack?: NativePack;
  /** Only check that every value converts; `to.data` is left alone. */
  readonly dryRun?: boolean;
}

/** One use of a native codec. A name that the addon does not know fails the chunks that need it. */
export interface NativeFilter {
  readonly name: string;
  /** Words of 32 bits. */
  readonly parameters: readonly number[];
}

/** What all the chunks of an array have in common. */
export interface NativeChunkFormat {
  readonly rank: number;
  /** Bytes in a decoded chunk. */
  readonly chunkSize: number;
  /** One element as it is stored, and so also the size of one. */
  readonly fill: Uint8Array;
  /** In the order in which they are applied when writing. */
  readonly filters: readonly NativeFilter[];
  /** Rounds floating-point values as they are written. */
  readonly significantBits?: number;
}

/** One loop of a selection, cut into segments at chunk edges. Offsets and strides are in bytes. */
export interface NativeChunkAxis {
  /** How many segments there are. */
  readonly count: number;
  /** Segment `s` has the loop's places from `starts[s]` up to `starts[s + 1]`. */
  readonly starts: Float64Array;
  /** Where each segment starts within its chunk; with `arrayOffsets`, where each place lies. */
  readonly chunkOffsets: Float64Array;
  /** For listed places, which are sorted by segment and have no strides: where each lies in the caller's array. */
  readonly arrayOffsets?: Float64Array;
  readonly chunkStride: number;
  readonly arrayStride: number;
}

/** A run of overlaps. An overlap takes one segment of each axis; they are numbered with the last axis fastest. */
export interface NativeOverlaps {
  /** The job for one element. The chunks' side gives only a type and a byte order. */
  readonly elements: GatherJob;
  readonly axes: readonly NativeChunkAxis[];
  /** Added to every offset within a chunk. */
  readonly chunkOffset: number;
  readonly first: number;
  readonly count: number;
  /** An element that is read in place of the fill, for each overlap whose `coverage` is 0. */
  readonly padding?: { readonly value: Uint8Array; readonly coverage: Uint8Array };
}

/** The local files that hold a job's chunks. A stored chunk whose file cannot be read, for any reason, stays pending. */
export interface NativeObjects {
  readonly paths: readonly string[];
  /** For each chunk the place of its file in `paths`, or -1. */
  readonly numbers: Float64Array;
  /** Where each chunk starts in its file, or -1 if it is all of that file. */
  readonly positions: Float64Array;
  /** The most bytes that a file may have which is one chunk. */
  readonly maxLength: number;
  /** Gets the size, the inode and the `mtimeMs` of each file that is read. */
  readonly versions: Float64Array;
}

/** Work on a list of chunks. The first `overlaps.count` of them each have an overlap to move. */
export interface ChunkJob {
  /**
   * - `'decode'`: a stored chunk is decoded, into its buffer if it has one. Its overlap is read from that; if it is not
   *   stored, from its buffer as it is, or else from the fill.
   * - `'load'`: each buffer gets its stored chunk, or the fill.
   * - `'unwrap'`: a chunk is decoded into the start of its buffer, which it need not fill, and its length is updated.
   * - `'attempt'`: the same, but a chunk that does not fit its buffer gets an infinite length, and errors name no chunk.
   * - `'encode'`: an overlap is written to its buffer. A chunk that has only one of the two is encoded into `stored`, and
   *   its position, length and skipped filters are filled in.
   */
  readonly mode: 'decode' | 'load' | 'unwrap' | 'attempt' | 'encode';
  readonly format: NativeChunkFormat;
  /** `rank` numbers a chunk, to name it in errors. */
  readonly coordinates: Float64Array;
  readonly stored: Uint8Array | NativeFile;
  readonly positions: Float64Array;
  /** 0 for a chunk that is not stored. */
  readonly lengths: Float64Array;
  /** Bit `i` is set where filter `i` was not applied. */
  readonly skipped: Uint32Array;
  /** For a chunk that does not lie in `stored`: its stored bytes. */
  readonly ownBytes?: readonly (Uint8Array | undefined)[];
  /** In place of `stored` and `ownBytes`: files that the threads open themselves. */
  readonly objects?: NativeObjects;
  /** A chunk whose byte here is 0 is passed over. The job clears the byte of each chunk that it takes on. */
  readonly pending?: Uint8Array;
  /** For an unfiltered chunk of which only the wanted part is given: where that part starts in it. Otherwise -1. */
  readonly partOffsets?: Float64Array;
  /** For a chunk that is not encoded as the format says: its filters. */
  readonly ownFilters?: readonly (readonly NativeFilter[] | undefined)[];
  readonly buffers?: readonly (Uint8Array | undefined)[];
  readonly overlaps?: NativeOverlaps;
  /** In `encode`: a file under a folder for each chunk. A chunk that has gone to its file keeps a length of 0. */
  readonly files?: { readonly folder: string; readonly names: readonly string[] };
}

/** A column of a `RowsJob`. */
export interface NativeColumn {
  /** Written before each cell. */
  readonly prefix: string;
  /** Left out for text, whose value `i` is the bytes from `offsets[i]` up to `offsets[i + 1]`, written as they are. */
  readonly type?: NativeType;
  readonly values: ArrayBufferView;
  readonly offsets?: Uint32Array;
  /** 0 for each value that is missing. */
  readonly valid?: Uint8Array;
  /** The value of each row, unless row `i` has value `i`. */
  readonly indexes?: Uint32Array;
}

/** Writes rows as text, from `first` up to `end`, as far as they are sure to fit. */
export interface RowsJob {
  readonly columns: readonly NativeColumn[];
  /** Ends each row. */
  readonly suffix: string;
  readonly missing: string;
  /** Written on both sides of NaN and the infinities. */
  readonly quote: string;
  readonly first: number;
  readonly end: number;
  readonly into: Uint8Array;
  /** Receives how many rows were written, which may be none, and how many bytes. */
  readonly written: Float64Array;
}

/** Decodes the next part of a .bz2 file, until `input` is used up, `output` is full, or one of its streams ends. */
export type Bzip2Decoder = (
  input: Uint8Array,
  output: Uint8Array,
) => { consumed: number; produced: number; mayEnd: boolean };

/** What a formula reads: values in memory or uncompressed in a file, with a stride for each of its axes. */
export interface NativeInput extends Pick<GatherJob, 'from' | 'unpack'> {
  /** What they are unpacked to. */
  readonly type: 'float32' | 'float64';
}

/** Operations on numbered registers of doubles: the inputs first, then the constants, then intermediate values. */
export interface NativeProgram {
  readonly constants: readonly number[];
  /** None writes to a register that it reads. The last gives the result; without any, the first register does. */
  readonly instructions: readonly {
    readonly operation: string;
    readonly to: number;
    readonly from: readonly number[];
  }[];
}

/** Values that are worked out element by element, a tile at a time on each thread. It reads at most two files. */
export interface NativeFormula {
  readonly shape: readonly number[];
  readonly inputs: readonly NativeInput[];
  readonly program?: NativeProgram;
}

/** A row-major block of floats that fall into the cells of a reduction. Its NaNs are left out. */
export interface NativeBlock {
  readonly type: 'float32' | 'float64';
  /** Dense in memory; or a formula, of which each thread reads, works out and adds a tile at a time. */
  readonly values: ArrayBufferView | NativeFormula;
  /** Index `i` of an axis moves `stride * i` cells, or `stride * groups[i]`, from `offset`. */
  readonly axes: readonly { readonly length: number; readonly stride: number; readonly groups?: Float64Array }[];
  readonly offset: number;
  /** Factors, each with a stride in elements for every axis. A value is left out unless their product is above 0. */
  readonly weights?: readonly { readonly values: Float64Array; readonly strides: readonly number[] }[];
}

/** Adds a block to the running totals of its cells. */
export interface AccumulateJob extends NativeBlock {
  readonly statistic: 'sum' | 'min' | 'max' | 'moments';
  /** Zeros at first. Every cell's count or weight; then its sum, extreme or mean; then any sum of squares about that. */
  readonly totals: Float64Array;
}

/**
 * One step of a search for a percentile of each cell: its start, with the most values that each cell can have; a block
 * in memory; or the end of a pass over the blocks, which sets `isDone[0]` unless another pass is needed.
 */
export type PercentileStep =
  | { readonly capacities: Float64Array }
  | NativeBlock
  | { readonly results: Float64Array; readonly isDone: Float64Array };

/** A step, with what `openPercentiles` gave. One may be under way at a time. */
export type PercentileJob = PercentileStep & { readonly search: object };

/** Works out a statistic of a window that moves down the rows of a table, for each column. */
export interface RollJob {
  /** One that has a name, or `'percentile'`. */
  readonly statistic: string;
  readonly percent: number;
  readonly type: 'float32' | 'float64';
  /** The rows in a window. */
  readonly length: number;
  readonly columns: number;
  /** A ring of rows: row `n` is at `n % capacity`. */
  readonly values: Float32Array | Float64Array;
  readonly capacity: number;
  /** The first row of the first window, and how many windows there are. */
  readonly first: number;
  readonly count: number;
  /** Takes a row for each window, `resultStride` elements apart. */
  readonly results: Float32Array | Float64Array;
  readonly resultStride: number;
}

/** Bytes for a file under a folder. At `position` 0 the file is made anew, with the folders on the way to it. */
export interface NativeFileContent {
  readonly name: string;
  readonly position: number;
  readonly parts: readonly Uint8Array[];
}

/** A job that runs on the addon's pool. */
export interface NativeTask {
  /** Settles once no thread touches the job's buffers. */
  readonly done: Promise<void>;
  abort(): void;
  /** Blocks until the job has ended, and throws what `done` will reject with. */
  wait(): void;
}

/** The same for a caller that will `wait`, and may never let the event loop turn. */
export type UnawaitedTask = Omit<NativeTask, 'done'>;

/** A read-only part of a file, mapped at the start of `buffer`, which may be longer. */
export interface NativeView {
  readonly buffer: ArrayBuffer;
  /**
   * Turns non-zero when a page could not be read, or the view has ended. From then on `buffer` shows zeros or another
   * file, so this must be looked at after each read.
   */
  readonly lost: Int32Array;
}

/** The addon's hold on a descriptor that JavaScript opens and closes. */
export interface NativeFile {
  /** `undefined` where the file cannot be mapped, or the mode or the runtime forbids it. `position` starts a page. */
  view(position: number, length: number): NativeView | undefined;
  endViews(): void;
  /** Takes a new size: ends every view, and maps afresh when next needed. */
  resize(size: number): void;
  /** Takes or drops an advisory lock that dies with the descriptor. Never waits; false if another holds the slot. */
  lock(slot: number, mode: 'shared' | 'exclusive' | 'none'): boolean;
  /** The same with `flock`, as the HDF5 library locks. A change of mode that fails may leave no lock. */
  flock(mode: 'shared' | 'exclusive' | 'none'): boolean;
  /** Sets disk space aside for a range where the file system can, which makes writing it faster. The size stays. */
  reserve(position: number, length: number): void;
  /** Aborts this file's tasks, waits for them, ends every view and unmaps. The descriptor stays open. */
  close(): void;
}

/** How numbers of a CDL data section are laid out. */
export interface NumberLayout {
  readonly type: NativeType;
  /** Significant digits of a real type, from 1 to 20. */
  readonly digits: number;
  readonly rowLength: number;
  /** How many values of the first row have been printed. */
  readonly done: number;
  readonly indent: number;
  readonly column: number;
  /** A value that would pass this column starts a new line. */
  readonly lastColumn: number;
}
