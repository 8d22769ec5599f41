import type { Steps } from '../../steps.js';
import { isAnomaly } from './data/labels.js';
import type { Reader } from './data/values.js';
import { drawField, fieldFrame, type Painting, paintField } from './fields/field-panel.js';
import { barScale, flagScale, type Scale, USUAL_SCALE_WIDTH } from './fields/scale.js';
import { type LineChart, lineChart } from './lines/line-chart.js';
import { type PlotOptions, SIZE_LIMITS } from './options.js';
import { unionOf } from './page/axis.js';
import * as svg from './page/svg.js';
import { commonParts, haveSameUnits, type Panel } from './panels.js';

type FieldPanel = Extract<Panel, { field: unknown }>;
type LinePanel = Exclude<Panel, FieldPanel>;

const TITLE_SIZE = 15;
/** The height of a line of text above or below the panels. */
const TEXT_HEIGHT = 18;
/** Between panels that have no colour bars of their own. */
const PANEL_GAP = 18;
/** The room for each station or region of a list. */
const LIST_ROW_HEIGHT = 22;
const MIN_FRAME = 8;

/** Where the panels lie. Each box holds a frame and its axes. */
interface Layout {
  readonly size: svg.Size;
  readonly boxes: readonly svg.Frame[];
}

/** Draws panels in rows, under a title and a caption that say what they have in common. */
export function* figureOf(
  panels: readonly Panel[],
  reader: Reader,
  options: PlotOptions,
  warn: (message: string) => void,
): Steps<string> {
  const isOneTitle = panels.every(({ title }) => title === panels[0].title);
  const title = options.title ?? (isOneTitle ? panels[0].title : '');
  const common = commonParts(panels.map(({ caption }) => caption));
  const headings = panels.map((panel) =>
    [isOneTitle ? '' : panel.title, ...panel.caption.filter((part) => !common.includes(part))]
      .filter(Boolean)
      .join(', '),
  );
  const width = options.width ?? (columnsOf(panels) > 1 ? 1200 : 900);
  const caption = svg.wrapped(common, width - 16);
  const captionTop = title ? 42 : 20;
  const top = captionTop - 4 + caption.length * (TEXT_HEIGHT - 2);
  const fields = panels.filter((panel) => 'field' in panel);
  const [first] = panels[0].subsets;
  const isShared =
    fields.length === panels.length &&
    fields.every(({ subsets: [each] }) => haveSameUnits(each, first) && isAnomaly(each) === isAnomaly(first));
  const groups = isShared ? [fields] : fields.map((panel) => [panel]);
  const flags = groups.map((group) =>
    flagScale(
      group.map(({ subsets }) => subsets[0]),
      options,
      width / (isShared ? 1 : columnsOf(panels)),
    ),
  );
  const keyWidths = flags.map((scale) => scale?.widthBeside({ width, height: 0 }) ?? USUAL_SCALE_WIDTH);
  const room = {
    width,
    top,
    heading: headings.some(Boolean) ? TEXT_HEIGHT + 4 : 0,
    key: Math.max(0, ...keyWidths),
    isShared,
  };
  const { size, boxes } = layOut(panels, room, options);

  const parts: string[] = [];
  const frames: svg.Frame[] = [];
  const boxOf = (panel: Panel) => boxes[panels.indexOf(panel)];
  for (const [n, group] of groups.entries()) {
    const drawn = yield* drawFields(group, group.map(boxOf), flags[n], keyWidths[n], options);
    parts.push(...drawn.parts);
    for (const [k, panel] of group.entries()) frames[panels.indexOf(panel)] = drawn.frames[k];
  }
  const charts = panels.filter((panel) => 'sets' in panel);
  const drawn = yield* drawCharts(charts, charts.map(boxOf), reader, options);
  for (const [k, panel] of charts.entries()) frames[panels.indexOf(panel)] = drawn.frames[k];

  const page = { left: 0, width };
  const note = reader.notPositive > 0 ? leftOutText(reader.notPositive) : '';
  if (note) warn(`${note} of the logarithmic scale`);
  return svg.documentOf(size, title || headings.join('; '), [
    svg.centredText(title, page, 24, { size: TITLE_SIZE }),
    ...caption.map((line, n) =>
      svg.centredText(line, page, captionTop + n * (TEXT_HEIGHT - 2), { fill: svg.FAINT_INK }),
    ),
    ...headings.map((heading, n) => svg.centredText(heading, widened(frames[n], boxes[n]), frames[n].top - 7)),
    ...parts,
    ...drawn.parts,
    svg.text(note, { x: 8, y: size.height - 6, fill: svg.FAINT_INK, 'font-size': svg.SMALL_FONT_SIZE }),
  ]);
}

function leftOutText(count: number): string {
  return `${count.toLocaleString('en')} ${count === 1 ? 'value at or below zero is' : 'values at or below zero are'} left out`;
}

/** The room for a heading, which is centred on its frame and may be wider. */
function widened(frame: svg.Frame, box: svg.Frame): Pick<svg.Frame, 'left' | 'width'> {
  const width = Math.max(frame.width, box.width - PANEL_GAP);
  return { left: frame.left + (frame.width - width) / 2, width };
}

/** Series lie one above another, to be compared along their times. Maps and profiles lie side by side. */
function columnsOf(panels: readonly Panel[]): number {
  const count = panels.length;
  const isLevel = (panel: Panel) =>
    'sets' in panel ? !panel.sets[0].course.isUpright : panel.field.ratio === undefined;
  if (panels.every(isLevel)) return Math.ceil(count / 6) + Number(count > 4 && count <= 6);
  if (panels.every((panel) => 'sets' in panel) && count <= 4) return count;
  return count <= 2 ? count : count <= 4 ? 2 : count <= 12 ? 3 : count <= 24 ? 4 : 6;
}

interface Room {
  readonly width: number;
  readonly top: number;
  /** The height of each panel's heading, and the width of a colour bar with its labels. */
  readonly heading: number;
  readonly key: number;
  /** Whether one colour bar serves all the panels. */
  readonly isShared: boolean;
}

function layOut(panels: readonly Panel[], { width, top, heading, key, isShared }: Room, options: PlotOptions): Layout {
  const columns = columnsOf(panels);
  const rows = Math.ceil(panels.length / columns);
  const step = Math.floor((isShared ? width - key + PANEL_GAP : width) / columns);
  const boxWidthOf = (panel: Panel) => Math.max(MIN_FRAME, step - ('sets' in panel ? 0 : isShared ? PANEL_GAP : key));
  const naturalHeightOf = (panel: Panel) => {
    const list = 'sets' in panel && panel.sets[0].course.isList && panel.sets[0].course.positions.values;
    if (list) return Math.max(6, list.size) * LIST_ROW_HEIGHT + svg.BOTTOM_MARGIN;
    const isProfile = 'sets' in panel && panel.sets[0].course.isUpright;
    const plain = Math.round(
      isProfile && rows === 1
        ? Math.min(width * 0.7, step * 2)
        : step * (rows > 1 && columns === 1 ? 0.3 : 0.6) - (rows > 1 ? 0 : top),
    );
    if ('sets' in panel || panel.field.ratio === undefined) return plain;
    const tallest = { left: 0, top: 0, width: boxWidthOf(panel), height: Math.round(step * 0.85) };
    return fieldFrame(panel.field, tallest).height + svg.BOTTOM_MARGIN;
  };
  const bottom = options.log ? TEXT_HEIGHT - 6 : 0;
  const natural = top + rows * (heading + Math.max(...panels.map(naturalHeightOf))) + bottom;
  const height = options.height ?? Math.max(SIZE_LIMITS[0], Math.min(SIZE_LIMITS[1], natural));
  const rowHeight = Math.floor((height - top - bottom) / rows);
  const boxes = panels.map((panel, n) => ({
    left: (n % columns) * step,
    top: top + Math.floor(n / columns) * rowHeight + heading,
    width: boxWidthOf(panel),
    height: Math.max(MIN_FRAME + svg.BOTTOM_MARGIN, rowHeight - heading),
  }));
  return { size: { width, height }, boxes };
}

interface Drawn {
  readonly parts: readonly string[];
  readonly frames: readonly svg.Frame[];
}

/** Fields that share a scale, whose key stands to the right of them all. */
function* drawFields(
  panels: readonly FieldPanel[],
  boxes: readonly svg.Frame[],
  flags: Scale | undefined,
  keyWidth: number,
  options: PlotOptions,
): Steps<Drawn> {
  const paintings: Painting[] = [];
  const planned = panels.map(({ field }, n) => fieldFrame(field, boxes[n]));
  for (const [n, { field }] of panels.entries())
    paintings.push(yield* paintField(field, planned[n], { isAveraged: !flags, isLog: options.log }));
  const scale =
    flags ??
    barScale(
      panels.flatMap(({ subsets }) => subsets),
      unionOf(paintings.map(({ range }) => range)),
      options,
    );
  // Labels that are longer than usual take their room from the frames, whose pixels are then squeezed.
  const excess = scale.widthBeside(around(planned)) - keyWidth;
  const frames =
    excess > 0 ? planned.map((frame) => ({ ...frame, width: Math.max(MIN_FRAME, frame.width - excess) })) : planned;
  const parts: string[] = [];
  for (const [n, { field }] of panels.entries())
    parts.push(yield* drawField(field, frames[n], paintings[n], scale.colouring, options.log));
  return { parts: [...parts, yield* scale.drawBeside(around(frames))], frames };
}

function around(frames: readonly svg.Frame[]): svg.Frame {
  const [left, top] = [Math.min(...frames.map((frame) => frame.left)), Math.min(...frames.map((frame) => frame.top))];
  const right = Math.max(...frames.map((frame) => frame.left + frame.width));
  return { left, top, width: right - left, height: Math.max(...frames.map((frame) => frame.top + frame.height)) - top };
}

/** Charts in one column get the same margins, so that their axes line up. */
function* drawCharts(
  panels: readonly LinePanel[],
  boxes: readonly svg.Frame[],
  reader: Reader,
  options: PlotOptions,
): Steps<Drawn> {
  const charts: LineChart[] = [];
  const heightOf = (box: svg.Frame) => box.height - svg.BOTTOM_MARGIN;
  for (const [n, { sets }] of panels.entries())
    charts.push(yield* lineChart(sets, { width: boxes[n].width, height: heightOf(boxes[n]) }, reader, options));
  const frames = boxes.map((box) => {
    const column = charts.filter((_, n) => boxes[n].left === box.left);
    const [left, right] = [0, 1].map((side) => Math.max(...column.map(({ margins }) => margins[side])));
    return {
      left: box.left + left,
      top: box.top,
      width: Math.max(MIN_FRAME, box.width - left - right),
      height: heightOf(box),
    };
  });
  const parts: string[] = [];
  for (const [n, chart] of charts.entries()) parts.push(yield* chart.draw(frames[n]));
  return { parts, frames };
}
