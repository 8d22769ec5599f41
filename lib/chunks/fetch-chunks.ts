import { forEachOffset, type Layout, layoutExtent } from '../array/layout.js';
import { allocateBytes } from '../array/spare-buffers.js';
import type { ByteRange, ByteSource } from '../io/byte-source.js';
import type { Step } from '../steps.js';
import type { ChunkPlaces } from './chunked-array.js';

/** A gap this small is cheaper to fetch than to skip. */
export const MAX_GAP = 4096;
const MAX_RANGES_PER_CHUNK = 1024;

/** Where the run of chunks that starts at `start` must end to have at most `maxBytes`, or just one chunk. */
export function groupEnd(lengths: Float64Array, start: number, maxBytes: number): number {
  let end = start + 1;
  for (let bytes = lengths[start]; end < lengths.length && bytes + lengths[end] <= maxBytes; end++) {
    bytes += lengths[end];
  }
  return end;
}

/** The parts of an unfiltered chunk that hold an overlap's elements. */
export function rangesOfOverlap(layout: Layout, elementSize: number): ByteRange[] {
  const spanOf = (axis: number) => {
    const { low, high } = layoutExtent({ offset: 0, shape: [layout.shape[axis]], strides: [layout.strides[axis]] });
    return { low, length: high - low };
  };
  // From the fastest axis outwards, axes join one range until they leave gaps; each outer place then gets its own.
  let outer = layout.shape.length;
  let offset = layout.offset;
  let length = elementSize;
  for (let places = layout.shape.reduce((a, b) => a * b, 1); outer > 0; places /= layout.shape[--outer]) {
    const span = spanOf(outer - 1);
    const leavesGaps = span.length > (layout.shape[outer - 1] - 1) * (length + MAX_GAP);
    if (leavesGaps && places <= MAX_RANGES_PER_CHUNK) break;
    offset += span.low;
    length += span.length;
  }
  const ranges: ByteRange[] = [];
  const starts = { offset, shape: layout.shape.slice(0, outer), strides: layout.strides.slice(0, outer) };
  forEachOffset(starts, (position) => ranges.push({ position, length }));
  return ranges;
}

/**
 * Fetches chunks into one buffer that nothing else holds, and says where in it each one starts.
 * Where `partsOf` names ranges within a chunk, only those are fetched.
 */
export function fetchChunks(
  source: ByteSource,
  { positions, lengths }: Pick<ChunkPlaces, 'positions' | 'lengths'>,
  partsOf: (chunk: number) => ByteRange[] | undefined = () => undefined,
): Step<{ stored: Uint8Array; positions: Float64Array }> {
  const starts = new Float64Array(lengths.length);
  const ranges: { position: number; length: number }[] = [];
  const targets: number[] = [];
  let size = 0;
  lengths.forEach((length, chunk) => {
    if (length === 0) return;
    for (const part of partsOf(chunk) ?? [{ position: 0, length }]) {
      const position = positions[chunk] + part.position;
      const target = size + part.position;
      const last = ranges.at(-1);
      if (last && last.position + last.length === position && targets[targets.length - 1] + last.length === target) {
        last.length += part.length;
      } else {
        ranges.push({ position, length: part.length });
        targets.push(target);
      }
    }
    starts[chunk] = size;
    size += length;
  });

  const join = (parts: readonly Uint8Array[]) => {
    if (parts.length === 1 && parts[0].length === size) return { stored: parts[0], positions: starts };
    const stored = allocateBytes(size);
    for (const [i, part] of parts.entries()) stored.set(part, targets[i]);
    return { stored, positions: starts };
  };
  return {
    runSync: () => join(ranges.map((range) => readRange(source, range))),
    run: async (signal) => join(ranges.length > 0 ? await source.fetch(ranges, signal) : []),
  };
}

function readRange(source: ByteSource, { position, length }: ByteRange): Uint8Array {
  const into = allocateBytes(length);
  const layout = { offset: position, shape: [length], strides: [1] };
  source.gatherSync({ layout, encoding: { dtype: 'uint8', bigEndian: false }, into });
  return into;
}
