import { describeValue, NetcdfError } from '../errors.js';
import type { Dimension } from '../model/dimension.js';
import type { FileModel } from '../model/file-model.js';
import type { Group } from '../model/group.js';
import { suggestNames, unescapeName } from '../model/names.js';
import type { Variable } from '../model/variable.js';

/** Finds all that a name given to `copy` means, and throws if that is nothing. */
export type Finder<T> = (name: string) => T[];

/** Finds a file's variables. */
export function variableFinder(file: FileModel): Finder<Variable> {
  return finder(
    'variable',
    () => file.variables,
    (name) => file.findVariable(name),
  );
}

/** Finds a file's dimensions. */
export function dimensionFinder(file: FileModel): Finder<Dimension> {
  return finder(
    'dimension',
    () => [...file.rootGroup.walk()].flatMap((group) => group.dimensions),
    (name) => file.findDimension(name),
  );
}

/** Finds a file's groups; `/` is the root. */
export function groupFinder(file: FileModel): Finder<Group> {
  return finder(
    'group',
    () => [...file.rootGroup.walk()],
    (name) => file.findGroup(name),
  );
}

function finder<T extends { fullName: string }>(
  kind: string,
  all: () => readonly T[],
  exact: (name: string) => T | undefined,
): Finder<T> {
  let byPath: Map<string, T[]> | undefined;
  return (name) => {
    byPath ??= indexByPath(all());
    const wanted = unescapeName(String(name)).normalize();
    const found = byPath.get(wanted) ?? [exact(name)].filter((item) => item !== undefined);
    if (found.length > 0) return found;
    const hint = suggestNames(
      wanted,
      all().flatMap(({ fullName }) => fullName || []),
    );
    throw new NetcdfError('NOT_FOUND', `the input has no ${kind} ${describeValue(name)}; ${hint}`);
  };
}

/** As in the C tools, a path that does not start with `/` may start in any group. */
function indexByPath<T extends { fullName: string }>(items: readonly T[]): Map<string, T[]> {
  const byPath = new Map<string, T[]>();
  for (const item of items) {
    const parts = unescapeName(item.fullName).split('/');
    for (const path of [`/${parts.join('/')}`, ...parts.map((_, first) => parts.slice(first).join('/'))]) {
      const namesakes = byPath.get(path);
      if (namesakes) namesakes.push(item);
      else byPath.set(path, [item]);
    }
  }
  return byPath;
}
