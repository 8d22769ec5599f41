import { deserialize, serialize } from 'node:v8';
import { elementSize, type Storage } from '../array/dtype.js';
import { type Box, rowMajorBoxes } from '../array/indexing/boxes.js';
import { placeAmong } from '../array/indexing/number-lists.js';
import { sizeOf } from '../array/indexing/shape.js';
import { rowMajorStrides } from '../array/layout.js';
import { allocate } from '../array/storage.js';
import type { Spool, Spooled } from '../io/output/spool.js';
import { pause, type Steps } from '../steps.js';
import type { Values } from './cells/column-reader.js';
import type { Encoding } from './encoding.js';

/** What a string is reckoned to take in memory. */
const STRING_BYTES = 96;
/** How many elements with more than one row are looked into, for a message. */
const MAX_CLASHES = 5;

/** The rows of one batch that fall into one slab. */
interface Segment {
  readonly offsets: Uint32Array;
  readonly rows: Float64Array;
  readonly columns: readonly (Values | undefined)[];
}

/** A part of the arrays, filled. */
export interface Slab extends Box {
  readonly values: readonly Storage[];
}

/** An element that several rows give. */
export interface Clash {
  readonly index: readonly number[];
  readonly rows: readonly number[];
}

/**
 * Puts rows in their places in arrays of one shape, in bounded memory. The rows are dealt out to slabs as they come, in
 * any order, and wait in a spool; then each slab is filled in turn.
 */
export class Placer {
  /** The first elements that have been given twice, and how many rows too many there have been. */
  readonly clashes: Clash[] = [];
  surplus = 0;
  readonly #encodings: readonly Encoding[];
  readonly #spool: Spool;
  readonly #mayRepeat: boolean;
  readonly #strides: readonly number[];
  readonly #boxes: readonly Box[];
  readonly #starts: readonly number[];
  readonly #segments: Spooled[][];

  /** @param mayRepeat - whether the arrays lack some of the table's dimensions, so that rows clash only if they differ */
  constructor(
    shape: readonly number[],
    encodings: readonly Encoding[],
    mayRepeat: boolean,
    spool: Spool,
    slabBytes: number,
  ) {
    const bytes = encodings.reduce((sum, { type }) => sum + (type === 'string' ? STRING_BYTES : elementSize(type)), 1);
    this.#encodings = encodings;
    this.#spool = spool;
    this.#mayRepeat = mayRepeat;
    this.#strides = rowMajorStrides(shape, 1);
    this.#boxes = [...rowMajorBoxes(shape, Math.ceil(slabBytes / bytes))];
    this.#starts = this.#boxes.map(({ origin }) => origin.reduce((sum, at, dim) => sum + at * this.#strides[dim], 0));
    this.#segments = this.#boxes.map(() => []);
  }

  /** @param positions - of each row, along each dimension */
  *add(rows: Float64Array, positions: readonly Float64Array[], columns: Segment['columns']): Steps {
    const places = new Float64Array(rows.length);
    positions.forEach((along, dim) => {
      for (let n = 0, stride = this.#strides[dim]; n < places.length; n++) places[n] += along[n] * stride;
    });
    for (const [slab, picks] of this.#bySlab(places)) {
      const offsets = new Uint32Array(picks.length).map((_, n) => places[picks[n]] - this.#starts[slab]);
      const own = columns.map(
        (column) => column && { values: picked(column.values, picks), valid: picked(column.valid, picks) },
      );
      const segment: Segment = { offsets, rows: picked(rows, picks), columns: own };
      this.#segments[slab].push(yield* this.#spool.adding(serialize(segment)));
      yield* pause();
    }
  }

  /** Fills each slab and hands it on. After a clash, the others are only searched for more. */
  *fill(take: (slab: Slab) => Steps): Steps {
    const largest = this.#boxes.reduce((most, { shape }) => Math.max(most, sizeOf(shape)), 0);
    const values = this.#encodings.map(({ type }) => allocate(type, largest));
    const isGiven = (this.#mayRepeat ? values : [0]).map(() => new Uint8Array(largest));
    for (const [slab, box] of this.#boxes.entries()) {
      yield* this.#fillSlab(slab, values, isGiven);
      for (const segment of this.#segments[slab].splice(0)) this.#spool.release(segment);
      const length = sizeOf(box.shape);
      const filled = values.map((all) => (Array.isArray(all) ? all.slice(0, length) : all.subarray(0, length)));
      if (this.surplus === 0) yield* take({ ...box, values: filled });
    }
  }

  /** @param isGiven - marks the elements that have had a row; where rows may repeat, those of each array that have a value */
  *#fillSlab(slab: number, values: readonly Storage[], isGiven: readonly Uint8Array[]): Steps {
    for (const marks of isGiven) marks.fill(0);
    for (const [n, { fill }] of this.#encodings.entries()) {
      (values[n] as unknown[]).fill(fill);
      yield* pause();
    }
    const clashing = new Set<number>();
    const clash = (offset: number) => {
      this.surplus++;
      if (this.clashes.length + clashing.size < MAX_CLASHES) clashing.add(offset);
    };
    for (const { offsets, columns } of this.#segmentsOf(slab)) {
      if (!this.#mayRepeat) markOnce(offsets, isGiven[0], clash);
      for (const [n, column] of columns.entries()) {
        const target = {
          into: values[n],
          encode: this.#encodings[n].encode,
          given: this.#mayRepeat ? isGiven[n] : undefined,
        };
        if (column) put(column, offsets, target, clash);
      }
      yield* pause();
    }
    if (clashing.size > 0) yield* this.#noteClashes(slab, clashing);
  }

  #bySlab(places: Float64Array): Map<number, number[]> {
    const [starts, picks] = [this.#starts, new Map<number, number[]>()];
    let [slab, own]: [number, number[] | undefined] = [0, undefined];
    for (let n = 0; n < places.length; n++) {
      if (!own || places[n] < starts[slab] || places[n] >= starts[slab + 1]) {
        slab = placeAmong(starts, places[n], true) - 1;
        own = picks.get(slab) ?? [];
        picks.set(slab, own);
      }
      own.push(n);
    }
    return picks;
  }

  *#segmentsOf(slab: number): Generator<Segment> {
    for (const segment of this.#segments[slab]) yield deserialize(this.#spool.copyOf(segment));
  }

  *#noteClashes(slab: number, offsets: ReadonlySet<number>): Steps {
    const rows = new Map(Array.from(offsets, (offset) => [offset, [] as number[]]));
    for (const segment of this.#segmentsOf(slab)) {
      segment.offsets.forEach((offset, n) => {
        const list = rows.get(offset);
        if (list && list.length <= MAX_CLASHES) list.push(segment.rows[n]);
      });
      yield* pause();
    }
    for (const [offset, list] of rows) {
      const place = this.#starts[slab] + offset;
      const index = this.#strides.map((stride, dim) =>
        Math.floor((place % (this.#strides[dim - 1] ?? Infinity)) / stride),
      );
      this.clashes.push({ index, rows: list });
    }
  }
}

function markOnce(offsets: Uint32Array, isGiven: Uint8Array, clash: (offset: number) => void): void {
  for (const offset of offsets) {
    if (isGiven[offset]) clash(offset);
    isGiven[offset] = 1;
  }
}

/** Stores a column's values. If it is told which elements have one already, another value for those is a clash. */
function put(
  { values, valid }: Values,
  offsets: Uint32Array,
  { into, encode, given }: { into: Storage; encode: Encoding['encode']; given: Uint8Array | undefined },
  clash: (offset: number) => void,
): void {
  for (let n = 0; n < offsets.length; n++) {
    if (!valid[n]) continue;
    const at = offsets[n];
    const value = encode ? encode(values[n]) : values[n];
    if (given?.[at] && into[at] !== value) clash(at);
    if (given) given[at] = 1;
    into[at] = value;
  }
}

function picked<T extends Values['values'] | Uint8Array>(values: T, picks: readonly number[]): T {
  if (picks.length === values.length) return values;
  const some = values.slice(0, picks.length) as T;
  for (let n = 0; n < picks.length; n++) some[n] = values[picks[n]];
  return some;
}
