import { Command, Option } from 'commander';
import { setChunkCacheSize } from '../chunks/index.js';
import { inputOptionsOf } from '../compose/input-options.js';
import { diff } from '../diff/diff.js';
import type { DiffOptions } from '../diff/options.js';
import { toJson } from '../export/tables/json.js';
import { interruptible } from './interrupt.js';
import { parseNameList } from './name-list.js';
import { addOpenFlags, parseTolerance } from './open-flags.js';
import { progressBar } from './progress.js';
import { onWarning, print, printable } from './terminal.js';

/** Blocks follow the chunks, so few of those are wanted twice. */
const CACHE_BYTES = 32 * 2 ** 20;

/** `netcdf diff`: what differs between two files. */
export function diffCommand(): Command {
  const command = new Command('diff')
    .description('say what differs in structure, attributes and values, and exit with 1 if anything does')
    .argument('<a>', 'a file of any format, a URL, or a glob in quotes')
    .argument('<b>', 'the same')
    .option('--tolerance <x>', 'by how much values may differ, in their units', parseTolerance)
    .option('--relative-tolerance <x>', 'the same as a share of the larger value, as in 1e-6', parseTolerance)
    .option(
      '--ignore <attributes>',
      'leave out attributes, as in history,t:units,date_*; may be repeated',
      parseNameList,
    )
    .option('-v, --variables <names>', 'compare these variables only, separated by commas', parseNameList)
    .option('--decoded', 'let types, packing, fill values and epochs differ')
    .addOption(new Option('--raw', 'values as stored: not unpacked, and none missing').conflicts('decoded'))
    .option('--json', 'print the differences as a JSON list');
  return addOpenFlags(command).action((a: string, b: string, flags: DiffOptions & { json?: boolean }) =>
    interruptible(async (signal) => {
      const { tolerance, relativeTolerance, ignore, variables, decoded, raw } = flags;
      setChunkCacheSize(CACHE_BYTES);
      const bar = await progressBar('comparing');
      const own = { tolerance, relativeTolerance, ignore, variables, decoded, raw, onProgress: bar?.update };
      const found = await diff(a, b, { ...own, ...inputOptionsOf(flags), onWarning, signal }).finally(() =>
        bar?.stop(),
      );
      if (found.length > 0) process.exitCode = 1;
      const lines = found.flatMap(({ message }) => message.split('\n')).map((line) => `${printable(line)}\n`);
      await print(flags.json ? `${toJson(found, 2)}\n` : lines.join(''));
    }),
  );
}
