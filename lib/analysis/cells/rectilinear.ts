import { inSlices, numbersFrom } from '../../array/indexing/number-lists.js';
import { numbersOf } from '../../array/read-steps.js';
import type { GridMapping } from '../../cf/grid-mapping.js';
import type { Earth } from '../../geo/crs/crs.js';
import type { Projection } from '../../geo/projection.js';
import { Proj4Projection } from '../../geo/projections/proj4-projection.js';
import { TransverseMercator } from '../../geo/projections/transverse-mercator.js';
import { hasCells } from '../../labelled/cells.js';
import type { Coordinate, LabelledArray } from '../../labelled/labelled-array.js';
import { atOnce, type Steps } from '../../steps.js';
import { type AxisKind, axisFromBounds, axisFromCentres, orderedAxisOf } from './axis-edges.js';
import { boxCells, emptyCorners, type Geometry, gridCellsOf } from './geometry.js';
import type { CellNumbers, Corners, GridAxis, GridCells, ProjectedGrid, RegularGrid, Signature } from './grid.js';
import { polygonAreas, SPHERE } from './sphere-areas.js';
import { traceOf, wholeOf } from './trace.js';

/** The cells along a coordinate of one dimension or none: by its bounds, or else as they are in the whole variable. */
export function* gridAxisOf(subset: LabelledArray, coordinate: Coordinate, kind: AxisKind): Steps<GridAxis> {
  const centres = yield* numbersOf(coordinate.values);
  if (coordinate.bounds && hasCells(coordinate)) {
    const axis = yield* axisFromBounds(centres, yield* numbersOf(coordinate.bounds), kind);
    if (axis) return axis;
    subset.warn(`the bounds of ${coordinate.name} are ignored, since they are not those of its values`);
  }
  const whole = wholeOf(subset);
  const uncut = whole?.coordinates.find(({ name, dimensions }) => name === coordinate.name && dimensions.length === 1);
  const trace = whole && uncut && traceOf(subset, whole.dimensions[whole.dimOf(uncut.dimensions[0])]);
  if (!uncut || !trace) return yield* axisFromCentres(centres, kind);
  const all = yield* axisFromCentres(yield* numbersOf(uncut.values), kind);
  const around = (edges: Float64Array) =>
    numbersFrom(centres.length, (n) => edges[trace.indexAt(n)] + (centres[n] - all.centres[trace.indexAt(n)]));
  return { ...all, centres, starts: yield* around(all.starts), ends: yield* around(all.ends) };
}

/** The geometry of cells between parallels and meridians. */
function regularGeometry(y: GridAxis, x: GridAxis): Geometry {
  const width = x.centres.length;
  return {
    ...boxCells({
      south: (cell) => y.starts[Math.floor(cell / width)],
      north: (cell) => y.ends[Math.floor(cell / width)],
      west: (cell) => x.starts[cell % width],
      east: (cell) => x.ends[cell % width],
    }),
    *centres(cells) {
      const lats = yield* numbersFrom(cells.length, (n) => y.centres[Math.floor(cells[n] / width)]);
      return { lats, lons: yield* numbersFrom(cells.length, (n) => x.centres[cells[n] % width]) };
    },
    signature: () => atOnce(() => signatureOf('regular', y, x)),
  };
}

/** A grid of latitudes and longitudes. `dimensions` has the name of each axis that has one. */
export function regularGrid(y: GridAxis, x: GridAxis, dimensions: readonly (string | undefined)[]): RegularGrid {
  const cells = alongAxes(regularGeometry(y, x), [y, x], dimensions);
  return { ...cells, kind: 'regular', y, x, repeats: () => seamRepeats(y, x) };
}

/** A grid on the plane of a projection, or around a rotated pole. */
export function projectedGrid(
  y: GridAxis,
  x: GridAxis,
  mapping: GridMapping,
  dimensions: readonly (string | undefined)[],
): ProjectedGrid {
  const cells = alongAxes(projectedGeometry(y, x, mapping), [y, x], dimensions);
  const repeats = isAngular(mapping) ? () => seamRepeats(y, x) : cells.repeats;
  return { ...cells, kind: 'projected', y, x, mapping, repeats };
}

/** Whether x and y are the degrees of a rotated sphere. */
export function isAngular({ projection, unit }: GridMapping): boolean {
  return projection instanceof Proj4Projection && projection.isAngular && unit === 1;
}

/** What the y and the x of a mapping are. */
export function axisKindsOf(mapping: GridMapping | undefined): [AxisKind, AxisKind] {
  return !mapping || isAngular(mapping) ? ['latitude', 'longitude'] : ['length', 'length'];
}

function alongAxes(geometry: Geometry, axes: GridAxis[], names: readonly (string | undefined)[]): GridCells {
  const shape = axes.flatMap(({ centres }, n) => (names[n] === undefined ? [] : centres.length));
  return gridCellsOf(
    geometry,
    names.flatMap((name) => name ?? []),
    shape,
  );
}

function signatureOf(kind: string, ...axes: GridAxis[]): Signature {
  return [kind, ...axes.flatMap(({ centres, starts, ends }) => [centres, starts, ends])];
}

/** 1 for each column that lies a whole turn from an earlier one. Bounds that give each a half leave none. */
export function* repeatedColumns({ centres, starts, ends }: GridAxis): Steps<Uint8Array> {
  const { positions, ranks } = yield* orderedAxisOf(centres, 'longitude');
  return Uint8Array.from(centres, (centre, n) => {
    const first = positions[ranks[n]];
    const turns = centre - centres[first];
    const shared = Math.min(ends[n] - turns, ends[first]) - Math.max(starts[n] - turns, starts[first]);
    return Number(Math.abs(turns) > 180 && shared > (ends[n] - starts[n]) / 2);
  });
}

function* seamRepeats(y: GridAxis, x: GridAxis): Steps<Uint8Array | undefined> {
  const columns = yield* repeatedColumns(x);
  if (!columns.includes(1)) return undefined;
  const marks = new Uint8Array(y.centres.length * columns.length);
  yield* inSlices(y.centres.length, (start, end) => {
    for (let row = start; row < end; row++) marks.set(columns, row * columns.length);
  });
  return marks;
}

function projectedGeometry(y: GridAxis, x: GridAxis, mapping: GridMapping): Geometry {
  const { projection, unit } = mapping;
  const width = x.centres.length;
  const corners = (cells: CellNumbers) => projectedCorners(y, x, mapping, cells);
  return {
    *centres(cells) {
      const [lats, lons] = [new Float64Array(cells.length), new Float64Array(cells.length)];
      const place = { lat: 0, lon: 0 };
      yield* inSlices(cells.length, (start, end) => {
        for (let n = start; n < end; n++) {
          const point = { x: x.centres[cells[n] % width] * unit, y: y.centres[Math.floor(cells[n] / width)] * unit };
          projection.projToLatLon(point, place);
          [lats[n], lons[n]] = Number.isFinite(place.lat + place.lon) ? [place.lat, place.lon] : NOWHERE;
        }
      });
      return { lats, lons };
    },
    corners,
    *areas(cells) {
      if (isAngular(mapping)) return yield* regularGeometry(y, x).areas(cells);
      return yield* polygonAreas(yield* corners(cells), earthOf(projection));
    },
    signature: () => atOnce(() => signatureOf(`${projection.className} ${projection.paramsToString()} ${unit}`, y, x)),
  };
}

const NOWHERE = [Number.NaN, Number.NaN];

/** Each corner belongs to four cells and a projection is slow, so the last two places at each edge of x are kept. */
function* projectedCorners(y: GridAxis, x: GridAxis, mapping: GridMapping, cells: CellNumbers): Steps<Corners> {
  const { projection, unit } = mapping;
  const width = x.centres.length;
  const corners = emptyCorners(cells.length, 4);
  const slots = new Map<number, number>();
  const slotOf = (edge: number) => slots.get(edge) ?? (slots.set(edge, slots.size).get(edge) as number);
  const [wests, easts] = [x.starts.map(slotOf), x.ends.map(slotOf)];
  const keptYs = new Float64Array(2 * slots.size).fill(Number.NaN);
  const keptAt = new Float64Array(2 * slots.size);
  const place = { lat: 0, lon: 0 };
  const put = (at: number, slot: number, east: number, north: number, otherNorth: number) => {
    const known = keptYs[2 * slot] === north ? 2 * slot : keptYs[2 * slot + 1] === north ? 2 * slot + 1 : -1;
    if (known >= 0) [place.lat, place.lon] = [corners.lats[keptAt[known]], corners.lons[keptAt[known]]];
    else {
      projection.projToLatLon({ x: east * unit, y: north * unit }, place);
      const free = 2 * slot + Number(keptYs[2 * slot] === otherNorth);
      [keptYs[free], keptAt[free]] = [north, at];
    }
    const isOnEarth = Number.isFinite(place.lat + place.lon);
    corners.lats[at] = isOnEarth ? place.lat : Number.NaN;
    corners.lons[at] = isOnEarth ? place.lon : Number.NaN;
  };
  yield* inSlices(cells.length, (start, end) => {
    for (let n = start; n < end; n++) {
      const [row, column] = [Math.floor(cells[n] / width), cells[n] % width];
      put(4 * n, wests[column], x.starts[column], y.starts[row], y.ends[row]);
      put(4 * n + 1, easts[column], x.ends[column], y.starts[row], y.ends[row]);
      put(4 * n + 2, easts[column], x.ends[column], y.ends[row], y.starts[row]);
      put(4 * n + 3, wests[column], x.starts[column], y.ends[row], y.starts[row]);
    }
  });
  return corners;
}

function earthOf(projection: Projection): Earth {
  if (projection instanceof Proj4Projection) return projection.crs.earth;
  if (!(projection instanceof TransverseMercator)) return SPHERE;
  return { a: 1000 * projection.earthRadius, b: 1000 * projection.earthRadius };
}
