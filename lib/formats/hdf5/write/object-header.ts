import { NetcdfError } from '../../../errors.js';
import { MessageType, UNDEFINED } from '../constants.js';
import { ByteWriter } from './byte-writer.js';
import { MAX_MESSAGE_BYTES, type Message } from './messages.js';
import { MAX_COMPACT_ATTRIBUTES } from './named-messages.js';
import type { Space } from './output-file.js';

const Flag = { wideSize: 0x02, orderTracked: 0x04, orderIndexed: 0x08, hasPhaseChange: 0x10 } as const;
/** The signature, version, flags, the two limits on attributes, the size and the checksum. */
const OVERHEAD = 18;
const MESSAGE_PREFIX = 6;

/** A group, dataset or named datatype to write. Objects refer to each other, so all are placed before any is written. */
export class NewObject {
  #address = UNDEFINED;
  #messages: readonly Message[] = [];
  #size = 0;

  get address(): number {
    return this.#address;
  }

  /** Takes the messages, and room for them. */
  place(space: Space, messages: readonly Message[]): void {
    this.#messages = messages;
    this.#size = messages.reduce((size, message) => size + MESSAGE_PREFIX + checkedSize(message), 0);
    this.#address = space.allocate(OVERHEAD + this.#size);
  }

  /** Writes a version 2 header that keeps its attributes' order of creation. */
  write(space: Space): void {
    const out = new ByteWriter(OVERHEAD + this.#size).text('OHDR');
    out.u8(2, Flag.wideSize | Flag.orderTracked | Flag.orderIndexed | Flag.hasPhaseChange);
    out
      .u16(MAX_COMPACT_ATTRIBUTES)
      .u16(MAX_COMPACT_ATTRIBUTES - 2)
      .u32(this.#size);
    for (const { type, size, flags = 0, order = 0, encode } of this.#messages) {
      out
        .u8(type)
        .u16(size)
        .u8(flags)
        .u16(type === MessageType.attribute ? order : 0)
        .put(encode());
    }
    space.write(this.#address, out.checksum().bytes);
  }
}

function checkedSize({ size }: Message): number {
  if (size <= MAX_MESSAGE_BYTES) return size;
  throw new NetcdfError('TOO_LARGE', `HDF5 holds a type or a fill value of ${MAX_MESSAGE_BYTES} bytes, not ${size}`);
}
