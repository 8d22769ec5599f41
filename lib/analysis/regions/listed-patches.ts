import { inSlices } from '../../array/indexing/number-lists.js';
import { normalLongitude } from '../../geo/longitude.js';
import type { Steps } from '../../steps.js';
import type { CellNumbers, HorizontalGrid } from '../cells/grid.js';
import { cellRingOf } from './cell-rings.js';
import type { Patch } from './patches.js';
import { type Bounds, boundsOfRing, holds, noBounds, POINT_SIZE, type Ring, shareOfCell } from './rings.js';

const CELLS_PER_LEAF = 4;

/** Some cells of any shape, numbered from 0, and what the present region covers of them. */
export class ListedCells {
  /** West, east, south and north of each. */
  readonly boxes: Float64Array;
  /** Those that have a place. Each patch has a range of this list, which it reorders when it is split. */
  order = new Int32Array();
  readonly #ringOf?: (cell: number) => Ring | undefined;
  readonly #fractions: Float64Array;
  #covered: number[] = [];

  private constructor(count: number, ringOf?: (cell: number) => Ring | undefined) {
    this.boxes = new Float64Array(4 * count);
    this.#fractions = new Float64Array(count);
    this.#ringOf = ringOf;
  }

  /** @param isRepeat - whether a cell only repeats another, and so is left out */
  static *of(grid: HorizontalGrid, cells: CellNumbers, isRepeat: (cell: number) => boolean): Steps<ListedCells> {
    const corners = grid.kind === 'points' ? undefined : yield* grid.corners(cells);
    const ringOf = corners && ((n: number) => cellRingOf(corners, n, grid.kind === 'reduced'));
    const listed = new ListedCells(cells.length, ringOf);
    const [placed, points]: number[][] = [[], []];
    const place = (n: number, ring: Ring) => {
      const { west, east, south, north } = boundsOfRing(ring);
      if (!(west < east && south < north)) return;
      listed.boxes.set([west, east, south, north], 4 * n);
      placed.push(n);
    };
    yield* inSlices(cells.length, (start, end) => {
      for (let n = start; n < end; n++) {
        if (isRepeat(cells[n])) continue;
        const ring = ringOf?.(n);
        if (ring) place(n, ring);
        else points.push(n);
      }
    });
    // A cell whose outline is not known, as at the rim of a swath or a disk, counts as its centre.
    const { lats, lons } = yield* grid.centres(points.map((n) => cells[n]));
    yield* inSlices(points.length, (start, end) => {
      for (let n = start; n < end; n++) place(points[n], squareAt(lats[n], lons[n]));
    });
    listed.order = new Int32Array(placed);
    return listed;
  }

  patch(): Patch {
    return new ListedPatch(this, 0, this.order.length);
  }

  /** Notes that a cell is covered: all of it, unless the part of the region around it is given. */
  cover(cell: number, rings?: readonly Ring[]): void {
    const ring = rings && this.#ringOf?.(cell);
    const isWhole = !rings || (!ring && holds(rings, this.boxes[4 * cell], this.boxes[4 * cell + 2]));
    this.#fractions[cell] = rings && ring ? shareOfCell(rings, ring) : Number(isWhole);
    this.#covered.push(cell);
  }

  /** Hands over what has been noted, in the order of the cells. */
  drain(take: (cell: number, fraction: number) => void): void {
    for (const cell of new Int32Array(this.#covered).sort()) take(cell, this.#fractions[cell]);
    this.#covered = [];
  }
}

function squareAt(lat: number, lon: number): Ring {
  const [x, y] = [normalLongitude(lon), Math.abs(lat) > 90 ? Number.NaN : Math.min(lat, 90 - POINT_SIZE)];
  return [x, y, x + POINT_SIZE, y + POINT_SIZE];
}

/** It is split when a region first needs that, and stays so for the next. */
class ListedPatch implements Patch {
  readonly bounds: Bounds = noBounds();
  #parts?: Patch[];

  constructor(
    private readonly cells: ListedCells,
    private readonly start: number,
    private readonly end: number,
  ) {
    const { boxes, order } = cells;
    const { bounds } = this;
    for (let n = start; n < end; n++) {
      const at = 4 * order[n];
      if (boxes[at] < bounds.west) bounds.west = boxes[at];
      if (boxes[at + 1] > bounds.east) bounds.east = boxes[at + 1];
      if (boxes[at + 2] < bounds.south) bounds.south = boxes[at + 2];
      if (boxes[at + 3] > bounds.north) bounds.north = boxes[at + 3];
    }
  }

  split(): Patch[] | undefined {
    this.#parts ??= this.end - this.start > CELLS_PER_LEAF ? this.#halves() : [];
    return this.#parts.length > 0 ? this.#parts : undefined;
  }

  coverWhole(): void {
    for (let n = this.start; n < this.end; n++) this.cells.cover(this.cells.order[n]);
  }

  coverInPart(_region: number, rings: readonly Ring[]): void {
    for (let n = this.start; n < this.end; n++) this.cells.cover(this.cells.order[n], rings);
  }

  #halves(): Patch[] {
    const { west, east, south, north } = this.bounds;
    const { cells, start, end } = this;
    for (const side of east - west > north - south ? [0, 2] : [2, 0]) {
      const middle = this.#partition(side);
      if (middle > start && middle < end)
        return [new ListedPatch(cells, start, middle), new ListedPatch(cells, middle, end)];
    }
    return [];
  }

  /** Puts the cells first whose western or southern edge is below the mean. Tells where the others start. */
  #partition(side: number): number {
    const { boxes, order } = this.cells;
    let sum = 0;
    for (let n = this.start; n < this.end; n++) sum += boxes[4 * order[n] + side];
    const mean = sum / (this.end - this.start);
    let middle = this.start;
    for (let n = this.start; n < this.end; n++) {
      const cell = order[n];
      if (boxes[4 * cell + side] >= mean) continue;
      order[n] = order[middle];
      order[middle++] = cell;
    }
    return middle;
  }
}
