import type { Hdf5Attribute } from '../hdf5/attributes.js';
import { addressAt } from '../hdf5/cursor.js';
import type { Hdf5Object } from '../hdf5/object.js';
import { decodeElements } from '../hdf5/values.js';
import { DIMENSION_SCALE, DIMENSION_WITHOUT_VARIABLE, Reserved } from './conventions.js';

function textOf(attribute: Hdf5Attribute | undefined): string | undefined {
  if (!attribute) return undefined;
  const type = attribute.datatype;
  if (type.class !== 'string' && type.class !== 'variable-string') return undefined;
  const [text] = decodeElements(attribute.file, type, attribute.elements(type.size));
  return typeof text === 'string' ? text : undefined;
}

function integersOf(attribute: Hdf5Attribute | undefined): number[] | undefined {
  if (!attribute) return undefined;
  const type = attribute.datatype;
  if (type.class !== 'integer') return undefined;
  return [...decodeElements(attribute.file, type, attribute.elements(type.size))].map(Number);
}

/** Whether a dataset stands for a dimension: its first. */
export function isScale(dataset: Hdf5Object): boolean {
  return textOf(dataset.attribute(Reserved.class)) === DIMENSION_SCALE && dataset.dataspace.shape.length > 0;
}

/** Whether a dataset is a variable, as all are but those that only stand for a dimension. */
export function isVariable(dataset: Hdf5Object): boolean {
  return !isScale(dataset) || !textOf(dataset.attribute(Reserved.name))?.startsWith(DIMENSION_WITHOUT_VARIABLE);
}

/** The number that the C library gave a scale's dimension, where it recorded one. */
export function recordedId(scale: Hdf5Object): number | undefined {
  return integersOf(scale.attribute(Reserved.dimensionId))?.[0];
}

/** The numbers of a variable's dimensions, where they are recorded. */
export function recordedDimensionIds(dataset: Hdf5Object): number[] {
  return integersOf(dataset.attribute(Reserved.coordinates)) ?? [];
}

/** For each axis, the address of the scale that was attached to it last. */
export function attachedScales(dataset: Hdf5Object): (number | undefined)[] {
  return attachedScaleLists(dataset).map((list) => list.at(-1));
}

/** For each axis, the addresses of all its scales. */
export function attachedScaleLists(dataset: Hdf5Object): number[][] {
  const attribute = dataset.attribute(Reserved.dimensionList);
  const type = attribute?.datatype;
  if (!attribute || type?.class !== 'sequence' || type.base.class !== 'reference') return [];
  // The references are wanted as addresses, not as the paths that they would be decoded to.
  const asBytes = { ...type, base: { class: 'opaque', size: type.base.size, tag: '' } } as const;
  const lists = decodeElements(dataset.file, asBytes, attribute.elements(type.size)) as Uint8Array[][];
  return lists.map((list) => list.map((reference) => addressAt(reference, 0, dataset.file.space.addressSize)));
}
