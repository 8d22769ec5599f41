import { ByteWriter } from './byte-writer.js';
import { type GlobalHeapWriter, type HeapWriter, putHeapReference } from './global-heap.js';
import type { HeapSlots } from './ledger.js';
import type { OutputFile, Space } from './output-file.js';

const SLOT_BYTES = 8;
/** So many fill a collection of the least size exactly. */
const SLOTS = 170;

interface OpenSlots {
  readonly address: number;
  readonly bytes: Uint8Array;
  readonly startOf: (index: number) => number;
  /** The bytes that have changed. */
  from: number;
  to: number;
}

/**
 * The heap of an update's attributes. Each update renews the lists that tie axes to their scales, of one address each,
 * and a collection of its own would take 4 KiB. So they go to objects that were laid out beforehand: only their values
 * are written, which nothing pointed to, and the collection is whole at every moment.
 */
export class ReferenceHeap implements HeapWriter {
  #open: OpenSlots | undefined;

  /** @param others - takes the objects of other sizes */
  constructor(
    private readonly file: OutputFile,
    private readonly space: Space,
    private readonly others: GlobalHeapWriter,
  ) {}

  add(object: Uint8Array | string, count: number, into: DataView, at: number): void {
    if (typeof object === 'string' || object.length !== SLOT_BYTES) {
      this.others.add(object, count, into, at);
      return;
    }
    const { ledger } = this.file;
    if (!ledger.slots || ledger.slots.next > SLOTS) this.#startCollection();
    const { address, next } = ledger.slots as HeapSlots;
    this.#open ??= this.#storedCollection(address);
    const start = this.#open.startOf(next);
    this.#open.bytes.set(object, start);
    this.#open.from = Math.min(this.#open.from, start);
    this.#open.to = Math.max(this.#open.to, start + SLOT_BYTES);
    ledger.slots = { address, next: next + 1 };
    putHeapReference(into, at, count, address, next, this.space.sizes);
  }

  /** Brings the file up to date. */
  seal(): void {
    this.#save();
    this.others.seal();
  }

  #save(): void {
    if (!this.#open) return;
    const { address, bytes, from, to } = this.#open;
    this.space.write(address + from, bytes.subarray(from, to));
  }

  /** Another library may have moved the objects within it. */
  #storedCollection(address: number): OpenSlots {
    const collection = this.file.committed.globalHeap.collection(address);
    const startOf = (index: number) => collection.startOf(index, SLOT_BYTES);
    return { address, bytes: Uint8Array.from(collection.bytes), startOf, from: Infinity, to: 0 };
  }

  #startCollection(): void {
    this.#save();
    const out = new ByteWriter()
      .text('GCOL')
      .u32(1)
      .u64(16 + SLOTS * 24);
    for (let index = 1; index <= SLOTS; index++) out.u64(index).u64(SLOT_BYTES).u64(0);
    const address = this.space.allocate(out.length);
    this.#open = { address, bytes: out.bytes, startOf: (index) => 8 + 24 * index, from: 0, to: out.length };
    this.file.ledger.slots = { address, next: 1 };
  }
}
