import type { CompoundValue, Storage, Value } from '../../array/dtype.js';
import { type DataType, DEFAULT_FILL } from '../../model/types.js';
import type { Variable } from '../../model/variable.js';

type Equality = (fill: Value, value: Value) => boolean;

/** The value of a variable that prints as `_`, if there is one. A list, since a null string can be that value. */
export function fillOf(variable: Variable): [Value] | [] {
  const { type } = variable;
  const stated = variable.findAttribute('_FillValue');
  if (stated?.type === type && stated.values.length === 1) return [stated.values[0]];
  if (!variable.hasDefaultFill) return [];
  return typeof type !== 'string' || type === 'int8' || type === 'uint8' ? [] : [DEFAULT_FILL[type]];
}

/** Tells which of a variable's values print as `_`. */
export function fillTest(variable: Variable): (value: Value) => boolean {
  const fill = fillOf(variable);
  const equals = equalityOf(variable.type);
  return (value) => fill.length > 0 && equals(fill[0], value);
}

function equalityOf(type: DataType): Equality {
  if (type === 'float32') return nearness(2 ** -23);
  if (type === 'float64') return nearness(2 ** -52);
  if (typeof type === 'string' || type.kind === 'enum') return (fill, value) => fill === value;
  if (type.kind === 'opaque') return listEquality(equalityOf('uint8'));
  if (type.kind === 'vlen') return listEquality(equalityOf(type.base));
  const members = type.members.map(({ name, type, shape }) => ({
    name,
    equals: shape.length > 0 ? listEquality(equalityOf(type)) : equalityOf(type),
  }));
  return (fill, value) =>
    members.every(({ name, equals }) => equals((fill as CompoundValue)[name], (value as CompoundValue)[name]));
}

/** ncdump takes a real number within one unit of the last place for the fill. */
function nearness(epsilon: number): Equality {
  return ((fill: number, value: number) =>
    Number.isFinite(value) ? Math.abs(fill - value) <= Math.abs(epsilon * value) : Object.is(fill, value)) as Equality;
}

function listEquality(equals: Equality): Equality {
  return ((fill: Storage, value: Storage) =>
    fill.length === value.length && Array.from<Value>(fill).every((item, at) => equals(item, value[at]))) as Equality;
}
