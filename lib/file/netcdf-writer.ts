import { describeValue, inContext, invalidArgument, NetcdfError } from '../errors.js';
import { KEEP_NULL_STRINGS } from '../formats/netcdf4/conventions.js';
import { FORMATS, type Format } from '../formats/provider.js';
import type {
  Definition,
  IOServiceProviderWriterClass,
  StorageOptions,
  WriterSettings,
} from '../formats/provider-writer.js';
import type { Attribute } from '../model/attribute.js';
import { Dimension } from '../model/dimension.js';
import type { DimensionList } from '../model/file-model.js';
import { Group } from '../model/group.js';
import type { DataType, UserType } from '../model/types.js';
import { Variable } from '../model/variable.js';
import { checkOptions } from '../options.js';
import { checkNotArchive, type Location, localPath } from '../source/open-source.js';
import { BUILT_IN_WRITERS } from './built-in-writers.js';
import {
  type AttributeInit,
  type AttributeSet,
  checkAttribute,
  checkName,
  makeAttribute,
  makeAttributes,
  renamed,
} from './definitions.js';
import { mirrorGroup } from './mirror.js';
import { NetcdfFile } from './netcdf-file.js';
import { PackedVariable, type PackOptions, packingAttributes } from './packed-variable.js';
import { WriterSession } from './writer-session.js';

/** How an existing file is opened for update. */
export interface UpdateOptions extends Partial<Omit<WriterSettings, 'format' | 'overwrite'>> {
  /** Writes a format of your own. */
  readonly provider?: IOServiceProviderWriterClass;
}

/** How a new file is made. By default it is `classic`, filled, and replaces nothing. */
export interface CreateOptions extends UpdateOptions, Partial<Pick<WriterSettings, 'format' | 'overwrite'>> {}

/** A new variable's attributes and storage. */
export interface VariableOptions extends StorageOptions {
  readonly attributes?: AttributeSet;
  /** Stores physical values as integers. The variable that is returned takes and gives physical values. */
  readonly pack?: PackOptions;
}

/** A variable or a group, or the path of one; the root group where it is left out. */
export type Owner = Variable | Group | string;

const UPDATE_OPTIONS = ['fill', 'headerPadding', 'bufferBytes', 'provider'];
const VARIABLE_OPTIONS = [
  ...['attributes', 'pack', 'fill', 'layout', 'chunks', 'shuffle', 'deflate', 'zstd', 'bzip2', 'fletcher32', 'filters'],
  ...['byteOrder', 'significantBits'],
];

/**
 * Creates or updates a file. Definitions and data may come in any order. A name may start with the path of its
 * group, as in `forecast/t`. Nothing is certain to be in the file until `sync` or `close`.
 */
export class NetcdfWriter {
  /** What the file holds so far, to look things up in. */
  readonly file: NetcdfFile;
  readonly format: Format | undefined;
  readonly #session: WriterSession;

  private constructor(path: string, format: Format | undefined, options: UpdateOptions, original?: NetcdfFile) {
    const Provider = options.provider ?? (format && BUILT_IN_WRITERS[format]);
    if (!Provider) throw new NetcdfError('UNSUPPORTED', `${format ?? original?.fileTypeId} files cannot be written`);
    this.format = format;
    this.file = new NetcdfFile();
    this.file.setLocation(path);
    this.#session = new WriterSession(path, new Provider(), () => {
      this.file.setImmutable();
      original?.close();
    });
  }

  /** Starts a new file. It takes its name at `sync` or `close`, when it is whole. */
  static create(location: Location, options: CreateOptions = {}): NetcdfWriter {
    checkOptions(options, [...UPDATE_OPTIONS, 'format', 'overwrite']);
    const { format = options.provider ? undefined : 'classic' } = options;
    if (format !== undefined && !FORMATS.includes(format))
      throw invalidArgument('format', `one of ${FORMATS.join(', ')}`, format);
    const path = localPath(location);
    const writer = new NetcdfWriter(path, format, options);
    return writer.#begin(() => writer.#session.provider.create(path, writer.file, settingsOf(options, format)));
  }

  /** Opens an existing file to change its values, append records, or change what it defines. */
  static open(location: Location, options: UpdateOptions = {}): NetcdfWriter {
    checkOptions(options, UPDATE_OPTIONS);
    const path = localPath(location);
    checkNotArchive(path);
    const original = NetcdfFile.openSync(path, { onWarning() {}, iospMessage: KEEP_NULL_STRINGS });
    try {
      if (original.isIncomplete)
        throw new NetcdfError('TRUNCATED', 'the file is incomplete, and an update would hide that');
      const writer = new NetcdfWriter(path, original.format, options, original);
      return writer.#begin(() => writer.#takeOver(path, original, settingsOf(options, original.format)));
    } catch (error) {
      original.close();
      throw inContext(error, { location: path });
    }
  }

  /** A variable by its full name, with its values as they are stored. */
  variable(fullName: string): Variable {
    return this.file.variable(fullName);
  }

  /** A variable in physical units: writes are packed by its `scale_factor` and `add_offset`, and NaN becomes its fill. */
  unpacked(variable: Variable | string): Variable {
    return new PackedVariable(this.#variable(variable));
  }

  addGroup(path: string): Group {
    return this.#define(path, (parent, name) => parent.addGroup(this.#checked(new Group(name), parent)));
  }

  addDimension(path: string, length: number | 'unlimited'): Dimension {
    return this.#define(path, (group, name) => {
      const isUnlimited = length === 'unlimited';
      if (!isUnlimited && !(Number.isSafeInteger(length) && length > 0)) {
        throw invalidArgument(`the length of "${name}"`, 'a whole number of 1 or more, or "unlimited"', length);
      }
      return group.addDimension(this.#checked(new Dimension(name, isUnlimited ? 0 : length, { isUnlimited }), group));
    });
  }

  /** Defines a netCDF-4 type. Variables and attributes then use the same object. */
  addType<T extends UserType>(type: T, group?: Group | string): T {
    return this.#session.run(() => {
      checkName(type?.name);
      const parent = this.#group(group);
      return parent.addType(this.#checked(type, parent));
    });
  }

  /** Adds a variable, which is a `MultiArray` that can be written and read. Writing past an unlimited end grows it. */
  addVariable(path: string, type: DataType, dimensions: DimensionList = [], options: VariableOptions = {}): Variable {
    return this.#define(path, (group, name) => {
      checkOptions(options, VARIABLE_OPTIONS);
      const { attributes: given = [], pack, ...storage } = options;
      const attributes = makeAttributes(given, type);
      const variable: Variable = new Variable({
        name,
        type,
        dimensions: this.#dimensions(group, dimensions),
        store: () => store,
      });
      for (const attribute of [...attributes, ...(pack ? packingAttributes(pack, type, attributes) : [])])
        variable.addAttribute(attribute);
      checkFree(group, name, variable);
      this.#session.provider.check?.(variable, storage);
      group.addVariable(variable);
      const store = this.#storeOrUndo(variable, storage);
      return pack ? new PackedVariable(variable) : variable;
    });
  }

  /** Adds an attribute, or replaces the one of that name. */
  addAttribute(name: string, value: AttributeInit, options?: { type?: DataType; owner?: Owner }): Attribute;
  addAttribute(attribute: Attribute, options?: { owner?: Owner }): Attribute;
  addAttribute(first: string | Attribute, second?: unknown, third: { type?: DataType; owner?: Owner } = {}): Attribute {
    return this.#session.run(() => {
      const options = typeof first === 'string' ? third : ((second ?? {}) as typeof third);
      checkOptions(options, ['type', 'owner']);
      const owner = this.#owner(options.owner);
      const init = (options.type ? { value: second, type: options.type } : second) as AttributeInit;
      const attribute =
        typeof first === 'string'
          ? makeAttribute(first, init, owner instanceof Variable ? owner.type : undefined)
          : checkAttribute(first);
      return owner.addAttribute(this.#checked(attribute));
    });
  }

  renameAttribute(name: string, newName: string, { owner }: { owner?: Owner } = {}): void {
    this.#session.run(() => {
      const holder = this.#owner(owner);
      const attribute = renamed(found(holder.findAttribute(name), 'attribute', name), newName);
      holder.addAttribute(this.#checked(attribute), name);
    });
  }

  renameDimension(dimension: Dimension | string, newName: string): void {
    this.#session.run(() => rename(this.#dimension(dimension), newName));
  }

  renameVariable(variable: Variable | string, newName: string): void {
    this.#session.run(() => rename(this.#variable(variable), newName));
  }

  removeAttribute(name: string, { owner }: { owner?: Owner } = {}): void {
    this.#session.run(() => found(this.#owner(owner).removeAttribute(name), 'attribute', name));
  }

  /** Removes a dimension that no variable uses. */
  removeDimension(dimension: Dimension | string): void {
    this.#session.run(() => {
      const unused = this.#dimension(dimension);
      const user = this.file.variables.find((variable) => variable.dimensions.includes(unused));
      if (user)
        throw new NetcdfError('INVALID_ARGUMENT', `dimension "${unused.name}" is used by variable "${user.fullName}"`);
      unused.group?.removeDimension(unused.name);
    });
  }

  removeVariable(variable: Variable | string): void {
    this.#session.run(() => {
      const { group, name } = this.#variable(variable);
      group?.removeVariable(name);
    });
  }

  /** Makes an unlimited dimension at least this long without writing data, as before several writers share a file. */
  extendDimension(dimension: Dimension | string, length: number): void {
    this.#session.run(() => {
      const growing = this.#dimension(dimension);
      if (!growing.isUnlimited) throw invalidArgument('dimension', 'an unlimited one', growing.name);
      if (!Number.isSafeInteger(length) || length < 0)
        throw invalidArgument('length', 'a whole number of 0 or more', length);
      const { provider } = this.#session;
      if (provider.extend) provider.extend(growing, length);
      else growing.setLength(Math.max(length, growing.length));
    });
  }

  /** Makes the file whole and durable under its name, with all that has been written. Writing can go on. */
  sync(): void {
    this.#session.run(() => this.file.finish());
    this.#session.flush();
  }

  /** Completes the file. If that fails, or an earlier write did, it throws and leaves what `abort` would. */
  close(): void {
    if (!this.#session.isClosed) this.#begin(() => this.file.finish());
    this.#session.close();
  }

  /** Gives up: a new file is removed, and an updated one keeps the definition and the records of its last `sync`. */
  abort(): void {
    this.#session.abort();
  }

  /** Runs a step that the writer cannot do without. */
  #begin(step: () => void): this {
    try {
      this.#session.run(step);
      return this;
    } catch (error) {
      this.abort();
      throw error;
    }
  }

  #takeOver(path: string, file: NetcdfFile, settings: WriterSettings): void {
    const { provider } = this.#session;
    if (!provider.openForWriting || !file.iosp) throw new NetcdfError('UNSUPPORTED', 'this format cannot be updated');
    const storeFor = (variable: Variable) => this.#session.guard(variable, provider.storeFor(variable, {}));
    const variables = mirrorGroup(file.rootGroup, this.file.rootGroup, storeFor);
    provider.openForWriting(path, this.file, settings, { file, provider: file.iosp, variables });
  }

  #storeOrUndo(variable: Variable, storage: StorageOptions) {
    try {
      return this.#session.guard(variable, this.#session.provider.storeFor(variable, storage));
    } catch (error) {
      variable.group?.removeVariable(variable.name);
      throw error;
    }
  }

  #define<T>(path: string, add: (group: Group, name: string) => T): T {
    return this.#session.run(() => {
      const cut = typeof path === 'string' ? path.lastIndexOf('/') : -1;
      return cut < 0
        ? add(this.file.rootGroup, checkName(path))
        : add(this.#group(path.slice(0, cut)), checkName(path.slice(cut + 1)));
    });
  }

  #checked<T extends Definition>(definition: T, group?: Group): T {
    if (group) checkFree(group, definition.name, definition);
    this.#session.provider.check?.(definition);
    return definition;
  }

  #dimensions(group: Group, list: DimensionList): Dimension[] {
    const dimensions = this.file.resolveDimensions(group, list);
    const foreign = dimensions.find((dimension) => dimension.group?.file !== this.file);
    if (foreign)
      throw invalidArgument(
        'each dimension',
        'one that was added to this writer, or its name',
        foreign.name || foreign.length,
      );
    return dimensions;
  }

  #dimension(dimension: Dimension | string): Dimension {
    return this.#dimensions(this.file.rootGroup, [dimension])[0];
  }

  #variable(variable: Variable | string): Variable {
    return this.variable(typeof variable === 'string' ? variable : variable?.fullName);
  }

  #group(group: Group | string = ''): Group {
    const path = typeof group === 'string' ? group : group?.fullName;
    return found(this.file.findGroup(path), 'group', path);
  }

  #owner(owner: Owner = this.file.rootGroup): Variable | Group {
    if (owner instanceof Group) return this.#group(owner);
    return (
      (typeof owner === 'string' && !this.file.findVariable(owner) && this.file.findGroup(owner)) ||
      this.#variable(owner)
    );
  }
}

function settingsOf(options: CreateOptions, format: Format | undefined): WriterSettings {
  const { fill = true, overwrite = false, headerPadding, bufferBytes } = options;
  for (const [name, bytes] of Object.entries({ headerPadding, bufferBytes })) {
    if (bytes !== undefined && !(Number.isSafeInteger(bytes) && bytes >= 0))
      throw invalidArgument(name, 'a number of bytes', bytes);
  }
  return { format, fill, overwrite, headerPadding, bufferBytes };
}

function rename(item: Variable | Dimension, name: string): void {
  if (item.group) checkFree(item.group, checkName(name), item);
  item.group?.rename(item, checkName(name));
}

/** A variable may be named like a dimension. Groups and types share their names with nothing. */
function checkFree(group: Group, name: string, item: Definition): void {
  const mayShare = item instanceof Variable || item instanceof Dimension;
  const isArrayName = !mayShare && (group.findVariable(name) || group.findDimension(name)?.group === group);
  if (isArrayName || group.findGroup(name) || group.types.some((type) => type.name === name))
    throw new NetcdfError('ALREADY_EXISTS', `the name "${group.qualify(name)}" is taken`);
}

function found<T>(item: T | undefined | false, kind: string, name: string): T {
  if (!item) throw new NetcdfError('NOT_FOUND', `no ${kind} ${describeValue(name)}`);
  return item;
}
