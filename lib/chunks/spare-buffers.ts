import { allocate } from '../array/storage.js';

/** What a chunk's bookkeeping is taken to weigh, so that a budget also bounds the number of tiny chunks. */
const BOOKKEEPING_BYTES = 1024;

/** What keeping a chunk of this size counts against a budget. */
export function chargeFor(size: number): number {
  return size + BOOKKEEPING_BYTES;
}

/** A new buffer with any content; a large one lies on huge pages. */
export function allocateBytes(size: number): Uint8Array {
  return allocate('uint8', size) as Uint8Array;
}

/** Chunk buffers kept for reuse: faulting in a new one costs more than inflating into it. */
export class SpareBuffers {
  private readonly bySize = new Map<number, Uint8Array[]>();
  private charged = 0;

  /** A buffer with any content. */
  take(size: number): Uint8Array {
    return this.pop(size) ?? allocateBytes(size);
  }

  give(buffer: Uint8Array): void {
    const spares = this.bySize.get(buffer.length);
    if (spares) spares.push(buffer);
    else this.bySize.set(buffer.length, [buffer]);
    this.charged += chargeFor(buffer.length);
  }

  /** Lets buffers go until the rest fit in `maxBytes`. */
  trim(maxBytes: number): void {
    if (this.charged <= maxBytes) return;
    for (const size of this.bySize.keys()) {
      while (this.charged > maxBytes && this.pop(size));
    }
  }

  private pop(size: number): Uint8Array | undefined {
    const spares = this.bySize.get(size);
    if (!spares) return undefined;
    if (spares.length === 1) this.bySize.delete(size);
    this.charged -= chargeFor(size);
    return spares.pop();
  }
}
