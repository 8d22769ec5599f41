import { createRequire } from 'node:module';
import { encodeText } from '../../../array/text.js';
import { inContext, NetcdfError } from '../../../errors.js';
import { Attribute } from '../../../model/attribute.js';
import type { Datatype } from '../../hdf5/datatype.js';
import { ByteWriter } from '../../hdf5/write/byte-writer.js';
import type { EditedObject } from '../../hdf5/write/edited-object.js';
import { encodeElements } from '../../hdf5/write/elements.js';
import { HEAP_REFERENCE_BYTES, type HeapWriter } from '../../hdf5/write/global-heap.js';
import { type AttributeEntry, newAttribute } from '../../hdf5/write/named-messages.js';
import { SIGNIFICANT_BITS } from '../../provider-writer.js';
import { DIMENSION_SCALE, Reserved } from '../conventions.js';
import { datatypeOf, textDatatype } from './datatypes.js';

/** One use of a dimension: which dataset, along which axis. */
export interface ScaleUse {
  readonly object: EditedObject;
  readonly axis: number;
}

const REFERENCE: Datatype = { class: 'reference', size: 8, target: 'object' };
const SCALE_LIST: Datatype = { class: 'sequence', size: HEAP_REFERENCE_BYTES, base: REFERENCE };
const SCALE_USE: Datatype = {
  class: 'compound',
  size: 16,
  members: [
    { name: 'dataset', offset: 0, type: REFERENCE },
    { name: 'dimension', offset: 8, type: datatypeOf('int32') },
  ],
};

/** As the C library stores it: `char` as one string, other types as a list, and no values as no space. */
export function storedAttribute({ name, type, values }: Attribute): AttributeEntry {
  const { length } = values;
  if (type === 'char') {
    const shape = length > 0 ? [] : undefined;
    return newAttribute({ name, type: textDatatype(Math.max(1, length)), shape, elements: () => values as Uint8Array });
  }
  const stored = datatypeOf(type);
  const elements = (heap: HeapWriter, inFile: Datatype) => {
    try {
      return encodeElements(heap, inFile, values);
    } catch (error) {
      const { code, reason } = inContext(error, {});
      throw new NetcdfError(code, `attribute "${name}": ${reason}`);
    }
  };
  return newAttribute({ name, type: stored, shape: length > 0 ? [length] : undefined, elements });
}

function text(name: string, value: string): AttributeEntry {
  const bytes = encodeText(value);
  return newAttribute({ name, type: textDatatype(bytes.length), shape: [], elements: () => bytes });
}

function integers(name: string, values: readonly number[], shape: readonly number[]): AttributeEntry {
  const elements = () => values.reduce((out, value) => out.u32(value), new ByteWriter()).bytes;
  return newAttribute({ name, type: datatypeOf('int32'), shape, elements });
}

let properties: AttributeEntry | undefined;

function propertiesAttribute(): AttributeEntry {
  const { name, version } = createRequire(import.meta.url)('netcdf-native/package.json') as Record<string, string>;
  return text(Reserved.properties, `version=2,${name}=${version}`);
}

/** What says who wrote a file, and whether it keeps to the classic model. */
export function fileAttributes(isClassicModel: boolean): AttributeEntry[] {
  properties ??= propertiesAttribute();
  return isClassicModel ? [properties, integers(Reserved.classicModel, [1], [])] : [properties];
}

/** What makes a dataset a scale. */
export function scaleAttributes(name: string): AttributeEntry[] {
  return [text(Reserved.class, `${DIMENSION_SCALE}\0`), text(Reserved.name, `${name}\0`)];
}

/** The number of a scale's dimension. */
export function dimensionIdAttribute(id: number): AttributeEntry {
  return integers(Reserved.dimensionId, [id], []);
}

/** What ties a scale to the axes that use it. */
export function referenceListAttribute(uses: readonly ScaleUse[]): AttributeEntry {
  const elements = () =>
    uses.reduce((out, { object, axis }) => out.u64(object.address).u64(axis), new ByteWriter()).bytes;
  const targets = uses.map(({ object }) => object);
  return newAttribute({ name: Reserved.referenceList, type: SCALE_USE, shape: [uses.length], targets, elements });
}

/** The numbers of a variable's dimensions. */
export function coordinatesAttribute(ids: readonly number[]): AttributeEntry {
  return integers(Reserved.coordinates, ids, [ids.length]);
}

/** What ties each axis of a dataset to its scales. */
export function dimensionListAttribute(lists: readonly (readonly EditedObject[])[]): AttributeEntry {
  const elements = (heap: HeapWriter, { size }: Datatype) => {
    const view = new DataView(new ArrayBuffer(lists.length * size));
    for (const [axis, scales] of lists.entries()) {
      const list = scales.reduce((out, { address }) => out.u64(address), new ByteWriter(8));
      if (scales.length > 0) heap.add(list.bytes, scales.length, view, axis * size);
    }
    return new Uint8Array(view.buffer);
  };
  const targets = lists.flat();
  return newAttribute({ name: Reserved.dimensionList, type: SCALE_LIST, shape: [lists.length], targets, elements });
}

/** The attribute that records a variable's bit rounding. */
export function roundingAttribute(significantBits: number): Attribute {
  return new Attribute(SIGNIFICANT_BITS, significantBits, 'int32');
}
