import { TypeClass } from '../constants.js';
import { bytesToHold } from '../cursor.js';
import type { Datatype, EnumDatatype, FloatDatatype, IntegerDatatype, StringDatatype } from '../datatype.js';
import { ByteWriter } from './byte-writer.js';

const PADDINGS = ['null-terminated', 'null-padded', 'space-padded'];
const IMPLIED_ONE = 0x20;
const SIGNED = 0x08;
const VARIABLE_STRING = 1;
/** What a variable-length string is made of. */
const CHARACTER: IntegerDatatype = {
  class: 'integer',
  size: 1,
  bigEndian: false,
  signed: false,
  bitOffset: 0,
  precision: 8,
};

const encoded = new WeakMap<Datatype, Uint8Array>();

/** The body of a datatype message. Floats must be IEEE 754's. */
export function encodeDatatype(type: Datatype): Uint8Array {
  const bytes = encoded.get(type) ?? putDatatype(new ByteWriter(), type).bytes;
  encoded.set(type, bytes);
  return bytes;
}

function putDatatype(out: ByteWriter, type: Datatype): ByteWriter {
  const begin = (typeClass: number, bits: number) =>
    out
      .u8((versionOf(type) << 4) | typeClass)
      .unsigned(bits, 3)
      .u32(type.size);
  switch (type.class) {
    case 'integer':
    case 'bitfield':
      begin(TypeClass[type.class], Number(type.bigEndian) | (type.signed ? SIGNED : 0));
      return out.u16(type.bitOffset).u16(type.precision);
    case 'float':
      return putFloatFields(
        begin(TypeClass.float, Number(type.bigEndian) | IMPLIED_ONE | ((8 * type.size - 1) << 8)),
        type,
      );
    case 'string':
      return begin(TypeClass.string, stringBits(type));
    case 'variable-string':
      return putDatatype(begin(TypeClass.variableLength, VARIABLE_STRING | (stringBits(type) << 4)), CHARACTER);
    case 'sequence':
      return putDatatype(begin(TypeClass.variableLength, 0), type.base);
    case 'reference':
      return begin(TypeClass.reference, type.target === 'object' ? 0 : 1);
    case 'opaque': {
      const tagBytes = Math.ceil(Buffer.byteLength(type.tag) / 8) * 8;
      const end = begin(TypeClass.opaque, tagBytes).length + tagBytes;
      return out.text(type.tag).padTo(end);
    }
    case 'enum':
      return putEnumMembers(putDatatype(begin(TypeClass.enum, type.members.length), type.base), type);
    case 'compound':
      begin(TypeClass.compound, type.members.length);
      for (const { name, offset, type: member } of type.members) {
        putDatatype(out.text(name).u8(0).unsigned(offset, bytesToHold(type.size)), member);
      }
      return out;
    case 'array':
      begin(TypeClass.array, 0).u8(type.shape.length);
      for (const length of type.shape) out.u32(length);
      return putDatatype(out, type.base);
  }
}

/** Version 3 packs members. A type's version may not be below that of its parts. */
function versionOf(type: Datatype): number {
  if (type.class === 'sequence') return versionOf(type.base);
  return type.class === 'compound' || type.class === 'enum' || type.class === 'array' ? 3 : 1;
}

function stringBits({ padding, utf8 }: StringDatatype): number {
  return PADDINGS.indexOf(padding) | (Number(utf8) << 4);
}

function putFloatFields(out: ByteWriter, { size }: FloatDatatype): ByteWriter {
  const [exponentBits, mantissaBits] = size === 4 ? [8, 23] : [11, 52];
  out.u16(0).u16(8 * size);
  return out.u8(mantissaBits, exponentBits, 0, mantissaBits).u32(2 ** (exponentBits - 1) - 1);
}

function putEnumMembers(out: ByteWriter, { base, members }: EnumDatatype): ByteWriter {
  for (const { name } of members) out.text(name).u8(0);
  for (const { value } of members) {
    const bytes = Array.from({ length: base.size }, (_, at) => Number((BigInt(value) >> BigInt(8 * at)) & 0xffn));
    out.put(base.bigEndian ? bytes.reverse() : bytes);
  }
  return out;
}
