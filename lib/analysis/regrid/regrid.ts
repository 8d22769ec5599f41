import { isFloat, isNumeric } from '../../array/dtype.js';
import { featureTypeOf } from '../../cf/feature-type.js';
import { inContext, NetcdfError } from '../../errors.js';
import { computedParts } from '../../labelled/computed.js';
import { type Coordinate, LabelledArray, type SubsetParts } from '../../labelled/labelled-array.js';
import { Attribute } from '../../model/attribute.js';
import type { Steps } from '../../steps.js';
import type { HorizontalGrid } from '../cells/grid.js';
import { horizontalGridOf } from '../cells/horizontal-grid.js';
import { attributesOnNewGrid, isComponent, warnOfMisreading } from './attributes.js';
import { hasLinks } from './links.js';
import { gridWords, type RegridMethod, type RegularGridOption, regridMethodOf } from './options.js';
import { outerDimensionsOf, planesOf } from './planes.js';
import { regriddedArray } from './regridded-array.js';
import { type Target, targetOf } from './target.js';
import { weightsBetween } from './weights.js';
import { asWholeNumbers } from './whole-numbers.js';

/** Where to and how. */
export interface Regridding {
  /** An array stands for its grid, of which all is read that the result needs. */
  readonly grid: RegularGridOption | LabelledArray;
  readonly method?: RegridMethod;
  /** What the history calls the grid. */
  readonly words?: string;
}

/** Describes a subset on another grid. It reads the coordinates of both, and works the weights out. */
export function* regridParts(
  subset: LabelledArray,
  { grid, method = 'bilinear', words }: Regridding,
): Steps<SubsetParts> {
  try {
    checkValues(subset, regridMethodOf(method));
    const source = yield* horizontalGridOf(subset);
    if (source.shape.includes(0)) throw new NetcdfError('INVALID_RANGE', 'it has no cells to regrid');
    const [outer, lasting] = [outerDimensionsOf(subset, source), lastingCoordinates(subset, source)];
    const target = yield* targetOf(grid, source, namerBeside([subset, ...outer, ...lasting]));
    const { dimensions, shape } = target.grid;
    if (shape.length === 0 || shape.includes(0))
      throw new NetcdfError('INVALID_RANGE', 'the new grid has no rows or no columns');
    const weights = yield* weightsBetween(source, target.grid, method, isComponent(subset));
    if (!hasLinks(weights)) subset.warn('no cell of the new grid lies within its own, so all values are missing');
    warnOfMisreading(subset, source, method);

    const values = regriddedArray(
      planesOf(subset, source),
      weights,
      shape,
      subset.dtype === 'float32' ? 'float32' : 'float64',
    );
    const attributes = [...attributesOnNewGrid(subset, method), ...placeAttributes(subset, lasting, target)];
    const name = words ?? (grid instanceof LabelledArray ? `(the grid of ${grid.name})` : gridWords(grid));
    return computedParts([subset], `--regrid ${name} --method ${method}`, {
      ...(method === 'nearest' && !isFloat(subset.dtype)
        ? asWholeNumbers(values, subset, attributes)
        : { values, attributes }),
      dimensions: [...outer, ...dimensions.map((name, dim) => ({ name, length: shape[dim], indexAt: Number }))],
      coordinates: inOrder([...lasting, ...target.coordinates]),
      companions: target.mapping ? [target.mapping] : [],
      masks: subset.parts.masks?.filter((mask) => !spans(mask, source)),
    });
  } catch (error) {
    throw inContext(error, subset.errorContext);
  }
}

/** Throws unless the values are a field of numbers that can be mixed. */
export function checkValues(subset: LabelledArray, method: RegridMethod): void {
  if (!isNumeric(subset.dtype))
    throw new NetcdfError('TYPE_MISMATCH', `only numbers can be interpolated, not ${subset.dtype}`);
  const features = subset.parts.ragged ? 'ragged' : featureTypeOf(subset.parts.variable);
  if (features)
    throw new NetcdfError(
      'UNSUPPORTED',
      `it holds ${features} observations, which lie on no grid for ${method} to use`,
    );
  const isRaw = ['_FillValue', 'missing_value'].some((name) => {
    const attribute = subset.findAttribute(name);
    return (
      attribute && isNumeric(attribute.dtype) && !subset.isMissing(Number.NaN) && !subset.isMissing(attribute.values[0])
    );
  });
  if (isRaw)
    throw new NetcdfError('UNSUPPORTED', 'raw values cannot be interpolated, since their fill value would be mixed in');
}

/** Whether something varies along the grid. */
export function spans({ dimensions }: Pick<Coordinate, 'dimensions'>, grid: HorizontalGrid): boolean {
  return dimensions.some((name) => grid.dimensions.includes(name));
}

function lastingCoordinates({ coordinates }: LabelledArray, source: HorizontalGrid): Coordinate[] {
  return coordinates.filter(
    (each) =>
      !spans(each, source) &&
      !/^(latitude|longitude|x|y)$/.test(`${each.axis}`) &&
      !each.attributes.some(({ name }) => /^(grid_mapping_name|crs_wkt)$/.test(name)),
  );
}

function namerBeside(taken: readonly { name: string }[]): (name: string) => string {
  const free = (name: string): string => (taken.some((each) => each.name === name) ? free(`${name}_`) : name);
  return free;
}

function isOfDimension({ name, dimensions }: Coordinate): boolean {
  return `${dimensions}` === name;
}

function inOrder(coordinates: readonly Coordinate[]): Coordinate[] {
  return [...coordinates.filter(isOfDimension), ...coordinates.filter((each) => !isOfDimension(each))];
}

function placeAttributes(
  subset: LabelledArray,
  lasting: readonly Coordinate[],
  { coordinates, mapping }: Target,
): Attribute[] {
  const listed: readonly string[] = subset.findAttribute('coordinates')?.text?.match(/[^\s,]+/g) ?? [];
  const names = [
    ...lasting.filter(({ name }) => listed.includes(name)),
    ...coordinates.filter((each) => !isOfDimension(each)),
  ];
  const texts = { coordinates: names.map(({ name }) => name).join(' '), grid_mapping: mapping?.name };
  return Object.entries(texts).flatMap(([name, text]) => (text ? new Attribute(name, text) : []));
}
