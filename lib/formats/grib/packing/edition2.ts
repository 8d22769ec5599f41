import { NetcdfError } from '../../../errors.js';
import type { ByteRange } from '../../../io/byte-source.js';
import type { Steps } from '../../../steps.js';
import { Octets } from '../grids/octets.js';
import type { PackedField } from './packed-field.js';
import { after, checkSection, constantPacking, type FieldLayout, predefinedBitmap, type ReadBytes } from './packing.js';
import { DATA_HEAD_BYTES, packingOfTemplate } from './templates.js';

/** The length of a section and its number. */
const HEADER_BYTES = 5;
const BITMAP_HEADER_BYTES = 6;
/** The most that is read of a section 5: run-length packing with all the levels that it can have. */
const MAX_REPRESENTATION_BYTES = 2 ** 18;
/** Code table 6.0. */
const [OWN_BITMAP, EARLIER_BITMAP, NO_BITMAP] = [0, 254, 255];

/** Reads the headers of sections 5, 6 and 7. */
export function* layoutOfEdition2(field: PackedField, read: ReadBytes): Steps<FieldLayout> {
  const end = field.position + field.length;
  const headAt = (position: number, most: number) => read(position, Math.min(most, end - position));
  const fifth = sectionOf(5, yield* headAt(field.position, HEADER_BYTES), field.position, end);
  const representation = new Octets(yield* read(fifth.position, Math.min(fifth.length, MAX_REPRESENTATION_BYTES)));
  const sixthHead = yield* headAt(endOf(fifth), BITMAP_HEADER_BYTES);
  const sixth = sectionOf(6, sixthHead, endOf(fifth), end);
  const seventhHead = yield* headAt(endOf(sixth), HEADER_BYTES + DATA_HEAD_BYTES);
  const seventh = sectionOf(7, seventhHead, endOf(sixth), end);

  const bitmap = bitmapOf(sixthHead[HEADER_BYTES], sixth, field.earlierBitmap);
  const data = after(seventh, HEADER_BYTES);
  const valueCount = representation.unsigned(6, 4);
  if (valueCount === 0 && bitmap) return { packing: constantPacking(Number.NaN), data };
  const packing = packingOfTemplate(representation, seventhHead.subarray(HEADER_BYTES, seventh.length));
  // Where there is no data, the count cannot put a value in the wrong place, and writers are careless with it.
  return { packing, bitmap, data, valueCount: data.length > 0 ? valueCount : undefined };
}

function sectionOf(number: 5 | 6 | 7, head: Uint8Array, position: number, end: number): ByteRange {
  if (head[HEADER_BYTES - 1] !== number) throw new NetcdfError('CORRUPT', `its section ${number} is missing`);
  const least = number === 6 ? BITMAP_HEADER_BYTES : HEADER_BYTES;
  return checkSection(`section ${number}`, { position, length: new Octets(head).unsigned(1, 4) }, least, end);
}

function bitmapOf(indicator: number, own: ByteRange, earlier: ByteRange | undefined): ByteRange | undefined {
  if (indicator === NO_BITMAP) return undefined;
  if (indicator === OWN_BITMAP) return after(own, BITMAP_HEADER_BYTES);
  if (indicator !== EARLIER_BITMAP) throw predefinedBitmap(indicator);
  if (earlier) return after(earlier, BITMAP_HEADER_BYTES);
  throw new NetcdfError('CORRUPT', 'it uses an earlier bitmap of its message, which has none');
}

function endOf({ position, length }: ByteRange): number {
  return position + length;
}
