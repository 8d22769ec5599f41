import { describeValue, inContext, NetcdfError } from '../errors.js';
import type { NetcdfWriter } from '../file/writer/netcdf-writer.js';
import type { Attribute } from '../model/attribute.js';
import type { Dimension } from '../model/dimension.js';
import type { Group } from '../model/group.js';
import { escapeName, suggestNames, unescapeName } from '../model/names.js';
import { Variable } from '../model/variable.js';
import { pause, type Steps } from '../steps.js';
import { attributeFor } from './attribute-value.js';
import type { AttributeName, ParsedEdits, Setting } from './parse.js';
import { followingAttributes } from './references.js';

type Owner = Variable | Group;

/** What becomes of a change whose subject the file lacks. */
export interface Leniency {
  readonly ifPresent: boolean;
  /** Whether an earlier run may have made the changes, so that one which shows as made is no error. */
  readonly mayBeDone: boolean;
  readonly warn: (message: string) => void;
}

/** Makes changes in the model of a writer. Names are looked up as the file had them, and else as it will have them. */
export class Editor {
  readonly #writer: NetcdfWriter;
  readonly #leniency: Leniency;
  readonly #newNames = new Map<Variable | Dimension, string>();
  /** By their old paths, the variables that an earlier run has renamed. */
  readonly #renamedEarlier = new Map<string, Variable>();

  constructor(writer: NetcdfWriter, leniency: Leniency) {
    this.#writer = writer;
    this.#leniency = leniency;
  }

  *applying({ deletions, attributeRenames, renames, settings }: ParsedEdits): Steps {
    for (const { path, newName } of renames) this.#planRename(path, newName);
    const owners = new Map<AttributeName, Owner[]>();
    for (const change of [...deletions, ...attributeRenames, ...settings]) owners.set(change, this.#ownersOf(change));
    function* forEachOwner<T extends AttributeName>(
      changes: readonly T[],
      make: (change: T, owner: Owner) => void,
    ): Steps {
      for (const change of changes) {
        for (const owner of owners.get(change) ?? []) {
          make(change, owner);
          yield* pause();
        }
      }
    }
    yield* forEachOwner(deletions, (change, owner) => this.#delete(change, owner));
    yield* forEachOwner(attributeRenames, (change, owner) => this.#renameAttribute(change, owner));
    if (this.#newNames.size > 0) yield* this.#renaming();
    // The type of a range follows from the packing, which may be set along with it.
    const isPacking = ({ name }: Setting) => /^(scale_factor|add_offset|_Unsigned)$/.test(name);
    const ordered = [...settings.filter(isPacking), ...settings.filter((each) => !isPacking(each))];
    yield* forEachOwner(ordered, (change, owner) => this.#set(change, owner));
  }

  /** A variable and a dimension of one name go together. */
  #planRename(path: string, newName: string): void {
    const items = this.#itemsAt(path);
    for (const item of items) {
      if ((this.#newNames.get(item) ?? newName) !== newName)
        throw new NetcdfError('INVALID_ARGUMENT', `${describeValue(path)} is given two new names`);
      if (item.name !== newName) this.#newNames.set(item, newName);
    }
    if (items.length > 0) return;
    const { file } = this.#writer;
    if (file.findGroup(path))
      throw new NetcdfError('UNSUPPORTED', `${describeValue(path)} is a group, which cannot be renamed`);
    const [renamed] = this.#itemsAt(path.replace(/[^/]*$/, () => escapeName(newName)));
    if (renamed instanceof Variable) this.#renamedEarlier.set(plainPath(path), renamed);
    const known = [...file.variables, ...file.dimensions].map(({ fullName }) => fullName);
    this.#passOver(
      `no variable or dimension ${describeValue(path)}`,
      suggestNames(path, [...new Set(known)]),
      renamed !== undefined,
    );
  }

  #itemsAt(path: string): (Variable | Dimension)[] {
    const { file } = this.#writer;
    const cut = path.lastIndexOf('/');
    const group = cut <= 0 ? file.rootGroup : file.findGroup(path.slice(0, cut));
    const name = unescapeName(path.slice(cut + 1));
    const [variable, dimension] = [group?.findVariable(name), group?.ownDimension(name)];
    // A coordinate may lie in a group below that of its dimension.
    const axis = dimension ?? (variable?.isCoordinateVariable ? variable.dimensions[0] : undefined);
    const coordinates = file.variables.filter((each) => each.isCoordinateVariable && each.dimensions[0] === axis);
    return [...new Set([variable, axis, ...coordinates])].filter((item) => item !== undefined);
  }

  #ownersOf({ owner: path }: AttributeName): Owner[] {
    const { file } = this.#writer;
    if (path === '*') return [...file.variables];
    if (path === '' || path === '/') return [file.rootGroup];
    const wanted = plainPath(path);
    const isRenamedTo = ([item, name]: [Variable | Dimension, string]) =>
      item instanceof Variable && unescapeName(item.group?.qualify(name) ?? name) === wanted;
    const owner =
      this.#itemsAt(path).find((item) => item instanceof Variable && unescapeName(item.fullName) === wanted) ??
      file.findGroup(path.replace(/\/$/, '')) ??
      [...this.#newNames].find(isRenamedTo)?.[0] ??
      this.#renamedEarlier.get(wanted);
    if (owner) return [owner as Owner];
    const known = [...file.variables, ...file.rootGroup.walk()].flatMap(({ fullName }) => fullName || []);
    this.#passOver(`no variable or group ${describeValue(path)}`, suggestNames(path, known), false);
    return [];
  }

  #delete(change: AttributeName, owner: Owner): void {
    const old = this.#attributeOf(change, owner, true);
    if (!old) return;
    this.#writer.removeAttribute(old.name, { owner });
    this.#warnOfFill(owner, old);
  }

  #renameAttribute(change: AttributeName & { readonly newName: string }, owner: Owner): void {
    const { newName } = change;
    const old = this.#attributeOf(change, owner, owner.findAttribute(newName) !== undefined);
    if (!old || old.name === newName) return;
    if (owner.findAttribute(newName))
      throw new NetcdfError('ALREADY_EXISTS', `there is an attribute ${owner.fullName}:${newName} already`);
    this.#writer.renameAttribute(old.name, newName, { owner });
    // As missing_value, it may have had a type that a fill value cannot.
    if (newName === '_FillValue') this.#set({ ...change, name: newName, type: undefined, given: givenAs(old) }, owner);
  }

  #attributeOf({ owner: path, name }: AttributeName, owner: Owner, isDone: boolean): Attribute | undefined {
    const attribute = owner.findAttribute(name);
    if (attribute || path === '*') return attribute;
    const known = owner.attributes.map((each) => each.name);
    this.#passOver(`no attribute ${owner.fullName}:${name}`, suggestNames(name, known), isDone);
    return undefined;
  }

  #set(setting: Setting, owner: Owner): void {
    const old = owner.findAttribute(setting.name);
    try {
      const attribute = attributeFor(setting, owner);
      this.#writer.addAttribute(attribute, { owner });
      if (old && String(old.values) !== String(attribute.values)) this.#warnOfFill(owner, old);
    } catch (error) {
      const { code, reason } = inContext(error, {});
      throw new NetcdfError(code, `${owner.fullName}:${setting.name}: ${reason}`);
    }
  }

  /** All take their names at once, so that two may swap theirs. */
  *#renaming(): Steps {
    const writer = this.#writer;
    const following = yield* followingAttributes(writer.file, this.#newNames);
    const rename = (item: Variable | Dimension, name: string) =>
      item instanceof Variable ? writer.renameVariable(item, name) : writer.renameDimension(item, name);
    const taken = new Set(this.#newNames.values());
    const inTheWay = [...this.#newNames.keys()].filter(({ name }) => taken.has(name));
    const reused = writer.format === undefined ? inTheWay.find((item) => item instanceof Variable) : undefined;
    if (reused)
      throw new NetcdfError(
        'UNSUPPORTED',
        `a store can give the name "${reused.name}" to another array only in a later edit`,
      );
    for (const [n, item] of inTheWay.entries()) rename(item, `being_renamed_${n}`);
    for (const [item, name] of this.#newNames) rename(item, name);
    for (const [owner, attribute] of following) writer.addAttribute(attribute, { owner });
  }

  #warnOfFill(owner: Owner, old: Attribute): void {
    const isStillMissing = ['_FillValue', 'missing_value'].some((name) =>
      (owner.findAttribute(name)?.values as unknown[] | undefined)?.includes(old.values[0]),
    );
    if (old.name !== '_FillValue' || isStillMissing || Number.isNaN(old.values[0])) return;
    this.#leniency.warn(
      `variable "${owner.fullName}": values stay as they are, so any that are ${old.value} no longer count as missing`,
    );
  }

  #passOver(fact: string, hint: string, isDone: boolean): void {
    const { ifPresent, mayBeDone, warn } = this.#leniency;
    if (ifPresent) return;
    if (!(isDone && mayBeDone)) throw new NetcdfError('NOT_FOUND', `${fact}; ${hint}`);
    warn(`${fact}, so that change is taken as made already`);
  }
}

function plainPath(path: string): string {
  return unescapeName(path)
    .replace(/^\/|\/$/g, '')
    .normalize();
}

function givenAs({ text, values }: Attribute): Setting['given'] {
  return text === undefined ? { numbers: [...(values as Float64Array)] } : { written: text };
}
