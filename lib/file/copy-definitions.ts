import type { Dimension } from '../model/dimension.js';
import type { FileModel } from '../model/file-model.js';
import type { Variable } from '../model/variable.js';
import type { NetcdfWriter } from './netcdf-writer.js';

/** Which definitions a copy has. */
export interface DefinitionChoices {
  /** Define only these variables: nccopy's `-V`. */
  readonly variables?: readonly string[];
  /** Copy the values of only these, and leave fill in the others: nccopy's `-v`. */
  readonly dataOf?: readonly string[];
  /** Make unlimited dimensions fixed, unless they are empty: nccopy's `-u`. */
  readonly fixUnlimited?: boolean;
}

/** A variable whose values are to be copied, and its copy. */
export interface VariablePair {
  readonly from: Variable;
  readonly to: Variable;
}

/** Defines in a writer what a file has, and returns the variables that need their values. */
export function copyDefinitions(source: FileModel, writer: NetcdfWriter, choices: DefinitionChoices): VariablePair[] {
  const [defined, filled] = [choices.variables, choices.dataOf].map((names) => names && variablesNamed(source, names));
  const dimensions = new Map<Dimension, Dimension>();
  const paths = new Map([[source.rootGroup, '']]);
  for (const group of source.rootGroup.walk()) {
    const path = paths.get(group) as string;
    const owner = group.parent ? writer.addGroup(path.slice(0, -1)) : writer.file.rootGroup;
    for (const inner of group.groups) paths.set(inner, `${path}${inner.name}/`);
    for (const type of group.types) writer.addType(type, owner);
    for (const attribute of group.attributes) writer.addAttribute(attribute, { owner });
    for (const dimension of group.dimensions) {
      const { name, length, isUnlimited } = dimension;
      const staysUnlimited = length === 0 || (isUnlimited && !choices.fixUnlimited);
      dimensions.set(dimension, writer.addDimension(path + name, staysUnlimited ? 'unlimited' : length));
    }
  }
  return source.variables
    .filter((variable) => defined?.has(variable) ?? true)
    .map((from) => {
      const path = `${paths.get(from.group ?? source.rootGroup)}${from.name}`;
      const own = from.dimensions.map((dimension) => dimensions.get(dimension) ?? dimension);
      return { from, to: writer.addVariable(path, from.type, own, { attributes: from.attributes }) };
    })
    .filter(({ from }) => filled?.has(from) ?? true);
}

/** As in the C tools, a name without a group means that variable in every group. */
function variablesNamed(source: FileModel, names: readonly string[]): Set<Variable> {
  const all = source.variables;
  return new Set(
    names.flatMap((name) => {
      const anywhere = all.filter((variable) => variable.name === name.normalize());
      return anywhere.length > 0 ? anywhere : [source.variable(name)];
    }),
  );
}
