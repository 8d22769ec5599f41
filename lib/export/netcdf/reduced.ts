import { isNumeric } from '../../array/dtype.js';
import { type MultiArray, MultiArrayImpl } from '../../array/index.js';
import type { AxisType } from '../../cf/axes.js';
import type { DatasetVariable } from '../../cf/dataset-variable.js';
import { lastingAttributes, reductionsOf, type Stage } from '../../labelled/computed.js';
import type { Coordinate, LabelledArray, SubsetDimension } from '../../labelled/labelled-array.js';
import { Attribute } from '../../model/attribute.js';
import { coordinateSource, type Output } from './arrays.js';
import { namesInMethods } from './cell-methods.js';
import { indexesOf } from './cuts.js';
import { acrossSeam } from './order.js';
import { OutputArray, wholeDimension } from './output-array.js';

const PLACES: readonly (AxisType | undefined)[] = ['latitude', 'longitude', 'x', 'y'];

type Scalar = Pick<Coordinate, 'attributes' | 'values' | 'bounds'>;

/** The middle and the ends of what a reduction ran over, under the name of its dimension. */
export interface Extent extends Scalar {
  readonly name: string;
  /** The variable of that dimension's coordinate. */
  readonly source?: DatasetVariable;
}

/**
 * For each dimension that a reduction has collapsed, a scalar coordinate whose bounds say what it ran over. Without
 * one, `cell_methods` may not name the dimension.
 */
export async function extentsOf(output: Output, subset: LabelledArray): Promise<Extent[]> {
  const extents: Extent[] = [];
  for (const stage of reductionsOf(subset)) extents.push(...(await extentsAt(output, stage)));
  return extents;
}

async function extentsAt(output: Output, { source, result }: Stage): Promise<Extent[]> {
  const left = [...result.dimensions, ...(result.parts.squeezed ?? []), ...result.coordinates];
  const isGone = (name: string) => !left.some((each) => each.name === name);
  const area = areaDimensions(source);
  const named = namesInMethods(result.findAttribute('cell_methods')?.text ?? '');
  // Ragged arrays are reduced along coordinates, not dimensions.
  const own = source.parts.ragged ? [] : source.dimensions.map(({ name }) => name);
  const hasRegions = !isGone('region') && !source.findDimension('region');
  const extents: Extent[] = [];
  for (const name of [...new Set([...own, ...named])].filter(isGone)) {
    const dimension = source.dimensions.find((each) => each.name === name);
    const label = labelOf(source, name);
    // Each region has an extent of its own, which is not that of the grid.
    if (hasRegions && PLACES.includes(label?.axis)) continue;
    const scalar = label && (await collapse(label, dimension, output.signal));
    if (scalar) extents.push({ ...scalar, name, source: coordinateSource(output, source, label) });
    else if (dimension && named.includes(name) && !(area.includes(name) && area.every(isGone))) {
      const indexes = await collapse(indexCoordinate(dimension), dimension, output.signal);
      if (indexes) extents.push({ ...indexes, name });
    }
  }
  return extents;
}

/** The dimensions along which latitude and longitude vary together, as those of a curvilinear grid or a mesh do. */
export function areaDimensions(subset: LabelledArray): readonly string[] {
  const [lat, lon] = ['latitude', 'longitude'].map((axis) => subset.findCoordinate(axis)?.dimensions.slice(-2) ?? []);
  return `${lat}` === `${lon}` ? lat : [];
}

/** The numeric coordinate of a name, or else the times along the dimension of that name. */
function labelOf(subset: LabelledArray, name: string): Coordinate | undefined {
  const own = subset.coordinates.find((each) => each.name === name && each.dimensions.length > 0);
  if (own && isNumeric(own.values.dtype) && !own.isIndex) return own;
  return subset.coordinates.find(({ dimensions, time }) => time && `${dimensions}` === name);
}

function indexCoordinate(dimension: SubsetDimension): Coordinate {
  const { name, length } = dimension;
  const attributes = [new Attribute('long_name', `index along ${name}`)];
  const values = new MultiArrayImpl([length], indexesOf(dimension));
  return { name, dimensions: [name], attributes, values, isMissing: () => false };
}

async function collapse(
  given: Coordinate,
  dimension: SubsetDimension | undefined,
  signal: AbortSignal | undefined,
): Promise<Scalar | undefined> {
  const { name, attributes, values, bounds } = (dimension && (await acrossSeam(given, dimension, signal))) ?? given;
  const rangeOf = (array: MultiArray) => {
    const dimensions = array.shape.map((length, dim) => wholeDimension(`${dim}`, length));
    return new OutputArray({ name, attributes, values: array, dimensions }).range(signal);
  };
  const range = (bounds && (await rangeOf(bounds))) ?? (await rangeOf(values));
  if (!range) return undefined;
  return {
    attributes: lastingAttributes(attributes).filter((each) => !/^(axis|compress|cf_role|edges)$/.test(each.name)),
    values: new MultiArrayImpl([], Float64Array.of((range[0] + range[1]) / 2)),
    bounds: new MultiArrayImpl([2], Float64Array.from(range)),
  };
}
