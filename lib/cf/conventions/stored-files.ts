// What the conventions would make of a file that is seen as stored.
import type { FileModel } from '../../model/file-model.js';
import type { Variable } from '../../model/variable.js';
import type { Steps } from '../../steps.js';
import { AppliedConventions } from './applied.js';

/** Gives a stored variable with the attributes by which its stored values are to be understood. */
export type Interpreter = (stored: Variable) => Variable;

/**
 * How the conventions would understand the values of a file that is seen as stored. A variable whose values they would
 * work out anew stays as it is, since its own attributes describe what is stored.
 */
export function* interpreterOf(file: FileModel): Steps<Interpreter | undefined> {
  if (file.conventionView) return undefined;
  // Whoever applies the conventions in earnest is warned then.
  const applied = new AppliedConventions(file, { warn() {} });
  yield* applied.match();
  return (stored) => (applied.keepsValuesOf(stored) ? applied.adjust(stored) : stored);
}

/**
 * The variables that the conventions would add to a file that is seen as stored, or change in it. They lie along the
 * file's own dimensions, and the file does not list them.
 */
export function* variablesByConvention(file: FileModel): Steps<Variable[]> {
  const applied = new AppliedConventions(file);
  yield* applied.match();
  const changed = file.variables.flatMap((stored) => (applied.adjust(stored) === stored ? [] : applied.adjust(stored)));
  return [...applied.added, ...changed];
}
