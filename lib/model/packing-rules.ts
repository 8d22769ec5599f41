import { convertValues, FLOAT32_MAX, INTEGER_LIMITS } from '../array/convert.js';
import {
  type DType,
  elementSize,
  type IntegerDType,
  isFloat,
  isNumeric,
  type NumericDType,
  type TypedStorage,
  unsignedOf,
} from '../array/dtype.js';
import { shortestFloat32 } from '../array/number-text.js';
import type { UnpackingRules } from '../stores/unpacking-store.js';
import { type Attribute, parseNumber } from './attribute.js';
import { DEFAULT_FILL } from './types.js';
import { type Bound, type Packed, storedRange } from './valid-range.js';
import type { Variable } from './variable.js';

type Numeric = number | bigint;

const XARRAY_TIME = /^(days|hours|minutes|(milli|micro|nano)?seconds)( since |$)/;

/** What CF's attributes say about a variable's stored numbers. */
export interface PackingRules extends UnpackingRules {
  /** The stored type, once `_Unsigned` is applied. */
  readonly stored: NumericDType;
}

/** How the rules are read. */
export interface RuleOptions {
  /** Whether the type's default fill is missing where there is no `_FillValue`. */
  readonly defaultFill: boolean;
  /** Is told of each attribute that has to be ignored. */
  readonly warn: (message: string) => void;
  /** The physical values of a variable that count as valid whatever its range says. */
  readonly alwaysValid?: (variable: Variable) => readonly [number, number] | undefined;
}

/** The rules of a numeric variable; any other has none. */
export function packingRulesOf(variable: Variable, options: RuleOptions): PackingRules | undefined {
  const { type } = variable;
  return typeof type === 'string' && isNumeric(type) ? new RuleReader(variable, type, options).read() : undefined;
}

class RuleReader {
  readonly #stored: NumericDType;
  readonly #scale: Attribute | undefined;
  readonly #offset: Attribute | undefined;

  constructor(
    private readonly variable: Variable,
    private readonly declared: NumericDType,
    private readonly options: RuleOptions,
  ) {
    const isUnsigned = variable.findAttribute('_Unsigned')?.text?.trim().toLowerCase() === 'true';
    this.#stored = isUnsigned ? unsignedOf(declared) : declared;
    this.#scale = this.#factor('scale_factor');
    this.#offset = this.#factor('add_offset');
  }

  read(): PackingRules {
    const stored = this.#stored;
    const scale = this.#scale?.number ?? 1;
    const offset = this.#offset?.number ?? 0;
    const isScaled = scale !== 1 || offset !== 0;
    const factorTypes = [this.#scale, this.#offset].flatMap((factor) => factor?.dtype ?? []);
    const dtype = this.#resultType(factorTypes, scale, offset);
    const validRange = this.#validRange({ stored, scale, offset, factorTypes });
    const fill = [...this.#fill(isScaled ? validRange : undefined), ...this.#notATime()];
    return {
      stored,
      dtype,
      isScaled,
      unsigned: stored !== this.declared,
      scale,
      offset,
      missing: convertValues([...new Set([...fill, ...this.#exactValues('missing_value')])], stored) as TypedStorage,
      validRange: convertValues(validRange, stored) as TypedStorage,
    };
  }

  #factor(name: string): Attribute | undefined {
    const attribute = this.variable.findAttribute(name);
    if (!attribute) return undefined;
    const isUsable = (attribute.type === 'char' || attribute.length === 1) && Number.isFinite(attribute.number);
    return isUsable ? attribute : this.#ignore(attribute, 'it is not one finite number');
  }

  /** The type of the attributes, or double where that would lose stored digits. Integer factors could overflow any integer. */
  #resultType(factorTypes: readonly DType[], scale: number, offset: number): NumericDType {
    const stored = this.#stored;
    if (factorTypes.includes('float64') || stored === 'float64') return 'float64';
    if (stored === 'float32') return 'float32';
    if (!factorTypes.includes('float32')) return scale !== 1 || offset !== 0 ? 'float64' : stored;
    const largest = Math.abs(offset) + Math.abs(scale) * 2 ** (8 * elementSize(stored));
    const tellsStepsApart = scale === 0 || largest * 2 ** -23 <= Math.abs(scale);
    return tellsStepsApart ? 'float32' : 'float64';
  }

  /** Bytes have no default fill, and with `_Unsigned` it would lie in the middle of the real values. */
  #fill(packedRange: readonly Numeric[] | undefined): Numeric[] {
    const stated = this.#exactValues('_FillValue');
    const mayHaveDefault = this.options.defaultFill && this.variable.hasDefaultFill;
    const hasDefault = mayHaveDefault && elementSize(this.declared) > 1 && this.#stored === this.declared;
    if (stated.length > 0 || !hasDefault) return stated;
    const fill = DEFAULT_FILL[this.declared];
    return packedRange && this.#statesValid(fill, packedRange) ? [] : [fill];
  }

  /** xarray stores NumPy's "not a time" as the least int64, and writes no `_FillValue` for it. */
  #notATime(): Numeric[] {
    const units = this.#stored === 'int64' ? this.variable.findAttribute('units')?.text : undefined;
    return units && XARRAY_TIME.test(units) ? [INTEGER_LIMITS.int64[0]] : [];
  }

  /** Packed integers may use the whole of their type, and say so by a range that reaches over the default fill. */
  #statesValid(fill: Numeric, [low, high]: readonly Numeric[]): boolean {
    const bounds = ['valid_range', fill < 0 ? 'valid_min' : 'valid_max'];
    const isBounded = bounds.some((name) => this.variable.findAttribute(name));
    return isBounded && !isFloat(this.#stored) && fill >= low && fill <= high;
  }

  #exactValues(name: string): Numeric[] {
    const attribute = this.variable.findAttribute(name);
    return (this.#numbers(attribute) ?? []).flatMap((value) => {
      // Doubles that are marked by 1e20f hold either that or 1e20.
      if (attribute?.dtype === 'float32' && this.#stored === 'float64') return [value, shortestFloat32(Number(value))];
      if (this.#canHold(value)) return [value];
      this.options.warn(`${name} ${value} is ignored: ${this.#stored} cannot hold it`);
      return [];
    });
  }

  #canHold(value: Numeric): boolean {
    const stored = this.#stored;
    if (isFloat(stored))
      return stored === 'float64' || !Number.isFinite(Number(value)) || Math.abs(Number(value)) <= FLOAT32_MAX;
    const [min, max] = INTEGER_LIMITS[stored];
    return value >= min && value <= max && (typeof value === 'bigint' || Number.isInteger(value));
  }

  /** An attribute's numbers, read from text if need be, and made unsigned like the data. */
  #numbers(attribute: Attribute | undefined): Numeric[] | undefined {
    if (!attribute || attribute.length === 0) return undefined;
    const words = attribute.isString ? wordsOf(attribute) : undefined;
    const values =
      words?.map(parseExactly) ?? (isNumeric(attribute.dtype) ? [...(attribute.values as TypedStorage)] : [undefined]);
    if (values.includes(undefined)) return this.#ignore(attribute, 'it is not a number');
    const wraps = this.#stored !== this.declared && !isFloat(attribute.dtype);
    return (values as Numeric[]).map((value) => (wraps ? asUnsigned(value, this.declared as IntegerDType) : value));
  }

  #validRange(packing: Packed): [Numeric, Numeric] {
    const range = this.#bounds('valid_range', 2);
    const low = range?.[0] ?? this.#bounds('valid_min', 1)?.[0];
    const high = range?.[1] ?? this.#bounds('valid_max', 1)?.[0];
    const { alwaysValid, warn } = this.options;
    return storedRange([low, high], packing, (low || high) && alwaysValid?.(this.variable), warn);
  }

  #bounds(name: string, count: number): Bound[] | undefined {
    const attribute = this.variable.findAttribute(name);
    const values = this.#numbers(attribute);
    if (!attribute || !values) return undefined;
    if (values.length !== count || values.some((value) => Number.isNaN(value))) {
      return this.#ignore(attribute, `it is not ${count === 1 ? 'one number' : 'two numbers'}`);
    }
    return values.map((value) => ({ value, dtype: attribute.dtype }));
  }

  #ignore(attribute: Attribute, reason: string): undefined {
    this.options.warn(`${attribute.name} is ignored: ${reason}`);
    return undefined;
  }
}

function wordsOf(attribute: Attribute): string[] {
  const text = attribute.type === 'string' ? attribute.values.join(' ') : (attribute.text ?? '');
  return text.split(/[\s,]+/).filter(Boolean);
}

function parseExactly(word: string): Numeric | undefined {
  return /^-?\d{16,20}$/.test(word) ? BigInt(word) : parseNumber(word);
}

/** A negative number that the signed type holds, as the unsigned type reads the same bits. */
export function asUnsigned(value: Numeric, signed: IntegerDType): Numeric {
  const isWhole = typeof value === 'bigint' || Number.isInteger(value);
  if (!(isWhole && value < 0 && value >= INTEGER_LIMITS[signed][0])) return value;
  const wrapped = BigInt.asUintN(elementSize(signed) * 8, BigInt(value));
  return signed === 'int64' ? wrapped : Number(wrapped);
}
