import { storageClass, type TypedDType, type TypedStorage } from '../array/dtype.js';
import { MAX_RUN_LENGTH } from '../array/runs.js';

/** Past this many rows, one call of the addon is quicker. */
const MAX_ROWS = 16;

/** A store's way to a few neighbours along the last dimension, with no selection and no call of the addon. */
export interface RunReader {
  /** Fills storage of the store's own type from `start` on. False if the run needs an ordinary read. */
  readRun(index: readonly number[], count: number, into: TypedStorage, start: number): boolean;
}

/** Reads the small boxes of one variable row by row. It declines whatever is unusual or wrong, for the ordinary read. */
export class SmallReads {
  readonly #reader: RunReader;
  readonly #storageClass: ReturnType<typeof storageClass>;

  constructor(reader: RunReader, dtype: TypedDType) {
    this.#reader = reader;
    this.#storageClass = storageClass(dtype);
  }

  /** Gives the storage that it filled, which is `into` or new, or `undefined` if it declines. */
  read(lengths: readonly number[], origin: unknown, shape: unknown, into: unknown): TypedStorage | undefined {
    const rank = lengths.length;
    if (!Array.isArray(origin) || !Array.isArray(shape) || origin.length !== rank || shape.length !== rank) return;
    let size = 1;
    for (let dim = 0; dim < rank; dim++) {
      const start = origin[dim];
      const length = shape[dim];
      if (!(isCount(start) && isCount(length) && start + length <= lengths[dim])) return;
      size *= length;
    }
    const count = rank > 0 ? shape[rank - 1] : 1;
    if (size === 0 || size > MAX_RUN_LENGTH || size > count * MAX_ROWS) return;
    const storage = into === undefined ? new this.#storageClass(size) : into;
    if (!this.#holds(storage, size)) return;
    const isRead =
      size === count ? this.#reader.readRun(origin, count, storage, 0) : this.#readRows(origin, shape, storage, size);
    return isRead ? storage : undefined;
  }

  #holds(storage: unknown, size: number): storage is TypedStorage {
    return (
      ArrayBuffer.isView(storage) &&
      storage.constructor === this.#storageClass &&
      (storage as TypedStorage).length >= size
    );
  }

  #readRows(origin: readonly number[], shape: readonly number[], into: TypedStorage, size: number): boolean {
    const last = shape.length - 1;
    const index = [...origin];
    for (let start = 0; start < size; start += shape[last]) {
      if (!this.#reader.readRun(index, shape[last], into, start)) return false;
      for (let dim = last - 1; dim >= 0 && ++index[dim] === origin[dim] + shape[dim]; dim--) index[dim] = origin[dim];
    }
    return true;
  }
}

function isCount(value: unknown): value is number {
  return typeof value === 'number' && value >= 0 && Number.isInteger(value);
}
