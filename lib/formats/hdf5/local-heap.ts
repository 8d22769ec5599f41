import type { AddressSpace } from './address-space.js';
import type { Cursor } from './cursor.js';

/** Reads a local heap, and returns the function that gives a cursor on the name at an offset in it. */
export function readLocalHeap(space: AddressSpace, address: number): (offset: number) => Cursor {
  const header = space.read('local heap', address, 8 + 2 * space.lengthSize + space.addressSize).signature('HEAP');
  header.skip(4);
  const size = header.length();
  header.skip(space.lengthSize);
  const names = space.read('local heap', header.address(), size);
  return (offset) => {
    const cursor = names.restart();
    cursor.skip(offset);
    return cursor;
  };
}
