import type { TypedDType, TypedStorage } from '../../../array/dtype.js';
import { swapBytes } from '../../../array/element.js';
import { HOST_IS_BIG_ENDIAN } from '../../../array/gather.js';
import { bytesOf } from '../../../array/storage.js';
import type { Attribute } from '../../../model/attribute.js';
import type { Dimension } from '../../../model/dimension.js';
import type { Group } from '../../../model/group.js';
import type { Variable } from '../../../model/variable.js';
import type { Slab } from '../data-layout.js';
import { type Dialect, ListTag, padded } from '../dialect.js';

/** Of the signature, a list's tag and a type's code. */
const TAG_BYTES = 4;

/** A count or a position as the header holds it. */
export function encodeNumber(value: number, width: 4 | 8): Uint8Array {
  const bytes = Buffer.allocUnsafe(width);
  if (width === 4) bytes.writeUInt32BE(value);
  else bytes.writeBigUInt64BE(BigInt(value));
  return bytes;
}

/** The header of a file that holds what the group does, with a record count of 0. */
export function encodeHeader(dialect: Dialect, root: Group, slabOf: (variable: Variable) => Slab): Uint8Array {
  const out = new HeaderEncoder(dialect, headerLength(dialect, root));
  const dimensionIds = new Map(root.dimensions.map((dimension, id) => [dimension, id]));
  out.list(ListTag.dimensions, root.dimensions.length);
  for (const { name, isUnlimited, length } of root.dimensions) {
    out.name(name);
    out.count(isUnlimited ? 0 : length);
  }
  out.attributes(root.attributes);
  const { variables } = root;
  out.list(ListTag.variables, variables.length);
  for (const variable of variables) out.variable(variable, dimensionIds, slabOf(variable));
  return out.bytes;
}

/** How many bytes that header takes. */
export function headerLength({ countBytes, offsetBytes }: Dialect, root: Group): number {
  const listStart = TAG_BYTES + countBytes;
  const named = ({ name }: { name: string }) => countBytes + padded(Buffer.byteLength(name));
  const addAttribute = (bytes: number, attribute: Attribute) =>
    bytes + named(attribute) + TAG_BYTES + countBytes + padded((attribute.values as TypedStorage).byteLength);
  let length = 3 * listStart + root.attributes.reduce(addAttribute, listStart);
  for (const dimension of root.dimensions) length += named(dimension) + countBytes;
  for (const variable of root.variables) {
    length += named(variable) + (2 + variable.dimensions.length) * countBytes + TAG_BYTES + offsetBytes;
    length += variable.attributes.reduce(addAttribute, listStart);
  }
  return length;
}

/** Fills in a header whose length is known. Padding is left as the zeros that it starts with. */
class HeaderEncoder {
  readonly bytes: Buffer;
  readonly #view: DataView;
  #at = 0;

  constructor(
    private readonly dialect: Dialect,
    length: number,
  ) {
    this.bytes = Buffer.alloc(length);
    this.#view = new DataView(this.bytes.buffer, this.bytes.byteOffset, length);
    this.#at = this.bytes.write(`CDF${String.fromCharCode(dialect.version)}`);
    this.count(0);
  }

  count(value: number): void {
    this.#number(value, this.dialect.countBytes);
  }

  list(tag: number, length: number): void {
    this.#number(length > 0 ? tag : 0, TAG_BYTES);
    this.count(length);
  }

  name(name: string): void {
    const length = this.bytes.write(name, this.#at + this.dialect.countBytes);
    this.count(length);
    this.#at += padded(length);
  }

  attributes(attributes: readonly Attribute[]): void {
    this.list(ListTag.attributes, attributes.length);
    for (let n = 0; n < attributes.length; n++) {
      const { name, dtype, values } = attributes[n];
      this.name(name);
      this.#type(dtype as TypedDType);
      this.count(values.length);
      this.#values(values as TypedStorage);
    }
  }

  variable(variable: Variable, dimensionIds: ReadonlyMap<Dimension, number>, { bytes, begin }: Slab): void {
    const { dimensions } = variable;
    this.name(variable.name);
    this.count(dimensions.length);
    for (let dim = 0; dim < dimensions.length; dim++) this.count(dimensionIds.get(dimensions[dim]) as number);
    this.attributes(variable.attributes);
    this.#type(variable.dtype as TypedDType);
    // A size that does not fit is written as all ones; readers work it out from the shape.
    this.count(this.dialect.countBytes === 4 ? Math.min(padded(bytes), 2 ** 32 - 1) : padded(bytes));
    this.#number(begin, this.dialect.offsetBytes);
  }

  #type(dtype: TypedDType): void {
    this.#number(this.dialect.types.indexOf(dtype) + 1, TAG_BYTES);
  }

  #values(values: TypedStorage): void {
    const { byteLength, BYTES_PER_ELEMENT: width } = values;
    this.bytes.set(values instanceof Uint8Array ? values : bytesOf(values), this.#at);
    if (width > 1 && !HOST_IS_BIG_ENDIAN) swapBytes(this.bytes.subarray(this.#at, this.#at + byteLength), width);
    this.#at += padded(byteLength);
  }

  #number(value: number, width: 4 | 8): void {
    if (width === 8) this.#view.setUint32(this.#at, Math.floor(value / 2 ** 32));
    this.#at += width;
    this.#view.setUint32(this.#at - 4, value >>> 0);
  }
}
