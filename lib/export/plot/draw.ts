import { PACKAGE_ROOT } from '../../addon.js';
import { Subset } from '../../analysis/subset.js';
import { encodeText } from '../../array/text.js';
import type { DatasetVariable } from '../../cf/dataset-variable.js';
import { giveTurn } from '../../concurrency.js';
import { selectVariable } from '../../dataset/select-variable.js';
import { inContext, NetcdfError } from '../../errors.js';
import { run, type Steps } from '../../steps.js';
import { warnOfOutput } from '../output/warnings.js';
import { type Content, contentOf } from './content.js';
import { Reader } from './data/values.js';
import { figureOf } from './figure.js';
import type { PlotOptions } from './options.js';
import { encodePng } from './page/png.js';
import { FONT_FAMILY } from './page/svg.js';
import { cutIntoPanels, MAX_PANELS, panelsOf } from './panels.js';

/** Scripts that the shipped font lacks. Only these are worth a search of the system's fonts, which is slow. */
const NEEDS_OTHER_FONTS = /[\u0900-\u0e7f\u2e80-\ufaff\u{10000}-\u{10ffff}]/u;

/** The bytes of a picture. */
export async function draw(
  selections: readonly (Subset | DatasetVariable)[],
  format: 'png' | 'svg',
  options: PlotOptions,
): Promise<Uint8Array> {
  const markup = await run(markupOf(selections, options), options.signal);
  return format === 'svg' ? encodeText(markup) : rasterize(markup, options.signal);
}

function* markupOf(selections: readonly (Subset | DatasetVariable)[], options: PlotOptions): Steps<string> {
  const reader = new Reader(options.log ?? false);
  const subsets: Subset[] = [];
  for (const each of selections) subsets.push(each instanceof Subset ? each : yield* selectVariable(each, {}, {}));
  const told = new Set<string>();
  const warnOf = (subset: Subset) => (message: string) => {
    if (!told.has(message)) warnOfOutput(subset, message, options.onWarning);
    told.add(message);
  };
  const contents: Content[] = [];
  for (const subset of subsets) {
    try {
      for (const part of yield* cutIntoPanels(subset, options, subsets.length))
        contents.push(yield* contentOf(part, { options, reader, warn: warnOf(subset) }));
    } catch (error) {
      throw inContext(error, subset.errorContext);
    }
  }
  const panels = panelsOf(contents, options.panels !== undefined);
  if (panels.length > MAX_PANELS)
    throw new NetcdfError('TOO_LARGE', `a picture holds ${MAX_PANELS} panels, and this would have ${panels.length}`);
  return yield* figureOf(panels, reader, options, warnOf(subsets[0]));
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
  return run(encodePng({ width, height, channels: 4, data: pixels }), signal);
}
