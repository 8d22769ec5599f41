import { type DType, elementSize, type TypedStorage, type Value } from '../array/dtype.js';
import type { Encoding } from '../array/element.js';
import type { Placed, PlacedValues } from '../array/gather.js';
import type { Selection } from '../array/indexing/selection.js';
import { layingOut, layoutExtent, layoutOf, rowMajorStrides } from '../array/layout.js';
import { type RunDecoder, runDecoderFor } from '../array/runs.js';
import { hasLongList } from '../array/slices.js';
import type { ReadRequest } from '../array/transfer.js';
import type { ByteSource, SourceRead } from '../io/byte-source.js';
import { MappedArray } from '../io/mapping/mapped-array.js';
import { run } from '../steps.js';
import type { Placement } from './placement.js';
import type { RunReader } from './small-reads.js';
import type { StorageInfo, VariableStore } from './store.js';

/** The elements of a variable whose only dimension is the record's lie apart, and are read one by one up to here. */
const MAX_SCATTERED_RUN = 8;

/** Where an uncompressed array lies in its source. */
export interface RawLayout extends Encoding {
  /** The byte position of the first element. */
  readonly offset: number;
  /** The bytes between neighbours along each dimension. */
  readonly strides: readonly number[];
}

/** Serves an array that lies uncompressed in a file, through the native gather. Any flat binary format can use it. */
export class RawStore implements VariableStore {
  readonly info: StorageInfo;
  readonly #source: ByteSource;
  readonly #encoding: Encoding;
  readonly #offset: number;
  readonly #strides: number[];
  #decoder: RunDecoder | undefined;

  /** @param info - what `storageInfo` gives; by default contiguous, in the layout's byte order */
  constructor(source: ByteSource, layout: RawLayout, info?: StorageInfo) {
    const { dtype, bigEndian, offset, strides } = layout;
    this.#source = source;
    this.#encoding = { dtype, bigEndian };
    this.#offset = offset;
    this.#strides = [...strides];
    this.info = info ?? { layout: 'contiguous', byteOrder: bigEndian ? 'big' : 'little' };
  }

  /** A store for an array that lies in one piece, in row-major order. */
  static contiguous(
    source: ByteSource,
    layout: Omit<RawLayout, 'strides'>,
    shape: readonly number[],
    info?: StorageInfo,
  ): RawStore {
    return new RawStore(source, { ...layout, strides: rowMajorStrides(shape, elementSize(layout.dtype)) }, info);
  }

  /** False for a subclass, which may read in a way of its own. */
  get unpacks(): boolean {
    return this.constructor === RawStore;
  }

  /** @internal */
  get storedType(): DType {
    return this.#encoding.dtype;
  }

  /** @internal A subclass may turn the variable's indexes into others. */
  get storedRank(): number | undefined {
    return this.constructor === RawStore ? this.#strides.length : undefined;
  }

  get(index: readonly number[]): Value {
    return this.#source.element(this.#positionOf(index), this.#encoding);
  }

  /** @internal A subclass may read in a way of its own, which this must not bypass. */
  get runs(): RunReader | undefined {
    if (this.constructor !== RawStore) return undefined;
    this.#decoder ??= runDecoderFor(this.#encoding);
    return this;
  }

  /** @internal */
  mapped(lengths: readonly number[]): MappedArray | undefined {
    const strides = this.#strides;
    const window = this.#source.windowOver?.(this.#offset, this.#offset);
    if (!window || this.constructor !== RawStore || lengths.length !== strides.length) return undefined;
    let end = this.#offset + elementSize(this.#encoding.dtype);
    for (let dim = 0; dim < strides.length; dim++) {
      if (strides[dim] < 0 || lengths[dim] >= 2 ** 31) return undefined;
      end += (lengths[dim] - 1) * strides[dim];
    }
    if (end > window.end) return undefined;
    return new MappedArray(window, { offset: this.#offset - window.start, lengths, strides }, this.#encoding);
  }

  /** @internal */
  readRun(index: readonly number[], count: number, into: TypedStorage, start: number): boolean {
    const source = this.#source;
    const decoder = this.#decoder as RunDecoder;
    if (!source.copyRun) return false;
    const position = this.#positionOf(index);
    const stride = count > 1 ? this.#strides[this.#strides.length - 1] : decoder.width;
    if (stride === decoder.width) source.copyRun(position, count, decoder, into, start);
    else if (count > MAX_SCATTERED_RUN) return false;
    else for (let i = 0; i < count; i++) source.copyRun(position + i * stride, 1, decoder, into, start + i);
    return true;
  }

  readSync(request: ReadRequest): void {
    this.#source.gatherSync(this.#place(request));
  }

  read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    if (!hasLongList(request.selection)) return this.#source.gather(this.#place(request), signal);
    const laidOut = run(layingOut(request.selection, this.#offset, this.#strides), signal);
    return laidOut.then((layout) => this.#source.gather(this.#place(request, layout), signal));
  }

  /** @internal */
  locate(selection: Selection): Placed | undefined {
    const data = this.#source.native;
    if (!data || ArrayBuffer.isView(data)) return undefined;
    const layout = layoutOf(selection, this.#offset, this.#strides);
    // A file that is cut short is left to an ordinary read, whose error names it.
    const isThere = layoutExtent(layout).high + elementSize(this.#encoding.dtype) <= this.#source.size;
    return isThere ? { data, encoding: this.#encoding, layout } : undefined;
  }

  /** @internal */
  placedValues(selection: Selection): PlacedValues | undefined {
    const placed = this.constructor === RawStore ? this.locate(selection) : undefined;
    return placed && { placed };
  }

  /** @internal */
  placement(): Placement | undefined {
    if (this.constructor !== RawStore) return undefined;
    return { source: this.#source, ...this.#encoding, offset: this.#offset, strides: this.#strides };
  }

  /** @internal */
  continuesAcross(dim: number, count: number): boolean {
    const { width } = this.#decoder as RunDecoder;
    return this.#strides[this.#strides.length - 1] === width && this.#strides[dim] === count * width;
  }

  #positionOf(index: readonly number[]): number {
    const strides = this.#strides;
    let position = this.#offset;
    for (let dim = 0; dim < strides.length; dim++) position += index[dim] * strides[dim];
    return position;
  }

  #place(
    { selection, into, unpacking }: ReadRequest,
    layout = layoutOf(selection, this.#offset, this.#strides),
  ): SourceRead {
    return { layout, encoding: this.#encoding, into, unpacking };
  }
}
