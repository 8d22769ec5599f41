import type { AtomicType, DataType, UserType } from '../../model/types.js';
import { elementsOf } from '../hdf5/dataset.js';
import type { CompoundDatatype, Datatype, EnumDatatype, OpaqueDatatype, SequenceDatatype } from '../hdf5/datatype.js';
import { integerDType } from '../hdf5/numbers.js';
import type { Hdf5Object } from '../hdf5/object.js';
import { decodedDType } from '../hdf5/values.js';
import { isHidden } from './conventions.js';
import { type GroupNode, isRefusal } from './hierarchy.js';
import { memoize } from './memoize.js';

type UserDatatype = CompoundDatatype | EnumDatatype | OpaqueDatatype | SequenceDatatype;

/** A type under the name that it has, or is given, in a group. */
interface Definition {
  readonly name: string;
  readonly group: GroupNode;
  readonly datatype: UserDatatype;
}

const withoutArray = (type: Datatype): Datatype => (type.class === 'array' ? type.base : type);

function isUserDatatype(type: Datatype): type is UserDatatype {
  return type.class === 'compound' || type.class === 'enum' || type.class === 'opaque' || type.class === 'sequence';
}

/** The datatype of a named type or an attribute, unless it is one that cannot be read. */
function readableType(holder: { readonly datatype: Datatype }): Datatype | undefined {
  try {
    return holder.datatype;
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

/** Equal for types that differ at most in byte order and padding, as the C library's "native" types then are. */
function signatureOf(type: Datatype): string {
  switch (type.class) {
    case 'compound':
      return `{${type.members.map(({ name, type }) => `${JSON.stringify(name)}:${signatureOf(type)}`)}}`;
    case 'enum':
      return `${signatureOf(type.base)}(${type.members.map(({ name, value }) => `${JSON.stringify(name)}=${value}`).sort()})`;
    case 'opaque':
      return `opaque${type.size}${JSON.stringify(type.tag)}`;
    case 'sequence':
      return `${signatureOf(type.base)}*`;
    case 'array':
      return `${signatureOf(type.base)}[${type.shape}]`;
    default:
      return decodedDType(type);
  }
}

/**
 * Gives HDF5 datatypes their netCDF types. As in the C library, a type is the file's first named one of the same
 * structure. The rest, whose datasets the C library passes over, are named after their first use in each group.
 */
export class UserTypes {
  /** The first named type of each signature, among the groups that have been searched. */
  private readonly named = new Map<string, Definition>();
  private unsearched: Iterator<GroupNode> | undefined;

  constructor(private readonly root: GroupNode) {}

  /** The type of a dataset's or an attribute's elements. An array counts as its items. */
  typeOf(stored: Datatype, group: GroupNode): DataType {
    const type = withoutArray(stored);
    return isUserDatatype(type) ? this.userType(this.definitionOf(type, group)) : (decodedDType(type) as AtomicType);
  }

  /** The types that a group defines, in the order of their links, but each after those that it is made of. */
  definedIn(group: GroupNode): UserType[] {
    const ordered = new Set<Definition>();
    const add = (definition: Definition) => {
      if (definition.group !== group || ordered.has(definition)) return;
      for (const { type } of partsOf(definition.datatype)) add(this.definitionOf(type, group));
      ordered.add(definition);
    };
    for (const definition of [...this.namedIn(group), ...this.unnamedIn(group).values()]) add(definition);
    return [...ordered].map(this.userType);
  }

  /** Parses the types of an object's attributes, which is most of the work of listing its group's types. */
  prepare(object: Hdf5Object): void {
    for (const attribute of object.attributes) if (!isHidden(attribute.name)) readableType(attribute);
  }

  /** Whether the C library has a type for a dataset, and so shows it. */
  isKnownToC(dataset: Hdf5Object): boolean {
    const type = readableType(dataset);
    if (type && isUserDatatype(type)) return this.firstNamed(signatureOf(type)) !== undefined;
    return type !== undefined && ['integer', 'float', 'string', 'variable-string'].includes(type.class);
  }

  private definitionOf(type: UserDatatype, group: GroupNode): Definition {
    const signature = signatureOf(type);
    return this.firstNamed(signature) ?? (this.unnamedIn(group).get(signature) as Definition);
  }

  private readonly namedIn = memoize((group: GroupNode): Definition[] =>
    group.contents.datatypes.flatMap(({ name, object }) => {
      const datatype = readableType(object);
      return datatype && isUserDatatype(datatype) ? [{ name, group, datatype }] : [];
    }),
  );

  /** Each group is searched once, and only when those before it lack a type. */
  private firstNamed(signature: string): Definition | undefined {
    const groups = this.unsearched ?? this.root.descendants();
    // After an error the search starts again, and so meets the error again.
    this.unsearched = undefined;
    while (!this.named.has(signature)) {
      const { done, value: group } = groups.next();
      if (done) break;
      for (const definition of this.namedIn(group)) {
        const own = signatureOf(definition.datatype);
        if (!this.named.has(own)) this.named.set(own, definition);
      }
    }
    this.unsearched = groups;
    return this.named.get(signature);
  }

  /** The whole group is looked at, so that a name does not depend on which variable is asked for first. */
  private readonly unnamedIn = memoize((group: GroupNode) => {
    const definitions = new Map<string, Definition>();
    const taken = new Set(group.object.links.keys());
    const define = (stored: Datatype | undefined, stem: string): void => {
      const datatype = stored && withoutArray(stored);
      if (!datatype || !isUserDatatype(datatype)) return;
      const signature = signatureOf(datatype);
      if (definitions.has(signature) || this.firstNamed(signature)) return;
      for (const part of partsOf(datatype)) define(part.type, `${stem}_${part.name}`);
      definitions.set(signature, { name: freeName(`${stem}_t`, taken), group, datatype });
    };
    const defineForAttributes = (object: Hdf5Object) => {
      for (const attribute of object.attributes)
        if (!isHidden(attribute.name)) define(readableType(attribute), attribute.name);
    };
    for (const { name, datatype } of this.namedIn(group)) {
      for (const part of partsOf(datatype)) define(part.type, `${name}_${part.name}`);
    }
    for (const { name, object } of group.contents.datasets) {
      define(elementsOf(object).type, name);
      defineForAttributes(object);
    }
    defineForAttributes(group.object);
    return definitions;
  });

  private readonly userType = memoize(({ name, group, datatype }: Definition): UserType => {
    switch (datatype.class) {
      case 'opaque':
        return { kind: 'opaque', name, size: datatype.size };
      case 'enum':
        return { kind: 'enum', name, base: integerDType(datatype.base), members: datatype.members };
      case 'sequence':
        return { kind: 'vlen', name, base: this.typeOf(datatype.base, group) };
      case 'compound': {
        const members = datatype.members.map(({ name, type }) => ({
          name,
          type: this.typeOf(type, group),
          shape: type.class === 'array' ? type.shape : [],
        }));
        return { kind: 'compound', name, members };
      }
    }
  });
}

/** The user types directly inside a type. */
function partsOf(whole: UserDatatype): { name: string; type: UserDatatype }[] {
  const parts =
    whole.class === 'compound' ? whole.members : whole.class === 'sequence' ? [{ name: 'item', type: whole.base }] : [];
  return parts.flatMap(({ name, type: stored }) => {
    const type = withoutArray(stored);
    return isUserDatatype(type) ? [{ name, type }] : [];
  });
}

/** Takes a name that netCDF allows and that nothing in the group has. */
function freeName(wanted: string, taken: Set<string>): string {
  const stem = wanted.replace(/[^\p{L}\p{N}_]/gu, '_');
  let name = stem;
  for (let n = 2; taken.has(name); n++) name = `${stem}${n}`;
  taken.add(name);
  return name;
}
