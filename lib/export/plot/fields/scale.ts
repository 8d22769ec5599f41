import { isNumeric } from '../../../array/dtype.js';
import type { LabelledArray } from '../../../labelled/labelled-array.js';
import { atOnce, type Steps } from '../../../steps.js';
import { valueAxis } from '../data/axes.js';
import { describedTogether, isAnomaly, labelOf, textOf } from '../data/labels.js';
import { type Axis, logAxis, type Range } from '../page/axis.js';
import {
  type Colormap,
  type Colouring,
  categoryColour,
  colouringAlong,
  colourText,
  paintBar,
  UNLISTED,
} from '../page/colours.js';
import { type Legend, legendBeside, legendWidth } from '../page/legend.js';
import * as svg from '../page/svg.js';

const BAR = { gap: 16, width: 16 };
/** Enough for most colour bars' labels, which are not known until the values have been read. */
const BAR_LABEL_ROOM = 92;
/** More flags than this would not fit a legend, and are drawn as numbers. */
const MAX_FLAGS = 40;

/** What the caller asks of the colours. */
export interface ScaleOptions {
  readonly colormap?: Colormap;
  readonly range?: Range;
  readonly log?: boolean;
}

/** The colours of values, and the key to them that stands to the right of a frame. */
export interface Scale {
  readonly colouring: Colouring;
  /** The room that the key needs. */
  widthBeside(frame: svg.Size): number;
  drawBeside(frame: svg.Frame): Steps<string>;
}

/** The room that a colour bar usually needs. */
export const USUAL_SCALE_WIDTH = BAR.gap + BAR.width + BAR_LABEL_ROOM;

/**
 * A colour bar for variables that have the same units. Anomalies get one that diverges from zero.
 * @param found - the range of what is drawn, unless all is missing
 */
export function barScale(subsets: readonly LabelledArray[], found: Range | undefined, options: ScaleOptions): Scale {
  const isDiverging = !options.log && subsets.every(isAnomaly);
  const colormap = options.colormap ?? (isDiverging ? 'blue-red' : 'viridis');
  const reach = Math.max(...(found ?? [1]).map(Math.abs));
  const range = options.range ?? (isDiverging ? [-reach, reach] : (found ?? [1, 10]));
  const described = describedTogether(subsets);
  const axis: Axis = options.log ? logAxis(labelOf(described), range) : valueAxis(described, range[0], range[1]);
  const ticksBeside = ({ height }: svg.Size) => (found ? svg.uprightTicks(axis, height) : []);
  return {
    colouring: colouringAlong(axis, colormap),
    widthBeside: (frame) => BAR.gap + BAR.width + svg.sideMargin(ticksBeside(frame)),
    *drawBeside(frame) {
      const bar = { ...frame, left: frame.left + frame.width + BAR.gap, width: BAR.width };
      return (
        svg.image(bar, yield* paintBar(bar, colormap)) +
        svg.border(bar) +
        svg.sideAxis(bar, axis, ticksBeside(bar), 'right')
      );
    },
  };
}

/** A colour and a name for each value of a variable that has CF's `flag_values`, unless the caller asks for a bar. */
export function flagScale(
  [subset, ...others]: readonly LabelledArray[],
  { colormap, range, log }: ScaleOptions,
  pictureWidth: number,
): Scale | undefined {
  const flags = subset.findAttribute('flag_values');
  const meanings = textOf(subset, 'flag_meanings')?.split(/\s+/) ?? [];
  const isReduced = ![undefined, 'min', 'max'].includes(subset.parts.statistic);
  if (!flags || !isNumeric(flags.dtype) || subset.findAttribute('flag_masks') || isReduced) return undefined;
  if (others.some((other) => textOf(other, 'flag_meanings') !== textOf(subset, 'flag_meanings'))) return undefined;
  if (colormap || range || log || flags.length !== meanings.length || flags.length > MAX_FLAGS) return undefined;
  const colours = meanings.map((_, n) => categoryColour(n, meanings.length));
  const byValue = new Map(colours.map((colour, n) => [Number(flags.values[n]), colour]));
  const entry = (label: string, colour: number) => ({
    label,
    stroke: { stroke: colourText(colour), 'stroke-width': 13 },
  });
  const legend: Legend = {
    title: subset.name,
    entries: meanings.map((meaning, n) => entry(meaning.replaceAll('_', ' '), colours[n])),
  };
  const width = legendWidth(legend, pictureWidth);
  let hasOthers = false;
  return {
    colouring(value) {
      hasOthers ||= !byValue.has(value);
      return byValue.get(value) ?? UNLISTED;
    },
    widthBeside: () => width,
    drawBeside: (frame) =>
      atOnce(() =>
        legendBeside(
          frame,
          { ...legend, entries: [...legend.entries, ...(hasOthers ? [entry('other', UNLISTED)] : [])] },
          width,
        ),
      ),
  };
}
