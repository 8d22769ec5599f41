import type { Steps } from '../../../steps.js';
import { type Range, RangeFinder } from '../page/axis.js';
import { type Colouring, paintRaster } from '../page/colours.js';
import { Raster } from '../page/raster.js';
import * as svg from '../page/svg.js';
import type { Field, Mark } from './field.js';
import { drawMarks } from './marks.js';

/** A map keeps its proportions within these, as height over width. A sliver would show nothing. */
const RATIOS = [0.12, 4];

/** The values of a field at the size of its frame, before they have colours. */
export interface Painting {
  readonly raster: Raster;
  readonly marks: readonly Mark[];
  readonly range: Range | undefined;
}

/** The largest frame that fits a box with its axes and keeps the field's proportions, in the middle of the box. */
export function fieldFrame({ y, ratio: given }: Field, box: svg.Frame): svg.Frame {
  const ratio = given === undefined || !(given > 0) ? undefined : Math.max(RATIOS[0], Math.min(RATIOS[1], given));
  const most = Math.max(svg.MIN_SIDE, box.height - svg.BOTTOM_MARGIN);
  const heightFor = (width: number) =>
    ratio ? Math.max(svg.MIN_SIDE, Math.min(most, Math.round(width * ratio))) : most;
  const left = svg.sideMargin(svg.uprightTicks(y, heightFor(box.width)));
  const room = Math.max(svg.MIN_SIDE, box.width - left);
  const height = heightFor(room);
  const width = ratio && height === most ? Math.max(svg.MIN_SIDE, Math.min(room, Math.round(height / ratio))) : room;
  return {
    left: box.left + left + Math.floor((room - width) / 2),
    top: box.top + Math.floor((most - height) / 2),
    width,
    height,
  };
}

/** Reads a field. */
export function* paintField(
  field: Field,
  size: svg.Size,
  { isAveraged, isLog }: { isAveraged: boolean; isLog?: boolean },
): Steps<Painting> {
  const raster = new Raster(size, isAveraged);
  const marks = (yield* field.paint(raster)) ?? [];
  const finder = new RangeFinder(isLog ? 0 : -Infinity);
  yield* raster.addTo(finder);
  for (const { value } of marks) finder.add(value);
  return { raster, marks, range: finder.range };
}

/** A field in colour, with its axes. */
export function* drawField(
  field: Field,
  frame: svg.Frame,
  { raster, marks, range }: Painting,
  colouring: Colouring,
  isLog?: boolean,
): Steps<string> {
  const { x, y } = field;
  const [xTicks, yTicks] = [svg.levelTicks(x, frame.width), svg.uprightTicks(y, frame.height)];
  const across = frame.width / raster.width;
  const placed = marks.map(({ from, ...mark }) => ({
    ...mark,
    x: mark.x * across,
    from: from && { x: from.x * across, y: from.y },
  }));
  return [
    marks.length > 0
      ? svg.gridLines(frame, x, xTicks, y, yTicks)
      : svg.image(frame, yield* paintRaster(raster, colouring)),
    svg.clipped(
      frame,
      (field.overlay ? yield* field.overlay(frame) : '') + (yield* drawMarks(frame, placed, colouring)),
    ),
    range ? '' : svg.emptyNotice(frame, isLog),
    svg.border(frame),
    svg.bottomAxis(frame, x, xTicks),
    svg.sideAxis(frame, y, yTicks, 'left'),
  ].join('\n');
}
