import { NetcdfError } from '../../../errors.js';
import { Block } from '../block.js';
import { addressAt } from '../cursor.js';
import type { Datatype } from '../datatype.js';
import { NEW_REFERENCES } from '../datatype-message.js';
import type { Hdf5File } from '../file.js';
import { ByteWriter } from './byte-writer.js';
import type { HeapWriter } from './global-heap.js';

/** How references are changed. */
export interface Repointing {
  /** The file whose heap the elements point into. */
  readonly file: Hdf5File;
  /** Takes the lists and regions that change. */
  readonly heap: HeapWriter;
  /** The new address of the object at an address, if it has moved. */
  movedTo(address: number): number | undefined;
}

/** Whether elements of a type name other objects by their addresses. */
export function holdsReferences(type: Datatype): boolean {
  if (type.class === 'compound') return type.members.some((member) => holdsReferences(member.type));
  return type.class === 'array' || type.class === 'sequence' ? holdsReferences(type.base) : type.class === 'reference';
}

/** The type of a dataset or an attribute, if it holds references. Throws for those that we cannot follow. */
export function typeWithReferences(holder: { readonly datatype: Datatype }): Datatype | undefined {
  try {
    const type = holder.datatype;
    return holdsReferences(type) ? type : undefined;
  } catch (error) {
    if (!(error instanceof NetcdfError && error.code === 'UNSUPPORTED')) throw error;
    if (!error.reason.includes(NEW_REFERENCES)) return undefined;
    throw new NetcdfError(
      'UNSUPPORTED',
      `it uses ${NEW_REFERENCES}, which an update would leave pointing at old objects`,
    );
  }
}

/** Adds the addresses that stored elements name to a set. */
export function collectTargets(type: Datatype, elements: Uint8Array, file: Hdf5File, targets: Set<number>): void {
  repoint(type, elements, { file, heap: { add() {} }, movedTo: (address) => void targets.add(address) });
}

/** Points the references in stored elements at their objects' new addresses, and tells whether any has changed. */
export function repoint(type: Datatype, elements: Uint8Array, how: Repointing): boolean {
  const block = new Block(elements);
  let isChanged = false;
  for (let at = 0; at < elements.length; at += type.size) if (repointOne(type, block, at, how)) isChanged = true;
  return isChanged;
}

function repointOne(type: Datatype, block: Block, at: number, how: Repointing): boolean {
  switch (type.class) {
    case 'reference':
      return (type.target === 'object' ? repointAddress : repointRegion)(block, at, how);
    case 'array':
      return repoint(type.base, block.bytes.subarray(at, at + type.size), how);
    case 'sequence':
      return repointList(type.base, block, at, how);
    case 'compound': {
      const members = type.members.filter((member) => holdsReferences(member.type));
      return members.map((member) => repointOne(member.type, block, at + member.offset, how)).includes(true);
    }
    default:
      return false;
  }
}

function repointAddress({ bytes }: Block, at: number, { file, movedTo }: Repointing): boolean {
  const { addressSize } = file.space;
  const address = movedTo(addressAt(bytes, at, addressSize));
  if (address !== undefined) bytes.set(new ByteWriter(8).field(address, addressSize).bytes, at);
  return address !== undefined;
}

function repointList(item: Datatype, { view, bytes }: Block, at: number, how: Repointing): boolean {
  const count = view.getUint32(at, true);
  if (count === 0) return false;
  const list = heapObject(how.file, bytes, at + 4, count * item.size).subarray(0, count * item.size);
  if (!repoint(item, list, how)) return false;
  how.heap.add(list, count, view, at);
  return true;
}

/** A region is an object of the heap: an address, and then a selection. */
function repointRegion({ bytes }: Block, at: number, how: Repointing): boolean {
  const { addressSize } = how.file.space;
  if (addressAt(bytes, at, addressSize) <= 0) return false;
  const region = heapObject(how.file, bytes, at, addressSize);
  if (!repointAddress(new Block(region), 0, how)) return false;
  const list = new Block(new Uint8Array(8 + addressSize));
  how.heap.add(region, 1, list.view, 0);
  bytes.set(list.bytes.subarray(4), at);
  return true;
}

/** A copy of the object whose collection and index are named at `at`. */
function heapObject(file: Hdf5File, bytes: Buffer, at: number, leastLength: number): Uint8Array {
  const { addressSize } = file.space;
  const collection = file.globalHeap.collection(addressAt(bytes, at, addressSize));
  const start = collection.startOf(bytes.readUInt32LE(at + addressSize), leastLength);
  return Uint8Array.from(collection.bytes.subarray(start, start + collection.lengthAt(start)));
}
