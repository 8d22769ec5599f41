import { eastward, RADIANS } from '../../../geo/longitude.js';
import { Projection } from '../../../geo/projection.js';
import type { LabelledArray } from '../../../labelled/labelled-array.js';
import type { Steps } from '../../../steps.js';
import { cellAxis, positionAxis, valueAxis } from '../data/axes.js';
import type { Reader } from '../data/values.js';
import type { Field, Point } from '../fields/field.js';
import { flatLength, paintWarped } from '../fields/plane.js';
import { coastlinesIn, type Placing } from '../maps/coastlines.js';
import { type Axis, RangeFinder, valueOfPixel } from '../page/axis.js';
import * as svg from '../page/svg.js';
import { numberTicks } from '../page/ticks.js';
import type { Sweep } from './sweep.js';

/** In km. Air bends a beam so that it seems to run straight over an earth of 4/3 the size. */
const RADIUS = (Projection.EARTH_RADIUS * 4) / 3;
/** How many directions a circle is divided into, to look up their rays. */
const DIRECTIONS = 36_000;
/** A ray reaches this many usual steps to either side, which closes the gaps that an uneven turn leaves. */
const REACH = 0.8;
/** The least height of a vertical section over its width. One to scale would often be a sliver. */
const MIN_UPRIGHT_RATIO = 0.4;

/** Turns an angle and a range in km into a place on the page's axes, and back. */
interface Geometry {
  readonly labels: readonly [x: string, y: string];
  place(angle: number, range: number): Point;
  /** Gives the range as x and the angle as y. */
  locate(x: number, y: number, result: Point): void;
}

function groundDistance(elevation: number, range: number): number {
  return RADIUS * Math.atan2(range * Math.cos(elevation), RADIUS + range * Math.sin(elevation));
}

/** Seen from above: north is up, and azimuths run clockwise. */
function fromAbove(degrees: number): Geometry {
  const elevation = degrees * RADIANS;
  return {
    labels: ['east of the instrument (km)', 'north of the instrument (km)'],
    place(azimuth, range) {
      const distance = groundDistance(elevation, range);
      return { x: distance * Math.sin(azimuth * RADIANS), y: distance * Math.cos(azimuth * RADIANS) };
    },
    locate(x, y, result) {
      const arc = Math.hypot(x, y) / RADIUS;
      result.x = (RADIUS * Math.sin(arc)) / Math.cos(elevation + arc);
      result.y = Math.atan2(x, y) / RADIANS;
    },
  };
}

const FROM_THE_SIDE: Geometry = {
  labels: ['distance from the instrument (km)', 'height above the instrument (km)'],
  place(degrees, range) {
    const elevation = degrees * RADIANS;
    const height = Math.hypot(range * Math.cos(elevation), RADIUS + range * Math.sin(elevation)) - RADIUS;
    return { x: groundDistance(elevation, range), y: height };
  },
  locate(x, y, result) {
    const [level, up] = [(RADIUS + y) * Math.sin(x / RADIUS), (RADIUS + y) * Math.cos(x / RADIUS) - RADIUS];
    result.x = Math.hypot(level, up);
    result.y = Math.atan2(up, level) / RADIANS;
  },
};

/**
 * A sweep as a disc or a sector, or as a fan if it turns in elevation.
 * @param subset - the sweep's rays and gates, and no other dimension
 */
export function* sweepField(sweep: Sweep, subset: LabelledArray, reader: Reader, hasCoastlines: boolean): Steps<Field> {
  const { angles, kilometres, isUpright, site } = sweep;
  const gates = yield* cellAxis(subset, subset.dimensions[subset.dimOf(sweep.gates)], {
    toEdges: true,
    isUpright: false,
  });
  const rays = yield* positionAxis(angles.length, { toEdges: true });
  const plane = { subset, x: gates, y: rays, isTransposed: subset.dimOf(sweep.gates) === 0 };
  const geometry = isUpright ? FROM_THE_SIDE : fromAbove(sweep.fixedAngle);
  const rayIn = raysByDirection(angles);
  const [x, y] = axesAround(geometry, rayIn, gates.end * kilometres);
  const ratio = (y.end - y.start) / (x.end - x.start);
  return {
    x,
    y,
    ratio: isUpright ? Math.max(MIN_UPRIGHT_RATIO, ratio) : ratio,
    paint(raster) {
      const { width, height } = raster;
      const locate = (column: number, row: number, onPlane: Point) => {
        geometry.locate(valueOfPixel(x, column, width), valueOfPixel(y, height - 1 - row, height), onPlane);
        onPlane.x /= kilometres;
        onPlane.y = rayIn[Math.floor((eastward(onPlane.y) / 360) * DIRECTIONS)];
      };
      const size = { width: flatLength(gates, Math.max(width, height)), height: angles.length };
      return paintWarped(plane, { size, locate }, raster, reader);
    },
    *overlay(frame) {
      if (isUpright) return '';
      const reach = geometry.place(0, gates.end * kilometres).y;
      const coasts = site && hasCoastlines ? yield* coastlinesIn(frame, around(site, x, y)) : '';
      return coasts + rangeRings(frame, x, y, reach);
    },
  };
}

/** For each direction, the number of the nearest ray; NaN if none is near. */
function raysByDirection(angles: Float64Array): Float64Array {
  const directions = angles.map((angle) => (eastward(angle) / 360) * DIRECTIONS);
  const sorted = directions.filter(Number.isFinite).sort();
  const steps = sorted
    .map((direction, n) => sorted[n + 1] - direction)
    .filter((step) => step > 0)
    .sort();
  const usual = steps[steps.length >> 1];
  // The order of directions decides what a ray's neighbours are; at the edge of a sector it has only one.
  const order = [...directions.keys()]
    .filter((ray) => Number.isFinite(directions[ray]))
    .sort((a, b) => directions[a] - directions[b]);
  const rays = new Float64Array(DIRECTIONS).fill(Number.NaN);
  order.forEach((ray, n) => {
    const next = order[(n + 1) % order.length];
    const from = directions[ray];
    const to = directions[next] + (n + 1 === order.length ? DIRECTIONS : 0);
    const reach = to - from <= 2 * REACH * usual ? (to - from) / 2 : usual / 2;
    for (let at = Math.round(from); at < Math.round(from + reach); at++) rays[at % DIRECTIONS] = ray;
    for (let at = Math.round(to - reach); at < Math.round(to); at++) rays[at % DIRECTIONS] = next;
  });
  return rays;
}

/** Axes that just hold the instrument and the far ends of the rays. */
function axesAround(geometry: Geometry, rayIn: Float64Array, range: number): Axis[] {
  const finders = [new RangeFinder(), new RangeFinder()];
  for (const finder of finders) finder.add(0);
  for (let direction = 0; direction < DIRECTIONS; direction += 4) {
    if (Number.isNaN(rayIn[direction])) continue;
    const { x, y } = geometry.place((direction / DIRECTIONS) * 360, range);
    finders[0].add(x);
    finders[1].add(y);
  }
  return finders.map(({ range: [low, high] = [0, 1] }, n) =>
    valueAxis({ name: geometry.labels[n], attributes: [] }, low, high),
  );
}

/** Lays the earth around a site, with true distances and bearings from it. */
function around(site: NonNullable<Sweep['site']>, x: Axis, y: Axis): Placing {
  const [sine, cosine] = [Math.sin(site.lat * RADIANS), Math.cos(site.lat * RADIANS)];
  return {
    x,
    y,
    degreesAcross: (x.end - x.start) / Projection.EARTH_RADIUS / RADIANS,
    place(degreesNorth, degreesEast, result) {
      const [lat, turn] = [degreesNorth * RADIANS, (degreesEast - site.lon) * RADIANS];
      const east = Math.cos(lat) * Math.sin(turn);
      const north = cosine * Math.sin(lat) - sine * Math.cos(lat) * Math.cos(turn);
      const up = sine * Math.sin(lat) + cosine * Math.cos(lat) * Math.cos(turn);
      const level = Math.hypot(east, north);
      const stretch = up > 0 ? (Projection.EARTH_RADIUS * Math.atan2(level, up)) / level : Number.NaN;
      result.x = east * stretch;
      result.y = north * stretch;
    },
  };
}

function rangeRings(frame: svg.Frame, x: Axis, y: Axis, reach: number): string {
  const [cx, cy] = [svg.xOf(frame, x, 0), svg.yOf(frame, y, 0)];
  const style = { fill: 'none', stroke: svg.INK, 'stroke-opacity': 0.3, 'stroke-width': 0.7 };
  return numberTicks(0, reach, 4)
    .filter(({ value }) => value > 0)
    .map(({ value }) => ({ rx: svg.xOf(frame, x, value) - cx, ry: cy - svg.yOf(frame, y, value) }))
    .map((radii) => svg.element('ellipse', { cx, cy, ...radii, ...style }))
    .join('');
}
