import { addon, awaitTask, type RollJob } from '../../addon.js';
import { ComputedArray } from '../../array/computed/computed-array.js';
import { inBlocks, inCompactParts } from '../../array/computed/fill.js';
import { boxAround, KeptBox } from '../../array/computed/kept-box.js';
import { elementSize } from '../../array/dtype.js';
import type { MultiArray } from '../../array/index.js';
import { type Box, rowMajorBoxes, type Tile, tiledBoxes } from '../../array/indexing/boxes.js';
import { type Selection, selectionSize, wholeSelection } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import type { Statistic } from '../../labelled/labelled-array.js';
import { type Steps, step } from '../../steps.js';
import { giveScratch, takeScratch } from '../expr/boxes.js';
import { percentOf } from '../reduce/options.js';
import { Band, type Floats } from './band.js';

/** The most of the input that is kept for the windows to come. */
const BAND_BYTES = 144 * 2 ** 20;
/** How many results are worked out at a time. */
const BLOCK_LENGTH = 2 ** 22;
/** How many are worked out with one that is asked for alone. */
const NEIGHBOURS = 2 ** 12;
/** A block of the usual size holds a whole row of a strip. */
const WIDEST_STRIP = 2 ** 20;
/** A read of this share of a row is taken to be one of many that go along it. */
const SHARE_OF_ROW = 1 / 128;

/**
 * A statistic of the centred window around each element along one dimension; NaN where the window leaves the array.
 * @param bandBytes - the most of the input that is kept
 */
export function rolledArray(
  source: MultiArray,
  dim: number,
  statistic: Statistic,
  length: number,
  bandBytes = BAND_BYTES,
): MultiArray {
  // The windows always run down the first dimension, so that the addon works on many of them side by side.
  let input = source;
  for (let at = dim; at > 0; at--) input = input.transpose(at, at - 1);
  const windows = new Windows(input, dim, statistic, length, bandBytes);
  const { dtype } = windows;
  const kept = new KeptBox(
    dtype,
    (selection) => windows.boxFor(selection),
    (box) => windows.compute(box),
    giveScratch,
  );
  const compact = inCompactParts(kept.fill, (selection) => sizeOf(boxAround(selection).shape));
  let result: MultiArray = new ComputedArray({
    dtype,
    shape: input.shape,
    source: input,
    fill: inBlocks(compact, BLOCK_LENGTH),
    find: (index) => kept.find(index),
    tiles: () => windows.tiles,
  });
  for (let at = 0; at < dim; at++) result = result.transpose(at, at + 1);
  return result;
}

/** How the input is stored, and so how it is gone through. */
interface Layout {
  readonly chunks: readonly Tile[];
  /** Whether the band has room for a window of whole rows. If not, the rows are cut into strips. */
  readonly holdsRows: boolean;
  /** How many values a row of a strip may have. */
  readonly columns: number;
  /** How many values the band may hold. */
  readonly bandLength: number;
}

/** Works out boxes of windows that run down the rows of an array. */
class Windows {
  readonly dtype: 'float32' | 'float64';
  readonly #input: MultiArray;
  /** How many of the dimensions after the first are stored outside it. */
  readonly #outer: number;
  readonly #statistic: Statistic;
  readonly #length: number;
  readonly #bandBytes: number;
  /** Absent while a read is using it. */
  #band?: Band;
  #layout?: Layout;

  constructor(input: MultiArray, outer: number, statistic: Statistic, length: number, bandBytes: number) {
    this.dtype = input.dtype === 'float32' ? 'float32' : 'float64';
    this.#input = input;
    this.#outer = outer;
    this.#statistic = statistic;
    this.#length = length;
    this.#bandBytes = bandBytes;
  }

  get #stored(): Layout {
    if (this.#layout) return this.#layout;
    const { shape } = this.#input;
    const tiles = this.#input.tilesOf(wholeSelection(shape));
    const chunks = shape.map((length, dim) => ({
      length: Math.min(length, tiles?.[dim].length ?? 1),
      lead: tiles?.[dim].lead ?? 0,
    }));
    const row = sizeOf(shape.map((length, dim) => (dim > this.#outer ? length : dim > 0 ? chunks[dim].length : 1)));
    const most = Math.floor(this.#bandBytes / elementSize(this.dtype));
    // Beside a window and the rest of a chunk, the band holds a row for each row of the results that are worked out.
    const [depth, results] = [this.#length + chunks[0].length, Math.min(BLOCK_LENGTH, most / 2)];
    const holdsRows = row <= BLOCK_LENGTH && depth * row + results <= most;
    // Narrow strips cost less, but a chunk that they cut through is decoded for each.
    const narrow = most / 2 / (depth + this.#length);
    const ofChunk = sizeOf(chunks.slice(1).map(({ length }) => length));
    const widest = Math.floor(Math.min((most - results) / depth, Math.max(narrow, ofChunk)));
    const columns = Math.max(1, Math.min(WIDEST_STRIP, widest));
    const bandLength = Math.min(most, this.#input.size, depth * (holdsRows ? row : columns) + BLOCK_LENGTH);
    this.#layout = { chunks, holdsRows, columns, bandLength };
    this.#band = new Band(this.#input, this.dtype, bandLength);
    return this.#layout;
  }

  /** Leads blocks down whole rows, or where the band has no room for those, down one strip of them after another. */
  get tiles(): Tile[] {
    const { shape } = this.#input;
    const { chunks, holdsRows, columns } = this.#stored;
    // Who asks is about to read, and plans with the memory that is left.
    this.#band?.setAside();
    const whole = (dim: number) => ({ length: shape[dim], lead: 0 });
    if (holdsRows && this.#outer === 0) return chunks.map((chunk, dim) => (dim > 0 ? whole(dim) : chunk));
    const [strip] = tiledBoxes(
      shape.slice(this.#outer + 1),
      columns,
      chunks.slice(this.#outer + 1).map(({ length }) => ({ length, lead: 0 })),
    );
    return chunks.map((chunk, dim) => {
      const length = dim === 0 ? shape[0] : dim > this.#outer ? strip.shape[dim - this.#outer - 1] : chunk.length;
      return { length, lead: length < shape[dim] && length % chunk.length === 0 ? chunk.lead : 0 };
    });
  }

  /** The box to work out for a selection. Parts of a row that come one by one would each read a window of rows. */
  boxFor(selection: Selection): Box {
    const box = boxAround(selection);
    const { shape } = this.#input;
    const isInner = (dim: number) => dim > this.#outer;
    if (selectionSize(selection) === 1)
      return neighboursOf(box.origin, shape, shape.length > this.#outer + 1 ? shape.length - 1 : 0);
    const share = sizeOf(box.shape.map((length, dim) => (isInner(dim) ? length / shape[dim] : 1)));
    const widens = box.shape[0] < this.#length && share >= SHARE_OF_ROW && this.#stored.holdsRows;
    const wide = {
      origin: box.origin.map((start, dim) => (isInner(dim) ? 0 : start)),
      shape: box.shape.map((length, dim) => (isInner(dim) ? shape[dim] : length)),
    };
    return widens && sizeOf(wide.shape) <= BLOCK_LENGTH ? wide : box;
  }

  *compute({ origin, shape }: Box): Steps<Floats> {
    const [before, rowCount] = [this.#length >> 1, this.#input.shape[0]];
    const columns = sizeOf(shape.slice(1));
    const results = takeScratch(this.dtype, sizeOf(shape)) as Floats;
    const first = Math.max(0, origin[0] - before);
    const count = Math.min(rowCount - this.#length + 1, origin[0] + shape[0] - before) - first;
    if (count <= 0) return results.fill(Number.NaN);
    const place = (first + before - origin[0]) * columns;
    results.fill(Number.NaN, 0, place).fill(Number.NaN, place + count * columns);

    const { bandLength } = this.#stored;
    const band = this.#band ?? new Band(this.#input, this.dtype, bandLength);
    this.#band = undefined;
    const windows = { origin: origin.with(0, first), shape: shape.with(0, count) };
    yield* band.use(this.#rollStrips(band, windows, results.subarray(place)));
    this.#band = band;
    return results;
  }

  /** Works out the windows that start in a box, in strips for which the band has room. */
  *#rollStrips(band: Band, { origin, shape }: Box, results: Floats): Steps {
    const [first, count, resultStride] = [origin[0], shape[0], sizeOf(shape.slice(1))];
    const rows = count + this.#length - 1;
    let place = 0;
    for (const strip of rowMajorBoxes(shape.slice(1), Math.max(1, Math.floor(this.#stored.bandLength / rows)))) {
      const own = strip.origin.map((start, dim) => start + origin[dim + 1]);
      yield* this.#read(band, { origin: [first, ...own], shape: [rows, ...strip.shape] });
      const columns = sizeOf(strip.shape);
      yield* this.#roll(band, { first, count, columns, results: results.subarray(place), resultStride });
      place += columns;
    }
  }

  /** Reads on to the edge of a chunk, so that none is decoded twice. */
  #read(band: Band, { origin, shape }: Box): Steps {
    const [rowCount, columns] = [this.#input.shape[0], sizeOf(shape.slice(1))];
    const { length, lead } = this.#stored.chunks[0];
    const room = Math.min(rowCount, Math.floor(this.#stored.bandLength / columns));
    const edge = Math.min(rowCount, Math.ceil((origin[0] + shape[0] + lead) / length) * length - lead);
    const rows = edge - origin[0] <= room ? edge - origin[0] : shape[0];
    const roomy = this.#length + length + Math.max(shape[0] - this.#length, Math.ceil(BLOCK_LENGTH / columns));
    return band.hold({ origin, shape: shape.with(0, rows) }, Math.min(room, roomy));
  }

  #roll(
    { values, capacity }: Band,
    part: Pick<RollJob, 'first' | 'count' | 'columns' | 'results' | 'resultStride'>,
  ): Steps {
    const percent = percentOf(this.#statistic);
    const statistic = percent === undefined ? this.#statistic : 'percentile';
    const job = { ...part, statistic, percent: percent ?? 0, type: this.dtype, length: this.#length, values, capacity };
    return step(
      () => addon().rollSync(job),
      (signal) => awaitTask(addon().roll(job), signal),
    );
  }
}

/** A run along one dimension that holds an index. */
function neighboursOf(index: readonly number[], shape: readonly number[], dim: number): Box {
  const start = index[dim] - (index[dim] % NEIGHBOURS);
  return {
    origin: index.with(dim, start),
    shape: shape.map(() => 1).with(dim, Math.min(NEIGHBOURS, shape[dim] - start)),
  };
}
