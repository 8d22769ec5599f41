import type { MultiArray } from '../../array/index.js';
import type { Box } from '../../array/indexing/boxes.js';
import { inSlices, rises } from '../../array/indexing/number-lists.js';
import { rowMajorStrides } from '../../array/layout.js';
import { sectionOf } from '../../array/read-steps.js';
import { NetcdfError } from '../../errors.js';
import { viewOf } from '../../labelled/labelled-array.js';
import type { Steps } from '../../steps.js';

/** Weights of up to so many values are read once and kept. Others are read with each block. */
const KEPT_VALUES = 2 ** 23;

/** Numbers in memory, with a stride in elements for each dimension of a block. */
export interface Strided {
  readonly values: Float64Array;
  readonly strides: readonly number[];
}

/** One factor of the weights of a source's values. */
export class Factor {
  readonly #name: string;
  readonly #values: MultiArray;
  readonly #dims: readonly number[];
  #kept?: Float64Array;

  /** @param dims - the source's dimension for each of those of the values */
  constructor(name: string, values: MultiArray, dims: readonly number[]) {
    this.#name = name;
    this.#values = values;
    this.#dims = dims;
  }

  /** Whether the weights of any box are at hand, so that its size does not matter. */
  get isKept(): boolean {
    return this.#values.size <= KEPT_VALUES;
  }

  /** The factor of a source that keeps only some positions along a dimension. */
  take(dim: number, positions: Float64Array): Factor {
    const own = this.#dims.indexOf(dim);
    if (own < 0 || (positions.length === this.#values.shape[own] && rises(positions))) return this;
    return new Factor(this.#name, viewOf(this.#values, own, positions), this.#dims);
  }

  /** The factor for a box of the source. */
  *within(box: Box): Steps<Strided> {
    const [origin, shape] = [box.origin, box.shape].map((list) => this.#dims.map((dim) => list[dim]));
    const own = rowMajorStrides(this.isKept ? this.#values.shape : shape, 1);
    const strides = box.shape.map((_, dim) => own[this.#dims.indexOf(dim)] ?? 0);
    if (!this.isKept) return { values: yield* this.#read({ origin, shape }), strides };
    this.#kept ??= yield* this.#read();
    return { values: this.#kept.subarray(origin.reduce((sum, start, n) => sum + start * own[n], 0)), strides };
  }

  *#read(box?: Box): Steps<Float64Array> {
    const values = (yield* sectionOf(this.#values, box, 'float64')).storage as Float64Array;
    yield* inSlices(values.length, (start, end) => {
      for (let n = start; n < end; n++) if (values[n] < 0 || values[n] === Infinity) throw this.#unfit(values[n]);
    });
    return values;
  }

  #unfit(value: number): NetcdfError {
    const reason = `weights must be finite and not negative, but ${this.#name} has ${value}`;
    return new NetcdfError('VALUE_OUT_OF_RANGE', reason);
  }
}
