import { NetcdfError } from '../../errors.js';
import { MAX_RANK, TypeClass } from './constants.js';
import { bytesToHold, type Cursor } from './cursor.js';
import type { ArrayDatatype, Datatype, DatatypeMember, FloatFields, IntegerDatatype } from './datatype.js';
import { integerReader, isIeee } from './numbers.js';

/** How deeply types may be nested. */
const MAX_TYPE_DEPTH = 64;
const PADDINGS = ['null-terminated', 'null-padded', 'space-padded'] as const;
const BIG_ENDIAN = 0x01;
const SIGNED = 0x08;
const VAX_ORDER = 0x40;

/** How errors name the references that are not read. */
export const NEW_REFERENCES = 'the reference type of HDF5 1.12';

/** The fields that every datatype message begins with. */
interface Prefix {
  readonly version: number;
  /** The 24 bits whose meaning depends on the class. */
  readonly bits: number;
  readonly size: number;
  readonly depth: number;
}

const unsupported = (what: string) => new NetcdfError('UNSUPPORTED', `${what} cannot be read`);

/** Parses a datatype message. Throws `UNSUPPORTED` for a type that has no reading here. */
export function parseDatatype(cursor: Cursor, depth = 0): Datatype {
  if (depth > MAX_TYPE_DEPTH) throw unsupported(`a type nested more than ${MAX_TYPE_DEPTH} deep`);
  const first = cursor.uint8();
  const prefix = { version: first >> 4, bits: cursor.unsigned(3), size: cursor.uint32(), depth };
  const { version, bits, size } = prefix;
  if (version === 0 || size === 0) throw cursor.corrupt('has no version or no size');
  switch (first & 0x0f) {
    case TypeClass.integer:
      return parseInteger(cursor, prefix, 'integer');
    case TypeClass.bitfield:
      return parseInteger(cursor, prefix, 'bitfield');
    case TypeClass.float:
      return parseFloatingPoint(cursor, prefix);
    case TypeClass.string:
      return { class: 'string', size, ...stringTraits(bits) };
    case TypeClass.opaque:
      return { class: 'opaque', size, tag: cursor.text(bits & 0xff) };
    case TypeClass.compound:
      return { class: 'compound', size, members: cursor.list(bits & 0xffff, () => parseMember(cursor, prefix)) };
    case TypeClass.reference:
      return parseReference(cursor, prefix);
    case TypeClass.enum:
      return parseEnum(cursor, prefix);
    case TypeClass.variableLength:
      return parseVariableLength(cursor, prefix);
    case TypeClass.array:
      return parseArray(cursor, prefix);
    case TypeClass.time:
      throw unsupported("HDF5's time type");
    default:
      throw unsupported(`HDF5 datatype class ${first & 0x0f}`);
  }
}

function stringTraits(bits: number) {
  return { padding: PADDINGS[bits & 0x0f] ?? PADDINGS[0], utf8: ((bits >> 4) & 0x0f) === 1 };
}

function parseInteger(cursor: Cursor, { bits, size }: Prefix, kind: IntegerDatatype['class']): IntegerDatatype {
  const [bitOffset, precision] = [cursor.uint16(), cursor.uint16()];
  if (precision === 0 || bitOffset + precision > 8 * size) throw cursor.corrupt('has bits outside its size');
  if (precision > 64 || size > 16) throw unsupported(`an integer of ${8 * size} bits`);
  const signed = kind === 'integer' && (bits & SIGNED) !== 0;
  return { class: kind, size, bigEndian: (bits & BIG_ENDIAN) !== 0, signed, bitOffset, precision };
}

function parseFloatingPoint(cursor: Cursor, { bits, size }: Prefix): Datatype {
  if (bits & VAX_ORDER) throw unsupported('floating point in VAX byte order');
  cursor.skip(4);
  const fields: FloatFields = {
    signAt: (bits >> 8) & 0xff,
    exponentAt: cursor.uint8(),
    exponentBits: cursor.uint8(),
    mantissaAt: cursor.uint8(),
    mantissaBits: cursor.uint8(),
    exponentBias: cursor.uint32(),
    impliedOne: ((bits >> 4) & 0x03) === 2,
  };
  const type = { class: 'float', size, bigEndian: (bits & BIG_ENDIAN) !== 0 } as const;
  if (size > 2 && isIeee(size, fields)) return type;
  const ends = [fields.signAt + 1, fields.exponentAt + fields.exponentBits, fields.mantissaAt + fields.mantissaBits];
  if (Math.max(...ends) > 8 * size || !fields.exponentBits || !fields.mantissaBits) {
    throw cursor.corrupt('has bits outside its size');
  }
  if (size > 16 || fields.exponentBits > 30) throw unsupported(`floating point of ${8 * size} bits`);
  return { ...type, fields };
}

function parseName(cursor: Cursor, version: number): string {
  return cursor.terminatedText(version < 3 ? 8 : 1);
}

function parseMember(cursor: Cursor, { version, size, depth }: Prefix): DatatypeMember {
  const name = parseName(cursor, version);
  const offset = cursor.unsigned(version < 3 ? 4 : bytesToHold(size));
  const shape = version === 1 ? parseOldMemberShape(cursor) : [];
  const base = parseDatatype(cursor, depth + 1);
  const type = shape.length > 0 ? arrayOf(cursor, base, shape) : base;
  if (offset + type.size > size) throw cursor.corrupt(`has a member, "${name}", that lies outside the compound`);
  return { name, offset, type };
}

/** Before there was an array class, a member had room for four lengths. */
function parseOldMemberShape(cursor: Cursor): number[] {
  const rank = cursor.uint8();
  cursor.skip(11);
  return cursor.list(4, () => cursor.uint32()).slice(0, rank);
}

/** An array of arrays becomes one array with the dimensions of both. */
function arrayOf(cursor: Cursor, base: Datatype, shape: readonly number[]): ArrayDatatype {
  const size = shape.reduce((product, length) => product * length, base.size);
  if (size === 0 || shape.length > MAX_RANK) throw cursor.corrupt(`has an array of shape [${shape}]`);
  if (base.class === 'array') return { class: 'array', size, shape: [...shape, ...base.shape], base: base.base };
  return { class: 'array', size, shape, base };
}

function parseArray(cursor: Cursor, { version, size, depth }: Prefix): Datatype {
  const rank = cursor.uint8();
  if (version < 3) cursor.skip(3);
  const shape = cursor.list(rank, () => cursor.uint32());
  if (version < 3) cursor.skip(4 * rank);
  const type = arrayOf(cursor, parseDatatype(cursor, depth + 1), shape);
  if (type.size !== size) throw cursor.corrupt(`has ${size} bytes for an array of ${type.size}`);
  return type;
}

function parseReference(cursor: Cursor, { bits, size }: Prefix): Datatype {
  const kind = bits & 0x0f;
  if (kind > 1) throw unsupported(NEW_REFERENCES);
  if (size < cursor.sizes.addressSize) throw cursor.corrupt('is too small for a reference');
  return { class: 'reference', size, target: kind === 0 ? 'object' : 'region' };
}

function parseEnum(cursor: Cursor, { version, bits, size, depth }: Prefix): Datatype {
  const base = parseDatatype(cursor, depth + 1);
  if ((base.class !== 'integer' && base.class !== 'bitfield') || base.size !== size) {
    throw cursor.corrupt('is an enumeration of something other than integers of its size');
  }
  const names = cursor.list(bits & 0xffff, () => parseName(cursor, version));
  const values = cursor.take(names.length * size);
  const view = new DataView(values.buffer, values.byteOffset, values.length);
  const read = integerReader(base);
  return { class: 'enum', size, base, members: names.map((name, i) => ({ name, value: read(view, i * size) })) };
}

function parseVariableLength(cursor: Cursor, { bits, size, depth }: Prefix): Datatype {
  const base = parseDatatype(cursor, depth + 1);
  if (size !== 8 + cursor.sizes.addressSize) throw cursor.corrupt(`has ${size} bytes for a value of variable length`);
  if ((bits & 0x0f) === 1) return { class: 'variable-string', size, ...stringTraits(bits >> 4) };
  return { class: 'sequence', size, base };
}
