import { storageClass, type TypedStorage } from '../../array/dtype.js';
import { type Encoding, readElement } from '../../array/element.js';
import { MAX_RUN_LENGTH, type RunDecoder, runDecoderFor } from '../../array/runs.js';
import type { MappedWindow } from './mapped-window.js';

/** Where an array lies in a window. Every byte of it is inside, so all offsets fit 31 bits. */
export interface WindowPlace {
  readonly offset: number;
  readonly lengths: readonly number[];
  readonly strides: readonly number[];
}

/**
 * The shortest way to the values of an array that lies in one window of a mapping. A scattered `get` waits for memory,
 * and only when the code between two is this short can the processor wait for several at once. Whatever is unusual or
 * wrong is declined, and left to the ordinary way.
 */
export class MappedArray {
  readonly window: MappedWindow;
  readonly #offset: number;
  readonly #lengths: Int32Array;
  readonly #strides: Int32Array;
  readonly #encoding: Encoding;
  readonly #decoder: RunDecoder;
  readonly #storageClass: ReturnType<typeof storageClass>;

  constructor(window: MappedWindow, { offset, lengths, strides }: WindowPlace, encoding: Encoding) {
    this.window = window;
    this.#offset = offset | 0;
    this.#lengths = new Int32Array(lengths);
    this.#strides = new Int32Array(strides);
    this.#encoding = encoding;
    this.#decoder = runDecoderFor(encoding);
    this.#storageClass = storageClass(encoding.dtype);
  }

  /** One element, or `undefined`. */
  get(index: readonly number[]): number | bigint | undefined {
    const { window } = this;
    const at = this.#offsetOf(index);
    if (at < 0) return undefined;
    const value = readElement(window.view, at, this.#encoding);
    return window.heldData(at + this.#decoder.width) ? value : undefined;
  }

  /** Reads a box that is a short part of one row into storage of the array's own type, and tells whether it did. */
  readRow(origin: unknown, shape: unknown, into: unknown): into is TypedStorage {
    const lengths = this.#lengths;
    const last = lengths.length - 1;
    if (!Array.isArray(origin) || !Array.isArray(shape) || origin.length !== last + 1 || shape.length !== last + 1)
      return false;
    for (let dim = 0; dim < last; dim++) if (shape[dim] !== 1) return false;
    const at = this.#offsetOf(origin);
    const count = shape[last];
    if (at < 0 || !isBelow(count, MAX_RUN_LENGTH + 1) || count === 0 || origin[last] + count > lengths[last])
      return false;
    // Unlike `get`, this writes to the caller's storage, which must never be given bytes of another file.
    const { window } = this;
    const { width, isLittleEndian, copy } = this.#decoder;
    if (!window.isOpen || this.#strides[last] !== width || !this.#holds(into, count)) return false;
    copy(window.view, at, isLittleEndian, into, 0, count);
    return window.heldData(at + count * width);
  }

  #holds(into: unknown, count: number): into is TypedStorage {
    return (
      (into as TypedStorage | undefined)?.constructor === this.#storageClass && (into as TypedStorage).length >= count
    );
  }

  /** -1 for an index that is not inside. */
  #offsetOf(index: readonly number[]): number {
    const lengths = this.#lengths;
    const strides = this.#strides;
    let at = this.#offset;
    for (let dim = 0; dim < lengths.length; dim++) {
      const place = index?.[dim];
      if (!isBelow(place, lengths[dim])) return -1;
      at = (at + Math.imul(place, strides[dim])) | 0;
    }
    return at;
  }
}

function isBelow(value: unknown, limit: number): value is number {
  return typeof value === 'number' && (value | 0) === value && value >= 0 && value < limit;
}
