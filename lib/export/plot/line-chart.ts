import type { Subset } from '../../analysis/subset.js';
import { inSlices } from '../../array/indexing/number-lists.js';
import { run } from '../../steps.js';
import { type Axis, asNumbers, type CellAxis, cellAxis, pixelsOfCells, valueAxis } from './axis.js';
import { type PlotOptions, sizeOfPicture } from './options.js';
import { rangeOf } from './raster.js';
import * as svg from './svg.js';

const COLOUR = '#2a6fb0';
const GRID_COLOUR = '#e8e8e8';
const RIGHT_MARGIN = 44;
/** The room above and below the values, as a part of their range. */
const PADDING = 0.04;
/** A series as short as this has a dot at each value. */
const MAX_DOTTED = 60;

type Point = readonly [x: number, y: number];

/** Draws a series as a line, with gaps where values are missing. */
export async function lineChart(series: Subset, heading: svg.Heading, options: PlotOptions): Promise<string> {
  const { signal } = options;
  const { width, height } = sizeOfPicture(options);
  const x = await cellAxis(series, series.dimensions[series.rank - 1], { toEdges: false, isUpright: false, signal });
  const runs = await runsOf(series, x, width, signal);
  const range = rangeOf(runs.flat().map(([, value]) => value));
  const [low, high] = range ?? [0, 1];
  const room = high * PADDING - low * PADDING;
  const [from, to] = options.range ?? [
    Math.max(low - room, -Number.MAX_VALUE),
    Math.min(high + room, Number.MAX_VALUE),
  ];
  const y = valueAxis(series, from, to);

  const top = svg.topMargin(heading);
  const yTicks = range ? svg.uprightTicks(y, height - top - svg.BOTTOM_MARGIN) : [];
  const left = svg.sideMargin(yTicks);
  const frame = {
    left,
    top,
    width: Math.max(1, width - left - RIGHT_MARGIN),
    height: height - top - svg.BOTTOM_MARGIN,
  };
  const xTicks = svg.levelTicks(x, frame.width);
  const [right, bottom] = [left + frame.width, top + frame.height];
  return svg.documentOf(width, height, heading, [
    ...xTicks.map(({ value }) => svg.xOf(frame, x, value)).map((at) => svg.line(at, top, at, bottom, GRID_COLOUR)),
    ...yTicks.map(({ value }) => svg.yOf(frame, y, value)).map((at) => svg.line(left, at, right, at, GRID_COLOUR)),
    range ? curve(runs, frame, x, y, series.size <= MAX_DOTTED) : svg.emptyNotice(frame),
    svg.border(frame),
    svg.bottomAxis(frame, x, xTicks),
    svg.sideAxis(frame, y, yTicks, 'left'),
  ]);
}

/**
 * The unbroken stretches of a series. Of the values in one column of pixels only the first, lowest, highest and last
 * are kept, which draws the same line; a gap shows if it fills a column.
 */
async function runsOf(series: Subset, axis: CellAxis, pixels: number, signal?: AbortSignal): Promise<Point[][]> {
  const columns = await run(pixelsOfCells(axis, pixels), signal);
  const runs: Point[][] = [[]];
  let column: Column | undefined;
  const closeColumn = () => {
    const points = column?.points().map(([cell, value]): Point => [axis.centres[cell], value]) ?? [];
    if (points.length > 0) runs[runs.length - 1].push(...points);
    else runs.push([]);
  };
  let cell = 0;
  for await (const { array } of series.blocks({ rowMajor: true, reuse: true, signal })) {
    const values = await run(asNumbers(array.storage, series), signal);
    const addValues = (start: number, end: number) => {
      for (let n = start; n < end; n++, cell++) {
        if (!column || columns[cell] !== columns[cell - 1]) {
          closeColumn();
          column = new Column();
        }
        if (Number.isFinite(values[n])) column.add(cell, values[n]);
      }
    };
    await run(inSlices(values.length, addValues), signal);
  }
  closeColumn();
  return runs.filter((points) => points.length > 0);
}

/** The values that matter in one column of pixels. */
class Column {
  #first: Point | undefined;
  #lowest: Point = [0, Infinity];
  #highest: Point = [0, -Infinity];
  #lastCell = 0;
  #lastValue = 0;

  add(cell: number, value: number): void {
    this.#first ??= [cell, value];
    if (value < this.#lowest[1]) this.#lowest = [cell, value];
    if (value > this.#highest[1]) this.#highest = [cell, value];
    this.#lastCell = cell;
    this.#lastValue = value;
  }

  /** Cells and their values, in order. */
  points(): Point[] {
    if (!this.#first) return [];
    const byCell = new Map([this.#first, this.#lowest, this.#highest, [this.#lastCell, this.#lastValue]]);
    return [...byCell].sort(([a], [b]) => a - b);
  }
}

/** How far outside the frame, in its own heights, a point may be drawn; renderers drop a path with wild numbers. */
const MAX_OVERSHOOT = 1000;

function curve(runs: readonly Point[][], frame: svg.Frame, x: Axis, y: Axis, isDotted: boolean): string {
  const reach = MAX_OVERSHOOT * frame.height;
  const placed = runs.map((points) =>
    points.map(
      ([at, value]): Point => [svg.xOf(frame, x, at), Math.max(-reach, Math.min(reach, svg.yOf(frame, y, value)))],
    ),
  );
  const d = placed
    .map((points) => `M${points.map((point) => point.map((n) => n.toFixed(1)).join(' ')).join('L')}`)
    .join('');
  const dots = placed
    .filter((points) => isDotted || points.length === 1)
    .flatMap((points) =>
      points.map(([cx, cy]) => svg.element('circle', { cx, cy, r: isDotted ? 2.5 : 1.5, fill: COLOUR })),
    );
  const path = svg.element('path', {
    d,
    fill: 'none',
    stroke: COLOUR,
    'stroke-width': 1.5,
    'stroke-linejoin': 'round',
  });
  const window = svg.element('rect', { y: frame.top, width: '100%', height: frame.height });
  const clip = svg.element('clipPath', { id: 'frame' }, window);
  return clip + svg.element('g', { 'clip-path': 'url(#frame)' }, path + dots.join(''));
}
