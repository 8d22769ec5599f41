import { convertValues } from '../array/convert.js';
import type { Storage } from '../array/dtype.js';
import { DEFAULT_FILL } from './types.js';
import type { Variable } from './variable.js';

/** One element: the variable's `_FillValue` if that has its type, else the type's default; some types have none. */
export function fillValueOf(variable: Variable): Storage | undefined {
  const stated = variable.findAttribute('_FillValue');
  const { dtype } = variable;
  if (stated?.dtype === dtype && stated.length === 1) return stated.values;
  return dtype in DEFAULT_FILL ? convertValues([DEFAULT_FILL[dtype as keyof typeof DEFAULT_FILL]], dtype) : undefined;
}
