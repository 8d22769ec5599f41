import type { ByteRange } from './byte-source.js';

/** A block keeps alive all of the read that brought it, so longer runs are read in parts. */
const MAX_RUN_BYTES = 2 ** 22;

/** The parts of a source that have been read, in blocks of one size. */
export class BlockCache {
  readonly blockSize: number;
  readonly #blocks = new Map<number, Uint8Array>();

  constructor(blockSize: number) {
    this.blockSize = blockSize;
  }

  /** How much it holds. */
  get bytes(): number {
    return this.#blocks.size * this.blockSize;
  }

  /** Whether every block under a range is here. */
  has(position: number, length: number): boolean {
    for (let index = Math.floor(position / this.blockSize); index * this.blockSize < position + length; index++)
      if (!this.#blocks.has(index)) return false;
    return true;
  }

  /** The bytes, if every block under them is here. */
  get(position: number, length: number): Uint8Array | undefined {
    const first = Math.floor(position / this.blockSize);
    const start = position - first * this.blockSize;
    const block = this.#blocks.get(first);
    // A block runs on to the end of the read that brought it, so most ranges need no copy.
    if (block && start + length <= block.length) return block.subarray(start, start + length);
    if (!this.has(position, length)) return undefined;
    const joined = new Uint8Array(length);
    for (let done = 0, index = first; done < length; index++) {
      const from = done === 0 ? start : 0;
      const part = (this.#blocks.get(index) as Uint8Array).subarray(
        from,
        Math.min(this.blockSize, from + length - done),
      );
      joined.set(part, done);
      done += part.length;
    }
    return joined;
  }

  /** The runs of whole blocks to read so that every range is here, in a source of `size` bytes. */
  missing(ranges: readonly ByteRange[], size: number): ByteRange[] {
    const wanted = new Set<number>();
    for (const { position, length } of ranges) {
      const end = Math.min(size, position + length);
      for (let index = Math.floor(position / this.blockSize); index * this.blockSize < end; index++) {
        if (!this.#blocks.has(index)) wanted.add(index);
      }
    }
    const runs: { first: number; count: number }[] = [];
    for (const index of [...wanted].sort((a, b) => a - b)) {
      const last = runs.at(-1);
      if (last && last.first + last.count === index && last.count * this.blockSize < MAX_RUN_BYTES) last.count++;
      else runs.push({ first: index, count: 1 });
    }
    return runs.map(({ first, count }) => this.cover(first * this.blockSize, count * this.blockSize, size));
  }

  /** The whole blocks around a range. */
  cover(position: number, length: number, size: number): ByteRange {
    const start = position - (position % this.blockSize);
    const end = Math.min(size, Math.ceil((position + length) / this.blockSize) * this.blockSize);
    return { position: start, length: end - start };
  }

  /** Takes bytes that start at a block's edge and end at one, or at the end of the source. */
  put(position: number, bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at += this.blockSize) {
      this.#blocks.set((position + at) / this.blockSize, bytes.subarray(at));
    }
  }

  /** Drops the oldest blocks until it holds no more than `bytes`. */
  trim(bytes: number): void {
    for (const index of this.#blocks.keys()) {
      if (this.bytes <= bytes) return;
      this.#blocks.delete(index);
    }
  }

  clear(): void {
    this.#blocks.clear();
  }
}
