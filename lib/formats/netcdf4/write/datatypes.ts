import { elementSize, isFloat, type NumericDType } from '../../../array/dtype.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import type { CompoundType, DataType } from '../../../model/types.js';
import type { Datatype, IntegerDatatype, StringDatatype } from '../../hdf5/datatype.js';
import { isPlainInteger } from '../../hdf5/numbers.js';
import { HEAP_REFERENCE_BYTES } from '../../hdf5/write/global-heap.js';

const known = new WeakMap<object, Datatype>();
/** A type that is the same object is encoded only once. */
const shortTexts = new Array<StringDatatype | undefined>(256).fill(undefined);
const atomic = new Map<string, Datatype>();

/** Text of a fixed number of bytes. */
export function textDatatype(size: number): StringDatatype {
  const type = shortTexts[size] ?? { class: 'string', size, padding: 'null-terminated', utf8: false };
  if (size < shortTexts.length) shortTexts[size] = type;
  return type;
}

/** The HDF5 type that the C library stores a netCDF type as. Only numbers and enums can be big-endian. */
export function datatypeOf(type: DataType, bigEndian = false): Datatype {
  if (typeof type === 'object' && bigEndian) return build(type, bigEndian);
  const cache = (typeof type === 'string' ? atomic : known) as Map<unknown, Datatype>;
  const key = typeof type === 'string' ? `${type} ${bigEndian}` : type;
  if (!cache.has(key)) cache.set(key, build(type, bigEndian));
  return cache.get(key) as Datatype;
}

function build(type: DataType, bigEndian: boolean): Datatype {
  if (type === 'char') return textDatatype(1);
  if (type === 'string') return { ...textDatatype(HEAP_REFERENCE_BYTES), class: 'variable-string', utf8: true };
  if (typeof type === 'string')
    return isFloat(type) ? { class: 'float', size: elementSize(type), bigEndian } : integer(type, bigEndian);
  switch (type.kind) {
    case 'enum':
      return {
        class: 'enum',
        size: elementSize(type.base),
        base: integer(type.base, bigEndian),
        members: type.members,
      };
    case 'opaque':
      return { class: 'opaque', size: type.size, tag: '' };
    case 'vlen':
      return { class: 'sequence', size: HEAP_REFERENCE_BYTES, base: datatypeOf(type.base) };
    case 'compound':
      return compound(type);
  }
}

function integer(dtype: NumericDType, bigEndian: boolean): IntegerDatatype {
  const size = elementSize(dtype);
  return { class: 'integer', size, bigEndian, signed: dtype.startsWith('int'), bitOffset: 0, precision: 8 * size };
}

/** Members are aligned as in a C struct, so that the C library reads them without converting. */
function compound(type: CompoundType): Datatype {
  let end = 0;
  const members = type.members.map(({ name, type: memberType, shape }) => {
    const base = datatypeOf(memberType);
    const member: Datatype = shape.length > 0 ? { class: 'array', size: sizeOf(shape) * base.size, shape, base } : base;
    const offset = roundUp(end, alignmentOf(member));
    end = offset + member.size;
    return { name, offset, type: member };
  });
  const unpadded: Datatype = { class: 'compound', size: end, members };
  return { ...unpadded, size: roundUp(end, alignmentOf(unpadded)) };
}

function alignmentOf(type: Datatype): number {
  if (type.class === 'compound')
    return type.members.reduce((most, member) => Math.max(most, alignmentOf(member.type)), 1);
  if (type.class === 'array') return alignmentOf(type.base);
  return type.class === 'opaque' ? 1 : Math.min(type.size, 8);
}

function roundUp(value: number, unit: number): number {
  return Math.ceil(value / unit) * unit;
}

/** Whether a stored type is one of netCDF's as it stands, so that its elements can be kept as they are. */
export function isNetcdfDatatype(type: Datatype, isMember = false): boolean {
  switch (type.class) {
    case 'integer':
      return isPlainInteger(type) && type.size <= 8;
    case 'float':
      return !type.fields;
    case 'string':
      return type.size === 1;
    case 'variable-string':
      return type.size === HEAP_REFERENCE_BYTES;
    case 'sequence':
      return type.size === HEAP_REFERENCE_BYTES && isNetcdfDatatype(type.base);
    case 'enum':
      return isNetcdfDatatype(type.base);
    case 'array':
      return isMember && isNetcdfDatatype(type.base);
    case 'compound':
      return type.members.every((member) => isNetcdfDatatype(member.type, true));
    default:
      return type.class === 'opaque' && type.tag === '';
  }
}
