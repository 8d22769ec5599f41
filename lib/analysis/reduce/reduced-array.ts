import { type AccumulateJob, addon, awaitTask } from '../../addon.js';
import { type Block, type BlockOptions, REUSE_PRIVATELY } from '../../array/blocks.js';
import type { TypedStorage, Value } from '../../array/dtype.js';
import { MultiArray, MultiArrayImpl } from '../../array/index.js';
import type { Box } from '../../array/indexing/boxes.js';
import { boundsOf, type Selection, selectionBounds } from '../../array/indexing/selection.js';
import { type Index, sizeOf } from '../../array/indexing/shape.js';
import { rowMajorStrides } from '../../array/layout.js';
import { placeAmong, rises } from '../../array/number-lists.js';
import { allocate, allocateZeroed } from '../../array/storage.js';
import type { ReadRequest } from '../../array/transfer.js';
import { type ErrorContext, NetcdfError } from '../../errors.js';
import type { Statistic } from '../../labelled/labelled-array.js';
import { pause, run, runSync, type Steps } from '../../steps.js';

/** What the addon keeps for each statistic. */
export const TOTALS = { count: 'sum', sum: 'sum', mean: 'sum', min: 'min', max: 'max', std: 'moments' } as const;

/** What becomes of a dimension: it stays, it goes, or each index falls into a group, counted from 0. */
export type Role = 'kept' | 'reduced' | Float64Array;

/** A result of up to this many cells is worked out in one pass and kept; a larger one, part by part as it is read. */
const KEPT_CELLS = 2 ** 22;
const CELLS_PER_TURN = 2 ** 20;
const BLOCK_BYTES = 8 * 2 ** 20;

/** A box of the result that has been worked out. */
interface Result {
  readonly box: Box;
  readonly values: MultiArrayImpl;
}

/** The result of a reduction, worked out when it is first read. */
export class ReducedArray extends MultiArray {
  readonly dtype: 'int32' | 'float32' | 'float64';
  readonly shape: readonly number[];
  #last?: Result;

  constructor(
    private readonly source: MultiArray,
    private readonly statistic: Statistic,
    private readonly roles: readonly Role[],
  ) {
    super();
    this.shape = Object.freeze(
      roles.flatMap((role, dim) =>
        role === 'reduced' ? [] : role === 'kept' ? source.shape[dim] : groupCountOf(role),
      ),
    );
    const mostCounted = sizeOf(source.shape.filter((_, dim) => roles[dim] !== 'kept'));
    const picksValue = statistic === 'min' || statistic === 'max';
    if (statistic === 'count') this.dtype = mostCounted < 2 ** 31 ? 'int32' : 'float64';
    else this.dtype = picksValue && source.dtype === 'float32' ? 'float32' : 'float64';
  }

  get(index: Index): Value {
    return this.readSync({ origin: [...index], shape: this.shape.map(() => 1) }).storage[0];
  }

  set(): void {
    throw new NetcdfError('READ_ONLY', 'the result of a reduction cannot be written');
  }

  override get errorContext(): ErrorContext {
    return this.source.errorContext;
  }

  override gatherSync(request: ReadRequest): void {
    const pass = this.#passFor(request.selection);
    if (pass) {
      for (const block of pass.input.blocksSync(pass.blockOptions)) addon().accumulateSync(pass.jobFor(block));
    }
    if (pass) runSync(this.#keep(pass));
    this.#last?.values.gatherSync(within(this.#last.box, request));
  }

  override async gather(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    const pass = this.#passFor(request.selection);
    if (pass) {
      for await (const block of pass.input.blocks({ ...pass.blockOptions, signal })) {
        await awaitTask(addon().accumulate(pass.jobFor(block)), signal);
      }
    }
    const result = pass ? await run(this.#keep(pass), signal) : this.#last;
    await result?.values.gather(within(result.box, request), signal);
  }

  /** The pass that a selection needs, unless the last one covered it. */
  #passFor(selection: Selection): Pass | undefined {
    const { low, high } = selectionBounds(selection);
    const last = this.#last?.box;
    if (last?.origin.every((start, dim) => low[dim] >= start && high[dim] < start + last.shape[dim])) return undefined;
    const whole = { origin: this.shape.map(() => 0), shape: [...this.shape] };
    if (this.size <= KEPT_CELLS) return new Pass(this.source, this.statistic, this.roles, whole);
    // Groups that are mixed along the source can only be worked out all together.
    const areMixed = this.roles.filter((role) => role !== 'reduced').map((role) => role !== 'kept' && !rises(role));
    const origin = low.map((start, dim) => (areMixed[dim] ? 0 : start));
    const shape = high.map((end, dim) => (areMixed[dim] ? this.shape[dim] : end - low[dim] + 1));
    return new Pass(this.source, this.statistic, this.roles, { origin, shape });
  }

  *#keep(pass: Pass): Steps<Result> {
    this.#last = { box: pass.box, values: new MultiArrayImpl(pass.box.shape, yield* pass.finish(this.dtype)) };
    return this.#last;
  }
}

function groupCountOf(groups: Float64Array): number {
  return groups.length === 0 ? 0 : boundsOf(groups)[1] + 1;
}

/** A read of the result as one of a box of it. */
function within(box: Box, request: ReadRequest): ReadRequest {
  const { origin, axes } = request.selection;
  return { ...request, selection: { origin: origin.map((start, dim) => start - box.origin[dim]), axes } };
}

/** One pass over the part of the source that falls into a box of the result. */
class Pass {
  readonly input: MultiArray;
  readonly blockOptions: BlockOptions & { dtype: AccumulateJob['type'] };
  readonly #totals: Float64Array;
  /** For each dimension of the input, its stride among the cells, and its groups counted from the box's first. */
  readonly #axes: { stride: number; groups?: Float64Array }[] = [];

  constructor(
    source: MultiArray,
    private readonly statistic: Statistic,
    roles: readonly Role[],
    readonly box: Box,
  ) {
    const strides = rowMajorStrides(box.shape, 1);
    const [origin, shape] = [source.shape.map(() => 0), [...source.shape]];
    let next = 0;
    roles.forEach((role, dim) => {
      if (role === 'reduced') {
        this.#axes.push({ stride: 0 });
        return;
      }
      const [first, length, stride] = [box.origin[next], box.shape[next], strides[next++]];
      const isWhole = role !== 'kept' && length === groupCountOf(role);
      if (!isWhole) {
        origin[dim] = role === 'kept' ? first : placeAmong(role, first);
        shape[dim] = role === 'kept' ? length : placeAmong(role, first + length) - origin[dim];
      }
      const own = role === 'kept' ? undefined : role.subarray(origin[dim], origin[dim] + shape[dim]);
      const groups = first === 0 ? own : own?.map((group) => group - first);
      this.#axes.push({ stride, groups });
    });
    this.input = source.view({ origin, shape });
    this.blockOptions = {
      dtype: source.dtype === 'float32' ? 'float32' : 'float64',
      maxBytes: BLOCK_BYTES,
      ...REUSE_PRIVATELY,
    };
    this.#totals = allocateZeroed('float64', sizeOf(box.shape) * (statistic === 'std' ? 3 : 2)) as Float64Array;
  }

  jobFor({ origin, array }: Block): AccumulateJob {
    let offset = 0;
    const axes = this.#axes.map(({ stride, groups }, dim) => {
      const length = array.shape[dim];
      if (!groups) offset += origin[dim] * stride;
      return { length, stride, groups: groups?.subarray(origin[dim], origin[dim] + length) };
    });
    const values = array.storage as TypedStorage;
    return {
      statistic: TOTALS[this.statistic],
      type: this.blockOptions.dtype,
      values,
      axes,
      offset,
      totals: this.#totals,
    };
  }

  /** The statistic of each cell. */
  *finish(dtype: ReducedArray['dtype']): Steps<TypedStorage> {
    const cells = sizeOf(this.box.shape);
    const result = allocate(dtype, cells) as Float64Array;
    for (let start = 0; start < cells; start += CELLS_PER_TURN) {
      const end = Math.min(cells, start + CELLS_PER_TURN);
      const first = addon().finishTotals(this.statistic, this.#totals, start, end);
      result.set(this.#totals.subarray(first, first + end - start), start);
      yield* pause();
    }
    return result;
  }
}
