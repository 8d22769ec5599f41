import { invalidArgument, NetcdfError } from '../../errors.js';
import type { Definition, StorageOptions } from '../../formats/provider-writer.js';
import { Attribute } from '../../model/attribute.js';
import { Dimension } from '../../model/dimension.js';
import type { DimensionList, FileModel } from '../../model/file-model.js';
import { Group } from '../../model/group.js';
import type { DataType, UserType } from '../../model/types.js';
import { Variable } from '../../model/variable.js';
import { checkOptions } from '../../options.js';
import { runSync } from '../../steps.js';
import {
  type AttributeInit,
  checkAttribute,
  checkFree,
  checkName,
  makeAttribute,
  makeAttributes,
  renamed,
  withAttributes,
} from './definitions.js';
import { checkingEnumValues, holdsEnum } from './enum-values.js';
import { guardedStore } from './guarded-store.js';
import { found, type Owner, ownDimension, ownDimensions, ownGroup, ownHolder } from './lookup.js';
import { VARIABLE_OPTIONS, type VariableOptions } from './options.js';
import { PackedVariable, packingAttributes } from './packed-variable.js';
import type { WriterSession } from './session.js';

/** The options of `addAttribute`. */
export interface AttributeOptions {
  type?: DataType;
  owner?: Owner;
}

/** Changes what a writer's model defines, after checking each change with the format. */
export class Definer {
  readonly #file: FileModel;
  readonly #session: WriterSession;

  constructor(file: FileModel, session: WriterSession) {
    this.#file = file;
    this.#session = session;
  }

  addGroup(path: string): Group {
    const [parent, name] = this.#placeOf(path);
    return parent.addGroup(this.#checked(new Group(name), parent));
  }

  addDimension(path: string, length: number | 'unlimited'): Dimension {
    const [group, name] = this.#placeOf(path);
    const isUnlimited = length === 'unlimited';
    if (!isUnlimited && !(Number.isSafeInteger(length) && length > 0)) {
      throw invalidArgument(`the length of "${name}"`, 'a whole number of 1 or more, or "unlimited"', length);
    }
    return group.addDimension(this.#checked(new Dimension(name, isUnlimited ? 0 : length, { isUnlimited }), group));
  }

  addType<T extends UserType>(type: T, group?: Group | string): T {
    checkName(type?.name);
    const parent = ownGroup(this.#file, group);
    return parent.addType(this.#checked(type, parent));
  }

  addVariable(path: string, type: DataType, dimensions: DimensionList, options: VariableOptions): Variable {
    const [group, name] = this.#placeOf(path);
    checkOptions(options, VARIABLE_OPTIONS);
    const { attributes: given = [], pack, ...storage } = options;
    const attributes = makeAttributes(given, type);
    const variable: Variable = new Variable({
      name,
      type,
      dimensions: ownDimensions(this.#file, group, dimensions),
      attributes: pack ? withAttributes(attributes, packingAttributes(pack, type, attributes)) : attributes,
      store: () => guardedStore(this.#session, variable, store),
    });
    checkFree(group, name, variable);
    this.#session.provider.check?.(variable, storage);
    for (const attribute of attributes) this.#checkEnums(attribute);
    group.addVariable(variable);
    const store = this.#storeOrUndo(variable, storage);
    return pack ? new PackedVariable(variable) : variable;
  }

  /** Takes a name and a value, or a ready-made attribute and no value. */
  addAttribute(first: string | Attribute, value: unknown, options: AttributeOptions): Attribute {
    checkOptions(options, ['type', 'owner']);
    const owner = ownHolder(this.#file, options.owner);
    const init = (options.type ? { value, type: options.type } : value) as AttributeInit;
    const attribute =
      typeof first === 'string'
        ? makeAttribute(first, init, owner instanceof Variable ? owner.type : undefined)
        : checkAttribute(first);
    return owner.addAttribute(this.#checked(attribute));
  }

  renameAttribute(name: string, newName: string, owner?: Owner): void {
    const holder = ownHolder(this.#file, owner);
    const attribute = renamed(found(holder.findAttribute(name), 'attribute', name), newName);
    holder.addAttribute(this.#checked(attribute), name);
  }

  removeDimension(dimension: Dimension | string): void {
    const unused = ownDimension(this.#file, dimension);
    const user = this.#file.variables.find((variable) => variable.dimensions.includes(unused));
    if (user)
      throw new NetcdfError('INVALID_ARGUMENT', `dimension "${unused.name}" is used by variable "${user.fullName}"`);
    unused.group?.removeDimension(unused.name);
  }

  extendDimension(dimension: Dimension | string, length: number): void {
    const growing = ownDimension(this.#file, dimension);
    if (!growing.isUnlimited) throw invalidArgument('dimension', 'an unlimited one', growing.name);
    if (!Number.isSafeInteger(length) || length < 0)
      throw invalidArgument('length', 'a whole number of 0 or more', length);
    const { provider } = this.#session;
    if (provider.extend) provider.extend(growing, length);
    else growing.setLength(Math.max(length, growing.length));
  }

  /** The group that a path leads to, and the name in it. */
  #placeOf(path: string): [Group, string] {
    const cut = typeof path === 'string' ? path.lastIndexOf('/') : -1;
    return cut < 0
      ? [this.#file.rootGroup, checkName(path)]
      : [ownGroup(this.#file, path.slice(0, cut)), checkName(path.slice(cut + 1))];
  }

  #checked<T extends Definition>(definition: T, group?: Group): T {
    if (group) checkFree(group, definition.name, definition);
    this.#session.provider.check?.(definition);
    if (definition instanceof Attribute) this.#checkEnums(definition);
    return definition;
  }

  #checkEnums(attribute: Attribute): void {
    if (!this.#session.checksEnums || attribute.name === '_FillValue' || !holdsEnum(attribute.type)) return;
    runSync(checkingEnumValues(attribute.type, attribute.values, attribute.length));
  }

  #storeOrUndo(variable: Variable, storage: StorageOptions) {
    try {
      return this.#session.provider.storeFor(variable, storage);
    } catch (error) {
      variable.group?.removeVariable(variable.name);
      throw error;
    }
  }
}
