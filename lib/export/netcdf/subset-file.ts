import { isFloat } from '../../array/dtype.js';
import { type MultiArray, MultiArrayImpl } from '../../array/index.js';
import type { NetcdfDataset } from '../../dataset/netcdf-dataset.js';
import { NetcdfError } from '../../errors.js';
import { NetcdfFile } from '../../file/netcdf-file.js';
import type { Format } from '../../formats/provider.js';
import type { Attribute } from '../../model/attribute.js';
import { Dimension } from '../../model/dimension.js';
import { Group } from '../../model/group.js';
import type { DataType } from '../../model/types.js';
import { Variable } from '../../model/variable.js';
import { pause, type Steps } from '../../steps.js';
import { arrayStore } from '../../stores/array-store.js';
import { SectionStore } from '../../stores/section-store.js';
import type { StorageInfo, VariableStore } from '../../stores/store.js';
import type { OutputArray } from './output-array.js';

const CLASSIC_TYPES: readonly DataType[] = ['int8', 'int16', 'int32', 'float32', 'float64', 'char'];

/** A file in memory whose variables are views of a dataset's. */
export class SubsetFile {
  readonly model = new NetcdfFile();
  readonly format: Format;
  readonly #unlimited: ReadonlySet<string>;

  constructor(
    private readonly dataset: NetcdfDataset,
    private readonly arrays: readonly OutputArray[],
    private readonly attributesOf: ReadonlyMap<Group, readonly Attribute[]>,
  ) {
    this.model.setLocation(dataset.location);
    this.model.warn = (message) => dataset.warn(message);
    this.format = formatFor(dataset.format, arrays);
    this.#unlimited = unlimitedNames(arrays, this.format);
    this.#copyAttributes(dataset.rootGroup, this.model.rootGroup);
  }

  /** Adds the variables to the model. */
  *filling(): Steps {
    for (const array of this.arrays) {
      this.#add(array);
      yield* pause();
    }
  }

  #add(array: OutputArray): void {
    const { name, type, dimensions, attributes, group } = array;
    for (const each of [type, ...attributes.map((attribute) => attribute.type)]) this.#define(each);
    const own = dimensions.map(({ name, length }) => this.#dimension(name, length));
    this.#twinOf(group).addVariable(new Variable({ name, type, dimensions: own, attributes, store: storeOf(array) }));
  }

  #dimension(name: string, length: number): Dimension {
    const root = this.model.rootGroup;
    const dimension =
      root.findDimension(name) ??
      root.addDimension(new Dimension(name, length, { isUnlimited: this.#unlimited.has(name) }));
    if (dimension.length === length) return dimension;
    const reason = `two dimensions are called "${name}", ${dimension.length} and ${length} long; extract their variables apart`;
    throw new NetcdfError('INVALID_RANGE', reason, { location: this.dataset.location });
  }

  #twinOf(group: Group | undefined): Group {
    if (!group?.parent) return this.model.rootGroup;
    const parent = this.#twinOf(group.parent);
    return parent.findGroup(group.name) ?? this.#copyAttributes(group, parent.addGroup(new Group(group.name)));
  }

  #copyAttributes(from: Group, to: Group): Group {
    for (const attribute of this.attributesOf.get(from) ?? from.attributes)
      this.#define(to.addAttribute(attribute).type);
    return to;
  }

  /** Adds a user-defined type, after those that it is made of. */
  #define(type: DataType): void {
    if (typeof type === 'string' || this.model.rootGroup.types.includes(type)) return;
    if (type.kind === 'vlen') this.#define(type.base);
    if (type.kind === 'compound') for (const member of type.members) this.#define(member.type);
    this.model.rootGroup.addType(type);
  }
}

/** A dimension stays unlimited if every variable still starts with it, as the classic formats demand. */
function unlimitedNames(arrays: readonly OutputArray[], format: Format): Set<string> {
  const stored = arrays.flatMap(({ source }) => source?.dimensions ?? []);
  const names = new Set(stored.filter(({ isUnlimited }) => isUnlimited).map(({ name }) => name));
  if (format === 'netcdf4') return names;
  for (const { dimensions } of arrays) for (const { name } of dimensions.slice(1)) names.delete(name);
  return names;
}

/** The input's format, unless that cannot hold what the selection has made. */
function formatFor(input: Format | undefined, arrays: readonly OutputArray[]): Format {
  const holds = (type: DataType) => CLASSIC_TYPES.includes(type) || (input === 'cdf5' && type !== 'string');
  const fits = arrays.every(
    ({ type, dimensions }) => holds(type) && dimensions.slice(1).every(({ length }) => length > 0),
  );
  return input && fits ? input : 'netcdf4';
}

function storeOf(array: OutputArray): VariableStore {
  const { values, source, isComputed } = array;
  const info = storageOf(source, values.shape);
  const fill = (array.find('_FillValue') ?? array.find('missing_value'))?.number;
  const isRefilled = isComputed && isFloat(values.dtype) && fill !== undefined;
  return isRefilled ? refillingStore(values, fill, info) : arrayStore(values, { info });
}

/** The source's compression, in chunks no larger than the subset. */
function storageOf(source: Variable | undefined, shape: readonly number[]): StorageInfo | undefined {
  const { chunks, filters } = source?.storageInfo ?? {};
  if (!chunks || chunks.length !== shape.length) return undefined;
  return { layout: 'chunked', filters, chunks: chunks.map((length, dim) => Math.max(1, Math.min(length, shape[dim]))) };
}

/** Gives values that were masked with NaN their fill again. */
function refillingStore(values: MultiArray, fill: number, info: StorageInfo | undefined): VariableStore {
  const refill = (array: MultiArrayImpl) => {
    const storage = array.storage as Float64Array;
    if (!storage.includes(Number.NaN)) return array;
    const filled = storage.slice();
    for (let n = 0; n < filled.length; n++) if (Number.isNaN(filled[n])) filled[n] = fill;
    return new MultiArrayImpl(array.shape, filled);
  };
  return new SectionStore(
    {
      readSync: (section) => refill(values.readSync(section)),
      read: async (section, signal) => refill(await values.read(section, { signal })),
    },
    info,
  );
}
