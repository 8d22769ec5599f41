// Which bytes are read together: the one place that weighs reading a gap against making another request.

import { numbersFrom, sorted as sortKeys } from '../array/indexing/number-lists.js';
import { type Layout, layoutExtent, type Stride, subLayout } from '../array/layout.js';
import type { Steps } from '../steps.js';
import type { ByteRange } from './byte-source.js';

/** When neighbouring bytes are read as one range. */
export interface RangeLimits {
  /** Reading this many bytes that are not wanted is quicker than another request. */
  readonly maxGap: number;
  /** A range grows no longer than this by joining others. */
  readonly maxLength: number;
}

/** For a disk, or for memory. */
export const LOCAL_RANGES: RangeLimits = { maxGap: 2 ** 12, maxLength: Number.POSITIVE_INFINITY };
/** For a server. Short ranges are fetched side by side, and a retry repeats little. */
export const REMOTE_RANGES: RangeLimits = { maxGap: 2 ** 15, maxLength: 2 ** 22 };

/** More ranges than this for one layout cost more to list than their gaps do to read. */
const MAX_RANGES_OF_LAYOUT = 1024;

/** A range that holds several others. */
export interface MergedRange extends ByteRange {
  /** Their indexes in the list that was given, in the order of the file. */
  readonly members: readonly number[];
}

/** Elements in a file, and their places in a result. */
export interface PlacedElements {
  readonly from: Layout;
  readonly to: Layout;
}

/** The limits that suit a source or a storage. */
export function rangeLimitsOf({ isRemote }: { readonly isRemote: boolean }): RangeLimits {
  return isRemote ? REMOTE_RANGES : LOCAL_RANGES;
}

/** Joins ranges that overlap or lie close together. The result is in the order of the file. */
export function mergeRanges(ranges: readonly ByteRange[], { maxGap, maxLength }: RangeLimits): MergedRange[] {
  const merged: { position: number; length: number; members: number[] }[] = [];
  for (const n of ranges.map((_, index) => index).sort((a, b) => ranges[a].position - ranges[b].position)) {
    const { position, length } = ranges[n];
    const last = merged.at(-1);
    const joined = last ? Math.max(last.length, position + length - last.position) : 0;
    if (last && position <= last.position + last.length + maxGap && joined <= Math.max(maxLength, last.length)) {
      last.length = joined;
      last.members.push(n);
    } else merged.push({ position, length, members: [n] });
  }
  return merged;
}

/** Cuts the elements into parts that are each worth reading as one range: not too long, and with no wide gaps. */
export function* spansOf(
  elements: PlacedElements,
  width: number,
  limits: RangeLimits,
): Steps<Generator<PlacedElements>> {
  let sorted = elements;
  for (const axis of elements.from.shape.keys()) sorted = yield* sortAxis(sorted, axis);
  const { shape } = sorted.from;
  const axes = shape.map((_, axis) => axis).filter((axis) => shape[axis] > 1);
  axes.sort((a, b) => reach(sorted.from, b) - reach(sorted.from, a));
  return cut(sorted, axes, width, limits);
}

/** The range from the first element of a layout to the end of its last, where each has `width` bytes. */
export function rangeOver(layout: Layout, width: number): ByteRange {
  const { low, high } = layoutExtent(layout);
  return { position: low, length: high - low + width };
}

/** At most 1,024 ranges that hold all the elements of a layout. Where that takes it, they span wider gaps. */
export function* rangesOfLayout(layout: Layout, width: number, { maxGap }: RangeLimits): Steps<ByteRange[]> {
  const limits = { maxGap, maxLength: Number.POSITIVE_INFINITY };
  const ranges: ByteRange[] = [];
  for (const { from } of yield* spansOf({ from: layout, to: layout }, width, limits)) {
    if (ranges.push(rangeOver(from, width)) > MAX_RANGES_OF_LAYOUT)
      return yield* rangesOfLayout(layout, width, { ...limits, maxGap: 16 * (maxGap + 1) });
  }
  return ranges;
}

function offsetAt(stride: Stride, index: number): number {
  return typeof stride === 'number' ? index * stride : stride[index];
}

function reach({ shape, strides }: Layout, axis: number): number {
  return Math.abs(offsetAt(strides[axis], shape[axis] - 1) - offsetAt(strides[axis], 0));
}

/** Puts a listed axis in the order of the file. */
function* sortAxis(elements: PlacedElements, axis: number): Steps<PlacedElements> {
  const { from, to } = elements;
  const table = from.strides[axis];
  if (typeof table === 'number') return elements;
  const { keys, positions } = yield* sortKeys(table);
  const targets = yield* numbersFrom(keys.length, (n) => offsetAt(to.strides[axis], positions[n]));
  return {
    from: { ...from, strides: from.strides.with(axis, keys) },
    to: { ...to, strides: to.strides.with(axis, targets) },
  };
}

function* cut(
  elements: PlacedElements,
  [axis, ...inner]: readonly number[],
  width: number,
  limits: RangeLimits,
): Generator<PlacedElements> {
  if (axis === undefined) {
    yield elements;
    return;
  }
  const first = part(elements, axis, 0, 1);
  const [, secondSpan] = cut(first, inner, width, limits);
  const { length } = rangeOver(first.from, width);
  for (let start = 0; start < elements.from.shape[axis]; ) {
    const count = secondSpan ? 1 : runLength(elements.from, axis, start, length, limits);
    if (secondSpan) yield* cut(part(elements, axis, start, 1), inner, width, limits);
    else yield part(elements, axis, start, count);
    start += count;
  }
}

/** How many indexes from `start` on fit one range, where each takes `bytes`. */
function runLength(
  { shape, strides }: Layout,
  axis: number,
  start: number,
  bytes: number,
  { maxGap, maxLength }: RangeLimits,
): number {
  const stride = strides[axis];
  const left = shape[axis] - start;
  if (typeof stride === 'number') {
    const step = Math.abs(stride);
    return step - bytes > maxGap ? 1 : Math.min(left, 1 + Math.floor(Math.max(0, maxLength - bytes) / (step || 1)));
  }
  const fits = (end: number) =>
    stride[end] - stride[end - 1] - bytes <= maxGap && stride[end] - stride[start] + bytes <= maxLength;
  let count = 1;
  while (count < left && fits(start + count)) count++;
  return count;
}

function part({ from, to }: PlacedElements, axis: number, start: number, count: number): PlacedElements {
  const origin = from.shape.map(() => 0).with(axis, start);
  const shape = from.shape.with(axis, count);
  return { from: subLayout(from, origin, shape), to: subLayout(to, origin, shape) };
}
