import type { AddressSpace } from './address-space.js';
import { Block } from './block.js';
import { corrupt } from './cursor.js';

const STRUCTURE = 'global heap';
/** Parsed collections are kept up to this many bytes, and then forgotten together. */
const MAX_KEPT_BYTES = 32 * 2 ** 20;
const ALIGNMENT = 8;

const aligned = (size: number) => Math.ceil(size / ALIGNMENT) * ALIGNMENT;

/** One collection of a file's global heap: the values of variable-length strings and lists. */
export class HeapCollection extends Block {
  /** By index, where each object's bytes start. */
  private readonly starts: number[] = [];
  private readonly lengthSize: number;
  /** Of the collection's prefix, and of each object's. */
  private readonly prefixSize: number;

  constructor(
    space: AddressSpace,
    readonly address: number,
  ) {
    const prefixSize = aligned(8 + space.lengthSize);
    const prefix = space.read(STRUCTURE, address, prefixSize).signature('GCOL');
    prefix.version(1);
    prefix.skip(3);
    super(space.read(STRUCTURE, address, prefix.length()).bytes);
    this.lengthSize = space.lengthSize;
    this.prefixSize = prefixSize;
    const { view, starts } = this;
    const end = view.byteLength;
    for (let start = 2 * prefixSize; start <= end; ) {
      const index = view.getUint16(start - prefixSize, true);
      if (index === 0) break;
      const length = this.lengthAt(start);
      if (start + length > end) throw prefix.corrupt(`has an object, ${index}, that runs past its end`);
      starts[index] = start;
      start += aligned(length) + prefixSize;
    }
  }

  /** Where in `bytes` an object starts, which must have at least `length` bytes. */
  startOf(index: number, length: number): number {
    const start = this.starts[index];
    if (start === undefined || this.lengthAt(start) < length) {
      throw corrupt(STRUCTURE, this.address, `has no object ${index} of ${length} bytes`);
    }
    return start;
  }

  /** A collection is under 2 GiB, so the low four bytes of a length are all of it. */
  lengthAt(start: number): number {
    const at = start - this.prefixSize + 8;
    return this.lengthSize === 2 ? this.view.getUint16(at, true) : this.view.getUint32(at, true);
  }
}

/** The collections of one file, each parsed once while it is in use. */
export class GlobalHeap {
  private readonly collections = new Map<number, HeapCollection>();
  private keptBytes = 0;
  private last?: HeapCollection;

  constructor(private readonly space: AddressSpace) {}

  collection(address: number): HeapCollection {
    if (this.last?.address === address) return this.last;
    let collection = this.collections.get(address);
    if (!collection) {
      collection = new HeapCollection(this.space, address);
      this.collections.set(address, collection);
      this.keptBytes += collection.bytes.length;
    }
    this.last = collection;
    return collection;
  }

  /** Forgets the collections if they have grown past the budget. For use between batches of values. */
  trim(): void {
    if (this.keptBytes <= MAX_KEPT_BYTES) return;
    this.collections.clear();
    this.keptBytes = 0;
  }
}
