import { isFloat, isNumeric } from '../../array/dtype.js';
import { axisTypeOf, boundsVariableOf, referencedBy, resolveReference, valueDimensions } from '../../cf/axes.js';
import type { FileModel } from '../../model/file-model.js';
import type { Variable } from '../../model/variable.js';

/** Whether a variable tells when, and so is expected to change from file to file. */
export function isTemporal(variable: Variable): boolean {
  return axisTypeOf(variable) === 'time' || variable.findAttribute('standard_name')?.text === 'forecast_period';
}

/** The variables that some other variable lists as its coordinates. */
export function listedCoordinatesOf(file: FileModel): Set<Variable> {
  return new Set(file.variables.flatMap((variable) => referencedBy(variable, 'coordinates')));
}

/** The variables that say where a file's values lie: coordinates other than times, stations' names, and grid mappings. */
export function gridOf(file: FileModel): Set<Variable> {
  const all = file.variables;
  const isPlace = (variable: Variable) => /^(lat|long)itude$/.test(axisTypeOf(variable) ?? '');
  const namesInstances = (variable: Variable) => roleOf(variable) !== '' && valueDimensions(variable).length > 0;
  const coordinates = [
    ...all.filter((variable) => variable.isCoordinateVariable || isPlace(variable) || namesInstances(variable)),
    ...[...listedCoordinatesOf(file)].filter((variable) => variable.rank > 0 || isNumeric(variable.dtype)),
  ];
  return new Set([...coordinates.filter((variable) => !isTemporal(variable)), ...all.flatMap(mappingsOf)]);
}

/** `gridOf`, and the edges of its cells. */
export function gridWithBoundsOf(file: FileModel): Set<Variable> {
  return new Set([...gridOf(file)].flatMap((variable) => [variable, boundsVariableOf(variable) ?? variable]));
}

/** All that says where and when a file's values lie, with the edges of the cells. */
export function coordinatesOf(file: FileModel): Set<Variable> {
  const times = file.variables.filter(isTemporal).flatMap((time) => [time, boundsVariableOf(time) ?? time]);
  return new Set([...gridWithBoundsOf(file), ...listedCoordinatesOf(file), ...times]);
}

/** CF's `cf_role`, such as `timeseries_id`, or an empty string. */
export function roleOf(variable: Variable): string {
  return variable.findAttribute('cf_role')?.text?.trim() ?? '';
}

/** Whether a variable's values name things and measure nothing, so that no tolerance applies to them. */
export function holdsLabels(variable: Variable): boolean {
  const { dtype } = variable;
  if (!isNumeric(dtype) || roleOf(variable) !== '') return true;
  const units = variable.findAttribute('units')?.text?.trim() ?? '';
  const isBare = (units === '' || units === '1') && !variable.findAttribute('scale_factor');
  return !isFloat(dtype) && isBare && axisTypeOf(variable) === undefined;
}

function mappingsOf(variable: Variable): Variable[] {
  const words = variable.findAttribute('grid_mapping')?.text?.split(/[\s:]+/) ?? [];
  return words.flatMap((word) => (word && resolveReference(variable, word)) || []);
}
