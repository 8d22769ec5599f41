import { Dimension } from '../../model/dimension.js';
import type { FileModel } from '../../model/file-model.js';
import { Group } from '../../model/group.js';
import { MAX_NESTING } from './scanner.js';
import type { Extent } from './types.js';

/** The group that a flattened name such as `g/v` lies in, made if need be, and the name inside it. */
export function placeOf(file: FileModel, fullName: string): { group: Group; name: string } {
  const names = fullName.split('/').filter(Boolean);
  if (names.length > MAX_NESTING) return { group: file.rootGroup, name: names.join('_') };
  const name = names.pop() ?? '_';
  const enter = (group: Group, inner: string) => group.findGroup(inner) ?? group.addGroup(new Group(inner));
  return { group: names.reduce(enter, file.rootGroup), name };
}

/** DAP2 declares no dimensions: extents of one name are one dimension, as long as they cover the same indexes. */
export class Dimensions {
  readonly #file: FileModel;
  readonly #unlimited: ReadonlySet<string>;
  readonly #known = new Map<string, Dimension>();
  /** How many dimensions have wanted each name. */
  readonly #uses = new Map<string, number>();

  constructor(file: FileModel, unlimited: readonly string[]) {
    this.#file = file;
    this.#unlimited = new Set(unlimited);
  }

  /** The dimension for an extent of a variable in `user`. */
  for(user: Group, { name: fullName, first, stride, length }: Extent & { name: string }): Dimension {
    const isInScope = `/${user.fullName}/`.startsWith(`/${fullName.replace(/^\//, '').replace(/[^/]*$/, '')}`);
    const { group, name } = placeOf(this.#file, isInScope ? fullName : fullName.replaceAll('/', '_'));
    const key = JSON.stringify([group.fullName, name, first, stride, length]);
    let dimension = this.#known.get(key);
    if (!dimension) {
      const free = this.#freeName(group, name);
      const isUnlimited = free === name && this.#unlimited.has(fullName);
      dimension = group.addDimension(new Dimension(free, length, { isUnlimited }));
      this.#known.set(key, dimension);
    }
    return dimension;
  }

  #freeName(group: Group, name: string): string {
    const key = group.qualify(name);
    for (let uses = this.#uses.get(key) ?? 0; ; uses++) {
      const candidate = uses === 0 ? name : `${name}_${uses}`;
      this.#uses.set(key, uses + 1);
      if (group.findDimension(candidate)?.group !== group) return candidate;
    }
  }
}
