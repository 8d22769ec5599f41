import { sizeOf } from '../../../array/indexing/shape.js';
import type { FieldSizes } from '../cursor.js';
import type { Datatype } from '../datatype.js';
import type { Space } from './output-file.js';

/** Bytes in the stored form of a variable-length value: its length, a collection's address, an index. */
export const HEAP_REFERENCE_BYTES = 16;
/** Of a collection's prefix, and of each object's. */
const PREFIX_BYTES = 16;
const MIN_COLLECTION_BYTES = 4096;
/** Small enough that a collection's objects can be numbered in 16 bits. */
const MAX_COLLECTION_BYTES = 256 * 2 ** 10;

interface Collection {
  readonly address: number;
  readonly bytes: Buffer;
  used: number;
  count: number;
}

/** What takes the objects that values point to. */
export interface HeapWriter {
  /** Adds an object of `count` items, and puts the reference to it at `at`. */
  add(object: Uint8Array | string, count: number, into: DataView, at: number): void;
}

/** Stores at `at` the reference to an object of `count` items. */
export function putHeapReference(
  into: DataView,
  at: number,
  count: number,
  address: number,
  index: number,
  sizes: FieldSizes,
): void {
  into.setUint32(at, count, true);
  into.setUint32(at + 4, address >>> 0, true);
  if (sizes.addressSize === 8) into.setUint32(at + 8, Math.floor(address / 2 ** 32), true);
  into.setUint32(at + 4 + sizes.addressSize, index, true);
}

/** A type as a file with addresses of some size stores it. Members keep their places. */
export function typeInFile(type: Datatype, sizes: FieldSizes): Datatype {
  if (sizes.addressSize === 8) return type;
  const size = 8 + sizes.addressSize;
  if (type.class === 'variable-string') return { ...type, size };
  if (type.class === 'compound')
    return { ...type, members: type.members.map((member) => ({ ...member, type: typeInFile(member.type, sizes) })) };
  if (type.class !== 'sequence' && type.class !== 'array') return type;
  const base = typeInFile(type.base, sizes);
  return { ...type, base, size: type.class === 'array' ? sizeOf(type.shape) * base.size : size };
}

/** Stores the values of variable-length strings and lists. One collection is in memory, and the rest in the file. */
export class GlobalHeapWriter implements HeapWriter {
  readonly #space: Space;
  #open: Collection | undefined;
  #nextSize = MIN_COLLECTION_BYTES;
  #added = 0;

  constructor(space: Space) {
    this.#space = space;
  }

  /** How many objects have been added. */
  get added(): number {
    return this.#added;
  }

  add(object: Uint8Array | string, count: number, into: DataView, at: number): void {
    const length = typeof object === 'string' ? count : object.length;
    const size = PREFIX_BYTES + Math.ceil(length / 8) * 8;
    const collection = this.#withRoom(size);
    const { address, bytes, used } = collection;
    bytes.writeUInt16LE(++collection.count, used);
    bytes.writeUInt32LE(length, used + 8);
    if (typeof object === 'string') bytes.write(object, used + PREFIX_BYTES);
    else bytes.set(object, used + PREFIX_BYTES);
    collection.used += size;
    this.#added++;
    putHeapReference(into, at, count, address, collection.count, this.#space.sizes);
  }

  /** Brings the file up to date, so that every object can be read from it. */
  save(): void {
    if (!this.#open) return;
    const { address, bytes, used } = this.#open;
    // Object 0 is the free space, and its length counts its own prefix.
    if (bytes.length - used >= PREFIX_BYTES) bytes.writeUInt32LE(bytes.length - used, used + 8);
    this.#space.write(address, bytes);
  }

  /** Saves, and never touches that space again. Tells how much of it stays empty. */
  seal(): number {
    const spareBytes = this.#open ? this.#open.bytes.length - this.#open.used : 0;
    this.save();
    this.#open = undefined;
    this.#nextSize = MIN_COLLECTION_BYTES;
    return spareBytes;
  }

  #withRoom(size: number): Collection {
    if (this.#open && this.#open.used + size <= this.#open.bytes.length) return this.#open;
    this.save();
    const bytes = Buffer.alloc(Math.max(this.#nextSize, PREFIX_BYTES + size));
    bytes.write('GCOL\x01');
    bytes.writeUIntLE(bytes.length, 8, 6);
    this.#nextSize = Math.min(2 * this.#nextSize, MAX_COLLECTION_BYTES);
    this.#open = { address: this.#space.allocate(bytes.length), bytes, used: PREFIX_BYTES, count: 0 };
    return this.#open;
  }
}
