import type { AddressSpace } from './address-space.js';
import { MessageType } from './constants.js';
import type { Cursor } from './cursor.js';

/** One message of an object header. */
export interface Message {
  readonly type: number;
  readonly flags: number;
  /** Its creation order, where the header tracks that. */
  readonly order: number | undefined;
  /** Kept at its start: parsers read a `restart` of it. */
  readonly body: Cursor;
}

const STRUCTURE = 'object header';
const SIGNATURE_START = 'O'.charCodeAt(0);
const LONGEST_PREFIX = 34;
const VERSION_1_PREFIX = 16;
const CHECKSUM = 4;
const Flag = { sizeWidth: 0x03, tracksOrder: 0x04, hasPhaseChange: 0x10, hasTimes: 0x20 } as const;

interface HeaderFormat {
  readonly version: 1 | 2;
  readonly tracksOrder: boolean;
}

/** The messages of the object header at an address, from all of its blocks, without the empty ones. */
export function readObjectHeader(space: AddressSpace, address: number): Message[] {
  const prefix = space.peek(STRUCTURE, address, LONGEST_PREFIX);
  const { format, block } = (prefix.bytes[0] === SIGNATURE_START ? startVersion2 : startVersion1)(space, prefix);
  const messages: Message[] = [];
  readBlock(block, format, messages);
  const visited = new Set<number>();
  let bytesRead = 0;
  // The loop also meets the messages that it appends.
  for (const message of messages) {
    if (message.type !== MessageType.continuation) continue;
    const body = message.body.restart();
    const [next, length] = [body.address(), body.length()];
    const continuation = space.read('object header continuation', next, length);
    bytesRead += length;
    if (visited.has(next) || bytesRead > space.source.size) throw prefix.corrupt('has continuations in a cycle');
    visited.add(next);
    readBlock(format.version === 1 ? continuation : checkedContinuation(continuation), format, messages);
  }
  return messages;
}

function startVersion1(space: AddressSpace, prefix: Cursor): { format: HeaderFormat; block: Cursor } {
  prefix.version(1);
  prefix.skip(7);
  const block = space.read(STRUCTURE, prefix.origin, VERSION_1_PREFIX + prefix.uint32());
  block.skip(VERSION_1_PREFIX);
  return { format: { version: 1, tracksOrder: false }, block };
}

function startVersion2(space: AddressSpace, prefix: Cursor): { format: HeaderFormat; block: Cursor } {
  prefix.signature('OHDR').version(2);
  const flags = prefix.uint8();
  prefix.skip((flags & Flag.hasTimes ? 16 : 0) + (flags & Flag.hasPhaseChange ? 4 : 0));
  const size = prefix.unsigned(1 << (flags & Flag.sizeWidth));
  const whole = space.read(STRUCTURE, prefix.origin, prefix.position + size + CHECKSUM).verified();
  whole.skip(prefix.position);
  return { format: { version: 2, tracksOrder: (flags & Flag.tracksOrder) !== 0 }, block: whole.part(size) };
}

function checkedContinuation(cursor: Cursor): Cursor {
  cursor.signature('OCHK').verified();
  return cursor.part(cursor.remaining - CHECKSUM);
}

function readBlock(block: Cursor, { version, tracksOrder }: HeaderFormat, messages: Message[]): void {
  const prefixSize = version === 1 ? 8 : tracksOrder ? 6 : 4;
  while (block.remaining >= prefixSize) {
    const type = version === 1 ? block.uint16() : block.uint8();
    const size = block.uint16();
    const flags = block.uint8();
    const order = tracksOrder ? block.uint16() : undefined;
    if (version === 1) block.skip(3);
    if (type === MessageType.nil) block.skip(size);
    else messages.push({ type, flags, order, body: block.part(size, 'header message') });
  }
}
