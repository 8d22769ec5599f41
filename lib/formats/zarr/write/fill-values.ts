// Zarr's `fill_value` is what an absent chunk holds. xarray also masks it in version 2, and in version 3 masks only the
// attribute `_FillValue`. netCDF's fill value is both, so each version needs its own way to say that.
import { elementSize, isFloat, isNumeric, type Value } from '../../../array/dtype.js';
import { Attribute } from '../../../model/attribute.js';
import { type AtomicType, DEFAULT_FILL } from '../../../model/types.js';
import type { Variable } from '../../../model/variable.js';
import type { Json } from '../json.js';
import type { ZarrVersion } from '../metadata.js';
import type { ArrayPlan } from './array-plan.js';
import { valueJson } from './attributes.js';

/** The name of a `_FillValue` that xarray must not decode. Our reader shows it under the usual name. */
export const HIDDEN_FILL = '_NC_FillValue';

/** The value of a variable's `_FillValue`, if that is one value of the variable's type. */
export function statedFill(variable: Variable): Value | undefined {
  const attribute = variable.findAttribute('_FillValue');
  if (attribute?.dtype === variable.dtype && attribute.length === 1) return attribute.values[0];
  return variable.dtype === 'string' && attribute?.type === 'char' ? attribute.text : undefined;
}

/** The default fill of a type, if readers of netCDF take it as missing. They do not for single bytes. */
export function missingByDefault(type: AtomicType): Value | undefined {
  if (!isNumeric(type) || elementSize(type) === 1) return undefined;
  return type === 'float32' ? Math.fround(DEFAULT_FILL[type]) : DEFAULT_FILL[type];
}

/** What a new array holds where nothing is written. Without a `fill_value`, which would mask it, that is zero. */
export function unwrittenValue(variable: Variable, { type, version, isFilled }: ArrayPlan): Value {
  const usual = missingByDefault(type) ?? (version === 3 ? DEFAULT_FILL[type] : undefined);
  return statedFill(variable) ?? (isFilled ? usual : undefined) ?? (type === 'string' ? '' : 0);
}

/** A value as a `fill_value`. */
export function fillJson(value: Value, type: AtomicType): Json {
  return type === 'char' ? Buffer.from(value ? [value as number] : []).toString('base64') : valueJson(value, type);
}

/**
 * The `fill_value` of a new array.
 * @param hasGaps - whether some of its chunks are absent
 */
export function newFillJson(variable: Variable, plan: ArrayPlan, hasGaps: boolean): Json {
  const { type, version, isFilled } = plan;
  // Stating the default fill makes xarray read integers as floats, so version 2 does that only where it must.
  const needsDefault = hasGaps && isFilled && (type === 'string' || missingByDefault(type) !== undefined);
  const isStated = version === 3 || needsDefault || statedFill(variable) !== undefined;
  return isStated ? fillJson(unwrittenValue(variable, plan), type) : null;
}

/**
 * The attribute `_FillValue`; `undefined` if it is written as any other is. xarray has an encoding of its own for it in
 * version 3. In version 2 it only repeats the `fill_value`, and keeps its place among the attributes.
 */
export function fillAttributeJson(variable: Variable, version: ZarrVersion): Json | undefined {
  const type = variable.type as AtomicType;
  const isEncoded = version === 3 && isFloat(type);
  const value = isEncoded ? variable.findAttribute('_FillValue')?.number : statedFill(variable);
  if (value === undefined) return undefined;
  if (!isEncoded) return fillJson(value, type);
  const bytes = Buffer.alloc(Float64Array.BYTES_PER_ELEMENT);
  bytes.writeDoubleLE(value as number);
  return bytes.toString('base64');
}

/** A variable's attributes under the names that they are stored with. */
export function attributesToStore(variable: Variable, version: ZarrVersion): readonly Attribute[] {
  const fill = variable.findAttribute('_FillValue');
  if (!fill || version === 2 || !upsetsXarray(variable)) return variable.attributes;
  return variable.attributes.map((each) => (each === fill ? new Attribute(HIDDEN_FILL, fill.values, fill.type) : each));
}

/** Whether xarray would fail to open an array of version 3 with this `_FillValue`, as it does for any of text. */
function upsetsXarray(variable: Variable): boolean {
  if (!isNumeric(variable.dtype)) return true;
  const { isString, length, number } = variable.findAttribute('_FillValue') ?? {};
  const isOneNumber = !isString && length === 1 && Number.isFinite(number);
  return !isOneNumber && fillAttributeJson(variable, 3) === undefined;
}
