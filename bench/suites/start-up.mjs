import { execute, netcdfCommand } from '../harness/programs.mjs';
import { markdownTable, median } from '../harness/table.mjs';

const IMPORT_LIMIT_MS = 40;
const script = (text) => [process.execPath, '--input-type=module', '--eval', text];

function timeOf(commandLine) {
  const start = performance.now();
  execute(commandLine, { cwd: new URL('.', import.meta.url) });
  return performance.now() - start;
}

/** The commands take turns, since the differences are smaller than a machine's drift. */
function table({ data, quick }) {
  const commands = {
    'an empty Node': script('0'),
    "`import 'netcdf-native'`": script("import 'netcdf-native'"),
    '`netcdf dump -h`': netcdfCommand('dump', '-h', data.classic(4).file),
    '`ncdump -h`': ['ncdump', '-h', data.classic(4).file],
  };
  const rounds = Array.from({ length: quick ? 1 : 41 }, () => Object.values(commands).map(timeOf));
  const times = Object.keys(commands).map((_, column) => median(rounds.map((round) => round[column])));
  const added = times[1] - times[0];
  const verdict = `${IMPORT_LIMIT_MS}${added < IMPORT_LIMIT_MS ? '' : ' (missed)'}`;
  const rows = Object.keys(commands).map((name, row) => [name, times[row].toFixed(0), '']);
  return markdownTable([['Process', 'ms', 'Limit'], ...rows, ['what the import adds', added.toFixed(0), verdict]]);
}

export const tables = (context) => [{ title: 'Start-up', text: () => table(context) }];
