// From the JSON of a fill value to the element that it stands for.
import { convertValues } from '../../array/convert.js';
import { isFloat, type TypedStorage, type Value } from '../../array/dtype.js';
import { swapBytes } from '../../array/element.js';
import { allocate, bytesOf } from '../../array/storage.js';
import { encodeText } from '../../array/text.js';
import { NetcdfError } from '../../errors.js';
import type { FixedType, NumberType, StructType, VariableType } from './data-type.js';
import { halfBits } from './half.js';
import { isObject, type Json, numberOf } from './json.js';
import { malformed } from './metadata.js';
import { NOT_A_TIME } from './times.js';

/** A number, or one of the words by which JSON has those that are not finite. NCZarr writes some as text. */
export function looseNumber(json: Json | undefined): number | bigint | undefined {
  if (typeof json === 'boolean') return Number(json);
  if (typeof json !== 'string') return numberOf(json);
  if (/^-?nanf?$/i.test(json)) return Number.NaN;
  if (/^[-+]?inf(inity)?f?$/i.test(json)) return (json[0] === '-' ? -1 : 1) * Number.POSITIVE_INFINITY;
  if (/^-?\d{1,20}$/.test(json)) return BigInt(json);
  return /^-?\d+(\.\d*)?(e[-+]?\d+)?$/i.test(json) ? Number(json) : undefined;
}

/** The bytes of base64 text; `undefined` for any other value. */
export function base64Bytes(json: Json | undefined): Buffer | undefined {
  const isBase64 = typeof json === 'string' && json.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(json);
  return isBase64 ? Buffer.from(json, 'base64') : undefined;
}

/** One element as it is stored. Where there is no fill value it is zeros, or "not a time". */
export function fillBytes(type: FixedType, json: Json | undefined): Uint8Array {
  const element = new Uint8Array(type.size);
  if ((json ?? null) === null && !('unit' in type)) return element;
  const bytes = encode(type, json ?? 'NaT');
  if (!bytes || bytes.length > type.size) throw malformed('fill_value', 'a value of its data type', json);
  element.set(bytes);
  return element;
}

/** The value that stands for an element of variable length. zarr-python 2 writes 0 for "none". */
export function variableFill(type: VariableType, json: Json | undefined): Value {
  if (type.kind !== 'list') return typeof json === 'string' ? json : '';
  const bytes = type.item.dtype === 'uint8' ? rawBytes(json) : undefined;
  return bytes ? new Uint8Array(bytes) : allocate(type.item.dtype, 0);
}

function encode(type: FixedType, json: Json): Uint8Array | undefined {
  if ('dtype' in type) return numberBytes(type, json);
  if ('unit' in type)
    return numberBytes({ ...type, kind: 'number', dtype: 'int64' }, json === 'NaT' ? NOT_A_TIME : json);
  if (json === 0) return new Uint8Array(0);
  if ('fields' in type) return structBytes(type, json);
  if (type.kind === 'raw') return rawBytes(json);
  if (typeof json !== 'string') return undefined;
  // libnetcdf writes the text itself, where the specification asks for base64.
  if (type.kind === 'text') return base64Bytes(json) ?? encodeText(json);
  return inOrder(bytesOf(Uint32Array.from(json, (character) => character.codePointAt(0) ?? 0)), 4, type.bigEndian);
}

function rawBytes(json: Json | undefined): Uint8Array | undefined {
  const isByte = (item: Json) => typeof item === 'number' && item === (item & 0xff);
  return Array.isArray(json) && json.every(isByte) ? Uint8Array.from(json as number[]) : base64Bytes(json);
}

function numberBytes({ dtype, size, bigEndian }: NumberType, json: Json): Uint8Array | undefined {
  if (typeof json === 'string' && isFloat(dtype) && new RegExp(`^0x[\\da-f]{${2 * size}}$`, 'i').test(json)) {
    return inOrder(Buffer.from(json.slice(2), 'hex'), size, !bigEndian);
  }
  const value = looseNumber(json);
  if (value === undefined) return undefined;
  if (isFloat(dtype)) {
    const number = Number(value);
    const stored =
      size === 2 ? Uint16Array.of(halfBits(number)) : (size === 4 ? Float32Array : Float64Array).of(number);
    return inOrder(bytesOf(stored), size, bigEndian);
  }
  if (!Number.isInteger(Number(value))) return undefined;
  try {
    return inOrder(bytesOf(convertValues([value], dtype) as TypedStorage), size, bigEndian);
  } catch (error) {
    if (error instanceof NetcdfError) return undefined;
    throw error;
  }
}

function structBytes({ kind, fields, size }: StructType, json: Json): Uint8Array | undefined {
  if (kind === 'struct' && !isObject(json)) return base64Bytes(json);
  const bytes = new Uint8Array(size);
  const parts = Array.isArray(json) ? json : [json, 0];
  for (const [n, { name, type, offset }] of fields.entries()) {
    bytes.set(fillBytes(type, isObject(json) ? json[name] : parts[n]), offset);
  }
  return bytes;
}

function inOrder(bytes: Uint8Array, width: number, isSwapped: boolean): Uint8Array {
  if (isSwapped) swapBytes(bytes, width);
  return bytes;
}
