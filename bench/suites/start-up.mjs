import { writeFileSync } from 'node:fs';
import { cached } from '../harness/data.mjs';
import { execute, netcdfCommand } from '../harness/programs.mjs';
import { markdownTable, median } from '../harness/table.mjs';

/** How many times as long as an empty Node. */
const DUMP_TARGET = 2.2;
const script = (text) => [process.execPath, '--input-type=module', '--eval', text];

function timeOf(commandLine) {
  const start = performance.now();
  execute(commandLine, { cwd: new URL('.', import.meta.url) });
  return performance.now() - start;
}

/** The commands take turns, since the differences are smaller than a machine's drift. */
function table({ data, quick }) {
  const { file } = data.classic(4);
  const netcdf4 = cached('start-up-netcdf4.nc', (path) => execute(['nccopy', '-4', file, path]));
  const commands = [
    ['an empty Node', [process.execPath, cached('empty.cjs', (path) => writeFileSync(path, ''))]],
    ['an empty ES module', script('0')],
    ["`import 'netcdf-native'`", script("import 'netcdf-native'")],
    ['`netcdf dump -h`, classic', netcdfCommand('dump', '-h', file), DUMP_TARGET],
    ['`netcdf dump -h`, netCDF-4', netcdfCommand('dump', '-h', netcdf4), DUMP_TARGET],
    ['`ncdump -h`, classic', ['ncdump', '-h', file]],
  ];
  const rounds = Array.from({ length: quick ? 1 : 31 }, () => commands.map(([, commandLine]) => timeOf(commandLine)));
  const times = commands.map((_, column) => median(rounds.map((round) => round[column])));
  const rows = commands.map(([name, , target], row) => {
    const ratio = times[row] / times[0];
    const verdict = target ? `${target}${ratio <= target ? '' : ' (missed)'}` : '';
    return [name, times[row].toFixed(0), ratio.toFixed(2), verdict];
  });
  return markdownTable([['Process', 'ms', 'Times an empty Node', 'Target'], ...rows]);
}

export const tables = (context) => [{ title: 'Start-up', text: () => table(context) }];
