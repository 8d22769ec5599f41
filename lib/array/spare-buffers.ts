import { type DType, elementSize, isTyped, type Storage, storageClass } from './dtype.js';
import { allocate, isTypedStorage } from './storage.js';

/** What a buffer's bookkeeping is taken to weigh, so that a budget also bounds the number of tiny buffers. */
const BOOKKEEPING_BYTES = 1024;

/** What keeping a buffer of this size counts against a budget. */
export function chargeFor(size: number): number {
  return size + BOOKKEEPING_BYTES;
}

/** A new buffer with any content; a large one lies on huge pages. */
export function allocateBytes(size: number): Uint8Array {
  return allocate('uint8', size) as Uint8Array;
}

/** Buffers kept for reuse: faulting in a new one costs more than reading or inflating into it. */
export class SpareBuffers {
  readonly #bySize = new Map<number, Uint8Array[]>();
  #charged = 0;

  /** A buffer of exactly this size, with any content. */
  take(size: number): Uint8Array {
    return this.#pop(size) ?? allocateBytes(size);
  }

  give(buffer: Uint8Array): void {
    const spares = this.#bySize.get(buffer.length);
    if (spares) spares.push(buffer);
    else this.#bySize.set(buffer.length, [buffer]);
    this.#charged += chargeFor(buffer.length);
  }

  /**
   * Storage with any content, on the least spare that is large enough. If none is, a new buffer takes the place of one, so
   * there are never more spares than there have been buffers in use at once.
   */
  takeStorage(dtype: DType, length: number): Storage {
    if (!isTyped(dtype)) return allocate(dtype, length);
    const bytes = length * elementSize(dtype);
    const sizes = [...this.#bySize.keys()].sort((a, b) => a - b);
    const spare = this.#pop(sizes.find((size) => size >= bytes) ?? sizes[0]);
    return spare && spare.length >= bytes
      ? new (storageClass(dtype))(spare.buffer, 0, length)
      : allocate(dtype, length);
  }

  /** Takes back what `takeStorage` gave. */
  giveStorage(storage: Storage): void {
    if (isTypedStorage(storage)) this.give(new Uint8Array(storage.buffer));
  }

  /** Lets buffers go until the rest fit in `maxBytes`. */
  trim(maxBytes: number): void {
    if (this.#charged <= maxBytes) return;
    for (const size of this.#bySize.keys()) {
      while (this.#charged > maxBytes && this.#pop(size));
    }
  }

  #pop(size: number): Uint8Array | undefined {
    const spares = this.#bySize.get(size);
    if (!spares) return undefined;
    if (spares.length === 1) this.#bySize.delete(size);
    this.#charged -= chargeFor(size);
    return spares.pop();
  }
}
