import { invalidArgument } from '../errors.js';
import type { FileModel } from '../model/file-model.js';
import type { Variable } from '../model/variable.js';

/** The variable that a caller has given, as an object or by its full name. */
export function givenVariable(file: FileModel, variable: Variable | string): Variable {
  if (typeof variable === 'string') return file.variable(variable);
  if (typeof variable?.readSync !== 'function') throw invalidArgument('variable', 'a Variable or its name', variable);
  return variable;
}

/** The same for a list. */
export function givenVariables(file: FileModel, variables: readonly (Variable | string)[]): Variable[] {
  if (!Array.isArray(variables)) throw invalidArgument('variables', 'a list', variables);
  return variables.map((variable) => givenVariable(file, variable));
}
