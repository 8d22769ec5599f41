import { unsignedAt } from '../../../io/byte-cursor.js';
import { terminatedEnd, terminatedText } from '../../../io/field-text.js';
import type { Hdf5Attribute } from '../attributes.js';
import { type Cursor, contentsOf } from '../cursor.js';
import type { Datatype } from '../datatype.js';
import { CACHED_SOFT_LINK, LinkFlag, LinkType, mapLinks } from '../links.js';
import type { Hdf5Object } from '../object.js';
import { ByteWriter } from './byte-writer.js';
import type { AttributeEntry, LinkTarget, NewLink, Relocation } from './named-messages.js';
import { collectTargets, repoint, typeWithReferences } from './references.js';

// The links and attributes that an object has in the file, in the form in which they are written again.

/** A group's links with their bytes, whichever way it stores them. `objectAt` gives what a hard link leads to. */
export function storedLinks(group: Hdf5Object, objectAt: (address: number) => LinkTarget): NewLink[] {
  const fromMessage = (cursor: Cursor) => {
    cursor.version(1);
    const flags = cursor.uint8();
    const type = flags & LinkFlag.hasType ? cursor.uint8() : LinkType.hard;
    const order = flags & LinkFlag.hasOrder ? cursor.unsigned(8) : 0;
    const characterSet = flags & LinkFlag.hasCharacterSet ? cursor.uint8() : 0;
    const bytes = cursor.take(cursor.unsigned(1 << (flags & LinkFlag.lengthWidth)));
    const target = type === LinkType.hard ? objectAt(cursor.address()) : { type, value: cursor.take(cursor.uint16()) };
    return { name: terminatedText(bytes, 0, bytes.length), storedName: { bytes, characterSet }, order, target };
  };
  const fromSymbol = (entry: Cursor, textAt: (offset: number) => Cursor) => {
    const bytes = terminatedBytes(textAt(entry.length()));
    const address = entry.address();
    const isSoft = entry.uint32() === CACHED_SOFT_LINK;
    entry.skip(4);
    const target = isSoft ? { type: LinkType.soft, value: terminatedBytes(textAt(entry.uint32())) } : objectAt(address);
    return { name: terminatedText(bytes, 0, bytes.length), storedName: { bytes, characterSet: 0 }, order: 0, target };
  };
  return mapLinks(group, fromMessage, fromSymbol);
}

function terminatedBytes({ bytes, position, end }: Cursor): Uint8Array {
  return bytes.subarray(position, terminatedEnd(bytes, position, end));
}

/** A stored attribute under its own name or another, with every byte of its type, shape and values. */
export class KeptAttribute implements AttributeEntry {
  readonly nameBytes: Uint8Array;
  readonly targets: readonly LinkTarget[];
  readonly #bytes: Uint8Array;
  readonly #type: Datatype | undefined;
  /** How far its values lie from the end of the message. */
  readonly #tailBytes: number;

  constructor(
    readonly stored: Hdf5Attribute,
    objectAt: (address: number) => LinkTarget,
    readonly name = stored.name,
  ) {
    const old = contentsOf(stored.message);
    this.#bytes = name === stored.name ? old : withName(old, name);
    const start = nameStart(old);
    this.nameBytes = this.#bytes.subarray(start, terminatedEnd(this.#bytes, start, this.#bytes.length));
    this.#type = typeWithReferences(stored);
    this.#tailBytes = stored.data.end - stored.data.start;
    const addresses = new Set<number>();
    if (this.#type) collectTargets(this.#type, stored.elements(this.#type.size), stored.file, addresses);
    this.targets = [...addresses].map(objectAt);
  }

  sizeIn(): number {
    return this.#bytes.length;
  }

  encode({ heap, movedTo }: Relocation): Uint8Array {
    if (!this.#type) return this.#bytes;
    const { stored } = this;
    const bytes = Uint8Array.from(this.#bytes);
    const start = bytes.length - this.#tailBytes;
    const elements = bytes.subarray(start, start + stored.elements(this.#type.size).length);
    repoint(this.#type, elements, { file: stored.file, heap, movedTo });
    return bytes;
  }
}

function nameStart([version]: Uint8Array): number {
  return version === 3 ? 9 : 8;
}

function withName(message: Uint8Array, name: string): Uint8Array {
  const [version] = message;
  const start = nameStart(message);
  const padded = (size: number) => (version === 1 ? Math.ceil(size / 8) * 8 : size);
  const size = Buffer.byteLength(name) + 1;
  const out = new ByteWriter().put(message.subarray(0, 2)).u16(size).put(message.subarray(4, 8));
  if (version === 3) out.u8(Number(size > name.length + 1));
  return out
    .text(name)
    .padTo(start + padded(size))
    .put(message.subarray(start + padded(unsignedAt(message, 2, 2)))).bytes;
}
