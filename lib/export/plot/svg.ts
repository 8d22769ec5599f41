import { escapeXml } from '../../io/xml-text.js';
import { type Axis, fractionAlong } from './axis.js';
import type { Tick } from './ticks.js';

/** A rectangle, in pixels from the top left. */
export interface Frame {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The font that is shipped, and that the layout is measured for. */
export const FONT_FAMILY = 'DejaVu Sans';
const FONT_SIZE = 12;
const INK = '#222';
const FAINT_INK = '#666';
const TICK_LENGTH = 4;
/** The width of a digit, in font sizes; most letters are narrower. */
const CHARACTER_WIDTH = 0.64;
const MAX_TICK_WIDTH = 130;
/** From a tick's end to its text, and from that to the axis's label. */
const GAP = 4;
const LABEL_ROOM = 26;

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** An element. Its attributes are escaped; its content must be markup. */
export function element(tag: string, attributes: Attributes, content = ''): string {
  const pairs = Object.entries(attributes).map(([name, value]) => {
    if (value === undefined) return '';
    return ` ${name}="${typeof value === 'number' ? Number(value.toFixed(2)) : escapeXml(value)}"`;
  });
  return content ? `<${tag}${pairs.join('')}>${content}</${tag}>` : `<${tag}${pairs.join('')}/>`;
}

/** A whole picture, with its title and caption above the frame. */
export function documentOf(width: number, height: number, heading: Heading, parts: readonly string[]): string {
  const centred = (y: number, size: number) => ({ x: width / 2, y, 'font-size': size, 'text-anchor': 'middle' });
  const content = [
    element('title', {}, escapeXml(heading.title)),
    element('rect', { width, height, fill: '#fff' }),
    text(shortened(heading.title, width, 15), centred(24, 15)),
    text(shortened(heading.caption, width), { ...centred(42, FONT_SIZE), fill: FAINT_INK }),
    ...parts,
  ];
  const root = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
  const style = { 'font-family': `${FONT_FAMILY}, Verdana, sans-serif`, 'font-size': FONT_SIZE, fill: INK };
  return `${element('svg', { ...root, ...style }, `\n${content.filter(Boolean).join('\n')}\n`)}\n`;
}

/** What stands above a picture. */
export interface Heading {
  readonly title: string;
  readonly caption: string;
}

/** The room above the frame. */
export function topMargin({ caption }: Heading): number {
  return caption ? 54 : 38;
}

/** The room below the frame. */
export const BOTTOM_MARGIN = 48;

/** The room beside the frame that an upright axis needs. */
export function sideMargin(ticks: readonly Tick[]): number {
  const widest = Math.max(0, ...ticks.map((tick) => textWidth(shortened(tick.text, MAX_TICK_WIDTH))));
  return Math.ceil(TICK_LENGTH + GAP + widest + LABEL_ROOM);
}

/** The ticks for an upright axis of some height. */
export function uprightTicks(axis: Axis, height: number): Tick[] {
  return axis.ticks(Math.max(2, Math.round(height / 45)));
}

/** The most ticks whose labels do not touch along a level axis. */
export function levelTicks(axis: Axis, width: number): Tick[] {
  for (let count = Math.round(width / 70); ; count--) {
    const ticks = axis.ticks(Math.max(1, count));
    const widest = Math.max(0, ...ticks.map((tick) => textWidth(shortened(tick.text, MAX_TICK_WIDTH))));
    const spacing =
      ticks.length > 1 ? Math.abs(fractionAlong(axis, ticks[1].value) - fractionAlong(axis, ticks[0].value)) : 1;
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

/** Says that a frame has nothing to show. */
export function emptyNotice({ left, top, width, height }: Frame): string {
  return text('every value is missing', { x: left + width / 2, y: top + height / 2, 'text-anchor': 'middle' });
}

/** Fills a frame with pixels of red, green and blue, from the top left. */
export function image({ left, top, width, height }: Frame, png: Buffer): string {
  const crisp = { 'image-rendering': 'optimizeSpeed', style: 'image-rendering:pixelated' };
  // Base 64 needs no escapes, and megabytes of it are slow to search for them.
  const start = element('image', { x: left, y: top, width, height, ...crisp }).slice(0, -2);
  return `${start} href="data:image/png;base64,${png.toString('base64')}"/>`;
}

function text(content: string, attributes: Attributes): string {
  return content && element('text', attributes, escapeXml(content));
}

function textWidth(content: string, size = FONT_SIZE): number {
  return [...content].length * size * CHARACTER_WIDTH;
}

/** One line that fits a width. */
function shortened(content: string, width: number, size = FONT_SIZE): string {
  const characters = [...content.replace(/[\s\p{Cc}]+/gu, ' ').trim()];
  const most = Math.max(2, Math.floor(width / (size * CHARACTER_WIDTH * 0.92)));
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : characters.join('');
}
