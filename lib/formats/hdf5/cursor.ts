import { NetcdfError } from '../../errors.js';
import { lookup3 } from './checksum.js';
import { UNDEFINED } from './constants.js';
import { decodeString, terminatedEnd } from './strings.js';

/** How many bytes a file gives to an address and to a length. */
export interface FieldSizes {
  readonly addressSize: number;
  readonly lengthSize: number;
}

/** The `CORRUPT` error for a structure, such as `'B-tree node'`, at an address. */
export function corrupt(structure: string, address: number, problem: string): NetcdfError {
  return new NetcdfError('CORRUPT', `the HDF5 ${structure} at address ${address} ${problem}`);
}

/** A little-endian unsigned number. Past 2^53 it is rounded, which leaves it outside any file. */
export function unsignedAt(bytes: Uint8Array, at: number, size: number): number {
  let value = 0;
  for (let i = at + size - 1; i >= at; i--) value = value * 256 + bytes[i];
  return value;
}

/** The same for a field in which all ones mean `UNDEFINED`. */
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

/** Reads the fields of one structure in order, and never past its end. */
export class Cursor {
  /** The index in `bytes` of the next field. */
  at: number;

  /** `origin` is the address of `bytes[0]`; the structure lies from index `start` to `end`. */
  constructor(
    readonly sizes: FieldSizes,
    readonly structure: string,
    readonly bytes: Uint8Array,
    readonly origin: number,
    readonly start = 0,
    readonly end = bytes.length,
  ) {
    this.at = start;
  }

  get remaining(): number {
    return this.end - this.at;
  }

  /** An error that names this structure. */
  corrupt(problem: string): NetcdfError {
    return corrupt(this.structure, this.origin + this.start, problem);
  }

  /** Passes over `length` bytes, and returns the index of the first. */
  skip(length: number): number {
    const { at } = this;
    if (!(length >= 0 && length <= this.end - at)) throw this.corrupt('is shorter than its fields');
    this.at = at + length;
    return at;
  }

  u8(): number {
    return this.bytes[this.skip(1)];
  }

  u16(): number {
    const at = this.skip(2);
    return this.bytes[at] | (this.bytes[at + 1] << 8);
  }

  u32(): number {
    return this.unsigned(4);
  }

  unsigned(size: number): number {
    return unsignedAt(this.bytes, this.skip(size), size);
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

  /** The next `length` bytes, not copied. */
  take(length: number): Uint8Array {
    const at = this.skip(length);
    return this.bytes.subarray(at, at + length);
  }

  /** The next `length` bytes as a structure of their own. */
  part(length: number, structure = this.structure): Cursor {
    const at = this.skip(length);
    return new Cursor(this.sizes, structure, this.bytes, this.origin, at, at + length);
  }

  /** A new cursor at the start of the same bytes. */
  restart(structure = this.structure): Cursor {
    return new Cursor(this.sizes, structure, this.bytes, this.origin, this.start, this.end);
  }

  /** Text in a field of `length` bytes, up to its first NUL. */
  text(length: number): string {
    const at = this.skip(length);
    return decodeString(this.bytes, at, terminatedEnd(this.bytes, at, at + length));
  }

  /** Text that ends with a NUL, and is padded to a multiple of `alignment` bytes. */
  terminatedText(alignment = 1): string {
    const nul = this.bytes.indexOf(0, this.at);
    if (nul < 0) throw this.corrupt('has a name that does not end');
    return this.text(Math.ceil((nul + 1 - this.at) / alignment) * alignment);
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
    const version = this.u8();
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
}
