import { isDeepStrictEqual } from 'node:util';
import type { ByteRange, ByteSource } from '../../io/byte-source.js';
import type { Attribute } from '../../model/attribute.js';
import type { RawLayout } from '../../stores/raw-store.js';
import { readHeader } from './classic-provider.js';
import { DataLayout } from './data-layout.js';
import { dialectOf, ListTag, RECORD_COUNT_POSITION } from './dialect.js';
import { type Header, statedRecordCount, type VariableEntry } from './header.js';
import { HeaderCursor } from './header-cursor.js';

/** How a complete file with the dimensions, variables and attribute names of a pattern differs from it. */
export interface Likeness {
  readonly records: number;
  /** How many bytes later all its data lies, since its header has another length. */
  readonly shift: number;
  /** By variable, the attributes that have other values. */
  readonly changed: ReadonlyMap<string, readonly string[]>;
  /** The same for the global attributes; `undefined` if their names differ too. */
  changedGlobals(): readonly string[] | undefined;
}

const UNCHANGED = { shift: 0, changed: new Map(), changedGlobals: () => [] };

/** The header of one file of a series. Comparing another file with it costs far less than opening that. */
export class SeriesPattern {
  readonly #header: Header;
  readonly #layout: DataLayout;
  readonly #ids: ReadonlyMap<string, number>;
  /** The attribute list of each variable and then the global one, as they are stored. */
  readonly #lists: readonly Uint8Array[];

  /** This parses, and so belongs inside `whenLoaded`. */
  constructor(source: ByteSource) {
    const header = readHeader(source);
    const cursor = new HeaderCursor(source, header.dialect);
    this.#header = header;
    this.#layout = DataLayout.of(header);
    this.#ids = new Map(header.variables.map(({ name }, id) => [name, id]));
    this.#lists = [...header.variables.map(({ attributesAt }) => attributesAt), header.globalAttributesAt].map(
      (start) => {
        cursor.position = start;
        cursor.skipAttributes(cursor.list(ListTag.attributes, 'attributes'));
        return cursor.bytesAt(start, cursor.position - start);
      },
    );
  }

  /** How many variables of different names it has. */
  get variableCount(): number {
    return this.#ids.size;
  }

  /** Where a variable lies in the pattern's own file. The length of a record dimension plays no part. */
  placeOf(name: string): RawLayout {
    const id = this.#ids.get(name) as number;
    const { dtype, dimensionIds } = this.#header.variables[id];
    const shape = dimensionIds.map((dimension) => this.#header.dimensions[dimension].length);
    return this.#layout.place(this.#layout.slabs[id], dtype, shape);
  }

  /** The bytes of a variable there; `undefined` for one that has records. */
  rangeOf(name: string): ByteRange | undefined {
    const { isRecord, begin, bytes } = this.#layout.slabs[this.#ids.get(name) as number];
    return isRecord ? undefined : { position: begin, length: bytes };
  }

  /** How another file differs, if it is of this pattern. This too belongs inside `whenLoaded`. */
  compare(source: ByteSource): Likeness | undefined {
    const { dialect, length, definition } = this.#header;
    const head = source.bytes(0, Math.min(length, source.size));
    if (dialectOf(head) !== dialect) return undefined;
    const isSame = Buffer.compare(head.subarray(RECORD_COUNT_POSITION + dialect.countBytes), definition) === 0;
    const differences = isSame ? UNCHANGED : this.#differencesOf(readHeader(source), source);
    const records = statedRecordCount(source, dialect);
    if (!differences || records === undefined) return undefined;
    const { shift, changed, changedGlobals } = differences;
    return this.#layout.endOf(records) + shift <= source.size ? { records, shift, changed, changedGlobals } : undefined;
  }

  #differencesOf(other: Header, source: ByteSource): Omit<Likeness, 'records'> | undefined {
    const own = this.#header;
    const shift = (other.variables[0]?.begin ?? 0) - (own.variables[0]?.begin ?? 0);
    const isAlike =
      areAlike(own.dimensions, other.dimensions, (a, b) => a.name === b.name && a.length === b.length) &&
      areAlike(own.variables, other.variables, (a, b) => isMoved(a, b, shift) && b.begin >= other.length);
    if (!isAlike) return undefined;
    const bytes = source.bytes(0, other.length);
    // A list says how long it is, so one that starts with all the bytes of another is equal to it.
    const changesOf = (list: Uint8Array, ownStart: number, start: number) =>
      Buffer.compare(bytes.subarray(start, start + list.length), list) === 0
        ? []
        : changedNames(own.attributesAt(ownStart), other.attributesAt(start));
    const changed = new Map<string, readonly string[]>();
    for (const [id, { name, attributesAt }] of own.variables.entries()) {
      const names = changesOf(this.#lists[id], attributesAt, other.variables[id].attributesAt);
      if (!names) return undefined;
      if (names.length > 0) changed.set(name, names);
    }
    const globals = this.#lists[own.variables.length];
    return {
      shift,
      changed,
      changedGlobals: () => changesOf(globals, own.globalAttributesAt, other.globalAttributesAt),
    };
  }
}

function areAlike<T>(a: readonly T[], b: readonly T[], test: (a: T, b: T) => boolean): boolean {
  return a.length === b.length && a.every((item, n) => test(item, b[n]));
}

function isMoved(a: VariableEntry, b: VariableEntry, shift: number): boolean {
  const isSame = a.name === b.name && a.dtype === b.dtype && areAlike(a.dimensionIds, b.dimensionIds, Object.is);
  return isSame && a.begin + shift === b.begin;
}

function changedNames(a: readonly Attribute[], b: readonly Attribute[]): string[] | undefined {
  if (!areAlike(a, b, (one, other) => one.name === other.name && one.type === other.type)) return undefined;
  return a.filter(({ values }, n) => !isDeepStrictEqual(values, b[n].values)).map(({ name }) => name);
}
