import { invalidArgument } from '../../errors.js';
import { Attribute } from '../../model/attribute.js';
import type { FileModel } from '../../model/file-model.js';
import { Variable } from '../../model/variable.js';
import { AddedVariable } from '../dataset-variable.js';
import { computedType, conventionStore } from './computed-values.js';
import type { NewVariable, VariableChanges } from './convention.js';

/** The attributes that describe stored numbers, and would be false of any others. */
const OF_STORED_VALUES = new Set([
  ...['scale_factor', 'add_offset', '_Unsigned', '_FillValue', 'missing_value'],
  ...['valid_range', 'valid_min', 'valid_max', 'actual_range'],
]);

/** A copy of a variable with a convention's changes, in the same group. The variable itself stays as it is. */
export function changedVariable(variable: Variable, changes: VariableChanges, file: FileModel): Variable {
  const { dimensions = variable.dimensions, values } = changes;
  const lengths = dimensions.map(({ length }) => length);
  if (`${lengths}` !== `${variable.shape}`) {
    throw invalidArgument(`the dimensions of "${variable.fullName}"`, `of the lengths [${variable.shape}]`, lengths);
  }
  const computed = values && conventionStore(values, dimensions, (message) => file.warn(message));
  const kept = computed ? variable.attributes.filter(({ name }) => !OF_STORED_VALUES.has(name)) : variable.attributes;
  const changed = new Variable({
    name: variable.name,
    type: values ? (computedType(values) as Variable['type']) : variable.type,
    dimensions,
    attributes: changedAttributes(kept, changes),
    store: computed ?? (() => variable.store),
    hasDefaultFill: variable.hasDefaultFill,
  });
  changed.setGroup(variable.group);
  return changed;
}

/** A variable that a convention adds. It knows its group, which does not list it yet. */
export function newVariable(description: NewVariable, file: FileModel): Variable {
  const { name, group = file.rootGroup, dimensions = [], values } = description;
  if (typeof values?.compute !== 'function') throw invalidArgument(`the values of "${name}"`, '{ compute }', values);
  const store = conventionStore(values, dimensions, (message) => file.warn(message));
  const type = computedType(values) as Variable['type'];
  const variable = new AddedVariable({ name, type, dimensions, attributes: changedAttributes([], description), store });
  variable.setGroup(group);
  return variable;
}

function changedAttributes(attributes: readonly Attribute[], changes: VariableChanges): Attribute[] {
  const byName = new Map(attributes.map((attribute) => [attribute.name, attribute]));
  for (const [name, value] of Object.entries(changes.attributes ?? {})) {
    if (value === undefined) byName.delete(name);
    else if (value instanceof Attribute) byName.set(name, new Attribute(name, () => value.values, value.type));
    else byName.set(name, new Attribute(name, value));
  }
  return [...byName.values()];
}
