import { invalidArgument } from '../errors.js';
import { Attribute } from './attribute.js';
import type { AttributeOwner } from './attribute-owner.js';
import { Dimension } from './dimension.js';
import type { FileModel } from './file-model.js';
import { type LazyItems, NamedList } from './named-list.js';
import { escapeName } from './names.js';
import type { UserType } from './types.js';
import { Variable } from './variable.js';

/** Supplies what is in a group, each kind when it is first wanted, so that opening a file builds nothing. */
export interface GroupContents {
  variables?(): readonly Variable[];
  /** One variable, without building the rest. It must be the object that `variables` gives. */
  variable?(name: string): Variable | undefined;
  groups?(): readonly Group[];
  /** One group, likewise. */
  group?(name: string): Group | undefined;
  dimensions?(): readonly Dimension[];
  attributes?(): readonly Attribute[];
  types?(): readonly UserType[];
}

function lazily<T>(
  owner: object,
  all?: () => readonly T[],
  find?: (name: string) => T | undefined,
): LazyItems<T> | undefined {
  return all && { all: all.bind(owner), find: find?.bind(owner) };
}

/** A folder of dimensions, variables, attributes, types and further groups. */
export class Group implements AttributeOwner {
  /** The plain name; empty for the root. */
  readonly name: string;
  #parent: Group | undefined;
  #file: FileModel | undefined;
  #variables!: NamedList<Variable>;
  #groups!: NamedList<Group>;
  #dimensions!: NamedList<Dimension>;
  #attributes!: NamedList<Attribute>;
  #types!: NamedList<UserType>;

  /** @param parent - lets a provider's group know its place before anything has looked it up */
  constructor(name: string, contents: GroupContents = {}, parent?: Group) {
    if (typeof name !== 'string') throw invalidArgument('name', 'a string', name);
    this.name = name;
    this.setContents(contents);
    this.#parent = parent;
  }

  /** `undefined` for the root. */
  get parent(): Group | undefined {
    return this.#parent;
  }

  /** The path from the root, as in `g1/g2`; empty for the root. */
  get fullName(): string {
    return this.#parent?.qualify(this.name) ?? '';
  }

  /** The variables directly in this group. */
  get variables(): readonly Variable[] {
    const file = this.file;
    return this.#variables.all.map((variable) => file?.present(variable) ?? variable);
  }
  /** The groups directly inside this one. */
  get groups(): readonly Group[] {
    return this.#groups.all;
  }
  /** The dimensions that this group defines. */
  get dimensions(): readonly Dimension[] {
    this.file?.completeDimensions();
    return this.#dimensions.all;
  }
  /** In the order of their definition. */
  get attributes(): readonly Attribute[] {
    return this.#attributes.all;
  }
  /** The types that this group defines. */
  get types(): readonly UserType[] {
    return this.#types.all;
  }

  /** A variable of this group, by its plain name. */
  findVariable(name: string): Variable | undefined {
    const variable = this.#variables.find(name);
    return variable && (this.file?.present(variable) ?? variable);
  }
  /** A group directly inside this one. */
  findGroup(name: string): Group | undefined {
    return this.#groups.find(name);
  }
  /** A dimension of this group or of the nearest one around it. */
  findDimension(name: string): Dimension | undefined {
    return this.ownDimension(name) ?? this.#parent?.findDimension(name);
  }
  /** A type of this group or of the nearest one around it. */
  findType(name: string): UserType | undefined {
    return this.ownType(name) ?? this.#parent?.findType(name);
  }
  /** An attribute by its plain name. */
  findAttribute(name: string): Attribute | undefined {
    return this.#attributes.find(name);
  }
  /** The same, whatever the case of the name. */
  findAttributeIgnoreCase(name: string): Attribute | undefined {
    return this.#attributes.findIgnoreCase(name);
  }

  /** Adds a variable, and returns it. Its name must be free. */
  addVariable(variable: Variable): Variable {
    return this.#add(this.#variables, variable, Variable);
  }
  /** The same for a group. */
  addGroup(group: Group): Group {
    if (group === this || this.#ancestors.includes(group))
      throw invalidArgument('group', 'outside its new parent', group);
    return this.#add(this.#groups, group, Group);
  }
  /** The same for a dimension. */
  addDimension(dimension: Dimension): Dimension {
    return this.#add(this.#dimensions, dimension, Dimension);
  }
  /** The same for a type. */
  addType<T extends UserType>(type: T): T {
    this.#mutable(this.#types).add(type);
    return type;
  }
  /**
   * Adds an attribute, and returns it.
   * @param replaces - the attribute whose place it takes; by default the one of the same name
   */
  addAttribute(attribute: Attribute, replaces?: string): Attribute {
    if (!(attribute instanceof Attribute)) throw invalidArgument('attribute', 'an Attribute', attribute);
    this.#mutable(this.#attributes).put(attribute, replaces);
    return attribute;
  }

  /** Removes a variable by its plain name, and tells whether it was there. */
  removeVariable(name: string): boolean {
    return this.#mutable(this.#variables).remove(name);
  }
  /** The same for a group, with all that it holds. */
  removeGroup(name: string): boolean {
    return this.#mutable(this.#groups).remove(name);
  }
  /** The same for a dimension. */
  removeDimension(name: string): boolean {
    return this.#mutable(this.#dimensions).remove(name);
  }
  /** The same for an attribute. */
  removeAttribute(name: string): boolean {
    return this.#mutable(this.#attributes).remove(name);
  }

  /** For providers: replaces all that the group holds with contents that load on demand. */
  setContents(contents: GroupContents): void {
    this.file?.checkMutable();
    const { variables, variable, groups, group, dimensions, attributes, types } = contents;
    this.#variables = new NamedList('a variable', lazily(contents, variables, variable), (item) => item.setGroup(this));
    this.#dimensions = new NamedList('a dimension', lazily(contents, dimensions), (item) => item.setGroup(this));
    this.#attributes = new NamedList('an attribute', lazily(contents, attributes));
    this.#types = new NamedList('a type', lazily(contents, types));
    this.#groups = new NamedList('a group', lazily(contents, groups, group), (item) => {
      item.#parent = this;
    });
  }

  /** @internal The variables as they are stored, before their file has presented them. */
  get storedVariables(): readonly Variable[] {
    return this.#variables.all;
  }

  /** @internal A dimension that this group itself defines. */
  ownDimension(name: string): Dimension | undefined {
    this.file?.completeDimensions();
    return this.#dimensions.find(name);
  }

  /** @internal A type that this group itself defines. */
  ownType(name: string): UserType | undefined {
    return this.#types.find(name);
  }

  /** @internal Lists a dimension that only presented variables have, unless its name is taken. It counts as no change. */
  listDimension(dimension: Dimension): void {
    if (!this.#dimensions.find(dimension.name)) this.#dimensions.add(dimension);
  }

  /** @internal Renames a variable or a dimension of this group where it stands. */
  rename(item: Variable | Dimension, name: string): void {
    const apply = () => item.setName(name);
    if (item instanceof Variable) this.#mutable(this.#variables).rename(item, name, apply);
    else this.#mutable(this.#dimensions).rename(item, name, apply);
  }

  /** @internal The full name of something in this group. */
  qualify(name: string): string {
    return this.#parent ? `${this.fullName}/${escapeName(name)}` : escapeName(name);
  }

  /** @internal This group, then every group inside it, depth first. */
  *walk(): Generator<Group> {
    yield this;
    for (const group of this.groups) yield* group.walk();
  }

  /** @internal */
  get file(): FileModel | undefined {
    return this.#file ?? this.#parent?.file;
  }

  /** @internal */
  setFile(file: FileModel): void {
    this.#file = file;
  }

  get #ancestors(): Group[] {
    return this.#parent ? [this.#parent, ...this.#parent.#ancestors] : [];
  }

  #add<T extends { name: string }>(list: NamedList<T>, item: T, kind: abstract new (...args: never[]) => T): T {
    if (!(item instanceof kind)) throw invalidArgument(kind.name.toLowerCase(), `a ${kind.name}`, item);
    this.#mutable(list).add(item);
    return item;
  }

  #mutable<T>(list: T): T {
    this.file?.checkMutable();
    return list;
  }
}
