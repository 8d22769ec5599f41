import { lastingAttributes } from '../../analysis/reduce/attributes.js';
import type { Subset } from '../../analysis/subset.js';
import { isNumeric } from '../../array/dtype.js';
import { type MultiArray, MultiArrayImpl } from '../../array/index.js';
import type { Coordinate, SubsetDimension } from '../../labelled/labelled-array.js';
import { Attribute } from '../../model/attribute.js';
import { computedCoordinate, coordinateSource, type Output, setFill } from './arrays.js';
import { namesInMethods } from './cell-methods.js';
import { indexesOf } from './cuts.js';
import { acrossSeam } from './order.js';
import { OutputArray, wholeDimension } from './output-array.js';

/** Attributes that describe single stored values, and no statistic of them. */
const OF_STORED_VALUES =
  /^(flag_(values|masks|meanings)|cf_role|axis|quantization.*|_Quantize.*|(least|number_of)_significant_.*|(un)?packed_valid_range|_Unsigned)$/;
/** Attributes that say where the values are, which holds for their count too. */
const OF_PLACE = ['coordinates', 'grid_mapping', 'cell_measures', 'mesh', 'location', 'location_index_set', 'geometry'];
const TEMPERATURE = /^(K|kelvin|celsius|fahrenheit|(deg(rees?)?[ _]?|°)([CFK]|celsius|fahrenheit|kelvin))$/i;

/** Makes the attributes of a statistic true of it. */
export function describeStatistic(array: OutputArray, subset: Subset): void {
  const { statistic } = subset.parts;
  setFill(array);
  array.remove(OF_STORED_VALUES);
  const stated = array.source?.attributes ?? [];
  const restored = statistic === 'count' ? OF_PLACE : ['actual_range'];
  array.attributes = [
    ...array.attributes,
    ...stated.filter(({ name }) => restored.includes(name) && !array.find(name)),
  ];
  if (statistic !== 'std' && statistic !== 'sum') return;
  const units = array.find('units')?.text?.trim() ?? '';
  const [interval, epoch] = units.split(/\s+since\s+/i);
  if (epoch) {
    // The spread of some dates is a length of time, which must not be read as a date.
    array.set('units', interval);
    array.remove(['calendar', 'standard_name', 'units_metadata']);
  }
  const metadata = array.find('units_metadata')?.text ?? '';
  if (statistic === 'std' && (TEMPERATURE.test(units) || metadata.includes('temperature')))
    array.set('units_metadata', 'temperature: difference');
  else if (metadata.includes('on_scale')) array.set('units_metadata', 'temperature: unknown');
}

/**
 * For each dimension that a reduction has collapsed, a scalar coordinate whose bounds say what it ran over. Without
 * one, `cell_methods` may not name the dimension.
 * @param nameOf - gives a scalar's name from that of its dimension
 */
export async function scalarCoordinates(
  output: Output,
  subset: Subset,
  nameOf: (name: string) => string,
): Promise<OutputArray[][]> {
  const { reducedFrom } = subset.parts;
  if (!reducedFrom) return [];
  const scalars = await scalarCoordinates(output, reducedFrom, nameOf);
  const isGone = (name: string) => ![...subset.dimensions, ...subset.coordinates].some((each) => each.name === name);
  const area = areaDimensions(reducedFrom);
  const named = namesInMethods(subset.findAttribute('cell_methods')?.text ?? '');
  // Ragged arrays are reduced along coordinates, not dimensions.
  const own = reducedFrom.parts.ragged ? [] : reducedFrom.dimensions.map(({ name }) => name);
  for (const name of [...new Set([...own, ...named])].filter(isGone)) {
    const dimension = reducedFrom.dimensions.find((each) => each.name === name);
    const label = labelOf(reducedFrom, name);
    const scalar = label && (await collapse(label, dimension, output.signal));
    if (scalar) {
      scalars.push(
        computedCoordinate({ ...scalar, name: nameOf(name) }, [], coordinateSource(output, reducedFrom, label)),
      );
    } else if (dimension && named.includes(name) && !(area.includes(name) && area.every(isGone))) {
      const indexes = await collapse(indexCoordinate(dimension), dimension, output.signal);
      if (indexes) scalars.push(computedCoordinate({ ...indexes, name: nameOf(name) }, [], undefined));
    }
  }
  return scalars;
}

/** The dimensions along which latitude and longitude vary together, as those of a curvilinear grid or a mesh do. */
export function areaDimensions(subset: Subset): readonly string[] {
  const [lat, lon] = ['latitude', 'longitude'].map((axis) => subset.findCoordinate(axis)?.dimensions.slice(-2) ?? []);
  return `${lat}` === `${lon}` ? lat : [];
}

/** The numeric coordinate of a name, or else the times along the dimension of that name. */
function labelOf(subset: Subset, name: string): Coordinate | undefined {
  const own = subset.coordinates.find((each) => each.name === name && each.dimensions.length > 0);
  if (own && isNumeric(own.values.dtype) && !own.isIndex) return own;
  return subset.coordinates.find(({ dimensions, time }) => time && `${dimensions}` === name);
}

type Scalar = Pick<Coordinate, 'attributes' | 'values' | 'bounds'>;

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
