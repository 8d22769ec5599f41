import type { GatherJob } from '../../../addon.js';
import { elementSize, type TypedDType, type TypedStorage } from '../../../array/dtype.js';
import { gatherPlacedSync, type Placed, scatterJob } from '../../../array/gather.js';
import type { Selection } from '../../../array/indexing/selection.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import { type Layout, layoutOf } from '../../../array/layout.js';
import { allocate } from '../../../array/storage.js';
import { fillValueOf } from '../../../model/fill-value.js';
import type { Variable } from '../../../model/variable.js';
import { pause, type Steps } from '../../../steps.js';
import type { Slab } from '../data-layout.js';
import { padded } from '../dialect.js';
import { LazyFill } from './lazy-fill.js';
import type { Run } from './run-set.js';
import type { Segment } from './segment.js';

/** The most that is filled or copied between two pauses. Each record may cost a system call. */
const PIECE_BYTES = 2 * 2 ** 20;
const PIECE_RECORDS = 1024;

/** One variable's place in a segment, and what has been written there. */
export class Placement {
  readonly fill: LazyFill;
  readonly #dtype: TypedDType;
  readonly #strides: readonly number[];
  readonly #pieceLength: number;
  /** How many records, or for a fixed variable whether its one slab, have their padding. */
  #paddedCount = 0;

  /** @param fills - whether elements that are never written get the fill value */
  constructor(
    readonly variable: Variable,
    readonly segment: Segment,
    readonly slab: Slab,
    private readonly fills: boolean,
  ) {
    this.#dtype = variable.dtype as TypedDType;
    this.#strides = segment.layout.place(slab, this.#dtype, variable.shape).strides;
    const isSpread = slab.isRecord && segment.layout.recordSize > slab.bytes;
    this.#pieceLength =
      Math.min(PIECE_BYTES, isSpread ? PIECE_RECORDS * slab.bytes : PIECE_BYTES) / elementSize(this.#dtype);
    this.fill = new LazyFill(variable.shape, fills ? (run) => this.writeFill(run) : undefined, this.#pieceLength);
  }

  /** Where a selection lies in the segment. */
  locate(selection: Selection): Placed {
    return this.#placed(layoutOf(selection, this.slab.begin, this.#strides));
  }

  /** Takes the first `count` records, or all of a fixed variable, as being in the file already. */
  adopt(count: number): void {
    const slabs = this.slab.isRecord ? count : 1;
    const size = Math.min(this.variable.size, (slabs * this.slab.bytes) / elementSize(this.#dtype));
    if (size > 0) this.fill.defined.add([[0, size]]);
    this.#paddedCount = slabs;
  }

  /** Fills whatever has not been written, and the padding after it, as the format asks. */
  *completing(): Steps {
    const { slab, segment, variable } = this;
    if (this.fill.defined.size < variable.size) yield* this.#fillingGaps();
    const count = slab.isRecord ? variable.shape[0] : 1;
    const { recordSize } = segment.layout;
    const width = elementSize(this.#dtype);
    const padding = slab.isRecord && recordSize === slab.bytes ? 0 : padded(slab.bytes) - slab.bytes;
    for (let first = this.#paddedCount; this.fills && padding > 0 && first < count; first += PIECE_RECORDS) {
      const offset = slab.begin + first * recordSize + slab.bytes;
      const shape = [Math.min(PIECE_RECORDS, count - first), padding / width];
      this.#writeFill({ offset, shape, strides: [recordSize, width] });
      yield* pause();
    }
    this.#paddedCount = count;
  }

  /** Writes the fill value over a run of elements. */
  writeFill(run: Run): void {
    for (const layout of this.segment.layoutsOf(this.slab, this.#dtype, run)) this.#writeFill(layout);
  }

  /** Copies all that another place holds of the same variable, a piece for each `next()`. */
  *copyFrom(old: Placement): Generator<void> {
    const { runs, size } = old.fill.defined;
    const buffer = allocate(this.#dtype, Math.min(size, this.#pieceLength, old.#pieceLength));
    for (const [start, end] of runs) {
      for (let at = start; at < end; at += buffer.length) {
        this.#copyRun(old, [at, Math.min(end, at + buffer.length)], buffer);
        yield;
      }
    }
    this.fill.defined.add(runs);
  }

  /** Other writers know the free places of new records by their fill, so beside them it is written even if it is off. */
  *#fillingGaps(): Steps {
    const { fill, variable } = this;
    if (!this.fills && this.slab.isRecord && this.segment.locks?.hasOtherWriters()) {
      const eager = new LazyFill(variable.shape, (run) => this.writeFill(run), this.#pieceLength);
      for (const gap of fill.defined.gaps([0, variable.size])) yield* eager.filling(gap);
    }
    yield* fill.filling([0, variable.size]);
  }

  #copyRun(old: Placement, run: Run, buffer: TypedStorage): void {
    const targets = this.segment.layoutsOf(this.slab, this.#dtype, run);
    old.segment.layoutsOf(old.slab, this.#dtype, run).forEach((layout, piece) => {
      const part = buffer.subarray(0, sizeOf(layout.shape));
      gatherPlacedSync(old.#placed(layout), { into: part });
      this.segment.writeSync(scatterJob(this.#placed(targets[piece]), part));
    });
  }

  #writeFill(layout: Layout): void {
    const job: GatherJob = scatterJob(this.#placed(layout), fillValueOf(this.variable) as TypedStorage);
    this.segment.writeSync({ ...job, from: { ...job.from, strides: layout.shape.map(() => 0) } });
  }

  #placed(layout: Layout): Placed {
    return { data: this.segment.handle.native, encoding: { dtype: this.#dtype, bigEndian: true }, layout };
  }
}
