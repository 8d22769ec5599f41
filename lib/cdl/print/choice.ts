import { describeValue, NetcdfError } from '../../errors.js';
import type { Group } from '../../model/group.js';
import { suggestNames } from '../../model/names.js';
import type { Variable } from '../../model/variable.js';
import type { CdlOptions } from './options.js';

/** The names from the root down to a group. */
export function pathOf(group: Group | undefined): string[] {
  return group?.parent ? [...pathOf(group.parent), group.name] : [];
}

/** Which groups get a data section, and which variables stand in it. */
export class DataChoice {
  private readonly groups: Set<Group> | undefined;
  private readonly variables: Set<Variable> | undefined;

  /** Throws if a name in the options matches nothing. */
  constructor(
    root: Group,
    private readonly options: CdlOptions,
  ) {
    const { groups, variables } = options;
    this.groups = groups && matches('group', groups, [...root.walk()], pathOf);
    const all = variables ? [...root.walk()].flatMap((group) => group.variables) : [];
    this.variables = variables && matches('variable', variables, all, ({ group, name }) => [...pathOf(group), name]);
  }

  /** Whether the group has a data section, which may be empty. */
  hasSection(group: Group): boolean {
    return this.options.data !== 'none' && group.variables.length > 0 && (this.groups?.has(group) ?? true);
  }

  /** Whether the variable's values are printed. */
  hasValues(variable: Variable): boolean {
    if (this.options.data === 'none') return false;
    if (this.options.data === 'coordinates' && !isCoordinate(variable)) return false;
    return (this.variables?.has(variable) ?? true) && !variable.shape.includes(0);
  }
}

/** An absolute path matches one thing; a name or a relative path matches wherever a path ends that way. */
function matches<T>(what: string, names: readonly string[], all: T[], pathTo: (item: T) => string[]): Set<T> {
  const paths = all.map((item) => `/${pathTo(item).join('/')}`.normalize());
  const byEnding = new Map<string, T[]>();
  paths.forEach((path, at) => {
    for (const ending of endingsOf(path)) {
      if (!byEnding.get(ending)?.push(all[at])) byEnding.set(ending, [all[at]]);
    }
  });
  const found = names.flatMap((name) => {
    const hits = byEnding.get(name.normalize());
    if (hits) return hits;
    const hint = suggestNames(name, paths.map((path) => path.slice(1)).filter(Boolean));
    throw new NetcdfError('NOT_FOUND', `no ${what} ${describeValue(name)}; ${hint}`);
  });
  return new Set(found);
}

/** The path itself, and what follows each of its slashes. */
function endingsOf(path: string): string[] {
  return [path, ...Array.from(path.matchAll(/\//g), ({ index }) => path.slice(index + 1))];
}

/** ncdump's rule: one dimension, and named like any dimension of its group or of one around that. */
function isCoordinate({ name, rank, group }: Variable): boolean {
  return rank === 1 && group?.findDimension(name)?.name === name;
}
