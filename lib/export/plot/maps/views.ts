import { eastward, RADIANS } from '../../../geo/longitude.js';
import type { LatLonPoint } from '../../../geo/projection.js';
import type { Steps } from '../../../steps.js';
import { valueAxis } from '../data/axes.js';
import { degreesText } from '../data/labels.js';
import type { Field, Point } from '../fields/field.js';
import { type Axis, type Range, RangeFinder } from '../page/axis.js';
import * as svg from '../page/svg.js';
import { multiples, numberTicks } from '../page/ticks.js';
import { coastlinesIn, Pen, type Placing } from './coastlines.js';
import type { Box, Extent } from './extent.js';

/** How far from the pole the middle of some data lies, over half its width, if it is to one side. */
const OFF_CENTRE = 0.15;

/** In degrees: the corners of a grid around a pole may lie this far into the other hemisphere. */
export const FARTHEST_CORNER = -35;

/** What the caller asks of a map. */
export interface MapOptions {
  readonly projection?: 'latlon' | 'polar';
  readonly coastlines?: boolean;
}

/** A part of the earth, laid on a page. */
export interface View extends Placing {
  /** Height over width. */
  readonly ratio: number;
  /** 1 or -1, if it looks down on the north or the south pole. Otherwise x is the longitude and y the latitude. */
  readonly pole?: number;
  locate(x: number, y: number, result: LatLonPoint): void;
}

/** Whether places are best seen from above a pole: if they lie all around it, or reach far around it and close. */
export function isPolar({ west, east, south, north }: Box, farthest = 30): boolean {
  const [far, near] = south + north > 0 ? [south, north] : [-north, -south];
  if (east - west >= 300) return far >= (near > 80 ? farthest : 30);
  return east - west >= 120 && near > 80 && far >= 30;
}

/** Longitude across and latitude up, with true shapes at the middle latitude. */
export function latLonView(x: Axis, y: Axis): View {
  const squeeze = Math.max(0.1, Math.cos(((y.start + y.end) / 2) * RADIANS));
  const cut = (x.start + x.end) / 2 - 180;
  return {
    x,
    y,
    ratio: (y.end - y.start) / (x.end - x.start) / squeeze,
    degreesAcross: (x.end - x.start) * squeeze,
    place(lat, lon, result) {
      result.x = cut + eastward(lon - cut);
      result.y = lat;
    },
    locate(lon, lat, result) {
      result.lat = lat;
      result.lon = lon;
    },
  };
}

/** The view of a box on latitude and longitude. */
export function boxView({ west, east, south, north }: Box): View {
  const axis = (name: 'latitude' | 'longitude', from: number, to: number) =>
    valueAxis({ name, axis: name, attributes: [] }, from, to);
  return latLonView(axis('longitude', west, east), axis('latitude', south, north));
}

/** The stereographic projection of a unit sphere, with one meridian upright. */
function stereographic(pole: number, meridian: number): Pick<View, 'place' | 'locate'> {
  return {
    place(lat, lon, result) {
      // The other pole lies infinitely far out.
      const radius = pole * lat < -60 ? Number.NaN : 2 * Math.tan(((90 - pole * lat) * RADIANS) / 2);
      result.x = radius * Math.sin((lon - meridian) * RADIANS);
      result.y = -pole * radius * Math.cos((lon - meridian) * RADIANS);
    },
    locate(x, y, result) {
      result.lat = pole * (90 - (2 * Math.atan(Math.hypot(x, y) / 2)) / RADIANS);
      result.lon = meridian + Math.atan2(x, -pole * y) / RADIANS;
    },
  };
}

/**
 * The view from above the nearer pole, out to the equator at most.
 * @param margin - the room around the places, as a part of their width
 */
export function polarView(extent: Extent, { west, east, south, north }: Box, margin = 0): View {
  const pole = south + north >= 0 ? 1 : -1;
  const outline = extent.outline.map(({ lat, lon }) => ({ lat: pole * Math.max(0, pole * lat), lon }));
  const fitted = (meridian: number) => {
    const projection = stereographic(pole, meridian);
    const [point, xs, ys] = [{ x: 0, y: 0 }, new RangeFinder(), new RangeFinder()];
    for (const { lat, lon } of outline) {
      projection.place(lat, lon, point);
      xs.add(point.x);
      ys.add(point.y);
    }
    const [x, y] = [xs.range, ys.range] as Range[];
    return { projection, x, y, area: (x[1] - x[0]) * (y[1] - y[0]) };
  };
  // Data to one side of the pole has that side's meridian upright, and a square grid its own.
  const flat = fitted(0);
  const [across, up] = [flat.x, flat.y].map(([low, high]) => (low + high) / (high - low));
  const middle = Math.hypot(across, up) > OFF_CENTRE ? Math.atan2(across, -pole * up) / RADIANS : 0;
  const isAround = east - west >= 300;
  const usual = fitted(isAround ? Math.round(middle) : (west + east) / 2);
  const turned = isAround ? multiples(middle - 45, middle + 44.5, 1).map(fitted) : [];
  const [smallest] = turned.filter(({ area }) => area < usual.area * 0.97).sort((a, b) => a.area - b.area);
  const { projection, x, y } = smallest ?? usual;
  const room = Math.max(1e-6, margin * Math.max(x[1] - x[0], y[1] - y[0], 0.05));
  const [level, upright] = [x, y].map(
    ([low, high]): Axis => ({ label: '', start: low - room, end: high + room, ticks: () => [] }),
  );
  const width = level.end - level.start;
  return {
    ...projection,
    x: level,
    y: upright,
    pole,
    ratio: (upright.end - upright.start) / width,
    degreesAcross: width / RADIANS,
  };
}

function placed(placing: Pick<Placing, 'place'>, lat: number, lon: number): Point {
  const point = { x: 0, y: 0 };
  placing.place(lat, lon, point);
  return point;
}

/** A map that shows what `paint` paints, with coastlines. */
export function mapField(view: View, options: MapOptions, paint: Field['paint']): Field {
  function* overlay(frame: svg.Frame): Steps<string> {
    const coasts = options.coastlines === false ? '' : yield* coastlinesIn(frame, view);
    return view.pole ? coasts + graticuleOf(frame, view, view.pole) : coasts;
  }
  return { x: view.x, y: view.y, ratio: view.ratio, paint, overlay };
}

/** The parallels and meridians of a polar view, which has no axes to carry their labels. */
function graticuleOf(frame: svg.Frame, view: View, pole: number): string {
  const reach = Math.min(90, view.degreesAcross);
  const step = numberTicks(0, reach, frame.width < 400 ? 4 : 7)[1].value;
  const parallels = multiples(0, 90 - step / 2, step === 20 ? 30 : step).map((lat) => pole * lat);
  const meridians = multiples(-179, 180, frame.width < 400 ? 90 : reach < 25 ? 15 : 30);
  const lines = [
    ...parallels.map((lat) => ({
      text: degreesText(lat, 'latitude'),
      places: multiples(45, 405, 1).map((lon) => [lat, lon - 7]),
    })),
    ...meridians.map((lon) => ({
      text: degreesText(lon, 'longitude'),
      places: multiples(0, 90 - step / 2, 0.25).map((lat) => [pole * lat, lon]),
    })),
  ];
  const pen = new Pen(frame, view);
  const labels: (Point & { text: string })[] = [];
  const isFree = ({ x, y }: Point) =>
    x > frame.left + 20 &&
    x < frame.left + frame.width - 20 &&
    y > frame.top + 9 &&
    y < frame.top + frame.height - 9 &&
    labels.every((other) => Math.abs(other.x - x) > 42 || Math.abs(other.y - y) > 14);
  for (const { text, places } of lines.toReversed()) {
    pen.lift();
    for (const [lat, lon] of places) pen.moveTo(lat, lon);
    const points = places.map(([lat, lon]) => placed(view, lat, lon));
    const free = points
      .map(({ x, y }) => ({ x: svg.xOf(frame, view.x, x), y: svg.yOf(frame, view.y, y) }))
      .find(isFree);
    if (free) labels.push({ ...free, text });
  }
  const texts = labels.map(({ x, y, text }) => svg.outlinedText(text, { x, y: y + 4, 'text-anchor': 'middle' }));
  return pen.path({ class: 'graticule', stroke: '#777', 'stroke-opacity': 0.6, 'stroke-width': 0.6 }) + texts.join('');
}

/** Turns places into pixels of a raster that shows a view. */
export function pixelPlacer(view: View, { width, height }: svg.Size): Placing['place'] {
  const { x, y } = view;
  const [across, down] = [width / (x.end - x.start), height / (y.end - y.start)];
  return (lat, lon, result) => {
    view.place(lat, lon, result);
    result.x = (result.x - x.start) * across;
    result.y = (y.end - result.y) * down;
  };
}
