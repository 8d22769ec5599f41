import * as chromatic from 'd3-scale-chromatic';
import type { Subset } from '../../analysis/subset.js';
import { run } from '../../steps.js';
import { type Axis, type CellAxis, cellAxis, fractionAlong, valueAxis } from './axis.js';
import { type COLORMAPS, type PlotOptions, sizeOfPicture } from './options.js';
import { encodePng } from './png.js';
import { inLines, type Raster, rasterOf } from './raster.js';
import { orientationOf } from './slice.js';
import * as svg from './svg.js';

const INTERPOLATORS: Readonly<Record<(typeof COLORMAPS)[number], (fraction: number) => string>> = {
  viridis: chromatic.interpolateViridis,
  magma: chromatic.interpolateMagma,
  cividis: chromatic.interpolateCividis,
  turbo: chromatic.interpolateTurbo,
  blues: chromatic.interpolateBlues,
  greys: chromatic.interpolateGreys,
  'blue-red': (fraction) => chromatic.interpolateRdBu(1 - fraction),
};
const SHADES = 256;
/** A warm grey that no colour map has. */
const MISSING = [221, 217, 210];
const BAR = { gap: 16, width: 16 };
/** Enough for most colour bars' labels, which are not known until the frame has been filled. */
const BAR_LABEL_ROOM = 92;
/** A map keeps its proportions within these, as height over width. */
const MAP_RATIOS = [0.25, 1.1];

/** Draws a plane as coloured cells, with a colour bar. */
export async function heatMap(plane: Subset, heading: svg.Heading, options: PlotOptions): Promise<string> {
  const { signal } = options;
  const { across, up } = await orientationOf(plane, signal);
  const x = await cellAxis(plane, across.dimension, { ...across, toEdges: true, isUpright: false, signal });
  const y = await cellAxis(plane, up.dimension, { ...up, toEdges: true, isUpright: true, signal });
  const fill = async (labelRoom: number) => {
    const { frame, yTicks } = layOut(x, y, labelRoom, heading, options);
    const raster = await rasterOf(plane, across.dimension === plane.dimensions[0], x, y, frame, signal);
    const [low, high] = options.range ?? raster.range ?? [0, 1];
    const scale = valueAxis(plane, low, high);
    return { frame, yTicks, raster, scale, scaleTicks: raster.range ? svg.uprightTicks(scale, frame.height) : [] };
  };
  const usual = await fill(BAR_LABEL_ROOM);
  const needed = svg.sideMargin(usual.scaleTicks);
  const { frame, yTicks, raster, scale, scaleTicks } = needed > BAR_LABEL_ROOM ? await fill(needed) : usual;
  const palette = paletteOf(INTERPOLATORS[options.colormap ?? 'viridis']);
  const bar = { ...frame, left: frame.left + frame.width + BAR.gap, width: BAR.width };
  const barValueAt: Raster['valueAt'] = (_, row) =>
    scale.start + ((row + 0.5) / bar.height) * (scale.end - scale.start);
  const height = frame.top + frame.height + svg.BOTTOM_MARGIN;
  return svg.documentOf(sizeOfPicture(options).width, height, heading, [
    svg.image(frame, await paint(frame, raster.valueAt, scale, palette, signal)),
    raster.range ? '' : svg.emptyNotice(frame),
    svg.border(frame),
    svg.bottomAxis(frame, x, svg.levelTicks(x, frame.width)),
    svg.sideAxis(frame, y, yTicks, 'left'),
    svg.image(bar, await paint(bar, barValueAt, scale, palette, signal)),
    svg.border(bar),
    svg.sideAxis(bar, scale, scaleTicks, 'right'),
  ]);
}

function layOut(x: CellAxis, y: CellAxis, labelRoom: number, heading: svg.Heading, options: PlotOptions) {
  const size = sizeOfPicture(options);
  const top = svg.topMargin(heading);
  const frameOf = (height: number) => {
    const yTicks = svg.uprightTicks(y, height);
    const left = svg.sideMargin(yTicks);
    const width = Math.max(BAR.width, size.width - left - BAR.gap - BAR.width - labelRoom);
    return { frame: { left, top, width, height }, yTicks };
  };
  const plain = frameOf(size.height - top - svg.BOTTOM_MARGIN);
  if (options.height !== undefined || !x.isHorizontal || !y.isHorizontal) return plain;
  const ratio = Math.min(MAP_RATIOS[1], Math.max(MAP_RATIOS[0], Math.abs((y.end - y.start) / (x.end - x.start))));
  return frameOf(Math.max(2 * svg.BOTTOM_MARGIN, Math.round(plain.frame.width * ratio)));
}

/** Red, green and blue for each shade, and then for what is missing. */
function paletteOf(interpolate: (fraction: number) => string): Uint8Array {
  const channelsOf = (colour: string) =>
    colour.startsWith('#') ? [...Buffer.from(colour.slice(1), 'hex')] : (colour.match(/\d+/g) ?? []).map(Number);
  const shades = Array.from({ length: SHADES }, (_, shade) => channelsOf(interpolate(shade / (SHADES - 1))));
  return Uint8Array.from([...shades.flat(), ...MISSING]);
}

/** The colours of a frame's values, as a PNG. */
async function paint(
  { width, height }: svg.Frame,
  valueAt: Raster['valueAt'],
  scale: Axis,
  palette: Uint8Array,
  signal?: AbortSignal,
): Promise<Buffer> {
  const data = new Uint8Array(width * height * 3);
  const paintLines = (first: number, end: number) => {
    for (let line = first, at = first * width * 3; line < end; line++) {
      for (let column = 0; column < width; column++) {
        const fraction = fractionAlong(scale, valueAt(column, height - 1 - line));
        const shade = Number.isNaN(fraction)
          ? SHADES
          : Math.max(0, Math.min(SHADES - 1, Math.floor(fraction * SHADES)));
        for (let channel = 0; channel < 3; channel++) data[at++] = palette[shade * 3 + channel];
      }
    }
  };
  await run(inLines(height, width, paintLines), signal);
  return encodePng({ width, height, channels: 3, data }, signal);
}
