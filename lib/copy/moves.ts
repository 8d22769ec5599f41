import { addon, type GatherJob } from '../addon.js';
import { bytesAt, type Span } from '../array/byte-span.js';
import { elementSize } from '../array/dtype.js';
import { moveJob, type Placed, runJob } from '../array/gather.js';
import { rowMajorBoxes } from '../array/indexing/boxes.js';
import { wholeSelection } from '../array/indexing/selection.js';
import { sizeOf } from '../array/indexing/shape.js';
import { layoutExtent, subLayout } from '../array/layout.js';
import { inContext } from '../errors.js';
import { pause, type Steps, step } from '../steps.js';
import type { VariablePair } from './definitions.js';

/** Elements on their way from one place to another. */
export interface Move {
  readonly from: Placed;
  readonly to: Placed;
}

/** Up to this many bytes move in less time than it takes to hand them to another thread and back. */
const BRIEF_BYTES = 2 ** 16;
/** Each run of bytes may cost a system call. */
const BRIEF_RUNS = 256;
const RESERVED_BYTES = 2 ** 20;
/** From one flat file to another, values need no buffer, and move so fast that the wait between blocks counts. */
export const DIRECT_BLOCK_BYTES = 64 * 2 ** 20;

/** Runs a job: at once if it is small, as those of a file with thousands of variables are, and else on the pool. */
export function* jobStep(job: GatherJob): Steps {
  const { shape, to } = job;
  const isBrief = sizeOf(shape) * elementSize(to.type) <= BRIEF_BYTES && (shape[0] ?? 1) <= BRIEF_RUNS;
  const runSync = () => addon().gatherSync(job);
  if (!isBrief) return yield* step(runSync, (signal) => runJob(job, signal));
  runSync();
  yield* pause();
}

/** The bytes from the first placed element to the last. */
export function spanOf({ layout, encoding }: Placed): Span {
  const { low, high } = layoutExtent(layout);
  return { start: low, end: high + elementSize(encoding.dtype) };
}

/**
 * Moves elements from one file to another. Only a read can find its file cut short, so that error names the input.
 * @param input - its location
 */
export function* moving({ from, to }: Move, input: string | undefined): Steps {
  try {
    reserve(to);
    yield* jobStep(moveJob(from, to));
  } catch (error) {
    const known = inContext(error, {});
    throw known.code === 'TRUNCATED' ? inContext(known, { location: input }) : known;
  }
}

/** Moves a run of bytes of any length, and tells after each block the share that is done. */
export function* movingBytes(move: Move, input: string | undefined, report: (share: number) => void): Steps {
  const [length] = move.from.layout.shape;
  for (const { origin, shape } of rowMajorBoxes([length], DIRECT_BLOCK_BYTES)) {
    const [from, to] = [move.from, move.to].map((all) => ({ ...all, layout: subLayout(all.layout, origin, shape) }));
    yield* moving({ from, to }, input);
    report((origin[0] + shape[0]) / length);
  }
}

/** Sets disk space aside for a large write, which then takes a third less time. */
export function reserve(target: Placed): void {
  const { start, end } = spanOf(target);
  if (end - start >= RESERVED_BYTES && !ArrayBuffer.isView(target.data)) target.data.reserve(start, end - start);
}

/**
 * The one move of bytes that copies all these variables, if they lie in both files in the same way with only padding
 * between them. That is so for the fixed variables of a classic file that is copied whole, and for its records.
 * @param alignment - the output pads each variable, and its part of each record, to a multiple of this
 */
export function* asOneMove(pairs: readonly VariablePair[], alignment = 1): Steps<Move | undefined> {
  let first: Move | undefined;
  let [start, end, paddedBytes] = [Infinity, 0, 0];
  for (const pair of pairs) {
    const selection = wholeSelection(pair.from.shape);
    const from = pair.to.store.claim && pair.from.store.locate?.(selection);
    const to = from && pair.to.store.claim?.(selection);
    if (!from || !to) return undefined;
    first ??= { from, to };
    if (!isShiftedLike(first, from, to)) return undefined;
    const span = spanOf(from);
    const slabs = pair.to.isUnlimited ? from.layout.shape[0] : 1;
    const slabBytes = (sizeOf(from.layout.shape) / slabs) * elementSize(from.encoding.dtype);
    start = Math.min(start, span.start);
    end = Math.max(end, span.end);
    paddedBytes += slabs * alignment * Math.ceil(slabBytes / alignment);
    yield* pause();
  }
  if (!first || end - start > paddedBytes) return undefined;
  const shift = first.to.layout.offset - first.from.layout.offset;
  return {
    from: bytesAt(first.from.data, { start, end }),
    to: bytesAt(first.to.data, { start: start + shift, end: end + shift }),
  };
}

function isShiftedLike(model: Move, from: Placed, to: Placed): boolean {
  return (
    from.data === model.from.data &&
    to.data === model.to.data &&
    from.encoding.dtype === to.encoding.dtype &&
    from.encoding.bigEndian === to.encoding.bigEndian &&
    to.layout.offset - from.layout.offset === model.to.layout.offset - model.from.layout.offset &&
    from.layout.strides.every((stride, axis) => stride === to.layout.strides[axis])
  );
}
