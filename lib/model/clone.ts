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
  /** Whether a group is cloned. One that is not must hold none that is. */
  keepsGroup?(original: Group): boolean;
  /** Returns the group's clone. */
  group?(original: Group, parent: Group): Group;
  type?(type: UserType, owner: Group): void;
  /** Returns the dimension that the clones of variables are to use. */
  dimension?(original: Dimension, owner: Group): Dimension;
  attribute?(attribute: Attribute, owner: Group): void;
  /** This rule is always needed, since only the caller knows where a clone's values come from. */
  variable(original: Variable, owner: Group, dimensions: DimensionClones): void;
}

const AS_IT_IS = {
  keepsGroup: (_original) => true,
  group: ({ name }, parent) => parent.addGroup(new Group(name)),
  type: (type, owner) => owner.addType(type),
  dimension: ({ name, length, isUnlimited }, owner) => owner.addDimension(new Dimension(name, length, { isUnlimited })),
  attribute: (attribute, owner) => owner.addAttribute(attribute),
} satisfies Omit<CloneRules, 'variable'>;

/** Gives the clone of any group under `root`. It is made, after those around it, when it is first asked for. */
export function groupCloner(root: Group, add: Required<CloneRules>['group'] = AS_IT_IS.group): (group: Group) => Group {
  const clones = new Map<Group, Group>();
  return function cloneOf(group): Group {
    const clone = group.parent ? (clones.get(group) ?? add(group, cloneOf(group.parent))) : root;
    clones.set(group, clone);
    return clone;
  };
}

/**
 * Repeats in one root group what another defines. All groups, types and dimensions come first, since a variable or an
 * attribute may use those of any group.
 */
export function* cloneDefinitions(source: Group, target: Group, given: CloneRules): Steps {
  const rules = { ...AS_IT_IS, ...given };
  const cloneOf = groupCloner(target, rules.group);
  const groups = [...source.walk()].filter((group) => group === source || rules.keepsGroup(group));
  const dimensions = new Map<Dimension, Dimension>();
  for (const group of groups) {
    const owner = cloneOf(group);
    for (const type of group.types) rules.type(type, owner);
    for (const dimension of group.dimensions) {
      dimensions.set(dimension, rules.dimension(dimension, owner));
      yield* pause();
    }
    yield* pause();
  }
  for (const group of groups) {
    const owner = cloneOf(group);
    for (const attribute of group.attributes) {
      rules.attribute(attribute, owner);
      yield* pause();
    }
    for (const variable of group.variables) {
      rules.variable(variable, owner, dimensions);
      yield* pause();
    }
  }
}
