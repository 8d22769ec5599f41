import { extname } from 'node:path';
import { invalidArgument } from '../../errors.js';
import type { OutputOptions } from '../output/output.js';

/** The names of the colour maps. */
export const COLORMAPS = ['viridis', 'magma', 'cividis', 'turbo', 'blues', 'greys', 'blue-red'] as const;

/** The kinds of picture that can be asked for. */
export const KINDS = ['map', 'lines', 'heatmap'] as const;

/** The projections of a map. */
export const PROJECTIONS = ['latlon', 'polar'] as const;

const FORMATS = ['png', 'svg'] as const;
/** The least and the most pixels along a side. */
export const SIZE_LIMITS = [200, 4096];
const CHOICES: readonly [keyof PlotOptions, readonly unknown[]][] = [
  ['colormap', COLORMAPS],
  ['kind', KINDS],
  ['projection', PROJECTIONS],
  ['log', [true, false]],
  ['coastlines', [true, false]],
];

/** The options that say what a picture looks like, other than its size. */
export const LOOKS = [
  'title',
  'colormap',
  'range',
  'log',
  'kind',
  'projection',
  'coastlines',
  'panels',
  'sweep',
] as const;

/** How a picture looks, and how it is written. */
export interface PlotOptions extends OutputOptions {
  /** By default that of the output's extension, or PNG for a stream. */
  readonly format?: (typeof FORMATS)[number];
  /** The variable's `long_name` by default. */
  readonly title?: string;
  /** In pixels, from 200 to 4096; 900 by default, or 1200 for panels side by side. */
  readonly width?: number;
  /** By default it follows the width, and the proportions of a map. */
  readonly height?: number;
  /** `'viridis'` by default, and `'blue-red'` for an anomaly. */
  readonly colormap?: (typeof COLORMAPS)[number];
  /** The values at the two ends of the colour bar, or of a line's axis; those of the data by default. */
  readonly range?: readonly [number, number];
  /** Makes the scale of the values logarithmic. Those at or below zero are left out, with a warning. */
  readonly log?: boolean;
  /** By default it follows from the coordinates. A `'heatmap'` has the data's own dimensions as its axes. */
  readonly kind?: (typeof KINDS)[number];
  /** By default a map is `'polar'` if the data lies around a pole, and else on latitude and longitude. */
  readonly projection?: (typeof PROJECTIONS)[number];
  /** `true` by default. */
  readonly coastlines?: boolean;
  /** A dimension for each index of which a panel is drawn. */
  readonly panels?: string;
  /** Which sweep of a CfRadial 1 volume is drawn, from 0. */
  readonly sweep?: number;
  readonly onWarning?: (message: string) => void;
}

/**
 * Checks the options for a picture, and returns its format.
 * @param path - left out for a stream
 */
export function checkedPictureFormat(path: string | undefined, options: PlotOptions): (typeof FORMATS)[number] {
  const { title = '', range = [1, 2], panels = '', sweep = 0, width, height } = options;
  const [least, most] = SIZE_LIMITS;
  for (const [name, size = least] of Object.entries({ width, height })) {
    if (!Number.isInteger(size) || size < least || size > most)
      throw invalidArgument(name, `a whole number of pixels from ${least} to ${most}`, size);
  }
  for (const [name, text] of Object.entries({ title, panels }))
    if (typeof text !== 'string') throw invalidArgument(name, 'a string', text);
  for (const [name, choices] of CHOICES) {
    if (options[name] !== undefined && !choices.includes(options[name]))
      throw invalidArgument(name, `one of ${choices.join(', ')}`, options[name]);
  }
  if (!Array.isArray(range) || range.length !== 2 || !range.every(Number.isFinite) || range[0] >= range[1])
    throw invalidArgument('range', 'a lower and a higher number', range);
  if (!Number.isInteger(sweep) || sweep < 0) throw invalidArgument('sweep', 'a whole number from 0', sweep);
  if (options.log && range[0] <= 0) throw invalidArgument('range', 'above zero, for a logarithmic scale', range);
  const wanted = options.format ?? (path === undefined ? 'png' : extname(path).slice(1).toLowerCase());
  const format = FORMATS.find((each) => each === wanted);
  if (!format) throw invalidArgument(options.format ? 'format' : "the output's extension", 'png or svg', wanted);
  return format;
}
