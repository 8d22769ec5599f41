import { rmSync, statSync } from 'node:fs';
import { inC, inNode, inspected } from '../harness/contenders.mjs';
import { dataPath } from '../harness/data.mjs';
import { execute, program } from '../harness/programs.mjs';
import { appendNetcdf4 } from '../work/append-netcdf4.mjs';

const WORK = new URL('../work/append-netcdf4.mjs', import.meta.url).href;
const GRID = [180, 360];
/** Bounds the samples, since each makes the file longer. */
const MAX_SECONDS = 0.5;

/** Whether libnetcdf finds a rising time, and the same values in the last record as in the first. */
const CHECK = `import netCDF4, numpy, sys
file = netCDF4.Dataset(sys.argv[1])
print((file['time'][:] == numpy.arange(len(file['t']))).all(), file['t'][-1].sum(dtype='f8'), file['t'][0].sum(dtype='f8'))`;

const made = new Set();
process.on('exit', () => {
  for (const file of made) rmSync(file, { force: true });
});

/** A new file that libnetcdf has written at once. It goes when the benchmark ends. */
function create(name, shape, records) {
  const file = dataPath(`appended-${name}-${process.pid}.nc`);
  made.add(file);
  execute(program('append_netcdf4', { file, shape, records }));
  return file;
}

/** A small file is made anew for each turn. Both sides append to the same large one, which takes long to make. */
function appending(bytes) {
  const records = Math.ceil(bytes / (4 * GRID[0] * GRID[1]));
  let file;
  return (contenderFor) => (budget) => {
    if (!file || bytes < 1e9) file = create(bytes, GRID, records);
    const contender = contenderFor({ file, shape: GRID, appends: 1 });
    const checked = inspected(contender, () => ({ result: execute(['/usr/bin/python3', '-c', CHECK, file]) }));
    return checked({ ...budget, seconds: Math.min(budget.seconds, MAX_SECONDS) });
  };
}

function timeTable(largeBytes) {
  const [small, large] = [1e7, largeBytes].map(appending);
  const ours = (parameters) => inNode(WORK, 'appendNetcdf4', parameters);
  const inLibnetcdf = (isDurable) => (parameters) => inC('append_netcdf4', { ...parameters, isDurable });
  const row = (name, on) => ({
    name,
    target: 1,
    ours: on(ours),
    rivals: { 'libnetcdf, then fdatasync': on(inLibnetcdf(true)) },
    beside: { 'libnetcdf, not durable': on(inLibnetcdf(false)) },
  });
  return {
    title: `Opening a netCDF-4 file, appending a record of ${GRID.join(' x ')} floats durably, and closing it`,
    rows: [row('to a file of 10 MB', small), row(`to a file of ${largeBytes / 1e9} GB`, large)],
  };
}

function sizeTable(appends) {
  const row = (shape) => {
    const atOnce = statSync(create('at-once', shape, appends)).size;
    const file = create('by-records', shape, 0);
    appendNetcdf4({ file, shape, appends }).run();
    const { size } = statSync(file);
    const megabytes = [atOnce, size].map((bytes) => (bytes / 1e6).toFixed(3));
    return `| ${shape.join(' x ')} floats | ${megabytes.join(' | ')} | ${(size / atOnce).toFixed(3)} | at most 1.2 |`;
  };
  const header = ['| Record | Written at once, MB | Appended, MB | Ratio | Target |', '|---|---|---|---|---|'];
  return {
    title: `The size of a netCDF-4 file after ${appends} appends, each with its own open and close`,
    text: () => [...header, ...[GRID, [50, 100], [10, 25], [1, 1]].map(row)].join('\n'),
  };
}

export function tables({ quick }) {
  return [timeTable(quick ? 1e8 : 1e10), sizeTable(quick ? 50 : 1000)];
}
