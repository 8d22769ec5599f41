import type { Attribute } from '../../../model/attribute.js';
import type { Dimension } from '../../../model/dimension.js';
import { Group } from '../../../model/group.js';
import type { Variable } from '../../../model/variable.js';
import { pause, type Steps } from '../../../steps.js';
import type { JsonObject } from '../json.js';
import { under, type ZarrVersion } from '../metadata.js';
import { typesOf } from './attributes.js';
import { attributesToStore } from './fill-values.js';

/** What a group or a variable was like when the store last had all of it. */
export interface StoredNode {
  readonly path: string;
  readonly attributes: readonly Attribute[];
  /** For a variable, its dimensions; for a group, its `_NC_LAYOUT`. */
  readonly structure: string;
  /** For a variable, the names of its dimensions. */
  readonly names: readonly string[];
}

/** The path of a group's or a variable's keys. */
export function pathOf(item: Group | Variable): string {
  const parent = item instanceof Group ? item.parent : item.group;
  return parent ? under(pathOf(parent), item.name) : '';
}

/** The writer's model as the store has it, to tell what has changed since. */
export class StoredModel {
  readonly nodes = new Map<Group | Variable, StoredNode>();
  readonly #lengths = new Map<Dimension, number>();
  /** The dimensions that are unlimited for this writer only, and are not stored as such. */
  readonly #fixed = new Set<Dimension>();

  readonly #version: ZarrVersion;

  constructor(version: ZarrVersion) {
    this.#version = version;
  }

  /** Takes the model as it stands for what the store has. */
  *noting(root: Group, pathFor: (item: Group | Variable) => string = pathOf): Steps {
    this.nodes.clear();
    for (const group of root.walk()) {
      for (const dimension of group.dimensions) this.#lengths.set(dimension, dimension.length);
      for (const item of [group, ...group.variables]) {
        this.nodes.set(item, this.describe(item, pathFor(item)));
        yield* pause();
      }
    }
  }

  describe(item: Group | Variable, path: string): StoredNode {
    const names = item instanceof Group ? [] : item.dimensions.map(({ name }) => name);
    const structure = JSON.stringify(item instanceof Group ? this.layoutOf(item) : [names, item.shape]);
    return { path, attributes: [...item.attributes], structure, names };
  }

  /** Whether a node differs from what the store has. */
  hasChanged(item: Group | Variable, { path, attributes, structure }: StoredNode): boolean {
    const stored = this.nodes.get(item);
    if (stored?.path !== path || stored.structure !== structure) return true;
    return (
      stored.attributes.length !== attributes.length || attributes.some((each, n) => each !== stored.attributes[n])
    );
  }

  /**
   * What Zarr does not record of a group: the dimensions that it defines, the order of its members, and in version 3
   * the types of its arrays' attributes.
   */
  layoutOf({ dimensions, variables, groups }: Group): JsonObject {
    const entryOf = (dimension: Dimension) => {
      const { name, length, isUnlimited } = dimension;
      return { name, length, ...(isUnlimited && !this.#fixed.has(dimension) && { unlimited: true }) };
    };
    const nameOf = ({ name }: Group | Variable) => name;
    const layout = {
      dimensions: dimensions.map(entryOf),
      variables: variables.map(nameOf),
      groups: groups.map(nameOf),
    };
    if (this.#version === 2) return layout;
    const types = variables.map((variable) => [variable.name, typesOf(attributesToStore(variable, 3))] as const);
    return { ...layout, types: Object.fromEntries(types.filter(([, noted]) => Object.keys(noted).length > 0)) };
  }

  noteFixed(dimension: Dimension): void {
    this.#fixed.add(dimension);
  }

  storedPath(variable: Variable): string {
    return (this.nodes.get(variable) as StoredNode).path;
  }

  /** A dimension that the store lacks has no length yet. */
  storedLength(dimension: Dimension): number {
    return this.#lengths.get(dimension) ?? 0;
  }

  /** Takes in what another writer has appended. */
  noteLength(dimension: Dimension, length: number): void {
    this.#lengths.set(dimension, length);
    dimension.setLength(length);
  }

  /** Each place at which one of the store's arrays has a dimension, with the name that it has for it. */
  usesOf(dimension: Dimension): { path: string; axis: number; name: string }[] {
    return [...this.nodes].flatMap(([item, { path, names }]) =>
      item instanceof Group
        ? []
        : item.dimensions.flatMap((each, axis) => (each === dimension ? { path, axis, name: names[axis] } : [])),
    );
  }
}
