import { IndexIterator } from '../../../array/indexing/index-iterator.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import type { RawChunk } from '../../../chunks/index.js';
import { NetcdfError } from '../../../errors.js';
import type { Steps } from '../../../steps.js';
import type { ChunkedLayout } from '../layout-message.js';
import { type ChunkEntry, ChunkTable } from './chunk-table.js';
import { NodeFormat, writeChunkTree } from './chunk-tree.js';
import { ChunkTreeUpdate } from './chunk-tree-update.js';
import type { DataStorage } from './data-storage.js';
import type { Twin } from './ledger.js';
import type { StoredLayout } from './messages.js';
import { type OutputFile, place, STORED } from './output-file.js';
import { StoredChunks } from './stored-chunks.js';

/** Where each new chunk lies is kept in memory, in 20 bytes and 8 for each dimension. */
const MAX_CHUNKS = 2 ** 26;
/** A dataset that is emptier than this stays sparse. */
const MAX_GAP_ELEMENTS = 2 ** 22;
/** The space of a removed dataset with more places for chunks goes uncounted. */
const MAX_COUNTED_CHUNKS = 2 ** 22;

/** What the storage must know of its dataset. */
export interface ChunkedPlan {
  readonly chunkShape: readonly number[];
  readonly maxShape: readonly number[];
  readonly elementSize: number;
  readonly isFiltered: boolean;
}

/**
 * Chunks, each wherever there was room, and a version 1 B-tree that finds them. The blocks of HDF5's newer arrays name
 * their header, so two states cannot share them; a dataset with another index gets this tree at its first change.
 */
export class ChunkedStorage implements DataStorage {
  readonly chunkShape: readonly number[];
  readonly #format: NodeFormat;
  /** Those that were written since the last commit. */
  #changes: ChunkTable;
  /** The others. Opened on first use, since a commit must have ended before its tree is read. */
  #stored: StoredChunks | (() => StoredChunks) | undefined;

  constructor(
    private readonly file: OutputFile,
    private readonly plan: ChunkedPlan,
    stored?: StoredChunks,
  ) {
    this.chunkShape = plan.chunkShape;
    this.#format = new NodeFormat(
      [...plan.chunkShape, plan.elementSize],
      file.settings.treeWidth,
      file.sizes.addressSize,
    );
    this.#changes = new ChunkTable(plan.chunkShape.length);
    this.#stored = stored;
  }

  put(chunks: readonly RawChunk[]): void {
    const { file } = this;
    for (const { coordinates, bytes, skipped } of chunks) {
      const changed = this.#changes.get(coordinates);
      if (changed) file.release(changed, changed.generation);
      const old = changed ? undefined : this.#committed?.find(coordinates);
      const written = old ? this.#replace(old, bytes) : { address: place(file, bytes), generation: file.generation };
      this.#note({
        coordinates,
        length: bytes.length,
        skipped,
        address: written.address,
        generation: written.generation,
      });
    }
  }

  get(
    coordinates: readonly number[],
    allocate: (length: number) => Uint8Array = Buffer.allocUnsafeSlow,
  ): RawChunk | undefined {
    const entry = this.#find(coordinates);
    return entry && { ...entry, bytes: this.file.read(entry.address, allocate(entry.length)) };
  }

  /**
   * Gives every new place in a shape its chunk. HDF5 makes up a missing chunk of strings in the heap, and so cannot in a
   * file that is open for reading, unless the dataset has no chunks at all.
   */
  fillGaps(shape: readonly number[], blank: () => Uint8Array, skipped: number): void {
    const counts = shape.map((length, dim) => Math.ceil(length / this.chunkShape[dim]));
    const filled = this.#committed?.isEmpty === false ? this.#committed.counts : undefined;
    const missing = sizeOf(counts) - (filled ? sizeOf(filled) : 0) - this.#changes.size;
    if ((!filled && this.#changes.size === 0) || missing * sizeOf(this.chunkShape) > MAX_GAP_ELEMENTS) return;
    const hasSameRows = filled?.every((count, dim) => dim === 0 || count === counts[dim]);
    const start = counts.map((_, dim) => (dim === 0 && filled && hasSameRows ? filled[0] : 0));
    for (const index of new IndexIterator(start, counts)) {
      if (!this.#find(index)) this.put([{ coordinates: [...index], bytes: blank(), skipped }]);
    }
  }

  *completing(shape: readonly number[]): Steps<StoredLayout | undefined> {
    const stored = this.#committed;
    // Which chunks skip the filters for lying at the edge depends on the shape, and a tree must say it of each.
    if (stored && this.#changes.size === 0 && !stored.layout.unfilteredEdges) {
      this.#commit(stored.layout, shape);
      return undefined;
    }
    const address = yield* this.#writingTree(stored, shape);
    const { chunkShape, elementSize } = this.plan;
    this.#commit(
      { kind: 'chunked', index: 'btree-v1', address, chunkShape, elementSize, unfilteredEdges: false },
      shape,
    );
    return { kind: 'chunked', address, lengths: this.#format.lengths };
  }

  get isChanged(): boolean {
    return this.#changes.size > 0;
  }

  *releasing(): Steps {
    const { file } = this;
    const stored = this.#committed;
    if (stored && sizeOf(stored.counts) <= MAX_COUNTED_CHUNKS)
      yield* stored.listing((chunk) => this.#changes.get(chunk.coordinates) ?? file.release(chunk));
    for (const entry of this.#changes) file.release(entry, entry.generation);
    this.#changes = new ChunkTable(this.chunkShape.length);
    this.#stored = undefined;
  }

  get #committed(): StoredChunks | undefined {
    if (typeof this.#stored === 'function') this.#stored = this.#stored();
    return this.#stored;
  }

  #find(coordinates: readonly number[]): ChunkEntry | undefined {
    return this.#changes.get(coordinates) ?? this.#committed?.find(coordinates);
  }

  #note(entry: ChunkEntry): void {
    this.#changes.put(entry);
    if (this.#changes.size > MAX_CHUNKS)
      throw new NetcdfError('TOO_LARGE', `a variable can have ${MAX_CHUNKS} chunks; make them larger`);
  }

  /** Writes a chunk that the last commit has. One that is still gaining rows goes to its twin if it can. */
  #replace(old: ChunkEntry, bytes: Uint8Array): Pick<ChunkEntry, 'address' | 'generation'> {
    const { file, chunkShape } = this;
    const firstRow = old.coordinates[0] * chunkShape[0];
    const [seenRows] = (this.#committed as StoredChunks).dataspace.shape;
    const isGrowing = !this.plan.isFiltered && old.length === bytes.length && firstRow + chunkShape[0] > seenRows;
    const twin = isGrowing ? file.ledger.twinOf(old) : undefined;
    file.release(old);
    const isInTwin = twin && this.#addTo(twin, twin.seenRows - firstRow, bytes);
    const address = isInTwin ? file.reclaim(twin) : place(file, bytes);
    if (isGrowing) file.ledger.addTwin(address, old, seenRows);
    return { address, generation: isInTwin ? STORED : file.generation };
  }

  /** Makes a twin into a chunk, if the rows that its readers see stay as they are. */
  #addTo({ address }: Twin, rows: number, bytes: Uint8Array): boolean {
    if (!(rows > 0 && rows < this.chunkShape[0])) return false;
    const seen = this.file.read(address, Buffer.allocUnsafeSlow((rows * bytes.length) / this.chunkShape[0]));
    if (Buffer.compare(seen, bytes.subarray(0, seen.length)) !== 0) return false;
    this.file.write(address + seen.length, bytes.subarray(seen.length));
    return true;
  }

  *#writingTree(stored: StoredChunks | undefined, [rows]: readonly number[]): Steps<number> {
    if (stored?.layout.index === 'btree-v1' && !stored.isEmpty) {
      const isTiled = this.plan.maxShape.some((length, dim) => dim > 0 && length > this.chunkShape[dim]);
      const owner = { seenRows: stored.dataspace.shape[0], rows, isTiled };
      return yield* new ChunkTreeUpdate(this.file, this.#format, owner, this.#changes).writing(stored.layout.address);
    }
    if (stored) yield* stored.listing((chunk) => this.#changes.get(chunk.coordinates) ?? this.#note(chunk));
    return yield* writeChunkTree(this.file, this.#changes, this.#format);
  }

  #commit(layout: ChunkedLayout, shape: readonly number[]): void {
    const { maxShape, isFiltered } = this.plan;
    this.#changes = new ChunkTable(this.chunkShape.length);
    this.#stored = () =>
      new StoredChunks(this.file.committed.space, layout, { shape, maxShape, isNull: false }, isFiltered);
  }
}
