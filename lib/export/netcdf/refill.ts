import { apply, constant, formulas, input } from '../../analysis/expr/formula.js';
import { formulaArray } from '../../analysis/expr/formula-array.js';
import { ComputedArray } from '../../array/computed/computed-array.js';
import type { MultiArray } from '../../array/index.js';
import { inSlices } from '../../array/indexing/number-lists.js';
import { selectionSize } from '../../array/indexing/selection.js';
import { gatherFrom } from '../../array/read-steps.js';
import type { OutputArray } from './output-array.js';

/** Fewer values are mended sooner than the code of expressions loads. */
const LEAST_FOR_FORMULA = 2 ** 20;

/** The values of an array, with a fill in the place of NaN. They are to be read in their own type. */
export function refilled({ values, dimensions }: OutputArray, fill: number): MultiArray {
  const { dtype, shape } = values;
  if (values.size >= LEAST_FOR_FORMULA && formulas.has(values)) {
    // This costs next to nothing, since it is done while a block is still in the processor's cache.
    const names = dimensions.map(({ name }) => name);
    const term = apply('ifMissing', input({ dimensions: names, values }), constant(fill));
    return formulaArray(term, names, shape, dtype as 'float32' | 'float64');
  }
  return new ComputedArray({
    dtype,
    shape,
    source: values,
    *fill({ selection, into }) {
      yield* gatherFrom(values, { selection, into });
      yield* inSlices(selectionSize(selection), (start, end) => replaceNaN(into as Float64Array, start, end, fill));
    },
  });
}

/** One test of a sum passes over eight values, and takes a quarter of the time that a test of each does. */
function replaceNaN(values: Float32Array | Float64Array, start: number, end: number, fill: number): void {
  for (let first = start; first < end; first += 8) {
    const last = Math.min(first + 8, end);
    if (last - first === 8 && !Number.isNaN(sumOfFour(values, first) + sumOfFour(values, first + 4))) continue;
    for (let n = first; n < last; n++) if (Number.isNaN(values[n])) values[n] = fill;
  }
}

function sumOfFour(values: Float32Array | Float64Array, n: number): number {
  return values[n] + values[n + 1] + (values[n + 2] + values[n + 3]);
}
