import { sizeOf } from '../../../array/indexing/shape.js';
import { lookup3 } from '../checksum.js';
import { MessageFlag, MessageType, RecordType, UNDEFINED } from '../constants.js';
import type { Datatype } from '../datatype.js';
import { writeBTree2 } from './btree-v2.js';
import { ByteWriter } from './byte-writer.js';
import { encodeDatatype } from './datatype-message.js';
import { writeFractalHeap } from './fractal-heap.js';
import { dataspaceLength, knownMessage, MAX_MESSAGE_BYTES, type Message, putDataspace } from './messages.js';
import type { Space } from './output-file.js';

/** Up to this many attributes lie in their object's header. HDF5's default, 8, costs most variables two B-trees. */
export const MAX_COMPACT_ATTRIBUTES = 32;
/** HDF5's default, which an empty group information message implies. */
const MAX_COMPACT_LINKS = 8;
const ORDER_TRACKED_AND_INDEXED = 0x03;
const LinkFlag = { longName: 0x01, hasOrder: 0x04, hasCharacterSet: 0x10 } as const;
const UTF8 = 1;
/** An attribute's version, flags, three lengths, character set, and the NUL after its name. */
const ATTRIBUTE_OVERHEAD = 10;

/** An attribute to write. */
export interface NewAttribute {
  readonly name: string;
  readonly type: Datatype;
  /** Absent for an attribute with no values. */
  readonly shape?: readonly number[];
  /** The stored elements; asked for once every object has an address. */
  elements(): Uint8Array;
}

/** A hard link to write. */
export interface NewLink {
  readonly name: string;
  readonly target: { readonly address: number };
}

interface NamedMessage extends Message {
  readonly name: string;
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

/** The messages that make an object a group with these links, in this order of creation. */
export function groupMessages(space: Space, links: readonly NewLink[]): Message[] {
  const groupInfo = knownMessage(MessageType.groupInfo, Uint8Array.of(0, 0), MessageFlag.constant);
  return [groupInfo, ...stored(space, LINKS, links.map(linkMessage), MAX_COMPACT_LINKS)];
}

/** The messages that give an object these attributes, in this order of creation. */
export function attributeMessages(space: Space, attributes: readonly NewAttribute[]): Message[] {
  return stored(space, ATTRIBUTES, attributes.map(attributeMessage), MAX_COMPACT_ATTRIBUTES);
}

function linkMessage({ name: text, target }: NewLink, order: number): NamedMessage {
  const name = Buffer.from(text);
  const isLong = name.length > 0xff;
  const flags = LinkFlag.hasOrder | LinkFlag.hasCharacterSet | (isLong ? LinkFlag.longName : 0);
  const out = new ByteWriter()
    .u8(1, flags)
    .u64(order)
    .u8(UTF8)
    .unsigned(name.length, isLong ? 2 : 1)
    .put(name);
  return {
    type: MessageType.link,
    name: text,
    order,
    size: out.length + 8,
    encode: () => out.u64(target.address).bytes,
  };
}

function attributeMessage(attribute: NewAttribute, order: number): NamedMessage {
  const { name, type, shape } = attribute;
  const [nameBytes, typeBytes] = [Buffer.byteLength(name), encodeDatatype(type)];
  const spaceLength = dataspaceLength(shape);
  const size =
    ATTRIBUTE_OVERHEAD + nameBytes + typeBytes.length + spaceLength + (shape ? sizeOf(shape) * type.size : 0);
  const encode = () => {
    const out = new ByteWriter(size)
      .u8(3, 0)
      .u16(nameBytes + 1)
      .u16(typeBytes.length)
      .u16(spaceLength);
    out
      .u8(nameBytes > name.length ? UTF8 : 0)
      .text(name)
      .u8(0)
      .put(typeBytes);
    return putDataspace(out, attribute).put(attribute.elements()).bytes;
  };
  return { type: MessageType.attribute, name, order, size, encode };
}

/** The information message, and the messages themselves if they are few and small. */
function stored(space: Space, format: DenseFormat, messages: readonly NamedMessage[], maxCompact: number): Message[] {
  const isCompact = messages.length <= maxCompact && messages.every(({ size }) => size <= MAX_MESSAGE_BYTES);
  const created = Math.min(messages.length, 256 ** format.counterSize - 1);
  const encode = () => {
    const out = new ByteWriter().u8(0, ORDER_TRACKED_AND_INDEXED).unsigned(created, format.counterSize);
    const addresses = isCompact ? [UNDEFINED, UNDEFINED, UNDEFINED] : writeDense(space, format, messages);
    for (const address of addresses) out.u64(address);
    return out.bytes;
  };
  const flags = format === ATTRIBUTES ? MessageFlag.neverShare : 0;
  return [{ type: format.infoType, flags, size: 26 + format.counterSize, encode }, ...(isCompact ? messages : [])];
}

/** Gives the addresses of the heap, the index by name and the index by order. */
function writeDense(space: Space, format: DenseFormat, messages: readonly NamedMessage[]): number[] {
  const bodies = messages.map((message) => message.encode());
  const { address, ids } = writeFractalHeap(space, bodies, format.idLength);
  const byName = messages
    .map(({ name: text, order }) => {
      const name = Buffer.from(text);
      return { name, order, hash: lookup3(name) };
    })
    .sort((a, b) => a.hash - b.hash || a.name.compare(b.name))
    .map(({ order, hash }) => format.byName(ids[order], order, hash).bytes);
  const byOrder = ids.map((id, order) => format.byOrder(id, order).bytes);
  return [address, writeBTree2(space, format.nameTree, byName), writeBTree2(space, format.orderTree, byOrder)];
}
