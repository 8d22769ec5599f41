// From JSON to netCDF's attributes, with those that say what xarray would make of an array.
import { FLOAT32_MAX, fitsInteger } from '../../array/convert.js';
import { isFloat, isNumeric, type NumericDType } from '../../array/dtype.js';
import { NetcdfError } from '../../errors.js';
import { Attribute } from '../../model/attribute.js';
import type { DataType } from '../../model/types.js';
import { type FixedType, isFixed, version2Type, type ZarrType } from './data-type.js';
import { elementValue } from './elements.js';
import { base64Bytes, fillBytes, looseNumber } from './fill-value.js';
import { type Json, jsonText, numberOf, WholeFloat } from './json.js';
import type { ZarrArray, ZarrNode } from './metadata.js';
import { attributeTypes, isModelAttribute } from './netcdf-keys.js';
import { NOT_A_TIME, timeAttributes } from './times.js';

type Numbers = readonly (number | bigint)[];

/** CF wants these in the type of their variable, which JSON does not record. */
const OF_OWN_TYPE = /^(_FillValue|missing_value|valid_(range|min|max)|flag_(values|masks))$/;
const MASKS = ['_FillValue', 'missing_value'];
const ORIGINALS = new WeakMap<Attribute, Json>();

/** The attributes of a group, or those of an array as they are stored. */
export function attributesOf(node: ZarrNode): Attribute[] {
  const types = attributeTypes(node);
  const names = Object.keys(node.attributes).filter((name) => !isModelAttribute(name));
  return names.map((name) => {
    const value = node.attributes[name] ?? null;
    // Our writer keeps under this name a fill value on which xarray would fail.
    const shown = name === '_NC_FillValue' && node.attributes._FillValue === undefined ? '_FillValue' : name;
    const attribute = typedAttribute(shown, value, types[name]) ?? guessedAttribute(shown, value);
    if (attribute.type === 'char' && !isText(value) && !/[SU]1"$/.test(jsonText(types[name])))
      ORIGINALS.set(attribute, value);
    return attribute;
  });
}

/** The value behind an attribute that is JSON text, so that a copy to Zarr can write it as it was. */
export function jsonOfAttribute(attribute: Attribute): Json | undefined {
  return ORIGINALS.get(attribute);
}

/** The attributes of an array whose values are read as `readAs`. */
export function arrayAttributes(array: ZarrArray, type: ZarrType, readAs: DataType): Attribute[] {
  const types = attributeTypes(array);
  const stored = attributesOf(array).map((each) => (types[each.name] ? each : inOwnType(each, array, readAs)));
  const byName = new Map(stored.map((attribute) => [attribute.name, attribute]));
  const add = (attribute: Attribute | undefined) => attribute && byName.set(attribute.name, attribute);
  add(fillAttribute(array, type, readAs));
  // This is how xarray marks booleans in a netCDF file.
  if (type.kind === 'bool') add(new Attribute('dtype', 'bool'));
  if ('unit' in type) for (const [name, text] of Object.entries(timeAttributes(type))) add(new Attribute(name, text));
  if (typeof readAs !== 'string') byName.delete('_FillValue');
  return [...byName.values()];
}

/** xarray masks the `fill_value` of version 2, and in version 3 only the attribute, which it encodes in its own way. */
function fillAttribute(array: ZarrArray, type: ZarrType, readAs: DataType): Attribute | undefined {
  if ('unit' in type) return new Attribute('_FillValue', NOT_A_TIME, 'int64');
  if (typeof readAs !== 'string' || type.kind === 'bool') return undefined;
  const json = array.version === 2 ? array.document.fill_value : array.attributes._FillValue;
  if (json === undefined || json === null) return undefined;
  const double = isFloat(readAs) && looseNumber(json) === undefined ? base64Bytes(json) : undefined;
  if (double?.length === 8) return numberAttribute('_FillValue', [double.readDoubleLE()], readAs as NumericDType);
  if (!isFixed(type)) return typeof json === 'string' ? new Attribute('_FillValue', [json], 'string') : undefined;
  return elementAttribute(type, json, readAs);
}

/** A value that is not of the type is left to the reads, which refuse it, or stays the attribute that it was. */
function elementAttribute(type: FixedType, json: Json, readAs: DataType): Attribute | undefined {
  try {
    return new Attribute('_FillValue', [elementValue(type, fillBytes(type, json))], readAs);
  } catch (error) {
    if (error instanceof NetcdfError) return undefined;
    throw error;
  }
}

function inOwnType(attribute: Attribute, { attributes }: ZarrArray, readAs: DataType): Attribute {
  const { name } = attribute;
  if (!OF_OWN_TYPE.test(name) || typeof readAs !== 'string' || !isNumeric(readAs)) return attribute;
  const numbers = numbersOf(attributes[name] ?? null, looseNumber);
  if (!numbers) return attribute;
  // The type of a packed variable's range tells whether that is in stored or in physical units.
  const isPacked = attributes.scale_factor !== undefined || attributes.add_offset !== undefined;
  const mayBePhysical = isPacked && isFloat(attribute.dtype);
  const isRounded = readAs === 'float32' && numbers.some((number) => Math.fround(Number(number)) !== Number(number));
  if (!MASKS.includes(name) && (mayBePhysical || isRounded)) return attribute;
  return numberAttribute(name, numbers, readAs) ?? attribute;
}

/** An attribute in the type that NCZarr has noted for it, if it fits that. */
function typedAttribute(name: string, value: Json, noted: Json | undefined): Attribute | undefined {
  if (typeof noted !== 'string') return undefined;
  // libnetcdf writes text that is valid JSON without its quotes.
  if (/^.(S1|U1|J0)$/.test(noted)) return new Attribute(name, typeof value === 'string' ? value : jsonText(value));
  const items = Array.isArray(value) ? value : [value];
  if (/^.([SU]\d+|O)$/.test(noted)) return items.every(isText) ? new Attribute(name, items, 'string') : undefined;
  const type = /^[<>|=]([iu][1248]|f[48])$/.test(noted) ? version2Type(noted) : undefined;
  const numbers = numbersOf(value, looseNumber);
  return numbers && type?.kind === 'number' ? numberAttribute(name, numbers, type.dtype) : undefined;
}

/** What is neither text nor numbers, nor a list of either, is kept as JSON text. */
function guessedAttribute(name: string, value: Json): Attribute {
  if (isText(value)) return new Attribute(name, value);
  const numbers = numbersOf(value, numberOf);
  if (numbers) {
    const isWhole = numbers.length > 0 && ![value].flat().some((item) => item instanceof WholeFloat);
    for (const dtype of isWhole ? (['int32', 'int64', 'uint64'] as const) : []) {
      const attribute = numberAttribute(name, numbers, dtype);
      if (attribute) return attribute;
    }
    return new Attribute(name, [...numbers], 'float64');
  }
  return Array.isArray(value) && value.every(isText)
    ? new Attribute(name, value, 'string')
    : new Attribute(name, jsonText(value));
}

function numbersOf(value: Json, read: (item: Json) => number | bigint | undefined): Numbers | undefined {
  const numbers = (Array.isArray(value) ? value : [value]).map(read);
  return numbers.every((number) => number !== undefined) ? numbers : undefined;
}

/** `undefined` if the type cannot hold all the numbers. */
function numberAttribute(name: string, numbers: Numbers, dtype: NumericDType): Attribute | undefined {
  if (dtype === 'float64') return new Attribute(name, [...numbers], dtype);
  if (dtype === 'float32') {
    // The greatest float, printed in few digits, is a little more than itself.
    const rounded = Float32Array.from(numbers, Number);
    const fits = numbers.every((number, n) => Math.abs(rounded[n]) <= FLOAT32_MAX || !Number.isFinite(Number(number)));
    return fits ? new Attribute(name, rounded) : undefined;
  }
  const fits = numbers.every((number) => fitsInteger(number, dtype));
  return fits ? new Attribute(name, [...numbers], dtype) : undefined;
}

function isText(value: Json): value is string {
  return typeof value === 'string';
}
