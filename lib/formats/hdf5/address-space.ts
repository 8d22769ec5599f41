import { NetcdfError } from '../../errors.js';
import type { ByteSource } from '../../io/byte-source.js';
import { Cursor, corrupt, type FieldSizes } from './cursor.js';

/** The largest single piece of metadata, or heap of variable-length values, that is read. */
const MAX_STRUCTURE_BYTES = 2 ** 31 - 1;

/** The bytes of an HDF5 file as its own addresses count them, which is from the superblock. */
export class AddressSpace implements FieldSizes {
  readonly addressSize: number;
  readonly lengthSize: number;

  /** `base` is where address 0 lies in the source, and `declaredSize` the size that the source should have. */
  constructor(
    readonly source: ByteSource,
    sizes: FieldSizes,
    readonly base: number,
    readonly declaredSize: number,
  ) {
    this.addressSize = sizes.addressSize;
    this.lengthSize = sizes.lengthSize;
  }

  /** A cursor over a structure of known length. */
  read(structure: string, address: number, length: number): Cursor {
    const position = this.base + address;
    if (!(address >= 0 && length >= 0 && position + length <= this.source.size)) {
      throw this.outside(structure, address, length);
    }
    if (length > MAX_STRUCTURE_BYTES) {
      throw new NetcdfError('TOO_LARGE', `the HDF5 ${structure} at address ${address} is larger than 2 GiB`);
    }
    return new Cursor(this, structure, this.source.bytes(position, length), address);
  }

  /** A cursor over the start of a structure whose length is not known yet, and which may end the file. */
  peek(structure: string, address: number, length: number): Cursor {
    const available = this.source.size - this.base - address;
    const mayBeShorter = available > 0 && this.source.size >= this.declaredSize;
    return this.read(structure, address, mayBeShorter ? Math.min(length, available) : length);
  }

  /** The error for bytes that the source lacks: `TRUNCATED` if the file once had them, and `CORRUPT` if not. */
  outside(structure: string, address: number, length: number): NetcdfError {
    const { size } = this.source;
    if (address >= 0 && size < this.declaredSize && this.base + address < this.declaredSize) {
      const cut = `the file is cut short, at ${size} of ${this.declaredSize} bytes`;
      return new NetcdfError('TRUNCATED', `${cut}, and lacks the HDF5 ${structure} at address ${address}`);
    }
    return corrupt(structure, address, `is ${length} bytes long and lies past the end of the file (${size} bytes)`);
  }
}
