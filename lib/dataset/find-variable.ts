import type { DatasetVariable } from '../cf/dataset-variable.js';
import { featureTypeOf, groupsAround } from '../cf/feature-type.js';
import { prepareSearches } from '../cf/variable-index.js';
import { building } from '../formats/building.js';
import type { Group } from '../model/group.js';
import { pause, type Steps } from '../steps.js';
import type { NetcdfDataset } from './netcdf-dataset.js';

const prepared = new WeakSet<Group>();

/** A variable by its name, or by that with a suffix if its attribute `also_named` says so, as GRIB's `tp` may be `tp_6h`. */
export function variableToSelect(dataset: NetcdfDataset, name: string): DatasetVariable {
  return variableAlsoNamed(dataset, name) ?? dataset.variable(name);
}

/** Whether `variableToSelect` finds one. */
export function hasVariable(dataset: NetcdfDataset, name: string): boolean {
  return (dataset.findVariable(name) ?? variableAlsoNamed(dataset, name)) !== undefined;
}

function variableAlsoNamed(dataset: NetcdfDataset, name: string): DatasetVariable | undefined {
  const stem = /^(.+)_[^_]+$/.exec(name)?.[1];
  const other = stem && !dataset.findVariable(name) ? dataset.findVariable(stem) : undefined;
  return other?.findAttribute('also_named')?.text?.split(' ').includes(name) ? other : undefined;
}

/**
 * Finds a variable for an awaited selection. What the search for its coordinates would do in one go, which is long
 * among thousands of variables, is done ahead in steps.
 */
export function* findForSelection(dataset: NetcdfDataset, name: string): Steps<DatasetVariable> {
  // Even the length of an unlimited dimension takes a look at every variable.
  if (dataset.iosp?.isSlowToList) yield* building(dataset);
  yield* pause();
  const variable = variableToSelect(dataset, name);
  const { group } = variable;
  if (!group || prepared.has(group) || !hasUnnamedCoordinates(variable)) return variable;
  yield* building(dataset);
  yield* prepareSearches(group);
  prepared.add(group);
  return variable;
}

/** Whether its coordinates are sought among all the variables of its group, and not just by name. */
function hasUnnamedCoordinates(variable: DatasetVariable): boolean {
  if (featureTypeOf(variable)) return true;
  const groups = groupsAround(variable);
  return variable.dimensions.some(({ name }) => !groups.some((group) => group.findVariable(name)));
}
