import { NetcdfError } from '../errors.js';
import type { Dimension } from '../model/dimension.js';
import type { Group } from '../model/group.js';
import type { Variable } from '../model/variable.js';
import { pause, runSync, type Steps } from '../steps.js';

/** The keys under which an index lists a variable. */
type KeysOf = (variable: Variable) => readonly string[];

const VARIABLES_BETWEEN_PAUSES = 128;
const groupIndexes: ((group: Group) => Steps<unknown>)[] = [];

/** Finds a group's variables by a key, so that a search for each of many variables does not go through them all. */
export function groupIndex(keysOf: KeysOf): (group: Group, key: string) => readonly Variable[] {
  const indexing = untilChanged(function* (group) {
    const index = new Map<string, Variable[]>();
    for (const [n, variable] of readable(() => group.variables).entries()) {
      addTo(index, keysOf(variable), variable);
      if (n % VARIABLES_BETWEEN_PAUSES === 0) yield* pause();
    }
    return index;
  });
  groupIndexes.push(indexing);
  return (group, key) => runSync(indexing(group)).get(key) ?? [];
}

/**
 * Finds variables in other groups than the user's, among those that start with one of the given dimensions. It gives all
 * that pass the test and are nearest to the user in the tree of groups.
 */
export function lateralSearch(keysOf: KeysOf) {
  const indexing = untilChanged(function* (apex) {
    const byDimension = new Map<Dimension, Map<string, Variable[]>>();
    for (const variable of variablesWithin(apex)) {
      const [first] = variable.dimensions;
      if (first?.group !== apex) continue;
      if (!byDimension.has(first)) byDimension.set(first, new Map());
      addTo(byDimension.get(first) as Map<string, Variable[]>, keysOf(variable), variable);
      yield* pause();
    }
    return byDimension;
  });
  return (user: Variable, dimensions: readonly Dimension[], key: string, test: (other: Variable) => unknown) => {
    const isSeenElsewhere = (apex: Group) => apex !== user.group || readable(() => apex.groups).length > 0;
    const along = (dimension: Dimension, apex = dimension.group) =>
      (apex && isSeenElsewhere(apex) && runSync(indexing(apex)).get(dimension)?.get(key)) || [];
    const found = [...new Set(dimensions)]
      .flatMap((dimension) => along(dimension))
      .filter((other) => other.group !== user.group && test(other));
    const distances = found.map((other) => distanceBetween(user, other));
    const least = distances.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
    return found.filter((_, n) => distances[n] === least);
  };
}

/** The variables of a group and of all inside it, but for those of a group that is damaged. */
export function* variablesWithin(group: Group): Generator<Variable> {
  yield* readable(() => group.variables);
  for (const inner of readable(() => group.groups)) yield* variablesWithin(inner);
}

/** Does in steps what the first searches of a group would do in one go: presents its variables, and indexes them. */
export function* prepareSearches(group: Group): Steps {
  const all = readable(() => group.storedVariables);
  if (all.length <= VARIABLES_BETWEEN_PAUSES) return;
  for (const stored of all) {
    readable(() => (group.file?.present(stored) ?? stored).attributes);
    yield* pause();
  }
  for (const indexing of groupIndexes) yield* indexing(group);
}

/** A damaged group is an error for whoever lists it, and not for one who looks for a coordinate of something else. */
function readable<T>(list: () => readonly T[]): readonly T[] {
  try {
    return list();
  } catch (error) {
    if (error instanceof NetcdfError && ['CORRUPT', 'TRUNCATED', 'UNSUPPORTED'].includes(error.code)) return [];
    throw error;
  }
}

/** More than groups are ever nested, so that a step up counts for more than all steps down. */
const STEP_UP = 2 ** 16;

function distanceBetween(user: Variable, other: Variable): number {
  const [from, to] = [ancestryOf(user), ancestryOf(other)];
  const up = from.findIndex((group) => to.includes(group));
  return up * STEP_UP + to.indexOf(from[up]);
}

function ancestryOf(variable: Variable): Group[] {
  const groups: Group[] = [];
  for (let group = variable.group; group; group = group.parent) groups.push(group);
  return groups;
}

function addTo(index: Map<string, Variable[]>, keys: readonly string[], variable: Variable): void {
  for (const key of keys) {
    const listed = index.get(key);
    if (listed) listed.push(variable);
    else index.set(key, [variable]);
  }
}

/** Keeps what is built from a group until its file is changed. A negative revision is the file's view as stored. */
function untilChanged<T>(build: (group: Group) => Steps<T>): (group: Group) => Steps<T> {
  const views = [0, 1].map(() => new WeakMap<Group, { revision: number; built: T }>());
  return function* (group) {
    const revision = group.file?.revision;
    if (revision === undefined) return yield* build(group);
    const kept = views[Number(revision < 0)];
    const entry = kept.get(group);
    if (entry?.revision === revision) return entry.built;
    const built = yield* build(group);
    kept.set(group, { revision, built });
    return built;
  };
}
