import { INTEGER_LIMITS } from '../../array/convert.js';
import type { IntegerDType, NumericDType } from '../../array/dtype.js';

/** Whether an integer type holds a number. */
export function fits(number: number | bigint, type: NumericDType): boolean {
  const limits = INTEGER_LIMITS[type as IntegerDType];
  return number >= limits[0] && number <= limits[1] && (typeof number === 'bigint' || Number.isInteger(number));
}
