// The documents by which xarray knows the groups and arrays of an index.
import { convertValues } from '../../../array/convert.js';
import { elementSize, isFloat, isNumeric, type TypedDType, type TypedStorage } from '../../../array/dtype.js';
import { readElement } from '../../../array/element.js';
import { NetcdfError } from '../../../errors.js';
import type { Attribute } from '../../../model/attribute.js';
import type { Group } from '../../../model/group.js';
import { DEFAULT_FILL } from '../../../model/types.js';
import type { Variable } from '../../../model/variable.js';
import type { ChunkLayout } from '../contents.js';
import type { Numcodec } from './numcodecs.js';

/** A key, and the text of its document. */
export type ZarrDocument = readonly [key: string, text: string];

/** Zarr's `fill_value`, which xarray takes for `_FillValue`. Without one, an absent chunk reads as zeros. */
export type FillValue = number | bigint | undefined;

/** How Zarr is to read an array's chunks. */
export interface ZarrArray {
  readonly dtype: string;
  readonly chunkShape: readonly number[];
  readonly codecs: readonly Numcodec[];
  readonly fill: FillValue;
}

const COMPRESSORS = ['zlib', 'bz2', 'zstd', 'blosc'];

/** The start of the keys of a variable or a group; empty for the root. */
export function pathOf({ name }: Variable | Group, parent: Group | undefined): string {
  return parent?.parent ? `${pathOf(parent, parent.parent)}/${name}` : parent ? name : '';
}

/** Whether a path can be that of an array. */
export function isZarrPath(path: string): boolean {
  return !/(^|\/)(\.\.?|\.z(group|array|attrs|metadata)|zarr\.json|)(\/|$)|\\/.test(path);
}

/** The documents of a group, without the root's `.zgroup`. */
export function groupDocuments(group: Group): ZarrDocument[] {
  const attributes = objectText(attributeEntries(group.attributes));
  if (!group.parent) return [['.zattrs', attributes]];
  const path = pathOf(group, group.parent);
  if (!isZarrPath(path)) return [];
  return [
    [`${path}/.zgroup`, '{"zarr_format":2}'],
    [`${path}/.zattrs`, attributes],
  ];
}

/** Zarr warns of keys that belong to nothing, so a variable that has no array shows as an empty group. */
export function standInDocuments(variable: Variable, problem: string): ZarrDocument[] {
  const path = pathOf(variable, variable.group);
  if (!isZarrPath(path) || variable.name.includes('/')) return [];
  return [
    [`${path}/.zgroup`, '{"zarr_format":2}'],
    [`${path}/.zattrs`, JSON.stringify({ comment: `Only netcdf-native reads this variable: ${problem}` })],
  ];
}

/** The documents of a variable. */
export function arrayDocuments(variable: Variable, { dtype, chunkShape, codecs, fill }: ZarrArray): ZarrDocument[] {
  const path = pathOf(variable, variable.group);
  const compressor = COMPRESSORS.includes(codecs.at(-1)?.id ?? '') ? codecs.at(-1) : undefined;
  const filters = compressor ? codecs.slice(0, -1) : codecs;
  const array = { zarr_format: 2, shape: variable.shape, chunks: chunkShape, dtype, order: 'C' };
  const encoding = { compressor: compressor ?? null, filters: filters.length > 0 ? filters : null };
  const fields = Object.entries({ ...array, ...encoding }).map(
    ([name, value]) => [name, JSON.stringify(value)] as const,
  );
  const dimensions = variable.dimensions.map(({ name, length }, dim) => name || `dim_${dim}_of_${length}`);
  const attributes = variable.attributes.filter(({ name }) => name !== '_FillValue' && name !== '_ARRAY_DIMENSIONS');
  return [
    [`${path}/.zarray`, objectText([...fields, ['fill_value', fillText(fill, dtype[1] === 'f')]])],
    [
      `${path}/.zattrs`,
      objectText([['_ARRAY_DIMENSIONS', JSON.stringify(dimensions)], ...attributeEntries(attributes)]),
    ],
  ];
}

/** A variable's `_FillValue`, if its type can hold that. */
export function numericFill(variable: Variable): FillValue {
  const attribute = variable.findAttribute('_FillValue');
  if (attribute?.length !== 1 || !isNumeric(variable.dtype) || !isNumeric(attribute.dtype)) return undefined;
  try {
    const [fill] = convertValues(attribute.values, variable.dtype) as TypedStorage;
    return isFloat(variable.dtype) || `${fill}` === `${attribute.values[0]}` ? fill : undefined;
  } catch (error) {
    if (error instanceof NetcdfError) return undefined;
    throw error;
  }
}

/**
 * The `fill_value` with which Zarr reads the absent chunks of a layout rightly; `null` if there is none. One that the
 * variable does not state must be a value that counts as missing anyway, since xarray will mask it.
 */
export function fillForAbsent(layout: ChunkLayout, stated: FillValue): FillValue | null {
  const { fill, dtype } = layout;
  const value = readElement(new DataView(fill.buffer, fill.byteOffset), 0, layout);
  if (stated !== undefined) return Object.is(value, stated) ? stated : null;
  if (fill.every((byte) => byte === 0)) return undefined;
  return Number.isNaN(value) || isDefaultFill(value, dtype) ? value : null;
}

function isDefaultFill(value: number | bigint, dtype: TypedDType): boolean {
  return elementSize(dtype) > 1 && value === DEFAULT_FILL[dtype];
}

function fillText(fill: FillValue, isFloating: boolean): string {
  if (fill === undefined) return 'null';
  return typeof fill === 'number' && !Number.isFinite(fill) ? `"${fill}"` : numberText(fill, isFloating);
}

/** As Python writes numbers, with NaN and Infinity as bare words. */
function numberText(value: number | bigint, isFloating: boolean): string {
  const text = Object.is(value, -0) ? '-0' : `${value}`;
  return isFloating && /^-?\d+$/.test(text) ? `${text}.0` : text;
}

function attributeEntries(attributes: readonly Attribute[]): (readonly [string, string])[] {
  return attributes.flatMap((attribute) => {
    const text = attributeText(attribute);
    return text === undefined ? [] : [[attribute.name, text] as const];
  });
}

/** Attributes of compound, opaque and variable-length types are left out, and so are those that cannot be read. */
function attributeText(attribute: Attribute): string | undefined {
  try {
    const { dtype, values } = attribute;
    if (dtype === 'char') return JSON.stringify(attribute.text);
    if (dtype !== 'string' && !isNumeric(dtype)) return undefined;
    const textOf = (value: unknown) =>
      dtype === 'string' ? JSON.stringify(value ?? '') : numberText(value as number | bigint, isFloat(dtype));
    const items = Array.from(values as ArrayLike<unknown>, textOf);
    return items.length === 1 ? items[0] : `[${items.join()}]`;
  } catch (error) {
    if (error instanceof NetcdfError) return undefined;
    throw error;
  }
}

function objectText(entries: readonly (readonly [name: string, json: string])[]): string {
  return `{${entries.map(([name, json]) => `${JSON.stringify(name)}:${json}`).join()}}`;
}
