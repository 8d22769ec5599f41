// The values of attributes as JSON, exactly: with their types, their NaNs and all their 64 bits.
import { isDType, isTyped, type Storage, storageClass, type TypedDType, type Value } from '../../array/dtype.js';
import { swapBytes } from '../../array/element.js';
import { HOST_IS_BIG_ENDIAN } from '../../array/gather.js';
import { bytesOf, isTypedStorage, typedDType } from '../../array/storage.js';
import { NetcdfError } from '../../errors.js';
import { asList, asObject, asText, malformed } from '../../formats/references/json-checks.js';

const MAX_DEPTH = 64;

/** A value of any type of netCDF, or the storage of several. */
export function jsonOfValue(value: Value | Storage): unknown {
  if (typeof value === 'string' || value === undefined) return value ?? null;
  if (typeof value === 'bigint') return { bigint: `${value}` };
  if (typeof value !== 'object') return { number: Object.is(value, -0) ? '-0' : `${Number(value)}` };
  if (Array.isArray(value)) return value.map(jsonOfValue);
  if (!isTypedStorage(value)) return { fields: Object.entries(value).map(([name, each]) => [name, jsonOfValue(each)]) };
  const bytes = Buffer.from(bytesOf(value));
  if (HOST_IS_BIG_ENDIAN) swapBytes(bytes, value.BYTES_PER_ELEMENT);
  return { dtype: typedDType(value), base64: bytes.toString('base64') };
}

/** The reverse of `jsonOfValue`. */
export function valueOfJson(json: unknown, depth = 0): Value {
  if (typeof json === 'string' || json === null) return json ?? undefined;
  if (depth > MAX_DEPTH) throw new NetcdfError('TOO_LARGE', `a value may nest at most ${MAX_DEPTH} deep`);
  if (Array.isArray(json)) return json.map((each) => valueOfJson(each, depth + 1));
  const { bigint, number, fields, dtype, base64 } = asObject(json, 'a value');
  if (typeof bigint === 'string' && /^-?\d{1,20}$/.test(bigint)) return BigInt(bigint);
  if (typeof number === 'string') return Number(number);
  if (fields === undefined) return typedOf(asTypedDType(dtype), Buffer.from(asText(base64, 'a value'), 'base64'));
  const entries = asList(fields, 'the fields of a value').map((field) => asList(field, 'a field'));
  return Object.fromEntries(entries.map(([name, each]) => [asText(name, 'a name'), valueOfJson(each, depth + 1)]));
}

/** A numeric type, or `char`. */
export function asTypedDType(json: unknown): TypedDType {
  if (isDType(json) && isTyped(json)) return json;
  throw malformed('a type', 'numeric or char', json);
}

function typedOf(dtype: TypedDType, bytes: Uint8Array): Storage {
  const Typed = storageClass(dtype);
  const values = new Typed(Math.floor(bytes.length / Typed.BYTES_PER_ELEMENT));
  if (values.byteLength !== bytes.length)
    throw malformed('the length of a value', `that of whole ${dtype}s`, bytes.length);
  bytesOf(values).set(bytes);
  if (HOST_IS_BIG_ENDIAN) swapBytes(bytesOf(values), Typed.BYTES_PER_ELEMENT);
  return values;
}
