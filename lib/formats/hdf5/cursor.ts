import { NetcdfError } from '../../errors.js';
import { ByteCursor, unsignedAt } from '../../io/byte-cursor.js';
import { lookup3 } from './checksum.js';
import { UNDEFINED } from './constants.js';

/** How many bytes a file gives to an address and to a length. */
export interface FieldSizes {
  readonly addressSize: number;
  readonly lengthSize: number;
}

/** The `CORRUPT` error for a structure, such as `'B-tree node'`, at an address. */
export function corrupt(structure: string, address: number, problem: string): NetcdfError {
  return new NetcdfError('CORRUPT', `the HDF5 ${structure} at address ${address} ${problem}`);
}

/** An unsigned field in which all ones mean `UNDEFINED`. */
export function addressAt(bytes: Uint8Array, at: number, size: number): number {
  for (let i = at + size - 1; i >= at; i--) if (bytes[i] !== 0xff) return unsignedAt(bytes, at, size);
  return UNDEFINED;
}

/** The fewest bytes that hold every number up to `limit`. */
export function bytesToHold(limit: number): number {
  let size = 1;
  while (limit >= 256 ** size && size < 8) size++;
  return size;
}

/** All the bytes of a structure. */
export function contentsOf({ bytes, start, end }: Cursor): Uint8Array {
  return bytes.subarray(start, end);
}

/** Reads the fields of one HDF5 structure. Structures share their bytes, so positions count from the start of those. */
export class Cursor extends ByteCursor {
  declare readonly sizes: FieldSizes;
  declare readonly structure: string;
  declare readonly start: number;

  /** `origin` is the address of `bytes[0]`; the structure lies from index `start` to `end`. */
  constructor(sizes: FieldSizes, structure: string, bytes: Uint8Array, origin: number, start = 0, end = bytes.length) {
    super(bytes);
    this.sizes = sizes;
    this.structure = structure;
    this.start = start;
    this.bigEndian = false;
    this.origin = origin;
    this.position = start;
    this.end = end;
  }

  /** An error that names this structure. */
  corrupt(problem: string): NetcdfError {
    return corrupt(this.structure, this.origin + this.start, problem);
  }

  /** An address, or `UNDEFINED`. */
  address(): number {
    return addressAt(this.bytes, this.skip(this.sizes.addressSize), this.sizes.addressSize);
  }

  length(): number {
    return this.unsigned(this.sizes.lengthSize);
  }

  /** A length, or `UNDEFINED` for no limit. */
  limit(): number {
    return addressAt(this.bytes, this.skip(this.sizes.lengthSize), this.sizes.lengthSize);
  }

  /** `count` fields of one kind. */
  list<T>(count: number, read: (index: number) => T): T[] {
    const items: T[] = [];
    for (let i = 0; i < count; i++) items.push(read(i));
    return items;
  }

  /** The next `length` bytes as a structure of their own. */
  override part(length: number, structure = this.structure): Cursor {
    const at = this.skip(length);
    return new Cursor(this.sizes, structure, this.bytes, this.origin, at, at + length);
  }

  /** A new cursor at the start of the same bytes. */
  restart(structure = this.structure): Cursor {
    return new Cursor(this.sizes, structure, this.bytes, this.origin, this.start, this.end);
  }

  /** Text that ends with a NUL, and is padded to a multiple of `alignment` bytes. */
  terminatedText(alignment = 1): string {
    const nul = this.bytes.indexOf(0, this.position);
    if (nul < 0) throw this.corrupt('has a name that does not end');
    return this.text(Math.ceil((nul + 1 - this.position) / alignment) * alignment);
  }

  /** Passes over the four letters that the structure must begin with. */
  signature(letters: string): this {
    const at = this.skip(4);
    for (let i = 0; i < 4; i++) {
      if (this.bytes[at + i] !== letters.charCodeAt(i)) throw this.corrupt(`lacks its signature, ${letters}`);
    }
    return this;
  }

  /** Reads a version number that must lie in a range. */
  version(lowest: number, highest = lowest): number {
    const version = this.uint8();
    if (version < lowest || version > highest) throw this.corrupt(`has the unknown version ${version}`);
    return version;
  }

  /** Verifies the checksum in the structure's last four bytes. */
  verified(): this {
    const at = this.end - 4;
    if (at < this.start || lookup3(this.bytes, this.start, at) !== unsignedAt(this.bytes, at, 4)) {
      throw this.corrupt('fails its checksum');
    }
    return this;
  }

  protected override overrun(): never {
    throw this.corrupt('is shorter than its fields');
  }
}
