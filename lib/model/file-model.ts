import { convertValue } from '../array/convert.js';
import type { StorageFor } from '../array/static-types.js';
import { describeValue, inContext, invalidArgument, NetcdfError } from '../errors.js';
import type { VariableStore } from '../stores/store.js';
import type { Attribute } from './attribute.js';
import type { AttributeOwner } from './attribute-owner.js';
import { Dimension } from './dimension.js';
import { Group } from './group.js';
import { splitEscaped, suggestNames, unescapeName } from './names.js';
import type { AtomicType, DataType } from './types.js';
import { Variable } from './variable.js';

/** Names of dimensions, as a list or separated by blanks. A number is a dimension without a name. */
export type DimensionList = string | readonly (string | number | Dimension)[];

/** @internal What a file that is seen through its producer's conventions knows of them. */
export interface ConventionView {
  readonly conventions: readonly string[];
  /** Counts the conventions of a member among those of the dataset. */
  inheritConventions(member: FileModel): void;
}

/**
 * The groups, dimensions, variables and attributes of one file: what a provider fills, and a `NetcdfFile` shows.
 * Wherever a group is an argument, `undefined` is the root.
 */
export class FileModel {
  #location = '';
  #id: string | undefined;
  #title: string | undefined;
  #root = this.#newRoot();
  #isImmutable = false;
  #isIncomplete = false;
  #revision = 0;
  readonly #warnings: string[] = [];
  readonly #warned = new Set<string>();

  /** The path, URL or name. */
  get location(): string {
    return this.#location;
  }
  /** A globally unique identifier, if the file has one. */
  get id(): string | undefined {
    return this.#id;
  }
  /** The title that `setTitle` or an NcML document gave it. */
  get title(): string | undefined {
    return this.#title;
  }
  /** The group that holds all the rest. */
  get rootGroup(): Group {
    return this.#root;
  }
  /** The variables of every group. */
  get variables(): Variable[] {
    return [...this.#root.walk()].flatMap((group) => group.variables);
  }
  /** The dimensions of every group. */
  get dimensions(): Dimension[] {
    return [...this.#root.walk()].flatMap((group) => group.dimensions);
  }
  /** The attributes of the root group. */
  get globalAttributes(): readonly Attribute[] {
    return this.#root.attributes;
  }
  /** The first unlimited dimension. */
  get unlimitedDimension(): Dimension | undefined {
    return this.dimensions.find((dimension) => dimension.isUnlimited);
  }
  /** Whether any group has an unlimited dimension. */
  get hasUnlimitedDimension(): boolean {
    return this.unlimitedDimension !== undefined;
  }
  /** Whether the file ends before the data that its header promises, as after a download that was cut short. */
  get isIncomplete(): boolean {
    return this.#isIncomplete;
  }
  /** What has been found odd so far and worked around. */
  get warnings(): readonly string[] {
    return this.#warnings;
  }

  /** A variable by its full name; throws, naming near matches, if there is none. */
  variable(fullName: string): Variable {
    const found = this.findVariable(fullName);
    if (found) return found;
    const hint = suggestNames(
      fullName,
      this.variables.map((variable) => variable.fullName),
    );
    throw new NetcdfError('NOT_FOUND', `no variable ${describeValue(fullName)}; ${hint}`, { location: this.location });
  }

  /** A variable by its full name, `g/v` or `g/v.member`. A name with a dot is found whether or not that is escaped. */
  findVariable(fullName: string): Variable | undefined {
    if (typeof fullName !== 'string') throw invalidArgument('name', 'a string', fullName);
    if (!/[./\\]/.test(fullName)) return this.#root.findVariable(fullName);
    const { group, last } = this.#locate(fullName);
    const [name, ...members] = splitEscaped(last, '.').map(unescapeName);
    const nested = members.reduce((outer, member) => outer?.findMember(member), group?.findVariable(name));
    return nested ?? group?.findVariable(unescapeName(last)) ?? group?.findVariable(last);
  }

  /** A group by its path; an empty one is the root. */
  findGroup(fullName = ''): Group | undefined {
    return this.#locate(`${fullName}/`).group;
  }

  /** A dimension by its full name. */
  findDimension(fullName: string): Dimension | undefined {
    const { group, last } = this.#locate(fullName);
    return group?.findDimension(unescapeName(last)) ?? group?.findDimension(last);
  }

  /** An attribute by its full name: `@title`, `g@title` or `g/v@units`. */
  findAttribute(fullName: string): Attribute | undefined {
    const findOwner = (owner: string) => this.findVariable(owner) ?? this.findGroup(owner);
    return this.#findOwned(fullName, findOwner) ?? this.#root.findAttribute(fullName);
  }

  /** An attribute of the root, or of a group as `g@name`. */
  findGlobalAttribute(name: string): Attribute | undefined {
    return this.#root.findAttribute(name) ?? this.#findOwned(name, (owner) => this.findGroup(owner));
  }

  /** An attribute of the root, whatever the case of its name. */
  findGlobalAttributeIgnoreCase(name: string): Attribute | undefined {
    return this.#root.findAttributeIgnoreCase(name);
  }

  /** The text of a variable's attribute, or of a global one, whatever the case of its name. */
  findAttValueIgnoreCase<T extends string | undefined>(
    variable: Variable | undefined,
    name: string,
    fallback: T,
  ): string | T {
    return (variable ?? this.#root).findAttributeIgnoreCase(name)?.text ?? fallback;
  }

  /** The first value of an attribute as a number; text that spells one counts. */
  readAttributeDouble(variable: Variable | undefined, name: string, fallback: number): number {
    return (variable ?? this.#root).findAttributeIgnoreCase(name)?.number ?? fallback;
  }

  /** The same as an `int32`. */
  readAttributeInteger(variable: Variable | undefined, name: string, fallback: number): number {
    const value = (variable ?? this.#root).findAttributeIgnoreCase(name)?.number;
    try {
      return value === undefined ? fallback : (convertValue(value, 'int32') as number);
    } catch (error) {
      throw inContext(error, variable?.errorContext ?? { location: this.location });
    }
  }

  /** Puts a group inside another, and returns it. */
  addGroup(parent: Group | undefined, group: Group): Group {
    return (parent ?? this.#root).addGroup(group);
  }
  /** Adds a dimension to a group, and returns it. */
  addDimension(group: Group | undefined, dimension: Dimension): Dimension {
    return (group ?? this.#root).addDimension(dimension);
  }
  /** Adds an attribute to a group, in the place of one with the same name. */
  addAttribute(group: Group | undefined, attribute: Attribute): Attribute {
    return (group ?? this.#root).addAttribute(attribute);
  }
  /** The same for a variable. */
  addVariableAttribute(variable: Variable, attribute: Attribute): Attribute {
    return variable.addAttribute(attribute);
  }

  /** Adds a variable to a group, and returns it. */
  addVariable(group: Group | undefined, variable: Variable): Variable;
  /** Makes a variable and adds it. Its values come from the provider, or from `setCachedData`. */
  addVariable<Type extends AtomicType>(
    group: Group | undefined,
    name: string,
    type: Type,
    dimensions?: DimensionList,
  ): Variable<StorageFor<Type>>;
  /** The same, for any type. */
  addVariable(group: Group | undefined, name: string, type: DataType, dimensions?: DimensionList): Variable;
  addVariable(group: Group | undefined, name: Variable | string, type?: DataType, list: DimensionList = []): Variable {
    const owner = group ?? this.#root;
    if (typeof name !== 'string') return owner.addVariable(name);
    return owner.addVariable(
      new Variable({ name, type: type as DataType, dimensions: this.resolveDimensions(owner, list) }),
    );
  }

  /** Adds a `char` variable with one more dimension, `<name>_strlen`, for the characters. */
  addStringVariable(group: Group | undefined, name: string, dimensions: DimensionList, length: number): Variable {
    const outer = this.resolveDimensions(group ?? this.#root, dimensions);
    const chars = this.addDimension(group, new Dimension(`${name}_strlen`, length));
    return this.addVariable(group, name, 'char', [...outer, chars]);
  }

  /** Removes a dimension from a group, and tells whether it was there. */
  removeDimension(group: Group | undefined, name: string): boolean {
    return (group ?? this.#root).removeDimension(name);
  }
  /** Removes a variable from a group, and tells whether it was there. */
  removeVariable(group: Group | undefined, name: string): boolean {
    return (group ?? this.#root).removeVariable(name);
  }

  /** Changes `id`. */
  setId(id: string | undefined): void {
    this.checkMutable();
    this.#id = id;
  }
  /** Changes `title`. */
  setTitle(title: string | undefined): void {
    this.checkMutable();
    this.#title = title;
  }
  /** Changes the name by which messages refer to the file. */
  setLocation(location: string): void {
    this.checkMutable();
    this.#location = location;
  }

  /** Ends construction by checking that every variable's dimensions are defined in some group of the file. */
  finish(): void {
    const defined = new Set(this.dimensions);
    for (const variable of this.variables) {
      const stray = variable.dimensions.find((dimension) => dimension.name !== '' && !defined.has(dimension));
      if (stray)
        throw new NetcdfError('NOT_FOUND', `its dimension "${stray.name}" is not defined`, variable.errorContext);
    }
  }

  /** Makes every later change of the groups, dimensions, variables or attributes an error. */
  setImmutable(): this {
    this.#isImmutable = true;
    return this;
  }

  /** Removes all groups, dimensions, variables and attributes. */
  empty(): void {
    this.checkMutable();
    this.#root = this.#newRoot();
  }

  /** For providers: records something odd that was worked around. */
  warn(message: string): void {
    const warning = `${this.location}: ${message}`;
    if (this.#warned.has(warning)) return;
    this.#warned.add(warning);
    this.#warnings.push(warning);
    this.reportWarning(warning);
  }

  /** For providers: says how many bytes the file should have, so that one that is shorter is marked incomplete. */
  expectSize(expected: number, actual: number): void {
    const wasIncomplete = this.#isIncomplete;
    this.#isIncomplete = actual < expected;
    if (this.#isIncomplete && !wasIncomplete) {
      this.warn(`the file is incomplete: it has ${actual} bytes, and its header describes ${expected}`);
    }
  }

  /** @internal Comes before every change. */
  checkMutable(): void {
    this.#revision++;
    if (this.#isImmutable)
      throw new NetcdfError('READ_ONLY', 'the file has been made immutable', { location: this.location });
  }

  /** @internal Differs after any change of the groups, dimensions, variables or attributes. */
  get revision(): number {
    return this.#revision;
  }

  /** @internal Comes before a group's dimensions are listed, since the presented variables may have more. */
  completeDimensions(): void {}

  /** @internal Looks dimensions up from a group. */
  resolveDimensions(group: Group, list: DimensionList): Dimension[] {
    if (typeof list !== 'string' && !Array.isArray(list)) throw invalidArgument('dimensions', 'a list of names', list);
    const items = typeof list === 'string' ? list.split(/\s+/).filter(Boolean) : list;
    return items.map((item: string | number | Dimension) => {
      if (item instanceof Dimension) return item;
      const found = typeof item === 'string' ? (group.findDimension(item) ?? this.findDimension(item)) : undefined;
      if (found) return found;
      if (/^\d+$/.test(`${item}`)) return new Dimension('', Number(item));
      const hint = suggestNames(
        `${item}`,
        this.dimensions.map((dimension) => dimension.fullName),
      );
      throw new NetcdfError('NOT_FOUND', `no dimension ${describeValue(item)}; ${hint}`, { location: this.location });
    });
  }

  /** @internal The form in which a stored variable is shown. */
  present(variable: Variable): Variable {
    return variable;
  }

  /** @internal The reverse of `present`. A variable that a convention adds has no stored form. */
  storedForm(variable: Variable): Variable | undefined {
    return variable;
  }

  /** @internal Absent for a file that is seen as stored. */
  get conventionView(): ConventionView | undefined {
    return undefined;
  }

  /** @internal The store of a variable that was made without one. */
  storeFor(_variable: Variable): VariableStore | undefined {
    return undefined;
  }

  /** @internal */
  protected reportWarning(_warning: string): void {}

  #newRoot(): Group {
    const root = new Group('');
    root.setFile(this);
    return root;
  }

  /** Names may hold an `@` themselves, so each one is tried as the end of the owner's. */
  #findOwned(fullName: string, findOwner: (name: string) => AttributeOwner | undefined): Attribute | undefined {
    const parts = splitEscaped(fullName, '@');
    for (let cut = 1; cut < parts.length; cut++) {
      const found = findOwner(parts.slice(0, cut).join('@'))?.findAttribute(unescapeName(parts.slice(cut).join('@')));
      if (found) return found;
    }
    return undefined;
  }

  /** Follows the groups of a path, and leaves its last name escaped. */
  #locate(path: string): { group: Group | undefined; last: string } {
    const names = splitEscaped(path, '/');
    const last = names.pop() as string;
    const enter = (group: Group | undefined, name: string) =>
      group?.findGroup(unescapeName(name)) ?? group?.findGroup(name);
    return { group: names.filter(Boolean).reduce(enter, this.#root), last };
  }
}
