import { pause, type Steps } from '../../../steps.js';
import { valueAxis } from '../data/axes.js';
import { describedTogether, isAnomaly, labelOf } from '../data/labels.js';
import type { Reader } from '../data/values.js';
import { type Axis, logAxis, type Range, RangeFinder } from '../page/axis.js';
import { type Colormap, colourText, DISTINCT_COLOURS, shadeOf } from '../page/colours.js';
import { type Legend, type LegendEntry, legendBeside, legendRows, legendWidth } from '../page/legend.js';
import * as svg from '../page/svg.js';
import { commonAxis, conversion } from './common-course.js';
import type { LineSet } from './line-set.js';
import { type Sample, type Trace, tracesOf } from './traces.js';

const RIGHT_MARGIN = 44;
/** The room above and below the values, as a part of their range. */
const PADDING = 0.04;
/** A line as short as this has a dot at each value, if there are few lines. */
const MAX_DOTTED = 60;
/** So many lines are told apart by colours and dashes. More take their colours from a colour map, in order. */
const MAX_DISTINCT = 2 * DISTINCT_COLOURS.length;
/** How far outside the frame, in pixels, a point may be drawn; renderers drop a path with wild numbers. */
const MAX_OVERSHOOT = 1e6;

/** A set of lines, with what tells it from the other sets of its chart. */
export interface NamedLines extends LineSet {
  readonly label: string;
}

/** What the caller asks of a chart. */
export interface ChartOptions {
  readonly range?: Range;
  readonly log?: boolean;
  readonly colormap?: Colormap;
}

/** Lines in the same units along courses that are alike. They are read when it is made, and drawn once it has a frame. */
export interface LineChart {
  /** The room that it needs to the left and to the right of its frame. */
  readonly margins: readonly [left: number, right: number];
  draw(frame: svg.Frame): Steps<string>;
}

/**
 * Reads lines for a chart. They have gaps where values are missing.
 * @param size - the width of the chart, and the height of its frame
 */
export function* lineChart(
  sets: readonly NamedLines[],
  size: svg.Size,
  reader: Reader,
  options: ChartOptions,
): Steps<LineChart> {
  const courses = sets.map(({ course }) => course);
  const [{ isUpright, isList }] = courses;
  const along = commonAxis(courses);
  const finder = new RangeFinder();
  const traces: Trace[] = [];
  const steps = isUpright ? size.height : size.width;
  for (const set of sets)
    traces.push(
      ...(yield* tracesOf(set, { axis: along, steps, convert: conversion(set.course, courses[0]), finder }, reader)),
    );
  const values = valuesAxis(sets, finder.range, options);
  const [x, y] = isUpright ? [values, along] : [along, values];
  const entries = entriesOf(sets, options);
  const legend = entries.length > 1 ? legendOf(sets, entries, size.height) : undefined;
  const yTicks = svg.uprightTicks(y, size.height);
  const right = legend ? legendWidth(legend, size.width) : RIGHT_MARGIN;
  const hasZero = sets.every(({ subset }) => isAnomaly(subset)) && values.start < 0 && values.end > 0;
  function* draw(frame: svg.Frame): Steps<string> {
    const xTicks = svg.levelTicks(x, frame.width);
    const place = ([position, value]: Sample) => {
      const [across, up] = isUpright ? [value, position] : [position, value];
      return [svg.xOf(frame, x, across), svg.yOf(frame, y, up)].map((at) =>
        Math.max(-MAX_OVERSHOOT, Math.min(MAX_OVERSHOOT, at)),
      );
    };
    const curves: string[] = [];
    for (const [n, trace] of traces.entries()) {
      const runs = (
        isList
          ? trace
              .runs()
              .flat()
              .map((sample) => [sample])
          : trace.runs()
      ).map((run) => run.map(place));
      const isDotted = trace.count <= MAX_DOTTED && traces.length <= 5;
      curves.push(curve(runs, entries[n].stroke, isList ? 4 : isDotted ? 2.5 : undefined));
      yield* pause();
    }
    const zero = [{ value: 0, text: '' }];
    // A dot at either end of a line reaches past the frame.
    const window = isUpright
      ? { ...frame, top: frame.top - 4, height: frame.height + 8 }
      : { ...frame, left: frame.left - 4, width: frame.width + 8 };
    return [
      svg.gridLines(frame, x, xTicks, y, yTicks),
      hasZero ? svg.gridLines(frame, x, isUpright ? zero : [], y, isUpright ? [] : zero, svg.FAINT_INK) : '',
      finder.range ? svg.clipped(window, curves.join('')) : svg.emptyNotice(frame, options.log),
      svg.border(frame),
      svg.bottomAxis(frame, x, xTicks),
      svg.sideAxis(frame, y, yTicks, 'left'),
      legend ? legendBeside(frame, legend, right) : '',
    ].join('\n');
  }
  return { margins: [svg.sideMargin(yTicks), right], draw };
}

function valuesAxis(sets: readonly LineSet[], found: Range | undefined, { range, log }: ChartOptions): Axis {
  const described = describedTogether(sets.map(({ subset }) => subset));
  if (!found) return { label: labelOf(described), start: 0, end: 1, ticks: () => [] };
  const [low, high] = found;
  if (log) {
    const factor = Math.exp((Math.log(high) - Math.log(low)) * PADDING);
    return logAxis(
      labelOf(described),
      range ?? [Math.max(low / factor, Number.MIN_VALUE), Math.min(high * factor, Number.MAX_VALUE)],
    );
  }
  const room = high * PADDING - low * PADDING;
  const [from, to] = range ?? [Math.max(low - room, -Number.MAX_VALUE), Math.min(high + room, Number.MAX_VALUE)];
  return valueAxis(described, from, to);
}

/** The label and the look of each line. */
function entriesOf(sets: readonly NamedLines[], { colormap }: ChartOptions): LegendEntry[] {
  const labels = sets.flatMap(
    ({ label, members }) => members?.labels.map((member) => [label, member].filter(Boolean).join(', ')) ?? [label],
  );
  const { length } = DISTINCT_COLOURS;
  return labels.map((label, n) => {
    if (labels.length > MAX_DISTINCT || (colormap && labels.length > 1)) {
      // The pale end of a colour map would be lost on white.
      const colour = shadeOf(colormap ?? 'viridis', (0.92 * n) / (labels.length - 1));
      return {
        label,
        stroke: { stroke: colourText(colour), 'stroke-width': labels.length > MAX_DISTINCT ? 0.9 : 1.5 },
      };
    }
    const dashes = n < length ? undefined : '5 3';
    return {
      label,
      stroke: { stroke: colourText(DISTINCT_COLOURS[n % length]), 'stroke-width': 1.5, 'stroke-dasharray': dashes },
    };
  });
}

/** Where the colours run through a colour map, the legend names evenly spaced lines. */
function legendOf(sets: readonly LineSet[], entries: readonly LegendEntry[], height: number): Legend {
  const title = [...new Set(sets.map(({ members }) => members?.name))].filter(Boolean).join(', ');
  const rows = legendRows(height);
  if (entries.length <= Math.max(MAX_DISTINCT, rows)) return { title, entries };
  const count = Math.min(rows, 12);
  const shown = Array.from({ length: count }, (_, n) => entries[Math.round((n * (entries.length - 1)) / (count - 1))]);
  return { title: `${title} (${count} of ${entries.length})`.trim(), entries: shown };
}

/** @param radius - that of a dot at each value; without it, only a value between two gaps has one */
function curve(runs: readonly number[][][], stroke: svg.Attributes, radius: number | undefined): string {
  const d = runs
    .map((points) => `M${points.map((point) => point.map((n) => n.toFixed(1)).join(' ')).join('L')}`)
    .join('');
  const dots = runs
    .filter((points) => radius || points.length === 1)
    .flatMap((points) =>
      points.map(([cx, cy]) => svg.element('circle', { cx, cy, r: radius ?? 1.5, fill: stroke.stroke })),
    );
  return d && svg.element('path', { d, fill: 'none', ...stroke, 'stroke-linejoin': 'round' }) + dots.join('');
}
