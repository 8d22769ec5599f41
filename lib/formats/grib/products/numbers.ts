import type { ByteCursor } from '../../../io/byte-cursor.js';

/** GRIB's integers have a sign bit and a magnitude. */
export function signed(cursor: ByteCursor, size: number): number {
  const stored = cursor.unsigned(size);
  const sign = 2 ** (8 * size - 1);
  return stored >= sign ? sign - stored : stored;
}

/** An integer divided by a power of ten, as the double that is nearest to the decimal number. */
export function decimal(integer: number, factor: number): number {
  return factor === 0 ? integer : Number(`${integer}e${-factor}`);
}

/** A scale factor in one byte and a scaled value in four. Both results are NaN if the value is missing. */
export function scaled(cursor: ByteCursor): { value: number; integer: number } {
  const factor = signed(cursor, 1);
  const integer = signed(cursor, 4);
  if (integer === 1 - 2 ** 31) return { value: Number.NaN, integer: Number.NaN };
  return { value: decimal(integer, factor === -127 ? 0 : factor), integer };
}

/** A floating-point number of edition 1, in IBM's format. */
export function ibmFloat(cursor: ByteCursor): number {
  const head = cursor.uint8();
  return (head & 0x80 ? -1 : 1) * cursor.unsigned(3) * 16 ** ((head & 0x7f) - 70);
}

/** A number as part of a name: 0.5 is `0p5`, and -2 is `m2`. */
export function numberLabel(value: number): string {
  return `${Number(value.toPrecision(10))}`.replace('.', 'p').replaceAll('-', 'm').replace('+', '');
}

/** A short word that stands for some bytes, and is the same in every file. */
export function bytesLabel(bytes: Uint8Array): string {
  let hash = 0x811c9dc5;
  for (const byte of bytes) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
