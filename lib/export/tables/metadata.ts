import type { Attribute } from '../../model/attribute.js';
import { plainList } from './cells.js';
import { toJson } from './json.js';

/** Attributes as text, by name: text as it is, one number as its digits, and a list as JSON. */
export function metadataOf(attributes: readonly Attribute[]): Map<string, string> {
  return new Map(attributes.map((attribute) => [attribute.name, attributeText(attribute)]));
}

function attributeText({ type, values, text }: Attribute): string {
  if (type === 'char' || (type === 'string' && values.length <= 1)) return text ?? '';
  const list = plainList(values, type) as unknown[];
  if (list.length !== 1) return toJson(list);
  return typeof list[0] === 'object' ? toJson(list[0]) : String(list[0]);
}
