import type { NativeBlock } from '../../addon.js';
import { OVERLAP_READS, reusing } from '../../array/blocks.js';
import { ComputedArray } from '../../array/computed/computed-array.js';
import { wholeBox } from '../../array/computed/kept-box.js';
import { elementSize, type TypedStorage } from '../../array/dtype.js';
import type { MultiArray } from '../../array/index.js';
import type { Box } from '../../array/indexing/boxes.js';
import { numbersFrom, placeAmong, positionsWhere } from '../../array/indexing/number-lists.js';
import { wholeSelection } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { rowMajorStrides } from '../../array/layout.js';
import { forEachBlock, gatherFrom } from '../../array/read-steps.js';
import { viewOf } from '../../labelled/labelled-array.js';
import type { Steps } from '../../steps.js';
import { withScratch } from '../expr/boxes.js';
import type { Factor, Strided } from './factor.js';
import type { Input, ResultAxis } from './input.js';
import { RegionMembers } from './region-members.js';

/** Where values side by side fall into one cell, the edges of blocks decide the order in which they are added. */
export const BLOCK_BYTES = 8 * 2 ** 20;

/** The addon copies the tables of the regions for each block, which costs as much as adding one map. */
const REGION_BLOCK_BYTES = 32 * 2 ** 20;

/** How one dimension of the values moves among the cells of the box. Its groups count from the box's first. */
interface Move {
  readonly stride: number;
  readonly groups?: Float64Array;
}

/** The part of a source that falls into a box of the result, as blocks for the addon. */
export class Scan {
  readonly #type: Input['type'];
  readonly #moves: Move[];
  /** Where the values lie in the source. */
  readonly #part: Box;
  #source: MultiArray;
  #weights: readonly Factor[];
  #members?: RegionMembers;

  private constructor({ source, type, weights }: Input) {
    this.#source = source;
    this.#type = type;
    this.#weights = weights;
    this.#moves = source.shape.map(() => ({ stride: 0 }));
    this.#part = wholeBox(source.shape);
  }

  static *of(input: Input, box: Box): Steps<Scan> {
    const scan = new Scan(input);
    const strides = rowMajorStrides(box.shape, 1);
    for (const [n, axis] of input.axes.entries()) {
      const { dim } = axis;
      if (dim !== undefined && !input.regions?.dims.includes(dim))
        yield* scan.#cut(dim, axis, { first: box.origin[n], length: box.shape[n], stride: strides[n] });
    }
    if (input.regions) {
      scan.#members = yield* RegionMembers.of(input, input.regions, box);
      scan.#members.narrow(scan.#part);
    }
    return scan;
  }

  get values(): MultiArray {
    return this.#source.view(this.#part);
  }

  get moves(): readonly Move[] {
    return this.#moves;
  }

  /** Reads the values, along their chunks. */
  forEachBlock(work: (block: NativeBlock) => Steps, bytes = BLOCK_BYTES): Steps {
    const maxBytes = this.#members ? REGION_BLOCK_BYTES : bytes;
    const { values } = this;
    const tiles = values.size > 0 ? values.tilesOf(wholeSelection(values.shape)) : undefined;
    const holdsChunks = tiles && sizeOf(tiles.map(({ length }) => length)) * elementSize(this.#type) <= maxBytes;
    const options = { dtype: this.#type, maxBytes, ...(holdsChunks && OVERLAP_READS) };
    return withScratch((take) =>
      forEachBlock(values, { ...options, ...reusing((length) => take(this.#type, length)) }, ({ origin, array }) =>
        this.handOver({ origin, shape: [...array.shape] }, array.storage as TypedStorage, work),
      ),
    );
  }

  /** Does work on a box of the values. Those of regions must be in memory. */
  *handOver({ origin, shape }: Box, values: NativeBlock['values'], work: (block: NativeBlock) => Steps): Steps {
    let offset = 0;
    const axes = this.#moves.map(({ stride, groups }, dim) => {
      if (!groups) offset += origin[dim] * stride;
      return { length: shape[dim], stride, groups: groups?.subarray(origin[dim], origin[dim] + shape[dim]) };
    });
    const inSource = { origin: origin.map((start, dim) => start + this.#part.origin[dim]), shape };
    const weights: Strided[] = [];
    for (const factor of this.#weights) weights.push(yield* factor.within(inSource));
    const block = { type: this.#type, values, axes, offset, weights };
    yield* this.#members ? this.#members.forEachPiece(inSource, block, work) : work(block);
  }

  *#cut(
    dim: number,
    axis: ResultAxis,
    { first, length, stride }: Record<'first' | 'length' | 'stride', number>,
  ): Steps {
    const { origin, shape } = this.#part;
    const all = axis.groups;
    if (!all || length === axis.length) {
      if (!all) [origin[dim], shape[dim]] = [first, length];
      this.#moves[dim] = { stride, groups: all };
    } else if (axis.isMixed) {
      const positions = yield* positionsWhere(all.length, (n) => all[n] >= first && all[n] < first + length);
      this.#source = yield* picked(this.#source, dim, positions);
      this.#weights = this.#weights.map((factor) => factor.take(dim, positions));
      shape[dim] = positions.length;
      this.#moves[dim] = { stride, groups: yield* numbersFrom(shape[dim], (n) => all[positions[n]] - first) };
    } else {
      origin[dim] = placeAmong(all, first);
      shape[dim] = placeAmong(all, first + length) - origin[dim];
      this.#moves[dim] = { stride, groups: yield* numbersFrom(shape[dim], (n) => all[origin[dim] + n] - first) };
    }
  }
}

/** Some rising positions along a dimension. A plain view would forget that neighbours among them share chunks. */
function* picked(source: MultiArray, dim: number, positions: Float64Array): Steps<MultiArray> {
  const view = viewOf(source, dim, positions);
  const all = view.size > 0 ? source.tilesOf(wholeSelection(source.shape)) : undefined;
  if (!all || all[dim].length === 1) return view;
  const chunkOf = (n: number) => Math.floor((positions[n] + all[dim].lead) / all[dim].length);
  const chunks = yield* positionsWhere(positions.length, (n) => chunkOf(n) !== chunkOf(n - 1));
  const tiles = () => all.with(dim, { length: Math.ceil(positions.length / chunks.length), lead: 0 });
  const { dtype, shape } = view;
  return new ComputedArray({ dtype, shape, source: view, tiles, fill: (request) => gatherFrom(view, request) });
}
