import type { MultiArray } from '../../array/index.js';
import type { Spanning } from '../../labelled/masked-array.js';

/** The operations of native/core/expr/operation_kernels.h, which says what each does. */
export type Operation =
  | ('negate' | 'abs' | 'sign' | 'sqrt' | 'floor' | 'ceil' | 'trunc' | 'rint' | 'round' | 'single')
  | ('add' | 'subtract' | 'multiply' | 'divide' | 'power' | 'modulo' | 'fmod' | 'min' | 'max' | 'hypot')
  | ('less' | 'lessOrEqual' | 'equal' | 'notEqual' | 'both' | 'either' | 'bitAnd' | 'bitOr')
  | ('choose' | 'isMissing' | 'isFinite' | 'ifMissing')
  | ('cbrt' | 'exp' | 'exp2' | 'expm1' | 'log' | 'log2' | 'log10' | 'log1p' | 'erf' | 'erfc')
  | (
      | 'sin'
      | 'cos'
      | 'tan'
      | 'asin'
      | 'acos'
      | 'atan'
      | 'atan2'
      | 'sinh'
      | 'cosh'
      | 'tanh'
      | 'asinh'
      | 'acosh'
      | 'atanh'
    );

/** Arithmetic on doubles, element by element, along named dimensions. NaN is a missing value. */
export type Term = { readonly dimensions: readonly string[]; readonly depth: number } & (
  | { readonly value: number }
  | { readonly values: MultiArray }
  | { readonly operation: Operation; readonly operands: readonly Term[] }
);

/** Past this depth an array's own term is no longer merged into the next, so that no chain can exhaust the stack. */
const MAX_MERGED_DEPTH = 500;

const FOLDS: Partial<Record<Operation, (a: number, b: number) => number>> = {
  negate: (a) => -a,
  single: Math.fround,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
};

/** The arrays that are formulas, each with its term and the names that the term has for its dimensions. */
export const formulas = new WeakMap<MultiArray, { readonly term: Term; readonly dimensions: readonly string[] }>();

/** The same number everywhere. */
export function constant(value: number): Term {
  return { value, dimensions: [], depth: 0 };
}

/** The values of an array. If that is itself a formula, the two become one pass. */
export function input({ dimensions, values }: Spanning): Term {
  const own = formulas.get(values);
  const isMerged =
    own && own.term.depth < MAX_MERGED_DEPTH && own.dimensions.every((name, dim) => name === dimensions[dim]);
  return isMerged ? own.term : { values, dimensions, depth: 0 };
}

/** An operation on terms, each of which is repeated along the dimensions that it lacks. */
export function apply(operation: Operation, ...operands: readonly Term[]): Term {
  const [first] = operands;
  const numbers = operands.flatMap((each) => ('value' in each ? each.value : []));
  const fold = FOLDS[operation];
  if (fold && numbers.length === operands.length) return constant(fold(numbers[0], numbers[1]));
  if (operation === 'single' && isSingle(first)) return first;
  return {
    operation,
    operands,
    dimensions: [...new Set(operands.flatMap(({ dimensions }) => dimensions))],
    depth: 1 + Math.max(...operands.map(({ depth }) => depth)),
  };
}

function isSingle(term: Term): boolean {
  return 'values' in term ? term.values.dtype === 'float32' : 'operation' in term && term.operation === 'single';
}
