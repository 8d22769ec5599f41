// The bitmap section and the binary data section of edition 1. Octets are numbered as in the WMO's Manual on Codes.
import type { ByteRange } from '../../../io/byte-source.js';
import type { Steps } from '../../../steps.js';
import { Octets } from '../grids/octets.js';
import { endOfTable, type Groups, groupPacking, readDifferences, secondOrderGroups } from './groups.js';
import type { PackedField } from './packed-field.js';
import {
  after,
  checkSection,
  constantPacking,
  type FieldLayout,
  ieeePacking,
  type Packing,
  predefinedBitmap,
  type ReadBytes,
  type Scaling,
  scalingOf,
  simplePacking,
  unsupportedPacking,
} from './packing.js';

const BITMAP_HEADER_BYTES = 6;
const DATA_HEADER_BYTES = 11;
/** The longest header, which is second-order packing's with four numbers of 64 bits for spatial differencing. */
const MAX_HEADER_BYTES = 26 + 32;
/** What follows the header of the WMO's second-order packings. */
const SECOND_ORDER_HEADER_BYTES = 21;
/** What comes before the coefficients of a matrix's two axes. */
const MATRIX_HEADER_BYTES = 24;
/** ECMWF marks a field that has no values with this binary scale factor. */
const NO_VALUES = -32_767;

/** The flags of octet 4. */
const [SPHERICAL, SECOND_ORDER, INTEGERS, MORE_FLAGS] = [128, 64, 32, 16];
/** The flags of octet 14. The lowest two bits are the order of spatial differencing. */
const [MATRICES, SECONDARY_BITMAP, VARYING_WIDTHS, EXTENDED, BOUSTROPHEDONIC] = [64, 32, 16, 8, 4];
const ECMWF_MATRICES = 8;

/** Reads the headers of the bitmap section and the data section. */
export function* layoutOfEdition1(field: PackedField, read: ReadBytes): Steps<FieldLayout> {
  const bitmap = field.edition1?.hasBitmap ? yield* findBitmap(field, read) : undefined;
  const section = after(field, bitmap ? BITMAP_HEADER_BYTES + bitmap.length : 0);
  checkSection('data section', section, DATA_HEADER_BYTES, field.position + field.length);
  const header = new Octets(yield* read(section.position, Math.min(section.length, MAX_HEADER_BYTES)));
  const flags = header.unsigned(4);
  const binaryScale = header.signed(5, 2);
  const scaling = scalingOf(header.ibmFloat(7), binaryScale, field.edition1?.decimalScale ?? 0);
  const data = after(section, DATA_HEADER_BYTES);
  if (flags & SPHERICAL) throw unsupportedPacking('spherical harmonics');
  if (binaryScale === NO_VALUES) return { packing: constantPacking(Number.NaN), data };
  if (flags & SECOND_ORDER) {
    const { rows, columns } = field.grid.order;
    // The stated count overflows in a large field, so the grid gives it where it can.
    const valueCount = bitmap ? header.unsigned(19, 2) : rows * columns;
    return { packing: secondOrderPacking(header, scaling, valueCount), bitmap, data: section };
  }
  if (!(flags & MORE_FLAGS)) return { packing: simplePacking(header.unsigned(11), scaling), bitmap, data };
  if (!(flags & INTEGERS)) {
    return { packing: simplePacking(header.unsigned(11), scaling), bitmap, data: afterMatrixAxes(header, section) };
  }
  // ECMWF's extension, with an octet for the precision.
  return { packing: ieeePacking(header.unsigned(12)), bitmap, data: after(data, 1) };
}

/** ECMWF's wave spectra list the axes of a matrix, but have a message for each of its elements. */
function afterMatrixAxes(header: Octets, section: ByteRange): ByteRange {
  // ecCodes and the WMO give the flag different bits.
  const isFlagged = (header.unsigned(14) & (MATRICES | ECMWF_MATRICES)) !== 0;
  if (isFlagged) throw unsupportedPacking('matrices of values');
  const length = MATRIX_HEADER_BYTES + 4 * (header.unsigned(20) + header.unsigned(22));
  return after(checkSection('data section', section, length, section.position + section.length), length);
}

function* findBitmap({ position, length }: PackedField, read: ReadBytes): Steps<ByteRange> {
  const header = new Octets(yield* read(position, Math.min(length, BITMAP_HEADER_BYTES)));
  const section = { position, length: header.unsigned(1, 3) };
  checkSection('bitmap section', section, BITMAP_HEADER_BYTES, position + length);
  if (header.unsigned(5, 2) !== 0) throw predefinedBitmap(header.unsigned(5, 2));
  return after(section, BITMAP_HEADER_BYTES);
}

/** Offsets count from the start of the section. */
function secondOrderPacking(header: Octets, scaling: Scaling, valueCount: number): Packing {
  const flags = header.unsigned(14);
  if (flags & MATRICES) throw unsupportedPacking('matrices of values');
  // ECMWF keeps the high bits of the count in an octet that the WMO reserves.
  const count = header.unsigned(17, 2) + 2 ** 16 * header.unsigned(21);
  const groups = flags & EXTENDED ? extendedGroups(header, count) : standardGroups(header, count, valueCount);
  const mayTurn = (flags & (EXTENDED | SECONDARY_BITMAP)) !== 0;
  return { ...groupPacking(groups, scaling), isBoustrophedonic: mayTurn && (flags & BOUSTROPHEDONIC) !== 0 };
}

/** ECMWF's general extended packing. Its pointers overflow in a large field, so its tables are taken to adjoin. */
function extendedGroups(header: Octets, count: number): Groups {
  const order = header.unsigned(14) & 3;
  const width = order > 0 ? header.unsigned(26) : 0;
  const tables = {
    count,
    bitsOfReferences: header.unsigned(11),
    bitsOfWidths: header.unsigned(22),
    bitsOfLengths: header.unsigned(23),
    differences: order > 0 ? readDifferences(header, 27, width, order) : undefined,
  };
  return secondOrderGroups(tables, order > 0 ? endOfTable({ offset: 26, width }, order + 1) : 25);
}

/** The WMO's packings: row by row or with a bitmap of the groups' starts, and with one width or one for each group. */
function standardGroups(header: Octets, count: number, valueCount: number): Groups {
  const flags = header.unsigned(14);
  if (flags & 3) throw unsupportedPacking('spatial differencing without the general extended form');
  const offset = SECOND_ORDER_HEADER_BYTES;
  const widths = flags & VARYING_WIDTHS ? { offset, width: 8 } : { offset, width: 0, base: header.unsigned(22) };
  const bitmapOffset = offset + (flags & VARYING_WIDTHS ? count : 1);
  const isMarked = (flags & SECONDARY_BITMAP) !== 0;
  const afterLengths = isMarked ? endOfTable({ offset: bitmapOffset, width: 1 }, valueCount) : bitmapOffset;
  const references = { offset: pointedTo(header.unsigned(12, 2), afterLengths), width: header.unsigned(11) };
  const valuesOffset = pointedTo(header.unsigned(15, 2), endOfTable(references, count));
  return { count, references, widths, lengths: isMarked ? { bitmapOffset } : 'rows', valuesOffset };
}

/** The offset of the octet that a pointer names, unless that lies before the earliest place, as after an overflow. */
function pointedTo(octet: number, earliest: number): number {
  return Math.max(octet - 1, earliest);
}
