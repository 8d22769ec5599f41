import { NetcdfError } from '../../../errors.js';
import type { ByteRange } from '../../../io/byte-source.js';
import type { Steps } from '../../../steps.js';

/** Gets bytes of the file or the message. */
export type ReadBytes = (position: number, length: number) => Steps<Uint8Array>;

/** A packed number `x` stands for `(x * binary + reference) * decimal`. */
export interface Scaling {
  readonly reference: number;
  readonly binary: number;
  readonly decimal: number;
}

/** How the values of a field are packed, in the terms of the decoders in native/core/grib. */
export interface Packing {
  readonly codec: 'grib_simple' | 'grib_groups' | 'grib_ccsds' | 'grib_jpeg2000' | 'grib_png' | 'grib_run_lengths';
  /** Those of the codec's parameters that follow the ones which all have. */
  readonly parameters: readonly number[];
  readonly scaling: Scaling;
  /** If present, a value is the exponential of what the scaling gives, less this. */
  readonly logarithmBias?: number;
  /** Whether the packing has turned every second row round, whatever the scanning mode says. */
  readonly isBoustrophedonic?: boolean;
}

/** All that the headers of a field say of its values. */
export interface FieldLayout {
  readonly packing: Packing;
  /** A bit for each point, set where it has a value. */
  readonly bitmap?: ByteRange;
  /** What the packing's decoder reads. */
  readonly data: ByteRange;
  /** How many values the data holds, if the headers say. */
  readonly valueCount?: number;
}

const UNSCALED: Scaling = { reference: 0, binary: 1, decimal: 1 };

/** Past this, a power of ten is zero or infinite. */
const MAX_DECIMAL_SCALE = 330;

export function scalingOf(reference: number, binaryScale: number, decimalScale: number): Scaling {
  // ecCodes divides again and again, which can differ in the last bit from one division by a power.
  let decimal = 1;
  for (let left = Math.min(Math.abs(decimalScale), MAX_DECIMAL_SCALE); left > 0; left--) {
    decimal = decimalScale > 0 ? decimal / 10 : decimal * 10;
  }
  return { reference, binary: 2 ** binaryScale, decimal };
}

/** ecCodes and NCEP's library both store the value of a constant field as its reference, with no decimal scaling. */
export function constantPacking(value: number): Packing {
  return { codec: 'grib_simple', parameters: [0, 0], scaling: { ...UNSCALED, reference: value } };
}

export function simplePacking(width: number, scaling: Scaling): Packing {
  return width === 0 ? constantPacking(scaling.reference) : { codec: 'grib_simple', parameters: [0, width], scaling };
}

/** `precision` is from code table 5.7. */
export function ieeePacking(precision: number): Packing {
  if (precision !== 1 && precision !== 2) {
    throw unsupportedPacking(precision === 3 ? 'IEEE numbers of 128 bits' : `IEEE numbers of precision ${precision}`);
  }
  return { codec: 'grib_simple', parameters: [1, 32 * precision], scaling: UNSCALED };
}

export function unsupportedPacking(name: string): NetcdfError {
  return new NetcdfError('UNSUPPORTED', `its packing is not supported: ${name}`);
}

export function predefinedBitmap(number: number): NetcdfError {
  return new NetcdfError('UNSUPPORTED', `it uses its centre's predefined bitmap ${number}, which is not in the file`);
}

/** Returns a section that has at least `least` bytes and ends by `end`, and throws for any other. */
export function checkSection(name: string, section: ByteRange, least: number, end: number): ByteRange {
  if (section.length >= least && section.position + section.length <= end) return section;
  const room = Math.max(0, end - section.position);
  throw new NetcdfError('CORRUPT', `its ${name} claims ${section.length} bytes, but needs ${least} and has ${room}`);
}

/** A range without its first bytes. */
export function after({ position, length }: ByteRange, skipped: number): ByteRange {
  return { position: position + skipped, length: length - skipped };
}
