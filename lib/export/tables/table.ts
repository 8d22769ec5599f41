import { Subset } from '../../analysis/subset.js';
import { convertValues } from '../../array/convert.js';
import type { Storage, Value } from '../../array/dtype.js';
import type { MultiArray } from '../../array/index.js';
import type { Box } from '../../array/indexing/boxes.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { BoxReader, MAX_SLAB_BYTES } from '../../array/slabs.js';
import { allocate } from '../../array/storage.js';
import { inContext, invalidArgument } from '../../errors.js';
import { isChain } from '../../labelled/computed.js';
import type { Coordinate, SubsetDimension } from '../../labelled/labelled-array.js';
import type { Attribute } from '../../model/attribute.js';
import { rowFilters } from '../../observations/row-filters.js';
import { atOnce, pause, run, type Steps } from '../../steps.js';
import { sharedDimensions } from '../output/shared-dimensions.js';
import { warnOfOutput } from '../output/warnings.js';
import { aligned } from './aligned.js';
import type { RowOptions } from './batches.js';
import { type DecodeOptions, type Decoder, decodersOf, type Meaning } from './cells.js';
import { layoutText } from './layout.js';

/** How many dimensions a message lists. */
const MAX_NAMED = 12;

/** An array that gives one column, or several if it is a compound. */
export interface ColumnSource {
  /** Which of the table's dimensions it spans, in its own order. */
  readonly dims: readonly number[];
  /** Set if reading it takes so much memory that no other such array may be read meanwhile. */
  readonly isCostly?: boolean;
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
  /** Each gives 1 for an element that is a row; one outside a selection, or padding, is not. */
  readonly filters: readonly ColumnSource[];
  /** The file's own. */
  readonly attributes: readonly Attribute[];
  /** Gives the JSON from which `import` makes the arrays again. */
  layout(): Steps<string>;
}

/** Which columns a table has, and of what types. */
export interface ColumnOptions extends DecodeOptions {
  /** Add a column for every auxiliary coordinate, such as the latitudes of a curvilinear grid. */
  readonly coords?: boolean;
  /** Is told of each warning that arises during the call, beside the `onWarning` that the dataset was opened with. */
  readonly onWarning?: (message: string) => void;
}

/** Lays out subsets as a table: the dimensions' columns, then any auxiliary coordinates, then the variables. */
export function* tableOf(
  given: readonly Subset[],
  options: ColumnOptions & Pick<RowOptions, 'dropMissing'>,
  attributes: Table['attributes'] = [],
): Steps<Table> {
  const subsets = yield* aligned(distinctSubsets(given));
  yield* pause();
  const dimensions = sharedDimensions(subsets);
  yield* pause();
  const places = new Map(dimensions.map(({ name }, dim) => [name, dim]));
  const dimsOf = (names: readonly string[]) => names.map((name) => places.get(name) ?? -1);
  const filters = rowFilters(subsets).map(({ dimensions, read }) => ({ dims: dimsOf(dimensions), read }));
  if (subsets.every(({ rank }) => rank < dimensions.length))
    warnOfOutput(
      subsets[0],
      crossJoinWarning(dimensions, filters.length > 0 || options.dropMissing),
      options.onWarning,
    );
  const ofCoordinate = (coordinate: Coordinate) => {
    const source = { dims: dimsOf(coordinate.dimensions), read: boxesFrom(coordinate.values, 0) };
    return columnsOf(coordinate, source, false, options);
  };
  const ofSubset = (subset: Subset) => {
    const dims = dimsOf(subset.dimensions.map(({ name }) => name));
    // A variable in another order than the table's would lose its slab at every read.
    const slabBytes = dims.every((dim, n) => n === 0 || dim > dims[n - 1]) ? MAX_SLAB_BYTES / subsets.length : 0;
    const isCostly = isChain(subset) || /^(p|median)/.test(subset.parts.statistic ?? '');
    return columnsOf(subset.parts, { dims, isCostly, read: boxesFrom(subset, slabBytes) }, true, options);
  };

  // A variable that is a dimension's coordinate takes that dimension's column.
  const ownColumns: (Subset | undefined)[] = [];
  const coordinates: (Coordinate | undefined)[] = [];
  for (const subset of subsets) {
    for (const { name } of subset.dimensions) {
      const [[dim], coordinate] = [dimsOf([name]), subset.coordinateOf(name)];
      coordinates[dim] ??= coordinate;
      if (coordinate && subset.name === name && subset.rank === 1) ownColumns[dim] ??= subset;
    }
    yield* pause();
  }
  const labelling = new Set(ownColumns);
  const variables = subsets.filter((subset) => !labelling.has(subset));
  const labels = dimensions.flatMap((dimension, dim) => {
    const own = ownColumns[dim];
    if (own) return ofSubset(own).map((column) => ({ ...column, isData: variables.length === 0 }));
    const coordinate = coordinates[dim];
    return coordinate ? ofCoordinate(coordinate) : indexColumn(dimension, dim);
  });
  const auxiliary = (yield* auxiliaryCoordinates(subsets, coordinates, options.coords)).flatMap(ofCoordinate);
  const columns = [...labels, ...auxiliary];
  for (const subset of variables) {
    columns.push(...ofSubset(subset));
    yield* pause();
  }
  const named = withUniqueNames(columns);
  let layout: string | undefined;
  return {
    *layout() {
      layout ??= yield* layoutText(subsets, dimensions, named, attributes);
      return layout;
    },
    attributes,
    filters,
    shape: dimensions.map(({ length }) => length),
    columns: named,
  };
}

/** Reads the boxes of an array that a table's batches need. */
export function boxesFrom(array: MultiArray, maxSlabBytes: number): ColumnSource['read'] {
  const reader = new BoxReader(array, array.shape, array.dtype, maxSlabBytes);
  return async (box, signal) => {
    try {
      const into = allocate(array.dtype, sizeOf(box.shape));
      await run(reader.read(box, into), signal);
      return into;
    } catch (error) {
      throw inContext(error, array.errorContext);
    }
  };
}

function crossJoinWarning(dimensions: readonly SubsetDimension[], mayDropRows = false): string {
  const rows = dimensions.reduce((count, { length }) => count * BigInt(length), 1n);
  const names = dimensions.slice(0, MAX_NAMED).map(({ name }) => name);
  const list = [...names, ...(dimensions.length > MAX_NAMED ? ['…'] : [])].join(', ');
  const count = `${mayDropRows ? 'up to ' : ''}${rows} row${rows === 1n ? '' : 's'}`;
  return `no variable spans all of ${list}, so the table has ${count}, one for every combination of them; extract the variables apart if that is not meant`;
}

/** A caller's subsets, each once. */
export function distinctSubsets(subsets: readonly Subset[]): Subset[] {
  if (!Array.isArray(subsets) || subsets.length === 0 || !subsets.every((subset) => subset instanceof Subset))
    throw invalidArgument('the selection', 'what select returns, or a list of such', subsets);
  return [...new Set(subsets)];
}

/** The coordinates that need a column and have none. Namesakes from other groups or files each get their own. */
function* auxiliaryCoordinates(
  subsets: readonly Subset[],
  labels: readonly (Coordinate | undefined)[],
  all = false,
): Steps<Coordinate[]> {
  const keyOf = ({ name, values: { errorContext } }: Pick<Coordinate, 'name' | 'values'>) =>
    JSON.stringify([errorContext.location, errorContext.variable ?? name]);
  const shown = [...subsets.map(({ parts }) => parts), ...labels.filter((label) => label !== undefined)];
  const taken = new Set<string>();
  for (const each of shown) {
    taken.add(keyOf(each));
    yield* pause();
  }
  const found: Coordinate[] = [];
  for (const subset of subsets) {
    for (const coordinate of subset.coordinates) {
      const isWanted = all || coordinate.isLabel || subset.coordinateOf(coordinate.name) === coordinate;
      if (isWanted && !taken.has(keyOf(coordinate)) && taken.add(keyOf(coordinate))) found.push(coordinate);
    }
    yield* pause();
  }
  return found;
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
  const decode = (storage: Storage) => atOnce(() => ({ values: storage as Int32Array }));
  return { name, type, decode, source: { dims: [dim], read }, attributes: [], isData: false };
}

/** Variables keep their names; a column that would repeat one gets a number. */
function withUniqueNames(columns: readonly Column[]): Column[] {
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  const names = new Map<Column, string>();
  for (const column of columns.toSorted((a, b) => Number(b.isData) - Number(a.isData))) {
    let name = column.name;
    for (let n = repeats.get(name) ?? 2; taken.has(name); repeats.set(column.name, ++n)) name = `${column.name}_${n}`;
    taken.add(name);
    names.set(column, name);
  }
  return columns.map((column) => ({ ...column, name: names.get(column) ?? column.name }));
}
