import type { ByteRange } from '../../../io/byte-source.js';
import type { Grid } from '../grids/grid.js';

/** What the decoders need to know of a field's grid. */
export type FieldGrid = Pick<Grid, 'order' | 'rowLengths' | 'refusal'>;

/**
 * Where the packed values of a field lie. In edition 2 the range runs from the start of section 5 to the end of section
 * 7. In edition 1 it runs from the start of the bitmap section, or of the data section if there is none, to the true end
 * of the data section, whose own length is not to be trusted in a large message.
 */
export interface PackedField extends ByteRange {
  readonly grid: FieldGrid;
  /** Edition 2: the last section 6 that defined a bitmap earlier in the message. The field may refer to it. */
  readonly earlierBitmap?: ByteRange;
  /** Edition 1: what the product section says of the packing. Absent in edition 2. */
  readonly edition1?: { readonly decimalScale: number; readonly hasBitmap: boolean };
}

/** A field of which only the range of its message is known, as from a sidecar index. */
export interface UnreadField extends ByteRange {
  /** Finds the field once the range has been fetched. The positions in the result count from the start of `bytes`. */
  find(bytes: Uint8Array): PackedField;
}

/** The fields of a variable. */
export interface FieldStoreOptions {
  /** The lengths of the dimensions that come before the grid's; none for a single field. */
  readonly outerShape: readonly number[];
  /** The lengths of the grid's dimensions. */
  readonly gridShape: readonly number[];
  /**
   * The field at a row-major index into `outerShape`, or `undefined` where all values are missing. It is asked only for
   * what a read needs, and may throw to fail that read.
   */
  fieldAt(index: number): PackedField | UnreadField | undefined;
}
