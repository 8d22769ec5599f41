import type { Steps } from '../../steps.js';
import { isAnomaly } from './data/labels.js';
import type { Reader } from './data/values.js';
import { drawField, fieldFrame, type Painting, paintField } from './fields/field-panel.js';
import { barScale, flagScale, type Scale, USUAL_SCALE_WIDTH } from './fields/scale.js';
import { columnsOf, layOut, PANEL_GAP } from './layout.js';
import { type LineChart, lineChart } from './lines/line-chart.js';
import type { PlotOptions } from './options.js';
import { unionOf } from './page/axis.js';
import * as svg from './page/svg.js';
import { commonParts, haveSameUnits, type Panel } from './panels.js';

type FieldPanel = Extract<Panel, { field: unknown }>;
type LinePanel = Exclude<Panel, FieldPanel>;

const TITLE_SIZE = 15;
/** The height of a line of the caption, and of a panel's heading. */
const [LINE_HEIGHT, HEADING_HEIGHT] = [16, 22];

/** Fields that share a scale, whose key stands to the right of them all. */
interface Group {
  readonly panels: readonly FieldPanel[];
  /** The scale of a variable of flags. That of any other is known only once the values have been read. */
  readonly flags?: Scale;
  readonly keyWidth: number;
}

/** Some panels as markup, with the frame of each. */
interface Drawn {
  readonly parts: readonly string[];
  readonly frames: readonly (readonly [Panel, svg.Frame])[];
}

/** Draws panels in rows, under a title and a caption that say what they have in common. */
export function* figureOf(
  panels: readonly Panel[],
  reader: Reader,
  options: PlotOptions,
  warn: (message: string) => void,
): Steps<string> {
  const width = options.width ?? (columnsOf(panels) > 1 ? 1200 : 900);
  const { title, headings, markup, top } = headOf(panels, width, options);
  const groups = groupsOf(panels, width, options);
  const key = Math.max(0, ...groups.map(({ keyWidth }) => keyWidth));
  const isShared = groups[0]?.panels.length === panels.length;
  const heading = headings.some(Boolean) ? HEADING_HEIGHT : 0;
  const { size, boxes } = layOut(panels, { width, top, heading, key, isShared }, options);
  const boxOf = (panel: Panel) => boxes[panels.indexOf(panel)];
  const drawn: Drawn[] = [];
  for (const group of groups) drawn.push(yield* drawFields(group, group.panels.map(boxOf), options));
  const charts = panels.filter((panel) => 'sets' in panel);
  drawn.push(yield* drawCharts(charts, charts.map(boxOf), reader, options));
  const note = reader.notPositive > 0 ? leftOutText(reader.notPositive) : '';
  if (note) warn(`${note} of the logarithmic scale`);
  const headingOf = ([panel, frame]: Drawn['frames'][number]) =>
    svg.centredText(headings[panels.indexOf(panel)], widened(frame, boxOf(panel)), frame.top - 7);
  return svg.documentOf(size, title || headings.join('; '), [
    ...markup,
    ...drawn.flatMap(({ frames, parts }) => [...frames.map(headingOf), ...parts]),
    svg.text(note, { x: 8, y: size.height - 6, fill: svg.FAINT_INK, 'font-size': svg.SMALL_FONT_SIZE }),
  ]);
}

/** What stands above all the panels, how far down it reaches, and what is left to say above each. */
function headOf(panels: readonly Panel[], width: number, options: PlotOptions) {
  const isOneTitle = panels.every(({ title }) => title === panels[0].title);
  const title = options.title ?? (isOneTitle ? panels[0].title : '');
  const common = commonParts(panels.map(({ caption }) => caption));
  const ownParts = (panel: Panel) => [
    isOneTitle ? '' : panel.title,
    ...panel.caption.filter((part) => !common.includes(part)),
  ];
  const lines = svg.wrapped(common, width - 16);
  const [page, baseline] = [{ left: 0, width }, title ? 42 : 20];
  return {
    title,
    headings: panels.map((panel) => ownParts(panel).filter(Boolean).join(', ')),
    markup: [
      svg.centredText(title, page, 24, { size: TITLE_SIZE }),
      ...lines.map((line, n) => svg.centredText(line, page, baseline + n * LINE_HEIGHT, { fill: svg.FAINT_INK })),
    ],
    top: baseline - 4 + lines.length * LINE_HEIGHT,
  };
}

/** If all the panels are fields in the same units, they share a scale. Otherwise each field has its own. */
function groupsOf(all: readonly Panel[], width: number, options: PlotOptions): Group[] {
  const fields = all.filter((panel) => 'field' in panel);
  const [first] = all[0].subsets;
  const isAlike = ({ subsets: [each] }: Panel) => haveSameUnits(each, first) && isAnomaly(each) === isAnomaly(first);
  const isShared = fields.length === all.length && fields.every(isAlike);
  return (isShared ? [fields] : fields.map((panel) => [panel])).map((panels) => {
    const subsets = panels.flatMap((panel) => panel.subsets);
    const flags = flagScale(subsets, options, isShared ? width : width / columnsOf(all));
    return { panels, flags, keyWidth: flags?.widthBeside({ width, height: 0 }) ?? USUAL_SCALE_WIDTH };
  });
}

function leftOutText(count: number): string {
  return `${count.toLocaleString('en')} ${count === 1 ? 'value at or below zero is' : 'values at or below zero are'} left out`;
}

/** The room for a heading, which is centred on its frame and may be wider. */
function widened(frame: svg.Frame, box: svg.Frame): Pick<svg.Frame, 'left' | 'width'> {
  const width = Math.max(frame.width, box.width - PANEL_GAP);
  return { left: frame.left + (frame.width - width) / 2, width };
}

function* drawFields(
  { panels, flags, keyWidth }: Group,
  boxes: readonly svg.Frame[],
  options: PlotOptions,
): Steps<Drawn> {
  const paintings: Painting[] = [];
  const planned = panels.map(({ field }, n) => fieldFrame(field, boxes[n]));
  for (const [n, { field }] of panels.entries())
    paintings.push(yield* paintField(field, planned[n], { isAveraged: !flags, isLog: options.log }));
  const subsets = panels.flatMap((panel) => panel.subsets);
  const scale = flags ?? barScale(subsets, unionOf(paintings.map(({ range }) => range)), options);
  // Labels that are longer than usual take their room from the frames, whose pixels are then squeezed.
  const excess = scale.widthBeside(around(planned)) - keyWidth;
  const frames =
    excess > 0 ? planned.map((frame) => ({ ...frame, width: Math.max(svg.MIN_SIDE, frame.width - excess) })) : planned;
  const parts: string[] = [];
  for (const [n, { field }] of panels.entries())
    parts.push(yield* drawField(field, frames[n], paintings[n], scale.colouring, options.log));
  return {
    parts: [...parts, yield* scale.drawBeside(around(frames))],
    frames: panels.map((panel, n) => [panel, frames[n]]),
  };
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
      width: Math.max(svg.MIN_SIDE, box.width - left - right),
      height: heightOf(box),
    };
  });
  const parts: string[] = [];
  for (const [n, chart] of charts.entries()) parts.push(yield* chart.draw(frames[n]));
  return { parts, frames: panels.map((panel, n) => [panel, frames[n]]) };
}
