import { elementSize, type TypedDType } from '../../array/dtype.js';
import { NetcdfError } from '../../errors.js';
import { ByteCursor } from '../../io/byte-cursor.js';
import type { ByteSource } from '../../io/byte-source.js';
import { terminatedText } from '../../io/field-text.js';
import { DIALECTS, type Dialect, padded } from './dialect.js';

const FIRST_READ = 8192;
const MAX_HEADER_BYTES = 2 ** 29;
const MAX_NAME_BYTES = 2 ** 16;
/** Up to here, an attribute's length in bytes fits 31 bits. */
const MAX_PLAIN_VALUES = 2 ** 24;
const ORIGINAL_WIDTHS = Uint8Array.from(DIALECTS[0].types, elementSize);
const NO_BYTES = new Uint8Array(0);
const NO_VIEW = new DataView(NO_BYTES.buffer);

/** Walks a classic header, loading as much of the file as that takes. */
export class HeaderCursor extends ByteCursor {
  readonly dialect: Dialect;
  /** Where the header is thought to end, so that one more read gets the rest. */
  expectedEnd = 0;
  readonly #source: ByteSource;
  #view: DataView = NO_VIEW;

  constructor(source: ByteSource, dialect: Dialect) {
    super(NO_BYTES);
    this.#source = source;
    this.dialect = dialect;
  }

  /** Nearly every field of a header is one, and a view reads it faster than four loads do. */
  override uint32(): number {
    const at = this.skip(4);
    return this.#view.getUint32(at);
  }

  /** A length or an index. One past 2^53 is inexact, and fails the limits that follow. */
  count(): number {
    return this.dialect.countBytes === 4 ? this.uint32() : this.#wide();
  }

  offset(): number {
    return this.dialect.offsetBytes === 4 ? this.uint32() : this.#wide();
  }

  /** A number of things that follow in the header, each at least `bytesEach` long. */
  countOf(what: string, bytesEach: number): number {
    const count = this.count();
    const end = this.position + count * bytesEach;
    if (end > MAX_HEADER_BYTES)
      throw this.corrupt(`it claims ${count} ${what}, past the limit of 512 MiB for a header`);
    if (end > this.#source.size) throw this.#cutShort(`it claims ${count} ${what}`);
    return count;
  }

  /** The length of a list, which is absent or opens with `tag`. */
  list(tag: number, what: string): number {
    const found = this.uint32();
    const count = this.countOf(what, 8);
    if (found !== tag && (found !== 0 || count !== 0))
      throw this.corrupt(`the list of ${what} has the tag ${found}, not ${tag}`);
    return count;
  }

  type(): TypedDType {
    const code = this.uint32();
    const dtype = this.dialect.types[code - 1];
    if (dtype === undefined) throw this.corrupt(`${code} is not a type of the ${this.dialect.format} format`);
    return dtype;
  }

  name(): string {
    const length = this.#nameLength();
    const start = this.skipPadded(length);
    return terminatedText(this.bytes, start, start + length);
  }

  /** Passes `count` attributes. They are most of a header, so one that is loaded and plainly valid takes a short cut. */
  skipAttributes(count: number): void {
    for (let left = this.#skipLoadedAttributes(count); left > 0; left = this.#skipLoadedAttributes(left - 1)) {
      this.skipPadded(this.#nameLength());
      const width = elementSize(this.type());
      this.skipPadded(this.countOf('values of an attribute', width) * width);
    }
  }

  /** Passes `length` bytes and their padding, and returns where they start. */
  skipPadded(length: number): number {
    return this.skip(padded(length));
  }

  /** Bytes that have been passed, not copied. */
  bytesAt(start: number, length: number): Uint8Array {
    return this.bytes.subarray(start, start + length);
  }

  corrupt(reason: string): NetcdfError {
    return new NetcdfError('CORRUPT', `the header is damaged near byte ${this.position}: ${reason}`, {
      location: this.#source.location,
    });
  }

  /** Returns how many are left, from the first that is not all loaded or not plainly valid. */
  #skipLoadedAttributes(count: number): number {
    if (this.dialect.countBytes !== 4) return count;
    const view = this.#view;
    const loaded = this.bytes.length;
    let at = this.position;
    let left = count;
    for (; left > 0 && at + 4 <= loaded; left--) {
      const nameLength = view.getInt32(at);
      const typeAt = at + 4 + ((nameLength + 3) & ~3);
      if (nameLength <= 0 || nameLength > MAX_NAME_BYTES || typeAt + 8 > loaded) break;
      const type = view.getInt32(typeAt);
      const values = view.getInt32(typeAt + 4);
      if (type < 1 || type > ORIGINAL_WIDTHS.length || values < 0 || values > MAX_PLAIN_VALUES) break;
      const end = typeAt + 8 + ((Math.imul(values, ORIGINAL_WIDTHS[type - 1]) + 3) & ~3);
      if (end > loaded) break;
      at = end;
    }
    this.position = at;
    return left;
  }

  #nameLength(): number {
    const length = this.count();
    if (length === 0 || length > MAX_NAME_BYTES) throw this.corrupt(`a name is ${length} bytes long`);
    return length;
  }

  #wide(): number {
    return this.uint32() * 2 ** 32 + this.uint32();
  }

  /** Loads more of the file. */
  protected override overrun(length: number): void {
    const end = this.position + length;
    if (end > MAX_HEADER_BYTES) throw this.corrupt('it is longer than the limit of 512 MiB');
    if (end > this.#source.size) throw this.#cutShort('it goes on');
    const isPlausible = this.expectedEnd >= end && this.expectedEnd <= end * 64;
    const wanted = isPlausible ? this.expectedEnd : Math.max(FIRST_READ, end, this.bytes.length * 4);
    this.bytes = this.#source.bytes(0, Math.min(wanted, this.#source.size, MAX_HEADER_BYTES));
    this.end = this.bytes.length;
    this.#view = new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length);
  }

  #cutShort(detail: string): NetcdfError {
    const { location, size } = this.#source;
    return new NetcdfError(
      'TRUNCATED',
      `the header is cut short or damaged: ${detail}, but the file ends at byte ${size}`,
      { location },
    );
  }
}
