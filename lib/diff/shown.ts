// Values and types as the lines of a comparison show them.
import type { Value } from '../array/dtype.js';
import { shortestFloat32 } from '../array/number-text.js';
import { toJson } from '../export/tables/json.js';
import type { DataType } from '../model/types.js';
import type { DefinitionDifference } from './difference.js';

/** One of a kind from each file. */
export type Pair<T> = readonly [T, T];

const MAX_TEXT = 100;

/** A float32 has the digits that tell it from its neighbours, and no more. */
export function shortened(value: Value, dtype: string): Value {
  return dtype === 'float32' && typeof value === 'number' ? shortestFloat32(value) : value;
}

/** Two values as text. Long ones are cut to the part around their first difference. */
export function textsOf(values: Pair<Value | null>): Pair<string> {
  const [a, b] = values.map((value) => {
    if (value === null) return 'missing';
    return typeof value === 'number' || typeof value === 'bigint' ? `${value}` : (toJson(value) ?? 'nothing');
  });
  return cutAlike([a, b]);
}

function cutAlike([a, b]: Pair<string>): Pair<string> {
  let alike = 0;
  while (alike < a.length && a[alike] === b[alike]) alike++;
  const start = Math.max(a.length, b.length) > MAX_TEXT && alike > MAX_TEXT / 2 ? alike - MAX_TEXT / 4 : 0;
  const cut = (text: string) =>
    `${start > 0 ? '…' : ''}${text.slice(start, start + MAX_TEXT)}${text.length > start + MAX_TEXT ? '…' : ''}`;
  return [cut(a), cut(b)];
}

/** All that defines a type. Its name is compared where its group defines it. */
export function typeText(type: DataType): string {
  if (typeof type === 'string') return type;
  const title = type.kind;
  if (type.kind === 'opaque') return `${title} of ${type.size} bytes`;
  if (type.kind === 'vlen') return `${title} of ${typeText(type.base)}`;
  if (type.kind === 'enum')
    return `${title} of ${type.base} {${type.members
      .map(({ name, value }) => `${name} = ${value}`)
      .sort()
      .join(', ')}}`;
  const members = type.members.map(
    ({ name, type, shape }) => `${typeText(type)} ${name}${shape.length > 0 ? `(${shape})` : ''}`,
  );
  return `${title} {${members.join(', ')}}`;
}

/** A difference in definitions, with its line. */
export function definitionDifference(
  { kind, name, aspect }: Pick<DefinitionDifference, 'kind' | 'name' | 'aspect'>,
  [a, b]: Pair<Value>,
): DefinitionDifference {
  const side = a ? 'A' : 'B';
  const plain = (each: Value) => (Array.isArray(each) ? `(${each.join(', ')})` : `${each}`);
  const texts = aspect === 'value' ? textsOf([a, b]) : cutAlike([plain(a), plain(b)]);
  const both = `${texts[0]} in A, ${texts[1]} in B`;
  const facts = { presence: `only in ${side}`, unlimited: `unlimited only in ${side}`, length: `length ${both}` };
  return { kind, name, aspect, a, b, message: `${kind} ${name}: ${facts[aspect as 'length'] ?? both}` };
}
