import { elementSize } from '../../array/dtype.js';
import type { MultiArray } from '../../array/index.js';
import type { Box } from '../../array/indexing/boxes.js';
import { boxSelection } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { holding, type Keeper, keep, makeRoom } from '../../array/memory-budget.js';
import { gatherFrom } from '../../array/read-steps.js';
import { allocate } from '../../array/storage.js';
import type { Steps } from '../../steps.js';

/** The types that windows are worked out in. */
export type Floats = Float32Array | Float64Array;

/** How much larger than needed a spare buffer may be. */
const MOST_UNUSED_BYTES = 32 * 2 ** 20;

/** The buffer that a band let go of last. The next one takes it over, since it would linger until it was collected. */
let spare: WeakRef<{ buffer?: ArrayBuffer }> | undefined;

/**
 * The rows of an array that were read last, so that windows which overlap them need not read them again. A row is all
 * of a box at one index of the first dimension. They lie in a ring: row `n` is at `n % capacity`.
 */
export class Band implements Keeper {
  values: Floats = new Float32Array();
  capacity = 0;
  readonly #source: MultiArray;
  readonly #type: 'float32' | 'float64';
  readonly #most: number;
  /** The other dimensions' part of the box, as text. */
  #across?: string;
  #start = 0;
  #end = 0;

  /** @param most - how many values it will be asked to hold at most */
  constructor(source: MultiArray, type: 'float32' | 'float64', most: number) {
    this.#most = most;
    this.#source = source;
    this.#type = type;
  }

  /** The most memory that it takes. */
  get bytes(): number {
    return this.#most * elementSize(this.#type);
  }

  /** Claims the memory that it will take, out of what steps keep between reads. */
  setAside(): void {
    keep(this, 0);
    if (this.values.length === 0) makeRoom(this.bytes);
    keep(this, this.bytes);
  }

  /** Does work that reads through it, during which no other step can have its memory. */
  *use(work: Steps): Steps {
    this.setAside();
    keep(this, 0);
    try {
      yield* holding(this.bytes, work);
    } finally {
      keep(this, this.bytes);
    }
  }

  letGo(): void {
    // What a weak reference has held lasts until the event loop turns, so one holder serves for all.
    const holder = spare?.deref() ?? {};
    if (this.values.length > 0) holder.buffer = this.values.buffer as ArrayBuffer;
    spare = new WeakRef(holder);
    this.values = new Float32Array();
    this.#across = undefined;
  }

  /**
   * Reads those rows of a box that it lacks.
   * @param roomyRows - how many rows to make room for, if it has too little
   */
  *hold({ origin, shape }: Box, roomyRows: number): Steps {
    const [start, end] = [origin[0], origin[0] + shape[0]];
    const columns = sizeOf(shape.slice(1));
    const across = `${origin.slice(1)} ${shape.slice(1)}`;
    if (across !== this.#across || shape[0] > this.capacity)
      this.#renew(across, Math.max(shape[0], roomyRows), columns);
    if (start < this.#start || start > this.#end) this.#start = this.#end = start;
    while (this.#end < end) {
      const slot = this.#end % this.capacity;
      const rows = Math.min(end - this.#end, this.capacity - slot);
      // A read that fails may have overwritten the oldest rows already.
      this.#start = Math.max(this.#start, this.#end + rows - this.capacity);
      yield* gatherFrom(this.#source, {
        selection: boxSelection(origin.with(0, this.#end), shape.with(0, rows)),
        into: this.values.subarray(slot * columns, (slot + rows) * columns),
      });
      this.#end += rows;
    }
  }

  #renew(across: string, rows: number, columns: number): void {
    // A large buffer is made only once, since one that it replaced would linger until it was collected.
    const length = rows * columns > this.#most / 4 ? Math.max(rows * columns, this.#most) : rows * columns;
    if (this.values.length < rows * columns) this.values = this.#storageFor(length);
    this.#across = across;
    this.capacity = rows;
    this.#start = this.#end = 0;
  }

  #storageFor(length: number): Floats {
    const holder = (length >= this.#most && spare?.deref()) || {};
    const { buffer } = holder;
    holder.buffer = undefined;
    const unused = (buffer?.byteLength ?? 0) - length * elementSize(this.#type);
    if (!buffer || unused < 0 || unused > MOST_UNUSED_BYTES) return allocate(this.#type, length) as Floats;
    return new (this.#type === 'float32' ? Float32Array : Float64Array)(buffer, 0, length);
  }
}
