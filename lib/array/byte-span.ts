import type { Placed } from './gather.js';

/** The bytes from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A span of a file or a buffer, as bytes. */
export function bytesAt(data: Placed['data'], { start, end }: Span): Placed {
  const layout = { offset: start, shape: [end - start], strides: [1] };
  return { data, encoding: { dtype: 'uint8', bigEndian: false }, layout };
}
