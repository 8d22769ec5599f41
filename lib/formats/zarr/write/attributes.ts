// Attributes as JSON, with the types that JSON cannot tell under NCZarr's key.
import { isFloat, type Value } from '../../../array/dtype.js';
import type { Attribute } from '../../../model/attribute.js';
import type { AtomicType } from '../../../model/types.js';
import { jsonOfAttribute } from '../attributes.js';
import { isObject, type Json, type JsonObject, objectOf, WholeFloat } from '../json.js';
import { numpyType } from './array-plan.js';

/** In capitals, since older versions of xarray hide only those. */
const TYPES_KEY = '_NCZARR_ATTR';
/** Without a note, a reader gives these the type of their variable. */
const TAKEN_IN_OWN_TYPE = /^(missing_value$|valid_|flag_(values|masks)$)/;

/** One value. JSON has no numbers that are not finite, so they are the words that Zarr has for fill values. */
export function valueJson(value: Value, type: AtomicType): Json {
  if (typeof value !== 'number' || !isFloat(type)) return (value ?? '') as Json;
  if (!Number.isFinite(value)) return String(value);
  return Number.isInteger(value) ? new WholeFloat(value) : value;
}

/**
 * Brings stored attributes from one list to another. Those that are in both stay exactly as they are stored.
 * @param notesTypes - whether their types are noted beside them
 */
export function changeAttributes(
  stored: JsonObject,
  before: readonly Attribute[],
  after: readonly Attribute[],
  notesTypes = true,
): void {
  const [old, kept] = [new Set(before), new Set(after.map(({ name }) => name))];
  for (const { name } of before) if (!kept.has(name)) setAttributeJson(stored, name, undefined);
  for (const attribute of after) {
    if (old.has(attribute)) continue;
    const { name } = attribute;
    // One that comes from another store may be JSON that netCDF has no type for.
    const original = jsonOfAttribute(attribute);
    const json = original === undefined ? attributeJson(attribute) : original;
    setAttributeJson(
      stored,
      name,
      json,
      notesTypes && !isTypeImplied(attribute) ? (attribute.type as AtomicType) : undefined,
    );
  }
}

/** The types of those attributes whose JSON does not tell them. */
export function typesOf(attributes: readonly Attribute[]): JsonObject {
  const noted = attributes.filter((attribute) => typeof attribute.type === 'string' && !isTypeImplied(attribute));
  return Object.fromEntries(noted.map(({ name, type }) => [name, numpyType(type as AtomicType)]));
}

/** Sets or removes one stored attribute, and the note of its type. */
export function setAttributeJson(stored: JsonObject, name: string, json: Json | undefined, type?: AtomicType): void {
  const key = isObject(stored._nczarr_attr) ? '_nczarr_attr' : TYPES_KEY;
  const notes = objectOf(stored[key]);
  const types = objectOf(notes.types);
  if (json === undefined) delete stored[name];
  else stored[name] = json;
  if (type) types[name] = numpyType(type);
  else delete types[name];
  if (type || Object.keys(types).length > 0) stored[key] = Object.assign(notes, { types });
  else delete stored[key];
}

function attributeJson({ type, text, values }: Attribute): Json {
  if (type === 'char') return text ?? '';
  const items = Array.from(values as ArrayLike<Value>, (value) => valueJson(value, type as AtomicType));
  return items.length === 1 ? items[0] : items;
}

function isTypeImplied({ name, type, values }: Attribute): boolean {
  if (TAKEN_IN_OWN_TYPE.test(name)) return false;
  if (type === 'char' || values.length === 0) return type === 'char';
  return type === 'int32' || (type === 'float64' && (values as Float64Array).every(Number.isFinite));
}
