import { elementSize, type Value } from '../array/dtype.js';
import type { Encoding } from '../array/element.js';
import type { Placed } from '../array/gather.js';
import { layoutExtent, layoutOf, rowMajorStrides } from '../array/layout.js';
import type { Selection } from '../array/selection.js';
import type { ReadRequest } from '../array/transfer.js';
import type { ByteSource, SourceRead } from '../source/byte-source.js';
import type { StorageInfo, VariableStore } from './store.js';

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

  get(index: readonly number[]): Value {
    const strides = this.#strides;
    let position = this.#offset;
    for (let dim = 0; dim < strides.length; dim++) position += index[dim] * strides[dim];
    return this.#source.element(position, this.#encoding);
  }

  readSync(request: ReadRequest): void {
    this.#source.gatherSync(this.#place(request));
  }

  read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    return this.#source.gather(this.#place(request), signal);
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

  #place({ selection, into, unpacking }: ReadRequest): SourceRead {
    return { layout: layoutOf(selection, this.#offset, this.#strides), encoding: this.#encoding, into, unpacking };
  }
}
