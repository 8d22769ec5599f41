// The data types of both versions, in one form.
import type { NumericDType } from '../../array/dtype.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { NetcdfError } from '../../errors.js';
import { describeJson, isObject, type Json, numberOf, objectOf } from './json.js';
import { extensionOf, lengthsOf, malformed } from './metadata.js';

/** What all types of a fixed size have. */
interface Sized {
  /** Bytes in one element. */
  readonly size: number;
  readonly bigEndian: boolean;
}

/** Numbers, and what is read as numbers: `bool` as `int8`, and half precision, of `size` 2, as `float32`. */
export interface NumberType extends Sized {
  readonly kind: 'number' | 'bool';
  readonly dtype: NumericDType;
}

/** A 64-bit count of `multiple` times a unit of NumPy, such as `ns` or `D`. Dates count from 1970. */
export interface TimeType extends Sized {
  readonly kind: 'datetime' | 'timedelta';
  readonly unit: string;
  readonly multiple: number;
}

/** Text that is padded with NULs, in bytes or in UTF-32, or bytes without a meaning. */
export interface BytesType extends Sized {
  readonly kind: 'text' | 'utf32' | 'raw';
}

/** A member of a structure. One without a name is padding. */
export interface Field {
  readonly name: string;
  readonly type: FixedType;
  readonly shape: readonly number[];
  readonly offset: number;
}

/** Packed fields. A complex number has the two fields `r` and `i`. */
export interface StructType extends Sized {
  readonly kind: 'struct' | 'complex';
  readonly fields: readonly Field[];
}

/** A type whose elements have one size. */
export type FixedType = NumberType | TimeType | BytesType | StructType;

/** A type whose elements differ in length: strings, any JSON values, or lists of numbers, of which bytes are one kind. */
export type VariableType = { readonly kind: 'string' | 'json' } | { readonly kind: 'list'; readonly item: NumberType };

/** The type of an array's elements. */
export type ZarrType = FixedType | VariableType;

const MAX_ELEMENT_BYTES = 2 ** 30;
const BYTE: NumberType = { kind: 'number', dtype: 'uint8', size: 1, bigEndian: false };
/** Bytes of any length. */
export const BYTE_LIST: VariableType = { kind: 'list', item: BYTE };

/** NumPy's codes of the types of version 3 that need no configuration. */
const CODES = new Map([
  ['bool', 'b1'],
  ...[1, 2, 4, 8].flatMap((size) => [
    [`int${8 * size}`, `i${size}`] as const,
    [`uint${8 * size}`, `u${size}`] as const,
  ]),
  ...[2, 4, 8].map((size) => [`float${8 * size}`, `f${size}`] as const),
  ...[8, 16].map((size) => [`complex${8 * size}`, `c${size}`] as const),
]);
const NAMES = new Map([...CODES].map(([name, code]) => [code, name]));
const TIME_UNITS = /^(Y|M|W|D|h|m|s|ms|us|μs|ns|ps|fs|as|generic)$/;

/** Whether the elements of a type have one size. */
export function isFixed(type: ZarrType): type is FixedType {
  return 'size' in type;
}

/** A `dtype` of version 2, other than that of objects: a text such as `<f4`, or a list of fields. */
export function version2Type(dtype: Json | undefined): FixedType {
  if (Array.isArray(dtype)) return structOf(dtype.map((field) => fieldOf(field, version2Type)));
  if (typeof dtype !== 'string') throw malformed('dtype', 'a text or a list of fields', dtype);
  const [, order, letter, digits, multiple, unit] =
    /^([<>|=]?)([a-zA-Z])(\d{1,10})(?:\[(\d{0,10})(.+)\])?$/.exec(dtype) ?? [];
  const [size, bigEndian] = [Number(digits), order === '>'];
  const type = /[mM]/.test(letter ?? '')
    ? size === 8 && timeType(letter === 'M', unit ?? 'generic', Number(multiple || 1), bigEndian)
    : unit === undefined && codedType(letter, size, bigEndian);
  if (type) return type;
  throw unsupported(dtype);
}

/** A `data_type` of version 3, which leaves the byte order to the codecs. */
export function version3Type(json: Json | undefined, bigEndian: boolean): ZarrType {
  const { name, configuration } = extensionOf('data_type', json);
  if (name === 'string') return { kind: 'string' };
  if (name === 'bytes' || name === 'variable_length_bytes') return BYTE_LIST;
  const { length_bytes, unit, scale_factor = 1, fields } = configuration;
  const length = Number(numberOf(length_bytes));
  const code = CODES.get(name);
  let type: FixedType | undefined;
  if (code) type = codedType(code[0], Number(code.slice(1)), bigEndian);
  else if (/^r\d+$/.test(name)) type = codedType('V', Number(name.slice(1)) / 8, false);
  else if (name === 'raw_bytes') type = codedType('V', length, false);
  else if (name === 'null_terminated_bytes') type = codedType('S', length, false);
  else if (name === 'fixed_length_utf32') type = codedType('U', length / 4, bigEndian);
  else if (/^numpy\.(datetime|timedelta)64$/.test(name) && typeof unit === 'string') {
    type = timeType(name === 'numpy.datetime64', unit, Number(numberOf(scale_factor)), bigEndian);
  } else if (/^struct(ured)?$/.test(name) && Array.isArray(fields)) {
    type = structOf(fields.map((field) => fieldOf(field, (inner) => version3Field(inner, bigEndian))));
  }
  if (type) return type;
  throw unsupported(json);
}

/** A type as NumPy spells it. Those that the codecs take only as bytes are `|V`. */
export function numpyName(type: ZarrType): string {
  if (!isFixed(type)) return '|u1';
  const order = type.size === 1 ? '|' : type.bigEndian ? '>' : '<';
  if (type.kind === 'bool') return '|b1';
  if (type.kind === 'number') return `${order}${type.dtype[0]}${type.size}`;
  return type.kind === 'datetime' || type.kind === 'timedelta' ? `${order}i8` : `|V${type.size}`;
}

function version3Field(json: Json | undefined, bigEndian: boolean): FixedType {
  const type = version3Type(json, bigEndian);
  if (isFixed(type)) return type;
  throw unsupported(json);
}

function codedType(letter: string | undefined, count: number, bigEndian: boolean): FixedType | undefined {
  const size = letter === 'U' ? 4 * count : count;
  if (!Number.isInteger(count) || count < 1 || size > MAX_ELEMENT_BYTES) return undefined;
  if (letter === 'U') return { kind: 'utf32', size, bigEndian };
  if (letter === 'S' || letter === 'V') return { kind: letter === 'S' ? 'text' : 'raw', size, bigEndian: false };
  const name = NAMES.get(`${letter}${size}`);
  if (name === undefined) return undefined;
  if (letter === 'b') return { ...BYTE, kind: 'bool', dtype: 'int8' };
  if (letter !== 'c') {
    const dtype = (name === 'float16' ? 'float32' : name) as NumericDType;
    return { kind: 'number', dtype, size, bigEndian: bigEndian && size > 1 };
  }
  const type = codedType('f', size / 2, bigEndian) as FixedType;
  return { ...structOf(['r', 'i'].map((name) => ({ name, type, shape: [] }))), kind: 'complex', bigEndian };
}

function timeType(isDate: boolean, unit: string, multiple: number, bigEndian: boolean): TimeType | undefined {
  if (!TIME_UNITS.test(unit) || !Number.isSafeInteger(multiple) || multiple < 1) return undefined;
  return { kind: isDate ? 'datetime' : 'timedelta', unit: unit.replace('μ', 'u'), multiple, size: 8, bigEndian };
}

function fieldOf(field: Json, typeOf: (json: Json | undefined) => FixedType): Omit<Field, 'offset'> {
  const { name: ownName, data_type } = objectOf(field);
  const [name, type, shape = []] = isObject(field) ? [ownName, data_type] : Array.isArray(field) ? field : [];
  if (typeof name !== 'string') throw malformed('field', 'a name and a type', field);
  return { name, type: typeOf(type), shape: lengthsOf("field's shape", shape, 1) };
}

function structOf(members: readonly Omit<Field, 'offset'>[]): StructType {
  let size = 0;
  const fields = members.map((member) => {
    const offset = size;
    size += member.type.size * sizeOf(member.shape);
    return { ...member, offset };
  });
  const named = fields.filter(({ name }) => name !== '');
  if (named.length === 0 || new Set(named.map(({ name }) => name)).size < named.length) {
    throw new NetcdfError('CORRUPT', 'its structure must have fields, each with a name of its own');
  }
  if (size > MAX_ELEMENT_BYTES)
    throw new NetcdfError('TOO_LARGE', `an element of it has more than ${MAX_ELEMENT_BYTES} bytes`);
  return { kind: 'struct', fields: named, size, bigEndian: false };
}

function unsupported(type: Json | undefined): NetcdfError {
  return new NetcdfError('UNSUPPORTED', `the data type ${describeJson(type)} is not supported`);
}
