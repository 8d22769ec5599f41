import { rowMajorBoxes } from '../../../array/indexing/boxes.js';
import { IndexIterator } from '../../../array/indexing/index-iterator.js';
import type { Selection } from '../../../array/indexing/selection.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import { layoutOf, rowMajorStrides } from '../../../array/layout.js';
import type { RawChunk } from '../../../chunks/index.js';
import { pause, type Steps } from '../../../steps.js';
import { UNDEFINED } from '../constants.js';
import type { DataStorage } from './data-storage.js';
import type { Extent } from './free-list.js';
import type { StoredLayout } from './messages.js';
import { type OutputFile, STORED } from './output-file.js';

const SLAB_BYTES = 256 * 2 ** 10;

/** One place of all the elements. */
interface Edition extends Extent {
  readonly generation: number;
  /** Whether its space was never used before, and so reads as zeros. */
  readonly isFresh: boolean;
  /** The offsets of the slabs that it has. */
  readonly written: Set<number>;
  /** Set if it has every slab. */
  readonly isWhole?: true;
}

/**
 * Elements in one run of bytes, written as slabs that follow each other. Fill goes only to the slabs that got no data.
 * The first write after a commit starts a new edition elsewhere, which later takes the other slabs from the old one.
 */
export class ContiguousStorage implements DataStorage {
  readonly chunkShape: readonly number[];
  readonly #strides: readonly number[];
  readonly #length: number;
  readonly #slabBytes: number;
  #current: Edition | undefined;
  #previous: Edition | undefined;

  constructor(
    private readonly file: OutputFile,
    private readonly shape: readonly number[],
    private readonly elementSize: number,
    storedAt = UNDEFINED,
  ) {
    const limit = Math.max(1, Math.floor(SLAB_BYTES / elementSize));
    const [first] = sizeOf(shape) <= limit ? [{ shape }] : rowMajorBoxes(shape, limit);
    this.chunkShape = first.shape;
    this.#strides = rowMajorStrides(shape, elementSize);
    this.#length = sizeOf(shape) * elementSize;
    this.#slabBytes = sizeOf(first.shape) * elementSize;
    if (storedAt !== UNDEFINED)
      this.#current = {
        address: storedAt,
        length: this.#length,
        generation: STORED,
        isFresh: false,
        written: new Set(),
        isWhole: true,
      };
  }

  get isChanged(): boolean {
    return this.#current?.generation === this.file.generation;
  }

  put(chunks: readonly RawChunk[]): void {
    const { address, written } = this.#writableEdition();
    const runs: { offset: number; bytes: Uint8Array }[] = [];
    for (const { coordinates, bytes } of chunks) {
      const { offset, length } = this.#slabAt(coordinates);
      const last = runs.at(-1);
      if (last && last.offset + last.bytes.length === offset && isFollowedBy(last.bytes, bytes))
        last.bytes = new Uint8Array(bytes.buffer, last.bytes.byteOffset, last.bytes.length + length);
      else runs.push({ offset, bytes: bytes.subarray(0, length) });
      written.add(offset);
    }
    for (const { offset, bytes } of runs) this.file.write(address + offset, bytes);
  }

  /** Cuts the stored elements of a selection into slabs, without copying, if it is a run of whole ones. */
  slabsOf(selection: Selection, bytes: Uint8Array): RawChunk[] | undefined {
    const { offset: start, shape, strides } = layoutOf(selection, 0, this.#strides);
    const dense = rowMajorStrides(shape, this.elementSize);
    const end = start + sizeOf(shape) * this.elementSize;
    const isRun = strides.every(
      (stride, axis) => typeof stride === 'number' && (shape[axis] === 1 || stride === dense[axis]),
    );
    if (!isRun) return undefined;
    const slabs: RawChunk[] = [];
    for (let at = start; at < end; ) {
      const coordinates = this.#strides.map((stride, dim) =>
        Math.floor((Math.floor(at / stride) % this.shape[dim]) / this.chunkShape[dim]),
      );
      const { offset, length } = this.#slabAt(coordinates);
      if (offset !== at || at + length > end) return undefined;
      slabs.push({ coordinates, bytes: bytes.subarray(at - start, at - start + length), skipped: 0 });
      at += length;
    }
    return slabs;
  }

  get(coordinates: readonly number[]): RawChunk | undefined {
    const { offset, length } = this.#slabAt(coordinates);
    const edition = [this.#current, this.#previous].find(
      (candidate) => candidate?.isWhole || candidate?.written.has(offset),
    );
    if (!edition) return undefined;
    const bytes = new Uint8Array(this.#slabBytes);
    this.file.read(edition.address + offset, bytes.subarray(0, length));
    return { coordinates, bytes, skipped: 0 };
  }

  *completing(_shape: readonly number[], blank?: () => Uint8Array): Steps<StoredLayout> {
    yield* this.#filling(blank);
    return { kind: 'contiguous', address: this.#current?.address ?? UNDEFINED, length: this.#length };
  }

  *releasing(): Steps {
    this.#give(this.#current);
    this.#give(this.#previous);
    this.#current = this.#previous = undefined;
    yield* pause();
  }

  /** Writes the slabs that got no data. */
  *#filling(blank?: () => Uint8Array): Steps {
    const current = this.#current;
    if (current?.generation !== this.file.generation) return;
    const counts = this.shape.map((length, dim) => Math.ceil(length / this.chunkShape[dim]));
    const isWhole = current.written.size === sizeOf(counts);
    const zeros = current.isFresh || isWhole ? undefined : new Uint8Array(this.#slabBytes);
    for (const coordinates of isWhole ? [] : new IndexIterator(counts)) {
      if (current.written.has(this.#slabAt(coordinates).offset)) continue;
      const bytes = this.get(coordinates)?.bytes ?? blank?.() ?? zeros;
      if (bytes) this.put([{ coordinates, bytes, skipped: 0 }]);
      yield* pause();
    }
    this.#give(this.#previous);
    this.#previous = undefined;
  }

  #writableEdition(): Edition {
    const { file } = this;
    if (this.#current?.generation === file.generation) return this.#current;
    const address = file.allocate(this.#length);
    this.#previous = this.#current;
    const isFresh = address >= file.writtenEnd;
    this.#current = { address, length: this.#length, generation: file.generation, isFresh, written: new Set() };
    return this.#current;
  }

  #give(edition: Edition | undefined): void {
    if (edition) this.file.release(edition, edition.generation);
  }

  #slabAt(coordinates: readonly number[]): { offset: number; length: number } {
    let offset = 0;
    let length = this.elementSize;
    this.chunkShape.forEach((size, dim) => {
      offset += coordinates[dim] * size * this.#strides[dim];
      length *= Math.min(size, this.shape[dim] - coordinates[dim] * size);
    });
    return { offset, length };
  }
}

function isFollowedBy(first: Uint8Array, second: Uint8Array): boolean {
  return first.buffer === second.buffer && first.byteOffset + first.length === second.byteOffset;
}
