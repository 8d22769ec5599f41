import { storageClass, type TypedDType, type TypedStorage } from '../array/dtype.js';
import { MAX_RUN_LENGTH } from '../array/runs.js';

/** Past this many runs, one call of the addon is quicker. */
const MAX_RUNS = 4;

/** A store's way to a few neighbouring elements, with no selection and no call of the addon. */
export interface RunReader {
  /** Fills storage of the store's own type from `start` on. False if the run needs an ordinary read. */
  readRun(index: readonly number[], count: number, into: TypedStorage, start: number): boolean;
  /** Whether a run may go on from one index of `dim` to the next, when each has `count` elements. By default, no. */
  continuesAcross?(dim: number, count: number): boolean;
}

/** How many elements a caller's box has, if it is small and inside the array; 0 for any other, valid or not. */
export function smallSize(lengths: readonly number[], origin: unknown, shape: unknown): number {
  const rank = lengths.length;
  if (!Array.isArray(origin) || !Array.isArray(shape) || origin.length !== rank || shape.length !== rank) return 0;
  let size = 1;
  for (let dim = 0; dim < rank; dim++) {
    const start = origin[dim];
    const length = shape[dim];
    if (!(isCount(start) && isCount(length) && start + length <= lengths[dim])) return 0;
    size *= length;
  }
  return size <= MAX_RUN_LENGTH ? size : 0;
}

function isCount(value: unknown): value is number {
  return typeof value === 'number' && value >= 0 && Number.isInteger(value);
}

/** Reads the small boxes of one variable run by run. It declines whatever is unusual, for the ordinary read. */
export class SmallReads {
  readonly #reader: RunReader;
  readonly #storageClass: ReturnType<typeof storageClass>;

  constructor(reader: RunReader, dtype: TypedDType) {
    this.#reader = reader;
    this.#storageClass = storageClass(dtype);
  }

  /** Takes a box and its `smallSize`. Gives the storage that it filled, `into` or new, or `undefined` if it declines. */
  read(origin: readonly number[], shape: readonly number[], size: number, into: unknown): TypedStorage | undefined {
    let outer = shape.length - 1;
    let count = shape[outer] ?? 1;
    while (count < size && this.#reader.continuesAcross?.(outer - 1, count)) count *= shape[--outer];
    if (size > count * MAX_RUNS) return undefined;
    const storage = into === undefined ? new this.#storageClass(size) : into;
    if (!this.#holds(storage, size)) return undefined;
    const index = size === count ? (origin as number[]) : [...origin];
    for (let start = 0; this.#reader.readRun(index, count, storage, start); ) {
      start += count;
      if (start === size) return storage;
      for (let dim = outer - 1; ++index[dim] === origin[dim] + shape[dim]; dim--) index[dim] = origin[dim];
    }
    return undefined;
  }

  #holds(storage: unknown, size: number): storage is TypedStorage {
    const isOwnType = ArrayBuffer.isView(storage) && storage.constructor === this.#storageClass;
    return isOwnType && (storage as TypedStorage).length >= size;
  }
}
