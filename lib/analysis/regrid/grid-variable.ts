import { axisTypeOf, coordinateBoundedBy } from '../../cf/axes.js';
import type { DatasetVariable } from '../../cf/dataset-variable.js';
import { NetcdfError } from '../../errors.js';
import { DEGREE_AXES } from '../../geo/degree-attributes.js';
import { coordinateFrom, labelledArrayOf } from '../../labelled/from-variable.js';
import { LabelledArray } from '../../labelled/labelled-array.js';
import { broadcast } from '../../labelled/masked-array.js';
import { coordinateOn } from '../../select/true-degrees.js';

/**
 * An array that stands for the grid of a file: one on the grid that most of its variables have, or else its latitude
 * and its longitude alone. It warns if the file has other grids too.
 */
export function gridVariableOf(variables: readonly DatasetVariable[]): LabelledArray {
  const byGrid = new Map<string, LabelledArray[]>();
  for (const variable of variables) {
    if (!isField(variable)) continue;
    const array = labelledArrayOf(variable);
    const key = gridNameOf(array);
    if (key) byGrid.set(key, [...(byGrid.get(key) ?? []), array]);
  }
  const [first, ...others] = [...byGrid].sort(([, one], [, other]) => other.length - one.length);
  if (!first) return degreesAlone(variables);
  const [name, [array]] = first;
  if (others.length > 0) array.warn(`its grid (${name}) is taken, though the file has ${others.length} more`);
  return array;
}

function isField(variable: DatasetVariable): boolean {
  const isPlace = /^(latitude|longitude|x|y)$/.test(`${axisTypeOf(variable)}`) || coordinateBoundedBy(variable);
  return variable.rank > 0 && !isPlace && !variable.findAttribute('cf_role');
}

function gridNameOf(array: LabelledArray): string | undefined {
  const pairs = [DEGREE_AXES, array.findAttribute('grid_mapping') ? (['y', 'x'] as const) : []];
  const spanned = pairs.map((axes) => axes.map((axis) => coordinateOn(array, axis)?.dimensions.slice(-2) ?? []));
  const found = spanned.find((lists) => lists.length > 0 && lists.every(({ length }) => length > 0));
  return found && [...new Set(found.flat())].join(', ');
}

function degreesAlone(variables: readonly DatasetVariable[]): LabelledArray {
  const [lat, lon] = DEGREE_AXES.map((axis) =>
    variables.find((each) => each.rank > 0 && axisTypeOf(each) === axis && !coordinateBoundedBy(each)),
  );
  if (!lat || !lon) {
    const reason = 'it has no grid to regrid onto: no latitude and longitude, nor a grid_mapping with x and y';
    throw new NetcdfError('NOT_FOUND', reason, { location: variables[0]?.errorContext.location });
  }
  const dimensions = [...new Set([...lat.dimensions, ...lon.dimensions])];
  const coordinates = [lat, lon].map((each) =>
    coordinateFrom(
      each,
      each.dimensions.map(({ name }) => name),
    ),
  );
  return new LabelledArray({
    name: lat.name,
    attributes: [],
    values: broadcast(
      coordinates[0],
      dimensions.map(({ name }) => name),
      dimensions.map(({ length }) => length),
    ),
    dimensions: dimensions.map(({ name, length }) => ({ name, length, indexAt: Number })),
    coordinates,
    isMissing: Number.isNaN,
  });
}
