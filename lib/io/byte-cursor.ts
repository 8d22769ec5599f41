import { isUint8Array } from 'node:util/types';
import { invalidArgument, NetcdfError } from '../errors.js';
import { checkOptions } from '../options.js';
import { terminatedText } from './field-text.js';

/** How a `ByteCursor` reads. */
export interface ByteCursorOptions {
  /** Whether a number's highest byte comes first. The default is true. */
  readonly bigEndian?: boolean;
  /** Where the bytes lie in their file, for messages. */
  readonly origin?: number;
}

const OPTIONS = ['bigEndian', 'origin'];
/** Floats and 64-bit integers are put together here, since a view for each cursor would cost more than most reads. */
const scratch = new DataView(new ArrayBuffer(8));

/** @internal An unsigned number of `size` bytes, by default little-endian. Past 2^53 it is rounded. */
export function unsignedAt(bytes: Uint8Array, at: number, size: number, bigEndian = false): number {
  let value = 0;
  if (bigEndian) for (let i = at; i < at + size; i++) value = value * 256 + bytes[i];
  else for (let i = at + size - 1; i >= at; i--) value = value * 256 + bytes[i];
  return value;
}

/** Reads the fields of a structure in order. A field that lies outside its bytes is a `CORRUPT` error. */
export class ByteCursor {
  // HDF5 makes a cursor for each small structure. Declared fields and no private members keep that cheap.
  /** Where the next field starts, counted from the cursor's first byte. It may be set. */
  declare position: number;
  /** The byte order. It may be set, as when the structure itself tells it. */
  declare bigEndian: boolean;
  /** Where the bytes lie in their file. */
  declare origin: number;
  /** @internal */
  declare bytes: Uint8Array;
  /** @internal The index at which the structure ends. */
  declare end: number;

  constructor(bytes: Uint8Array, options?: ByteCursorOptions) {
    if (!(bytes instanceof Uint8Array || isUint8Array(bytes))) throw invalidArgument('bytes', 'a Uint8Array', bytes);
    if (options !== undefined) checkOptions(options, OPTIONS);
    this.position = 0;
    this.bytes = bytes;
    this.end = bytes.length;
    this.bigEndian = options?.bigEndian ?? true;
    this.origin = options?.origin ?? 0;
  }

  /** How many bytes are left. */
  get remaining(): number {
    return this.end - this.position;
  }

  /** Passes over `length` bytes, and returns the position of the first. */
  skip(length: number): number {
    const at = this.position;
    const end = at + length;
    if (!(at >= 0 && length >= 0 && end <= this.end && Number.isInteger(at) && Number.isInteger(length)))
      this.overrun(length);
    this.position = end;
    return at;
  }

  uint8(): number {
    const at = this.skip(1);
    return this.bytes[at];
  }

  int8(): number {
    return (this.uint8() << 24) >> 24;
  }

  uint16(): number {
    const at = this.skip(2);
    const { bytes } = this;
    return this.bigEndian ? (bytes[at] << 8) | bytes[at + 1] : bytes[at] | (bytes[at + 1] << 8);
  }

  int16(): number {
    return (this.uint16() << 16) >> 16;
  }

  uint32(): number {
    return this.int32() >>> 0;
  }

  int32(): number {
    const at = this.skip(4);
    const { bytes } = this;
    return this.bigEndian
      ? (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]
      : bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
  }

  uint64(): bigint {
    return eightBytes(this).getBigUint64(0, !this.bigEndian);
  }

  int64(): bigint {
    return eightBytes(this).getBigInt64(0, !this.bigEndian);
  }

  float32(): number {
    scratch.setInt32(0, this.int32());
    return scratch.getFloat32(0);
  }

  float64(): number {
    return eightBytes(this).getFloat64(0, !this.bigEndian);
  }

  /** A length or an offset of `size` bytes, as a number. Past 2^53 it is rounded, which leaves it outside any file. */
  unsigned(size: number): number {
    const at = this.skip(size);
    return unsignedAt(this.bytes, at, size, this.bigEndian);
  }

  /** Text in a field of `length` bytes, up to its first NUL: UTF-8 if it is valid, and otherwise Latin-1. */
  text(length: number): string {
    const at = this.skip(length);
    return terminatedText(this.bytes, at, at + length);
  }

  /** The next `length` bytes, not copied. */
  take(length: number): Uint8Array {
    const at = this.skip(length);
    return this.bytes.subarray(at, at + length);
  }

  /** The next `length` bytes as a structure of their own, such as a section of a message. */
  part(length: number): ByteCursor {
    const origin = this.origin + this.position;
    return new ByteCursor(this.take(length), { bigEndian: this.bigEndian, origin });
  }

  /** @internal Meets a field that is not all there. A subclass words the error, or gets more bytes and returns. */
  protected overrun(length: number): void {
    const structure = `the structure of ${this.end} bytes at position ${this.origin}`;
    throw new NetcdfError('CORRUPT', `${structure} has no field of ${length} bytes at its byte ${this.position}`);
  }
}

/** The next eight bytes of a cursor, in the scratch view. */
function eightBytes(cursor: ByteCursor): DataView {
  const at = cursor.skip(8);
  for (let i = 0; i < 8; i++) scratch.setUint8(i, cursor.bytes[at + i]);
  return scratch;
}
