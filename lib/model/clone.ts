import { pause, type Steps } from '../steps.js';
import type { Attribute } from './attribute.js';
import { Dimension } from './dimension.js';
import { Group } from './group.js';
import type { UserType } from './types.js';
import type { Variable } from './variable.js';

/** The clone of each dimension. An anonymous one, which no group lists, has none. */
export type DimensionClones = ReadonlyMap<Dimension, Dimension>;

/** How each kind of definition is added to the clone of its group. Without a rule, it is added as it is. */
export interface CloneRules {
  /** A group for which this is false is left out, with all that is in it. */
  keepsGroup?(original: Group): boolean;
  /** Returns the group's clone. */
  group?(original: Group, parent: Group): Group;
  type?(type: UserType, owner: Group): void;
  /** Returns the dimension that the clones of variables are to use, or `undefined` to leave it out. */
  dimension?(original: Dimension, owner: Group): Dimension | undefined;
  attribute?(attribute: Attribute, owner: Group): void;
  /** Only the caller knows where a clone's values come from, so without this rule the variables are left out. */
  variable?(original: Variable, owner: Group, dimensions: DimensionClones): void;
}

const AS_IT_IS = {
  keepsGroup: (_original) => true,
  group: ({ name }, parent) => parent.addGroup(new Group(name)),
  type: (type, owner) => owner.addType(type),
  dimension: ({ name, length, isUnlimited }, owner) => owner.addDimension(new Dimension(name, length, { isUnlimited })),
  attribute: (attribute, owner) => owner.addAttribute(attribute),
} satisfies CloneRules;

/**
 * Repeats in `target` what a group and the groups inside it define, and returns the clone of each group. All types and
 * dimensions come first, since a variable or an attribute may use those of any group.
 */
export function* cloneDefinitions(source: Group, target: Group, given: CloneRules): Steps<Map<Group, Group>> {
  const rules = { ...AS_IT_IS, ...given };
  const groups = new Map<Group, Group>();
  const dimensions = new Map<Dimension, Dimension>();
  for (const group of source.walk()) {
    const parent = group.parent && groups.get(group.parent);
    if (group !== source && !(parent && rules.keepsGroup(group))) continue;
    const owner = parent ? rules.group(group, parent) : target;
    groups.set(group, owner);
    for (const type of group.types) rules.type(type, owner);
    for (const dimension of group.dimensions) {
      const clone = rules.dimension(dimension, owner);
      if (clone) dimensions.set(dimension, clone);
      yield* pause();
    }
    yield* pause();
  }
  for (const [group, owner] of groups) {
    for (const attribute of group.attributes) {
      rules.attribute(attribute, owner);
      yield* pause();
    }
    if (!rules.variable) continue;
    for (const variable of group.variables) {
      rules.variable(variable, owner, dimensions);
      yield* pause();
    }
  }
  return groups;
}
