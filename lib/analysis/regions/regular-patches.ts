import { NetcdfError } from '../../errors.js';
import type { Steps } from '../../steps.js';
import type { GridAxis, RegularGrid } from '../cells/grid.js';
import { repeatedColumns } from '../cells/rectilinear.js';
import type { CoverageBuilder } from './coverage.js';
import type { Patch } from './patches.js';
import { type Bounds, POINT_SIZE, type Ring, shareOfBox } from './rings.js';

/** Wide patches give fewer and longer runs. */
const COLUMNS_PER_ROW = 8;
/** A region is laid over a grid once for each turn of the earth that its longitudes span. */
const MAX_LONGITUDE = 3600;

/** Some neighbours along an axis, and the degrees that they span. */
class Span {
  readonly low: number = Infinity;
  readonly high: number = -Infinity;
  #halves?: Span[];

  constructor(
    readonly axis: GridAxis,
    readonly first: number,
    readonly length: number,
  ) {
    for (let n = first; n < first + length; n++) {
      if (axis.starts[n] < this.low) this.low = axis.starts[n];
      if (axis.ends[n] > this.high) this.high = axis.ends[n];
    }
    if (this.low === this.high) this.high += POINT_SIZE;
  }

  get halves(): Span[] {
    const { axis, first, length } = this;
    const half = length >> 1;
    this.#halves ??= [new Span(axis, first, half), new Span(axis, first + half, length - half)];
    return this.#halves;
  }
}

type AddRun = CoverageBuilder['add'];

class RegularPatch implements Patch {
  readonly bounds: Bounds;

  constructor(
    private readonly rows: Span,
    private readonly columns: Span,
    private readonly add: AddRun,
  ) {
    this.bounds = { west: columns.low, east: columns.high, south: rows.low, north: rows.high };
  }

  split(): Patch[] | undefined {
    const { rows, columns, add } = this;
    if (rows.length > 1 && columns.length <= COLUMNS_PER_ROW * rows.length)
      return rows.halves.map((half) => new RegularPatch(half, columns, add));
    return columns.length > 1 ? columns.halves.map((half) => new RegularPatch(rows, half, add)) : undefined;
  }

  coverWhole(region: number): void {
    const { rows, columns } = this;
    for (let row = rows.first; row < rows.first + rows.length; row++)
      if (!Number.isNaN(rows.axis.starts[row])) this.add(region, row, columns.first, columns.length, 1);
  }

  coverInPart(region: number, rings: readonly Ring[]): void {
    this.add(region, this.rows.first, this.columns.first, 1, shareOfBox(rings, this.bounds));
  }
}

/** All the cells of a grid of latitudes and longitudes, but for columns that repeat others. */
export function* regularPatchOf({ y, x, shape }: RegularGrid, coverage: CoverageBuilder): Steps<Patch> {
  if (x.centres.some((lon) => Math.abs(lon) > MAX_LONGITUDE))
    throw new NetcdfError('CORRUPT', `the grid has longitudes beyond ${MAX_LONGITUDE} degrees`);
  const skipped = (yield* repeatedColumns(x)).map((repeats, n) => (Number.isNaN(x.starts[n]) ? 1 : repeats));
  // A grid along a meridian has one dimension, which the coverage counts as its columns.
  const isMeridian = shape.length === 1 && x.centres.length === 1;
  const addRun: AddRun = (region, row, column, length, fraction) =>
    coverage.add(region, isMeridian ? 0 : row, isMeridian ? row : column, length, fraction);
  const addEach: AddRun = (region, row, first, length, fraction) => {
    for (let column = first; column < first + length; column++)
      if (!skipped[column]) addRun(region, row, column, 1, fraction);
  };
  const [rows, columns] = [y, x].map((axis) => new Span(axis, 0, axis.centres.length));
  return new RegularPatch(rows, columns, skipped.includes(1) ? addEach : addRun);
}
