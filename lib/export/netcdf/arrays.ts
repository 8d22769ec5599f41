import { isFloat } from '../../array/dtype.js';
import { type MultiArray, MultiArrayImpl } from '../../array/index.js';
import { boundsVariableOf, resolveReference, valueDimensions } from '../../dataset/axes.js';
import { DatasetVariable } from '../../dataset/dataset-variable.js';
import type { NetcdfDataset } from '../../dataset/netcdf-dataset.js';
import { type Coordinate, Subset } from '../../dataset/subset.js';
import { subsetOf } from '../../dataset/subset-of.js';
import { arrayStore } from '../../model/array-store.js';
import { Attribute } from '../../model/attribute.js';
import { SectionStore } from '../../model/section-store.js';
import type { StorageInfo, VariableStore } from '../../model/store.js';
import { type DataType, dtypeOf } from '../../model/types.js';
import type { Variable } from '../../model/variable.js';

/** A variable of the output, before it has a file. */
export interface OutputArray {
  readonly name: string;
  /** The variable that it comes from, if there is one. */
  readonly source: Variable | undefined;
  readonly type: DataType;
  readonly dimensions: readonly { readonly name: string; readonly length: number }[];
  readonly attributes: readonly Attribute[];
  readonly store: VariableStore;
}

/** The attributes that name variables without which the values lose part of their meaning. */
const COMPANIONS = ['grid_mapping', 'formula_terms', 'cell_measures', 'ancillary_variables'];
const BOUNDS = ['bounds', 'climatology'];

/** A subset's coordinates, their bounds, the variables that it refers to, and itself. A name may come twice. */
export function arraysOf(dataset: NetcdfDataset, subset: Subset, isReduced: boolean): OutputArray[] {
  const source = dataset.findVariable(subset.name);
  // Coordinates keep their packing and their bits, unless the selection has made new ones.
  const asStored = (array: OutputArray) =>
    (!isReduced && array.source && storedTwin(array, dataset.present(array.source), subset)) || array;
  const coordinates = subset.coordinates
    .flatMap((coordinate) => coordinateArrays(coordinate, subset, source))
    .map(asStored);
  const companions = [source, ...coordinates.map((array) => array.source)]
    .flatMap((user) => (user ? companionsOf(user) : []))
    .filter((companion) => !isReduced || valueDimensions(companion).length === 0)
    .flatMap((companion) => storedArray(dataset.present(companion), subset) ?? []);
  const own = arrayOf({ ...subset.parts, name: source?.name ?? subset.name }, subset, source);
  const isWritten = (variable: Variable) => companions.some((array) => array.source?.fullName === variable.fullName);
  const isDangling = ({ name }: Attribute) =>
    isReduced && source && COMPANIONS.includes(name) && !companionsOf(source, [name]).every(isWritten);
  const attributes = withCoordinates(own.attributes, subset).filter((attribute) => !isDangling(attribute));
  return [...coordinates, ...companions, { ...own, attributes: isReduced ? withFill(attributes, subset) : attributes }];
}

function companionsOf(user: Variable, attributes = COMPANIONS): Variable[] {
  return attributes
    .flatMap((name) => {
      const words = user.findAttribute(name)?.text?.match(/[^\s:]+:?/g) ?? [];
      // A word before a colon is a variable in a grid mapping, and the name of a term elsewhere.
      const names = words.filter((word) => name === 'grid_mapping' || !word.endsWith(':'));
      return names.flatMap((word) => resolveReference(user, word.replace(/:$/, '')) ?? []);
    })
    .filter((companion) => companion !== user);
}

function coordinateArrays(coordinate: Coordinate, subset: Subset, user: Variable | undefined): OutputArray[] {
  const source = user && resolveReference(user, coordinate.name);
  const dimensions = coordinate.dimensions.map((name) => subset.dimensions[subset.dimOf(name)]);
  const array = arrayOf({ ...coordinate, dimensions }, subset, source);
  const edges = source && boundsVariableOf(source);
  if (!coordinate.bounds || !edges)
    return [{ ...array, attributes: array.attributes.filter(({ name }) => !BOUNDS.includes(name)) }];
  const vertices = edges.dimensions[edges.rank - 1];
  const bounds = { name: edges.name, attributes: edges.attributes, values: coordinate.bounds };
  return [array, arrayOf({ ...bounds, isMissing: Number.isNaN, dimensions: [...dimensions, vertices] }, subset, edges)];
}

interface Parts
  extends Pick<Coordinate, 'name' | 'attributes' | 'values' | 'isMissing'>,
    Pick<OutputArray, 'dimensions'> {}

function arrayOf(parts: Parts, subset: Subset, source: Variable | undefined): OutputArray {
  const { name, attributes, values, dimensions } = parts;
  const chars = source instanceof DatasetVariable && source.dtype === 'char' && storedArray(source, subset);
  if (chars && values.rank === valueDimensions(source).length) return chars;
  const type = source && dtypeOf(source.type) === values.dtype ? source.type : (values.dtype as DataType);
  const fill = [
    ...attributes.filter(({ name }) => name === '_FillValue'),
    ...attributes.filter(({ name }) => name === 'missing_value'),
  ][0]?.number;
  const isRefilled = isFloat(values.dtype) && parts.isMissing(Number.NaN) && fill !== undefined;
  const info = storageOf(source, values.shape);
  const store = isRefilled ? refillingStore(values, fill, info) : arrayStore(values, { info });
  const fitting = attributes.filter((each) => each.name !== '_FillValue' || source?.dtype !== 'char');
  return { name, source, type, dimensions, attributes: fitting, store };
}

/** A coordinate or its bounds as stored, if it still lies along the dimensions that it has in the file. */
function storedTwin(array: OutputArray, source: DatasetVariable, subset: Subset): OutputArray | undefined {
  if (source.dtype === 'char' || source.rank !== array.dimensions.length) return undefined;
  const ownDimensions = array.dimensions.filter(({ name }) => !subset.dimensions.some((it) => it.name === name));
  const isAlike = source.dimensions.every(({ name }, dim) => name === array.dimensions[dim].name);
  const stored =
    isAlike &&
    storedArray(
      source,
      subset,
      ownDimensions.map(({ name }) => name),
    );
  if (!stored) return undefined;
  const isKept = ({ name }: Attribute) => !BOUNDS.includes(name) || array.attributes.some((it) => it.name === name);
  return { ...stored, name: array.name, attributes: stored.attributes.filter(isKept) };
}

/**
 * A variable as it is stored, at the indexes of a subset; nothing if the subset lacks one of its dimensions.
 * @param whole - dimensions that are not cut, such as the vertices of bounds
 */
function storedArray(source: DatasetVariable, subset: Subset, whole: string[] = []): OutputArray | undefined {
  const { raw } = source;
  const spanned = subsetOf(source, { raw: true }).dimensions;
  const rows = raw.dimensions.slice(spanned.length).map(({ name, length }) => ({ name, length, indexAt: Number }));
  const dimensions = [...spanned, ...rows];
  let view = new Subset({
    name: raw.name,
    attributes: [],
    values: raw,
    dimensions,
    coordinates: [],
    isMissing: () => false,
  });
  for (const { name } of spanned.filter((dimension) => !whole.includes(dimension.name))) {
    const wanted = subset.dimensions.find((dimension) => dimension.name === name);
    if (!wanted) return undefined;
    view = view.take(
      name,
      Float64Array.from({ length: wanted.length }, (_, n) => wanted.indexAt(n)),
    );
  }
  const store = arrayStore(view, { info: storageOf(source, view.shape) });
  return { name: raw.name, source, type: raw.type, dimensions: view.dimensions, attributes: raw.attributes, store };
}

/** The source's compression, in chunks no larger than the subset. */
function storageOf(source: Variable | undefined, shape: readonly number[]): StorageInfo | undefined {
  const { chunks, filters } = source?.storageInfo ?? {};
  if (!chunks || chunks.length !== shape.length) return undefined;
  return { layout: 'chunked', filters, chunks: chunks.map((length, dim) => Math.max(1, Math.min(length, shape[dim]))) };
}

/** Gives values that were masked with NaN their fill again. */
function refillingStore(values: MultiArray, fill: number, info: StorageInfo | undefined): VariableStore {
  const refill = ({ shape, storage }: MultiArrayImpl) =>
    new MultiArrayImpl(
      shape,
      (storage as Float64Array).map((value) => (Number.isNaN(value) ? fill : value)),
    );
  return new SectionStore(
    {
      readSync: (section) => refill(values.readSync(section)),
      read: async (section, signal) => refill(await values.read(section, { signal })),
    },
    info,
  );
}

/** Makes `coordinates` list the auxiliary coordinates that are written, unless it does already. */
function withCoordinates(attributes: readonly Attribute[], subset: Subset): readonly Attribute[] {
  const listed = attributes.find(({ name }) => name === 'coordinates')?.text?.match(/[^\s,]+/g) ?? [];
  const written = subset.coordinates.map(({ name }) => name);
  const auxiliary = written.filter((name) => !subset.coordinateOf(name) && !/\s/.test(name));
  const names = [...new Set([...listed.filter((name) => written.includes(name)), ...auxiliary])];
  if (String(names) === String(listed)) return attributes;
  const others = attributes.filter(({ name }) => name !== 'coordinates');
  return names.length > 0 ? [...others, new Attribute('coordinates', names.join(' '))] : others;
}

/** A result that was computed is NaN where it is missing, which other tools must be told. */
function withFill(attributes: readonly Attribute[], { dtype }: Subset): readonly Attribute[] {
  const fill = attributes.find(({ name }) => name === '_FillValue');
  if (!isFloat(dtype) || fill?.dtype === dtype) return attributes;
  return [
    ...attributes.filter((each) => each !== fill),
    new Attribute('_FillValue', fill?.number ?? Number.NaN, dtype),
  ];
}
