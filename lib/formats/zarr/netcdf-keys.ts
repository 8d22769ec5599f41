// What writers of netCDF add to Zarr: the keys of NCZarr in all their spellings, and our own `_NC_LAYOUT`.
import { isObject, type Json, type JsonObject, numberOf, objectOf } from './json.js';
import type { ZarrArray, ZarrGroup, ZarrNode } from './metadata.js';

/** The documents in which libnetcdf 4.8.0 kept what later versions keep under these keys. */
export const SIDE_DOCUMENTS = {
  '.nczgroup': '_nczarr_group',
  '.nczarray': '_nczarr_array',
  '.nczvar': '_nczarr_array',
  '.nczattr': '_nczarr_attr',
};

/** A dimension that a group says it has. */
export interface DeclaredDimension {
  readonly name: string;
  readonly length: number;
  readonly isUnlimited: boolean;
}

/** Whether an attribute only describes the netCDF model, and so is not shown as one. */
export function isModelAttribute(name: string): boolean {
  return (
    /^_nczarr_(superblock|group|array|attrs?)$/i.test(name) || /^_(NC_LAYOUT|NCProperties|ARRAY_DIMENSIONS)$/.test(name)
  );
}

/** libnetcdf has had these keys in capitals and in small letters, in a node's document and among its attributes. */
function nczarr({ document, attributes }: ZarrNode, kind: 'group' | 'array' | 'attr'): JsonObject | undefined {
  const [small, capital] = [`_nczarr_${kind}`, `_NCZARR_${kind.toUpperCase()}`];
  return [attributes[small], attributes[capital], document[small], document[capital]].find(isObject);
}

function layoutOf({ attributes }: ZarrGroup): JsonObject | undefined {
  return isObject(attributes._NC_LAYOUT) ? attributes._NC_LAYOUT : undefined;
}

/** Whether a group was written from the netCDF model. */
export function isNetcdfGroup(group: ZarrGroup): boolean {
  return (layoutOf(group) ?? nczarr(group, 'group')) !== undefined;
}

/** Whether libnetcdf wrote an array. */
export function isNczarrArray(array: ZarrArray): boolean {
  return nczarr(array, 'array') !== undefined;
}

/** The names of a group's arrays and then of its groups, in the order of their definition. */
export function declaredMembers(group: ZarrGroup): string[] | undefined {
  const lists = layoutOf(group) ?? nczarr(group, 'group');
  return lists && [lists.variables ?? lists.arrays ?? lists.vars, lists.groups].flatMap(stringsOf);
}

/** The dimensions that a group defines, in order. */
export function declaredDimensions(group: ZarrGroup): DeclaredDimension[] {
  const lists = layoutOf(group) ?? nczarr(group, 'group');
  const given = lists?.dimensions ?? lists?.dims;
  const entries = Array.isArray(given)
    ? given.map((entry) => [objectOf(entry).name, entry])
    : Object.entries(objectOf(given));
  return entries.flatMap(([name, entry]) => {
    const { size, length = size ?? entry, unlimited } = objectOf(entry);
    const count = Number(numberOf(length));
    const isValid = typeof name === 'string' && name !== '' && Number.isSafeInteger(count) && count >= 0;
    return isValid ? [{ name, length: count, isUnlimited: Boolean(unlimited) }] : [];
  });
}

/** The full names of an array's dimensions, such as `/g/x`. */
export function dimensionPaths(array: ZarrArray): string[] | undefined {
  const { dimrefs, dimension_references: paths = dimrefs } = nczarr(array, 'array') ?? objectOf(null);
  return Array.isArray(paths) ? stringsOf(paths) : undefined;
}

/** Whether an array of one element stands for a scalar, which is how libnetcdf stores those. */
export function standsForScalar(array: ZarrArray): boolean {
  if (`${array.shape}` !== '1') return false;
  const names = array.attributes._ARRAY_DIMENSIONS;
  const paths = dimensionPaths(array) ?? (Array.isArray(names) ? stringsOf(names) : undefined);
  return paths !== undefined && ['', '_scalar_', '/_scalar_'].includes(`${paths}`);
}

/** The types of a node's attributes, as NumPy spells them. */
export function attributeTypes(node: ZarrNode): JsonObject {
  return objectOf(nczarr(node, 'attr')?.types);
}

/** Gives an array the types that its group has noted for its attributes, since xarray shows them on one of version 3. */
export function withNotedTypes(array: ZarrArray, group: ZarrGroup): ZarrArray {
  const types = objectOf(layoutOf(group)?.types)[array.name];
  if (isObject(types)) array.attributes._NCZARR_ATTR ??= { types };
  return array;
}

function stringsOf(list: Json | undefined): string[] {
  return Array.isArray(list) ? list.filter((item) => typeof item === 'string') : [];
}
