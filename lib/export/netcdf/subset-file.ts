import type { NetcdfDataset } from '../../dataset/netcdf-dataset.js';
import { NetcdfError } from '../../errors.js';
import { NetcdfFile } from '../../file/netcdf-file.js';
import { findFormat, mostGeneralFormat } from '../../file/output-formats.js';
import type { OutputFormat } from '../../formats/output-format.js';
import type { Attribute } from '../../model/attribute.js';
import { groupCloner } from '../../model/clone.js';
import { Dimension } from '../../model/dimension.js';
import { Group } from '../../model/group.js';
import type { DataType } from '../../model/types.js';
import { Variable } from '../../model/variable.js';
import { pause, type Steps } from '../../steps.js';
import type { OutputArray } from './output-array.js';
import { storeOf } from './stores.js';

/** A file in memory whose variables are views of a dataset's. */
export class SubsetFile {
  readonly model = new NetcdfFile();
  readonly #dataset: NetcdfDataset;
  readonly #arrays: readonly OutputArray[];
  readonly #unlimited: ReadonlySet<string>;

  constructor(dataset: NetcdfDataset, arrays: readonly OutputArray[], format: OutputFormat) {
    this.#dataset = dataset;
    this.#arrays = arrays;
    this.#unlimited = unlimitedNames(arrays, format);
    this.model.setLocation(dataset.location);
    this.model.warn = (message) => dataset.warn(message);
  }

  /** @param attributesOf - the groups whose attributes are not the dataset's own */
  *filling(attributesOf: ReadonlyMap<Group, readonly Attribute[]>): Steps {
    const withAttributes = (original: Group, clone: Group) => {
      for (const attribute of attributesOf.get(original) ?? original.attributes)
        this.#define(clone.addAttribute(attribute).type);
      return clone;
    };
    const root = withAttributes(this.#dataset.rootGroup, this.model.rootGroup);
    const cloneOf = groupCloner(root, (group, parent) => withAttributes(group, parent.addGroup(new Group(group.name))));
    for (const array of this.#arrays) {
      this.#add(array, array.group ? cloneOf(array.group) : root);
      yield* pause();
    }
  }

  #add(array: OutputArray, group: Group): void {
    const { name, type, dimensions, attributes } = array;
    for (const each of [type, ...attributes.map((attribute) => attribute.type)]) this.#define(each);
    const own = dimensions.map(({ name, length }) => this.#dimension(name, length));
    group.addVariable(new Variable({ name, type, dimensions: own, attributes, store: storeOf(array) }));
  }

  #dimension(name: string, length: number): Dimension {
    const root = this.model.rootGroup;
    const dimension =
      root.findDimension(name) ??
      root.addDimension(new Dimension(name, length, { isUnlimited: this.#unlimited.has(name) }));
    if (dimension.length === length) return dimension;
    const reason = `two dimensions are called "${name}", ${dimension.length} and ${length} long; extract their variables apart`;
    throw new NetcdfError('INVALID_RANGE', reason, { location: this.#dataset.location });
  }

  /** Adds a user-defined type, after those that it is made of. */
  #define(type: DataType): void {
    if (typeof type === 'string' || this.model.rootGroup.ownType(type.name) === type) return;
    if (type.kind === 'vlen') this.#define(type.base);
    if (type.kind === 'compound') for (const member of type.members) this.#define(member.type);
    this.model.rootGroup.addType(type);
  }
}

/** A dimension stays unlimited if every variable still starts with it, where the format demands that. */
function unlimitedNames(arrays: readonly OutputArray[], format: OutputFormat): Set<string> {
  const stored = arrays.flatMap(({ source }) => source?.dimensions ?? []);
  const names = new Set(stored.filter(({ isUnlimited }) => isUnlimited).map(({ name }) => name));
  if (format.unlimited !== 'first') return names;
  for (const { dimensions } of arrays) for (const { name } of dimensions.slice(1)) names.delete(name);
  return names;
}

/** The input's format, unless that cannot hold what the selection has made. */
export function formatFor(dataset: NetcdfDataset, arrays: readonly OutputArray[]): OutputFormat {
  const input = findFormat(dataset.format);
  const hasType = (type: DataType) => input?.types?.some((other) => other === type) ?? true;
  // An empty dimension is written as an unlimited one.
  const fits = arrays.every(
    ({ type, dimensions }) => hasType(type) && dimensions.slice(1).every(({ length }) => length > 0),
  );
  return input && fits ? input : mostGeneralFormat();
}
