import type { NetcdfDataset } from '../../dataset/netcdf-dataset.js';
import type { Subset } from '../../dataset/subset.js';
import { NetcdfError } from '../../errors.js';
import { copy } from '../../file/copy.js';
import { NetcdfFile } from '../../file/netcdf-file.js';
import type { Format } from '../../formats/provider.js';
import { Dimension } from '../../model/dimension.js';
import { Group } from '../../model/group.js';
import type { DataType } from '../../model/types.js';
import { Variable } from '../../model/variable.js';
import type { RowOptions } from '../batches.js';
import type { OutputOptions } from '../output.js';
import { type ColumnOptions, sharedDimensions } from '../table.js';
import { arraysOf, type OutputArray } from './arrays.js';

const CLASSIC_TYPES: readonly DataType[] = ['int8', 'int16', 'int32', 'float32', 'float64', 'char'];

/**
 * Writes subsets as a netCDF file that stands on its own.
 * @param isReduced - whether their values were computed; if not, they are as stored
 */
export async function writeSubsets(
  dataset: NetcdfDataset,
  subsets: readonly Subset[],
  isReduced: boolean,
  path: string,
  { overwrite, onProgress, onWarning, signal }: OutputOptions & RowOptions & Pick<ColumnOptions, 'onWarning'>,
): Promise<void> {
  sharedDimensions(subsets);
  const named = new Set(subsets.map((subset) => dataset.findVariable(subset.name)));
  const arrays = new Map<string, OutputArray>();
  for (const subset of subsets) {
    for (const array of arraysOf(dataset, subset, isReduced)) {
      // Coordinates go beside their dimensions, in the root group, where every variable finds them.
      const isData = array.source && named.has(dataset.present(array.source)) && !array.source.isCoordinateVariable;
      const key = isData ? `${array.source.group?.fullName}/${array.name}` : `/${array.name}`;
      checkSameSource(arrays.get(key)?.source, array.source);
      if (!arrays.has(key)) arrays.set(key, array);
    }
  }
  const file = new SubsetFile(dataset, [...arrays.values()]);
  for (const [key, array] of arrays) file.add(array, key.startsWith('/') ? undefined : array.source?.group);
  await copy(file.model, path, { format: file.format, overwrite, onProgress, onWarning, signal });
}

function checkSameSource(first: Variable | undefined, second: Variable | undefined): void {
  if (!first || !second || first.fullName === second.fullName) return;
  const reason = `it would take the place of "${first.fullName}"; extract the variables that use them apart`;
  throw new NetcdfError('INVALID_RANGE', reason, second.errorContext);
}

/** A file in memory whose variables are views of a dataset's. */
class SubsetFile {
  readonly model = new NetcdfFile();
  readonly format: Format;

  constructor(
    private readonly dataset: NetcdfDataset,
    private readonly arrays: readonly OutputArray[],
  ) {
    this.model.setLocation(dataset.location);
    this.format = formatFor(dataset.format, arrays);
    this.#copyAttributes(dataset.rootGroup, this.model.rootGroup);
  }

  add({ name, type, dimensions, attributes, store }: OutputArray, group: Group | undefined): void {
    for (const each of [type, ...attributes.map((attribute) => attribute.type)]) this.#define(each);
    const own = dimensions.map(({ name, length }) => this.#dimension(name, length));
    this.#twinOf(group).addVariable(new Variable({ name, type, dimensions: own, attributes, store }));
  }

  #dimension(name: string, length: number): Dimension {
    const root = this.model.rootGroup;
    const dimension =
      root.findDimension(name) ??
      root.addDimension(new Dimension(name, length, { isUnlimited: this.#isUnlimited(name) }));
    if (dimension.length === length) return dimension;
    const reason = `two dimensions are called "${name}", ${dimension.length} and ${length} long; extract their variables apart`;
    throw new NetcdfError('INVALID_RANGE', reason, { location: this.dataset.location });
  }

  /** A dimension stays unlimited if every variable still starts with it, as the classic formats demand. */
  #isUnlimited(name: string): boolean {
    const isNamed = (dimension: { name: string }) => dimension.name === name;
    const wasUnlimited = this.arrays.some(({ source }) => source?.dimensions.find(isNamed)?.isUnlimited);
    const leads = this.arrays.every(({ dimensions }) => dimensions.findIndex(isNamed) <= 0);
    return wasUnlimited && (leads || this.format === 'netcdf4');
  }

  #twinOf(group: Group | undefined): Group {
    if (!group?.parent) return this.model.rootGroup;
    const parent = this.#twinOf(group.parent);
    return parent.findGroup(group.name) ?? this.#copyAttributes(group, parent.addGroup(new Group(group.name)));
  }

  #copyAttributes(from: Group, to: Group): Group {
    for (const attribute of from.attributes) this.#define(to.addAttribute(attribute).type);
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

/** The input's format, unless that cannot hold what the selection has made. */
function formatFor(input: Format | undefined, arrays: readonly OutputArray[]): Format {
  const holds = (type: DataType) => CLASSIC_TYPES.includes(type) || (input === 'cdf5' && type !== 'string');
  const fits = arrays.every(
    ({ type, dimensions }) => holds(type) && dimensions.slice(1).every(({ length }) => length > 0),
  );
  return input && fits ? input : 'netcdf4';
}
