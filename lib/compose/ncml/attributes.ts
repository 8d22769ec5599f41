import { isNumeric, unsignedOf } from '../../array/dtype.js';
import { representable } from '../../io/xml-text.js';
import { Attribute } from '../../model/attribute.js';
import type { DataType } from '../../model/types.js';
import type { Element } from './element.js';
import { atomicTypeNamed, parseNumbers, wordsOf } from './literals.js';
import { type EditSettings, plan } from './plan.js';

/** The attributes of a group or a variable, once the owners' `<attribute>` and `<remove>` elements are applied. */
export function editedAttributes(
  originals: readonly Attribute[],
  owners: readonly Element[],
  settings: EditSettings,
  ownerType?: DataType,
): Attribute[] {
  return plan('attribute', originals, owners, settings).map(({ name, original, elements }) => {
    const element = elements.findLast((each) => textOf(each) !== undefined);
    if (element) return element.blame(() => parsed(name, element, original, ownerType));
    if (!original) return elements[0].blame(() => parsed(name, elements[0], undefined));
    return original.name === name ? original : renamed(original, name);
  });
}

function textOf(element: Element): string | undefined {
  return element.get('value') ?? (element.text.trim() === '' ? undefined : element.text);
}

function renamed(attribute: Attribute, name: string): Attribute {
  return new Attribute(name, () => attribute.values, attribute.type);
}

function parsed(name: string, element: Element, original: Attribute | undefined, ownerType?: DataType): Attribute {
  const text = textOf(element) ?? '';
  const separator = element.get('separator') || undefined;
  // The C library refuses a fill of another type than its variable's.
  const isFill = name === '_FillValue' && typeof ownerType === 'string' && isNumeric(ownerType);
  const named = element.token('type');
  const stated = isFill && named === undefined ? ownerType : atomicTypeNamed(named ?? 'String');
  if (!stated) throw element.invalid('type', 'String, char or a type of number');
  if (isNumeric(stated)) {
    const dtype = element.flag('isUnsigned') ? unsignedOf(stated) : stated;
    const values = parseNumbers(wordsOf(text, separator), dtype as typeof stated);
    return new Attribute(name, values, original?.dtype === dtype ? original.type : dtype);
  }
  const strings = separator === undefined ? [text] : text.split(separator);
  // Text that only repeats the file's keeps the file's bytes, of which XML cannot spell all.
  if (original?.isString && strings.length === 1 && representable(original.text ?? '') === text) {
    if (original.type === 'char' || original.length === 1) return renamed(original, name);
  }
  return strings.length === 1 && original?.type !== 'string'
    ? new Attribute(name, strings[0])
    : new Attribute(name, strings, 'string');
}
