import { extname } from 'node:path';
import { invalidArgument } from '../../errors.js';
import type { OutputOptions } from '../output/output.js';

/** The names of the colour maps. */
export const COLORMAPS = ['viridis', 'magma', 'cividis', 'turbo', 'blues', 'greys', 'blue-red'] as const;

const FORMATS = ['png', 'svg'] as const;
const SIZE_LIMITS = [200, 4096];

/** How a picture looks, and how it is written. */
export interface PlotOptions extends OutputOptions {
  /** By default that of the output's extension, or PNG for a stream. */
  readonly format?: (typeof FORMATS)[number];
  /** The variable's `long_name` by default. */
  readonly title?: string;
  /** In pixels, from 200 to 4096; 900 by default. */
  readonly width?: number;
  /** By default it follows the width, and the proportions of a map. */
  readonly height?: number;
  /** `'viridis'` by default. */
  readonly colormap?: (typeof COLORMAPS)[number];
  /** The values at the two ends of the colour bar, or of a line's axis; those of the data by default. */
  readonly range?: readonly [number, number];
  readonly onWarning?: (message: string) => void;
}

/**
 * Checks the options for a picture, and returns its format.
 * @param path - left out for a stream
 */
export function checkedPictureFormat(path: string | undefined, options: PlotOptions): (typeof FORMATS)[number] {
  const { title = '', colormap = 'viridis', range = [0, 1], width, height } = options;
  const [least, most] = SIZE_LIMITS;
  for (const [name, size = least] of Object.entries({ width, height })) {
    if (!Number.isInteger(size) || size < least || size > most)
      throw invalidArgument(name, `a whole number of pixels from ${least} to ${most}`, size);
  }
  if (typeof title !== 'string') throw invalidArgument('title', 'a string', title);
  if (!COLORMAPS.includes(colormap)) throw invalidArgument('colormap', `one of ${COLORMAPS.join(', ')}`, colormap);
  if (!Array.isArray(range) || range.length !== 2 || !range.every(Number.isFinite) || range[0] >= range[1])
    throw invalidArgument('range', 'a lower and a higher number', range);
  const wanted = options.format ?? (path === undefined ? 'png' : extname(path).slice(1).toLowerCase());
  const format = FORMATS.find((each) => each === wanted);
  if (!format) throw invalidArgument(options.format ? 'format' : "the output's extension", 'png or svg', wanted);
  return format;
}

/** The size of a picture that is not a map. */
export function sizeOfPicture({ width = 900, height }: PlotOptions): { width: number; height: number } {
  return { width, height: height ?? Math.max(SIZE_LIMITS[0], Math.round(width * 0.6)) };
}
