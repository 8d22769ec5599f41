import { sizeOf } from '../../../array/indexing/shape.js';
import { lookup3 } from '../checksum.js';
import { MessageFlag, MessageType, RecordType, UNDEFINED } from '../constants.js';
import type { FieldSizes } from '../cursor.js';
import type { Datatype } from '../datatype.js';
import { LinkFlag } from '../links.js';
import { writeBTree2 } from './btree-v2.js';
import { ByteWriter } from './byte-writer.js';
import { encodeDatatype } from './datatype-message.js';
import { writeFractalHeap } from './fractal-heap.js';
import type { HeapWriter } from './global-heap.js';
import { typeInFile } from './global-heap.js';
import { dataspaceLength, knownMessage, MAX_MESSAGE_BYTES, type Message, putDataspace } from './messages.js';
import type { Space } from './output-file.js';

/** Up to this many attributes lie in their object's header. HDF5's default, 8, costs most variables two B-trees. */
export const MAX_COMPACT_ATTRIBUTES = 32;
/** HDF5's default, which an empty group information message implies. */
const MAX_COMPACT_LINKS = 8;
const ORDER_TRACKED_AND_INDEXED = 0x03;
const LONG_NAME = 0x01;
const UTF8 = 1;
/** An attribute's version, flags, three lengths, character set, and the NUL after its name. */
const ATTRIBUTE_OVERHEAD = 10;

/** An object that is named by its address, which is final once every object has been placed. */
export interface LinkTarget {
  readonly address: number;
  /** Whether it gets a new address at the commit. */
  readonly isChanged: boolean;
}

/** Where the objects of one commit and the values of their attributes are put, and where the old objects have gone. */
export interface Relocation {
  readonly space: Space;
  readonly heap: HeapWriter;
  movedTo(address: number): number | undefined;
}

/** An attribute of an object that is being written. */
export interface AttributeEntry {
  readonly name: string;
  /** The name as it is stored, if that may not be UTF-8. */
  readonly nameBytes?: Uint8Array;
  /** The objects that its values refer to. */
  readonly targets: readonly LinkTarget[];
  /** The size of its message in a file. */
  sizeIn(sizes: FieldSizes): number;
  encode(to: Relocation): Uint8Array;
}

/** What makes an attribute that the file does not have yet. */
export interface NewAttribute {
  readonly name: string;
  readonly type: Datatype;
  /** Absent for an attribute with no values. */
  readonly shape?: readonly number[];
  readonly targets?: readonly LinkTarget[];
  /** The stored elements; asked for once the targets have their addresses. `type` is as the file has it. */
  elements(heap: HeapWriter, type: Datatype): Uint8Array;
}

/** A link to write: a hard one to an object, or one of another type with its stored value. */
export interface NewLink {
  readonly name: string;
  readonly storedName?: { readonly bytes: Uint8Array; readonly characterSet: number };
  readonly target: LinkTarget | { readonly type: number; readonly value: Uint8Array };
}

/** How an object keeps its links or its attributes. */
export interface Keeping {
  readonly tracksOrder: boolean;
  /** More than this many move out of the header. */
  readonly maxCompact: number;
}

interface NamedMessage extends Message {
  readonly name: string | Uint8Array;
  readonly order: number;
}

/** How links or attributes are indexed once they have moved out of the header. */
interface DenseFormat {
  readonly infoType: number;
  /** Bytes in the count of those ever created. */
  readonly counterSize: number;
  readonly idLength: number;
  readonly nameTree: number;
  readonly orderTree: number;
  byName(id: Uint8Array, order: number, hash: number): ByteWriter;
  byOrder(id: Uint8Array, order: number): ByteWriter;
}

const LINKS: DenseFormat = {
  infoType: MessageType.linkInfo,
  counterSize: 8,
  idLength: 7,
  nameTree: RecordType.linkName,
  orderTree: RecordType.linkOrder,
  byName: (id, _order, hash) => new ByteWriter(11).u32(hash).put(id),
  byOrder: (id, order) => new ByteWriter(15).u64(order).put(id),
};

const ATTRIBUTES: DenseFormat = {
  infoType: MessageType.attributeInfo,
  counterSize: 2,
  idLength: 8,
  nameTree: RecordType.attributeName,
  orderTree: RecordType.attributeOrder,
  byName: (id, order, hash) => ATTRIBUTES.byOrder(id, order).u32(hash),
  byOrder: (id, order) => new ByteWriter(17).put(id).u8(0).u32(order),
};

/** The message that a group has beside those of its links. */
export function groupInfoMessage(): Message {
  return knownMessage(MessageType.groupInfo, Uint8Array.of(0, 0), MessageFlag.constant);
}

/** The messages that give a group these links, in this order of creation. */
export function linkMessages(
  space: Space,
  links: readonly NewLink[],
  keeping: Keeping = { tracksOrder: true, maxCompact: MAX_COMPACT_LINKS },
): Message[] {
  return stored(
    space,
    LINKS,
    links.map((link, order) => linkMessage(link, order, keeping, space.sizes)),
    keeping,
  );
}

/** The messages that give an object these attributes, in this order of creation. */
export function attributeMessages(
  to: Relocation,
  attributes: readonly AttributeEntry[],
  keeping: Keeping = { tracksOrder: true, maxCompact: MAX_COMPACT_ATTRIBUTES },
): Message[] {
  const messages = attributes.map((attribute, order) => ({
    type: MessageType.attribute,
    name: attribute.nameBytes ?? attribute.name,
    order,
    size: attribute.sizeIn(to.space.sizes),
    isVolatile: attribute.targets.length > 0,
    encode: () => attribute.encode(to),
  }));
  return stored(to.space, ATTRIBUTES, messages, keeping);
}

/** The entry of a new attribute. */
export function newAttribute(attribute: NewAttribute): AttributeEntry {
  const { name, shape, targets = [] } = attribute;
  const nameBytes = Buffer.byteLength(name);
  const sizeIn = (sizes: FieldSizes) => {
    const type = typeInFile(attribute.type, sizes);
    const valueBytes = shape ? sizeOf(shape) * type.size : 0;
    return ATTRIBUTE_OVERHEAD + nameBytes + encodeDatatype(type).length + dataspaceLength(shape, sizes) + valueBytes;
  };
  const encode = ({ heap, space: { sizes } }: Relocation) => {
    const type = typeInFile(attribute.type, sizes);
    const typeBytes = encodeDatatype(type);
    const out = new ByteWriter(sizeIn(sizes)).u8(3, 0).u16(nameBytes + 1);
    out.u16(typeBytes.length).u16(dataspaceLength(shape, sizes));
    out
      .u8(nameBytes > name.length ? UTF8 : 0)
      .text(name)
      .u8(0)
      .put(typeBytes);
    return putDataspace(out, attribute, sizes).put(attribute.elements(heap, type)).bytes;
  };
  return { name, targets, sizeIn, encode };
}

function linkMessage(
  { name: text, storedName, target }: NewLink,
  order: number,
  { tracksOrder }: Keeping,
  { addressSize }: FieldSizes,
): NamedMessage {
  const { bytes: name, characterSet } = storedName ?? { bytes: Buffer.from(text), characterSet: UTF8 };
  const isHard = 'address' in target;
  const isLong = name.length > 0xff;
  const flags = (isHard ? 0 : LinkFlag.hasType) | (tracksOrder ? LinkFlag.hasOrder : 0) | (isLong ? LONG_NAME : 0);
  const out = new ByteWriter().u8(1, flags | LinkFlag.hasCharacterSet);
  if (!isHard) out.u8(target.type);
  if (tracksOrder) out.u64(order);
  out
    .u8(characterSet)
    .unsigned(name.length, isLong ? 2 : 1)
    .put(name);
  if (!isHard) out.u16(target.value.length).put(target.value);
  const encode = () => (isHard ? out.field(target.address, addressSize) : out).bytes;
  return {
    type: MessageType.link,
    name,
    order,
    size: out.length + (isHard ? addressSize : 0),
    isVolatile: true,
    encode,
  };
}

/** The information message, and the messages themselves if they are few and small. */
function stored(space: Space, format: DenseFormat, messages: readonly NamedMessage[], keeping: Keeping): Message[] {
  const { tracksOrder, maxCompact } = keeping;
  const isCompact = messages.length <= maxCompact && messages.every(({ size }) => size <= MAX_MESSAGE_BYTES);
  const { addressSize } = space.sizes;
  const addressCount = tracksOrder ? 3 : 2;
  const created = Math.min(messages.length, 256 ** format.counterSize - 1);
  const encode = () => {
    const out = new ByteWriter().u8(0, tracksOrder ? ORDER_TRACKED_AND_INDEXED : 0);
    if (tracksOrder) out.unsigned(created, format.counterSize);
    const addresses = isCompact ? [] : writeDense(space, format, messages, tracksOrder);
    for (let n = 0; n < addressCount; n++) out.field(addresses[n] ?? UNDEFINED, addressSize);
    return out.bytes;
  };
  const flags = format === ATTRIBUTES ? MessageFlag.neverShare : 0;
  const size = 2 + (tracksOrder ? format.counterSize : 0) + addressCount * addressSize;
  return [{ type: format.infoType, flags, size, isVolatile: !isCompact, encode }, ...(isCompact ? messages : [])];
}

/** Gives the addresses of the heap, the index by name and any index by order. */
function writeDense(
  space: Space,
  format: DenseFormat,
  messages: readonly NamedMessage[],
  tracksOrder: boolean,
): number[] {
  const bodies = messages.map((message) => message.encode());
  const { address, ids } = writeFractalHeap(space, bodies, format.idLength);
  const byName = messages
    .map(({ name: given, order }) => {
      const name = typeof given === 'string' ? Buffer.from(given) : given;
      return { name, order, hash: lookup3(name) };
    })
    .sort((a, b) => a.hash - b.hash || Buffer.compare(a.name, b.name))
    .map(({ order, hash }) => format.byName(ids[order], order, hash).bytes);
  const addresses = [address, writeBTree2(space, format.nameTree, byName)];
  if (!tracksOrder) return addresses;
  const byOrder = ids.map((id, order) => format.byOrder(id, order).bytes);
  return [...addresses, writeBTree2(space, format.orderTree, byOrder)];
}
