import type { Selection } from '../../../array/indexing/selection.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import { forEachOffset, type Layout, layoutExtent, layoutOf, rowMajorStrides } from '../../../array/layout.js';
import { pause, type Steps } from '../../../steps.js';
import { type Run, RunSet } from './run-set.js';

/** Past this many runs, or past a few that are this short, remembering them costs more than the fill that it saves. */
const MAX_RUNS = 2 ** 18;
const FEW_RUNS = 4096;
const SHORT_RUN = 32;

/**
 * Puts off writing fill until it is known that no data replaces it. It remembers which elements of a row-major array
 * hold something, counting them from the array's start; the first dimension may grow.
 */
export class LazyFill {
  /** The elements that hold data or fill. */
  readonly defined = new RunSet();
  readonly #strides: readonly number[];
  readonly #writeFill: ((run: Run) => void) | undefined;
  readonly #pieceLength: number;

  /**
   * @param writeFill - absent where what is never written may hold anything
   * @param pieceLength - how many elements are filled between two pauses
   */
  constructor(shape: readonly number[], writeFill: ((run: Run) => void) | undefined, pieceLength: number) {
    this.#strides = rowMajorStrides(shape, 1);
    this.#writeFill = writeFill;
    this.#pieceLength = pieceLength;
  }

  /** Takes a selection as written. Call it first: it may fill around and under the selection. */
  *beforeWrite(selection: Selection): Steps {
    const { runs: kept, size } = this.defined;
    if (!isWorthKeeping(kept.length, size / kept.length)) yield* this.filling([kept[0][0], kept[kept.length - 1][1]]);
    const layout = layoutOf(selection, 0, this.#strides);
    const span = spanOf(layout);
    if (size > 0 && this.defined.gaps(span).length === 0) return;
    const runs = isDense(layout, span) ? [span] : runsOf(layout, span[0]);
    if (runs && isWorthKeeping(runs.length, runs[0][1] - runs[0][0])) this.defined.add(runs);
    else yield* this.filling(span);
  }

  /** Makes sure that a selection holds something. */
  beforeRead(selection: Selection): Steps {
    return this.filling(spanOf(layoutOf(selection, 0, this.#strides)));
  }

  /** Fills what holds nothing yet in a run. Other writes may come during its pauses. */
  *filling(run: Run): Steps {
    const gaps = this.defined.gaps(run);
    for (const [start, end] of this.#writeFill ? gaps : []) {
      for (let at = start; at < end; at += this.#pieceLength) {
        for (const gap of this.defined.gaps([at, Math.min(end, at + this.#pieceLength)])) this.#writeFill?.(gap);
        yield* pause();
      }
    }
    this.defined.add(gaps);
  }
}

function isWorthKeeping(count: number, length: number): boolean {
  return count <= FEW_RUNS || (count <= MAX_RUNS && length >= SHORT_RUN);
}

function spanOf(layout: Layout): Run {
  const { low, high } = layoutExtent(layout);
  return [low, high + 1];
}

/** A strided layout never visits an element twice, so one with as many as its span has covers it. */
function isDense({ shape, strides }: Layout, span: Run): boolean {
  return sizeOf(shape) === span[1] - span[0] && strides.every((stride) => typeof stride === 'number');
}

/** The runs that a strided layout covers, in rising order, whatever the order and direction of its axes. */
function runsOf({ shape, strides }: Layout, start: number): Run[] | undefined {
  const axes: { length: number; stride: number }[] = [];
  for (const [axis, stride] of strides.entries()) {
    if (typeof stride !== 'number') return undefined;
    if (shape[axis] > 1) axes.push({ length: shape[axis], stride: Math.abs(stride) });
  }
  axes.sort((a, b) => b.stride - a.stride);
  let length = 1;
  while (axes.at(-1)?.stride === length) length *= (axes.pop() as { length: number }).length;
  const outer = { offset: start, shape: axes.map((axis) => axis.length), strides: axes.map((axis) => axis.stride) };
  if (sizeOf(outer.shape) > MAX_RUNS) return undefined;
  const runs: Run[] = [];
  forEachOffset(outer, (offset) => runs.push([offset, offset + length]));
  return runs;
}
