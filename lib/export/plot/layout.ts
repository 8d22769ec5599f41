import { fieldFrame } from './fields/field-panel.js';
import { type PlotOptions, SIZE_LIMITS } from './options.js';
import * as svg from './page/svg.js';
import type { Panel } from './panels.js';

/** Between panels that have no colour bars of their own. */
export const PANEL_GAP = 18;
/** The room for each station or region of a list. */
const LIST_ROW_HEIGHT = 22;
/** The room for a note below the panels. */
const NOTE_HEIGHT = 12;

/** What takes room beside the panels, in pixels. */
export interface Room {
  readonly width: number;
  /** The height of the title and the caption. */
  readonly top: number;
  /** The height of each panel's own heading. */
  readonly heading: number;
  /** The width of a colour bar with its labels. */
  readonly key: number;
  /** Whether one colour bar serves all the panels. */
  readonly isShared: boolean;
}

/** Where the panels lie. Each box holds a frame and its axes. */
export interface Layout {
  readonly size: svg.Size;
  readonly boxes: readonly svg.Frame[];
}

/** Series lie one above another, to be compared along their times. Maps and profiles lie side by side. */
export function columnsOf(panels: readonly Panel[]): number {
  const count = panels.length;
  const isLevel = (panel: Panel) =>
    'sets' in panel ? !panel.sets[0].course.isUpright : panel.field.ratio === undefined;
  if (panels.every(isLevel)) return count <= 4 ? 1 : Math.max(2, Math.ceil(count / 6));
  if (panels.every((panel) => 'sets' in panel) && count <= 4) return count;
  return count <= 2 ? count : count <= 4 ? 2 : count <= 12 ? 3 : count <= 24 ? 4 : 6;
}

/** Lays panels in rows. Unless a height is asked for, it is what the tallest of them needs. */
export function layOut(panels: readonly Panel[], room: Room, options: PlotOptions): Layout {
  const { width, top, heading, key, isShared } = room;
  const columns = columnsOf(panels);
  const rows = Math.ceil(panels.length / columns);
  const step = Math.floor((isShared ? width - key + PANEL_GAP : width) / columns);
  const widths = panels.map((panel) =>
    Math.max(svg.MIN_SIDE, step - ('sets' in panel ? 0 : isShared ? PANEL_GAP : key)),
  );
  const plain = Math.round(rows === 1 ? (width / columns) * 0.6 - top : step * (columns === 1 ? 0.3 : 0.6));
  const tallest = Math.round(
    Math.min(width * 0.75, step * (panels.every((panel) => 'sets' in panel) && rows === 1 ? 1.5 : 0.85)),
  );
  const heights = panels.map((panel, n) => naturalHeight(panel, { width: widths[n], height: tallest }) ?? plain);
  const bottom = options.log ? NOTE_HEIGHT : 0;
  const natural = top + rows * (heading + Math.max(...heights)) + bottom;
  const height = options.height ?? Math.max(SIZE_LIMITS[0], Math.min(SIZE_LIMITS[1], natural));
  const rowHeight = Math.floor((height - top - bottom) / rows);
  const boxes = widths.map((boxWidth, n) => ({
    left: (n % columns) * step,
    top: top + Math.floor(n / columns) * rowHeight + heading,
    width: boxWidth,
    height: Math.max(svg.MIN_SIDE + svg.BOTTOM_MARGIN, rowHeight - heading),
  }));
  return { size: { width, height }, boxes };
}

/** The height of the box of a map, a profile or a list. Other panels have none of their own. */
function naturalHeight(panel: Panel, most: svg.Size): number | undefined {
  if ('field' in panel)
    return panel.field.ratio
      ? fieldFrame(panel.field, { left: 0, top: 0, ...most }).height + svg.BOTTOM_MARGIN
      : undefined;
  const { isList, isUpright, positions } = panel.sets[0].course;
  if (isList) return Math.max(6, positions.values.size) * LIST_ROW_HEIGHT + svg.BOTTOM_MARGIN;
  return isUpright ? most.height : undefined;
}
