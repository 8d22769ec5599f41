import { sizeOf } from '../array/indexing/shape.js';
import { NetcdfError } from '../errors.js';
import { NetcdfFile } from '../file/netcdf-file.js';
import { Attribute } from '../model/attribute.js';
import { Dimension } from '../model/dimension.js';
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

/** Decides the dimensions and the type of each column that is a variable. One without a heading is left out. */
export function variablesOf(
  columns: readonly Column[],
  dimensions: readonly TableDimension[],
  survey: Survey,
  warn: Warn,
): TableVariable[] {
  const names = dimensions.map(({ column }) => column.name);
  return columns.flatMap((column, place) => {
    if (column.name === '') {
      if (survey.counts[place] > 0) warn('a column without a heading is left out');
      return [];
    }
    const sole = survey.soleDimensionOf(place);
    const own = column.entry?.dimensions.map((name) => names.indexOf(name)) ?? (sole === undefined ? [-1] : [sole]);
    const isKnown =
      !own.includes(-1) &&
      (!column.entry || dimensions.every((each) => each.column.entry?.dimensions[0] === each.column.name));
    const dims = isKnown ? own : [...names.keys()];
    const hasGaps = survey.counts[place] < sizeOf(dimensions.map(({ axis }) => axis.values.length));
    return { place, column, dims, encoding: encodingOf(column.reader, column, hasGaps) };
  });
}

/** The file that a table becomes, without its values. */
export function definitionsOf(
  source: TableSource,
  dimensions: readonly TableDimension[],
  variables: readonly TableVariable[],
  warn: Warn,
): Definitions {
  const model = new NetcdfFile();
  model.warn = warn;
  const root = model.rootGroup;
  const { layout } = source;
  for (const attribute of layout ? attributesIn(layout.attributes) : attributesOfTexts(source.attributes))
    root.addAttribute(attribute);
  const nameOf = namesFor(
    [...dimensions, ...variables].map(({ column }) => column.name),
    warn,
  );
  const own = dimensions.map(({ column, axis }, dim) => {
    const was = layout?.dimensions.find(({ name }) => name === column.name);
    const isUnlimited = dim === 0 && (was ? was.isUnlimited : column.reader.type === 'time');
    return root.addDimension(new Dimension(nameOf(column.name), axis.values.length, { isUnlimited }));
  });
  const companions = companionsOf(source, dimensions);
  const present = new Set(
    [...dimensions.filter(({ coordinate }) => coordinate), ...variables].map(({ column }) => nameOf(column.name)),
  );
  for (const { name } of companions) present.add(name);
  const add = (name: string, type: AtomicType, along: readonly Dimension[], given: readonly Attribute[]) => {
    const named =
      nameOf(name) === name || given.some((each) => each.name === 'long_name')
        ? given
        : withTexts(given, { long_name: name });
    const attributes = withoutDangling(named, (other) => present.has(other));
    return root.addVariable(
      new Variable({ name: nameOf(name), type, dimensions: along, attributes, store: NO_VALUES }),
    );
  };

  const small = new Map<Variable, SmallVariable>();
  for (const [dim, { column, coordinate }] of dimensions.entries())
    if (coordinate) small.set(add(column.name, coordinate.type, [own[dim]], coordinate.attributes), coordinate);
  for (const { name, along, ...variable } of companions) {
    const found = along.map(
      (each) => root.findDimension(nameOf(each.name)) ?? root.addDimension(new Dimension(each.name, each.length)),
    );
    small.set(add(name, variable.type, found, variable.attributes), variable);
  }
  const places = variables.filter(({ column, dims }) => !column.entry && dims.length < own.length);
  const coordinates = places.map(({ column }) => nameOf(column.name).replace(/.*\s.*/, '')).filter(Boolean);
  const large = variables.map((variable) => {
    const { column, dims, encoding } = variable;
    const placed =
      coordinates.length > 0 && !places.includes(variable) ? [new Attribute('coordinates', coordinates.join(' '))] : [];
    const attributes = [...encoding.attributes.filter(({ name }) => name !== placed[0]?.name), ...placed];
    return [
      add(
        column.name,
        encoding.type,
        dims.map((dim) => own[dim]),
        attributes,
      ),
      variable,
    ] as const;
  });
  return { model, small, large: new Map(large) };
}

/** Gives each column a name that netCDF allows, and that no other has. */
function namesFor(columns: readonly string[], warn: Warn): (name: string) => string {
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
