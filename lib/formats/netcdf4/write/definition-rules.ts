import { convertValue } from '../../../array/convert.js';
import { isFloat, isNumeric, type Storage } from '../../../array/dtype.js';
import { describeValue, invalidArgument, NetcdfError } from '../../../errors.js';
import { Attribute } from '../../../model/attribute.js';
import { Dimension } from '../../../model/dimension.js';
import { Group } from '../../../model/group.js';
import type { CompoundType, DataType, EnumType, UserType } from '../../../model/types.js';
import { Variable } from '../../../model/variable.js';
import { MAX_RANK } from '../../hdf5/constants.js';
import { encodeDatatype } from '../../hdf5/write/datatype-message.js';
import { encodeElements } from '../../hdf5/write/elements.js';
import { GlobalHeapWriter } from '../../hdf5/write/global-heap.js';
import { MAX_MESSAGE_BYTES } from '../../hdf5/write/messages.js';
import { WIDE_FIELDS } from '../../hdf5/write/superblock.js';
import type { Definition } from '../../provider-writer.js';
import { isHidden, NON_COORDINATE_PREFIX } from '../conventions.js';
import { datatypeOf } from './datatypes.js';

const MAX_ELEMENT_BYTES = 2 ** 31;

/** What netCDF-4's data model can hold. */
export class Netcdf4Rules {
  readonly #sound = new WeakSet<UserType>();
  /** Takes the strings of attributes that are only tried. */
  readonly #nowhere = new GlobalHeapWriter({ sizes: WIDE_FIELDS, allocate: () => 0, write: () => {} });
  #defined = new Set<UserType>();

  constructor(private readonly root: Group) {}

  /** Throws if the format cannot hold a definition that is about to be added. */
  check(definition: Definition): void {
    if (definition instanceof Variable) this.#checkVariable(definition);
    else if (definition instanceof Attribute) this.#checkAttribute(definition);
    else if (!(definition instanceof Group || definition instanceof Dimension)) {
      this.#checkType(definition);
      this.#defined.add(definition);
    }
  }

  /** Throws if the whole model cannot be written. */
  checkAll(): void {
    for (const group of this.root.walk()) {
      checkOneNamespace(group);
      for (const owner of [group, ...group.variables]) for (const { name } of owner.attributes) checkNotReserved(name);
    }
  }

  /** Throws if strings or objects cannot be stored as a type. */
  checkValues(type: DataType, values: Storage): void {
    if (Array.isArray(values)) encodeElements(this.#nowhere, datatypeOf(type), values);
  }

  #checkVariable({ name, type, attributes }: Variable): void {
    if (name.startsWith(NON_COORDINATE_PREFIX))
      throw new NetcdfError(
        'INVALID_ARGUMENT',
        `netCDF-4 keeps names that start with ${NON_COORDINATE_PREFIX} for itself`,
      );
    this.#checkUse(type);
    for (const attribute of attributes) this.#checkAttribute(attribute);
  }

  #checkAttribute({ name, type, values }: Attribute): void {
    checkNotReserved(name);
    this.#checkUse(type);
    this.checkValues(type, values);
  }

  #checkUse(type: DataType): void {
    if (typeof type === 'string' && isAtomic(type)) return;
    if (typeof type !== 'object') throw invalidArgument('type', 'a number type, char, string or a user type', type);
    if (!this.#defined.has(type)) this.#defined = new Set([...this.root.walk()].flatMap((group) => group.types));
    if (!this.#defined.has(type))
      throw new NetcdfError('NOT_FOUND', `the type ${describeValue(type?.name)} has not been added with addType`);
  }

  /** A part may be defined in any group, and so later; it only has to be sound. */
  #checkType(type: DataType, around: readonly UserType[] = []): void {
    if (typeof type !== 'object' || type === null) {
      this.#checkUse(type);
      return;
    }
    if (this.#sound.has(type)) return;
    if (around.includes(type)) throw badType(type, 'must not hold itself');
    if (type.kind === 'enum') checkEnum(type);
    else if (type.kind === 'vlen') this.#checkType(type.base, [...around, type]);
    else if (type.kind === 'compound') this.#checkCompound(type, [...around, type]);
    else if (type.kind !== 'opaque') throw badType(type, 'must be of the kind enum, opaque, vlen or compound');
    const stored = datatypeOf(type);
    if (!(Number.isInteger(stored.size) && stored.size >= 1 && stored.size <= MAX_ELEMENT_BYTES))
      throw badType(type, 'must have a size from 1 byte to 2 GiB');
    if (encodeDatatype(stored).length > MAX_MESSAGE_BYTES)
      throw new NetcdfError('TOO_LARGE', `the type "${type.name}" takes more than the 64 KiB that HDF5 has for one`);
    this.#sound.add(type);
  }

  #checkCompound(type: CompoundType, around: readonly UserType[]): void {
    checkMemberNames(type);
    for (const { name, type: memberType, shape } of type.members) {
      if (!Array.isArray(shape) || shape.length > MAX_RANK || !shape.every((n) => Number.isInteger(n) && n >= 1))
        throw badType(type, `must give "${name}" a shape: [] or lengths of 1 or more`);
      this.#checkType(memberType, around);
    }
  }
}

function isAtomic(type: string): boolean {
  return type === 'char' || type === 'string' || isNumeric(type as 'char');
}

function checkEnum(type: EnumType): void {
  if (!isNumeric(type.base) || isFloat(type.base)) throw badType(type, 'must have an integer type as its base');
  checkMemberNames(type);
  const values = type.members.map(({ value }) => convertValue(value, type.base));
  const isWhole = type.members.every(({ value }) => typeof value === 'bigint' || Number.isInteger(value));
  if (!isWhole || new Set(values).size < values.length)
    throw badType(type, 'must give each member its own whole number');
}

function checkMemberNames(type: EnumType | CompoundType): void {
  if (!Array.isArray(type.members) || type.members.length === 0) throw badType(type, 'must have members');
  const names = type.members.map((member) => member?.name);
  const isName = (name: unknown) => typeof name === 'string' && name !== '' && !name.includes('\0');
  if (!names.every(isName) || new Set(names).size < names.length)
    throw badType(type, 'must give each member its own name');
}

function badType({ name }: UserType, problem: string): NetcdfError {
  return new NetcdfError('INVALID_ARGUMENT', `the type ${describeValue(name)} ${problem}`);
}

function checkNotReserved(name: string): void {
  if (isHidden(name))
    throw new NetcdfError('INVALID_ARGUMENT', `netCDF-4 keeps the attribute name "${name}" for itself`);
}

/** A variable may be named like a dimension; nothing else in a group can share a name. */
function checkOneNamespace(group: Group): void {
  const taken = new Set([...group.variables, ...group.dimensions].map(({ name }) => name));
  for (const { name } of [...group.types, ...group.groups]) {
    if (taken.has(name))
      throw new NetcdfError(
        'ALREADY_EXISTS',
        `"${group.qualify(name)}" names a group or a type, and something else too`,
      );
    taken.add(name);
  }
}
