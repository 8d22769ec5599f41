import { isNumeric } from '../../array/dtype.js';
import { NetcdfError } from '../../errors.js';
import type { LabelledArray } from '../../labelled/labelled-array.js';
import { input, type Term } from './formula.js';

/** The names of an array's dimensions. */
export function namesOf({ dimensions }: Pick<LabelledArray, 'dimensions'>): string[] {
  return dimensions.map(({ name }) => name);
}

/** Throws unless an array holds numbers. */
export function checkNumeric({ name, dtype }: LabelledArray): void {
  if (!isNumeric(dtype) && dtype !== 'boolean')
    throw new NetcdfError('TYPE_MISMATCH', `"${name}" is of type ${dtype}, and only numbers can be computed with`);
}

/** The values of an array of numbers, for a formula. */
export function termOf(array: LabelledArray): Term {
  checkNumeric(array);
  return input({ dimensions: namesOf(array), values: array.parts.values });
}
