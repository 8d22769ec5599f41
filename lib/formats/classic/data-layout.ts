import { elementSize, type TypedDType } from '../../array/dtype.js';
import { rowMajorStrides } from '../../array/layout.js';
import { NetcdfError } from '../../errors.js';
import type { RawLayout } from '../../stores/raw-store.js';
import { padded } from './dialect.js';
import type { Header } from './header.js';

/** A header that describes more than this is taken to be damaged. It also keeps every offset exact in a double. */
export const MAX_FILE_BYTES = 2 ** 50;

/** The bytes that one variable takes: all of them, or its part of each record. */
export interface Slab {
  readonly name: string;
  readonly isRecord: boolean;
  readonly begin: number;
  /** Without padding. */
  readonly bytes: number;
}

/** Where the data of a classic file lies. Sizes come from shapes and types alone. */
export class DataLayout {
  /** In the order of the variables. */
  readonly slabs: readonly Slab[];
  /** The distance between records. */
  readonly recordSize: number;
  /** Where the last fixed variable ends, and where the first record does, without padding; 0 if there is none. */
  readonly #fixedEnd: number = 0;
  readonly #firstRecordEnd: number = 0;

  constructor(slabs: readonly Slab[]) {
    this.slabs = slabs;
    for (const { isRecord, begin, bytes } of slabs) {
      if (isRecord) this.#firstRecordEnd = Math.max(this.#firstRecordEnd, begin + bytes);
      else this.#fixedEnd = Math.max(this.#fixedEnd, begin + bytes);
    }
    this.recordSize = recordSizeOf(slabs);
  }

  /** The layout that a header describes, checked to be possible. */
  static of({ variables, dimensions, length }: Header): DataLayout {
    const slabs = variables.map(({ name, dimensionIds, dtype, begin }): Slab => {
      let bytes = elementSize(dtype);
      for (const id of dimensionIds) bytes *= dimensions[id].length || 1;
      return { name, isRecord: dimensionIds.length > 0 && dimensions[dimensionIds[0]].length === 0, begin, bytes };
    });
    const huge = dimensions.find((dimension) => dimension.length > MAX_FILE_BYTES);
    if (huge) throw absurd(`dimension "${huge.name}" a length of ${huge.length}`);
    const layout = new DataLayout(slabs);
    layout.#checkApart(length);
    return layout;
  }

  /** How long the file must be to hold every value of `records` records. */
  endOf(records: number): number {
    const hasRecords = records > 0 && this.recordSize > 0;
    const end = Math.max(this.#fixedEnd, hasRecords ? this.#firstRecordEnd + (records - 1) * this.recordSize : 0);
    if (end > MAX_FILE_BYTES || records > MAX_FILE_BYTES)
      throw absurd(`the file ${records} records, ending at byte ${end}`);
    return end;
  }

  /** How many whole records fit a file of this size. */
  recordsIn(size: number): number {
    if (this.recordSize === 0 || size < this.#firstRecordEnd) return 0;
    return Math.floor((size - this.#firstRecordEnd) / this.recordSize) + 1;
  }

  /** Where each element of a variable lies. */
  place(slab: Slab, dtype: TypedDType, shape: readonly number[]): RawLayout {
    const strides = rowMajorStrides(shape, elementSize(dtype));
    if (slab.isRecord) strides[0] = this.recordSize;
    return { dtype, bigEndian: true, offset: slab.begin, strides };
  }

  /** Variables that overlap would read each other's values. */
  #checkApart(headerLength: number): void {
    const order = (a: Slab, b: Slab) => Number(a.isRecord) - Number(b.isRecord) || a.begin - b.begin;
    const { slabs } = this;
    const isInOrder = slabs.every((slab, id) => id === 0 || order(slabs[id - 1], slab) <= 0);
    let end = headerLength;
    let before = 'the header';
    let firstRecord: number | undefined;
    for (const { name, isRecord, begin, bytes } of isInOrder ? slabs : slabs.toSorted(order)) {
      if (begin + bytes > MAX_FILE_BYTES) throw absurd(`variable "${name}" ${bytes} bytes at byte ${begin}`);
      if (isRecord) firstRecord ??= begin;
      const overlapped =
        begin < end ? before : begin + bytes - (firstRecord ?? begin + bytes) > this.recordSize && 'the next record';
      if (overlapped)
        throw new NetcdfError('CORRUPT', `the header is damaged: variable "${name}" overlaps ${overlapped}`);
      end = begin + bytes;
      before = name;
    }
  }
}

/** A record variable that is alone has no padding between its records. */
function recordSizeOf(slabs: readonly Slab[]): number {
  const records = slabs.filter((slab) => slab.isRecord);
  return records.length === 1 ? records[0].bytes : records.reduce((size, slab) => size + padded(slab.bytes), 0);
}

function absurd(claim: string): NetcdfError {
  return new NetcdfError('CORRUPT', `the header is damaged: it gives ${claim}, and the limit is 1 PiB`);
}
