import { createRequire } from 'node:module';
import { encodeText } from '../../../array/text.js';
import { inContext, NetcdfError } from '../../../errors.js';
import { Attribute } from '../../../model/attribute.js';
import type { Datatype } from '../../hdf5/datatype.js';
import { ByteWriter } from '../../hdf5/write/byte-writer.js';
import { encodeElements } from '../../hdf5/write/elements.js';
import { type GlobalHeapWriter, HEAP_REFERENCE_BYTES } from '../../hdf5/write/global-heap.js';
import type { NewAttribute } from '../../hdf5/write/named-messages.js';
import type { NewObject } from '../../hdf5/write/object-header.js';
import { SIGNIFICANT_BITS } from '../../provider-writer.js';
import { DIMENSION_SCALE, Reserved } from '../conventions.js';
import { datatypeOf, textDatatype } from './datatypes.js';

/** One use of a dimension: which dataset, along which axis. */
export interface ScaleUse {
  readonly object: NewObject;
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
export function storedAttribute({ name, type, values }: Attribute, heap: GlobalHeapWriter): NewAttribute {
  const { length } = values;
  if (type === 'char') {
    const shape = length > 0 ? [] : undefined;
    return { name, type: textDatatype(Math.max(1, length)), shape, elements: () => values as Uint8Array };
  }
  const stored = datatypeOf(type);
  const elements = () => {
    try {
      return encodeElements(heap, stored, values);
    } catch (error) {
      const { code, reason } = inContext(error, {});
      throw new NetcdfError(code, `attribute "${name}": ${reason}`);
    }
  };
  return { name, type: stored, shape: length > 0 ? [length] : undefined, elements };
}

function text(name: string, value: string): NewAttribute {
  const bytes = encodeText(value);
  return { name, type: textDatatype(bytes.length), shape: [], elements: () => bytes };
}

function integers(name: string, values: readonly number[], shape: readonly number[]): NewAttribute {
  const elements = () => values.reduce((out, value) => out.u32(value), new ByteWriter()).bytes;
  return { name, type: datatypeOf('int32'), shape, elements };
}

/** What says who wrote a file, and whether it keeps to the classic model. */
export function fileAttributes(isClassicModel: boolean): NewAttribute[] {
  const { name, version } = createRequire(import.meta.url)('netcdf-native/package.json') as Record<string, string>;
  const properties = text(Reserved.properties, `version=2,${name}=${version}`);
  return isClassicModel ? [properties, integers(Reserved.classicModel, [1], [])] : [properties];
}

/** What makes a dataset the scale of the dimension with a number. */
export function scaleAttributes(name: string, id: number, uses: readonly ScaleUse[]): NewAttribute[] {
  const elements = () =>
    uses.reduce((out, { object, axis }) => out.u64(object.address).u64(axis), new ByteWriter()).bytes;
  return [
    text(Reserved.class, `${DIMENSION_SCALE}\0`),
    text(Reserved.name, `${name}\0`),
    integers(Reserved.dimensionId, [id], []),
    ...(uses.length > 0 ? [{ name: Reserved.referenceList, type: SCALE_USE, shape: [uses.length], elements }] : []),
  ];
}

/** The numbers of a variable's dimensions. */
export function coordinatesAttribute(ids: readonly number[]): NewAttribute {
  return integers(Reserved.coordinates, ids, [ids.length]);
}

/** What ties each axis of a dataset to its scale. */
export function dimensionListAttribute(scales: readonly NewObject[], heap: GlobalHeapWriter): NewAttribute {
  const elements = () => {
    const view = new DataView(new ArrayBuffer(scales.length * HEAP_REFERENCE_BYTES));
    for (const [axis, { address }] of scales.entries())
      heap.add(new ByteWriter(8).u64(address).bytes, 1, view, axis * HEAP_REFERENCE_BYTES);
    return new Uint8Array(view.buffer);
  };
  return { name: Reserved.dimensionList, type: SCALE_LIST, shape: [scales.length], elements };
}

/** The attribute that records a variable's bit rounding. */
export function roundingAttribute(significantBits: number): Attribute {
  return new Attribute(SIGNIFICANT_BITS, significantBits, 'int32');
}
