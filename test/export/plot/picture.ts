// Reads an SVG picture back as a person would: places by the ticks of its axes, and values by its colour bar.
import { Writable } from 'node:stream';
import { parseXml } from '@rgrove/parse-xml';
import { decode } from 'fast-png';
import { plot } from '../../../lib/index.js';

export const [BLANK, MISSING] = ['ffffff', 'ddd9d2'];

const within = (node) => (node.children ?? []).flatMap((child) => (child.name ? [child, ...within(child)] : []));

function imageOf({ attributes: { x, y, href } }) {
  const { width, height, data } = decode(Buffer.from(href.split(',')[1], 'base64'));
  const channelsAt = (column, row) => data.subarray(3 * (row * width + column), 3 * (row * width + column + 1));
  return { left: Number(x), top: Number(y), width, height, channelsAt };
}

/** The line through the outer ticks of an axis, which gives pixels of values and values of pixels. */
function axisOf(group, side, isLog) {
  const [lines, texts] = ['line', 'text'].map((name) => group.children.filter((child) => child.name === name));
  const ticks = lines.map((line, n) => ({ at: Number(line.attributes[side]), text: texts[n].text }));
  const [to, back] = isLog ? [Math.log, Math.exp] : [Number, Number];
  const number = ({ text }) => to(/^\d{4}-\d\d/.test(text) ? Date.parse(text) : Number(text));
  const slope = () => (ticks.at(-1).at - ticks[0].at) / (number(ticks.at(-1)) - number(ticks[0]));
  return {
    ticks: ticks.map(({ text }) => text),
    label: texts[lines.length]?.text,
    pixelOf: (value) => ticks[0].at + (to(value) - number(ticks[0])) * slope(),
    valueOf: (pixel) => back(number(ticks[0]) + (pixel - ticks[0].at) / slope()),
  };
}

/** Draws something, and gives the parts of the picture and the warnings. */
export async function pictureOf(selection, options = {}) {
  let markup = '';
  const warnings = [];
  const output = new Writable({
    write(chunk, _encoding, done) {
      markup += chunk;
      done();
    },
  });
  await plot(selection, output, { format: 'svg', onWarning: (text) => warnings.push(text), ...options });
  const all = within(parseXml(markup));
  const named = (name) => all.filter((element) => element.name === name);
  const ofClass = (name) => all.filter(({ attributes }) => attributes.class === name);
  const images = named('image').map(imageOf);
  const hasBar = ofClass('right-axis').length > 0;
  const x = axisOf(ofClass('bottom-axis')[0], 'x1');
  const y = axisOf(ofClass('left-axis')[0], 'y1', options.log && !hasBar);
  const scale = hasBar && axisOf(ofClass('right-axis')[0], 'y1', options.log);
  /** The value that a colour stands for; the colour itself if it is not in the bar. */
  const valueOfColour = (channels) => {
    const [colour, bar] = [Buffer.from(channels).toString('hex'), images.at(-1)];
    if (!scale || [BLANK, MISSING].includes(colour)) return colour;
    const errors = Array.from({ length: bar.height }, (_, row) =>
      Math.hypot(...[0, 1, 2].map((n) => bar.channelsAt(0, row)[n] - channels[n])),
    );
    return scale.valueOf(bar.top + errors.indexOf(Math.min(...errors)) + 0.5);
  };
  const valueAtPixel = (column, row, panel = 0) => {
    const { width, height, channelsAt } = images[panel];
    const isInside = column >= 0 && column < width && row >= 0 && row < height;
    return isInside ? valueOfColour(channelsAt(Math.floor(column), Math.floor(row))) : BLANK;
  };
  const pointsOf = ({ attributes: { d } }) =>
    [...d.matchAll(/([-\d.]+) ([-\d.]+)/g)].map(([, across, down]) => [
      x.valueOf(Number(across)),
      y.valueOf(Number(down)),
    ]);
  return {
    ...{ markup, warnings, images, x, y, scale, named, ofClass, valueOfColour, valueAtPixel, pointsOf },
    texts: named('text').map(({ text }) => text),
    legend: ofClass('legend')
      .flatMap(within)
      .flatMap(({ name, text }) => (name === 'text' ? text : [])),
    lines: named('path').filter(({ attributes }) => !attributes.class),
    valueAt: (across, up) => valueAtPixel(x.pixelOf(across) - images[0].left, y.pixelOf(up) - images[0].top),
  };
}
