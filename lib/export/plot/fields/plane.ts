import { isHoleAfter } from '../../../analysis/cells/axis-edges.js';
import { inSlices } from '../../../array/indexing/number-lists.js';
import { numbersOf } from '../../../array/read-steps.js';
import type { AxisType } from '../../../cf/axes.js';
import { longitudeNear } from '../../../geo/longitude.js';
import type { LabelledArray } from '../../../labelled/labelled-array.js';
import { isDegrees } from '../../../select/degrees.js';
import type { Steps } from '../../../steps.js';
import { type CellAxis, cellAxis, edgeOf, inOnePiece } from '../data/axes.js';
import { coordinatesAlong } from '../data/labels.js';
import { axisOf, listsMembers } from '../data/roles.js';
import type { Reader } from '../data/values.js';
import { fractionAlong, pixelAlong } from '../page/axis.js';
import { inLines, Raster } from '../page/raster.js';
import type { Size } from '../page/svg.js';
import type { Field, Point } from './field.js';

/** Two dimensions of a subset, each along one side of the page. */
export interface Plane {
  readonly subset: LabelledArray;
  readonly x: CellAxis;
  readonly y: CellAxis;
  /** Whether its first dimension runs across the page. */
  readonly isTransposed: boolean;
}

/** Of two axes, the one with the higher number runs across the page. One of unknown kind has 0. */
const SIDEWAYS: Readonly<Record<AxisType, number>> = { longitude: 2, x: 2, time: 1, latitude: -1, y: -1, vertical: -2 };
/** About how many cells along each side of a grid are looked at to tell which way it runs. */
const SAMPLES = 32;

/** Puts north up and east to the right: by the kinds of the axes, or by the slopes of a curvilinear grid. */
export function* planeOf(given: LabelledArray): Steps<Plane> {
  const subset = yield* inOnePiece(given);
  const { dimensions } = subset;
  const [first, second] = dimensions
    .map(({ name }) => axisOf(subset, name) ?? degreesAxisOf(subset, name))
    .map((axis) => (axis ? SIDEWAYS[axis] : 0));
  const hasOwnAxes = dimensions.every(({ name }) => /^(x|y|l)/.test(subset.coordinateOf(name)?.axis ?? ''));
  const north = hasOwnAxes ? undefined : yield* slopesOf(subset, 'latitude');
  const east = north && (yield* slopesOf(subset, 'longitude'));
  const across = (north ? Math.abs(north[1]) > Math.abs(north[0]) : first > second) ? 0 : 1;
  const up = dimensions[1 - across];
  const isListed = listsMembers(subset, up) || /^n_?levels$/i.test(up.name);
  const [isWestward, isSouthward] = [(east?.[across] ?? 0) < 0, north ? north[1 - across] < 0 : isListed];
  const x = yield* cellAxis(subset, dimensions[across], { isReversed: isWestward, toEdges: true, isUpright: false });
  const y = yield* cellAxis(subset, up, { isReversed: isSouthward, toEdges: true, isUpright: true });
  return { subset, x, y, isTransposed: across === 0 };
}

/** The axis of a dimension that has latitudes alone, or longitudes alone, which are not its own coordinate. */
function degreesAxisOf(subset: LabelledArray, dimension: string): AxisType | undefined {
  const degrees = coordinatesAlong(subset, dimension).filter(({ axis }) => isDegrees(axis));
  return degrees.length === 1 ? degrees[0].axis : undefined;
}

/** The mean step, in degrees a cell, of a two-dimensional coordinate along each dimension of the plane. */
function* slopesOf(plane: LabelledArray, axis: AxisType): Steps<number[] | undefined> {
  const coordinate = plane.coordinates.find((each) => each.axis === axis && each.dimensions.length === 2);
  if (!coordinate) return undefined;
  const stride = coordinate.values.shape.map((length) => Math.ceil(length / SAMPLES));
  const sample = coordinate.values.decimate(0, stride[0]).decimate(1, stride[1]);
  const [degrees, [, width]] = [Array.from(yield* numbersOf(sample)), sample.shape];
  return plane.dimensions.map(({ name }) => {
    const dim = coordinate.dimensions.indexOf(name);
    const steps = degrees
      .map((value, n) => (dim === 0 ? degrees[n + width] : (n + 1) % width ? degrees[n + 1] : Number.NaN) - value)
      .filter(Number.isFinite)
      .map((step) => longitudeNear(step, 0));
    return steps.reduce((sum, step) => sum + step, 0) / Math.max(1, steps.length) / stride[dim];
  });
}

/** A plane on its own axes. */
export function planeField(plane: Plane, reader: Reader): Field {
  const { x, y } = plane;
  const isMap = x.coordinate?.axis === 'x' && y.coordinate?.axis === 'y';
  const ratio = isMap ? Math.abs((y.end - y.start) / (x.end - x.start)) : undefined;
  return { x, y, ratio, paint: (raster) => paintPlane(plane, raster, reader) };
}

/** Fills a raster with a plane of any size. Cells whose centres share a pixel are averaged. */
function* paintPlane({ subset, x, y, isTransposed }: Plane, raster: Raster, reader: Reader): Steps<undefined> {
  const { width, height } = raster;
  const down = { ...y, start: y.end, end: y.start };
  const [columns, rows] = [yield* pixelsOfCells(x, width), yield* pixelsOfCells(down, height)];
  const [outer, inner] = isTransposed ? [columns, rows] : [rows, columns];
  const [outerStep, innerStep] = isTransposed ? [1, width] : [width, 1];
  yield* reader.forEachPiece(subset, {}, ({ origin, shape, values, inside }) => {
    const places = inner.subarray(origin[1], origin[1] + shape[1]);
    return inLines(shape[0], places.length, (first, end) => {
      for (let line = first, at = first * places.length; line < end; line++) {
        const base = outer[origin[0] + line] * outerStep;
        for (let n = 0; n < places.length; n++, at++)
          if (!inside || inside[at]) raster.add(base + places[n] * innerStep, values[at]);
      }
    });
  });
  const [columnOf, rowOf] = [yield* sourcePixels(x, columns, width), yield* sourcePixels(down, rows, height)];
  yield* inLines(height, width, (first, end) => {
    for (let row = first; row < end; row++)
      for (let column = 0; column < width; column++)
        raster.copy(row * width + column, raster, rowOf[row] * width + columnOf[column]);
  });
}

/** For each cell, the one of `pixels` along the axis that holds its centre. */
function* pixelsOfCells(axis: CellAxis, pixels: number): Steps<Uint16Array> {
  const places = new Uint16Array(axis.centres.length);
  yield* inSlices(places.length, (start, end) => {
    for (let cell = start; cell < end; cell++) places[cell] = pixelAlong(axis, axis.centres[cell], pixels);
  });
  return places;
}

/** For each pixel, the one that holds its value: that of the cell that covers it, unless a centre lies in it. */
function* sourcePixels(axis: CellAxis, ofCells: Uint16Array, pixels: number): Steps<Uint16Array> {
  const { centres } = axis;
  const sources = Uint16Array.from({ length: pixels }, (_, pixel) => pixel);
  const pixelAt = (value: number) => Math.round(fractionAlong(axis, value) * pixels);
  const mayHaveHoles = axis.coordinate?.axis !== 'vertical';
  yield* inSlices(ofCells.length, (start, end) => {
    for (let cell = start; cell < end; cell++) {
      const [before, after] = [edgeOf(centres, cell), edgeOf(centres, cell + 1)];
      // Towards a hole, a cell reaches as far as it does on its other side.
      const from = pixelAt(mayHaveHoles && isHoleAfter(centres, cell - 1) ? 2 * centres[cell] - after : before);
      const to = pixelAt(mayHaveHoles && isHoleAfter(centres, cell) ? 2 * centres[cell] - before : after);
      if (to !== from) sources.fill(ofCells[cell], Math.max(0, Math.min(from, to)), Math.max(0, from, to));
    }
  });
  yield* inSlices(ofCells.length, (start, end) => {
    for (let cell = start; cell < end; cell++) sources[ofCells[cell]] = ofCells[cell];
  });
  return sources;
}

/** How a plane is bent onto a page. */
export interface Warp {
  /** How finely the plane is read. */
  readonly size: Size;
  /** Finds the values along the plane's axes that a pixel shows; NaN if it shows none. Pixels are asked for in order. */
  locate(column: number, row: number, onPlane: Point): void;
}

/** Fills a raster with a plane whose axes are not those of the page. */
export function* paintWarped(plane: Plane, { size, locate }: Warp, raster: Raster, reader: Reader): Steps<undefined> {
  const flat = new Raster(size, raster.isAveraged);
  yield* paintPlane(plane, flat, reader);
  const point = { x: 0, y: 0 };
  yield* inLines(raster.height, raster.width, (first, end) => {
    for (let row = first; row < end; row++) {
      for (let column = 0; column < raster.width; column++) {
        locate(column, row, point);
        const across = Math.floor(fractionAlong(plane.x, point.x) * flat.width);
        const down = Math.floor((1 - fractionAlong(plane.y, point.y)) * flat.height);
        if (across >= 0 && across < flat.width && down >= 0 && down < flat.height)
          raster.copy(row * raster.width + column, flat, down * flat.width + across);
      }
    }
  });
}

/** The most pixels along a side that a plane is read into before it is bent, which bounds the memory. */
const MAX_FLAT_LENGTH = 3000;

/** How many pixels to read an axis into so as to keep the detail of `wanted`. Even cells then get equally many. */
export function flatLength({ centres: { length } }: CellAxis, wanted: number): number {
  const most = Math.min(MAX_FLAT_LENGTH, Math.ceil(wanted));
  return length <= most ? length * Math.floor(most / length) : most;
}
