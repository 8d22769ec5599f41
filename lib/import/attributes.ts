import { fitsInteger } from '../array/convert.js';
import { type DType, isFloat, isNumeric, type Storage } from '../array/dtype.js';
import { allocate } from '../array/storage.js';
import type { LayoutAttribute, TypedValues } from '../export/tables/layout.js';
import { Attribute, parseNumber } from '../model/attribute.js';
import type { AtomicType } from '../model/types.js';

/** The attributes that have the type of their variable. */
const LIKE_VALUES = /^(_FillValue|missing_value|valid_(min|max|range)|actual_range|flag_(values|masks))$/;
const OF_PACKING = /^(scale_factor|add_offset)$/;

/** What CF asks of a coordinate, for the names that leave no doubt of it. */
const BY_NAME: readonly (readonly [RegExp, Readonly<Record<string, string>>, limit: number])[] = [
  [/^lat(itude)?$/i, { standard_name: 'latitude', units: 'degrees_north' }, 90],
  [/^(lon(g|gitude)?|lng)$/i, { standard_name: 'longitude', units: 'degrees_east' }, 720],
];

/** The values that a layout holds. */
export function storageOf({ type, values }: TypedValues): Storage {
  const storage = allocate(type, values.length);
  const convert = type === 'string' ? String : type.endsWith('int64') ? BigInt : Number;
  for (let n = 0; n < values.length; n++) storage[n] = convert(values[n]);
  return storage;
}

/** The attributes that a layout holds. */
export function attributesIn(list: readonly LayoutAttribute[]): Attribute[] {
  return list.map(
    (each) =>
      new Attribute(each.name, each.type === 'char' ? `${each.values}` : storageOf(each), each.type as AtomicType),
  );
}

/** Attributes of which only the text is known. Those that must be numbers become numbers. */
export function attributesOfTexts(texts: ReadonlyMap<string, string>): Attribute[] {
  return Array.from(texts, ([name, text]) => {
    const words = LIKE_VALUES.test(name) || OF_PACKING.test(name) ? (text.match(/[^\s,"[\]]+/g) ?? []) : [];
    const numbers = words.flatMap((word) => parseNumber(word) ?? []);
    return new Attribute(
      name,
      numbers.length > 0 && numbers.length === words.length ? Float64Array.from(numbers) : text,
    );
  });
}

/** Gives a variable's type to the attributes that must have it, and drops those whose values it cannot hold. */
export function inTypeOf(type: DType, attributes: readonly Attribute[], isOwn: boolean): Attribute[] {
  return attributes.flatMap((attribute) => {
    const mustMatch = attribute.name === '_FillValue' || (!isOwn && LIKE_VALUES.test(attribute.name));
    if (!mustMatch || attribute.dtype === type) return attribute;
    if (!isNumeric(type) || !isNumeric(attribute.dtype)) return [];
    const values = Array.from(attribute.values as ArrayLike<number>);
    if (!isFloat(type) && !values.every((value) => fitsInteger(value, type))) return [];
    return new Attribute(attribute.name, storageOf({ type, values }), type);
  });
}

/** Makes a latitude or a longitude known as one, if its name and its values say that it is. */
export function withDegrees(
  name: string,
  range: readonly (number | bigint)[],
  given: readonly Attribute[],
): Attribute[] {
  const [, implied = {}, limit = 0] = BY_NAME.find(([pattern]) => pattern.test(name)) ?? [];
  const units = given.find((attribute) => attribute.name === 'units')?.text ?? '';
  if (range[0] < -limit || range[1] > limit || !/^(|(deg(rees?)?|°)?[ _]?(n|e|north|east)?)$/i.test(units))
    return [...given];
  return withTexts(given, implied);
}

/** Attributes with some more, which take the place of any of their names. */
export function withTexts(attributes: readonly Attribute[], texts: Readonly<Record<string, string>>): Attribute[] {
  const added = Object.entries(texts).map(([name, text]) => new Attribute(name, text));
  return [...attributes.filter(({ name }) => !Object.hasOwn(texts, name)), ...added];
}

/** Leaves out the names of variables that the file will not have. */
export function withoutDangling(attributes: readonly Attribute[], has: (name: string) => boolean): Attribute[] {
  return attributes.flatMap((attribute) => {
    const { name, text } = attribute;
    const words = text?.split(/\s+/).filter(Boolean) ?? [];
    const kept = words.filter(
      (word) => has(word.replace(/:$/, '')) || (name === 'cell_measures' && word.endsWith(':')),
    );
    if (kept.length === words.length) return attribute;
    if (/^(bounds|climatology|grid_mapping|cell_measures)$/.test(name)) return [];
    if (!/^(coordinates|ancillary_variables)$/.test(name)) return attribute;
    return kept.length > 0 ? new Attribute(name, kept.join(' ')) : [];
  });
}
