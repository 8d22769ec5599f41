import { elementSize, type TypedDType } from '../../array/dtype.js';
import type { ByteSource } from '../../io/byte-source.js';
import { Attribute } from '../../model/attribute.js';
import { decodeValues } from './attribute-bytes.js';
import { type Dialect, ListTag, MAX_RANK, RECORD_COUNT_POSITION } from './dialect.js';
import { HeaderCursor } from './header-cursor.js';

/** A dimension as the header has it: the record dimension has length 0. */
export interface DimensionEntry {
  readonly name: string;
  readonly length: number;
}

/** A variable as the header has it. */
export interface VariableEntry {
  readonly name: string;
  readonly dimensionIds: readonly number[];
  readonly dtype: TypedDType;
  /** Where its attributes start in the header. */
  readonly attributesAt: number;
  /** Where its data, or its part of the first record, starts in the file. */
  readonly begin: number;
}

/** A checked classic header. Attributes are only skimmed until they are asked for. */
export class Header {
  readonly dialect: Dialect;
  readonly dimensions: DimensionEntry[] = [];
  readonly variables: VariableEntry[] = [];
  readonly globalAttributesAt: number;
  /** How many bytes the header takes. */
  readonly length: number;
  readonly #cursor: HeaderCursor;
  #attributeNames: Map<string, string> | undefined;

  constructor(source: ByteSource, dialect: Dialect) {
    const cursor = new HeaderCursor(source, dialect);
    this.dialect = dialect;
    this.#cursor = cursor;
    cursor.skip(RECORD_COUNT_POSITION + dialect.countBytes);
    for (let left = cursor.list(ListTag.dimensions, 'dimensions'); left > 0; left--) {
      this.dimensions.push({ name: cursor.name(), length: cursor.count() });
    }
    this.globalAttributesAt = this.#skipAttributes();
    for (let left = cursor.list(ListTag.variables, 'variables'); left > 0; left--)
      this.variables.push(this.#variable());
    this.length = cursor.position;
  }

  /** The header's bytes after the record count: all that a growing file leaves alone. */
  get definition(): Uint8Array {
    const start = RECORD_COUNT_POSITION + this.dialect.countBytes;
    return this.#cursor.bytesAt(start, this.length - start);
  }

  /** The attributes of the list that starts at a position. */
  attributesAt(position: number): Attribute[] {
    const cursor = this.#cursor;
    cursor.position = position;
    const attributes: Attribute[] = [];
    for (let left = cursor.list(ListTag.attributes, 'attributes'); left > 0; left--) {
      const name = this.#sharedName(cursor.name());
      const dtype = cursor.type();
      const length = cursor.count() * elementSize(dtype);
      const start = cursor.skipPadded(length);
      attributes.push(new Attribute(name, () => decodeValues(cursor.bytesAt(start, length), dtype), dtype));
    }
    return attributes;
  }

  /** Variables tend to have attributes of the same names, and thousands of equal strings are costly to keep. */
  #sharedName(name: string): string {
    this.#attributeNames ??= new Map();
    const known = this.#attributeNames.get(name);
    if (known === undefined) this.#attributeNames.set(name, name);
    return known ?? name;
  }

  #skipAttributes(): number {
    const cursor = this.#cursor;
    const start = cursor.position;
    cursor.skipAttributes(cursor.list(ListTag.attributes, 'attributes'));
    return start;
  }

  #variable(): VariableEntry {
    const cursor = this.#cursor;
    const name = cursor.name();
    const rank = cursor.count();
    if (rank > MAX_RANK)
      throw cursor.corrupt(`variable "${name}" has ${rank} dimensions, and the limit is ${MAX_RANK}`);
    const dimensionIds = new Array<number>(rank);
    for (let dim = 0; dim < rank; dim++) {
      const id = cursor.count();
      if (id >= this.dimensions.length)
        throw cursor.corrupt(`variable "${name}" uses dimension ${id} of ${this.dimensions.length}`);
      if (dim > 0 && this.dimensions[id].length === 0)
        throw cursor.corrupt(`the record dimension of "${name}" is not its first`);
      dimensionIds[dim] = id;
    }
    const attributesAt = this.#skipAttributes();
    const dtype = cursor.type();
    // The stored size is skipped: it overflows for large variables, and some writers get it wrong.
    cursor.count();
    const begin = cursor.offset();
    if (cursor.expectedEnd === 0 || begin < cursor.expectedEnd) cursor.expectedEnd = begin;
    return { name, dimensionIds, dtype, attributesAt, begin };
  }
}

/** The record count that a header states, or `undefined` for a file that was streamed without one. */
export function statedRecordCount(source: ByteSource, { countBytes }: Dialect): number | undefined {
  return decodeRecordCount(source.bytes(RECORD_COUNT_POSITION, countBytes));
}

/** The same from the count's own bytes. */
export function decodeRecordCount(bytes: Uint8Array): number | undefined {
  return bytes.every((byte) => byte === 0xff) ? undefined : bytes.reduce((count, byte) => count * 256 + byte, 0);
}
