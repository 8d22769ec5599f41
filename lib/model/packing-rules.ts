import { convertValues, FLOAT32_MAX, INTEGER_LIMITS } from '../array/convert.js';
import {
  elementSize,
  type IntegerDType,
  isFloat,
  isNumeric,
  type NumericDType,
  type TypedStorage,
  unsignedOf,
} from '../array/dtype.js';
import type { Unpacking } from '../array/transfer.js';
import { type Attribute, parseNumber } from './attribute.js';
import { DEFAULT_FILL } from './types.js';
import type { Variable } from './variable.js';

type Numeric = number | bigint;

/** What CF's attributes say about a variable's stored numbers. */
export interface PackingRules extends Unpacking {
  /** The stored type, once `_Unsigned` is applied. */
  readonly stored: NumericDType;
  /** The type of the physical values. */
  readonly dtype: NumericDType;
  readonly isScaled: boolean;
}

/** How the rules are read. */
export interface RuleOptions {
  /** Whether the type's default fill is missing where there is no `_FillValue`. */
  readonly defaultFill: boolean;
  /** Is told of each attribute that has to be ignored. */
  readonly warn: (message: string) => void;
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
    const dtype = this.#resultType(isScaled);
    return {
      stored,
      dtype,
      isScaled,
      unsigned: stored !== this.declared,
      scale,
      offset,
      missing: convertValues(
        [...new Set([...this.#fill(), ...this.#exactValues('missing_value')])],
        stored,
      ) as TypedStorage,
      validRange: convertValues(this.#validRange(scale, offset, dtype), stored) as TypedStorage,
    };
  }

  #factor(name: string): Attribute | undefined {
    const attribute = this.variable.findAttribute(name);
    if (!attribute) return undefined;
    const isUsable = isNumeric(attribute.dtype) && attribute.length === 1 && Number.isFinite(attribute.number);
    return isUsable ? attribute : this.#ignore(attribute, 'it is not one finite number');
  }

  /** The type of the attributes, but never less than that of the data. Integer factors could overflow any integer. */
  #resultType(isScaled: boolean): NumericDType {
    const types = [this.#scale?.dtype, this.#offset?.dtype];
    if (types.includes('float64') || this.#stored === 'float64') return 'float64';
    if (types.includes('float32') || this.#stored === 'float32') return 'float32';
    return isScaled ? 'float64' : this.#stored;
  }

  /** Bytes have no default fill, and with `_Unsigned` it would lie in the middle of the real values. */
  #fill(): Numeric[] {
    const stated = this.#exactValues('_FillValue');
    const hasDefault = this.options.defaultFill && elementSize(this.declared) > 1 && this.#stored === this.declared;
    return stated.length === 0 && hasDefault ? [DEFAULT_FILL[this.declared]] : stated;
  }

  #exactValues(name: string): Numeric[] {
    const attribute = this.variable.findAttribute(name);
    return (this.#numbers(attribute) ?? []).flatMap((value) => {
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

  #validRange(scale: number, offset: number, dtype: NumericDType): [Numeric, Numeric] {
    const range = this.#bounds('valid_range', 2);
    const min = range ?? this.#bounds('valid_min', 1);
    const max = range ?? this.#bounds('valid_max', 1);
    const limits: [Numeric, Numeric] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
    const ends = [min?.values[0], max?.values.at(-1)];
    if (ends[0] !== undefined && ends[1] !== undefined && ends[0] > ends[1] && min?.isPhysical === max?.isPhysical)
      ends.reverse();
    [min, max].forEach((bound, side) => {
      const end = ends[side];
      if (!bound || end === undefined) return;
      // A negative scale turns the lowest physical value into the highest stored one.
      const storedSide = bound.isPhysical && scale < 0 ? 1 - side : side;
      limits[storedSide] = bound.isPhysical ? this.#toStoredUnits(Number(end), scale, offset, dtype) : end;
    });
    return this.#clamp(limits);
  }

  #bounds(name: string, count: number): { values: Numeric[]; isPhysical: boolean } | undefined {
    const attribute = this.variable.findAttribute(name);
    const values = this.#numbers(attribute);
    if (!attribute || !values) return undefined;
    if (values.length !== count || values.some((value) => Number.isNaN(value))) {
      return this.#ignore(attribute, `it is not ${count === 1 ? 'one number' : 'two numbers'}`);
    }
    // As netCDF-Java has it: a bound is in physical units if it has the type of the factors, and the data does not.
    const factors = [this.#scale?.dtype, this.#offset?.dtype];
    const factorType = factors.includes('float64') ? 'float64' : factors.includes('float32') ? 'float32' : undefined;
    const outranksData = this.#stored !== 'float64' && this.#stored !== factorType;
    return { values, isPhysical: attribute.dtype === factorType && outranksData };
  }

  /** The stored value that unpacks to a bound, give or take the rounding of the factors, counts as inside it. */
  #toStoredUnits(bound: number, scale: number, offset: number, dtype: NumericDType): number {
    const exact = (bound - offset) / (scale || 1);
    const slack = (Math.abs(bound) + Math.abs(offset)) * (dtype === 'float32' ? 2 ** -22 : 2 ** -50);
    const nearest = Math.round(exact);
    return !isFloat(this.#stored) && Math.abs(nearest * scale + offset - bound) <= slack ? nearest : exact;
  }

  /** Brings bounds inside the stored type, never wrapping. A range that leaves nothing valid ends up reversed. */
  #clamp([low, high]: [Numeric, Numeric]): [Numeric, Numeric] {
    const stored = this.#stored;
    if (isFloat(stored)) {
      const fit = (bound: number) => (stored === 'float32' ? Math.fround(bound) : bound);
      return [fit(Number(low)), fit(Number(high))];
    }
    const [min, max] = INTEGER_LIMITS[stored];
    const first = typeof low === 'number' ? Math.ceil(low) : low;
    const last = typeof high === 'number' ? Math.floor(high) : high;
    if (first > max || last < min) return [max, min];
    const inside = (bound: Numeric) => bound >= min && bound <= max;
    return [inside(first) ? first : min, inside(last) ? last : max];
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
