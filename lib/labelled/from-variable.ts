import type { Value } from '../array/dtype.js';
import { type MultiArray, MultiArrayProxy, StringCharAdapter } from '../array/index.js';
import { ConcreteIndexMap } from '../array/maps/index-map.js';
import type { Link } from '../array/maps/mapping.js';
import {
  auxiliaryCoordinatesOf,
  axisTypeOf,
  boundsVariableOf,
  coordinateVariableOf,
  decoderOf,
  valueDimensions,
} from '../cf/axes.js';
import { DatasetVariable } from '../cf/dataset-variable.js';
import type { Variable } from '../model/variable.js';
import { type Coordinate, LabelledArray } from './labelled-array.js';

/** All of a variable with its coordinates. Nothing is read. With `raw`, its values are as stored, and none is missing. */
export function labelledArrayOf(
  variable: DatasetVariable,
  { raw = false, coordinates }: { raw?: boolean; coordinates?: readonly string[] } = {},
): LabelledArray {
  const dimensions = valueDimensions(variable);
  const names = uniqueNames(dimensions.map(({ name }, dim) => name || `dim${dim}`));
  const ofDimensions = dimensions.flatMap((dimension, dim) => {
    const found = coordinateVariableOf(variable, dimension);
    return found && valueDimensions(found).length === 1 ? coordinateFrom(found, [names[dim]], names[dim]) : [];
  });
  const auxiliary = auxiliaryCoordinatesOf(variable, coordinates).map((found) =>
    coordinateFrom(
      found,
      valueDimensions(found).map((dimension) => names[dimensions.indexOf(dimension)]),
    ),
  );
  const source = raw ? variable.raw : variable;
  return new LabelledArray({
    name:
      variable.fullName.includes('/') || !variable.group?.findVariable(variable.name)
        ? variable.fullName
        : variable.name,
    attributes: source.attributes,
    values: valuesOf(source),
    type: source.type,
    dimensions: dimensions.map((origin, dim) => ({
      name: names[dim],
      origin,
      storedName: variable.raw.dimensions[dim]?.name,
      length: origin.length,
      indexAt: (position) => position,
    })),
    coordinates: [...ofDimensions, ...auxiliary],
    time: raw ? undefined : decoderOf(variable),
    variable,
    isDecoded: !raw,
    isMissing: missingTest(source),
  });
}

/** A variable in the role of a coordinate, along the named dimensions. */
export function coordinateFrom(variable: Variable, dimensions: readonly string[], name = variable.name): Coordinate {
  const bounds = boundsVariableOf(variable);
  return {
    name,
    dimensions,
    attributes: variable.attributes,
    values: valuesOf(variable),
    type: variable.type,
    bounds: bounds && valuesOf(bounds),
    axis: axisTypeOf(variable),
    time: decoderOf(variable),
    isMissing: missingTest(variable),
  };
}

function missingTest(variable: Variable): (value: Value) => boolean {
  return variable instanceof DatasetVariable ? (value) => variable.isMissing(value) : () => false;
}

/** The values at their present shape, so that a file that grows cannot outrun the subset's dimensions. */
function valuesOf(variable: Variable): MultiArray {
  const values = variable.isUnlimited ? variable.view() : variable;
  if (variable.dtype !== 'char') return values;
  const hasRows = valueDimensions(variable).length < variable.rank;
  return new StringCharAdapter(
    hasRows ? values : new MultiArrayProxy(values, new ConcreteIndexMap(undefined, rowsOfOne)),
  );
}

/** Adds a last dimension of length 1. */
const rowsOfOne: Link = (lengths) => ({
  shape: [...lengths, 1],
  index: (index) => index.slice(0, -1),
  pull: ({ origin, axes }) => [
    { origin: origin.slice(0, -1), axes: axes.filter((axis) => !('step' in axis && axis.dim === lengths.length)) },
  ],
});

function uniqueNames(names: readonly string[]): string[] {
  const unique: string[] = [];
  for (const name of names) {
    let candidate = name;
    for (let n = 2; unique.includes(candidate) || (candidate !== name && names.includes(candidate)); n++)
      candidate = `${name}_${n}`;
    unique.push(candidate);
  }
  return unique;
}
