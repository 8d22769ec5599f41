import { mapTogether } from '../../io/interruptions.js';
import { BTree2 } from './btree-v2.js';
import { lookup3 } from './checksum.js';
import { MessageFlag, MessageType, RecordType, UNDEFINED } from './constants.js';
import type { Cursor } from './cursor.js';
import { type Dataspace, parseDataspace } from './dataspace.js';
import type { Datatype } from './datatype.js';
import { parseDatatype } from './datatype-message.js';
import type { Hdf5File } from './file.js';
import { FractalHeap } from './fractal-heap.js';
import type { Hdf5Object } from './object.js';

const STRUCTURE = 'attribute';
const Flag = { sharedDatatype: 0x01, sharedDataspace: 0x02 } as const;
const TRACKS_ORDER = 0x01;

/** An attribute message. Only its name is parsed until more is asked for. */
export class Hdf5Attribute {
  readonly name: string;
  private readonly flags: number;
  private readonly typeMessage: Cursor;
  private readonly spaceMessage: Cursor;
  readonly data: Cursor;

  constructor(
    readonly file: Hdf5File,
    readonly message: Cursor,
    readonly order: number,
  ) {
    const cursor = message;
    const version = cursor.version(1, 3);
    const flags = cursor.uint8();
    const padded = (size: number) => (version === 1 ? Math.ceil(size / 8) * 8 : size);
    const [nameSize, typeSize, spaceSize] = [padded(cursor.uint16()), padded(cursor.uint16()), padded(cursor.uint16())];
    if (version === 3) cursor.skip(1);
    this.flags = version === 1 ? 0 : flags;
    this.name = cursor.text(nameSize);
    this.typeMessage = cursor.part(typeSize);
    this.spaceMessage = cursor.part(spaceSize);
    this.data = cursor.part(cursor.remaining);
  }

  get datatype(): Datatype {
    return parseDatatype(this.nested(this.typeMessage, MessageType.datatype, Flag.sharedDatatype));
  }

  get dataspace(): Dataspace {
    return parseDataspace(this.nested(this.spaceMessage, MessageType.dataspace, Flag.sharedDataspace));
  }

  /** The stored elements, given the size of one. */
  elements(size: number): Uint8Array {
    return this.data.restart().take(this.dataspace.shape.reduce((bytes, length) => bytes * length, size));
  }

  private nested(message: Cursor, type: number, sharedFlag: number): Cursor {
    return this.flags & sharedFlag ? this.file.sharedMessage(type, message.restart()) : message.restart();
  }
}

/** A record of the index by name. */
interface DenseEntry {
  readonly id: Cursor;
  readonly flags: number;
  readonly order: number;
  readonly hash: number;
}

const parseEntry = (record: Cursor): DenseEntry => ({
  id: record.part(8),
  flags: record.uint8(),
  order: record.uint32(),
  hash: record.uint32(),
});

/** The attributes of one object: a few in its header, or many in a fractal heap. */
export class StoredAttributes {
  private readonly dense?: { readonly entries: readonly DenseEntry[]; readonly heap: FractalHeap };
  private list?: readonly Hdf5Attribute[];

  constructor(private readonly object: Hdf5Object) {
    const info = object.message(MessageType.attributeInfo, 'attribute information');
    if (!info) return;
    info.version(0);
    if (info.uint8() & TRACKS_ORDER) info.skip(2);
    const [heapAddress, treeAddress] = [info.address(), info.address()];
    if (heapAddress === UNDEFINED) return;
    const { space } = object.file;
    const entries = new BTree2(space, treeAddress, RecordType.attributeName, parseEntry).all();
    this.dense = { entries, heap: new FractalHeap(space, heapAddress) };
  }

  all(): readonly Hdf5Attribute[] {
    this.list ??= (this.dense ? this.fromHeap(this.dense.heap, this.dense.entries) : this.fromHeader()).sort(
      (a, b) => a.order - b.order,
    );
    return this.list;
  }

  find(name: string): Hdf5Attribute | undefined {
    const isNamed = (attribute: Hdf5Attribute) => attribute.name === name;
    if (this.list || !this.dense) return this.all().find(isNamed);
    const hash = lookup3(Buffer.from(name));
    const candidates = this.dense.entries.filter((entry) => entry.hash === hash);
    return this.fromHeap(this.dense.heap, candidates).find(isNamed);
  }

  private fromHeader(): Hdf5Attribute[] {
    const { object } = this;
    const messages = object.messages.filter(({ type }) => type === MessageType.attribute);
    return mapTogether(
      messages,
      (message) => new Hdf5Attribute(object.file, object.bodyOf(message, STRUCTURE), message.order ?? 0),
    );
  }

  private fromHeap(heap: FractalHeap, entries: readonly DenseEntry[]): Hdf5Attribute[] {
    const { file } = this.object;
    return mapTogether(entries, ({ id, flags, order }) => {
      const holder = flags & MessageFlag.shared ? file.sharedHeap(MessageType.attribute) : heap;
      return new Hdf5Attribute(file, holder.get(id.restart(), STRUCTURE), order);
    });
  }
}
