import type { NativeInput } from '../../addon.js';
import type { TypedStorage } from '../../array/dtype.js';
import { HOST_IS_BIG_ENDIAN } from '../../array/gather.js';
import type { MultiArray } from '../../array/index.js';
import { dimsOf, type Selection, selectionShape, selectionSize } from '../../array/indexing/selection.js';
import { rowMajorStrides } from '../../array/layout.js';
import { floatFor, placedInput } from '../../array/placed-input.js';
import { gatherFrom } from '../../array/read-steps.js';
import { broadcast, type Spanning } from '../../labelled/masked-array.js';
import type { Steps } from '../../steps.js';

/** Fewer values than this are not worth asking the system whether they are cached. */
const LEAST_PLACED = 2 ** 16;
/** The addon reads a tile with a call for each row, unless the rows lie close together. */
const LEAST_PLACED_ROW = 32;

/** An input of a formula, seen along the formula's dimensions. */
export class Source {
  /** It has the formula's shape. */
  readonly array: MultiArray;
  /** The narrowest float that holds its values. */
  readonly type: 'float32' | 'float64';
  /** Whether it has all the formula's dimensions. */
  readonly isFull: boolean;
  readonly #dims: readonly number[];

  constructor(input: Spanning, names: readonly string[], shape: readonly number[]) {
    const { dimensions, values } = input;
    this.#dims = dimensions.map((name) => names.indexOf(name));
    this.isFull = dimensions.length === names.length;
    this.array = this.isFull && this.#dims.every((dim, n) => dim === n) ? values : broadcast(input, names, shape);
    this.type = floatFor(values);
  }

  /** How many of its values a selection needs. */
  sizeIn(selection: Selection): number {
    return selectionSize(this.#own(selection));
  }

  /** Its place in a file, if the addon is to read it from there as it works. */
  placedIn(selection: Selection): NativeInput | undefined {
    const size = this.sizeIn(selection);
    const row = selection.axes.findLast(({ length }) => length > 1)?.length ?? 1;
    const isWorthwhile = size >= LEAST_PLACED && size === selectionSize(selection) && row >= LEAST_PLACED_ROW;
    return isWorthwhile ? placedInput(this.array, selection) : undefined;
  }

  /** Reads the values that a selection needs, each once. */
  *read(selection: Selection, into: TypedStorage): Steps<NativeInput> {
    const own = this.#own(selection);
    yield* gatherFrom(this.array, { selection: own, into });
    const dense = rowMajorStrides(selectionShape(own), into.BYTES_PER_ELEMENT);
    const strides = selection.axes.map((axis) => dense[own.axes.indexOf(axis)] ?? 0);
    return {
      from: { data: into, type: this.type, bigEndian: HOST_IS_BIG_ENDIAN, offset: 0, strides },
      type: this.type,
    };
  }

  /** A selection without the axes along which this input does not change. */
  #own({ origin, axes }: Selection): Selection {
    return { origin, axes: axes.filter((axis) => dimsOf(axis).some((dim) => this.#dims.includes(dim))) };
  }
}
