import { lookup3 } from '../checksum.js';
import { UNDEFINED } from '../constants.js';

/** Builds a little-endian structure field by field. Addresses and lengths always take eight bytes. */
export class ByteWriter {
  #buffer: Buffer;
  #length = 0;

  constructor(capacity = 64) {
    this.#buffer = Buffer.allocUnsafe(capacity);
  }

  get length(): number {
    return this.#length;
  }

  /** What has been written, not copied. */
  get bytes(): Uint8Array {
    return this.#buffer.subarray(0, this.#length);
  }

  u8(...values: number[]): this {
    return this.put(values);
  }

  u16(value: number): this {
    return this.unsigned(value, 2);
  }

  u32(value: number): this {
    return this.unsigned(value, 4);
  }

  /** `UNDEFINED` becomes all ones. */
  u64(value: number): this {
    const at = this.#extend(8);
    if (value === UNDEFINED) this.#buffer.fill(0xff, at, at + 8);
    else {
      this.#buffer.writeUInt32LE(value >>> 0, at);
      this.#buffer.writeUInt32LE(Math.floor(value / 2 ** 32), at + 4);
    }
    return this;
  }

  unsigned(value: number, width: number): this {
    const at = this.#extend(width);
    for (let i = 0, rest = value; i < width; i++, rest = Math.floor(rest / 256)) this.#buffer[at + i] = rest % 256;
    return this;
  }

  put(bytes: ArrayLike<number>): this {
    const at = this.#extend(bytes.length);
    this.#buffer.set(bytes, at);
    return this;
  }

  /** UTF-8, with no terminator. */
  text(text: string): this {
    const at = this.#extend(Buffer.byteLength(text));
    this.#buffer.write(text, at);
    return this;
  }

  /** Adds zeros up to a length. */
  padTo(length: number): this {
    const at = this.#extend(length - this.#length);
    this.#buffer.fill(0, at, length);
    return this;
  }

  /** Adds the checksum of all that came before. */
  checksum(): this {
    return this.u32(lookup3(this.bytes));
  }

  #extend(count: number): number {
    const at = this.#length;
    this.#length += count;
    if (this.#length > this.#buffer.length) {
      const larger = Buffer.allocUnsafe(Math.max(this.#length, 2 * this.#buffer.length));
      this.#buffer.copy(larger, 0, 0, at);
      this.#buffer = larger;
    }
    return at;
  }
}
