import { convertValue } from '../../../array/convert.js';
import type { CompoundValue, TypedStorage, Value } from '../../../array/dtype.js';
import { type Encoding, swapBytes } from '../../../array/element.js';
import { HOST_IS_BIG_ENDIAN } from '../../../array/gather.js';
import { bytesOf, isTypedStorage, typedDType } from '../../../array/storage.js';
import { encodeText } from '../../../array/text.js';
import { describeValue, NetcdfError } from '../../../errors.js';
import { Block } from '../block.js';
import type { ArrayDatatype, CompoundDatatype, Datatype, SequenceDatatype, StringDatatype } from '../datatype.js';
import { encodingOf } from '../values.js';
import type { HeapWriter } from './global-heap.js';

/** Stores a value as the element that starts at `at`, whose bytes are zeros so far. */
type ValueWriter = (value: Value, block: Block, at: number) => void;
type ListWriter = (values: ArrayLike<Value>, count: number, block: Block, at: number) => void;

/** The stored form of the first `count` values. Strings and lists go to the heap. Throws for a value that does not fit. */
export function encodeElements(heap: HeapWriter, type: Datatype, values: ArrayLike<Value>, count = values.length) {
  const block = new Block(Buffer.alloc(count * type.size));
  listWriter(heap, type)(values, count, block, 0);
  return block.bytes as Uint8Array;
}

/** Whether `encodeElements` can store values of a type. */
export function isEncodable(type: Datatype, isMember = false): boolean {
  if (type.class === 'compound') return type.members.every((member) => isEncodable(member.type, true));
  if (type.class === 'sequence') return isEncodable(type.base);
  if (type.class === 'array') return isMember && isEncodable(type.base);
  return encodingOf(type) !== undefined || ['string', 'variable-string', 'opaque'].includes(type.class);
}

function listWriter(heap: HeapWriter, type: Datatype): ListWriter {
  const write = valueWriter(heap, type);
  const encoding = encodingOf(type);
  const storedAs = encoding?.dtype === 'char' ? 'uint8' : encoding?.dtype;
  return (values, count, block, at) => {
    if (!encoding || !isTypedStorage(values) || typedDType(values) !== storedAs) {
      for (let i = 0; i < count; i++) write(values[i], block, at + i * type.size);
      return;
    }
    const target = block.bytes.subarray(at, at + count * type.size);
    target.set(bytesOf(values.subarray(0, count) as TypedStorage));
    if (encoding.bigEndian !== HOST_IS_BIG_ENDIAN) swapBytes(target, type.size);
  };
}

function valueWriter(heap: HeapWriter, type: Datatype): ValueWriter {
  const encoding = encodingOf(type);
  if (encoding) return numberWriter(encoding);
  switch (type.class) {
    case 'variable-string':
      return stringWriter(heap);
    case 'string':
      return fixedStringWriter(type);
    case 'sequence':
      return sequenceWriter(heap, type);
    case 'compound':
      return compoundWriter(heap, type);
    case 'array':
      return arrayWriter(heap, type);
    case 'opaque':
      return (value, { bytes }, at) => {
        if (!(value instanceof Uint8Array) || value.length !== type.size)
          throw mismatch(value, `a Uint8Array of ${type.size} bytes`);
        bytes.set(value, at);
      };
    default:
      throw new NetcdfError('UNSUPPORTED', `values of the HDF5 class ${type.class} cannot be written`);
  }
}

function numberWriter({ dtype, bigEndian }: Encoding): ValueWriter {
  const little = !bigEndian;
  const store = (view: DataView, at: number, value: number & bigint) => {
    if (dtype === 'float64') view.setFloat64(at, value, little);
    else if (dtype === 'float32') view.setFloat32(at, value, little);
    else if (dtype === 'int32' || dtype === 'uint32') view.setUint32(at, value, little);
    else if (dtype === 'int16' || dtype === 'uint16') view.setUint16(at, value, little);
    else if (dtype === 'int64' || dtype === 'uint64') view.setBigUint64(at, value, little);
    else view.setUint8(at, value);
  };
  return (value, { view }, at) => store(view, at, convertValue(value, dtype) as number & bigint);
}

function fixedStringWriter({ size, padding }: StringDatatype): ValueWriter {
  return (value, { bytes }, at) => {
    if (typeof value !== 'string') throw mismatch(value, 'a string');
    if (Buffer.byteLength(value) > size || value.includes('\0'))
      throw new NetcdfError(
        'VALUE_OUT_OF_RANGE',
        `a string here has up to ${size} bytes and no NUL, unlike ${describeValue(value)}`,
      );
    bytes.fill(padding === 'space-padded' ? ' ' : 0, at + bytes.write(value, at), at + size);
  };
}

/** `undefined` is the null string. */
function stringWriter(heap: HeapWriter): ValueWriter {
  return (value, { view }, at) => {
    if (value === undefined) return;
    if (typeof value !== 'string') throw mismatch(value, 'a string');
    if (value.includes('\0'))
      throw new NetcdfError('VALUE_OUT_OF_RANGE', `a stored string cannot hold a NUL, as ${describeValue(value)} does`);
    heap.add(value, Buffer.byteLength(value), view, at);
  };
}

function sequenceWriter(heap: HeapWriter, { base }: SequenceDatatype): ValueWriter {
  const write = listWriter(heap, base);
  return (value, { view }, at) => {
    const items = listOf(value, base);
    if (items.length === 0) return;
    const block = new Block(Buffer.allocUnsafe(items.length * base.size).fill(0));
    write(items, items.length, block, 0);
    heap.add(block.bytes, items.length, view, at);
  };
}

function arrayWriter(heap: HeapWriter, { base, size }: ArrayDatatype): ValueWriter {
  const write = listWriter(heap, base);
  const count = size / base.size;
  return (value, block, at) => {
    const items = listOf(value, base);
    const isShortText = typeof value === 'string' && items.length < count;
    if (items.length !== count && !isShortText) throw mismatch(value, `${count} values`);
    write(items, items.length, block, at);
  };
}

function compoundWriter(heap: HeapWriter, { members }: CompoundDatatype): ValueWriter {
  const fields = members.map(({ name, offset, type }) => ({ name, offset, write: valueWriter(heap, type) }));
  return (value, block, at) => {
    for (const { name, offset, write } of fields) {
      if (typeof value !== 'object' || value === null || !(name in value))
        throw mismatch(value, `an object with the member "${name}"`);
      write((value as CompoundValue)[name], block, at + offset);
    }
  };
}

/** Text may stand for a list of `char`. */
function listOf(value: Value, base: Datatype): ArrayLike<Value> {
  if (typeof value === 'string' && base.class === 'string' && base.size === 1) return encodeText(value);
  if (isTypedStorage(value) || Array.isArray(value)) return value;
  throw mismatch(value, 'a typed array or an array');
}

function mismatch(value: Value, wanted: string): NetcdfError {
  return new NetcdfError('TYPE_MISMATCH', `expected ${wanted}, got ${describeValue(value)}`);
}
