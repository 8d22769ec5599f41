import { ComputedArray, computedOnce } from '../array/computed/computed-array.js';
import { elementSize, isFloat } from '../array/dtype.js';
import type { MultiArray } from '../array/index.js';
import { wholeSelection } from '../array/indexing/selection.js';
import { gatherFrom, valuesOf } from '../array/read-steps.js';
import { ancestorsOf } from '../labelled/computed.js';
import type { LabelledArray } from '../labelled/labelled-array.js';

/** The most memory that the inputs of one query may be kept in. */
const MAX_KEPT_BYTES = 64 * 2 ** 20;

/**
 * Keeps the selected variables that several results are made from, so that they are fetched and decoded only once.
 * Which those are is known only when the results have been described, and so it takes two calls.
 */
export class SharedInputs {
  readonly #keepers = new Map<MultiArray, () => void>();

  /** A selected variable in a form that can be kept, if it is small enough and costs more to read than to copy. */
  watched(input: LabelledArray): LabelledArray {
    const { values: source } = input.parts;
    const { dtype, shape } = source;
    // An integer's missing values are told by the variable that it is read from.
    if (!isFloat(dtype) || source.size === 0 || bytesOf(source) > MAX_KEPT_BYTES) return input;
    if (input.coordinateOf(input.name) || source.placedValues(wholeSelection(shape))) return input;
    let current = source;
    const values = new ComputedArray({ dtype, shape, source, fill: (request) => gatherFrom(current, request) });
    this.#keepers.set(values, () => {
      current = computedOnce(dtype, shape, () => valuesOf(source), source);
    });
    return input.with({ values });
  }

  /** Has each input that several of the results read kept from its first read on, as far as there is room. */
  keepFor(results: readonly LabelledArray[]): void {
    const readBy = results.map((result) => new Set(ancestorsOf([result]).map(({ parts }) => parts.values)));
    let room = MAX_KEPT_BYTES;
    for (const [values, keep] of this.#keepers) {
      if (bytesOf(values) > room || readBy.filter((read) => read.has(values)).length < 2) continue;
      room -= bytesOf(values);
      keep();
    }
  }
}

function bytesOf({ size, dtype }: MultiArray): number {
  return size * elementSize(dtype);
}
