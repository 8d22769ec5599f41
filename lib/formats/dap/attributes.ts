import { convertValues, FLOAT32_MAX, fitsInteger } from '../../array/convert.js';
import { elementSize, type IntegerDType, isFloat, isNumeric, type NumericDType } from '../../array/dtype.js';
import { decodeText } from '../../array/text.js';
import { Attribute, parseNumber } from '../../model/attribute.js';
import type { AtomicType } from '../../model/types.js';
import type { Container, DasAttribute } from './das.js';
import { DTYPES } from './types.js';

type Entries = Container['entries'];
type Numbers = readonly (number | bigint)[];

/** The attributes that hold values of their variable, and so have its type in the file. */
const VALUE_ATTRIBUTES = /^(_FillValue|missing_value|valid_(range|min|max)|actual_range|flag_(values|masks))$/;

/** Attributes by name. Those of inner containers have dotted names, and a name that comes again adds its values. */
export function flatten(entries: Entries, prefix = '', into = new Map<string, DasAttribute>()) {
  for (const entry of entries) {
    const name = prefix + entry.name;
    if ('entries' in entry) {
      flatten(entry.entries, `${name}.`, into);
      continue;
    }
    const earlier = into.get(name);
    if (earlier?.kind !== entry.kind) into.set(name, { ...entry, name, values: [...entry.values] });
    else for (const value of entry.values) (earlier.values as Uint8Array[]).push(value);
  }
  return into;
}

/** The first value as text. */
export function textOf(attribute: DasAttribute | undefined): string | undefined {
  return attribute?.values[0] && decodeText(attribute.values[0]);
}

/**
 * An attribute of the model. Numbers that their declared type cannot hold get a wider one, and others become text.
 * @param owner - the type of its variable
 * @param saysUnsigned - whether that has `_Unsigned = "true"`
 */
export function toAttribute({ name, kind, values }: DasAttribute, owner?: AtomicType, saysUnsigned = false): Attribute {
  const declared = DTYPES[kind];
  const numbers = declared === 'string' ? undefined : numbersOf(values.map(decodeText), declared);
  if (declared === 'string' || !numbers) {
    if (values.length > 1) return new Attribute(name, values.map(decodeText));
    return new Attribute(name, Uint8Array.from(values[0] ?? []), 'char');
  }
  if (owner?.startsWith('uint') && !isFloat(declared) && VALUE_ATTRIBUTES.test(name)) {
    const unsigned = wrapped(numbers, owner as IntegerDType);
    if (unsigned && (saysUnsigned || !isLooseMinimum(name, numbers)))
      return new Attribute(name, convertValues(unsigned, owner as IntegerDType));
  }
  // DAP2 has one type of byte, and THREDDS writes the negative fill of a byte variable as Int16.
  const isFill = name === '_FillValue';
  if ((owner === 'int8' || owner === 'uint8') && (kind === 'Byte' || isFill)) {
    const isByte = numbers.every((value) => fits(value, 'int8') || fits(value, 'uint8'));
    if (isByte) return new Attribute(name, (owner === 'int8' ? Int8Array : Uint8Array).from(numbers.map(Number)));
  }
  const candidates: NumericDType[] = [declared, ...(kind === 'Byte' ? (['int8'] as const) : []), 'int32'];
  if (isFill && owner && isNumeric(owner)) candidates.unshift(owner);
  const dtype = candidates.find((candidate) => numbers.every((value) => fits(value, candidate))) ?? 'float64';
  return new Attribute(name, convertValues(dtype === 'float32' ? numbers.map(nearestFloat) : numbers, dtype));
}

/**
 * THREDDS declares a variable with `_Unsigned` as unsigned, but leaves its attributes signed as they are stored. These
 * are the same bits as unsigned numbers; or nothing, unless some are negative and all fit the signed type.
 */
function wrapped(numbers: Numbers, owner: IntegerDType): Numbers | undefined {
  const signed = owner.slice(1) as IntegerDType;
  if (!numbers.some((value) => value < 0) || !numbers.every((value) => fits(value, signed))) return undefined;
  return numbers.map((value) => BigInt.asUintN(8 * elementSize(owner), BigInt(value)));
}

/** A range such as -5 to 100 on a variable that is unsigned by its type only starts lower than it needs to. */
function isLooseMinimum(name: string, [low, high]: Numbers): boolean {
  return name === 'valid_min' || (name === 'valid_range' && low < 0 && high >= 0);
}

function numbersOf(texts: readonly string[], dtype: NumericDType): Numbers | undefined {
  const numbers = texts.map((text) => {
    if (dtype.endsWith('int64') && /^[-+]?\d{1,20}$/.test(text)) return BigInt(text);
    // The C++ servers put a point after whatever has none.
    const number = /^0x[\da-f]+$/i.test(text) ? Number(text) : parseNumber(text.replace(/(?<=nan|inf)\.$/i, ''));
    return number !== undefined && dtype === 'float32' && fits(number, dtype) ? nearestFloat(number) : number;
  });
  return numbers.includes(undefined) ? undefined : (numbers as Numbers);
}

/** The largest `float32`, printed with few digits, reads as a little more than it is. */
function nearestFloat(value: number | bigint): number {
  const number = Number(value);
  return Number.isFinite(number) ? Math.fround(Math.max(-FLOAT32_MAX, Math.min(FLOAT32_MAX, number))) : number;
}

function fits(value: number | bigint, dtype: NumericDType): boolean {
  const number = Number(value);
  if (isFloat(dtype))
    return dtype === 'float64' || !Number.isFinite(number) || Math.abs(number) < FLOAT32_MAX * 1.000001;
  return fitsInteger(value, dtype);
}
