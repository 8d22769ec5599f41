import { type DType, isNumeric, type Storage } from '../../array/dtype.js';
import type { MultiArray } from '../../array/index.js';
import { valuesOf } from '../../array/read-steps.js';
import { resolveReference } from '../../cf/axes.js';
import { mappingVariableOf } from '../../cf/grid-mapping.js';
import type { Coordinate, LabelledArray, SubsetDimension } from '../../labelled/labelled-array.js';
import { type Attribute, textAmong } from '../../model/attribute.js';
import { pause, type Steps } from '../../steps.js';
import { plainList } from './cells.js';
import { toJson } from './json.js';

/** The key of a table's metadata that holds its layout, as JSON. */
export const LAYOUT_KEY = 'netcdf:layout';

/** The most values of one coordinate that a layout holds. */
const MAX_VALUES = 20_000;

/** Values with their type. Those of `char` are one text, and those that JSON has no number for are strings. */
export interface TypedValues {
  readonly type: DType;
  readonly values: string | readonly (string | number)[];
}

/** An attribute. */
export interface LayoutAttribute extends TypedValues {
  readonly name: string;
}

/** The variable behind a column, or one that has no column. */
export interface LayoutVariable {
  readonly name: string;
  readonly dimensions: readonly string[];
  readonly attributes: readonly LayoutAttribute[];
  /** Those of a coordinate, of its bounds or of a grid mapping, unless they are many. */
  readonly data?: TypedValues;
  /** For a dimension's column: whether it only counts, and whether it falls, which is known even without `data`. */
  readonly isIndex?: boolean;
  readonly falls?: boolean;
}

/** What the rows of a table do not say of the arrays that it was made from, so that `import` can make them again. */
export interface TableLayout {
  readonly version: 1;
  /** The table's, and after them those of bounds. */
  readonly dimensions: readonly {
    readonly name: string;
    readonly length: number;
    readonly isUnlimited?: boolean;
    readonly isOfBounds?: boolean;
  }[];
  readonly attributes: readonly LayoutAttribute[];
  readonly variables: readonly LayoutVariable[];
}

/** What a layout needs of a column. */
interface LaidColumn {
  readonly name: string;
  readonly attributes: readonly Attribute[];
  readonly source: { readonly dims: readonly number[] };
}

/** The layout of a table, as JSON. It reads the coordinates. */
export function* layoutText(
  subsets: readonly LabelledArray[],
  dimensions: readonly SubsetDimension[],
  columns: readonly LaidColumn[],
  attributes: readonly Attribute[],
): Steps<string> {
  const variables = new Map<string, LayoutVariable>();
  for (const { name, attributes, source } of columns) {
    const names = source.dims.map((dim) => dimensions[dim].name);
    variables.set(name, { name, dimensions: names, attributes: attributesOf(attributes) });
    yield* pause();
  }
  const ofBounds = new Map<string, number>();
  const described = new Set<string>();
  for (const subset of subsets) {
    for (const entry of yield* companionEntries(subset, { variables, described, ofBounds }))
      variables.set(entry.name, entry);
    yield* pause();
  }
  for (const dimension of dimensions)
    if (!described.has(dimension.name)) variables.set(dimension.name, indexEntry(dimension));
  const layout: TableLayout = {
    version: 1,
    dimensions: [
      ...dimensions.map(({ name, length, origin }) => ({
        name,
        length,
        isUnlimited: origin?.isUnlimited || undefined,
      })),
      ...Array.from(ofBounds, ([name, length]) => ({ name, length, isOfBounds: true })),
    ],
    attributes: attributesOf(attributes),
    variables: [...variables.values()],
  };
  return toJson(layout);
}

/** What has been laid out so far. */
interface Known {
  readonly variables: ReadonlyMap<string, LayoutVariable>;
  /** The coordinates that have been looked at. */
  readonly described: Set<string>;
  /** The lengths of the dimensions of vertices. */
  readonly ofBounds: Map<string, number>;
}

/** A subset's coordinates, their bounds and its grid mapping, if they are not yet known; and the subset with its labels. */
function* companionEntries(subset: LabelledArray, { variables, described, ofBounds }: Known): Steps<LayoutVariable[]> {
  const entries: LayoutVariable[] = [];
  for (const coordinate of subset.coordinates) {
    const isAxis = subset.coordinateOf(coordinate.name) === coordinate;
    if (described.has(coordinate.name) || (variables.has(coordinate.name) && !isAxis)) continue;
    described.add(coordinate.name);
    const entry = yield* coordinateEntry(coordinate, isAxis);
    const bounds = entry.data && (yield* boundsEntry(subset, coordinate, ofBounds));
    if (bounds) entries.push(withText(entry, roleOfBounds(coordinate), bounds.name), bounds);
    else if (entry.data || isAxis) entries.push(entry);
  }
  const mapping = yield* mappingEntry(subset);
  if (mapping && !variables.has(mapping.name)) entries.push(mapping);
  const own = variables.get(subset.name);
  return own && subset.parts.computed ? [...entries, withLabels(own, subset)] : entries;
}

function withText(entry: LayoutVariable, name: string, text: string): LayoutVariable {
  if (entry.attributes.some((each) => each.name === name && each.values === text)) return entry;
  const others = entry.attributes.filter((each) => each.name !== name);
  return { ...entry, attributes: [...others, { name, type: 'char', values: text }] };
}

/** The labels that a step has made, such as a climatology's months, are in no attribute yet. */
function withLabels(entry: LayoutVariable, subset: LabelledArray): LayoutVariable {
  const listed = subset.findAttribute('coordinates')?.text?.match(/\S+/g) ?? [];
  const labels = subset.coordinates.filter((each) => subset.coordinateOf(each.name) !== each).map(({ name }) => name);
  return labels.length > 0 ? withText(entry, 'coordinates', [...new Set([...listed, ...labels])].join(' ')) : entry;
}

function roleOfBounds({ attributes }: Coordinate): string {
  return attributes.some(({ name }) => name === 'climatology') ? 'climatology' : 'bounds';
}

function typed(values: Storage, type: DType): TypedValues {
  return { type, values: plainList(values, type as 'char') as TypedValues['values'] };
}

function isPlain(type: unknown): type is DType {
  return typeof type === 'string' && (type === 'char' || type === 'string' || isNumeric(type as DType));
}

function attributesOf(attributes: readonly Attribute[]): LayoutAttribute[] {
  return attributes.flatMap(({ name, type, values }) => (isPlain(type) ? { name, ...typed(values, type) } : []));
}

function* dataOf(array: MultiArray): Steps<TypedValues | undefined> {
  return array.size <= MAX_VALUES && isPlain(array.dtype) ? typed(yield* valuesOf(array), array.dtype) : undefined;
}

function* coordinateEntry(coordinate: Coordinate, isAxis: boolean): Steps<LayoutVariable> {
  const { name, dimensions, attributes, values, type } = coordinate;
  const data = typeof type === 'object' ? undefined : yield* dataOf(values);
  const ends =
    isAxis && !data && values.size > 1 && isNumeric(values.dtype) ? yield* valuesOf(values.clip(0, 0, 2)) : [];
  const falls = Number(ends[1]) < Number(ends[0]) || undefined;
  return { name, dimensions, attributes: attributesOf(attributes), data, falls };
}

/** @param lengths - gets the dimension of the vertices */
function* boundsEntry(
  { parts: { variable } }: LabelledArray,
  coordinate: Coordinate,
  lengths: Map<string, number>,
): Steps<LayoutVariable | undefined> {
  const { dimensions, attributes, bounds } = coordinate;
  const data = bounds && (yield* dataOf(bounds));
  if (!data) return undefined;
  const name = textAmong(attributes, roleOfBounds(coordinate)) ?? `${coordinate.name}_bnds`;
  const stored = variable && resolveReference(variable, name);
  const count = bounds.shape[bounds.rank - 1];
  const vertices = stored?.dimensions.at(-1)?.name || `nv${count}`;
  lengths.set(vertices, count);
  return { name, dimensions: [...dimensions, vertices], attributes: attributesOf(stored?.attributes ?? []), data };
}

function* mappingEntry(subset: LabelledArray): Steps<LayoutVariable | undefined> {
  const [{ variable, companions }, name] = [subset.parts, subset.findAttribute('grid_mapping')?.text];
  // A subset that has been regridded has the mapping of its new grid.
  const made = companions?.find((each) => each.name === name);
  const stored = variable && name && !made ? mappingVariableOf(variable) : undefined;
  const [holder, values] = [made ?? stored, made?.values ?? stored];
  if (!holder || !values) return undefined;
  // GDAL's transform would be untrue of a part of the grid.
  const attributes = attributesOf(holder.attributes.filter((each) => each.name !== 'GeoTransform'));
  const data = values.rank === 0 && isNumeric(values.dtype) ? yield* dataOf(values) : undefined;
  return { name: holder.name, dimensions: [], attributes, data: data ?? { type: values.dtype, values: [] } };
}

function indexEntry({ name, length, indexAt }: SubsetDimension): LayoutVariable {
  const values = length <= MAX_VALUES ? Array.from({ length }, (_, n) => indexAt(n)) : undefined;
  return { name, dimensions: [name], attributes: [], data: values && { type: 'float64', values }, isIndex: true };
}
