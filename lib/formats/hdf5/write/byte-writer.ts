import { lookup3 } from '../checksum.js';
import { UNDEFINED } from '../constants.js';

/** Builds a little-endian structure field by field. */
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
    const at = this.#extend(values.length);
    for (let i = 0; i < values.length; i++) this.#buffer[at + i] = values[i];
    return this;
  }

  u16(value: number): this {
    const at = this.#extend(2);
    this.#buffer[at] = value;
    this.#buffer[at + 1] = value >>> 8;
    return this;
  }

  u32(value: number): this {
    const at = this.#extend(4);
    const buffer = this.#buffer;
    buffer[at] = value;
    buffer[at + 1] = value >>> 8;
    buffer[at + 2] = value >>> 16;
    buffer[at + 3] = value >>> 24;
    return this;
  }

  /** `UNDEFINED` becomes all ones. */
  u64(value: number): this {
    return value === UNDEFINED ? this.u32(-1).u32(-1) : this.u32(value | 0).u32(Math.floor(value / 2 ** 32));
  }

  /** An address or a length, of four or eight bytes. `UNDEFINED` becomes all ones. */
  field(value: number, width: number): this {
    return width === 8 ? this.u64(value) : this.u32(value);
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
