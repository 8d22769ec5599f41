import type { MultiArrayImpl } from '../array/index.js';
import type { UnknownStorage } from '../array/static-types.js';
import { invalidArgument } from '../errors.js';
import type { FileModel } from '../model/file-model.js';
import type { Variable } from '../model/variable.js';
import { forEachTogether, pause, type Steps, step } from '../steps.js';

/** The variable that a caller has given, as an object or by its full name. */
export function givenVariable(file: FileModel, variable: Variable | string): Variable {
  if (typeof variable === 'string') return file.variable(variable);
  if (typeof variable?.readSync !== 'function') throw invalidArgument('variable', 'a Variable or its name', variable);
  return variable;
}

/** Reads each variable of a list whole. A wrong name is found before anything is read. */
export function* readEach(
  file: FileModel,
  given: readonly (Variable | string)[],
): Steps<MultiArrayImpl<UnknownStorage>[]> {
  if (!Array.isArray(given)) throw invalidArgument('variables', 'a list', given);
  const variables: Variable[] = [];
  for (const variable of given) {
    variables.push(givenVariable(file, variable));
    yield* pause();
  }
  const arrays: MultiArrayImpl<UnknownStorage>[] = [];
  const read = (variable: Variable) =>
    step(
      () => variable.readSync(),
      (signal) => variable.read(undefined, { signal }),
    );
  yield* forEachTogether(variables, read, (array) => arrays.push(array));
  return arrays;
}
