import { Dimension } from '../model/dimension.js';
import { Group } from '../model/group.js';
import { Variable } from '../model/variable.js';
import type { VariableStore } from '../stores/store.js';

/** Copies a group's definitions into an empty one, and returns each new variable with the one that it copies. */
export function mirrorGroup(
  from: Group,
  to: Group,
  storeFor: (variable: Variable) => VariableStore,
): Map<Variable, Variable> {
  const dimensions = new Map<Dimension, Dimension>();
  const groups = new Map([[from, to]]);
  for (const group of from.walk()) {
    const copy = groups.get(group) as Group;
    for (const inner of group.groups) groups.set(inner, copy.addGroup(new Group(inner.name)));
    for (const type of group.types) copy.addType(type);
    for (const attribute of group.attributes) copy.addAttribute(attribute);
    for (const dimension of group.dimensions) {
      dimensions.set(
        dimension,
        copy.addDimension(new Dimension(dimension.name, dimension.length, { isUnlimited: dimension.isUnlimited })),
      );
    }
  }
  const originals = new Map<Variable, Variable>();
  for (const [group, copy] of groups) {
    for (const original of group.variables) {
      const variable: Variable = new Variable({
        name: original.name,
        type: original.type,
        dimensions: original.dimensions.map((dimension) => dimensions.get(dimension) ?? dimension),
        attributes: original.attributes,
        store: () => storeFor(variable),
      });
      originals.set(copy.addVariable(variable), original);
    }
  }
  return originals;
}
