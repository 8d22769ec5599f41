import { convertValues } from '../array/convert.js';
import { type DType, isDType, isNumeric, type Storage, type Value } from '../array/dtype.js';
import { dtypeOfValue, dtypeWhenStored, isTypedStorage, typedDType } from '../array/storage.js';
import { decodeText, encodeText } from '../array/text.js';
import { invalidArgument } from '../errors.js';
import { type AtomicType, type DataType, dtypeOf } from './types.js';

/** What an attribute can be made from. */
export type AttributeValue = string | number | bigint | Storage;

/** A named list of values that describes a variable or a group. */
export class Attribute {
  /** The plain name, not escaped. */
  readonly name: string;
  /** The full type, which may be one that a group defines. */
  readonly type: DataType;
  #values: Storage | (() => Storage);

  /**
   * Without a type, a string is `char`, several strings are `string`, a typed array has its own type, a bigint is
   * `int64` and a number is `float64`.
   * @param value - a provider may give a function, with the type, to decode the values on first use
   */
  constructor(name: string, value: AttributeValue | (() => Storage), type?: DataType) {
    if (typeof name !== 'string') throw invalidArgument('name', 'a string', name);
    this.name = name;
    this.type = type ?? typeOfValue(name, value);
    if (!isDType(dtypeOf(this.type))) throw invalidArgument(`the type of attribute "${name}"`, 'a netCDF type', type);
    this.#values = typeof value === 'function' ? value : toStorage(value, this.dtype);
  }

  /** The element type of `values`. */
  get dtype(): DType {
    return dtypeOf(this.type);
  }

  /** The values as they are stored: for `char`, the bytes, with any trailing NULs. */
  get values(): Storage {
    if (typeof this.#values === 'function') this.#values = this.#values();
    return this.#values;
  }

  /** How many values there are; for `char`, bytes. */
  get length(): number {
    return this.values.length;
  }

  /** Whether the type is `char` or `string`. */
  get isString(): boolean {
    return this.type === 'char' || this.type === 'string';
  }

  /** The text of a `char` attribute without trailing NULs, or the first of a `string` one; else `undefined`. */
  get text(): string | undefined {
    if (this.type === 'string') return (this.values[0] as string | undefined) ?? '';
    if (this.type !== 'char') return undefined;
    const bytes = this.values as Uint8Array;
    return decodeText(bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0) + 1));
  }

  /** The first value as a number, reading text if it spells one; else `undefined`. */
  get number(): number | undefined {
    if (isNumeric(this.dtype)) return this.length > 0 ? Number(this.values[0]) : undefined;
    return parseNumber(this.text ?? '');
  }

  /** The handiest form: the text of `char`, the one value if there is one, and otherwise `values`. */
  get value(): Value {
    if (this.type === 'char') return this.text;
    return this.length === 1 ? this.values[0] : this.values;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return { name: this.name, dtype: this.dtype, value: this.value };
  }
}

/** The text of the attribute of a name in a list, if there is one and it holds text. */
export function textAmong(attributes: readonly Attribute[], name: string): string | undefined {
  return attributes.find((attribute) => attribute.name === name)?.text;
}

/** A number as people and Fortran write it, with CDL's type suffix allowed; `undefined` for any other text. */
export function parseNumber(text: string): number | undefined {
  const trimmed = text.trim();
  if (/^[-+]?nanf?$/i.test(trimmed)) return Number.NaN;
  if (/^[-+]?inf(inity)?f?$/i.test(trimmed)) return (trimmed[0] === '-' ? -1 : 1) * Number.POSITIVE_INFINITY;
  const match = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+))(?:[ed]([-+]?\d+))?[fdsbl]?$/i.exec(trimmed);
  return match ? Number(`${match[1]}e${match[2] ?? 0}`) : undefined;
}

function typeOfValue(name: string, value: unknown): AtomicType {
  if (typeof value === 'string') return 'char';
  if (isTypedStorage(value)) return typedDType(value);
  const dtype = dtypeOfValue(Array.isArray(value) ? (value[0] ?? 0) : (value as Value));
  if (dtype === 'string' || isNumeric(dtype)) return dtype;
  throw invalidArgument(`attribute "${name}"`, 'text, a number, a bigint or an array of them', value);
}

function toStorage(value: AttributeValue, dtype: DType): Storage {
  if (typeof value === 'string' && dtype === 'char') return encodeText(value);
  if (isTypedStorage(value) && dtypeWhenStored(dtype, value) === dtype) return value;
  const values = isTypedStorage(value) || Array.isArray(value) ? value : [value];
  return convertValues(values, dtype);
}
