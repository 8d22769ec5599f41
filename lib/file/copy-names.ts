import { describeValue, NetcdfError } from '../errors.js';
import type { Dimension } from '../model/dimension.js';
import type { FileModel } from '../model/file-model.js';
import type { Group } from '../model/group.js';
import { suggestNames, unescapeName } from '../model/names.js';
import type { Variable } from '../model/variable.js';

/** The variables that a name given to `copy` means. */
export function variablesNamed(file: FileModel, name: string): Variable[] {
  return named('variable', file.variables, name, () => file.findVariable(name));
}

/** The dimensions that a name means. */
export function dimensionsNamed(file: FileModel, name: string): Dimension[] {
  const all = [...file.rootGroup.walk()].flatMap((group) => group.dimensions);
  return named('dimension', all, name, () => file.findDimension(name));
}

/** The groups that a name means; `/` is the root. */
export function groupsNamed(file: FileModel, name: string): Group[] {
  return named('group', [...file.rootGroup.walk()], name, () => file.findGroup(name));
}

/** As in the C tools, a path that does not start with `/` may start in any group. */
function named<T extends { fullName: string }>(
  kind: string,
  all: readonly T[],
  name: string,
  exact: () => T | undefined,
) {
  const wanted = unescapeName(String(name)).normalize();
  const matches = all.filter(({ fullName }) => {
    const path = `/${unescapeName(fullName)}`;
    return wanted.startsWith('/') ? path === wanted : path.endsWith(`/${wanted}`);
  });
  const found = matches.length > 0 ? matches : [exact()].filter((item) => item !== undefined);
  if (found.length > 0) return found;
  const hint = suggestNames(wanted, all.map(({ fullName }) => fullName).filter(Boolean));
  throw new NetcdfError('NOT_FOUND', `the input has no ${kind} ${describeValue(name)}; ${hint}`);
}
