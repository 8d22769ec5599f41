import { pause, type Steps } from '../../steps.js';
import { flatten } from './attributes.js';
import type { Container, DasAttribute } from './das.js';
import { type Declaration, type Extent, isAtomic } from './types.js';

/** An atomic declaration, which becomes one variable. */
export interface Leaf {
  /** Dotted, inside structures and sequences. A grid's array has the name of the grid, and a map its own. */
  readonly name: string;
  /** The declarations from the top down to it. */
  readonly path: readonly Declaration[];
  readonly isMap: boolean;
}

/** The atomic variables of a dataset, in order. */
export function* leavesOf(declarations: readonly Declaration[]): Steps<Leaf[]> {
  const leaves: Leaf[] = [];
  for (const declaration of declarations) {
    for (const leaf of leavesWithin([declaration], [])) leaves.push(leaf);
    yield* pause();
  }
  return leaves;
}

function leavesWithin(declarations: readonly Declaration[], outer: readonly Declaration[]): Leaf[] {
  return declarations.flatMap((declaration) => {
    const path = [...outer, declaration];
    if (isAtomic(declaration.kind)) return [{ name: dotted(path), path, isMap: false }];
    if (declaration.kind !== 'Grid') return leavesWithin(declaration.members, path);
    return withNamedExtents(declaration.members).flatMap((part, n) => {
      if (!isAtomic(part.kind)) return leavesWithin([part], path);
      return [{ name: dotted(n === 0 ? path : [...outer, part]), path: [...path, part], isMap: n > 0 }];
    });
  });
}

export function dotted(path: readonly Declaration[]): string {
  return path.map(({ name }) => name).join('.');
}

/** A grid's dimensions that have no names take those of its maps. */
function withNamedExtents([array, ...maps]: readonly Declaration[]): Declaration[] {
  const named = (extent: Extent, map?: Declaration) => ({ ...extent, name: extent.name ?? map?.name });
  const extents = array.extents.map((extent, dim) => named(extent, maps[dim]));
  const along = (map: Declaration, dim: number) => [named({ ...map.extents[0], name: extents[dim]?.name }, map)];
  return [{ ...array, extents }, ...maps.map((map, dim) => ({ ...map, extents: along(map, dim) }))];
}

/** The attributes of a DAS by the dotted name of what they describe. */
export interface Ownership {
  readonly owned: Map<string, Map<string, DasAttribute>>;
  /** The entries that describe no variable. */
  readonly others: (DasAttribute | Container)[];
}

/** Matches containers with variables. Servers nest them as the DDS does, or give dotted names, or a field's alone. */
export function* assignAttributes(das: Container, declarations: readonly Declaration[]): Steps<Ownership> {
  const owners = new Map<string, string>();
  const exact = new Set<string>();
  for (const { path } of yield* leavesOf(declarations)) {
    owners.set(path[path.length - 1].name, dotted(path));
    for (const n of path.keys()) exact.add(dotted(path.slice(0, n + 1)));
    yield* pause();
  }
  const owned: Ownership['owned'] = new Map();
  const claim = (owner: string, { entries }: Container) => {
    const isMember = (entry: DasAttribute | Container) => 'entries' in entry && exact.has(`${owner}.${entry.name}`);
    const own = entries.filter((entry) => !isMember(entry));
    owned.set(owner, flatten(own, '', owned.get(owner)));
    for (const member of entries.filter(isMember)) claim(`${owner}.${member.name}`, member as Container);
  };
  const others: Ownership['others'] = [];
  for (const entry of das.entries) {
    const owner = exact.has(entry.name) ? entry.name : owners.get(entry.name);
    if ('entries' in entry && owner !== undefined) claim(owner, entry);
    else others.push(entry);
    yield* pause();
  }
  return { owned, others };
}
