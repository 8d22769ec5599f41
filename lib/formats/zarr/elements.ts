// Elements of a fixed size that the addon cannot read, and the netCDF types that all elements are read as.
import type { Value } from '../../array/dtype.js';
import { type Encoding, readElement } from '../../array/element.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { allocate } from '../../array/storage.js';
import { NetcdfError } from '../../errors.js';
import { decodeString } from '../../io/field-text.js';
import { type AtomicType, type DataType, dtypeOf, type UserType } from '../../model/types.js';
import type { Field, FixedType, StructType, ZarrType } from './data-type.js';
import { halfValue } from './half.js';
import { timeConverter } from './times.js';

/** Decodes the element that starts at `at`. `bytes` and `view` show the same memory. */
export type ElementReader = (bytes: Buffer, view: DataView, at: number) => Value;

const MAX_CODE_POINT = 0x10ffff;
const CODES_AT_ONCE = 2 ** 12;

/**
 * The netCDF type of an array's values.
 * @param stem - what a user type is named after
 * @param define - is given each user type, inner ones first, and returns the one to use
 */
export function netcdfType(type: ZarrType, stem: string, define = (defined: UserType) => defined): DataType {
  const name = `${stem}_t`;
  if (type.kind === 'raw') return define({ kind: 'opaque', name, size: type.size });
  if (type.kind === 'list') return define({ kind: 'vlen', name, base: type.item.dtype });
  if (!('fields' in type)) return atomicType(type);
  const members = type.fields.map((field) => ({
    name: field.name,
    type: netcdfType(field.type, `${stem}_${field.name}`, define),
    shape: field.shape,
  }));
  return define({ kind: 'compound', name: type.kind === 'complex' ? `complex${8 * type.size}` : name, members });
}

function atomicType(type: ZarrType): AtomicType {
  if ('dtype' in type) return type.dtype;
  if ('unit' in type) return 'int64';
  return type.kind === 'text' && type.size === 1 ? 'char' : 'string';
}

/** How the addon reads the stored elements of a type, if it can. */
export function encodingOf(type: FixedType): Encoding | undefined {
  const { bigEndian } = type;
  if ('dtype' in type) return isHalf(type) ? undefined : { dtype: type.dtype, bigEndian };
  if ('unit' in type) return timeConverter(type) ? undefined : { dtype: 'int64', bigEndian };
  return atomicType(type) === 'char' ? { dtype: 'char', bigEndian } : undefined;
}

/** Whether a type is the floating-point one of 16 bits. */
export function isHalf(type: ZarrType): boolean {
  return type.kind === 'number' && type.dtype === 'float32' && type.size === 2;
}

/** The value of one stored element. */
export function elementValue(type: FixedType, bytes: Uint8Array): Value {
  return elementReader(type)(...viewsOf(bytes), 0);
}

/** Bytes in the two forms that an `ElementReader` takes. */
export function viewsOf({ buffer, byteOffset, length }: Uint8Array): [Buffer, DataView] {
  return [Buffer.from(buffer, byteOffset, length), new DataView(buffer, byteOffset, length)];
}

/** The decoder of a type's elements. */
export function elementReader(type: FixedType): ElementReader {
  const { size } = type;
  const isLittle = !type.bigEndian;
  const encoding = encodingOf(type);
  if (encoding) return (_, view, at) => readElement(view, at, encoding);
  if ('fields' in type) return structReader(type);
  if ('dtype' in type) return (_, view, at) => halfValue(view.getUint16(at, isLittle));
  if ('unit' in type) {
    const convert = timeConverter(type);
    return (_, view, at) => convert?.(view.getBigInt64(at, isLittle));
  }
  if (type.kind === 'raw') return (bytes, _, at) => new Uint8Array(bytes.subarray(at, at + size));
  if (type.kind === 'text') return (bytes, _, at) => decodeString(bytes, at, paddingStart(bytes, at, size));
  return (bytes, view, at) => utf32Text(view, at, paddingStart(bytes, at, size), isLittle);
}

/** NumPy drops only the NULs at the end. */
function paddingStart(bytes: Uint8Array, at: number, size: number): number {
  let end = at + size;
  while (end > at && bytes[end - 1] === 0) end--;
  return end;
}

/** Text that grew by single characters would be a chain of as many objects, for the garbage collector to follow. */
function utf32Text(view: DataView, start: number, end: number, isLittle: boolean): string {
  let text = '';
  const codes: number[] = [];
  for (let at = start; at < end; at += 4) {
    const code = view.getUint32(at, isLittle);
    if (code > MAX_CODE_POINT) throw new NetcdfError('CORRUPT', `its text has the code ${code}, which is no character`);
    if (codes.push(code) === CODES_AT_ONCE) text += String.fromCodePoint(...codes.splice(0));
  }
  return text + String.fromCodePoint(...codes);
}

function structReader({ fields }: StructType): ElementReader {
  const members = fields.map((field) => ({ name: field.name, offset: field.offset, read: fieldReader(field) }));
  // Copies of one template own every member, even one named __proto__.
  const template: Record<string, Value> = Object.fromEntries(fields.map(({ name }) => [name, undefined]));
  return (bytes, view, at) => {
    const value = { ...template };
    for (const { name, offset, read } of members) value[name] = read(bytes, view, at + offset);
    return value;
  };
}

function fieldReader({ type, shape }: Field): ElementReader {
  const read = elementReader(type);
  if (shape.length === 0) return read;
  const [dtype, count] = [dtypeOf(netcdfType(type, '')), sizeOf(shape)];
  return (bytes, view, at) => {
    const items = allocate(dtype, count);
    for (let i = 0; i < count; i++) items[i] = read(bytes, view, at + i * type.size);
    return items;
  };
}
