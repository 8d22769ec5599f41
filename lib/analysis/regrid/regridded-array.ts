import { OVERLAP_READS, REUSE_PRIVATELY } from '../../array/blocks.js';
import { ComputedArray } from '../../array/computed/computed-array.js';
import { inBlocks, inCompactParts } from '../../array/computed/fill.js';
import { boxAround, KeptBox, wholeBox } from '../../array/computed/kept-box.js';
import { elementSize } from '../../array/dtype.js';
import type { MultiArray } from '../../array/index.js';
import type { Box, Tile } from '../../array/indexing/boxes.js';
import { inSlices } from '../../array/indexing/number-lists.js';
import { dimsOf, type Selection, wholeSelection } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { rowMajorStrides } from '../../array/layout.js';
import { forEachBlock } from '../../array/read-steps.js';
import { dtypeOfStorage } from '../../array/storage.js';
import type { ReadRequest } from '../../array/transfer.js';
import type { Steps } from '../../steps.js';
import { giveScratch, takeForResults, takeScratch } from '../expr/boxes.js';
import { checkOpen, nativeFormulaOf } from '../reduce/native-formula.js';
import type { Weights } from './links.js';
import { type MeansJob, weightedMeans } from './native.js';
import type { Planes } from './planes.js';
import { type Window, windowFor } from './window.js';

/** At most this many results are worked out at a time, and at least about this many, for the reads that come next. */
const RESULTS = { most: 2 ** 22, least: 2 ** 16 };
/** The source is read in blocks of this size, or of one chunk if that is larger, up to a limit. */
const BLOCK_BYTES = { usual: 8 * 2 ** 20, most: 48 * 2 ** 20 };
/** A thread reads planes of up to this many values for itself, which stay in the processor's cache. */
const PLANE_PER_THREAD = 2 ** 21;

type Floats = MeansJob['results'];

/** The weighted means of a source's planes on a grid of some shape, worked out as they are read. */
export function regriddedArray(
  planes: Planes,
  weights: Weights,
  gridShape: readonly number[],
  dtype: MeansJob['type'],
): MultiArray {
  const regridding = new Regridding(planes, weights, gridShape, dtype);
  const boxFor = (selection: Selection) => regridding.widened(boxAround(selection));
  const kept = new KeptBox(dtype, boxFor, (box) => regridding.compute(box), giveScratch);
  const compact = inCompactParts(kept.fill, (selection) => regridding.costOf(selection));
  function* fill(request: ReadRequest): Steps {
    const box = regridding.boxOf(request);
    yield* box ? regridding.compute(box, request.into as Floats) : compact(request);
  }
  return new ComputedArray({
    dtype,
    shape: regridding.shape,
    source: planes.values,
    tiles: () => regridding.tiles,
    fill: inBlocks(fill, RESULTS.most),
    find: (index) => kept.find(index),
  });
}

/** Works out boxes of a result, each of whole rows of the new grid. A list of cells has one in each row. */
class Regridding {
  readonly shape: readonly number[];
  /** The source's chunks along the other dimensions, and as many rows as can be held for each. */
  readonly tiles: readonly Tile[];
  readonly #planes: Planes;
  readonly #weights: Weights;
  readonly #type: MeansJob['type'];
  readonly #width: number;
  #last?: { rows: string; window: Window | undefined };

  constructor(planes: Planes, weights: Weights, gridShape: readonly number[], type: MeansJob['type']) {
    const { values, outerRank } = planes;
    this.shape = [...values.shape.slice(0, outerRank), ...gridShape];
    [this.#planes, this.#weights, this.#type, this.#width] = [planes, weights, type, sizeOf(gridShape.slice(1))];
    const ofSource = values.size > 0 ? values.tilesOf(wholeSelection(values.shape)) : undefined;
    const outer = this.shape.slice(0, outerRank).map((_, dim) => ofSource?.[dim] ?? { length: 1, lead: 0 });
    const depth = sizeOf(outer.map(({ length }, dim) => Math.min(length, this.shape[dim])));
    const rows = Math.max(1, Math.min(gridShape[0], Math.floor(RESULTS.most / depth / this.#width)));
    this.tiles = [...outer, ...gridShape.with(0, rows).map((length) => ({ length, lead: 0 }))];
  }

  /** The size of the least box that serves a selection, for deciding whether to split it. */
  costOf(selection: Selection): number {
    const { shape } = boxAround(selection);
    const size = sizeOf(shape.slice(0, this.#planes.outerRank + 1)) * this.#width;
    if (size <= this.#width) return 0;
    return size > RESULTS.most ? Number.POSITIVE_INFINITY : size;
  }

  /** Grows a box to whole rows, and as far as there is room, to the source's chunks, which are decoded whole anyway. */
  widened(wanted: Box): Box {
    const { outerRank } = this.#planes;
    const origin = wanted.origin.map((start, dim) => (dim > outerRank ? 0 : start));
    const shape = wanted.shape.map((length, dim) => (dim > outerRank ? this.shape[dim] : length));
    const align = (dim: number, { length, lead }: Tile) => {
      const start = Math.max(0, origin[dim] - ((origin[dim] + lead) % length));
      const end = Math.min(this.shape[dim], Math.ceil((origin[dim] + shape[dim] + lead) / length) * length - lead);
      const fits = (sizeOf(shape) / shape[dim]) * (end - start) <= RESULTS.most;
      if (fits) [origin[dim], shape[dim]] = [start, end - start];
      return fits;
    };
    align(outerRank, { length: Math.ceil(RESULTS.least / this.#width), lead: 0 });
    for (let dim = outerRank - 1; dim >= 0; dim--) {
      const room = Math.floor(RESULTS.most / (sizeOf(shape) / shape[dim]));
      if (!align(dim, this.tiles[dim]) && room > 1) align(dim, { length: room, lead: 0 });
    }
    return { origin, shape };
  }

  /** The box that a request asks for, if it can be worked out straight into the request's storage. */
  boxOf({ selection, into, unpacking }: ReadRequest): Box | undefined {
    const isDense = selection.axes.every(
      (axis, n) =>
        'step' in axis && axis.step === 1 && dimsOf(axis)[0] > (n > 0 ? dimsOf(selection.axes[n - 1])[0] : -1),
    );
    if (!isDense || unpacking || dtypeOfStorage(into) !== this.#type) return undefined;
    const box = boxAround(selection);
    return sizeOf(this.widened(box).shape) === sizeOf(box.shape) && into.length >= RESULTS.least / 2 ? box : undefined;
  }

  *compute(box: Box, results = takeForResults(this.#type, sizeOf(box.shape)) as Floats): Steps<Floats> {
    const { outerRank } = this.#planes;
    const window = yield* this.#windowFor(box.origin[outerRank], box.shape[outerRank]);
    if (!window) {
      yield* inSlices(results.length, (start, end) => results.fill(Number.NaN, start, end));
      return results;
    }
    const plane = window.values.shape.slice(outerRank);
    const input = window.values.view({
      origin: [...box.origin.slice(0, outerRank), ...plane.map(() => 0)],
      shape: [...box.shape.slice(0, outerRank), ...plane],
    });
    const strides = rowMajorStrides(box.shape, 1).slice(0, outerRank);
    let totals: Float64Array | undefined;
    const add = ({ origin, shape }: Box, values: MeansJob['values']) => {
      const isPart = `${shape.slice(outerRank)}` !== `${plane}`;
      if (isPart) totals ??= takeScratch('float64', 2 * results.length) as Float64Array;
      const [firstRow, firstColumn] = [0, ...origin.slice(outerRank)].slice(-2);
      const [rows, columns] = [1, ...shape.slice(outerRank)].slice(-2);
      return weightedMeans({
        type: this.#type,
        values,
        planes: strides.map((stride, dim) => ({ length: shape[dim], stride })),
        firstRow: window.firstRow + firstRow,
        rows,
        firstColumn: window.firstColumn + firstColumn,
        columns,
        weights: window.weights,
        results,
        offset: strides.reduce((offset, stride, dim) => offset + origin[dim] * stride, 0),
        totals: isPart ? totals : undefined,
        isFirst: firstRow + firstColumn === 0,
      });
    };
    yield* this.#forEachPart(input, 'products' in window.weights && sizeOf(plane) <= PLANE_PER_THREAD, add);
    if (totals) giveScratch(totals);
    return results;
  }

  /** Hands an input over all at once, if the addon's threads can read it for themselves, or else block by block. */
  *#forEachPart(input: MultiArray, mayBeWhole: boolean, add: (box: Box, values: MeansJob['values']) => Steps): Steps {
    const hasPlanes = sizeOf(input.shape.slice(0, this.#planes.outerRank)) > 1;
    const formula = mayBeWhole && hasPlanes ? yield* nativeFormulaOf(input) : undefined;
    if (!formula)
      return yield* forEachBlock(input, this.#blockOptions(input), ({ origin, array }) =>
        add({ origin, shape: [...array.shape] }, array.storage as Floats),
      );
    try {
      yield* add(wholeBox(input.shape), formula);
    } catch (error) {
      checkOpen(input);
      throw error;
    }
  }

  *#windowFor(first: number, count: number): Steps<Window | undefined> {
    const rows = `${first} ${count}`;
    if (this.#last?.rows === rows) return this.#last.window;
    const window = yield* windowFor(this.#planes, this.#weights, { first, count, width: this.#width });
    this.#last = { rows, window };
    return window;
  }

  #blockOptions(input: MultiArray) {
    const tiles = input.tilesOf(wholeSelection(input.shape));
    const chunk = sizeOf(tiles?.map(({ length }, dim) => Math.min(length, input.shape[dim])) ?? []);
    const chunkBytes = chunk * elementSize(this.#type);
    const maxBytes = Math.min(BLOCK_BYTES.most, Math.max(BLOCK_BYTES.usual, chunkBytes));
    return { dtype: this.#type, maxBytes, ...REUSE_PRIVATELY, ...(tiles && chunkBytes <= maxBytes && OVERLAP_READS) };
  }
}
