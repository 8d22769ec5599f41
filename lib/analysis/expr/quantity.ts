import { elementSize } from '../../array/dtype.js';
import type { LabelledArray } from '../../labelled/labelled-array.js';
import { constant, type Term } from './formula.js';
import { type Measure, measureOf, PLAIN } from './measure.js';
import { namesOf, termOf } from './operand.js';
import { type Wide, wideConstant, wideInput } from './wide.js';

/** A value within an expression: how it is worked out, and what is known of it beforehand. */
export interface Quantity {
  readonly term: Term;
  /** The float that holds it. Numbers, conditions and short integers have none, and take that of what they meet. */
  readonly dtype?: 'float32' | 'float64';
  readonly measure?: Measure;
  /** The exact form of a whole number that may have more digits than a double. */
  readonly wide?: Wide;
  /** Set if it is 0 or 1. One that is `'sure'` tests for missing values, and is never missing itself. */
  readonly condition?: 'sure' | 'plain';
  /** The array that it is, if it was merely named. */
  readonly array?: LabelledArray;
}

/** A number without units. */
export function numberQuantity(value: number): Quantity {
  return { term: constant(value) };
}

/** A number as it was written. */
export function literalQuantity(digits: string): Quantity {
  const value = Number(digits);
  const isLong = /^\d{1,20}$/.test(digits) && !Number.isSafeInteger(value);
  return { term: constant(value), wide: isLong ? wideConstant(BigInt(digits)) : undefined };
}

/** The values of a variable or a coordinate. */
export function arrayQuantity(array: LabelledArray): Quantity {
  const term = termOf(array);
  const { dtype, parts } = array;
  return {
    term,
    dtype: dtype === 'float32' ? dtype : dtype === 'boolean' || elementSize(dtype) <= 2 ? undefined : 'float64',
    measure: measureOf(array),
    wide: dtype.endsWith('int64') ? wideInput({ dimensions: namesOf(array), values: parts.values }) : undefined,
    array,
  };
}

/** A value that is 0 or 1. */
export function conditionQuantity(term: Term, condition: Quantity['condition'] = 'plain'): Quantity {
  return { term, measure: PLAIN, condition };
}

/** The float that holds what is worked out from some values. */
export function widest(operands: readonly Quantity[]): Quantity['dtype'] {
  const dtypes = operands.map(({ dtype }) => dtype);
  return dtypes.includes('float64') ? 'float64' : dtypes.find(Boolean);
}

/** The value of a number that has no units. */
export function numberOf({ term, measure }: Quantity): number | undefined {
  return 'value' in term && !measure ? term.value : undefined;
}
