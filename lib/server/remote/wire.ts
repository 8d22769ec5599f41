import { elementSize, isDType, isNumeric, type TypedStorage } from '../../array/dtype.js';
import { swapBytes } from '../../array/element.js';
import { HOST_IS_BIG_ENDIAN } from '../../array/gather.js';
import { allocate, bytesOf, isTypedStorage, typedDType } from '../../array/storage.js';
import { describeValue, NetcdfError } from '../../errors.js';

/** No form of a web page can send this type, so none can make a browser call the server. */
export const MEDIA_TYPE = 'application/vnd.netcdf-native.accessor';
/** The most that a request's body may have. */
export const MAX_CALL_BYTES = 2 ** 24;
/** How many bytes of values travel in one call or one answer. */
export const PART_BYTES = 2 ** 22;

const MAX_DEPTH = 64;

/**
 * A value as it travels over HTTP: the length of a JSON text in four bytes, that text, and then the contents of each
 * typed array, little-endian. In the text, what JSON has no form for is a list that starts with a tag.
 */
export function encode(value: unknown): Uint8Array[] {
  const arrays: Uint8Array[] = [];
  const text = Buffer.from(JSON.stringify(tagged(value, arrays, 0)));
  const length = Buffer.alloc(4);
  length.writeUInt32LE(text.length);
  return [length, text, ...arrays];
}

function tagged(value: unknown, arrays: Uint8Array[], depth: number): unknown {
  if (depth > MAX_DEPTH) throw tooDeep();
  const inner = (item: unknown) => tagged(item, arrays, depth + 1);
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (value === undefined) return ['undefined'];
  if (typeof value === 'bigint') return ['bigint', `${value}`];
  if (typeof value === 'number')
    return Object.is(value, -0) ? ['number', '-0'] : Number.isFinite(value) ? value : ['number', `${value}`];
  if (Array.isArray(value)) return ['array', Array.from(value, inner)];
  if (isTypedStorage(value)) {
    arrays.push(HOST_IS_BIG_ENDIAN ? swapped(value.slice()) : bytesOf(value));
    return [typedDType(value), value.length];
  }
  if (typeof value === 'object' && [null, Object.prototype].includes(Object.getPrototypeOf(value))) {
    return ['object', Object.entries(value).map(([key, item]) => [key, inner(item)])];
  }
  throw new NetcdfError('TYPE_MISMATCH', `${describeValue(value)} cannot be sent to another machine`);
}

/** The value of a message, which may come from anyone. */
export function decode(message: Buffer): unknown {
  try {
    const end = 4 + message.readUInt32LE(0);
    const rest = { bytes: message.subarray(end) };
    return untagged(JSON.parse(message.toString('utf8', 4, end)), rest, 0);
  } catch (error) {
    throw error instanceof NetcdfError ? error : malformed();
  }
}

function untagged(json: unknown, rest: { bytes: Uint8Array }, depth: number): unknown {
  if (depth > MAX_DEPTH) throw tooDeep();
  if (json === null || typeof json !== 'object') return json;
  const [tag, content] = json as [string, never];
  const inner = (item: unknown) => untagged(item, rest, depth + 1);
  if (tag === 'undefined') return undefined;
  if (tag === 'number') return Number(content);
  if (tag === 'bigint' && /^-?\d{1,100}$/.test(content)) return BigInt(content);
  if (tag === 'array') return (content as unknown[]).map(inner);
  if (tag === 'object')
    return Object.fromEntries((content as [string, unknown][]).map(([key, it]) => [key, inner(it)]));
  if (!isDType(tag) || !isNumeric(tag) || !Number.isInteger(content)) throw malformed();
  const length = content * elementSize(tag);
  if (length < 0 || length > rest.bytes.length) throw malformed();
  const storage = allocate(tag, content);
  bytesOf(storage).set(rest.bytes.subarray(0, length));
  rest.bytes = rest.bytes.subarray(length);
  if (HOST_IS_BIG_ENDIAN) swapped(storage);
  return storage;
}

function swapped(storage: TypedStorage): Uint8Array {
  swapBytes(bytesOf(storage), storage.BYTES_PER_ELEMENT);
  return bytesOf(storage);
}

function malformed(): NetcdfError {
  return new NetcdfError('CORRUPT', 'this is not a message of a remote accessor');
}

function tooDeep(): NetcdfError {
  return new NetcdfError('TOO_LARGE', `a value nests more than ${MAX_DEPTH} deep`);
}
