// What a variable's stored numbers mean, and the way between them and physical values.
import { convertValues } from '../array/convert.js';
import { type DType, isFloat, type TypedStorage } from '../array/dtype.js';
import { gatherDense, storedFormOf } from '../array/gather.js';
import { wholeSelection } from '../array/indexing/selection.js';
import { allocate } from '../array/storage.js';
import { alwaysValidSpanOf } from '../cf/axis-type.js';
import type { Meaning } from '../compose/join/form.js';
import { NetcdfError } from '../errors.js';
import { type PackingRules, packingRulesOf } from '../model/packing-rules.js';
import type { Variable } from '../model/variable.js';
import { isMissingStored } from '../stores/unpacking-store.js';

/** How one file stores a variable. */
export interface Encoding extends Meaning {
  readonly dtype: DType;
  readonly rules: PackingRules | undefined;
  /** The stored value that a missing one becomes. It is empty where that is NaN, or where there is none. */
  readonly fill: TypedStorage | undefined;
}

/** That of a variable which holds numbers. */
export interface NumberEncoding extends Encoding {
  readonly rules: PackingRules;
  readonly fill: TypedStorage;
}

/** Physical values, with NaN for the missing. 64-bit integers stay bigints, so that they keep every digit. */
export type Numbers = Float64Array | (number | bigint)[];

/** A variable's encoding. A float that states no fill gets NaN, which more programs take as missing than the default. */
export function encodingOf(variable: Variable, meaning: Meaning & Pick<Encoding, 'rules'>): Encoding {
  const { units, calendar, days, time } = meaning;
  const own = packingRulesOf(variable, { defaultFill: false, warn() {}, alwaysValid: alwaysValidSpanOf });
  // As for a reader, no valid range hides a coordinate. That of a time is often just the span of its own file.
  const rules = meaning.rules && own && { ...meaning.rules, validRange: own.validRange };
  const stated = own?.missing;
  const fills = stated?.length || isFloat(variable.dtype) ? stated : rules?.missing;
  return { dtype: variable.dtype, units, calendar, days, time, rules, fill: fills?.subarray(0, 1) };
}

/** Whether its physical values are whole numbers. */
export function holdsIntegers({ rules }: NumberEncoding): boolean {
  return !rules.isScaled && !isFloat(rules.stored);
}

function holdsBigints(encoding: NumberEncoding): boolean {
  return holdsIntegers(encoding) && encoding.rules.stored.endsWith('int64');
}

/** The physical values of stored ones. */
export function unpacked(stored: TypedStorage, encoding: NumberEncoding): Numbers {
  const { dtype, rules } = encoding;
  if (holdsBigints(encoding)) {
    return Array.from(stored as BigInt64Array, (signed) => {
      const value = rules.unsigned ? BigInt.asUintN(64, signed) : signed;
      return isMissingStored(rules, value) ? Number.NaN : value;
    });
  }
  const shape = [stored.length];
  const into = allocate('float64', stored.length) as Float64Array;
  gatherDense({ dtype, shape, storage: stored }, { selection: wholeSelection(shape), into, unpacking: rules });
  return into;
}

/** The stored form of physical values. Throws for one that overflows. */
export function packed(values: Numbers, encoding: NumberEncoding): TypedStorage {
  const { dtype, rules, fill } = encoding;
  if (fill.length === 0 && !isFloat(dtype) && (values as number[]).some(Number.isNaN))
    throw new NetcdfError('VALUE_OUT_OF_RANGE', 'a value is missing, and there is no _FillValue to store it as');
  if (holdsBigints(encoding)) {
    const filled = Array.from(values as number[], (value) => (Number.isNaN(value) ? fill[0] : value));
    const stored = convertValues(filled, rules.stored) as TypedStorage;
    return rules.unsigned ? new BigInt64Array(stored.buffer, stored.byteOffset, stored.length) : stored;
  }
  const from = Array.isArray(values) ? Float64Array.from(values, Number) : values;
  const { unsigned, scale, offset } = rules;
  const request = { selection: wholeSelection([from.length]), from, packing: { unsigned, scale, offset, fill } };
  return storedFormOf(request, dtype) as TypedStorage;
}
