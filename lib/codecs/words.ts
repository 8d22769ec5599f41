import { NetcdfError } from '../errors.js';

/** The codecs whose first two parameters are the types of their decoded and their encoded numbers. */
const CONVERTING = ['astype', 'delta', 'fixedscaleoffset', 'quantize', 'cast_value'];
const scratch = new DataView(new ArrayBuffer(8));

/** A type of number, as NumPy names it: `<f4` is a little-endian float of four bytes. */
export interface NumberType {
  readonly kind: 'i' | 'u' | 'f';
  readonly width: number;
  readonly bigEndian: boolean;
}

/** Reads NumPy's name of a type. Dates and durations count as the integers that they are stored as. */
export function numberTypeOf(name: unknown): NumberType {
  const [, order, kind, width] = /^([<>|=]?)([iufbMm])([1248])(?:\[\w+\])?$/.exec(spelledShort(String(name))) ?? [];
  if (!kind || (kind === 'f' && width === '1')) {
    throw new NetcdfError('UNSUPPORTED', `it works on integers and floats, but the type is ${JSON.stringify(name)}`);
  }
  const plainKind = kind === 'f' ? 'f' : kind === 'u' || kind === 'b' ? 'u' : 'i';
  return { kind: plainKind, width: Number(width), bigEndian: order === '>' };
}

/** `float32` is `f4`. */
function spelledShort(name: string): string {
  return name.replace(/^(int|uint|float)(8|16|32|64)$/, (_, kind: string, bits: string) => kind[0] + Number(bits) / 8);
}

/** NumPy's name of a type. */
export function nameOfType({ kind, width, bigEndian }: NumberType): string {
  return `${width === 1 ? '|' : bigEndian ? '>' : '<'}${kind}${width}`;
}

/** A type as the parameter of a native codec. native/core/codecs/numbers.h reads it. */
export function wordOfType({ kind, width, bigEndian }: NumberType): number {
  return width | ('iuf'.indexOf(kind) << 8) | (Number(bigEndian) << 16);
}

/** A double as two parameters of a native codec, the low half first. */
export function wordsOfDouble(value: number): [number, number] {
  scratch.setFloat64(0, value, true);
  return [scratch.getUint32(0, true), scratch.getUint32(4, true)];
}

/** An integer of 64 bits, signed or not, as two parameters, the low half first. */
export function wordsOfInteger(value: bigint): [number, number] {
  return [Number(BigInt.asUintN(32, value)), Number(BigInt.asUintN(32, value >> 32n))];
}

/** How many times as long a native codec makes its data by storing wider numbers; 1 if it does not. */
export function wideningOf(name: string, [decoded, encoded]: readonly number[]): number {
  const ratio = CONVERTING.includes(name) ? (encoded & 0xff) / (decoded & 0xff) : 1;
  return ratio > 1 && ratio <= 8 ? ratio : 1;
}
