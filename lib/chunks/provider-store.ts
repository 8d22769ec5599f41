import { convertValues } from '../array/convert.js';
import { elementSize, isDType, isTyped, type TypedDType, type TypedStorage } from '../array/dtype.js';
import { swapBytes } from '../array/element.js';
import { checkShape } from '../array/indexing/shape.js';
import { bytesOf } from '../array/storage.js';
import { filtersOf } from '../codecs/chain.js';
import type { CodecSpec } from '../codecs/codec.js';
import { filterInfoOf } from '../codecs/filter-info.js';
import { invalidArgument } from '../errors.js';
import { Input } from '../io/input/input.js';
import { checkOptions } from '../options.js';
import type { VariableStore } from '../stores/store.js';
import { ChunkedStore } from './chunked-store.js';
import { type LocateChunks, ReferenceIndex } from './references.js';

/** How a variable is cut into chunks, how those are encoded, and where they lie. */
export interface ChunkedStoreOptions {
  /** The variable's shape. */
  readonly shape: readonly number[];
  /** Every chunk decodes to this shape in row-major order, those at the edges too. */
  readonly chunkShape: readonly number[];
  /** The type of the decoded values, which must be the variable's. */
  readonly dtype: TypedDType;
  /** The byte order of the decoded values; little-endian by default. */
  readonly bigEndian?: boolean;
  /** The value in chunks that were never written; 0 by default. */
  readonly fill?: number | bigint;
  /** In the order in which they were applied when writing. A read undoes the last one first. */
  readonly codecs?: readonly CodecSpec[];
  /** Says where chunks are stored. It is asked only for those that a read needs or is about to need. */
  readonly locate: LocateChunks;
}

/**
 * The store of a chunked variable of any format. It decodes on every core, caches and reads ahead, and lasts until
 * the file closes.
 * @param input - what the provider was given to open
 */
export function chunkedStore(input: Input, options: ChunkedStoreOptions): VariableStore {
  if (!(input instanceof Input)) throw invalidArgument('input', "the input of a provider's openInput", input);
  checkOptions(options, ['shape', 'chunkShape', 'dtype', 'bigEndian', 'fill', 'codecs', 'locate']);
  const { dtype, bigEndian = false, fill = 0, codecs = [], locate } = options;
  const shape = checkShape(options.shape);
  const chunkShape = checkChunkShape(options.chunkShape, shape.length);
  if (!isDType(dtype) || !isTyped(dtype)) throw invalidArgument('dtype', 'a numeric type or char', dtype);
  if (typeof bigEndian !== 'boolean') throw invalidArgument('bigEndian', 'true or false', bigEndian);
  if (typeof locate !== 'function') throw invalidArgument('locate', 'a function', locate);

  const storedFill = bytesOf(convertValues([fill], dtype) as TypedStorage);
  if (bigEndian) swapBytes(storedFill, storedFill.length);
  const filters = filtersOf(codecs, elementSize(dtype));
  const format = { chunkShape, element: { dtype, bigEndian }, fill: storedFill, filters };
  const index = new ReferenceIndex((chunks) => locate.call(options, chunks), format, input.source !== undefined);
  const byteOrder = bigEndian ? 'big' : 'little';
  const info = { layout: 'chunked', byteOrder, chunks: chunkShape, filters: filterInfoOf(filters) } as const;
  const store = new ChunkedStore(input.source, { ...format, shape, index, storage: input.storage }, info);
  input.onClose(() => store.release());
  return Object.assign(store, { storedShape: shape });
}

function checkChunkShape(chunkShape: readonly number[], rank: number): readonly number[] {
  const isLength = (length: number) => Number.isSafeInteger(length) && length > 0;
  if (Array.isArray(chunkShape) && chunkShape.length === rank && chunkShape.every(isLength)) {
    return Object.freeze([...chunkShape]);
  }
  throw invalidArgument('chunkShape', `a length of 1 or more for each dimension (${rank})`, chunkShape);
}
