import { NetcdfError } from '../../../errors.js';
import { unsignedAt } from '../../../io/byte-cursor.js';
import { MessageType } from '../constants.js';
import type { Hdf5Object } from '../object.js';
import { ByteWriter } from './byte-writer.js';
import { knownMessage, MAX_MESSAGE_BYTES, type Message } from './messages.js';
import { MAX_COMPACT_ATTRIBUTES } from './named-messages.js';
import { place, type Space } from './output-file.js';

const Flag = { wideSize: 0x02, orderTracked: 0x04, orderIndexed: 0x08, hasPhaseChange: 0x10, hasTimes: 0x20 } as const;
/** The signature, version, flags, the two limits on attributes, the size and the checksum. */
const OVERHEAD = 18;
const TIMES_BYTES = 16;
/** Fewer bytes of messages are not worth a block of their own. */
const MIN_SHARED_BYTES = 96;

/** What a header says besides its messages. */
export interface HeaderTraits {
  readonly tracksOrder: boolean;
  readonly times?: Uint8Array;
  /** How many links lead to it, where a version 1 header says so. */
  readonly linkCount?: number;
}

/** The traits of a stored header of either version. */
export function traitsOf({ file, address }: Hdf5Object): HeaderTraits {
  const { bytes } = file.space.peek('object header', address, 6 + TIMES_BYTES);
  if (bytes[0] === 1) return { tracksOrder: false, linkCount: unsignedAt(bytes, 4, 4) };
  const times = bytes[5] & Flag.hasTimes ? bytes.subarray(6) : undefined;
  return { tracksOrder: (bytes[5] & Flag.orderTracked) !== 0, times };
}

/** A version 2 header. Objects refer to each other, so all have their addresses before any is written. */
export class ObjectHeader {
  readonly #traits: HeaderTraits;
  readonly #maxCompact: number;
  #messages: readonly Message[];

  constructor(traits: HeaderTraits, messages: readonly Message[]) {
    const { linkCount = 1 } = traits;
    const count = linkCount > 1 ? new ByteWriter().u8(0).u32(linkCount).bytes : undefined;
    this.#traits = traits;
    this.#messages = count ? [...messages, knownMessage(MessageType.referenceCount, count)] : messages;
    const attributes = messages.reduce((sum, { type }) => sum + Number(type === MessageType.attribute), 0);
    this.#maxCompact = Math.max(MAX_COMPACT_ATTRIBUTES, attributes);
    for (const message of messages) checkSize(message);
  }

  get size(): number {
    return OVERHEAD + (this.#traits.times?.length ?? 0) + this.#sizeOf(this.#messages);
  }

  /**
   * Moves the messages that an append leaves alone to a block of their own. If the header that this one replaces has
   * the same block, the two share it.
   */
  shareWith(old: Hdf5Object, space: Space): void {
    const lasting = this.#messages.filter((message) => !message.isVolatile);
    if (this.#sizeOf(lasting) < MIN_SHARED_BYTES) return;
    const block = this.#put(new ByteWriter().text('OCHK'), lasting).checksum().bytes;
    const address = addressOfBlock(old, block) ?? place(space, block);
    const pointer = new ByteWriter()
      .field(address, space.sizes.addressSize)
      .field(block.length, space.sizes.lengthSize);
    const own = this.#messages.filter((message) => message.isVolatile);
    this.#messages = [...own, knownMessage(MessageType.continuation, pointer.bytes)];
  }

  encode(): Uint8Array {
    const { tracksOrder, times } = this.#traits;
    const order = tracksOrder ? Flag.orderTracked | Flag.orderIndexed : 0;
    const out = new ByteWriter(this.size).text('OHDR');
    out.u8(2, Flag.wideSize | Flag.hasPhaseChange | order | (times ? Flag.hasTimes : 0)).put(times ?? []);
    out
      .u16(this.#maxCompact)
      .u16(MAX_COMPACT_ATTRIBUTES - 2)
      .u32(this.#sizeOf(this.#messages));
    return this.#put(out, this.#messages).checksum().bytes;
  }

  #sizeOf(messages: readonly Message[]): number {
    const prefix = this.#traits.tracksOrder ? 6 : 4;
    return messages.reduce((sum, { size }) => sum + prefix + size, 0);
  }

  #put(out: ByteWriter, messages: readonly Message[]): ByteWriter {
    for (const { type, size, flags = 0, order = 0, encode } of messages) {
      out.u8(type).u16(size).u8(flags);
      if (this.#traits.tracksOrder) out.u16(type === MessageType.attribute ? order : 0);
      out.put(encode());
    }
    return out;
  }
}

function addressOfBlock({ messages, file }: Hdf5Object, block: Uint8Array): number | undefined {
  for (const { type, body } of messages) {
    if (type !== MessageType.continuation) continue;
    const pointer = body.restart();
    const [address, length] = [pointer.address(), pointer.length()];
    const stored = length === block.length && file.space.read('object header continuation', address, length);
    if (stored && Buffer.compare(stored.bytes, block) === 0) return address;
  }
  return undefined;
}

function checkSize({ size }: Message): void {
  if (size <= MAX_MESSAGE_BYTES) return;
  throw new NetcdfError('TOO_LARGE', `HDF5 holds a type or a fill value of ${MAX_MESSAGE_BYTES} bytes, not ${size}`);
}
