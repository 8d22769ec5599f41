import type { IntegerDType } from '../../array/dtype.js';
import type { FloatDatatype, FloatFields, IntegerDatatype } from './datatype.js';

/** Reads one stored number. */
export type NumberReader = (view: DataView, at: number) => number | bigint;

/** The widths of the exponent in IEEE 754's formats, by their size. */
const IEEE_EXPONENT_BITS: Readonly<Record<number, number>> = { 2: 5, 4: 8, 8: 11 };

/** Half precision is common in bulk, and has few enough values to remember. A zero is merely worked out again. */
let halves: Float32Array | undefined;

/** Whether the fields are those of IEEE 754's half, single or double precision. */
export function isIeee(size: number, fields: FloatFields): boolean {
  const { signAt, exponentAt, exponentBits, exponentBias, mantissaAt, mantissaBits, impliedOne } = fields;
  const isPacked = mantissaAt === 0 && exponentAt === mantissaBits && signAt === exponentAt + exponentBits;
  const hasWidths = exponentBits === IEEE_EXPONENT_BITS[size] && signAt === 8 * size - 1;
  return isPacked && hasWidths && impliedOne && exponentBias === 2 ** (exponentBits - 1) - 1;
}

/** The narrowest type that holds an integer of this size. */
export function integerDType({ size, signed }: IntegerDatatype): IntegerDType {
  const bits = size <= 2 ? 8 * size : size <= 4 ? 32 : 64;
  return `${signed ? 'int' : 'uint'}${bits}` as IntegerDType;
}

/** `float32` for every format that it holds exactly, half precision among them. */
export function floatDType({ size, fields }: FloatDatatype): 'float32' | 'float64' {
  if (!fields) return size === 4 ? 'float32' : 'float64';
  const highestExponent = 2 ** fields.exponentBits - 2 - fields.exponentBias;
  return fields.mantissaBits <= 23 && fields.exponentBias <= 127 && highestExponent <= 127 ? 'float32' : 'float64';
}

/** Whether an integer fills 1, 2, 4 or 8 bytes, as a machine's own do. */
export function isPlainInteger({ size, precision }: IntegerDatatype): boolean {
  return precision === 8 * size && (size & (size - 1)) === 0;
}

function bitsAt(view: DataView, at: number, size: number, bigEndian: boolean): bigint {
  let bits = 0n;
  for (let i = 0; i < size; i++) bits = (bits << 8n) | BigInt(view.getUint8(at + (bigEndian ? i : size - 1 - i)));
  return bits;
}

/** Gives a `bigint` where `integerDType` has 64 bits. */
export function integerReader(type: IntegerDatatype): NumberReader {
  if (isPlainInteger(type)) return plainIntegerReader(integerDType(type), !type.bigEndian);
  const { size, bigEndian, signed, bitOffset, precision } = type;
  return (view, at) => {
    const bits = bitsAt(view, at, size, bigEndian) >> BigInt(bitOffset);
    const value = signed ? BigInt.asIntN(precision, bits) : BigInt.asUintN(precision, bits);
    return size > 4 ? value : Number(value);
  };
}

function plainIntegerReader(dtype: IntegerDType, little: boolean): NumberReader {
  const readers: Record<IntegerDType, NumberReader> = {
    int8: (view, at) => view.getInt8(at),
    uint8: (view, at) => view.getUint8(at),
    int16: (view, at) => view.getInt16(at, little),
    uint16: (view, at) => view.getUint16(at, little),
    int32: (view, at) => view.getInt32(at, little),
    uint32: (view, at) => view.getUint32(at, little),
    int64: (view, at) => view.getBigInt64(at, little),
    uint64: (view, at) => view.getBigUint64(at, little),
  };
  return readers[dtype];
}

/** Formats wider than double precision are rounded to it. */
export function floatReader({ size, bigEndian, fields }: FloatDatatype): NumberReader {
  const little = !bigEndian;
  if (!fields)
    return size === 4 ? (view, at) => view.getFloat32(at, little) : (view, at) => view.getFloat64(at, little);
  if (size !== 2 || !isIeee(size, fields)) return (view, at) => composeFloat(bitsAt(view, at, size, bigEndian), fields);
  halves ??= new Float32Array(2 ** 16);
  const known = halves;
  return (view, at) => {
    const bits = view.getUint16(at, little);
    if (known[bits] === 0 && bits !== 0) known[bits] = composeFloat(BigInt(bits), fields);
    return known[bits];
  };
}

function composeFloat(bits: bigint, fields: FloatFields): number {
  const { exponentBits, mantissaBits, impliedOne } = fields;
  const field = (at: number, width: number) => BigInt.asUintN(width, bits >> BigInt(at));
  const sign = field(fields.signAt, 1) ? -1 : 1;
  const exponent = Number(field(fields.exponentAt, exponentBits));
  const fractionBits = impliedOne ? mantissaBits : mantissaBits - 1;
  if (exponent === 2 ** exponentBits - 1) return field(fields.mantissaAt, fractionBits) ? Number.NaN : sign * Infinity;
  const leadingOne = impliedOne && exponent > 0 ? 1n << BigInt(mantissaBits) : 0n;
  const significand = Number(leadingOne | field(fields.mantissaAt, mantissaBits)) / 2 ** fractionBits;
  return significand === 0 ? sign * 0 : sign * significand * 2 ** (Math.max(exponent, 1) - fields.exponentBias);
}
