import * as chromatic from 'd3-scale-chromatic';
import type { Steps } from '../../../steps.js';
import { type Axis, fractionAlong } from './axis.js';
import { encodePng } from './png.js';
import { inLines, type Raster } from './raster.js';
import type { Size } from './svg.js';

const INTERPOLATORS = {
  viridis: chromatic.interpolateViridis,
  magma: chromatic.interpolateMagma,
  cividis: chromatic.interpolateCividis,
  turbo: chromatic.interpolateTurbo,
  blues: chromatic.interpolateBlues,
  greys: chromatic.interpolateGreys,
  'blue-red': (fraction: number) => chromatic.interpolateRdBu(1 - fraction),
};

/** The name of a colour map. */
export type Colormap = keyof typeof INTERPOLATORS;

/** A warm grey that no colour map has. */
const MISSING = 0xddd9d2;
/** Where there is no cell, or a value that a logarithmic scale has no place for. */
const BLANK = 0xffffff;
/** A value that is none of a variable's flags. */
export const UNLISTED = 0x000000;
const SHADES = 256;

/** Gives the colour of a value that is not missing, as 0xRRGGBB. */
export type Colouring = (value: number) => number;

/** The colours of a colour map, laid along an axis. */
export function colouringAlong(axis: Axis, colormap: Colormap): Colouring {
  const shades = Array.from({ length: SHADES }, (_, shade) => shadeOf(colormap, shade / (SHADES - 1)));
  return (value) => {
    if (axis.isLog && value <= 0) return BLANK;
    return shades[Math.max(0, Math.min(SHADES - 1, Math.floor(fractionAlong(axis, value) * SHADES)))];
  };
}

/** The colour at some fraction of a colour map. */
export function shadeOf(colormap: Colormap, fraction: number): number {
  return parsed(INTERPOLATORS[colormap](fraction));
}

/** Colours that are easily told apart. */
export const DISTINCT_COLOURS: readonly number[] = ['#2a6fb0', ...chromatic.schemeCategory10.slice(1)].map(parsed);

/** The colour of the n-th of some categories. */
export function categoryColour(n: number, count: number): number {
  if (count <= DISTINCT_COLOURS.length) return parsed(chromatic.schemeTableau10[n]);
  // Neighbours in the list lie far apart in the colour map.
  return shadeOf('turbo', (0.1 + n * 0.381966) % 1);
}

function parsed(colour: string): number {
  if (colour.startsWith('#')) return Number.parseInt(colour.slice(1), 16);
  return (colour.match(/\d+/g) ?? []).reduce((sum, channel) => sum * 256 + Number(channel), 0);
}

/** A colour as SVG spells it. */
export function colourText(colour: number): string {
  return `#${colour.toString(16).padStart(6, '0')}`;
}

/** The colour of a value that may be missing. */
export function colourOf(value: number, colouring: Colouring): number {
  return Number.isFinite(value) ? colouring(value) : MISSING;
}

/** A raster in colour, as a PNG. */
export function paintRaster(raster: Raster, colouring: Colouring): Steps<Buffer> {
  return paint(raster, (pixel) => (raster.isCovered(pixel) ? colourOf(raster.valueAt(pixel), colouring) : BLANK));
}

/** A colour map from the bottom up, as a PNG. */
export function paintBar(size: Size, colormap: Colormap): Steps<Buffer> {
  const rows = Array.from({ length: size.height }, (_, row) => shadeOf(colormap, 1 - (row + 0.5) / size.height));
  return paint(size, (pixel) => rows[Math.floor(pixel / size.width)]);
}

function* paint({ width, height }: Size, colourAt: (pixel: number) => number): Steps<Buffer> {
  const data = new Uint8Array(width * height * 3);
  yield* inLines(height, width, (first, end) => {
    for (let pixel = first * width; pixel < end * width; pixel++) {
      const colour = colourAt(pixel);
      data[3 * pixel] = colour >> 16;
      data[3 * pixel + 1] = colour >> 8;
      data[3 * pixel + 2] = colour;
    }
  });
  return yield* encodePng({ width, height, channels: 3, data });
}
