import { NetcdfError } from '../errors.js';
import { type Configuration, choiceIn, integerIn, invalidSetting, numberIn } from './configuration.js';
import { type NumberType, numberTypeOf, wordOfType, wordsOfDouble, wordsOfInteger } from './words.js';

/** native/core/codecs/cast_value.cc has both lists in the same order. */
const ROUNDINGS = ['nearest-even', 'towards-zero', 'towards-positive', 'towards-negative', 'nearest-away'];
const OUT_OF_RANGE = ['error', 'clamp', 'wrap'];
const MAX_MAPPED_VALUES = 256;
const MANTISSA_BITS: Readonly<Record<number, number>> = { 2: 10, 4: 23, 8: 52 };

/** The parameters of a native codec, and the type that it stores. */
interface Built {
  readonly parameters: readonly number[];
  readonly encoded: NumberType;
}

type Builder = (given: Configuration, dtype: string, fill: number | undefined) => Built;

/** The codecs of Zarr that turn numbers into other numbers. Each has a native codec of the same name. */
export const NUMERIC_CODECS = new Map<string, Builder>([
  ['astype', astype],
  ['delta', (given, dtype) => converting(...typesIn(given, dtype))],
  ['fixedscaleoffset', fixedScaleOffset],
  ['quantize', quantize],
  ['bitround', bitRound],
  ['scale_offset', scaleOffset],
  ['cast_value', castValue],
]);

function converting(decoded: NumberType, encoded: NumberType, ...others: number[]): Built {
  return { parameters: [wordOfType(decoded), wordOfType(encoded), ...others], encoded };
}

function typesIn(given: Configuration, dtype: string): [decoded: NumberType, encoded: NumberType] {
  const decoded = given.dtype ?? dtype;
  return [numberTypeOf(decoded), numberTypeOf(given.astype ?? decoded)];
}

function fillWords(fill: number | undefined): number[] {
  return fill === undefined ? [] : wordsOfDouble(fill);
}

function astype(given: Configuration, dtype: string, fill: number | undefined): Built {
  return converting(numberTypeOf(given.decode_dtype ?? dtype), numberTypeOf(given.encode_dtype), ...fillWords(fill));
}

function fixedScaleOffset(given: Configuration, dtype: string, fill: number | undefined): Built {
  const [scale, offset] = [numberIn(given, 'scale'), numberIn(given, 'offset')];
  if (scale === 0) throw invalidSetting('scale', 'other than 0', scale);
  return converting(...typesIn(given, dtype), ...wordsOfDouble(scale), ...wordsOfDouble(offset), ...fillWords(fill));
}

/** Values are rounded to the largest power of two that is no more than one unit of the last digit. */
function quantize(given: Configuration, dtype: string): Built {
  const [decoded, encoded] = typesIn(given, dtype);
  const scale = 2 ** Math.ceil(integerIn(given, 'digits') * Math.log2(10));
  return converting(requireFloat(decoded), requireFloat(encoded), ...wordsOfDouble(scale));
}

/** Decoding does nothing, so a type that is no float fails only a write. */
function bitRound(given: Configuration, dtype: string): Built {
  const type = numberTypeOf(dtype);
  const dropped = Math.max((MANTISSA_BITS[type.width] ?? 0) - integerIn(given, 'keepbits'), 0);
  return { parameters: [wordOfType(type), dropped], encoded: type };
}

function scaleOffset(given: Configuration, dtype: string): Built {
  const type = numberTypeOf(dtype);
  const scalars = [scalarOf(type, 'scale', given.scale ?? 1), scalarOf(type, 'offset', given.offset ?? 0)];
  if (Number(scalars[0]) === 0) throw invalidSetting('scale', 'other than 0', given.scale);
  const words = scalars.flatMap((value) => (typeof value === 'bigint' ? wordsOfInteger(value) : wordsOfDouble(value)));
  return { parameters: [wordOfType(type), ...words], encoded: type };
}

function castValue(given: Configuration, dtype: string): Built {
  const [decoded, encoded] = [numberTypeOf(dtype), numberTypeOf(given.data_type)];
  if ([decoded, encoded].some(({ kind, width }) => kind !== 'f' && width === 8)) {
    throw new NetcdfError('UNSUPPORTED', 'integers of 64 bits are not supported');
  }
  const { encode, decode } = Object(given.scalar_map);
  return converting(
    decoded,
    encoded,
    choiceIn(given, 'rounding', ROUNDINGS, 'nearest-even'),
    choiceIn(given, 'out_of_range', OUT_OF_RANGE, 'error'),
    ...mapWords(decode ?? [], encoded, decoded),
    ...mapWords(encode ?? [], decoded, encoded),
  );
}

/** The number of pairs, and then each pair. */
function mapWords(pairs: unknown, from: NumberType, to: NumberType): number[] {
  const isPair = (pair: unknown) => Array.isArray(pair) && pair.length === 2;
  if (!Array.isArray(pairs) || pairs.length > MAX_MAPPED_VALUES || !pairs.every(isPair)) {
    throw invalidSetting('scalar_map', `lists of at most ${MAX_MAPPED_VALUES} pairs`, pairs);
  }
  const words = (type: NumberType, value: unknown) => wordsOfDouble(Number(scalarOf(type, 'scalar_map', value)));
  return [pairs.length, ...pairs.flatMap(([key, result]) => [...words(from, key), ...words(to, result)])];
}

/** A value that is written as Zarr 3 writes fill values. An integer is a bigint. */
function scalarOf({ kind, width }: NumberType, name: string, value: unknown): number | bigint {
  if (kind === 'f') return floatOf(width, name, value);
  if (typeof value === 'bigint' || Number.isInteger(value)) {
    const integer = BigInt(value as number);
    if ((kind === 'i' ? BigInt.asIntN : BigInt.asUintN)(8 * width, integer) === integer) return integer;
  }
  throw invalidSetting(name, 'an integer that its type can hold', value);
}

function floatOf(width: number, name: string, value: unknown): number {
  if (typeof value === 'number' || typeof value === 'bigint' || /^(NaN|[+-]?Infinity)$/.test(String(value))) {
    return Number(value);
  }
  if (width < 4 || !new RegExp(`^0x[0-9a-f]{${2 * width}}$`, 'i').test(String(value))) {
    throw invalidSetting(name, 'a number', value);
  }
  const bytes = Buffer.from(String(value).slice(2), 'hex');
  return width === 4 ? bytes.readFloatBE() : bytes.readDoubleBE();
}

function requireFloat(type: NumberType): NumberType {
  if (type.kind === 'f') return type;
  throw new NetcdfError('CORRUPT', 'it works on floats only');
}
