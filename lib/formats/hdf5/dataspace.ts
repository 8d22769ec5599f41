import { MAX_RANK, UNDEFINED } from './constants.js';
import type { Cursor } from './cursor.js';

/** The extent of a dataset or an attribute. */
export interface Dataspace {
  /** Empty for a scalar, and `[0]` for the null dataspace, which has no elements. */
  readonly shape: readonly number[];
  /** `Infinity` along an unlimited dimension. */
  readonly maxShape: readonly number[];
  readonly isNull: boolean;
}

const HAS_MAX_SHAPE = 0x01;
const NULL_CLASS = 2;

/** Parses a dataspace message. */
export function parseDataspace(cursor: Cursor): Dataspace {
  const version = cursor.version(1, 2);
  const rank = cursor.uint8();
  const flags = cursor.uint8();
  if (version === 1) cursor.skip(5);
  else if (cursor.uint8() === NULL_CLASS) return { shape: [0], maxShape: [0], isNull: true };
  if (rank > MAX_RANK) throw cursor.corrupt(`has ${rank} dimensions`);
  const shape = cursor.list(rank, () => cursor.length());
  const limits = flags & HAS_MAX_SHAPE ? cursor.list(rank, () => cursor.limit()) : shape;
  const maxShape = limits.map((limit) => (limit === UNDEFINED ? Infinity : limit));
  if (shape.some((length, dim) => length > maxShape[dim] || !Number.isSafeInteger(length))) {
    throw cursor.corrupt(`has the impossible shape [${shape}], of at most [${maxShape}]`);
  }
  return { shape, maxShape, isNull: false };
}
