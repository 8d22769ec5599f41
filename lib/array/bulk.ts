import { describeValue, type ErrorContext, invalidArgument, NetcdfError } from '../errors.js';
import { checkOptions } from '../options.js';
import type { Steps } from '../steps.js';
import { checkConvertible } from './convert.js';
import { checkDType, type DType, isTyped, type Storage } from './dtype.js';
import type { Tile } from './indexing/boxes.js';
import { inSlices } from './indexing/number-lists.js';
import { pointSelection, type Selection } from './indexing/selection.js';
import { allocate, checkStorage, dtypeWhenStored, partOf, restorePart } from './storage.js';
import type { ReadRequest, WriteRequest } from './transfer.js';

/**
 * What every bulk call on a `MultiArray` comes down to. Requests are inside the shape and not empty, and their storage
 * is a typed array if the `dtype` has one. No caller can reach the storage of an asynchronous request.
 */
export interface BulkArray {
  readonly dtype: DType;
  readonly errorContext: ErrorContext;
  gatherSync(request: ReadRequest): void;
  gather(request: ReadRequest, signal?: AbortSignal): Promise<void>;
  scatterSync(request: WriteRequest): void;
  scatter(request: WriteRequest, signal?: AbortSignal): Promise<void>;
  /** How chunks cut each axis of the selection, for an array that is stored in chunks. */
  tilesOf(selection: Selection): Tile[] | undefined;
}

/** Where a read puts its values. */
export interface ReadSyncOptions {
  /** Storage to fill from its start, converting to its type. It must be large enough. */
  readonly into?: Storage;
  /** The type of a new result; the array's own by default. */
  readonly dtype?: DType;
}

/** The options of an asynchronous read. */
export interface ReadOptions extends ReadSyncOptions {
  /** Stops the read, which then rejects with `ABORTED`. */
  readonly signal?: AbortSignal;
}

/** The storage that a read fills, and its element type. */
export interface Destination {
  readonly dtype: DType;
  readonly storage: Storage;
}

/** Checks a read's options, and allocates the result unless they bring one. */
export function destinationFor(own: DType, size: number, options: ReadOptions): Destination {
  checkOptions(options, ['into', 'dtype', 'signal']);
  const wanted = options.dtype === undefined ? own : checkDType(options.dtype);
  checkConvertible(own, wanted);
  if (options.into === undefined) return { dtype: wanted, storage: allocate(wanted, size) };
  const storage = checkStorage('into', options.into);
  const dtype = dtypeWhenStored(wanted, storage);
  checkConvertible(own, dtype);
  if (options.dtype !== undefined && dtype !== wanted) throw invalidArgument('into', `storage for ${wanted}`, storage);
  if (storage.length < size) {
    throw new NetcdfError('INVALID_ARGUMENT', `into holds ${storage.length} values, but the read gives ${size}`);
  }
  return { dtype, storage };
}

/** Reads into any storage, going through a typed array where numbers are wanted in an ordinary one. */
export function readInto(array: BulkArray, selection: Selection, size: number, into: Storage): void {
  if (size === 0) return;
  const needsTyped = isTyped(array.dtype) && Array.isArray(into);
  const storage = needsTyped ? allocate(array.dtype, size) : into;
  array.gatherSync({ selection, into: storage });
  restorePart(into, 0, storage);
}

/** The first `size` elements of a destination. */
export function filledPart({ dtype, storage }: Destination, size: number): Destination {
  return { dtype, storage: partOf(storage, 0, size) };
}

/** Checks a flat list of indexes, `rank` numbers to a point, and selects those points. */
export function* selectPoints(indexes: ArrayLike<number>, shape: readonly number[]): Steps<Selection> {
  const lengths = [...shape];
  const rank = lengths.length;
  if (typeof indexes !== 'object' || rank === 0 || indexes?.length % rank !== 0) {
    throw invalidArgument('indexes', `a flat list with ${rank} numbers for each point`, indexes);
  }
  const moves = new Float64Array(indexes.length);
  yield* inSlices(moves.length / rank, (start, end) => {
    for (let at = start * rank; at < end * rank; at += rank) {
      for (let dim = 0; dim < rank; dim++) {
        const index = indexes[at + dim];
        if (!(index >= 0 && index < lengths[dim] && Number.isInteger(index))) throw badPoint(indexes, at, shape);
        moves[at + dim] = index;
      }
    }
  });
  return pointSelection(rank, moves.length / rank, moves);
}

/** A copy of a caller's list, as quick as can be, so that the caller may use the list again while a read goes on. */
export function copyOfList(list: ArrayLike<number>): ArrayLike<number> {
  // A Buffer's own `slice` would not copy.
  return ArrayBuffer.isView(list) ? Uint8Array.prototype.slice.call(list) : Array.prototype.slice.call(list);
}

function badPoint(indexes: ArrayLike<number>, at: number, shape: readonly number[]): NetcdfError {
  const point = describeValue(shape.map((_, dim) => indexes[at + dim]));
  return new NetcdfError(
    'INVALID_RANGE',
    `point ${at / shape.length}, ${point}, is outside shape ${describeValue(shape)}`,
  );
}
