import { Command, InvalidArgumentError, Option } from 'commander';
import { type InputOptions, inputOptionsOf } from '../compose/input-options.js';
import { runQuery } from '../dataset/query.js';
import { openInputs } from '../export/inputs.js';
import { plot } from '../export/plot/index.js';
import { COLORMAPS, checkedPictureFormat, type PlotOptions } from '../export/plot/options.js';
import { uploadOptionsOf } from '../io/s3/options.js';
import { parseNumber } from '../model/attribute.js';
import { checkUsage } from './extract.js';
import { addOpenFlags } from './open-flags.js';
import { addQueryFlags, type QueryFlags, queryOf } from './query-flags.js';
import { onWarning } from './terminal.js';

interface PlotFlags extends QueryFlags, InputOptions, Pick<PlotOptions, 'title' | 'colormap' | 'range'> {
  readonly output: string;
  readonly size?: Pick<PlotOptions, 'width' | 'height'>;
}

/** `netcdf plot`: a quick look at one variable. */
export function plotCommand(): Command {
  const command = new Command('plot').description('draw a variable as a heat map or a line').argument('<file...>');
  return addOpenFlags(addQueryFlags(command))
    .requiredOption('-o, --output <file>', 'the picture: .png or .svg')
    .option('--title <text>', "the title, in place of the variable's long name")
    .option('--size <width[xheight]>', 'in pixels, as in 1200 or 1200x600', parseSize)
    .addOption(new Option('--colormap <name>', "a heat map's colours").choices(COLORMAPS))
    .option('--range <lo..hi>', 'the values at the ends of the colour bar, or of the upright axis', parseRange)
    .action(async (files: string[], flags: PlotFlags) => {
      const { output, title, size, colormap, range } = flags;
      const options = { title, ...size, colormap, range, overwrite: true, onWarning };
      const query = queryOf(flags);
      if (query.variables.length > 1)
        command.error(`a picture shows one variable, and ${query.variables.length} are named`);
      checkUsage(command, () => checkedPictureFormat(output, options));
      const dataset = await openInputs(files, output, { ...inputOptionsOf(flags), onWarning });
      try {
        const [subset] = await runQuery(dataset, query);
        await plot(subset, output, { ...options, ...uploadOptionsOf(flags) });
      } finally {
        dataset.close();
      }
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
