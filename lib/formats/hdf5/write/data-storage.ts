import { IndexIterator } from '../../../array/indexing/index-iterator.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import type { ChunkSink, RawChunk } from '../../../chunks/index.js';
import { NetcdfError } from '../../../errors.js';
import { runSync, type Steps } from '../../../steps.js';
import { ChunkTable } from './chunk-table.js';
import { writeChunkTree } from './chunk-tree.js';
import type { StoredLayout } from './messages.js';
import { type OutputFile, place } from './output-file.js';

/** Where each chunk lies is kept in memory, in 20 bytes and 8 for each dimension. */
const MAX_CHUNKS = 2 ** 26;
/** A dataset that is emptier than this stays sparse. */
const MAX_GAP_ELEMENTS = 2 ** 22;

/** Where one dataset's elements are kept. Every layout is written as chunks, so that all go through one pipeline. */
export interface DataStorage extends ChunkSink {
  readonly chunkShape: readonly number[];
  /** Does ahead, in steps, the part of `complete` that takes long where there are many chunks. */
  writeIndex?(): Steps;
  /** Puts in the file whatever the layout still lacks. `blank` makes a chunk of fill, where the dataset has one. */
  complete(blank?: () => Uint8Array): StoredLayout;
  /** Gives its space back. */
  release(): void;
}

/** Chunks, each wherever there was room, and a B-tree that finds them. */
export class ChunkedStorage implements DataStorage {
  #entries: ChunkTable;
  /** The tree as last written, while it is up to date. */
  #tree: { readonly address: number; retire(): void } | undefined;

  constructor(
    private readonly file: OutputFile,
    readonly chunkShape: readonly number[],
    private readonly elementSize: number,
  ) {
    this.#entries = new ChunkTable(chunkShape.length);
  }

  put(chunks: readonly RawChunk[]): void {
    const { file } = this;
    this.#dropTree();
    for (const { coordinates, bytes, skipped } of chunks) {
      const old = this.#entries.get(coordinates);
      if (old) file.release(old, old.generation);
      else if (this.#entries.size === MAX_CHUNKS)
        throw new NetcdfError('TOO_LARGE', `a variable can have ${MAX_CHUNKS} chunks; make them larger`);
      const address = place(file, bytes);
      this.#entries.put({ coordinates, address, length: bytes.length, skipped, generation: file.generation });
    }
  }

  get(
    coordinates: readonly number[],
    allocate: (length: number) => Uint8Array = Buffer.allocUnsafeSlow,
  ): RawChunk | undefined {
    const entry = this.#entries.get(coordinates);
    return entry && { ...entry, bytes: this.file.read(entry.address, allocate(entry.length)) };
  }

  /**
   * Gives every place in a shape its chunk. HDF5 makes up a missing chunk of strings in the heap, and so cannot in a
   * file that is open for reading, unless the dataset has no chunks at all.
   */
  fillGaps(shape: readonly number[], blank: () => Uint8Array, skipped: number): void {
    const counts = shape.map((length, dim) => Math.ceil(length / this.chunkShape[dim]));
    const missing = (sizeOf(counts) - this.#entries.size) * sizeOf(this.chunkShape);
    if (this.#entries.size === 0 || missing <= 0 || missing > MAX_GAP_ELEMENTS) return;
    for (const index of new IndexIterator(counts)) {
      if (!this.#entries.get(index)) this.put([{ coordinates: [...index], bytes: blank(), skipped }]);
    }
  }

  *writeIndex(): Steps {
    yield* this.#treeAddress();
  }

  complete(): StoredLayout {
    return { kind: 'chunked', address: runSync(this.#treeAddress()), lengths: this.#lengths };
  }

  release(): void {
    this.#dropTree();
    for (const entry of this.#entries) this.file.release(entry, entry.generation);
    this.#entries = new ChunkTable(this.chunkShape.length);
  }

  get #lengths(): number[] {
    return [...this.chunkShape, this.elementSize];
  }

  *#treeAddress(): Steps<number> {
    if (!this.#tree) {
      const space = this.file.temporarySpace();
      this.#tree = { address: yield* writeChunkTree(space, this.#entries, this.#lengths), retire: space.retire };
    }
    return this.#tree.address;
  }

  #dropTree(): void {
    this.#tree?.retire();
    this.#tree = undefined;
  }
}

/** A few elements, which lie in the dataset's header. */
export class CompactStorage implements DataStorage {
  #bytes: Uint8Array | undefined;

  constructor(
    readonly chunkShape: readonly number[],
    private readonly length: number,
  ) {}

  put([{ bytes }]: readonly RawChunk[]): void {
    this.#bytes = new Uint8Array(bytes);
  }

  get(coordinates: readonly number[]): RawChunk | undefined {
    return this.#bytes && { coordinates, bytes: this.#bytes.slice(), skipped: 0 };
  }

  complete(blank?: () => Uint8Array): StoredLayout {
    this.#bytes ??= blank?.() ?? new Uint8Array(this.length);
    return { kind: 'compact', bytes: this.#bytes };
  }

  release(): void {}
}
