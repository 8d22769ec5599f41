import type { GatherJob } from '../../../addon.js';
import { elementSize, type TypedDType, type TypedStorage } from '../../../array/dtype.js';
import { gatherPlacedSync, type Placed, scatterJob } from '../../../array/gather.js';
import { type Layout, layoutOf } from '../../../array/layout.js';
import type { Selection } from '../../../array/selection.js';
import { sizeOf } from '../../../array/shape.js';
import { allocate } from '../../../array/storage.js';
import { fillValueOf } from '../../../model/fill-value.js';
import { LazyFill } from '../../../model/lazy-fill.js';
import type { Run } from '../../../model/run-set.js';
import type { Variable } from '../../../model/variable.js';
import type { Slab } from '../data-layout.js';
import { padded } from '../dialect.js';
import type { Segment } from './segment.js';

const COPY_BYTES = 4 * 2 ** 20;

/** One variable's place in a segment, and what has been written there. */
export class Placement {
  readonly fill: LazyFill;
  readonly #dtype: TypedDType;
  readonly #strides: readonly number[];
  /** How many records, or for a fixed variable whether its one slab, have their padding. */
  #paddedCount = 0;

  /** @param fills - whether elements that are never written get the fill value */
  constructor(
    private readonly variable: Variable,
    readonly segment: Segment,
    readonly slab: Slab,
    private readonly fills: boolean,
  ) {
    this.#dtype = variable.dtype as TypedDType;
    this.#strides = segment.layout.place(slab, this.#dtype, variable.shape).strides;
    this.fill = new LazyFill(variable.shape, (run) => this.#writeFill(segment.layoutsOf(slab, this.#dtype, run)));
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
  complete(): void {
    const { slab, segment, variable } = this;
    this.fill.fill([0, variable.size]);
    const count = slab.isRecord ? variable.shape[0] : 1;
    const { recordSize } = segment.layout;
    const width = elementSize(this.#dtype);
    const padding = slab.isRecord && recordSize === slab.bytes ? 0 : padded(slab.bytes) - slab.bytes;
    if (padding > 0 && count > this.#paddedCount) {
      const offset = slab.begin + this.#paddedCount * recordSize + slab.bytes;
      this.#writeFill([{ offset, shape: [count - this.#paddedCount, padding / width], strides: [recordSize, width] }]);
    }
    this.#paddedCount = count;
  }

  /** Copies all that another place holds of the same variable. */
  copyFrom(old: Placement): void {
    const { runs, size } = old.fill.defined;
    const buffer = allocate(this.#dtype, Math.min(size, COPY_BYTES / elementSize(this.#dtype)));
    for (const [start, end] of runs) {
      for (let at = start; at < end; at += buffer.length)
        this.#copyRun(old, [at, Math.min(end, at + buffer.length)], buffer);
    }
    this.fill.defined.add(runs);
  }

  #copyRun(old: Placement, run: Run, buffer: TypedStorage): void {
    const targets = this.segment.layoutsOf(this.slab, this.#dtype, run);
    old.segment.layoutsOf(old.slab, this.#dtype, run).forEach((layout, piece) => {
      const part = buffer.subarray(0, sizeOf(layout.shape));
      gatherPlacedSync(old.#placed(layout), { into: part });
      this.segment.writeSync(scatterJob(this.#placed(targets[piece]), part));
    });
  }

  #writeFill(layouts: readonly Layout[]): void {
    if (!this.fills) return;
    for (const layout of layouts) {
      const job: GatherJob = scatterJob(this.#placed(layout), fillValueOf(this.variable) as TypedStorage);
      this.segment.writeSync({ ...job, from: { ...job.from, strides: layout.shape.map(() => 0) } });
    }
  }

  #placed(layout: Layout): Placed {
    return { data: this.segment.handle.native, encoding: { dtype: this.#dtype, bigEndian: true }, layout };
  }
}
