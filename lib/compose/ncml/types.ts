import { isDeepStrictEqual } from 'node:util';
import { INTEGER_LIMITS } from '../../array/convert.js';
import { type IntegerDType, unsignedOf } from '../../array/dtype.js';
import { describeValue } from '../../errors.js';
import type { Group } from '../../model/group.js';
import type { DataType, EnumType, UserType } from '../../model/types.js';
import type { Element } from './element.js';
import { atomicTypeNamed, parseNumbers } from './literals.js';
import { stating } from './plan.js';
import { ncmlTypeOf } from './write.js';

const ENUM_BASES = new Map<string, IntegerDType>([
  ['enum1', 'int8'],
  ['enum2', 'int16'],
  ['enum4', 'int32'],
  ['enum8', 'int64'],
]);

/** The type that an `<enumTypedef>` defines; the file's own where it only repeats that. */
export function enumOf(element: Element, original: UserType | undefined): EnumType {
  const signed = ENUM_BASES.get(element.token('type')?.toLowerCase() ?? 'enum1');
  if (!signed) throw element.invalid('type', 'enum1, enum2 or enum4');
  const entries = element.all('enum');
  const keys = entries.map((entry) => entry.required('key'));
  const needsUnsigned = keys.some((key) => /^\d{1,30}$/.test(key) && BigInt(key) > INTEGER_LIMITS[signed][1]);
  const old = original?.kind === 'enum' && unsignedOf(original.base) === unsignedOf(signed) ? original : undefined;
  const base = needsUnsigned ? unsignedOf(signed) : (old?.base ?? signed);
  const values = element.blame(() => parseNumbers(keys, base));
  const members = entries.map((entry, n) => ({ name: entry.text.trim(), value: values[n] as number | bigint }));
  const type: EnumType = { kind: 'enum', name: element.required('name'), base, members };
  return old && isDeepStrictEqual(old.members, members) && old.base === base ? old : type;
}

/**
 * The type that a variable's elements give it. Compound, opaque and list types can only repeat the file's.
 * @param isList - whether its shape ends in `*`
 */
export function typeOf(elements: readonly Element[], original: DataType | undefined, group: Group, isList: boolean) {
  const element = stating(elements, 'typedef') ?? stating(elements, 'type');
  const name = stating(elements, 'type')?.required('type');
  const kind = typeof original === 'object' ? original.kind : undefined;
  if (isList && kind !== 'vlen')
    throw elements[0].error('UNSUPPORTED', 'only a file can define a variable-length list');
  checkMembers(elements, original);
  if (!element) return original;
  const repeats = original !== undefined && (name ?? '').toLowerCase() === ncmlTypeOf(original).toLowerCase();
  if (kind !== undefined && kind !== 'enum') {
    if (repeats || (kind === 'vlen' && atomicTypeNamed(name ?? '') === (original as { base: DataType }).base))
      return original;
    throw element.error('UNSUPPORTED', `a ${kind} type cannot be changed`);
  }
  const typedef = element.token('typedef');
  if (typedef !== undefined) {
    const named = group.findType(typedef);
    if (named?.kind === 'enum' && !(repeats && isTwin(original, named))) return named;
    if (kind === 'enum' && (original as EnumType).name === typedef) return original;
    throw element.error('NOT_FOUND', `no enumTypedef ${describeValue(typedef)}`);
  }
  const type = repeats ? original : atomicTypeNamed(name ?? '');
  if (type) return type;
  if (ENUM_BASES.has(name ?? '')) throw element.error('SYNTAX', 'an enum needs the attribute typedef');
  throw element.error('UNSUPPORTED', `a variable of type ${describeValue(name)} cannot be declared`);
}

/** A variable may use an enum of another group, which its name alone would not find. */
function isTwin(original: DataType | undefined, named: EnumType): boolean {
  return typeof original === 'object' && original !== named && isDeepStrictEqual(original, named);
}

/** The members of a structure may be listed, as `writeNcML` lists them, but not edited. */
function checkMembers(elements: readonly Element[], type: DataType | undefined): void {
  let inner = type;
  while (typeof inner === 'object' && inner.kind === 'vlen') inner = inner.base;
  const members = typeof inner === 'object' && inner.kind === 'compound' ? inner.members : [];
  const byName = new Map(members.map((member) => [member.name, member]));
  for (const element of elements.flatMap((each) => each.all('variable'))) {
    const member = byName.get(element.required('name'));
    const stated = element.token('type')?.toLowerCase();
    const isEdited = element.get('orgName') !== undefined || element.children.some(({ tag }) => tag !== 'variable');
    if (!member || isEdited || (stated !== undefined && stated !== ncmlTypeOf(member.type).toLowerCase())) {
      throw element.error('UNSUPPORTED', 'the members of a Structure cannot be added or changed');
    }
    checkMembers([element], member.type);
  }
}
