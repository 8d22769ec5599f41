import { escapeXml } from '../../../io/xml-text.js';
import { type Axis, fractionAlong } from './axis.js';
import type { Tick } from './ticks.js';

/** In pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle, in pixels from the top left. */
export interface Frame extends Size {
  readonly left: number;
  readonly top: number;
}

/** The font that is shipped, and that the layout is measured for. */
export const FONT_FAMILY = 'DejaVu Sans';
const FONT_SIZE = 12;
/** For labels inside a frame. */
export const SMALL_FONT_SIZE = 11;
export const INK = '#222';
export const FAINT_INK = '#666';
const GRID_INK = '#e8e8e8';
const TICK_LENGTH = 4;
/** The width of a digit, in font sizes; most letters are narrower. */
const CHARACTER_WIDTH = 0.64;
const MAX_TICK_WIDTH = 130;
/** From a tick's end to its text, and from that to the axis's label. */
const GAP = 4;
const LABEL_ROOM = 26;

/** Those of an element; one that is undefined is left out. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** An element. Its attributes are escaped; its content must be markup. */
export function element(tag: string, attributes: Attributes, content = ''): string {
  const pairs = Object.entries(attributes).map(([name, value]) => {
    if (value === undefined) return '';
    return ` ${name}="${typeof value === 'number' ? Number(value.toFixed(2)) : escapeXml(value)}"`;
  });
  return content ? `<${tag}${pairs.join('')}>${content}</${tag}>` : `<${tag}${pairs.join('')}/>`;
}

/** A whole picture. */
export function documentOf({ width, height }: Size, title: string, parts: readonly string[]): string {
  const content = [element('title', {}, escapeXml(title)), element('rect', { width, height, fill: '#fff' }), ...parts];
  const root = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
  const style = { 'font-family': `${FONT_FAMILY}, Verdana, sans-serif`, 'font-size': FONT_SIZE, fill: INK };
  // The parts may hold megabytes, which are joined only once.
  const start = element('svg', { ...root, ...style }).slice(0, -2);
  return [`${start}>`, ...content.filter(Boolean), '</svg>\n'].join('\n');
}

/** A line of text in the middle of a width, with its baseline at `y`. */
export function centredText(
  content: string,
  { left, width }: Pick<Frame, 'left' | 'width'>,
  y: number,
  { size = FONT_SIZE, fill = INK } = {},
): string {
  const style = { 'font-size': size, 'text-anchor': 'middle', fill };
  return text(shortened(content, width, size), { x: left + width / 2, y, ...style });
}

/** A list in one line, or in two if it is too wide. */
export function wrapped(items: readonly string[], width: number): string[] {
  const fitting = items.findLastIndex((_, n) => textWidth(items.slice(0, n + 1).join(', ')) * 0.92 <= width);
  const cut = Math.max(1, fitting + 1);
  return [items.slice(0, cut), items.slice(cut)].map((line) => line.join(', ')).filter(Boolean);
}

/** Shows only what lies within a frame. */
export function clipped({ left, top, width, height }: Frame, content: string): string {
  const id = `frame-${left}-${top}-${width}`;
  const window = element('clipPath', { id }, element('rect', { x: left, y: top, width, height }));
  return content && window + element('g', { 'clip-path': `url(#${id})` }, content);
}

/** Text that can be read on any colour. */
export function outlinedText(content: string, attributes: Attributes): string {
  const outline = { stroke: '#fff', 'stroke-width': 3, 'stroke-linejoin': 'round', 'paint-order': 'stroke' };
  return text(content, { 'font-size': SMALL_FONT_SIZE, ...outline, 'stroke-opacity': 0.85, ...attributes });
}

/** The least width and height of a frame, however small the picture. */
export const MIN_SIDE = 8;

/** The room below the frame. */
export const BOTTOM_MARGIN = 48;

/** The room beside the frame that an upright axis needs. */
export function sideMargin(ticks: readonly Tick[]): number {
  const widest = Math.max(0, ...ticks.map((tick) => textWidth(shortened(tick.text, MAX_TICK_WIDTH))));
  return Math.ceil(TICK_LENGTH + GAP + widest + LABEL_ROOM);
}

/** The ticks for an upright axis of some height. */
export function uprightTicks(axis: Axis, height: number): Tick[] {
  return axis.ticks(Math.max(2, Math.round(height / (height > 400 ? 60 : 45))));
}

/** The most ticks whose labels do not touch along a level axis. */
export function levelTicks(axis: Axis, width: number): Tick[] {
  for (let count = Math.round(width / 60); ; count--) {
    const ticks = axis.ticks(Math.max(1, count));
    const widest = Math.max(0, ...ticks.map((tick) => textWidth(shortened(tick.text, MAX_TICK_WIDTH))));
    const places = ticks.map(({ value }) => fractionAlong(axis, value));
    const spacing = Math.min(1, ...places.slice(1).map((place, n) => Math.abs(place - places[n])));
    if (count <= 1 || spacing * width >= widest + 3 * GAP) return ticks;
  }
}

/** Where a value lies across the page. */
export function xOf({ left, width }: Frame, axis: Axis, value: number): number {
  return left + fractionAlong(axis, value) * width;
}

/** Where a value lies down the page. */
export function yOf({ top, height }: Frame, axis: Axis, value: number): number {
  return top + (1 - fractionAlong(axis, value)) * height;
}

/** The ticks and the label under a frame. */
export function bottomAxis(frame: Frame, axis: Axis, ticks: readonly Tick[]): string {
  const y = frame.top + frame.height;
  const marks = ticks.flatMap(({ value, text: label }) => {
    const x = xOf(frame, axis, value);
    return [line(x, y, x, y + TICK_LENGTH), text(shortened(label, MAX_TICK_WIDTH), { x, y: y + 18 })];
  });
  const label = text(shortened(axis.label, frame.width), { x: frame.left + frame.width / 2, y: y + 38 });
  return element('g', { class: 'bottom-axis', 'text-anchor': 'middle' }, [...marks, label].join(''));
}

/** The ticks and the label beside a frame. */
export function sideAxis(frame: Frame, axis: Axis, ticks: readonly Tick[], side: 'left' | 'right'): string {
  const [x, outward] = side === 'left' ? [frame.left, -1] : [frame.left + frame.width, 1];
  const marks = ticks.flatMap(({ value, text: label }) => {
    const y = yOf(frame, axis, value);
    const place = { x: x + outward * (TICK_LENGTH + GAP), y: y + 4 };
    return [line(x, y, x + outward * TICK_LENGTH, y), text(shortened(label, MAX_TICK_WIDTH), place)];
  });
  const labelX = x + outward * (sideMargin(ticks) - LABEL_ROOM / 2) + 4;
  const transform = `translate(${labelX} ${frame.top + frame.height / 2}) rotate(-90)`;
  const label = text(shortened(axis.label, frame.height + BOTTOM_MARGIN), { transform, 'text-anchor': 'middle' });
  const group = { class: `${side}-axis`, 'text-anchor': side === 'left' ? 'end' : 'start' };
  return element('g', group, [...marks, label].join(''));
}

/** A line of one pixel, on the pixel grid. */
export function line(x1: number, y1: number, x2: number, y2: number, stroke = INK): string {
  return element('line', { x1, y1, x2, y2, stroke, 'shape-rendering': 'crispEdges' });
}

/** A thin border just outside a frame. */
export function border({ left, top, width, height }: Frame): string {
  return element('rect', {
    x: left - 0.5,
    y: top - 0.5,
    width: width + 1,
    height: height + 1,
    fill: 'none',
    stroke: INK,
  });
}

/** Faint lines across a frame, at the ticks of its axes. */
export function gridLines(
  frame: Frame,
  x: Axis,
  xTicks: readonly Tick[],
  y: Axis,
  yTicks: readonly Tick[],
  stroke = GRID_INK,
): string {
  const { left, top, width, height } = frame;
  return [
    ...xTicks.map(({ value }) => xOf(frame, x, value)).map((at) => line(at, top, at, top + height, stroke)),
    ...yTicks.map(({ value }) => yOf(frame, y, value)).map((at) => line(left, at, left + width, at, stroke)),
  ].join('');
}

/** Says that a frame has nothing to show. */
export function emptyNotice({ left, top, width, height }: Frame, isLog = false): string {
  const place = { x: left + width / 2, y: top + height / 2, 'text-anchor': 'middle', 'font-size': FONT_SIZE };
  return outlinedText(isLog ? 'no value is above zero' : 'every value is missing', place);
}

/** Fills a frame with pixels of red, green and blue, from the top left. */
export function image({ left, top, width, height }: Frame, png: Buffer): string {
  const crisp = { 'image-rendering': 'optimizeSpeed', style: 'image-rendering:pixelated' };
  // Base 64 needs no escapes, and megabytes of it are slow to search for them.
  const start = element('image', { x: left, y: top, width, height, preserveAspectRatio: 'none', ...crisp }).slice(
    0,
    -2,
  );
  return `${start} href="data:image/png;base64,${png.toString('base64')}"/>`;
}

/** Text, which is escaped. */
export function text(content: string, attributes: Attributes): string {
  return content && element('text', attributes, escapeXml(content));
}

/** About how wide some text is. */
export function textWidth(content: string, size = FONT_SIZE): number {
  return [...content].length * size * CHARACTER_WIDTH;
}

/** One line that fits a width. */
export function shortened(content: string, width: number, size = FONT_SIZE): string {
  const characters = [...content.replace(/[\s\p{Cc}]+/gu, ' ').trim()];
  const most = Math.max(2, Math.floor(width / (size * CHARACTER_WIDTH * 0.92)));
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : characters.join('');
}
