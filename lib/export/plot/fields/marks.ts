import { inSlices } from '../../../array/indexing/number-lists.js';
import type { Steps } from '../../../steps.js';
import { type Colouring, colourOf, colourText } from '../page/colours.js';
import * as svg from '../page/svg.js';
import type { Mark } from './field.js';

const MAX_LABEL_WIDTH = 140;

/** Dots and stretches of track in the colours of their values. Those that are missing lie beneath the others. */
export function* drawMarks(frame: svg.Frame, marks: readonly Mark[], colouring: Colouring): Steps<string> {
  const radius = marks.length > 1000 ? 2.5 : marks.length > 100 || marks.some(({ from }) => from) ? 4 : 6;
  const ordered = [
    ...marks.filter(({ value }) => Number.isNaN(value)),
    ...marks.filter(({ value }) => !Number.isNaN(value)),
  ];
  const [lines, dots]: string[][] = [[], []];
  yield* inSlices(ordered.length, (start, end) => {
    for (const { x, y, value, from, isLineOnly } of ordered.slice(start, end)) {
      const colour = colourText(colourOf(value, colouring));
      const [cx, cy] = [frame.left + x, frame.top + y];
      if (from)
        lines.push(
          svg.element('line', { x1: frame.left + from.x, y1: frame.top + from.y, x2: cx, y2: cy, stroke: colour }),
        );
      if (!isLineOnly) dots.push(svg.element('circle', { cx, cy, r: radius, fill: colour }));
    }
  });
  const group = (attributes: svg.Attributes, parts: string[]) =>
    parts.length > 0 ? svg.element('g', attributes, parts.join('')) : '';
  return (
    group({ class: 'tracks', 'stroke-width': 3, 'stroke-linecap': 'round' }, lines) +
    group({ class: 'dots', stroke: svg.INK, 'stroke-width': radius / 8 }, dots) +
    labelsOf(frame, marks, radius)
  );
}

/** Each name goes to the right of its dot, or to the left, or nowhere if it would cover another name or dot. */
function labelsOf(frame: svg.Frame, marks: readonly Mark[], radius: number): string {
  const named = marks.filter(({ label }) => label);
  const taken = named.map(({ x, y }) => ({ left: x - radius, right: x + radius, y }));
  const texts = named.map(({ x, y, label = '' }) => {
    const text = svg.shortened(label, MAX_LABEL_WIDTH, svg.SMALL_FONT_SIZE);
    const [width, gap] = [svg.textWidth(text, svg.SMALL_FONT_SIZE), radius + 3];
    const isFree = (left: number) =>
      left >= 0 &&
      left + width <= frame.width &&
      taken.every(
        (other) => Math.abs(other.y - y) >= svg.SMALL_FONT_SIZE || other.right < left || other.left > left + width,
      );
    const left = [x + gap, x - gap - width].find(isFree);
    if (left === undefined) return '';
    taken.push({ left, right: left + width, y });
    const place = left > x ? { x: frame.left + left } : { x: frame.left + x - gap, 'text-anchor': 'end' };
    return svg.outlinedText(text, { ...place, y: frame.top + y + 4 });
  });
  return texts.join('');
}
