import { elementSize, type TypedDType, type TypedStorage } from '../../../array/dtype.js';
import { swapBytes } from '../../../array/element.js';
import { HOST_IS_BIG_ENDIAN } from '../../../array/gather.js';
import { bytesOf } from '../../../array/storage.js';
import { encodeText } from '../../../array/text.js';
import type { Attribute } from '../../../model/attribute.js';
import type { Group } from '../../../model/group.js';
import type { Variable } from '../../../model/variable.js';
import type { Slab } from '../data-layout.js';
import { type Dialect, ListTag, padded } from '../dialect.js';

/** A count or a position as the header holds it. */
export function encodeNumber(value: number, width: 4 | 8): Uint8Array {
  const bytes = Buffer.allocUnsafe(width);
  if (width === 4) bytes.writeUInt32BE(value);
  else bytes.writeBigUInt64BE(BigInt(value));
  return bytes;
}

/** The header of a file that holds what the group does, with a record count of 0. */
export function encodeHeader(dialect: Dialect, root: Group, slabOf: (variable: Variable) => Slab): Uint8Array {
  const out = new HeaderEncoder(dialect);
  const dimensionIds = new Map(root.dimensions.map((dimension, id) => [dimension, id]));
  out.list(ListTag.dimensions, root.dimensions, ({ isUnlimited, length }) => out.count(isUnlimited ? 0 : length));
  out.attributes(root.attributes);
  out.list(ListTag.variables, root.variables, (variable) => {
    out.count(variable.rank);
    for (const dimension of variable.dimensions) out.count(dimensionIds.get(dimension) as number);
    out.attributes(variable.attributes);
    out.type(variable.dtype as TypedDType);
    out.place(slabOf(variable));
  });
  return out.finish();
}

class HeaderEncoder {
  readonly #parts: Uint8Array[];

  constructor(private readonly dialect: Dialect) {
    this.#parts = [Uint8Array.of(...encodeText('CDF'), dialect.version)];
    this.count(0);
  }

  count(value: number): void {
    this.#parts.push(encodeNumber(value, this.dialect.countBytes));
  }

  type(dtype: TypedDType): void {
    this.#parts.push(encodeNumber(this.dialect.types.indexOf(dtype) + 1, 4));
  }

  /** A size that does not fit is written as all ones; readers work it out from the shape. */
  place({ bytes, begin }: Slab): void {
    this.count(this.dialect.countBytes === 4 ? Math.min(padded(bytes), 2 ** 32 - 1) : padded(bytes));
    this.#parts.push(encodeNumber(begin, this.dialect.offsetBytes));
  }

  list<T extends { name: string }>(tag: number, items: readonly T[], encodeRest: (item: T) => void): void {
    this.#parts.push(encodeNumber(items.length > 0 ? tag : 0, 4));
    this.count(items.length);
    for (const item of items) {
      const name = encodeText(item.name);
      this.count(name.length);
      this.#padded(name);
      encodeRest(item);
    }
  }

  attributes(attributes: readonly Attribute[]): void {
    this.list(ListTag.attributes, attributes, ({ dtype, values }) => {
      const bytes = bytesOf(values as TypedStorage).slice();
      if (!HOST_IS_BIG_ENDIAN) swapBytes(bytes, elementSize(dtype));
      this.type(dtype as TypedDType);
      this.count(values.length);
      this.#padded(bytes);
    });
  }

  finish(): Uint8Array {
    return Buffer.concat(this.#parts);
  }

  #padded(bytes: Uint8Array): void {
    this.#parts.push(bytes, new Uint8Array(padded(bytes.length) - bytes.length));
  }
}
