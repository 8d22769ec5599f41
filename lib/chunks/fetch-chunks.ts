import type { Layout } from '../array/layout.js';
import { allocateBytes } from '../array/spare-buffers.js';
import type { ByteRange, ByteSource } from '../io/byte-source.js';
import { LOCAL_RANGES, mergeRanges, rangeLimitsOf, rangesOfLayout } from '../io/ranges.js';
import { readRange } from '../io/read-range.js';
import { runSync, type Steps, step } from '../steps.js';
import type { ChunkPlaces } from './chunked-array.js';

/** A remote source bridges gaps itself, without holding on to them. */
const ADJACENT = { maxGap: 0, maxLength: Number.POSITIVE_INFINITY };

/** The elements that are wanted of an unfiltered chunk, in bytes from its start, and the size of one. */
export interface ChunkPart {
  readonly layout: Layout;
  readonly width: number;
}

/** Where the run of chunks that starts at `start` must end to have at most `maxBytes`, or just one chunk. */
export function groupEnd(lengths: Float64Array, start: number, maxBytes: number): number {
  let end = start + 1;
  for (let bytes = lengths[start]; end < lengths.length && bytes + lengths[end] <= maxBytes; end++) {
    bytes += lengths[end];
  }
  return end;
}

/**
 * Fetches chunks into one buffer that nothing else holds, and says where in it each one starts.
 * Where `partOf` names a part of a chunk, only that is fetched.
 */
export function* fetchChunks(
  source: ByteSource,
  { positions, lengths }: Pick<ChunkPlaces, 'positions' | 'lengths'>,
  partOf?: (chunk: number) => ChunkPart | undefined,
): Steps<{ stored: Uint8Array; positions: Float64Array }> {
  const starts = new Float64Array(lengths.length);
  const wanted: (ByteRange & { readonly target: number })[] = [];
  let size = 0;
  let areAllWhole = true;
  for (const [chunk, length] of lengths.entries()) {
    if (length === 0) continue;
    const part = partOf?.(chunk);
    areAllWhole &&= !part;
    for (const range of part
      ? yield* rangesOfLayout(part.layout, part.width, rangeLimitsOf(source))
      : [{ position: 0, length }]) {
      wanted.push({ position: positions[chunk] + range.position, length: range.length, target: size + range.position });
    }
    starts[chunk] = size;
    size += length;
  }
  const merged = mergeRanges(wanted, source.isRemote ? ADJACENT : LOCAL_RANGES);
  const fetched = merged.length === 0 ? [] : yield* readRanges(source, merged);
  if (merged.length === 1 && areAllWhole) {
    return { stored: fetched[0], positions: positions.map((position) => position - merged[0].position) };
  }
  const stored = allocateBytes(size);
  for (const [n, { position: start, members }] of merged.entries()) {
    for (const member of members) {
      const { position, length, target } = wanted[member];
      stored.set(fetched[n].subarray(position - start, position - start + length), target);
    }
  }
  return { stored, positions: starts };
}

function readRanges(source: ByteSource, ranges: readonly ByteRange[]): Steps<Uint8Array[]> {
  return step(
    () => ranges.map((range) => runSync(readRange(source, range))),
    (signal) => source.fetch(ranges, signal),
  );
}
