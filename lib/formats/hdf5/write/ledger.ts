import { unsignedAt } from '../../../io/byte-cursor.js';
import { lookup3 } from '../checksum.js';
import type { Cursor } from '../cursor.js';
import type { Hdf5File } from '../file.js';
import { ByteWriter } from './byte-writer.js';
import type { Extent } from './free-list.js';
import { place, type Space } from './output-file.js';

/**
 * The block that a chunk or a tree node was in before its last change. Only readers of earlier commits can reach it,
 * and none of them looks past `seenRows` of the dataset. So the next change can go there if it only adds later rows,
 * and a block that grows with every append takes turns between two places.
 */
export interface Twin extends Extent {
  readonly seenRows: number;
}

/** A collection of the global heap whose objects, from the one numbered `next` on, nothing has ever pointed to. */
export interface HeapSlots {
  readonly address: number;
  readonly next: number;
}

/** The size of the note that lies just before the root group's header. */
export const NOTE_BYTES = 68;
const SIGNATURE = 'NNUP';
const TWIN_BYTES = 32;
/** A twin that this many commits have not wanted is forgotten. */
const MAX_AGE = 4;

type AgedTwin = Twin & { readonly age: number };

/**
 * What one update tells the next about space that HDF5 has no record of. It lies in a note that nothing points to, so
 * other programs neither see it nor use that space, and a file is whole without it.
 */
export class Ledger {
  /** How many commits have changed the file since it was created. */
  updates = 0;
  /** Space that the last commit does not use. */
  unusedBytes = 0;
  slots: HeapSlots | undefined;
  /** By the address of the block that took each one's place. */
  #twins = new Map<number, AgedTwin>();
  /** These are still in use until the commit. */
  #coming = new Map<number, AgedTwin>();

  /** The ledger of a file that exists. After another program has made the file longer, only its counts are trusted. */
  static of({ space, superblock: { rootAddress } }: Hdf5File): Ledger {
    const ledger = new Ledger();
    if (rootAddress < NOTE_BYTES) return ledger;
    const note = space.read('note', rootAddress - NOTE_BYTES, NOTE_BYTES);
    const isWhole = lookup3(note.bytes, 0, NOTE_BYTES - 4) === unsignedAt(note.bytes, NOTE_BYTES - 4, 4);
    if (!isWhole || note.text(4) !== SIGNATURE || note.unsigned(8) !== rootAddress) return ledger;
    const [updates, unusedBytes, end, slots, twins] = note.list(5, () => note.unsigned(8));
    const [next, count, checksum] = note.list(3, () => note.uint32());
    Object.assign(ledger, { updates, unusedBytes });
    if (end !== space.declaredSize - space.base) return ledger;
    if (slots > 0) ledger.slots = { address: slots, next };
    if (count > 0) ledger.#readTwins(space.read('note', twins, count * TWIN_BYTES), checksum);
    return ledger;
  }

  /** The twin of a block of the last commit. */
  twinOf({ address, length }: Extent): Twin | undefined {
    const twin = this.#twins.get(address);
    return twin?.length === length ? twin : undefined;
  }

  /** Notes that the block at an address takes the place of one of the last commit. */
  addTwin(address: number, { address: old, length }: Extent, seenRows: number): void {
    this.#coming.set(address, { address: old, length, seenRows, age: 0 });
  }

  /** To be called when the block at an address is given up. */
  dropTwin(address: number): void {
    this.#twins.delete(address);
    this.#coming.delete(address);
  }

  /** Writes the note of a commit. `end` tells where the file ends, once nothing more is allocated. */
  save(space: Space, rootAddress: number, end: () => number): void {
    for (const [address, twin] of this.#twins)
      if (twin.age < MAX_AGE) this.#coming.set(address, { ...twin, age: twin.age + 1 });
    [this.#twins, this.#coming] = [this.#coming, new Map()];
    const list = new ByteWriter();
    for (const [key, { address, seenRows, length, age }] of this.#twins)
      list.u64(key).u64(address).u64(seenRows).u32(length).u32(age);
    const twins = list.length > 0 ? place(space, list.bytes) : 0;
    this.unusedBytes += list.length;
    const note = new ByteWriter(NOTE_BYTES).text(SIGNATURE).u64(rootAddress);
    for (const field of [this.updates, this.unusedBytes, end(), this.slots?.address ?? 0, twins]) note.u64(field);
    note
      .u32(this.slots?.next ?? 0)
      .u32(this.#twins.size)
      .u32(lookup3(list.bytes));
    space.write(rootAddress - NOTE_BYTES, note.checksum().bytes);
  }

  #readTwins(list: Cursor, checksum: number): void {
    if (lookup3(list.bytes) !== checksum) return;
    while (list.remaining > 0) {
      const [key, address, seenRows] = list.list(3, () => list.unsigned(8));
      this.#twins.set(key, { address, seenRows, length: list.uint32(), age: list.uint32() });
    }
  }
}
