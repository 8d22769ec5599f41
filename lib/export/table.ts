import type { Box } from '../array/boxes.js';
import { convertValues } from '../array/convert.js';
import type { Storage, Value } from '../array/dtype.js';
import { type Coordinate, Subset, type SubsetDimension } from '../dataset/subset.js';
import { invalidArgument, NetcdfError } from '../errors.js';
import type { Attribute } from '../model/attribute.js';
import { type DecodeOptions, type Decoder, decodersOf, type Meaning } from './cells.js';
import { SLAB_BYTES, slabReader } from './slab-reader.js';

/** An array that gives one column, or several if it is a compound. */
export interface ColumnSource {
  /** Which of the table's dimensions it spans, in its own order. */
  readonly dims: readonly number[];
  read(box: Box, signal?: AbortSignal): Promise<Storage>;
}

/** One column of a table. */
export interface Column extends Omit<Decoder, 'suffix'> {
  readonly name: string;
  readonly source: ColumnSource;
  readonly attributes: readonly Attribute[];
  /** Whether it is one of the variables asked for, as opposed to saying where a row is. */
  readonly isData: boolean;
}

/** Subsets broadcast against each other, with a row for each element. Nothing has been read. */
export interface Table {
  readonly shape: readonly number[];
  readonly columns: readonly Column[];
  /** The file's own. */
  readonly attributes: readonly Attribute[];
}

/** Which columns a table has, and of what types. */
export interface ColumnOptions extends DecodeOptions {
  /** Add a column for every auxiliary coordinate, such as the latitudes of a curvilinear grid. */
  readonly coords?: boolean;
  readonly onWarning?: (message: string) => void;
}

/** Lays out subsets as a table: the dimensions' columns, then any auxiliary coordinates, then the variables. */
export function tableOf(given: readonly Subset[], options: ColumnOptions, attributes: Table['attributes'] = []): Table {
  const subsets = distinctSubsets(given);
  const dimensions = sharedDimensions(subsets);
  if (subsets.every(({ rank }) => rank < dimensions.length)) {
    const names = dimensions.map(({ name }) => name).join(', ');
    options.onWarning?.(`no variable spans all of ${names}, so the table has a row for every combination of them`);
  }
  const dimsOf = (names: readonly string[]) => names.map((name) => dimensions.findIndex((each) => each.name === name));
  const ofCoordinate = (coordinate: Coordinate) => {
    const source = { dims: dimsOf(coordinate.dimensions), read: slabReader(coordinate.values, 0) };
    return columnsOf(coordinate, source, false, options);
  };
  const ofSubset = (subset: Subset) => {
    const dims = dimsOf(subset.dimensions.map(({ name }) => name));
    // A variable in another order than the table's would lose its slab at every read.
    const slabBytes = dims.every((dim, n) => n === 0 || dim > dims[n - 1]) ? SLAB_BYTES / subsets.length : 0;
    return columnsOf(subset.parts, { dims, read: slabReader(subset, slabBytes) }, true, options);
  };

  // A variable that is a dimension's coordinate takes that dimension's column.
  const ownColumns = dimensions.map(({ name }) =>
    subsets.find((s) => s.name === name && s.rank === 1 && s.coordinateOf(name)),
  );
  const variables = subsets.filter((subset) => !ownColumns.includes(subset));
  const coordinates = dimensions.map(({ name }) => subsets.map((subset) => subset.coordinateOf(name)).find(Boolean));
  const labels = dimensions.flatMap((dimension, dim) => {
    const own = ownColumns[dim];
    if (own) return ofSubset(own).map((column) => ({ ...column, isData: variables.length === 0 }));
    const coordinate = coordinates[dim];
    return coordinate ? ofCoordinate(coordinate) : indexColumn(dimension, dim);
  });
  const auxiliary = auxiliaryCoordinates(subsets, coordinates, options.coords).flatMap(ofCoordinate);
  return {
    attributes,
    shape: dimensions.map(({ length }) => length),
    columns: withUniqueNames([...labels, ...auxiliary, ...variables.flatMap(ofSubset)]),
  };
}

/** A caller's subsets, each name once. */
function distinctSubsets(subsets: readonly Subset[]): Subset[] {
  if (!Array.isArray(subsets) || subsets.length === 0 || !subsets.every((subset) => subset instanceof Subset))
    throw invalidArgument('the selection', 'what select returns, or a list of such', subsets);
  return subsets.filter((subset, n) => subsets.indexOf(subset) === n);
}

/** The dimensions of the subset that has the most, then those that others add. Namesakes must agree. */
export function sharedDimensions(subsets: readonly Subset[]): SubsetDimension[] {
  const found = new Map<string, { dimension: SubsetDimension; owner: Subset }>();
  for (const subset of subsets.toSorted((a, b) => b.rank - a.rank)) {
    for (const dimension of subset.dimensions) {
      const earlier = found.get(dimension.name);
      if (!earlier) found.set(dimension.name, { dimension, owner: subset });
      const difference = earlier && differenceOf(dimension, earlier.dimension, earlier.owner.name);
      if (difference) throw new NetcdfError('INVALID_RANGE', `${difference}; extract them apart`, subset.errorContext);
    }
  }
  return [...found.values()].map(({ dimension }) => dimension);
}

/** What keeps two dimensions of one name from being one. */
function differenceOf(own: SubsetDimension, other: SubsetDimension, otherOwner: string): string | undefined {
  const subject = `its dimension "${own.name}" is not`;
  if (!samePlaces(own, other))
    return `${subject} at the same indexes as that of "${otherOwner}" (${own.length} and ${other.length} long)`;
  const [a, b] = [own.origin?.group, other.origin?.group];
  return a && b && a !== b && a.file === b.file ? `${subject} that of "${otherOwner}", but another group's` : undefined;
}

function samePlaces(a: SubsetDimension, b: SubsetDimension): boolean {
  if (a.length !== b.length) return false;
  for (let n = 0; n < a.length; n++) if (a.indexAt(n) !== b.indexAt(n)) return false;
  return true;
}

/** The coordinates that need a column and have none. Namesakes from other groups or files each get their own. */
function auxiliaryCoordinates(
  subsets: readonly Subset[],
  labels: readonly (Coordinate | undefined)[],
  all = false,
): Coordinate[] {
  const keyOf = ({ name, values: { errorContext } }: Pick<Coordinate, 'name' | 'values'>) =>
    JSON.stringify([errorContext.location, errorContext.variable ?? name]);
  const shown = [...subsets.map(({ parts }) => parts), ...labels.filter((label) => label !== undefined)];
  const taken = new Set(shown.map(keyOf));
  return subsets.flatMap((subset) =>
    subset.coordinates.filter((coordinate) => {
      const isWanted = all || coordinate.isLabel || subset.coordinateOf(coordinate.name) === coordinate;
      return isWanted && !taken.has(keyOf(coordinate)) && taken.add(keyOf(coordinate));
    }),
  );
}

type Described = Pick<Coordinate, 'name' | 'attributes' | 'values' | 'time' | 'isMissing'> & Pick<Meaning, 'type'>;

function columnsOf(described: Described, source: ColumnSource, isData: boolean, options: DecodeOptions): Column[] {
  const { name, attributes } = described;
  return decodersOf(meaningOf(described, options), options).map(({ suffix, type, decode }) => ({
    name: name + suffix,
    type,
    decode,
    source,
    attributes,
    isData,
  }));
}

function meaningOf(described: Described, { raw }: DecodeOptions): Meaning {
  const { attributes, values, type, time } = described;
  const fill = raw ? undefined : attributes.find(({ name }) => name === '_FillValue')?.value;
  // Strings and enums have no packing rules, but may have a fill.
  const isMissing = (value: Value) => described.isMissing(value) || (fill !== undefined && value === fill);
  return { dtype: values.dtype, type, time, isMissing };
}

function indexColumn({ name, length, indexAt }: SubsetDimension, dim: number): Column {
  const type = length > 0 && Math.max(indexAt(0), indexAt(length - 1)) >= 2 ** 31 ? 'int64' : 'int32';
  const read = async ({ origin, shape }: Box) => {
    const indexes = new Float64Array(shape[0]);
    for (let n = 0; n < indexes.length; n++) indexes[n] = indexAt(origin[0] + n);
    return convertValues(indexes, type);
  };
  const decode = (storage: Storage) => ({ values: storage as Int32Array });
  return { name, type, decode, source: { dims: [dim], read }, attributes: [], isData: false };
}

/** Variables keep their names; a column that would repeat one gets a number. */
function withUniqueNames(columns: readonly Column[]): Column[] {
  const taken = new Set<string>();
  const names = new Map<Column, string>();
  for (const column of columns.toSorted((a, b) => Number(b.isData) - Number(a.isData))) {
    let name = column.name;
    for (let n = 2; taken.has(name); n++) name = `${column.name}_${n}`;
    taken.add(name);
    names.set(column, name);
  }
  return columns.map((column) => ({ ...column, name: names.get(column) ?? column.name }));
}
