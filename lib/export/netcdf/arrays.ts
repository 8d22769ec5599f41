import type { Subset } from '../../analysis/subset.js';
import { isFloat } from '../../array/dtype.js';
import { auxiliaryCoordinatesOf, boundsVariableOf, coordinateVariableOf, resolveReference } from '../../cf/axes.js';
import type { DatasetVariable } from '../../cf/dataset-variable.js';
import { featureTypeOf, LINK_ATTRIBUTES } from '../../cf/feature-type.js';
import { ComposedProvider } from '../../compose/join/composed-provider.js';
import type { NetcdfDataset } from '../../dataset/netcdf-dataset.js';
import type { Coordinate, LabelledArray, SubsetDimension } from '../../labelled/labelled-array.js';
import { DEFAULT_FILL, dtypeOf } from '../../model/types.js';
import { Cuts } from './cuts.js';
import { type ArrayParts, OutputArray, wholeDimension } from './output-array.js';
import { namesAsCharacters } from './stations.js';

/** What the arrays of one output share. */
export interface Output {
  readonly dataset: NetcdfDataset;
  readonly cuts: Cuts;
  /** Whether the dataset is put together from several files, and has the global attributes of only one. */
  readonly isJoined: boolean;
  /** Whether the output holds ragged arrays, whose coordinates lie along other dimensions than they do. */
  readonly isRagged: boolean;
  readonly signal: AbortSignal | undefined;
  warn(array: OutputArray, message: string): void;
}

/** The variable that a subset comes from. */
export function sourceOf({ dataset }: Output, subset: LabelledArray): DatasetVariable | undefined {
  const variable = subset.parts.variable ?? dataset.findVariable(subset.name);
  return variable && dataset.present(variable);
}

/** The values of a subset itself. Those that are only selected keep their packing. */
export function dataArray(output: Output, subset: Subset): OutputArray {
  const source = sourceOf(output, subset);
  const { dimensions, values, attributes, type, computed } = subset.parts;
  const name = source && [source.name, source.fullName].includes(subset.name) ? source.name : subset.name;
  const parts = { name, source, dimensions, values, attributes };
  if (computed || !source) return new OutputArray({ ...parts, isComputed: true });
  if (subset.parts.isDecoded)
    return packedAgain(subset, parts) ?? withFill(new OutputArray({ ...parts, isComputed: true }));
  const [{ raw }, form] = [source, output.cuts.formOf(source)];
  // The subset has rows of characters as strings, and values without the changes of the conventions.
  const differs = source.dtype === 'char' || (form !== raw && form.store !== raw.store);
  if (differs && output.cuts.fits(source)) return output.cuts.apply(source, dimensions);
  const array = new OutputArray({
    ...parts,
    type: type && dtypeOf(type) === values.dtype ? type : undefined,
    attributes: attributes === raw.attributes ? form.attributes : attributes,
    isComputed:
      output.isJoined && !output.cuts.keepsStored(source) && Number.isNaN(source.findAttribute('_FillValue')?.number),
  });
  if (array.isComputed) setFill(array);
  return array;
}

/** The stored values behind a subset that unpacks them, unless the selection has made some of them missing. */
function packedAgain(subset: Subset, { name, source, dimensions }: ArrayParts): OutputArray | undefined {
  const cuts = new Cuts([subset], new Set());
  if (!source || !cuts.fits(source) || (subset.parts.masks?.length && featureTypeOf(source))) return undefined;
  const array = cuts.apply(source, dimensions, name);
  // Ragged arrays have been given other links, and a list of their instances' coordinates.
  array.remove(LINK_ATTRIBUTES);
  const listed = subset.findAttribute('coordinates')?.text;
  if (listed) array.set('coordinates', listed);
  return array;
}

function withFill(array: OutputArray): OutputArray {
  setFill(array);
  return array;
}

/** A coordinate as it is stored; or, if the query has made it, with the bounds that were made with it. */
export function coordinateArrays(output: Output, subset: Subset, coordinate: Coordinate): OutputArray[] {
  const source = coordinateSource(output, subset, coordinate);
  const dimensions = coordinate.dimensions.map((name) => subset.dimensions[subset.dimOf(name)]);
  const isText = coordinate.values.dtype === 'string';
  const names = isText && (!source || namesInputs(output, coordinate)) && namesAsCharacters(coordinate, dimensions);
  if (names) return [names];
  if (source && !coordinate.isComputed && output.cuts.fits(source)) {
    const stored = output.cuts.apply(source, dimensions, coordinate.name);
    if (dimensions.every(({ name }, dim) => name === stored.dimensions[dim]?.name)) return [stored];
  }
  const arrays = computedCoordinate(coordinate, dimensions, source);
  // A place that a satellite cannot see has no latitude.
  if (!source && dimensions.length > 1) setFill(arrays[0]);
  return arrays;
}

/** Whether a coordinate is that of the new dimension along which files were joined. */
function namesInputs({ dataset: { iosp } }: Output, { name }: Coordinate): boolean {
  return iosp instanceof ComposedProvider && iosp.newDimension === name;
}

/** The variable that a coordinate comes from; none if the query has made it from nothing. */
export function coordinateSource(
  output: Output,
  subset: LabelledArray,
  { name, type, isComputed }: Coordinate,
): DatasetVariable | undefined {
  const user = sourceOf(output, subset);
  if (!user || !(type || isComputed)) return undefined;
  const origin = subset.dimensions.find((dimension) => dimension.name === name)?.origin;
  const found =
    (origin && coordinateVariableOf(user, origin)) ??
    auxiliaryCoordinatesOf(user).find((each) => each.name === name) ??
    resolveReference(user, name);
  return found && output.dataset.present(found);
}

/** A coordinate with values of its own, and then its bounds if it has any. */
export function computedCoordinate(
  { name, attributes, values, bounds }: Pick<Coordinate, 'name' | 'attributes' | 'values' | 'bounds'>,
  dimensions: readonly SubsetDimension[],
  source: DatasetVariable | undefined,
): OutputArray[] {
  const array = new OutputArray({ name, attributes, values, dimensions, source, isComputed: true });
  const role = array.find('climatology') ? 'climatology' : 'bounds';
  array.remove(values.dtype === 'string' ? ['_FillValue', role] : [role]);
  if (!bounds) return [array];
  const stored = source && boundsVariableOf(source);
  const count = bounds.shape[bounds.rank - 1];
  const origin = stored?.dimensions.at(-1);
  const vertices =
    origin?.length === count ? wholeDimension(origin.name, count, origin) : wholeDimension('bnds', count);
  const parts = {
    name: stored && name === source?.name ? stored.name : `${name}_bnds`,
    attributes: [],
    values: bounds,
    isComputed: true,
  };
  array.set(role, parts.name);
  return [array, new OutputArray({ ...parts, dimensions: [...dimensions, vertices] })];
}

/** Gives computed values a fill that is a number, since NCO takes NaN for a value, and that no result comes near. */
export function setFill(array: OutputArray): void {
  const { dtype } = array.values;
  const own = array.source?.adjusted.findAttribute('_FillValue')?.number ?? 0;
  if (!isFloat(dtype)) return;
  array.remove(['_FillValue', 'missing_value']);
  const isUsable = isFloat(array.source?.adjusted.dtype ?? 'int8') && Math.abs(own) >= 1e19 && Math.abs(own) < 3e38;
  array.set('_FillValue', isUsable ? Number(own.toPrecision(7)) : DEFAULT_FILL.float32, dtype);
}
