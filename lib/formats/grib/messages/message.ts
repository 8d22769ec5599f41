import { NetcdfError } from '../../../errors.js';
import type { ByteRange } from '../../../io/byte-source.js';
import type { Scan } from '../../../io/scan.js';
import type { Grid } from '../grids/grid.js';
import type { PackedField, UnreadField } from '../packing/packed-field.js';
import type { Product, Warn } from '../products/product.js';

/** One field of a file: what it is, where its points lie, and where its values are stored. */
export interface Field {
  readonly product: Product;
  readonly grid: Grid;
  /** The message that holds it, perhaps among others. */
  readonly message: ByteRange;
  /** Whether no other field comes before it there. */
  readonly isFirst: boolean;
  /** It is absent if the message is damaged. */
  packed?: PackedField | UnreadField;
  /** Why its values cannot be read, if so. */
  damage?: NetcdfError;
}

/** A message while it is read. What has been found stays, if the rest turns out to be damaged. */
export interface Message extends ByteRange {
  /** As the message states it, until its end has been found. */
  length: number;
  readonly fields: Field[];
  /** Where to look for the next message. After damage, that is inside this one. */
  next: number;
}

/** What the messages of one file share. */
export interface Reading {
  readonly scan: Scan;
  readonly warn: Warn;
  /** Reading may stop once so many fields have been described, without finding their values. */
  readonly enough: number;
  /** Gives the same grid for the same bytes. */
  gridOf(bytes: Uint8Array, make: () => Grid): Grid;
}

/** "7777", as a number. */
export const END_MARK = 0x37373737;

/** The error for a message that makes no sense. */
export function damaged(reason: string): NetcdfError {
  return new NetcdfError('CORRUPT', reason);
}

/** Where a field's values are stored. Throws if its message is damaged. */
export function packedOf({ packed, damage }: Field): PackedField | UnreadField {
  if (damage || !packed) throw damage ?? damaged('its message has no data');
  return packed;
}
