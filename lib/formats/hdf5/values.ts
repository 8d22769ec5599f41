import { type CompoundValue, type DType, isTyped, type Storage, storageClass, type Value } from '../../array/dtype.js';
import { NetcdfError } from '../../errors.js';
import type { Encoding } from '../../io/byte-source.js';
import { decodeString, terminatedEnd } from '../../io/field-text.js';
import { Block } from './block.js';
import { UNDEFINED } from './constants.js';
import { addressAt } from './cursor.js';
import type { CompoundDatatype, Datatype, StringDatatype } from './datatype.js';
import type { Hdf5File } from './file.js';
import { floatDType, floatReader, integerDType, integerReader, isPlainInteger } from './numbers.js';

/** Decodes the element that starts at `at`. */
export type ValueReader = (block: Block, at: number) => Value;
type ListReader = (block: Block, at: number, count: number) => Storage;

const SPACE = 0x20;
/** Heap objects from this size up are decoded once in a read, however many elements point to them. */
const REMEMBERED_BYTES = 1024;
const CALLS_BEFORE_COMPILING = 4096;
const MAX_COMPILED_MEMBERS = 100;
/** In an object literal, `__proto__` would set the prototype. */
const PLAIN_NAME = /^(?!__proto__$)[\w .-]+$/;

/** The element type of the storage that values are decoded into; for an array, that of its elements. */
export function decodedDType(type: Datatype): DType {
  switch (type.class) {
    case 'integer':
    case 'bitfield':
      return integerDType(type);
    case 'float':
      return floatDType(type);
    case 'string':
      return type.size === 1 ? 'char' : 'string';
    case 'variable-string':
    case 'reference':
      return 'string';
    case 'enum':
    case 'array':
      return decodedDType(type.base);
    case 'sequence':
      return 'vlen';
    default:
      return type.class;
  }
}

/** How the addon reads elements of a type, if it can without help. */
export function encodingOf(type: Datatype): Encoding | undefined {
  switch (type.class) {
    case 'integer':
    case 'bitfield':
      return isPlainInteger(type) ? { dtype: integerDType(type), bigEndian: type.bigEndian } : undefined;
    case 'float':
      return type.fields ? undefined : { dtype: floatDType(type), bigEndian: type.bigEndian };
    case 'string':
      return type.size === 1 ? { dtype: 'char', bigEndian: false } : undefined;
    case 'enum':
      return encodingOf(type.base);
    default:
      return undefined;
  }
}

/** Decodes elements that lie one after the other into flat storage that owns its memory. */
export function decodeElements(file: Hdf5File, type: Datatype, bytes: Uint8Array): Storage {
  return listReader(file, type)(new Block(bytes), 0, bytes.length / type.size);
}

/** A decoder for the elements of one read. */
export function valueReader(file: Hdf5File, type: Datatype): ValueReader {
  switch (type.class) {
    case 'integer':
    case 'bitfield':
    case 'float': {
      const read = type.class === 'float' ? floatReader(type) : integerReader(type);
      return ({ view }, at) => read(view, at);
    }
    case 'enum':
      return valueReader(file, type.base);
    case 'string':
      return fixedStringReader(type);
    case 'variable-string':
      return variableStringReader(file);
    case 'sequence':
      return heapReader(file, type.base.size, heapOffsets(type.base).length > 0, listReader(file, type.base));
    case 'opaque':
      return ({ bytes }, at) => new Uint8Array(bytes.subarray(at, at + type.size));
    case 'compound':
      return compoundReader(file, type);
    case 'array': {
      const read = listReader(file, type);
      return (block, at) => read(block, at, 1);
    }
    case 'reference':
      if (type.target === 'region') throw new NetcdfError('UNSUPPORTED', 'references to regions cannot be read');
      return ({ bytes }, at) => {
        const address = addressAt(bytes, at, file.space.addressSize);
        return address === 0 || address === UNDEFINED ? '' : file.pathOf(address);
      };
  }
}

/** Where in an element lie references to the global heap; for an array, those of its first item. */
export function heapOffsets(type: Datatype): number[] {
  if (type.class === 'variable-string' || type.class === 'sequence') return [0];
  if (type.class === 'array') return heapOffsets(type.base);
  if (type.class !== 'compound') return [];
  return type.members.flatMap((member) => heapOffsets(member.type).map((offset) => member.offset + offset));
}

function listReader(file: Hdf5File, type: Datatype): ListReader {
  if (type.class === 'array') {
    const read = listReader(file, type.base);
    return (block, at, count) => read(block, at, (count * type.size) / type.base.size);
  }
  const { size } = type;
  const read = valueReader(file, type);
  const dtype = decodedDType(type);
  const List = isTyped(dtype) ? storageClass(dtype) : Array<Value>;
  return (block, at, count) => {
    const list = new List(count);
    for (let i = 0; i < count; i++) list[i] = read(block, at + i * size);
    return list;
  };
}

function fixedStringReader({ size, padding }: StringDatatype): ValueReader {
  if (size === 1) return ({ bytes }, at) => bytes[at];
  if (padding === 'null-terminated')
    return ({ bytes }, at) => decodeString(bytes, at, terminatedEnd(bytes, at, at + size));
  const pad = padding === 'space-padded' ? SPACE : 0;
  return ({ bytes }, at) => {
    let end = at + size;
    while (end > at && (bytes[end - 1] === pad || bytes[end - 1] === 0)) end--;
    return decodeString(bytes, at, end);
  };
}

function variableStringReader(file: Hdf5File): ValueReader {
  const { addressSize } = file.space;
  const read = heapReader(file, 1, false, ({ bytes }, at, count) =>
    decodeString(bytes, at, terminatedEnd(bytes, at, at + count)),
  );
  return (block, at) => {
    const text = read(block, at);
    return text === '' && addressAt(block.bytes, at + 4, addressSize) === 0 ? file.settings.nullString() : text;
  };
}

function compoundReader(file: Hdf5File, { members }: CompoundDatatype): ValueReader {
  const fields = members.map(({ name, offset, type }) => ({ name, offset, read: valueReader(file, type) }));
  // Copies of one template share a hidden class, and own every member, even one named __proto__.
  const template: CompoundValue = Object.fromEntries(members.map(({ name }) => [name, undefined]));
  let calls = 0;
  let compiled: ValueReader | undefined;
  return (block, at) => {
    if (compiled) return compiled(block, at);
    if (++calls === CALLS_BEFORE_COMPILING) compiled = compiledReader(fields);
    const value = { ...template };
    for (const { name, offset, read } of fields) value[name] = read(block, at + offset);
    return value;
  };
}

/**
 * A function for this one type, in which V8 can inline each member's reader and allocate the objects where they will
 * stay. Its source holds nothing from the file but names that are plain words, which V8 lays out inside the object.
 */
function compiledReader(
  fields: readonly { name: string; offset: number; read: ValueReader }[],
): ValueReader | undefined {
  if (fields.length > MAX_COMPILED_MEMBERS) return undefined;
  const constants = fields.map((_, n) => `{ name: name${n}, offset: offset${n}, read: read${n} } = fields[${n}]`);
  const properties = fields.map(
    ({ name }, n) => `${PLAIN_NAME.test(name) ? `"${name}"` : `[name${n}]`}: read${n}(block, at + offset${n})`,
  );
  try {
    return new Function('fields', `const ${constants}; return (block, at) => ({ ${properties} });`)(fields);
  } catch {
    // Node may have been told to refuse code from strings.
    return undefined;
  }
}

/** Remembering large and nested values keeps a small file, whose elements all point to one, from filling memory. */
function heapReader(
  file: Hdf5File,
  itemSize: number,
  isNested: boolean,
  read: (block: Block, at: number, count: number) => Value,
): ValueReader {
  const { addressSize } = file.space;
  const remembered = new Map<string, Value>();
  return (block, at) => {
    const count = block.view.getUint32(at, true);
    if (count === 0) return read(block, at, 0);
    const collection = file.globalHeap.collection(addressAt(block.bytes, at + 4, addressSize));
    const start = collection.startOf(block.view.getUint32(at + 4 + addressSize, true), count * itemSize);
    if (!isNested && count * itemSize < REMEMBERED_BYTES) return read(collection, start, count);
    const key = `${collection.address + start} ${count}`;
    if (!remembered.has(key)) remembered.set(key, read(collection, start, count));
    return remembered.get(key);
  };
}
