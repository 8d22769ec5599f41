import type { MultiArray } from '../../array/index.js';
import { inContext, invalidArgument, NetcdfError } from '../../errors.js';
import { computedParts } from '../../labelled/computed.js';
import type { Coordinate, LabelledArray, SubsetParts } from '../../labelled/labelled-array.js';
import { Attribute } from '../../model/attribute.js';
import { isNearlyOne } from '../../units/unit.js';
import { attributesOfNewValues, isStillPacked, quoted } from '../expr/attributes.js';
import { asArray } from '../expr/coordinates.js';
import { apply, constant, input } from '../expr/formula.js';
import { formulaArray } from '../expr/formula-array.js';
import { checkNumeric, namesOf } from '../expr/operand.js';
import { type Conversion, conversionOf } from './conversion.js';

/** CF's names for the same water as a mass and as a depth. */
const WATER_NAMES = [
  ['precipitation_flux', 'lwe_precipitation_rate'],
  ['precipitation_amount', 'lwe_thickness_of_precipitation_amount'],
  ['convective_precipitation_flux', 'lwe_convective_precipitation_rate'],
  ['convective_precipitation_amount', 'lwe_thickness_of_convective_precipitation_amount'],
  ['rainfall_flux', 'rainfall_rate'],
  ['rainfall_amount', 'thickness_of_rainfall_amount'],
  ['snowfall_flux', 'lwe_snowfall_rate'],
  ['snowfall_amount', 'lwe_thickness_of_snowfall_amount'],
  ['surface_snow_amount', 'lwe_thickness_of_surface_snow_amount'],
];

const HORIZONTAL: readonly Coordinate['axis'][] = ['latitude', 'longitude', 'x', 'y'];

/** Describes a subset in other units. Nothing is read. */
export function unitsParts(subset: LabelledArray, units: string): SubsetParts {
  try {
    if (typeof units !== 'string') throw invalidArgument('units', 'text such as degC', units);
    const own = unitsOf(subset);
    return own === units.trim() ? subset.parts : converted(subset, conversionOf(subset, own, units));
  } catch (error) {
    throw inContext(error, { ...subset.errorContext, variable: subset.name });
  }
}

/** The same for one of a subset's coordinates, with its bounds. The subset may be that coordinate itself. */
export function coordinateUnitsParts(subset: LabelledArray, coordinate: Coordinate, units: string): SubsetParts {
  const array = asArray(subset, coordinate);
  try {
    const own = unitsOf(array);
    if (own === units) return subset.parts;
    if (HORIZONTAL.includes(coordinate.axis) || array.findAttribute('formula_terms'))
      throw new NetcdfError('UNSUPPORTED', 'other variables describe the grid in its present units, so it keeps them');
    const conversion = conversionOf(array, own, units);
    const { values, attributes, computed } = converted(array, conversion);
    const bounds = coordinate.bounds && convertedValues(coordinate.bounds, [...namesOf(array), ''], conversion);
    const made = {
      ...coordinate,
      values,
      attributes,
      bounds,
      type: undefined,
      isComputed: true,
      isMissing: Number.isNaN,
    };
    const coordinates = subset.coordinates.map((each) => (each === coordinate ? made : each));
    const isItself = subset.name === coordinate.name;
    const { isMissing } = isItself ? made : subset.parts;
    const content = isItself ? { values, attributes } : { values: subset.parts.values, attributes: subset.attributes };
    return computedParts([subset], computed?.history ?? '', { ...content, isMissing, coordinates });
  } catch (error) {
    throw inContext(error, { ...subset.errorContext, variable: coordinate.name });
  }
}

function unitsOf(subset: LabelledArray): string {
  if (isStillPacked(subset)) throw new NetcdfError('INVALID_ARGUMENT', 'raw values are packed, and have no units');
  const attribute = subset.findAttribute('units');
  const own = attribute?.text?.trim() ?? attribute?.number?.toString();
  if (own) return own;
  const remedy = `an expression can state them, as in ${subset.name}[UNITS]=${subset.parts.computed ? '…' : subset.name}`;
  throw new NetcdfError('NOT_FOUND', `it has no units to convert from; ${remedy}`);
}

function converted(subset: LabelledArray, conversion: Conversion): SubsetParts {
  checkNumeric(subset);
  return computedParts([subset], `--units ${quoted(`${subset.name}=${conversion.units}`)}`, {
    values: convertedValues(subset.parts.values, namesOf(subset), conversion),
    attributes: convertedAttributes(subset, conversion),
  });
}

function convertedValues(values: MultiArray, dimensions: readonly string[], { scale, offset }: Conversion): MultiArray {
  const own = input({ dimensions, values });
  const scaled = isNearlyOne(scale) ? own : apply('multiply', own, constant(scale));
  const term = offset === 0 ? scaled : apply('add', scaled, constant(offset));
  return formulaArray(term, dimensions, values.shape, values.dtype === 'float32' ? 'float32' : 'float64');
}

function convertedAttributes(subset: LabelledArray, { units, water, isDifference }: Conversion): Attribute[] {
  const attributes = attributesOfNewValues(subset).flatMap((attribute) => {
    const { name } = attribute;
    if (name === 'units') return new Attribute(name, units);
    if (name === 'units_metadata' && isDifference) return [];
    if (name !== 'standard_name' || !water) return attribute;
    const renamed = WATER_NAMES.find((pair) => pair.includes(attribute.text?.trim() ?? ''));
    return renamed ? new Attribute(name, renamed[water === 'to depth' ? 1 : 0]) : [];
  });
  return isDifference ? [...attributes, new Attribute('units_metadata', 'temperature: difference')] : attributes;
}
