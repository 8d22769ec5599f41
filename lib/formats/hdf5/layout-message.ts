import { LayoutClass, MAX_RANK } from './constants.js';
import type { Cursor } from './cursor.js';

/** The ways to find a chunk, by their numbers in a layout message. Older messages always mean the first. */
const INDEX_KINDS = ['btree-v1', 'single', 'implicit', 'fixed-array', 'extensible-array', 'btree-v2'] as const;
/** The bytes of each index's parameters, which its own header repeats. */
const INDEX_PARAMETER_BYTES = [0, 0, 0, 1, 5, 6];
const UNFILTERED_EDGES = 0x01;
const FILTERED_SINGLE_CHUNK = 0x02;

/** A dataset that is cut into chunks. */
export interface ChunkedLayout {
  readonly kind: 'chunked';
  readonly chunkShape: readonly number[];
  readonly elementSize: number;
  readonly index: (typeof INDEX_KINDS)[number];
  /** Of the index, or of the chunks where there is none; `UNDEFINED` if nothing was written. */
  readonly address: number;
  /** Whether chunks that reach past the dataset's edge are stored without its filters. */
  readonly unfilteredEdges: boolean;
  /** For a single filtered chunk, what an index would say of it. */
  readonly single?: { readonly length: number; readonly skipped: number };
}

/** A dataset in one run of bytes, which for a compact one lies inside its header. */
export interface FlatLayout {
  readonly kind: 'contiguous' | 'compact';
  /** `UNDEFINED` if nothing was written. */
  readonly address: number;
  /** `Infinity` where the message is too old to say. */
  readonly length: number;
}

/** Where a dataset's elements lie. */
export type DataLayout = ChunkedLayout | FlatLayout | { readonly kind: 'virtual' };

/** Parses a layout message. */
export function parseLayout(cursor: Cursor): DataLayout {
  const version = cursor.version(1, 5);
  if (version < 3) return parseOldLayout(cursor);
  const layoutClass = cursor.uint8();
  switch (layoutClass) {
    case LayoutClass.compact:
      return compact(cursor, cursor.uint16());
    case LayoutClass.contiguous:
      return { kind: 'contiguous', address: cursor.address(), length: cursor.length() };
    case LayoutClass.chunked: {
      if (version > 3) return parseIndexedLayout(cursor);
      const [count, address] = [cursor.uint8(), cursor.address()];
      return underOldTree(cursor, count, address);
    }
    case LayoutClass.virtual:
      return { kind: 'virtual' };
    default:
      throw cursor.corrupt(`has the unknown class ${layoutClass}`);
  }
}

function compact(cursor: Cursor, length: number): FlatLayout {
  return { kind: 'compact', address: cursor.origin + cursor.skip(length), length };
}

function parseOldLayout(cursor: Cursor): DataLayout {
  const [count, layoutClass] = [cursor.uint8(), cursor.uint8()];
  cursor.skip(5);
  if (layoutClass === LayoutClass.contiguous)
    return { kind: 'contiguous', address: cursor.address(), length: Infinity };
  if (layoutClass === LayoutClass.chunked) return underOldTree(cursor, count, cursor.address());
  if (layoutClass !== LayoutClass.compact) throw cursor.corrupt(`has the unknown class ${layoutClass}`);
  cursor.skip(4 * count);
  return compact(cursor, cursor.uint32());
}

/** The lengths of a chunk are followed by the size of an element, as if that were one more dimension. */
function parseChunkShape(cursor: Cursor, count: number, width: number) {
  const lengths = cursor.list(count, () => cursor.unsigned(width));
  if (count < 2 || count > MAX_RANK + 1 || lengths.includes(0)) throw cursor.corrupt(`has chunks of [${lengths}]`);
  return { kind: 'chunked', chunkShape: lengths.slice(0, -1), elementSize: lengths[count - 1] } as const;
}

function underOldTree(cursor: Cursor, count: number, address: number): ChunkedLayout {
  return { ...parseChunkShape(cursor, count, 4), index: 'btree-v1', address, unfilteredEdges: false };
}

function parseIndexedLayout(cursor: Cursor): ChunkedLayout {
  const flags = cursor.uint8();
  const chunks = parseChunkShape(cursor, cursor.uint8(), cursor.uint8());
  const number = cursor.uint8();
  const index = INDEX_KINDS[number];
  if (!index) throw cursor.corrupt(`has the unknown chunk index ${number}`);
  cursor.skip(INDEX_PARAMETER_BYTES[number]);
  const isFiltered = index === 'single' && flags & FILTERED_SINGLE_CHUNK;
  const single = isFiltered ? { length: cursor.length(), skipped: cursor.uint32() } : undefined;
  return { ...chunks, index, single, address: cursor.address(), unfilteredEdges: (flags & UNFILTERED_EDGES) !== 0 };
}
