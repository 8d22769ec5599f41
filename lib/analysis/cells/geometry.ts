import { inSlices, numbersFrom } from '../../array/indexing/number-lists.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { type ErrorContext, NetcdfError } from '../../errors.js';
import { RADIANS } from '../../geo/longitude.js';
import { atOnce, type Steps } from '../../steps.js';
import { type CellNumbers, type Corners, EARTH_RADIUS, type GridCells, type Places, type Signature } from './grid.js';
import { bandArea } from './sphere-areas.js';

/** The areas of this many cells are worked out at a time, since their corners take eight times the memory. */
const CELLS_AT_ONCE = 2 ** 16;

/** What one kind of grid knows of the cells that it is asked about. */
export interface Geometry {
  /** The centres of all cells, if they are in memory. */
  readonly places?: Places;
  centres(cells: CellNumbers): Steps<Places>;
  corners(cells: CellNumbers): Steps<Corners>;
  areas(cells: CellNumbers): Steps<Float64Array>;
  /** For each cell that repeats another, that other. */
  originals?(): Steps<ReadonlyMap<number, number>>;
  signature(): Steps<Signature>;
}

/** The numbers from `start` to before `end`. */
export function cellRange(start: number, end: number): Steps<Float64Array> {
  return numbersFrom(end - start, (n) => start + n);
}

/** The places of some cells. */
export function* placesAt({ lats, lons }: Places, cells: CellNumbers): Steps<Places> {
  return {
    lats: yield* numbersFrom(cells.length, (n) => lats[cells[n]]),
    lons: yield* numbersFrom(cells.length, (n) => lons[cells[n]]),
  };
}

/** Room for the corners of some cells. */
export function emptyCorners(count: number, perCell: number): Corners {
  return { perCell, lats: new Float64Array(count * perCell), lons: new Float64Array(count * perCell) };
}

/** Work that is done when it is first asked for, and then kept. */
export function once<T>(work: () => Steps<T>): () => Steps<T> {
  let kept: { result: T } | undefined;
  return function* () {
    kept ??= { result: yield* work() };
    return kept.result;
  };
}

/** The geometry of places that have no cells. */
export function pointGeometry(places: Places, context?: ErrorContext): Geometry {
  const refuse = () => {
    const reason = 'its places have no extent: they are a list without bounds or a mesh';
    throw new NetcdfError('UNSUPPORTED', reason, context);
  };
  return {
    centres: (cells) => placesAt(places, cells),
    corners: refuse,
    areas: refuse,
    signature: () => atOnce(() => [places.lats, places.lons]),
  };
}

/** The edges of cells that lie between two parallels and two meridians, by the cell's number. */
export type BoxEdges = Readonly<Record<'south' | 'north' | 'west' | 'east', (cell: number) => number>>;

/** The corners and the areas of such cells. Corners run from the south-west by the south-east. */
export function boxCells({ south, north, west, east }: BoxEdges): Pick<Geometry, 'corners' | 'areas'> {
  return {
    *corners(cells) {
      const { length } = cells;
      const lats = yield* numbersFrom(4 * length, (n) => (n & 2 ? north : south)(cells[n >> 2]));
      const lons = yield* numbersFrom(4 * length, (n) => ((n + 1) & 2 ? east : west)(cells[n >> 2]));
      return { lats, lons, perCell: 4 };
    },
    areas: (cells) =>
      numbersFrom(cells.length, (n) => {
        const width = (east(cells[n]) - west(cells[n])) * RADIANS;
        return bandArea(south(cells[n]), north(cells[n])) * width * EARTH_RADIUS ** 2;
      }),
  };
}

/**
 * The cells of a geometry, or some of them, along dimensions of a subset.
 * @param picks - for each of the subset's cells, its number in the geometry; by default its own
 */
export function gridCellsOf(
  geometry: Geometry,
  dimensions: readonly string[],
  shape: readonly number[],
  picks?: Float64Array,
): GridCells {
  const size = sizeOf(shape);
  function* numbersOf(cells: CellNumbers | undefined, start = 0, end = cells?.length ?? size): Steps<CellNumbers> {
    if (!cells) return picks?.subarray(start, end) ?? (yield* cellRange(start, end));
    return yield* numbersFrom(end - start, (n) => (picks ? picks[cells[start + n]] : cells[start + n]));
  }
  return {
    dimensions,
    shape,
    *centres(cells) {
      if (!cells && !picks && geometry.places) return geometry.places;
      return yield* geometry.centres(yield* numbersOf(cells));
    },
    *corners(cells) {
      return yield* geometry.corners(yield* numbersOf(cells));
    },
    *areas(cells) {
      const areas = new Float64Array(cells?.length ?? size);
      for (let start = 0; start < areas.length; start += CELLS_AT_ONCE) {
        const part = yield* numbersOf(cells, start, Math.min(areas.length, start + CELLS_AT_ONCE));
        areas.set(yield* geometry.areas(part), start);
      }
      return areas;
    },
    *repeats() {
      const originals = geometry.originals && (yield* geometry.originals());
      return originals?.size ? yield* repeatsAmong(size, (n) => (picks ? picks[n] : n), originals) : undefined;
    },
    *signature() {
      return [`${shape}`, picks ?? '', ...(yield* geometry.signature())];
    },
  };
}

/** A cell is a repeat only where its original is there too. */
function* repeatsAmong(
  size: number,
  cellAt: (n: number) => number,
  originals: ReadonlyMap<number, number>,
): Steps<Uint8Array | undefined> {
  const absent = new Set(originals.values());
  const copies: number[] = [];
  yield* inSlices(size, (start, end) => {
    for (let n = start; n < end; n++) if (!absent.delete(cellAt(n)) && originals.has(cellAt(n))) copies.push(n);
  });
  const repeated = copies.filter((n) => !absent.has(originals.get(cellAt(n)) as number));
  if (repeated.length === 0) return undefined;
  const marks = new Uint8Array(size);
  for (const n of repeated) marks[n] = 1;
  return marks;
}
