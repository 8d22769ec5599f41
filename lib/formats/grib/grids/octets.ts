import { ByteCursor } from '../../../io/byte-cursor.js';
import { ibmFloat, signed } from '../products/numbers.js';

/** The fields of a section, at the octet numbers that the WMO's templates give them. Those count from 1. */
export class Octets {
  readonly #cursor: ByteCursor;

  constructor(section: Uint8Array) {
    this.#cursor = new ByteCursor(section);
  }

  get length(): number {
    return this.#cursor.end;
  }

  unsigned(octet: number, size = 1): number {
    return this.#at(octet).unsigned(size);
  }

  /** GRIB has a sign bit and a magnitude, not two's complement. */
  signed(octet: number, size: number): number {
    return signed(this.#at(octet), size);
  }

  /** A field whose bits are all set is missing. */
  optional(octet: number, size: number): number | undefined {
    const value = this.unsigned(octet, size);
    return value === 2 ** (8 * size) - 1 ? undefined : value;
  }

  float32(octet: number): number {
    return this.#at(octet).float32();
  }

  ibmFloat(octet: number): number {
    return ibmFloat(this.#at(octet));
  }

  /** `count` unsigned numbers of `size` bytes each. */
  list(octet: number, count: number, size: number): Uint32Array {
    const cursor = this.#at(octet).part(count * size);
    return Uint32Array.from({ length: count }, () => cursor.unsigned(size));
  }

  hex(octet: number, size: number): string {
    return Buffer.from(this.#at(octet).take(size)).toString('hex');
  }

  #at(octet: number): ByteCursor {
    this.#cursor.position = octet - 1;
    return this.#cursor;
  }
}
