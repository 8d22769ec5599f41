import type { NativeFormula } from '../../addon.js';
import { ComputedArray } from '../../array/computed/computed-array.js';
import type { MultiArray } from '../../array/index.js';
import type { Box } from '../../array/indexing/boxes.js';
import { selectionShape, wholeSelection } from '../../array/indexing/selection.js';
import { placedInput } from '../../array/placed-input.js';
import type { Steps } from '../../steps.js';
import { FormulaArray } from '../expr/formula-array.js';

/**
 * All of an array as values that the addon's threads can read for themselves, a tile at a time: stored ones that lie
 * uncompressed in a cached file, or a formula over such. Small inputs, such as coordinates, are read here.
 */
export function* nativeFormulaOf(array: MultiArray): Steps<NativeFormula | undefined> {
  if (array.size === 0) return undefined;
  const whole = wholeSelection(array.shape);
  const behind = array.behind(whole);
  if (isFormula(behind.array)) return yield* behind.array.inNativeForm(behind.selection);
  const input = placedInput(array, whole);
  return input && { shape: selectionShape(whole), inputs: [input] };
}

/** A box of a formula. */
export function partOfFormula({ inputs, program }: NativeFormula, { origin, shape }: Box): NativeFormula {
  const parts = inputs.map(({ from, ...others }) => {
    let { offset } = from;
    const strides = from.strides.map((stride, axis) => {
      if (typeof stride !== 'number') return stride.subarray(origin[axis], origin[axis] + shape[axis]);
      offset += origin[axis] * stride;
      return stride;
    });
    return { ...others, from: { ...from, offset, strides } };
  });
  return { shape, inputs: parts, program };
}

/** Throws `CLOSED` if a file of the array has been closed, which aborts the addon's jobs without saying why. */
export function checkOpen(array: MultiArray): void {
  const behind = array.behind(wholeSelection(array.shape));
  if (isFormula(behind.array)) behind.array.checkOpen(behind.selection);
  else behind.array.placedValues(behind.selection);
}

/** The first test spares a reduction of stored values the loading of expressions. */
function isFormula(array: MultiArray): array is FormulaArray {
  return array instanceof ComputedArray && array instanceof FormulaArray;
}
