import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { gunzip, gunzipSync } from 'node:zlib';
import { PACKAGE_ROOT } from '../../../addon.js';
import { pause, type Steps, step } from '../../../steps.js';
import type { Point } from '../fields/field.js';
import type { Axis } from '../page/axis.js';
import * as svg from '../page/svg.js';

/** Natural Earth's scales, each with the least degrees a pixel at which it looks smooth. */
const SCALES: readonly [name: string, degrees: number][] = [
  ['110m', 0.25],
  ['50m', 0.04],
  ['10m', 0],
];
/** The files count in hundredths of a degree. scripts/setup/coastlines.mjs writes them, and describes their layout. */
const UNIT = 0.01;
/** The coasts are good to a kilometre or so, and would mislead on a map that is narrower than this. */
const MIN_DEGREES = 0.4;
/** In pixels: a shorter step is left out, and with it an island that is smaller. */
const MIN_STEP = 1.2;

/** How places on the earth lie on the axes of a frame. */
export interface Placing {
  readonly x: Axis;
  readonly y: Axis;
  /** About how many degrees of a great circle the frame is wide. */
  readonly degreesAcross: number;
  /** NaN or infinite for a place that has no image. */
  place(lat: number, lon: number, result: Point): void;
}

/** Joins places on the earth into the data of a path, leaving out what is outside the frame or jumps a seam. */
export class Pen {
  #data: string[] = [];
  readonly #point = { x: 0, y: 0 };
  #x = Number.NaN;
  #y = Number.NaN;
  #isDown = false;

  constructor(
    private readonly frame: svg.Frame,
    private readonly placing: Placing,
  ) {}

  /** The next place starts a new line. */
  lift(): void {
    this.#x = Number.NaN;
  }

  /** Goes on to a place. */
  moveTo(lat: number, lon: number): void {
    const { frame, placing } = this;
    placing.place(lat, lon, this.#point);
    const x = svg.xOf(frame, placing.x, this.#point.x);
    const y = svg.yOf(frame, placing.y, this.#point.y);
    const length = Math.abs(x - this.#x) + Math.abs(y - this.#y);
    if (length < MIN_STEP) return;
    const isSeen =
      length < Math.max(frame.width, frame.height) * (placing.degreesAcross > 20 ? 0.5 : 4) &&
      Math.max(x, this.#x) >= frame.left &&
      Math.min(x, this.#x) <= frame.left + frame.width &&
      Math.max(y, this.#y) >= frame.top &&
      Math.min(y, this.#y) <= frame.top + frame.height;
    if (isSeen && !this.#isDown) this.#data.push(`M${this.#x.toFixed(1)} ${this.#y.toFixed(1)}`);
    if (isSeen) this.#data.push(`L${x.toFixed(1)} ${y.toFixed(1)}`);
    this.#x = x;
    this.#y = y;
    this.#isDown = isSeen;
  }

  /** What has been drawn; nothing if that is all outside the frame. */
  path(attributes: svg.Attributes): string {
    const d = this.#data.join('');
    return d && svg.element('path', { ...attributes, d, fill: 'none', 'stroke-linejoin': 'round' });
  }
}

/** The coasts that cross a frame, in as much detail as its scale can show. */
export function* coastlinesIn(frame: svg.Frame, placing: Placing): Steps<string> {
  if (placing.degreesAcross < MIN_DEGREES) return '';
  const [scale] = SCALES.find(([, degrees]) => placing.degreesAcross / frame.width >= degrees) ?? SCALES[0];
  const path = `${PACKAGE_ROOT}dist/coastlines-${scale}.gz`;
  const bytes = yield* step<Buffer>(
    () => gunzipSync(readFileSync(path)),
    async () => promisify(gunzip)(await readFile(path)),
  );
  const pen = new Pen(frame, placing);
  for (let at = 0; at < bytes.length; ) {
    const end = at + 2 + 4 * bytes.readInt16LE(at);
    let lon = 0;
    let lat = 0;
    for (at += 2; at < end; at += 4) {
      lon += bytes.readInt16LE(at);
      lat += bytes.readInt16LE(at + 2);
      pen.moveTo(lat * UNIT, lon * UNIT);
    }
    pen.lift();
    yield* pause();
  }
  // A pale edge keeps the line in sight over dark colours.
  const id = `coastlines-${frame.left}-${frame.top}`;
  const line = pen.path({ id, class: 'coastlines' });
  const use = (stroke: string, width: number, opacity: number) =>
    svg.element('use', { href: `#${id}`, stroke, 'stroke-width': width, 'stroke-opacity': opacity });
  return line && svg.element('defs', {}, line) + use('#fff', 2.4, 0.45) + use('#000', 0.9, 1);
}
