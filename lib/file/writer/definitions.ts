import { convertValues } from '../../array/convert.js';
import { isFloat, isNumeric, type Value } from '../../array/dtype.js';
import { describeValue, invalidArgument, NetcdfError } from '../../errors.js';
import type { Definition } from '../../formats/provider-writer.js';
import { Attribute, type AttributeValue } from '../../model/attribute.js';
import { Dimension } from '../../model/dimension.js';
import type { Group } from '../../model/group.js';
import { type DataType, dtypeOf } from '../../model/types.js';
import { Variable } from '../../model/variable.js';

/** An attribute's value, with its type where the value does not imply the right one. */
export type AttributeInit = AttributeValue | { readonly value: AttributeValue; readonly type: DataType };

/** Attributes by name, or ready-made ones, whose bytes are kept as they are. */
export type AttributeSet = Readonly<Record<string, AttributeInit>> | readonly Attribute[];

/** As in the C library. */
const MAX_NAME_BYTES = 256;
/** Most names, which need no further look. */
const PLAIN_NAME = /^\w[\w.+-]{0,255}$/;

/** The conventions want these in the type of their variable, which a JavaScript number cannot say. */
export const TYPED_LIKE_THE_DATA = [
  '_FillValue',
  'missing_value',
  'valid_min',
  'valid_max',
  'valid_range',
  'flag_values',
  'flag_masks',
];

/** A name in the normal form that files store, if netCDF allows it. */
export function checkName(name: unknown): string {
  if (typeof name !== 'string') throw invalidArgument('name', 'a string', name);
  if (PLAIN_NAME.test(name)) return name;
  const normal = name.normalize();
  const problem = nameProblem(normal);
  if (problem) throw new NetcdfError('INVALID_ARGUMENT', `${describeValue(name)} is not a netCDF name: it ${problem}`);
  return normal;
}

function nameProblem(name: string): string | undefined {
  if (!/^[\w\u0080-\uffff]/.test(name)) return 'must start with a letter, a digit or "_"';
  if (/[^ -~\u0080-\uffff]|\//.test(name) || /\p{Surrogate}/u.test(name))
    return 'must not hold "/" or control characters';
  if (name.endsWith(' ')) return 'must not end in a space';
  return Buffer.byteLength(name) > MAX_NAME_BYTES ? `must not be longer than ${MAX_NAME_BYTES} bytes` : undefined;
}

/** Gives a variable or a dimension a name that is free. */
export function rename(item: Variable | Dimension, name: string): void {
  if (item.group) checkFree(item.group, checkName(name), item);
  item.group?.rename(item, checkName(name));
}

/** A variable may be named like a dimension. Groups and types share their names with nothing. */
export function checkFree(group: Group, name: string, item: Definition): void {
  const mayShare = item instanceof Variable || item instanceof Dimension;
  const isArrayName = !mayShare && (group.findVariable(name) || group.findDimension(name)?.group === group);
  const type = group.findType(name);
  const isTypeName = type !== undefined && type !== group.parent?.findType(name);
  if (isArrayName || isTypeName || group.findGroup(name))
    throw new NetcdfError('ALREADY_EXISTS', `the name "${group.qualify(name)}" is taken`);
}

/** An attribute of a group, or of a variable of the given type. */
export function makeAttribute(name: string, init: AttributeInit, ownerType?: DataType): Attribute {
  const isTyped = typeof init === 'object' && init !== null && 'value' in init;
  if (isTyped) return new Attribute(checkName(name), init.value, init.type);
  return new Attribute(checkName(name), init, ownerType && impliedType(name, init, ownerType));
}

/** The attributes of a new variable. */
export function makeAttributes(set: AttributeSet, ownerType: DataType): Attribute[] {
  if (typeof set !== 'object' || set === null)
    throw invalidArgument('attributes', 'an object or an array of Attribute', set);
  const attributes = Array.isArray(set)
    ? set.map(checkAttribute)
    : Object.entries(set).map(([name, init]) => makeAttribute(name, init, ownerType));
  return withAttributes([], attributes);
}

/** A list with more attributes, each in the place of any earlier one of its name. */
export function withAttributes(list: readonly Attribute[], added: readonly Attribute[]): Attribute[] {
  const byName = new Map<string, Attribute>();
  for (const attribute of list.concat(added)) byName.set(attribute.name, attribute);
  return [...byName.values()];
}

/** A ready-made attribute, under the name that a file would store. */
export function checkAttribute(attribute: unknown): Attribute {
  if (!(attribute instanceof Attribute)) throw invalidArgument('attribute', 'an Attribute', attribute);
  return checkName(attribute.name) === attribute.name ? attribute : renamed(attribute, attribute.name);
}

/** The same values under another name. */
export function renamed(attribute: Attribute, name: string): Attribute {
  return new Attribute(checkName(name), () => attribute.values, attribute.type);
}

function impliedType(name: string, value: AttributeValue, ownerType: DataType): DataType | undefined {
  const values: Value[] = Array.isArray(value) || ArrayBuffer.isView(value) ? [...value] : [value];
  if (name === '_FillValue') {
    if (!holdsExactly(ownerType, values) || values.length !== 1) {
      throw new NetcdfError(
        'VALUE_OUT_OF_RANGE',
        `_FillValue must be one ${dtypeOf(ownerType)} value, got ${describeValue(value)}`,
      );
    }
    return ownerType;
  }
  const isPlain = !ArrayBuffer.isView(value) && isNumeric(dtypeOf(ownerType));
  return isPlain && TYPED_LIKE_THE_DATA.includes(name) && holdsExactly(ownerType, values) ? ownerType : undefined;
}

function holdsExactly(type: DataType, values: readonly Value[]): boolean {
  const dtype = dtypeOf(type);
  try {
    convertValues(values, dtype);
  } catch {
    return false;
  }
  return isFloat(dtype) || values.every((value) => typeof value !== 'number' || Number.isInteger(value));
}
