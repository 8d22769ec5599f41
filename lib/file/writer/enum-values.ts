import type { CompoundValue, Value } from '../../array/dtype.js';
import { describeValue, NetcdfError } from '../../errors.js';
import type { DataType, EnumType } from '../../model/types.js';
import { pause, type Steps } from '../../steps.js';

const CHECKED_AT_ONCE = 2 ** 14;

/** Each member's value, as a bigint and, where that is exact, as a number. */
const memberValues = new WeakMap<EnumType, ReadonlySet<Value>>();

/** Whether a type is an enum or has one among its parts. */
export function holdsEnum(type: DataType): boolean {
  if (typeof type === 'string' || type.kind === 'opaque') return false;
  if (type.kind === 'enum') return true;
  return type.kind === 'vlen' ? holdsEnum(type.base) : type.members.some((member) => holdsEnum(member.type));
}

/**
 * Throws if one of the first `count` values has a number where an enum has no member: ncdump fails on such a file.
 * @param fill - stands for a missing value, and need not be a member
 */
export function* checkingEnumValues(type: DataType, values: ArrayLike<Value>, count: number, fill?: Value): Steps {
  for (let first = 0; first < count; first += CHECKED_AT_ONCE) {
    for (let i = first; i < Math.min(count, first + CHECKED_AT_ONCE); i++) {
      if (!isSameNumber(values[i], fill)) checkValue(type, values[i]);
    }
    yield* pause();
  }
}

function isSameNumber(value: Value, other: Value): boolean {
  return typeof value === typeof other ? value === other : typeof value === 'number' && value === Number(other);
}

/** A value of the wrong form is left for the format to refuse. */
function checkValue(type: DataType, value: Value): void {
  if (typeof type === 'string' || type.kind === 'opaque' || value === undefined || value === null) return;
  if (type.kind === 'enum') checkMember(type, value);
  else if (type.kind === 'vlen') checkList(type.base, value);
  else {
    for (const member of type.members)
      (member.shape.length > 0 ? checkList : checkValue)(member.type, (value as CompoundValue)[member.name]);
  }
}

function checkList(type: DataType, list: Value): void {
  if (typeof type === 'string' || !(Array.isArray(list) || ArrayBuffer.isView(list))) return;
  for (const item of list as Iterable<Value>) checkValue(type, item);
}

function checkMember(type: EnumType, value: Value): void {
  let known = memberValues.get(type);
  if (!known) {
    const values = type.members.map((member) => BigInt(member.value));
    known = new Set<Value>([...values, ...values.filter((one) => BigInt(Number(one)) === one).map(Number)]);
    memberValues.set(type, known);
  }
  if (known.has(value)) return;
  const members = describeValue(type.members.map((member) => member.value));
  throw new NetcdfError(
    'VALUE_OUT_OF_RANGE',
    `${describeValue(value)} is no member of the enum "${type.name}", whose values are ${members}`,
  );
}
