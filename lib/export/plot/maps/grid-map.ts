import type { Corners, HorizontalGrid, ProjectedGrid } from '../../../analysis/cells/grid.js';
import { axisKindsOf } from '../../../analysis/cells/rectilinear.js';
import { inSlices, numbersFrom } from '../../../array/indexing/number-lists.js';
import { rowMajorStrides } from '../../../array/layout.js';
import { numbersAt } from '../../../array/read-steps.js';
import type { GridMapping } from '../../../cf/grid-mapping.js';
import { eastward, normalLongitude } from '../../../geo/longitude.js';
import type { LabelledArray } from '../../../labelled/labelled-array.js';
import type { Steps } from '../../../steps.js';
import type { Piece, Reader } from '../data/values.js';
import type { Field, Point } from '../fields/field.js';
import { flatLength, type Plane, paintWarped, planeField, planeOf, type Warp } from '../fields/plane.js';
import { valueOfPixel } from '../page/axis.js';
import type { Raster } from '../page/raster.js';
import { CellPainter } from './cell-painter.js';
import { coastlinesIn } from './coastlines.js';
import { type Box, Extent, isPlace } from './extent.js';
import {
  boxView,
  FARTHEST_CORNER,
  isPolar,
  latLonView,
  type MapOptions,
  mapField,
  pixelPlacer,
  polarView,
  type View,
} from './views.js';

/** How many pixels of a row are placed together. */
const RUN = 12;
/** How many cells are asked for at a time. */
const BATCH = 2 ** 15;
/** The cells of a larger grid are so small that their centres tell its extent. */
const MAX_OUTLINED = 2 ** 17;
/** How many cells along each side of a projected grid are looked at to find its extent. */
const SAMPLES = 100;

/** A plane on latitude and longitude axes of its own. */
export function regularMap(plane: Plane, reader: Reader, options: MapOptions): Field {
  const { x, y } = plane;
  const box = { west: x.start, east: x.end, south: y.start, north: y.end };
  if (options.projection ? options.projection === 'latlon' : x.end - x.start < 300 || !isPolar(box))
    return mapField(latLonView(x, y), options, planeField(plane, reader).paint);
  const extent = new Extent();
  for (let n = 0; n <= 720; n++)
    for (const lat of [y.start, y.end]) extent.add(lat, x.start + ((x.end - x.start) * n) / 720);
  const view = polarView(extent, box);
  return warpedMap(plane, view, reader, options, (lat, lon, onPlane) => {
    onPlane.x = x.start + eastward(lon - x.start);
    onPlane.y = lat;
  });
}

/** A grid on its projection's own axes, with the coasts projected onto them. */
export function withCoastlines(field: Field, { mapping }: ProjectedGrid): Field {
  const { projection, unit } = mapping;
  const { x, y } = field;
  const degrees = isInDegrees(mapping);
  const place = (lat: number, lon: number, result: Point) => {
    projection.latLonToProj({ lat, lon }, result);
    result.x = degrees ? x.start - 90 + eastward(result.x / unit - x.start + 90) : result.x / unit;
    result.y /= unit;
  };
  // The plane is in km, if it is not in degrees.
  const degreesAcross = ((x.end - x.start) * unit) / (degrees ? 1 : 111);
  return { ...field, overlay: (frame) => coastlinesIn(frame, { x, y, degreesAcross, place }) };
}

/** Asks for each pixel where it lies on the plane, which takes no longer for a large grid and leaves no seam. */
function warpedMap(plane: Plane, view: View, reader: Reader, options: MapOptions, toPlane: View['place']): Field {
  return mapField(view, options, (raster) => {
    const { width, height } = raster;
    const place = { lat: 0, lon: 0 };
    const exactly = (column: number, row: number, onPlane: Point) => {
      view.locate(valueOfPixel(view.x, column, width), valueOfPixel(view.y, height - 1 - row, height), place);
      toPlane(place.lat, place.lon, onPlane);
    };
    const detail = Math.max(width, height) * 1.5;
    const size = { width: flatLength(plane.x, detail), height: flatLength(plane.y, detail) };
    const tolerance = {
      x: (0.2 * (plane.x.end - plane.x.start)) / detail,
      y: (0.2 * (plane.y.end - plane.y.start)) / detail,
    };
    return paintWarped(plane, { size, locate: interpolated(exactly, tolerance) }, raster, reader);
  });
}

/** Projects only three pixels of each run along a row, if the middle one lies in line with the ends. */
function interpolated(exactly: Warp['locate'], tolerance: Point): Warp['locate'] {
  const [start, middle, end] = [0, 1, 2].map(() => ({ x: 0, y: 0 }));
  let isStraight = false;
  return (column, row, onPlane) => {
    const offset = column % RUN;
    if (offset === 0) {
      exactly(column, row, start);
      exactly(column + RUN / 2, row, middle);
      exactly(column + RUN, row, end);
      isStraight =
        Math.abs((start.x + end.x) / 2 - middle.x) < tolerance.x &&
        Math.abs((start.y + end.y) / 2 - middle.y) < tolerance.y;
    }
    if (!isStraight) return exactly(column, row, onPlane);
    onPlane.x = start.x + ((end.x - start.x) * offset) / RUN;
    onPlane.y = start.y + ((end.y - start.y) * offset) / RUN;
  };
}

/**
 * A projected or curvilinear grid, a swath or a mesh; nothing if none of its cells has a place.
 * @param subset - with the grid's dimensions and no other
 */
export function* gridMap(
  subset: LabelledArray,
  grid: HorizontalGrid,
  reader: Reader,
  options: MapOptions,
): Steps<Field | undefined> {
  const extent = yield* extentOf(subset, grid);
  const { box } = extent;
  if (!box) return undefined;
  const isFromAbove = options.projection
    ? options.projection === 'polar'
    : isPolar(box, FARTHEST_CORNER) || isAzimuthal(grid, box);
  const view = isFromAbove ? polarView(extent, box) : boxView(box);
  const plane = grid.kind === 'projected' && subset.rank === 2 ? yield* planeOf(subset) : undefined;
  if (grid.kind === 'projected' && plane?.x.coordinate && plane.y.coordinate)
    return warpedMap(plane, view, reader, options, projecting(grid, plane));
  return mapField(view, options, (raster) => paintCells(subset, grid, view, raster, reader));
}

/** Whether a projected grid has a pole in its middle, however far its corners reach. */
function isAzimuthal(grid: HorizontalGrid, { west, east }: Box): boolean {
  const origin =
    grid.kind === 'projected' && grid.mapping.projection.projectionParameters.latitude_of_projection_origin;
  return Math.abs(Number(origin)) === 90 && east - west >= 300;
}

function isInDegrees(mapping: GridMapping): boolean {
  return axisKindsOf(mapping)[1] === 'longitude';
}

function projecting({ mapping }: ProjectedGrid, { x }: Plane): View['place'] {
  const { projection, unit } = mapping;
  const isRotated = isInDegrees(mapping);
  const place = { lat: 0, lon: 0 };
  return (lat, lon, onPlane) => {
    [place.lat, place.lon] = [lat, lon];
    projection.latLonToProj(place, onPlane);
    onPlane.x = isRotated ? x.start + eastward(onPlane.x / unit - x.start) : onPlane.x / unit;
    onPlane.y /= unit;
  };
}

/** Where the cells that were asked for lie. */
function* extentOf(subset: LabelledArray, grid: HorizontalGrid): Steps<Extent> {
  const extent = new Extent();
  const { mask, size } = subset;
  const isSampled = grid.kind === 'projected' && grid.shape.length === 2;
  const isOutlined = isSampled || size <= MAX_OUTLINED;
  for (let first = 0; first < (isSampled ? 1 : size); first += BATCH) {
    const all = isSampled ? sampleOf(grid.shape) : yield* numbersFrom(Math.min(BATCH, size - first), (n) => first + n);
    const inside = mask && (yield* numbersAt(mask, indexesOf(all, subset, grid)));
    const cells = inside ? all.filter((_, n) => inside[n]) : all;
    if (cells.length === 0) continue;
    const centres = yield* grid.centres(cells);
    for (let n = 0; n < cells.length; n++) extent.add(centres.lats[n], centres.lons[n]);
    if (!isOutlined) continue;
    const corners = yield* grid.corners(cells);
    yield* inSlices(cells.length, (start, end) => {
      for (let n = start; n < end; n++)
        if (isPlace(centres.lats[n], centres.lons[n])) addOutline(extent, corners, n, centres.lons[n]);
    });
  }
  return extent;
}

function addOutline(extent: Extent, { lats, lons, perCell }: Corners, cell: number, middle: number): void {
  const first = cell * perCell;
  let turn = 0;
  for (let n = first; n < first + perCell; n++) {
    if (!isPlace(lats[n], lons[n])) return;
    // At a pole, a corner's longitude says nothing.
    const lon = Math.abs(lats[n]) >= 90 ? middle : lons[n];
    extent.add(lats[n], lon);
    extent.span(middle, lon);
    turn += normalLongitude(lons[n + 1 < first + perCell ? n + 1 : first] - lons[n]);
  }
  if (Math.abs(turn) > 180) extent.add(Math.sign(lats[first]) * 90, middle);
}

/** The numbers of some cells all over a grid, with its first and last rows and columns. */
function sampleOf([height, width]: readonly number[]): Float64Array {
  const along = (length: number) => {
    const count = Math.min(length, SAMPLES);
    return Array.from({ length: count }, (_, n) => Math.round((n * (length - 1)) / Math.max(1, count - 1)));
  };
  const columns = along(width);
  return Float64Array.from(along(height).flatMap((row) => columns.map((column) => row * width + column)));
}

/** How far the grid's number of a cell moves with each of the subset's dimensions. */
function stridesOf({ dimensions }: LabelledArray, grid: HorizontalGrid): number[] {
  const strides = rowMajorStrides(grid.shape, 1);
  return dimensions.map(({ name }) => strides[grid.dimensions.indexOf(name)] ?? 1);
}

/** The subset's indexes of some cells, one after another. */
function indexesOf(cells: Float64Array, subset: LabelledArray, grid: HorizontalGrid): Float64Array {
  const { rank, shape } = subset;
  const strides = stridesOf(subset, grid);
  return new Float64Array(cells.length * rank).map(
    (_, n) => Math.floor(cells[Math.floor(n / rank)] / strides[n % rank]) % shape[n % rank],
  );
}

/** Reads a subset, and hands on a batch of cell numbers at a time, with the place in the piece of the first. */
function forEachBatch(
  subset: LabelledArray,
  grid: HorizontalGrid,
  reader: Reader,
  work: (cells: Float64Array, piece: Piece, first: number) => Steps,
): Steps {
  const strides = stridesOf(subset, grid);
  return reader.forEachPiece(subset, {}, function* (piece) {
    const { origin, shape, values } = piece;
    const cellAt = (n: number) => {
      let cell = 0;
      for (let dim = shape.length - 1, rest = n; dim >= 0; rest = Math.floor(rest / shape[dim--]))
        cell += (origin[dim] + (rest % shape[dim])) * strides[dim];
      return cell;
    };
    for (let first = 0; first < values.length; first += BATCH)
      yield* work(yield* numbersFrom(Math.min(BATCH, values.length - first), (n) => cellAt(first + n)), piece, first);
  });
}

/** A cell with a centre but no corners, as a lone one in a swath is, gets the pixel of its centre. */
function* paintCells(
  subset: LabelledArray,
  grid: HorizontalGrid,
  view: View,
  raster: Raster,
  reader: Reader,
): Steps<undefined> {
  const painter = new CellPainter(view, raster, grid.kind !== 'reduced' && grid.kind !== 'regular');
  const [place, point] = [pixelPlacer(view, raster), { x: 0, y: 0 }];
  yield* forEachBatch(subset, grid, reader, function* (cells, { values, inside }, first) {
    const corners = yield* grid.corners(cells);
    const unknown: number[] = [];
    yield* inSlices(cells.length, (start, end) => {
      for (let n = start; n < end; n++)
        if (inside?.[first + n] !== 0 && !painter.paint(corners, n, values[first + n])) unknown.push(n);
    });
    if (unknown.length === 0) return;
    const { lats, lons } = yield* grid.centres(unknown.map((n) => cells[n]));
    unknown.forEach((n, k) => {
      place(lats[k], lons[k], point);
      if (isPlace(lats[k], lons[k])) raster.addAt(point.x, point.y, values[first + n]);
    });
  });
  yield* raster.closeCracks();
}
