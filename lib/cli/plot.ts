import { Command, InvalidArgumentError, Option } from 'commander';
import { type InputOptions, inputOptionsOf } from '../compose/input-options.js';
import { withAnswer } from '../export/inputs.js';
import { plot } from '../export/plot/index.js';
import {
  COLORMAPS,
  checkedPictureFormat,
  KINDS,
  LOOKS,
  type PlotOptions,
  PROJECTIONS,
} from '../export/plot/options.js';
import { uploadOptionsOf } from '../io/s3/options.js';
import { parseNumber } from '../model/attribute.js';
import { checkUsage } from './extract.js';
import { addOpenFlags } from './open-flags.js';
import { addQueryFlags, type QueryFlags, queryOf } from './query-flags.js';
import { onWarning } from './terminal.js';

type Looks = Pick<PlotOptions, (typeof LOOKS)[number]>;

interface PlotFlags extends QueryFlags, InputOptions, Looks {
  readonly output: string;
  readonly size?: Pick<PlotOptions, 'width' | 'height'>;
}

/** `netcdf plot`: a picture of one variable or several. */
export function plotCommand(): Command {
  const command = new Command('plot').description('draw variables as maps, sections or lines').argument('<file...>');
  return addOpenFlags(addQueryFlags(command))
    .requiredOption('-o, --output <file>', 'the picture: .png or .svg')
    .option('--title <text>', "the title, in place of the variable's long name")
    .option('--size <width[xheight]>', 'in pixels, as in 1200 or 1200x600', parseSize)
    .addOption(new Option('--colormap <name>', 'the colours of the values').choices(COLORMAPS))
    .option('--range <lo..hi>', 'the values at the ends of the colour bar, or of the axis of values', parseRange)
    .option('--log', 'a logarithmic scale; values at or below zero are left out')
    .addOption(new Option('--kind <kind>', 'in place of the one that the coordinates suggest').choices(KINDS))
    .addOption(
      new Option('--projection <name>', "a map's; polar by default for data around a pole").choices(PROJECTIONS),
    )
    .option('--no-coastlines', 'leave the coastlines off a map')
    .option('--panels <dimension>', 'a panel for each index of this dimension')
    .option('--sweep <index>', 'which sweep of a radar volume, from 0', parseSweep)
    .action(async (files: string[], flags: PlotFlags) => {
      const { output, size } = flags;
      const looks: Looks = Object.fromEntries(LOOKS.map((name) => [name, flags[name]]));
      const options = { ...looks, ...size, overwrite: true, onWarning };
      const query = queryOf(flags);
      checkUsage(command, () => checkedPictureFormat(output, options));
      await withAnswer(files, query, { ...inputOptionsOf(flags), output, onWarning }, (subsets) =>
        plot(subsets, output, { ...options, ...uploadOptionsOf(flags) }),
      );
    });
}

function parseSize(text: string): PlotFlags['size'] {
  const match = /^\s*(\d+)\s*(?:[x\u00d7,]\s*(\d+)\s*)?$/i.exec(text);
  if (!match) throw new InvalidArgumentError('Give a width, or a width and a height as in 1200x600.');
  return { width: Number(match[1]), height: match[2] === undefined ? undefined : Number(match[2]) };
}

function parseRange(text: string): PlotFlags['range'] {
  const [low, high, ...rest] = text.split('..').map(parseNumber);
  if (low === undefined || high === undefined || rest.length > 0 || text.includes('...'))
    throw new InvalidArgumentError('Give two numbers, as in 250..310 or -0.5..0.5.');
  return [low, high];
}

function parseSweep(text: string): number {
  if (!/^\s*\d+\s*$/.test(text)) throw new InvalidArgumentError('Give a whole number; the first sweep is 0.');
  return Number(text);
}
