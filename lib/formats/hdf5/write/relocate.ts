import { Block } from '../block.js';
import { addressAt } from '../cursor.js';
import type { Datatype } from '../datatype.js';
import type { Hdf5File } from '../file.js';
import { heapOffsets } from '../values.js';
import type { GlobalHeapWriter } from './global-heap.js';

/** Whether elements of the type point into a heap, so that their bytes mean nothing in another file. */
export function usesHeap(type: Datatype): boolean {
  return heapOffsets(type).length > 0;
}

/** Copies all that stored elements point to from one file's heap to another's, byte for byte, and points them there. */
export function relocate(type: Datatype, elements: Uint8Array, from: Hdf5File, to: GlobalHeapWriter): void {
  const moveList = (item: Datatype, block: Block, start: number, length: number) => {
    if (usesHeap(item)) for (let at = start; at < start + length; at += item.size) move(item, block, at);
  };

  const move = (part: Datatype, block: Block, at: number): void => {
    if (part.class === 'array') moveList(part.base, block, at, part.size);
    else if (part.class === 'compound') for (const member of part.members) move(member.type, block, at + member.offset);
    else if (part.class === 'sequence') moveObject(block, at, part.base);
    else if (part.class === 'variable-string') moveObject(block, at);
  };

  const moveObject = ({ bytes, view }: Block, at: number, item?: Datatype) => {
    const count = view.getUint32(at, true);
    const address = addressAt(bytes, at + 4, from.space.addressSize);
    if (count === 0 && address === 0) return;
    const length = count * (item?.size ?? 1);
    let object: Uint8Array = Buffer.alloc(0);
    if (count > 0) {
      const collection = from.globalHeap.collection(address);
      const start = collection.startOf(view.getUint32(at + 12, true), length);
      object = Buffer.from(collection.bytes.subarray(start, start + length));
    }
    if (item) moveList(item, new Block(object), 0, length);
    to.add(object, count, view, at);
  };

  moveList(type, new Block(elements), 0, elements.length);
  from.globalHeap.trim();
}
