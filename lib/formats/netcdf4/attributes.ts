import { Attribute } from '../../model/attribute.js';
import type { Hdf5Attribute } from '../hdf5/attributes.js';
import { decodeElements } from '../hdf5/values.js';
import { isHidden, Reserved } from './conventions.js';
import type { GroupNode } from './hierarchy.js';
import type { UserTypes } from './user-types.js';

/** As in the C library, one string of fixed length is `char` text. Several dimensions are flattened into one. */
export function toAttribute(stored: Hdf5Attribute, group: GroupNode, types: UserTypes): Attribute {
  const { name, file, datatype, dataspace } = stored;
  const bytes = stored.elements(datatype.size);
  if (datatype.class === 'string' && (dataspace.isNull || dataspace.shape.length === 0)) {
    return new Attribute(name, new Uint8Array(bytes), 'char');
  }
  const values = decodeElements(file, datatype, bytes);
  if (datatype.class === 'string' && values instanceof Uint8Array) {
    return new Attribute(
      name,
      Array.from(values, (byte) => (byte ? String.fromCharCode(byte) : '')),
      'string',
    );
  }
  return new Attribute(name, () => values, types.typeOf(datatype, group));
}

/** Whether a hidden attribute holds plain values, rather than the references that tie scales to their users. */
export function isPlainHidden({ name }: Hdf5Attribute): boolean {
  return isHidden(name) && name !== Reserved.dimensionList && name !== Reserved.referenceList;
}

/**
 * The C library's guess at whether it wrote a file: two or more of its own attributes on datasets. It answers no for
 * the classic model, and `ncdump -s` prints that answer.
 */
export function looksLikeNetcdf4(root: GroupNode): boolean {
  if (root.object.attribute(Reserved.classicModel)) return false;
  let count = 0;
  for (const group of root.descendants()) {
    for (const { object } of group.contents.datasets) {
      count += object.attributes.filter(({ name }) => isHidden(name)).length;
      if (count >= 2) return true;
    }
  }
  return false;
}
