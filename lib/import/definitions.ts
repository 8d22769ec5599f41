import { sizeOf } from '../array/indexing/shape.js';
import { NetcdfError } from '../errors.js';
import { NetcdfFile } from '../file/netcdf-file.js';
import { Dimension } from '../model/dimension.js';
import type { Group } from '../model/group.js';
import type { AtomicType } from '../model/types.js';
import { Variable } from '../model/variable.js';
import { ComputedStore } from '../stores/computed-store.js';
import { attributesIn, attributesOfTexts, storageOf, withoutDangling, withTexts } from './attributes.js';
import type { Column } from './columns.js';
import type { SmallVariable, TableDimension } from './dimensions.js';
import { type Encoding, encodingOf } from './encoding.js';
import type { TableSource } from './sources/table-source.js';
import type { Survey } from './survey.js';

/** A column that becomes an array. */
export interface TableVariable {
  /** Its place among the columns that are variables. */
  readonly place: number;
  readonly column: Column;
  /** Those of the table's dimensions that it has. */
  readonly dims: readonly number[];
  readonly encoding: Encoding;
}

/** What the new file defines. */
export interface Definitions {
  readonly model: NetcdfFile;
  readonly small: ReadonlyMap<Variable, SmallVariable>;
  readonly large: ReadonlyMap<Variable, TableVariable>;
}

/** The model's variables only say what the file defines. */
const NO_VALUES = new ComputedStore(() => {
  throw new NetcdfError('UNSUPPORTED', 'its values are still in the table');
});

type Warn = (message: string) => void;
/** Gives the name in the file for one in the table. */
type Namer = (name: string) => string;

/** A variable to be defined, with the names that the table has. */
interface Definition extends Omit<SmallVariable, 'values'> {
  readonly name: string;
  readonly along: readonly { readonly name: string; readonly length: number }[];
}

/** Decides the dimensions and the type of each column that is a variable. One without a heading is left out. */
export function variablesOf(
  columns: readonly Column[],
  dimensions: readonly TableDimension[],
  survey: Survey,
  warn: Warn,
): TableVariable[] {
  const size = sizeOf(dimensions.map(({ axis }) => axis.values.length));
  return columns.flatMap((column, place) => {
    if (column.name === '') {
      if (survey.counts[place] > 0) warn('a column without a heading is left out');
      return [];
    }
    // Records that are appended may have gaps, which some readers know only by a `_FillValue`.
    const mayGrow = !column.entry && dimensions[0]?.column.reader.type === 'time';
    const dims = dimsOf(column, dimensions, survey.soleDimensionOf(place));
    const hasGaps = survey.counts[place] < size || (mayGrow && dims.includes(0));
    return { place, column, dims, encoding: encodingOf(column.reader, column, hasGaps) };
  });
}

/** Those that it had, if the table's dimensions are still its own; or the one that it goes with; or else all. */
function dimsOf({ entry }: Column, dimensions: readonly TableDimension[], sole: number | undefined): number[] {
  const all = [...dimensions.keys()];
  if (!entry) return sole === undefined ? all : [sole];
  const own = entry.dimensions.map((name) => dimensions.findIndex(({ column }) => column.name === name));
  const wereDimensions = dimensions.every(({ column }) => column.entry?.dimensions[0] === column.name);
  return wereDimensions && !own.includes(-1) ? own : all;
}

/** The file that a table becomes, without its values. */
export function definitionsOf(
  source: TableSource,
  dimensions: readonly TableDimension[],
  variables: readonly TableVariable[],
  warn: Warn,
): Definitions {
  const nameOf = namesFor(
    [...dimensions, ...variables].map(({ column }) => column.name),
    warn,
  );
  const model = emptyModel(source, dimensions, nameOf, warn);
  const small = [...coordinatesOf(dimensions), ...companionsOf(source, dimensions)];
  const large = describeVariables(variables, dimensions, nameOf);
  const present = new Set([...small, ...large].map(({ name }) => nameOf(name)));
  const define = (each: Definition) => defineIn(model.rootGroup, each, nameOf, present);
  return {
    model,
    small: new Map(small.map((each) => [define(each), each])),
    large: new Map(large.map((each, n) => [define(each), variables[n]])),
  };
}

/** A file with the table's attributes and dimensions. */
function emptyModel(
  { layout, attributes }: TableSource,
  dimensions: readonly TableDimension[],
  nameOf: Namer,
  warn: Warn,
) {
  const model = new NetcdfFile();
  model.warn = warn;
  for (const attribute of layout ? attributesIn(layout.attributes) : attributesOfTexts(attributes))
    model.rootGroup.addAttribute(attribute);
  for (const [dim, { column, axis }] of dimensions.entries()) {
    const was = layout?.dimensions.find(({ name }) => name === column.name);
    const isUnlimited = dim === 0 && (was ? was.isUnlimited : column.reader.type === 'time');
    model.rootGroup.addDimension(new Dimension(nameOf(column.name), axis.values.length, { isUnlimited }));
  }
  return model;
}

/** @param present - the names of all the variables that the file will have */
function defineIn(
  root: Group,
  { name, type, along, attributes: given }: Definition,
  nameOf: Namer,
  present: ReadonlySet<string>,
) {
  const dimensions = along.map(
    (each) => root.findDimension(nameOf(each.name)) ?? root.addDimension(new Dimension(each.name, each.length)),
  );
  const losesName = nameOf(name) !== name && !given.some((each) => each.name === 'long_name');
  const named = losesName ? withTexts(given, { long_name: name }) : given;
  const attributes = withoutDangling(named, (other) => present.has(other));
  return root.addVariable(new Variable({ name: nameOf(name), type, dimensions, attributes, store: NO_VALUES }));
}

function extentOf({ column, axis }: TableDimension): Definition['along'][number] {
  return { name: column.name, length: axis.values.length };
}

function coordinatesOf(dimensions: readonly TableDimension[]): (Definition & SmallVariable)[] {
  return dimensions.flatMap((each) =>
    each.coordinate ? { ...each.coordinate, name: each.column.name, along: [extentOf(each)] } : [],
  );
}

/** Columns that describe a station become the `coordinates` of the others. */
function describeVariables(
  variables: readonly TableVariable[],
  dimensions: readonly TableDimension[],
  nameOf: Namer,
): Definition[] {
  const isOfStation = ({ column, dims }: TableVariable) => !column.entry && dims.length < dimensions.length;
  const names = variables.filter(isOfStation).map(({ column }) => nameOf(column.name));
  const coordinates = names.filter((name) => !/\s/.test(name)).join(' ');
  return variables.map((variable) => {
    const {
      column,
      dims,
      encoding: { type, attributes },
    } = variable;
    const placed = coordinates && !isOfStation(variable) ? withTexts(attributes, { coordinates }) : attributes;
    return { name: column.name, type, along: dims.map((dim) => extentOf(dimensions[dim])), attributes: placed };
  });
}

/** Gives each column a name that netCDF allows, and that no other has. */
function namesFor(columns: readonly string[], warn: Warn): Namer {
  const [taken, names] = [new Set(columns), new Map<string, string>()];
  for (const column of columns) {
    let name = column.replace(/^[^\w\u0080-\uffff]|[^ -.0-~\u0080-\uffff]| $/g, '_');
    if (name === column) continue;
    while (taken.has(name)) name += '_';
    taken.add(name);
    names.set(column, name);
    warn(`column ${JSON.stringify(column)} becomes "${name}", since netCDF does not allow its name`);
  }
  return (name) => names.get(name) ?? name;
}

/** The bounds, grid mappings and other coordinates that a layout holds, where their dimensions are as they were. */
function companionsOf({ layout, columns }: TableSource, dimensions: readonly TableDimension[]) {
  const isRestored = new Set(dimensions.flatMap((each) => (each.isRestored ? each.column.name : [])));
  const usable = layout?.dimensions.filter(({ name, isOfBounds }) => isOfBounds || isRestored.has(name)) ?? [];
  const inTable = new Set(columns.map(({ name }) => name));
  return (layout?.variables ?? []).flatMap(({ name, dimensions: names, attributes, data }) => {
    const along = names.flatMap((each) => usable.find((dimension) => dimension.name === each) ?? []);
    if (!data || inTable.has(name) || along.length < names.length || name.includes('/')) return [];
    return {
      name,
      along,
      type: data.type as AtomicType,
      attributes: attributesIn(attributes),
      values: storageOf(data),
    };
  });
}
