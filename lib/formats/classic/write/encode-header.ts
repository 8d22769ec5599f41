import type { TypedDType, TypedStorage } from '../../../array/dtype.js';
import type { Attribute } from '../../../model/attribute.js';
import type { Dimension } from '../../../model/dimension.js';
import type { Group } from '../../../model/group.js';
import type { Variable } from '../../../model/variable.js';
import { pause, type Steps } from '../../../steps.js';
import { encodeValues } from '../attribute-bytes.js';
import type { Slab } from '../data-layout.js';
import { type Dialect, ListTag, padded } from '../dialect.js';

/** Of the signature, a list's tag and a type's code. */
const TAG_BYTES = 4;
const VARIABLES_AT_ONCE = 200;

/** A count or a position as the header holds it. */
export function encodeNumber(value: number, width: 4 | 8): Uint8Array {
  const bytes = Buffer.allocUnsafe(width);
  if (width === 4) bytes.writeUInt32BE(value);
  else bytes.writeBigUInt64BE(BigInt(value));
  return bytes;
}

/**
 * The header of a file that holds what the group does, with a record count of 0. Each part is measured and encoded
 * without a pause, so a change of the definitions in between cannot tear it.
 */
export function* encodingHeader(
  dialect: Dialect,
  root: Group,
  slabOf: (variable: Variable) => Slab,
): Steps<Uint8Array> {
  const { dimensions, variables } = root;
  const start = new HeaderEncoder(dialect, lengthBeforeVariables(dialect, root));
  start.signature();
  start.list(ListTag.dimensions, dimensions.length);
  for (const { name, isUnlimited, length } of dimensions) {
    start.name(name);
    start.count(isUnlimited ? 0 : length);
  }
  start.attributes(root.attributes);
  start.list(ListTag.variables, variables.length);
  const dimensionIds = new Map(dimensions.map((dimension, id) => [dimension, id]));
  const parts = [start.bytes];
  for (const some of variableRuns(variables)) {
    if (parts.length > 1) yield* pause();
    const out = new HeaderEncoder(dialect, lengthOfVariables(dialect, some));
    for (const variable of some) out.variable(variable, dimensionIds, slabOf(variable));
    parts.push(out.bytes);
  }
  return Buffer.concat(parts);
}

/** Cuts variables into runs that are dealt with in well under a turn of the event loop. */
export function* variableRuns(variables: readonly Variable[]): Generator<readonly Variable[]> {
  for (let first = 0; first < variables.length; first += VARIABLES_AT_ONCE)
    yield variables.slice(first, first + VARIABLES_AT_ONCE);
}

/** How many bytes of the header come before the first variable. */
export function lengthBeforeVariables(dialect: Dialect, root: Group): number {
  let length = 3 * (TAG_BYTES + dialect.countBytes) + lengthOfAttributes(dialect, root.attributes);
  for (const { name } of root.dimensions) length += lengthOfName(dialect, name) + dialect.countBytes;
  return length;
}

/** How many bytes of the header variables take. */
export function lengthOfVariables(dialect: Dialect, variables: readonly Variable[]): number {
  let length = 0;
  for (const { name, dimensions, attributes } of variables) {
    length += lengthOfName(dialect, name) + lengthOfAttributes(dialect, attributes);
    length += (2 + dimensions.length) * dialect.countBytes + TAG_BYTES + dialect.offsetBytes;
  }
  return length;
}

function lengthOfAttributes(dialect: Dialect, attributes: readonly Attribute[]): number {
  let length = (1 + attributes.length) * (TAG_BYTES + dialect.countBytes);
  for (let n = 0; n < attributes.length; n++) {
    const { name, values } = attributes[n];
    length += lengthOfName(dialect, name) + padded((values as TypedStorage).byteLength);
  }
  return length;
}

function lengthOfName({ countBytes }: Dialect, name: string): number {
  return countBytes + padded(Buffer.byteLength(name));
}

/** Fills in a part of a header whose length is known. Padding is left as the zeros that it starts with. */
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
  }

  /** What a header starts with, and a record count of 0. */
  signature(): void {
    this.#at = this.bytes.write(`CDF${String.fromCharCode(this.dialect.version)}`);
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
      encodeValues(values as TypedStorage, dtype as TypedDType, this.bytes, this.#at);
      this.#at += padded((values as TypedStorage).byteLength);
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

  #number(value: number, width: 4 | 8): void {
    if (width === 8) this.#view.setUint32(this.#at, Math.floor(value / 2 ** 32));
    this.#at += width;
    this.#view.setUint32(this.#at - 4, value >>> 0);
  }
}
