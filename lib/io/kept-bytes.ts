import type { BlockCache } from './block-cache.js';

/** Reads are widened to multiples of this, so that the fields of one header share a copy. */
const GRAIN = 128;

/** Copies of the bytes that a parser has read, which are far fewer than the blocks that they came in. */
export class KeptBytes {
  readonly #size: number;
  readonly #grain: number;
  /** By the grain at which each starts. */
  readonly #copies = new Map<number, Uint8Array>();
  /** The list of reads that was last given, and how much of it has been kept. */
  #reads: readonly number[] | undefined;
  #done = 0;

  constructor(sizeOfSource: number, blockSize: number) {
    // A widened read must stay inside the blocks that it touched.
    this.#grain = blockSize % GRAIN === 0 ? GRAIN : blockSize;
    this.#size = sizeOfSource;
  }

  get(position: number, length: number): Uint8Array | undefined {
    const grain = Math.floor(position / this.#grain);
    const copy = this.#copies.get(grain);
    const start = position - grain * this.#grain;
    return copy && start + length <= copy.length ? copy.subarray(start, start + length) : undefined;
  }

  /** Copies what the cache has of some reads, each a position and a length. */
  keep(reads: readonly number[], cache: BlockCache): void {
    for (let n = reads === this.#reads ? this.#done : 0; n < reads.length; n += 2) {
      const grain = Math.floor(reads[n] / this.#grain);
      const start = grain * this.#grain;
      const end = reads[n] + reads[n + 1];
      if (start + (this.#copies.get(grain)?.length ?? 0) >= end) continue;
      const wide = cache.get(start, Math.min(this.#size, Math.ceil(end / this.#grain) * this.#grain) - start);
      if (wide) this.#copies.set(grain, pooledCopy(wide));
    }
    this.#reads = reads;
    this.#done = reads.length;
  }
}

/** Small copies share Node's pooled buffers. A `Buffer` itself would differ from other results in its `slice`. */
function pooledCopy(bytes: Uint8Array): Uint8Array {
  const { buffer, byteOffset } = Buffer.from(bytes);
  return new Uint8Array(buffer, byteOffset, bytes.length);
}
