import { type Layout, layoutExtent, type Stride, subLayout } from '../../array/layout.js';
import { MAX_GAP_BYTES, MAX_REQUEST_BYTES } from './ranges.js';

/** Elements in a file, and their places in a result. */
export interface Transfer {
  readonly from: Layout;
  readonly to: Layout;
}

/** Cuts a transfer into parts that are each worth fetching as one range: not too long, and with no wide gaps. */
export function* spansOf(transfer: Transfer, width: number): Generator<Transfer> {
  const sorted = transfer.from.strides.reduce(sortAxis, transfer);
  const { shape } = sorted.from;
  const axes = shape.map((_, axis) => axis).filter((axis) => shape[axis] > 1);
  yield* cut(
    sorted,
    axes.sort((a, b) => reach(sorted.from, b) - reach(sorted.from, a)),
    width,
  );
}

function offsetAt(stride: Stride, index: number): number {
  return typeof stride === 'number' ? index * stride : stride[index];
}

function reach({ shape, strides }: Layout, axis: number): number {
  return Math.abs(offsetAt(strides[axis], shape[axis] - 1) - offsetAt(strides[axis], 0));
}

/** Puts a listed axis in the order of the file. */
function sortAxis(transfer: Transfer, stride: Stride, axis: number): Transfer {
  if (typeof stride === 'number') return transfer;
  const order = Float64Array.from(stride.keys()).sort((a, b) => stride[a] - stride[b]);
  const reorder = (layout: Layout): Layout => ({
    ...layout,
    strides: layout.strides.with(
      axis,
      order.map((index) => offsetAt(layout.strides[axis], index)),
    ),
  });
  return { from: reorder(transfer.from), to: reorder(transfer.to) };
}

function* cut(transfer: Transfer, [axis, ...inner]: readonly number[], width: number): Generator<Transfer> {
  if (axis === undefined) {
    yield transfer;
    return;
  }
  const first = part(transfer, axis, 0, 1);
  const [, secondSpan] = cut(first, inner, width);
  const { low, high } = layoutExtent(first.from);
  for (let start = 0; start < transfer.from.shape[axis]; ) {
    const count = secondSpan ? 1 : runLength(transfer.from, axis, start, high - low + width);
    if (secondSpan) yield* cut(part(transfer, axis, start, 1), inner, width);
    else yield part(transfer, axis, start, count);
    start += count;
  }
}

/** How many indexes from `start` on fit one range, where each takes `bytes`. */
function runLength({ shape, strides }: Layout, axis: number, start: number, bytes: number): number {
  const stride = strides[axis];
  const left = shape[axis] - start;
  if (typeof stride === 'number') {
    const step = Math.abs(stride);
    return step - bytes > MAX_GAP_BYTES
      ? 1
      : Math.min(left, 1 + Math.floor(Math.max(0, MAX_REQUEST_BYTES - bytes) / (step || 1)));
  }
  const fits = (end: number) =>
    stride[end] - stride[end - 1] - bytes <= MAX_GAP_BYTES && stride[end] - stride[start] + bytes <= MAX_REQUEST_BYTES;
  let count = 1;
  while (count < left && fits(start + count)) count++;
  return count;
}

function part({ from, to }: Transfer, axis: number, start: number, count: number): Transfer {
  const origin = from.shape.map(() => 0).with(axis, start);
  const shape = from.shape.with(axis, count);
  return { from: subLayout(from, origin, shape), to: subLayout(to, origin, shape) };
}
