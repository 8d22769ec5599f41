import * as svg from './svg.js';

/** One row of a legend. */
export interface LegendEntry {
  readonly label: string;
  /** How its stretch of line is drawn. */
  readonly stroke: svg.Attributes;
}

/** Says what the colours in a frame stand for. */
export interface Legend {
  readonly title: string;
  readonly entries: readonly LegendEntry[];
}

const ROW_HEIGHT = 18;
const GAP = 14;
const SAMPLE_WIDTH = 22;
const TEXT_START = GAP + SAMPLE_WIDTH + 6;
/** The part of a picture's width that a legend may take. */
const MAX_SHARE = 0.3;

/** The room that a legend needs to the right of its frame. */
export function legendWidth({ title, entries }: Legend, pictureWidth: number): number {
  const widths = entries.map(({ label }) => TEXT_START + svg.textWidth(label));
  return Math.ceil(Math.min(pictureWidth * MAX_SHARE, Math.max(GAP + svg.textWidth(title), ...widths) + 8));
}

/** How many entries fit beside a frame. */
export function legendRows(frameHeight: number): number {
  return Math.max(2, Math.floor((frameHeight + svg.BOTTOM_MARGIN / 2) / ROW_HEIGHT) - 1);
}

/** A legend to the right of a frame. If the entries do not all fit, the last row counts the rest. */
export function legendBeside(frame: svg.Frame, { title, entries }: Legend, width: number): string {
  const left = frame.left + frame.width;
  const rows = legendRows(frame.height);
  const shown = entries.length > rows ? entries.slice(0, rows - 1) : entries;
  const yOf = (row: number) => frame.top + (row + (title ? 1.5 : 0.5)) * ROW_HEIGHT;
  const note = (content: string, row: number) =>
    svg.text(svg.shortened(content, width - GAP), { x: left + GAP, y: yOf(row) + 4, fill: svg.FAINT_INK });
  const marks = shown.flatMap(({ label, stroke }, row) => [
    svg.element('line', { x1: left + GAP, y1: yOf(row), x2: left + GAP + SAMPLE_WIDTH, y2: yOf(row), ...stroke }),
    svg.text(svg.shortened(label, width - TEXT_START), { x: left + TEXT_START, y: yOf(row) + 4 }),
  ]);
  const rest = shown === entries ? '' : note(`and ${entries.length - shown.length} more`, shown.length);
  return svg.element('g', { class: 'legend' }, [note(title, -1), ...marks, rest].join(''));
}
