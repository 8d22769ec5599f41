import { inSlices, numbersFrom, positionsWhere } from '../../array/indexing/number-lists.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { NetcdfError } from '../../errors.js';
import { eastward, normalLongitude } from '../../geo/longitude.js';
import type { Steps } from '../../steps.js';
import { cellRange } from '../cells/geometry.js';
import type { Corners, GridAxis, HorizontalGrid, ProjectedGrid } from '../cells/grid.js';
import { GridCache } from '../cells/grid-cache.js';
import { isAngular } from '../cells/rectilinear.js';
import type { GridSteps } from './options.js';
import { outlineOf } from './outline.js';
import { reachingPoles } from './poles.js';

const CELLS_AT_ONCE = 2 ** 16;
/** A source that reaches less than this many degrees into a cell, or this part of it, is there by rounding. */
const SLIVER = { degrees: 4e-5, part: 1e-3 };

/** Cells of one size from a first edge on. The last is cut short if they do not fit. */
class Ladder {
  readonly count: number;
  readonly #first: number;
  readonly #span: number;
  /** How many steps make the span: a whole number, also for a third that was typed as 0.333333. */
  readonly #steps: number;

  constructor(span: number, step: number) {
    const steps = span / step;
    this.#steps = Math.abs(steps / Math.round(steps) - 1) < 2e-5 ? Math.round(steps) : steps;
    [this.count, this.#first, this.#span] = [Math.ceil(this.#steps), -span / 2, span];
  }

  /** The first and the last cell that a range reaches into. Longitudes count on into the next turn. */
  cellsFrom(low: number, high: number): [number, number] {
    const sliver = Math.min(SLIVER.degrees, (SLIVER.part * this.#span) / this.#steps, (high - low) / 2);
    return [this.#cellAt(low + sliver), this.#cellAt(high - sliver)];
  }

  *axis(first: number, count: number): Steps<GridAxis> {
    const [starts, ends] = [
      yield* numbersFrom(count, (n) => this.#degreesAt(first + n, 0)),
      yield* numbersFrom(count, (n) => this.#degreesAt(first + n, 1)),
    ];
    return { starts, ends, centres: yield* numbersFrom(count, (n) => this.#degreesAt(first + n, 0.5)) };
  }

  #cellAt(degrees: number): number {
    const turns = Math.floor((degrees - this.#first) / this.#span);
    return turns * this.count + Math.floor(((degrees - this.#first) / this.#span - turns) * this.#steps);
  }

  /** It is rounded, so that a tenth of a degree gives 0.05 and not 0.05000000000001. */
  #degreesAt(cell: number, part: number): number {
    const own = cell % this.count;
    const spans = Math.floor(cell / this.count) + (own + part * Math.min(1, this.#steps - own)) / this.#steps;
    return Math.round((this.#first + spans * this.#span) * 1e11) / 1e11;
  }
}

/** The rows and the columns of a global grid that a source reaches into. */
class Coverage {
  readonly #rows: Ladder;
  readonly #columns: Ladder;
  /** At each column, how many ranges start there less how many have ended. */
  readonly #changes: Int32Array;
  #south = 90;
  #north = -90;

  constructor({ latStep, lonStep }: GridSteps) {
    [this.#rows, this.#columns] = [new Ladder(180, latStep), new Ladder(360, lonStep)];
    this.#changes = new Int32Array(2 * this.#columns.count + 2);
  }

  addLatitudes(south: number, north: number): void {
    if (south < this.#south) this.#south = south;
    if (north > this.#north) this.#north = north;
  }

  addLongitudes(west: number, east: number): void {
    const start = eastward(west + 180) - 180;
    const [first, last] = this.#columns.cellsFrom(start, start + Math.min(360, east - west));
    if (!(last >= first)) return;
    this.#changes[first]++;
    this.#changes[last + 1]--;
  }

  addCell({ lats, lons, perCell }: Corners, cell: number): void {
    const at = cell * perCell;
    let [west, east, turned, south, north] = [0, 0, 0, lats[at], lats[at]];
    for (let k = 1; k <= perCell; k++) {
      turned += normalLongitude(lons[at + (k % perCell)] - lons[at + k - 1]);
      west = Math.min(west, turned);
      east = Math.max(east, turned);
      south = Math.min(south, lats[at + k - 1]);
      north = Math.max(north, lats[at + k - 1]);
    }
    if (Number.isNaN(turned + south)) return;
    const holdsPole = Math.abs(turned) > 180;
    this.addLatitudes(holdsPole && south < 0 ? -90 : south, holdsPole && north > 0 ? 90 : north);
    this.addLongitudes(lons[at] + west, lons[at] + east);
  }

  /** The least run of rows and of columns that holds all, which may go on past 180 degrees east. */
  *axes(): Steps<[GridAxis, GridAxis]> {
    const { count } = this.#columns;
    const isCovered = new Uint8Array(count);
    let open = 0;
    yield* inSlices(this.#changes.length, (start, end) => {
      for (let n = start; n < end; n++) {
        open += this.#changes[n];
        if (open > 0) isCovered[n % count] = 1;
      }
    });
    const covered = yield* positionsWhere(count, (n) => isCovered[n] === 1);
    if (covered.length === 0 || this.#south > this.#north)
      throw new NetcdfError('INVALID_RANGE', 'none of its cells lies on the earth');
    let [widest, west] = [covered[0] + count - covered[covered.length - 1], covered[0]];
    for (let n = 1; n < covered.length; n++)
      if (covered[n] - covered[n - 1] > widest) [widest, west] = [covered[n] - covered[n - 1], covered[n]];
    const [low, high] = this.#rows
      .cellsFrom(this.#south, this.#north)
      .map((row) => Math.max(0, Math.min(this.#rows.count - 1, row)));
    return [yield* this.#rows.axis(low, high - low + 1), yield* this.#columns.axis(west, count - widest + 1)];
  }
}

const kept = new GridCache<[GridAxis, GridAxis]>(32 * 2 ** 20);

/** The latitudes and the longitudes of the part of a global grid that covers a source. */
export function* coveringAxes(source: HorizontalGrid, steps: GridSteps): Steps<[GridAxis, GridAxis]> {
  const signature = [`${steps.lonStep} ${steps.latStep}`, ...(yield* source.signature())];
  return yield* kept.get(
    signature,
    () => workOut(source, steps),
    ([y, x]) => 24 * (y.starts.length + x.starts.length),
  );
}

function* workOut(source: HorizontalGrid, steps: GridSteps): Steps<[GridAxis, GridAxis]> {
  const coverage = new Coverage(steps);
  if (source.kind === 'regular') {
    const [y, x] = [reachingPoles(source.y), source.x].map((axis) =>
      axis.isGuessed ? { starts: axis.centres, ends: axis.centres } : axis,
    );
    for (const [n, south] of y.starts.entries()) coverage.addLatitudes(south, y.ends[n]);
    for (const [n, west] of x.starts.entries()) coverage.addLongitudes(west, x.ends[n]);
    return yield* coverage.axes();
  }
  const outer = source.kind === 'projected' ? yield* rimOf(source, coverage) : undefined;
  const size = outer?.length ?? sizeOf(source.shape);
  for (let first = 0; first < size; first += CELLS_AT_ONCE) {
    const end = Math.min(size, first + CELLS_AT_ONCE);
    const cells = outer?.slice(first, end) ?? (yield* cellRange(first, end));
    const corners =
      source.kind === 'points' ? { ...(yield* source.centres(cells)), perCell: 1 } : yield* source.corners(cells);
    yield* inSlices(cells.length, (start, end) => {
      for (let n = start; n < end; n++) coverage.addCell(corners, n);
    });
  }
  return yield* coverage.axes();
}

/** The cells around a projected grid, which reach furthest but for a pole inside; that is added here. */
function* rimOf(source: ProjectedGrid, coverage: Coverage): Steps<Float64Array | undefined> {
  const rim = yield* outlineOf(source);
  if (rim.length === 0) return undefined;
  for (const lat of [-90, 90].filter((each) => holdsPole(source, each))) {
    coverage.addLatitudes(lat, lat);
    coverage.addLongitudes(0, 360);
  }
  return rim;
}

function holdsPole({ y, x, mapping }: ProjectedGrid, lat: number): boolean {
  const point = mapping.projection.latLonToProj({ lat, lon: 0 });
  const holds = ({ starts, ends }: GridAxis, value: number) =>
    starts.some((start) => start < value) && ends.some((end) => value < end);
  const turns = isAngular(mapping) ? [-360, 0, 360] : [0];
  return holds(y, point.y / mapping.unit) && turns.some((turn) => holds(x, point.x / mapping.unit + turn));
}
