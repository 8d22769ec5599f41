import { PACKAGE_ROOT } from '../../addon.js';
import type { Subset } from '../../analysis/subset.js';
import { encodeText } from '../../array/text.js';
import { giveTurn } from '../../concurrency.js';
import { warnOfOutput } from '../output/warnings.js';
import { textOf } from './axis.js';
import { heatMap } from './heat-map.js';
import { lineChart } from './line-chart.js';
import type { PlotOptions } from './options.js';
import { encodePng } from './png.js';
import { sliceOf } from './slice.js';
import { FONT_FAMILY } from './svg.js';

/** Scripts that the shipped font lacks. Only these are worth a search of the system's fonts, which is slow. */
const NEEDS_OTHER_FONTS = /[\u0900-\u0e7f\u2e80-\ufaff\u{10000}-\u{10ffff}]/u;

/** The bytes of a picture. */
export async function draw(selection: Subset, format: 'png' | 'svg', options: PlotOptions): Promise<Uint8Array> {
  const warn = (message: string) => warnOfOutput(selection, message, options.onWarning);
  const { subset, caption } = await sliceOf(selection, warn, options.signal);
  const title = options.title ?? textOf(subset, 'long_name') ?? textOf(subset, 'standard_name') ?? subset.name;
  const chart = subset.rank === 2 && subset.size > 1 ? heatMap : lineChart;
  const markup = await chart(subset, { title, caption }, options);
  return format === 'svg' ? encodeText(markup) : rasterize(markup, options.signal);
}

async function rasterize(markup: string, signal?: AbortSignal): Promise<Uint8Array> {
  // Loading the library, searching the markup and handing it over each take a while for a large picture.
  await giveTurn();
  const { renderAsync } = await import('@resvg/resvg-js');
  await giveTurn();
  const fontFiles = [`${PACKAGE_ROOT}dist/DejaVuSans.ttf`];
  const font = { fontFiles, defaultFontFamily: FONT_FAMILY, loadSystemFonts: NEEDS_OTHER_FONTS.test(markup) };
  await giveTurn();
  const { width, height, pixels } = await renderAsync(markup, { font, logLevel: 'off' });
  await giveTurn();
  return encodePng({ width, height, channels: 4, data: pixels }, signal);
}
