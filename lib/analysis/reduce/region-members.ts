import { addon, type NativeBlock } from '../../addon.js';
import type { TypedStorage } from '../../array/dtype.js';
import { gatherJob, HOST_IS_BIG_ENDIAN, runJob } from '../../array/gather.js';
import type { Box } from '../../array/indexing/boxes.js';
import { inSlices, placeAmong } from '../../array/indexing/number-lists.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { rowMajorStrides } from '../../array/layout.js';
import { allocate, typedDType } from '../../array/storage.js';
import { pause, type Steps, step } from '../../steps.js';
import { RUN_FIELDS } from '../regions/coverage.js';
import type { Strided } from './factor.js';
import type { Input, RegionsOnSource } from './input.js';

/** About how many members a list has, and the most values in a piece. */
const LIST_LENGTH = 2 ** 17;
const PIECE_VALUES = 2 ** 21;
/** The lists of each box are kept for the next block at the same places, up to so many members in all. */
const KEPT_MEMBERS = 3 * 2 ** 20;
/** So many runs are looked at between two turns of the event loop. */
const RUNS_AT_ONCE = 2 ** 14;
const STRETCH_FIELDS = RUN_FIELDS + 1;

/** Some members within a box. A member is one cell of the grid in one region. */
interface Members {
  /** Counted from the corner of the box. */
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  /** The result's cell of each, in steps from one region to the next. */
  readonly groups: Float64Array;
  /** The fraction that is covered, times the weights that depend on the place alone. */
  readonly weights: Float64Array;
  /** Where each lies in a block, for each pair of strides in bytes. */
  readonly offsets: Map<string, Float64Array>;
}

/** A box of the grid. The ends are not part of it. */
type Window = Record<'top' | 'bottom' | 'left' | 'right', number>;

/**
 * Turns blocks of a grid into blocks that have one axis in place of the grid's, with a value for each member of a
 * region. To the addon, regions are then groups along that axis, and the fractions covered are weights.
 */
export class RegionMembers {
  readonly #regions: RegionsOnSource;
  readonly #first: number;
  readonly #count: number;
  readonly #stride: number;
  /** Groups along one of the grid's own dimensions, as the months along a trajectory are. */
  readonly #grouped?: { isOfRows: boolean; groups: Float64Array; first: number; count: number };
  readonly #extent: Window = { top: Infinity, bottom: 0, left: Infinity, right: 0 };
  readonly #kept = new Map<string, Members[]>();
  #keptMembers = 0;
  /** For the values, and for each factor of the weights. */
  readonly #buffers: TypedStorage[] = [];

  private constructor({ axes }: Input, regions: RegionsOnSource, { origin, shape }: Box) {
    const own = axes.findIndex(({ dim }) => dim === undefined);
    this.#regions = regions;
    [this.#first, this.#count, this.#stride] = [origin[own], shape[own], sizeOf(shape.slice(own + 1))];
    const { dim = -1, groups } = axes[own - 1] ?? {};
    if (groups && regions.dims.includes(dim))
      this.#grouped = { isOfRows: dim !== regions.dims.at(-1), groups, first: origin[own - 1], count: shape[own - 1] };
  }

  /** The members that fall into a box of the result. */
  static *of(input: Input, regions: RegionsOnSource, box: Box): Steps<RegionMembers> {
    const members = new RegionMembers(input, regions, box);
    const { runs, firstRuns } = regions.coverage;
    const extent = members.#extent;
    const first = firstRuns[members.#first];
    yield* inSlices(firstRuns[members.#first + members.#count] - first, (start, end) => {
      for (let at = (first + start) * RUN_FIELDS; at < (first + end) * RUN_FIELDS; at += RUN_FIELDS) {
        extent.top = Math.min(extent.top, runs[at]);
        extent.bottom = Math.max(extent.bottom, runs[at] + 1);
        extent.left = Math.min(extent.left, runs[at + 1]);
        extent.right = Math.max(extent.right, runs[at + 1] + runs[at + 2]);
      }
    });
    return members;
  }

  /** Cuts a box of the source down to the rows and columns that have members. */
  narrow({ origin, shape }: Box): void {
    const { top, bottom, left, right } = this.#extent;
    const { dims } = this.#regions;
    dims.forEach((dim, n) => {
      const [start, end] = n === dims.length - 1 ? [left, right] : [top, bottom];
      [origin[dim], shape[dim]] = end > 0 ? [start, end - start] : [0, 0];
    });
  }

  /** Does work on the members within a block, which is a box of the source. */
  *forEachPiece(box: Box, block: NativeBlock, work: (block: NativeBlock) => Steps): Steps {
    const { dims } = this.#regions;
    const others = sizeOf(box.shape.filter((_, dim) => !dims.includes(dim)));
    const length = Math.ceil(PIECE_VALUES / others);
    const isOfPlace = ({ strides }: Strided) => strides.every((stride, dim) => stride === 0 || dims.includes(dim));
    const { weights = [] } = block;
    const rest = { ...block, weights: weights.filter((factor) => !isOfPlace(factor)) };
    for (const members of this.#listsIn(box, weights.filter(isOfPlace))) {
      yield* pause();
      for (let start = 0; start < members.rows.length; start += length)
        yield* work(yield* this.#pieceOf(rest, members, start, Math.min(members.rows.length, start + length)));
    }
  }

  *#pieceOf(block: NativeBlock, members: Members, start: number, end: number): Steps<NativeBlock> {
    const lengths = block.axes.map(({ length }) => length);
    const shape = this.#inPiece(lengths, end - start);
    const gathered = (slot: number, from: TypedStorage, strides: readonly number[]) => {
      const bytes = strides.map((stride) => stride * from.BYTES_PER_ELEMENT);
      const table = this.#offsetsOf(members, bytes).subarray(start, end);
      return this.#gather(slot, from, shape, this.#inPiece<number | Float64Array>(bytes, table));
    };
    const none = lengths.map(() => 0);
    const weights: Strided[] = [{ values: members.weights.subarray(start, end), strides: this.#inPiece(none, 1) }];
    for (const factor of block.weights ?? []) {
      const variesByPlace = this.#regions.dims.some((dim) => factor.strides[dim] !== 0);
      if (variesByPlace) weights.push((yield* gathered(weights.length, factor.values, factor.strides)) as Strided);
      else weights.push({ values: factor.values, strides: this.#inPiece(factor.strides, 0) });
    }
    const { values } = yield* gathered(0, block.values as TypedStorage, rowMajorStrides(lengths, 1));
    const own = { length: end - start, stride: this.#stride, groups: members.groups.subarray(start, end) };
    return { ...block, values, weights, axes: this.#inPiece(block.axes, own) };
  }

  /** A list with an item for each dimension of the source, changed to have one for the members. */
  #inPiece<T>(list: readonly T[], ofMembers: T): T[] {
    const { dims } = this.#regions;
    return list.flatMap((item, dim) => (dim === Math.min(...dims) ? [ofMembers] : dims.includes(dim) ? [] : [item]));
  }

  /** Copies numbers densely, but only once along an axis on which they do not vary. */
  *#gather(
    slot: number,
    data: TypedStorage,
    lengths: readonly number[],
    strides: (number | Float64Array)[],
  ): Steps<{ values: TypedStorage; strides: number[] }> {
    const shape = lengths.map((length, axis) => (strides[axis] === 0 ? 1 : length));
    const dtype = typedDType(data);
    if (!(this.#buffers[slot]?.length >= sizeOf(shape)))
      this.#buffers[slot] = allocate(dtype, sizeOf(shape)) as TypedStorage;
    const values = this.#buffers[slot].subarray(0, sizeOf(shape));
    const encoding = { dtype, bigEndian: HOST_IS_BIG_ENDIAN };
    const job = gatherJob({ data, encoding, layout: { shape, offset: 0, strides } }, values);
    yield* step(
      () => addon().gatherSync(job),
      (signal) => runJob(job, signal),
    );
    return { values, strides: rowMajorStrides(shape, 1).map((stride, axis) => (strides[axis] === 0 ? 0 : stride)) };
  }

  #offsetsOf({ rows, columns, offsets }: Members, strides: readonly number[]): Float64Array {
    const [ofColumns, ofRows = 0] = this.#regions.dims.map((dim) => strides[dim]).reverse();
    const key = `${ofRows} ${ofColumns}`;
    let table = offsets.get(key);
    if (!table) {
      table = new Float64Array(rows.length);
      for (let n = 0; n < table.length; n++) table[n] = rows[n] * ofRows + columns[n] * ofColumns;
      offsets.set(key, table);
    }
    return table;
  }

  #weigh({ rows, columns, weights }: Members, { values, strides }: Strided): void {
    const [ofColumns, ofRows = 0] = this.#regions.dims.map((dim) => strides[dim]).reverse();
    for (let n = 0; n < rows.length; n++) weights[n] *= values[rows[n] * ofRows + columns[n] * ofColumns];
  }

  *#listsIn({ origin, shape }: Box, factors: readonly Strided[]): Generator<Members> {
    const [[left, right], [top, bottom] = [0, 1]] = this.#regions.dims
      .map((dim) => [origin[dim], origin[dim] + shape[dim]])
      .reverse();
    const key = `${top} ${bottom} ${left} ${right}`;
    const known = this.#kept.get(key);
    if (known) return yield* known;
    const lists: Members[] = [];
    for (const members of this.#list({ top, bottom, left, right })) {
      for (const factor of factors) this.#weigh(members, factor);
      this.#keptMembers += members.rows.length;
      if (this.#keptMembers <= KEPT_MEMBERS) lists.push(members);
      yield members;
    }
    if (this.#keptMembers <= KEPT_MEMBERS) this.#kept.set(key, lists);
  }

  *#list(window: Window): Generator<Members> {
    const { firstRuns } = this.#regions.coverage;
    const lastRun = firstRuns[this.#first + this.#count];
    for (let run = firstRuns[this.#first]; run < lastRun; run += RUNS_AT_ONCE) {
      const stretches = this.#stretchesIn(window, run, Math.min(lastRun, run + RUNS_AT_ONCE));
      for (let first = 0, end = 0; first < stretches.length; first = end) {
        let length = 0;
        for (; end < stretches.length && length < LIST_LENGTH; end += STRETCH_FIELDS) length += stretches[end + 2];
        yield membersOf(stretches.slice(first, end), length);
      }
    }
  }

  /** The parts of some runs that lie in a window, counted from its corner, each with its cell of the result last. */
  #stretchesIn({ top, bottom, left, right }: Window, first: number, end: number): number[] {
    const { runs, firstRuns } = this.#regions.coverage;
    const grouped = this.#grouped;
    const longest = grouped && !grouped.isOfRows ? 1 : LIST_LENGTH;
    const stretches: number[] = [];
    for (let run = first, region = placeAmong(firstRuns, first, true) - 1; run < end; run++) {
      while (firstRuns[region + 1] <= run) region++;
      const at = run * RUN_FIELDS;
      const row = runs[at];
      const last = row >= top && row < bottom ? Math.min(right, runs[at + 1] + runs[at + 2]) : 0;
      for (let column = Math.max(left, runs[at + 1]); column < last; column += longest) {
        const group = grouped ? grouped.groups[grouped.isOfRows ? row : column] - grouped.first : 0;
        if (group < 0 || group >= (grouped?.count ?? 1)) continue;
        const cell = group * this.#count + region - this.#first;
        stretches.push(row - top, column - left, Math.min(longest, last - column), runs[at + 3], cell);
      }
    }
    return stretches;
  }
}

function membersOf(stretches: readonly number[], length: number): Members {
  const [rows, columns] = [new Int32Array(length), new Int32Array(length)];
  const [groups, weights] = [new Float64Array(length), new Float64Array(length)];
  for (let at = 0, n = 0; at < stretches.length; at += STRETCH_FIELDS) {
    for (let step = 0; step < stretches[at + 2]; step++, n++) {
      rows[n] = stretches[at];
      columns[n] = stretches[at + 1] + step;
      weights[n] = stretches[at + 3];
      groups[n] = stretches[at + 4];
    }
  }
  return { rows, columns, groups, weights, offsets: new Map() };
}
