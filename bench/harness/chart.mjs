import { scaleLog } from 'd3-scale';

const ROW_HEIGHT = 20;
const [LEFT, RIGHT, TOP] = [440, 800, 46];
const TICKS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20];
const x = scaleLog([TICKS[0], TICKS.at(-1)], [LEFT, RIGHT])
  .clamp(true)
  .interpolate((from, to) => (share) => Math.round(from + share * (to - from)));

function text(left, baseline, words, anchor) {
  const escaped = String(words).replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${left}" y="${baseline}" text-anchor="${anchor}">${escaped}</text>`;
}

function bar({ suite, table, name, ratio, ratios }, index) {
  const oneThread = ratios['on one thread'];
  const label = `${suite}${/cold/i.test(table) ? ', cold' : ''}: ${name}`;
  const top = TOP + index * ROW_HEIGHT;
  const [from, to] = [Math.min(x(1), x(ratio)), Math.max(x(1), x(ratio))];
  return [
    text(LEFT - 8, top + 13, label, 'end'),
    `<rect x="${from}" y="${top + 3}" width="${to - from}" height="13" fill="#56a8dc"/>`,
    oneThread ? `<path d="M${x(oneThread)} ${top + 1}v17" stroke="#000" stroke-width="2"/>` : '',
    text(RIGHT + 44, top + 13, ratio.toFixed(ratio < 1 ? 2 : 1), 'end'),
  ].join('');
}

/** An SVG bar chart of rows that have a ratio. */
export function chart(rows) {
  const [width, bottom] = [RIGHT + 56, TOP + rows.length * ROW_HEIGHT];
  const gridLine = (tick) =>
    `<path d="M${x(tick)} ${TOP}V${bottom}" stroke="#ddd"/>${text(x(tick), TOP - 6, tick, 'middle')}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${bottom + 10}" font-family="sans-serif" font-size="12">`,
    '<title>Times faster than the fastest rival</title><rect width="100%" height="100%" fill="#fff"/>',
    text(
      width / 2,
      18,
      'Times faster than the best route of the rival; libnetcdf has one core. A black mark is our figure on one thread.',
      'middle',
    ),
    ...TICKS.map(gridLine),
    ...rows.map(bar),
    '</svg>\n',
  ].join('\n');
}
